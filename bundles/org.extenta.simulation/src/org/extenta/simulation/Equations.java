package org.extenta.simulation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.extenta.model.study.Signal;
import org.extenta.simulation.graph.Graph;

/** Differential equations under construction: states, parameters, signals and jumps, as nodes of one graph. */
public final class Equations {
    private final Graph graph = new Graph();
    private final int time = graph.variable();
    private final List<State> states = new ArrayList<>();
    private final Map<String, Integer> parameters = new LinkedHashMap<>();
    private final List<Driver> drivers = new ArrayList<>();
    private final List<Jump> jumps = new ArrayList<>();

    /** A state's node, with the nodes of its initial value and its derivative, and its typical size. */
    record State(int node, int initial, int derivative, double size) {}

    /** A signal, and the nodes that hold its value and its slope. */
    record Driver(Signal signal, int value, int slope) {}

    /** At one time, some states take new values: a node for each, by the state's node. */
    record Jump(double time, Map<Integer, Integer> values) {}

    public Graph graph() {
        return graph;
    }

    public int time() {
        return time;
    }

    /** A new state. It stays constant until {@link #derive} is called. Its size sets the absolute tolerance. */
    public int state(int initial, double size) {
        states.add(new State(graph.variable(), initial, Graph.ZERO, size));
        return states.getLast().node();
    }

    public void derive(int state, int derivative) {
        for (int i = 0; i < states.size(); i++) {
            State old = states.get(i);
            if (old.node() == state) {
                states.set(i, new State(state, old.initial(), derivative, old.size()));
                return;
            }
        }
        throw new IllegalArgumentException("not a state: " + state);
    }

    /** The integral of a node from time 0. */
    public int integral(int integrand, double size) {
        int state = state(Graph.ZERO, size);
        derive(state, integrand);
        return state;
    }

    public int parameter(String name) {
        return parameters.computeIfAbsent(name, unused -> graph.parameter());
    }

    public int signal(Signal signal) {
        return signal.isConstant()
                ? graph.constant(signal.values().get(0))
                : driver(signal).value();
    }

    public int slope(Signal signal) {
        return signal.isConstant() ? Graph.ZERO : driver(signal).slope();
    }

    /** Adds a jump. Those at one time act in the order in which they were added. */
    public void jump(double at, Map<Integer, Integer> values) {
        jumps.add(new Jump(at, values));
    }

    private Driver driver(Signal signal) {
        for (Driver driver : drivers) {
            if (driver.signal().equals(signal)) {
                return driver;
            }
        }
        drivers.add(new Driver(signal, graph.variable(), graph.variable()));
        return drivers.getLast();
    }

    List<State> states() {
        return states;
    }

    Map<String, Integer> parameters() {
        return parameters;
    }

    List<Driver> drivers() {
        return drivers;
    }

    List<Jump> jumps() {
        return jumps;
    }
}
