package org.extenta.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.extenta.model.Diagnostic;
import org.extenta.model.InputException;
import org.extenta.model.law.Expr;
import org.extenta.model.study.Experiment;
import org.extenta.model.study.Outlet;
import org.extenta.model.study.Phase;
import org.extenta.model.study.Study;
import org.extenta.spi.solver.OdeSolver;

/** Builds the reactors of one study. Any thread may use it. */
public final class Simulation {
    private final Study study;
    private final List<Instrument> instruments;
    private final OdeSolver solver;
    private final Map<Experiment, Scales> scales = new java.util.IdentityHashMap<>();

    public Simulation(Study study, List<Instrument> instruments, OdeSolver solver) {
        this.study = study;
        this.instruments = List.copyOf(instruments);
        this.solver = solver;
        study.experiments().forEach(experiment -> scales.put(experiment, new Scales(study, experiment)));
    }

    public Study study() {
        return study;
    }

    public List<Instrument> instruments() {
        return instruments;
    }

    /** The typical sizes in an experiment, which need not be one of the study's. */
    public Scales scales(Experiment experiment) {
        return scales.containsKey(experiment) ? scales.get(experiment) : new Scales(study, experiment);
    }

    /** The reactor of an experiment whose flows are known, with a law by reaction or transfer. */
    public Reactor reactor(Experiment experiment, Map<String, Expr> laws) {
        return reactor(experiment, laws, Reactor.Temperature.GIVEN);
    }

    public Reactor reactor(Experiment experiment, Map<String, Expr> laws, Reactor.Temperature temperature) {
        return new Reactor(this, experiment, laws, temperature);
    }

    /** Finishes a reactor: takes its output nodes, and which parameters need sensitivities. */
    public Simulator simulator(Reactor reactor, int[] outputs, Predicate<String> sensitive) {
        return new Simulator(reactor.equations(), outputs, sensitive, solver);
    }

    /** Refuses experiments with a flow that is unknown, naming the step that needs it. */
    public static void requireFlows(List<Experiment> experiments, String need) throws InputException {
        List<Diagnostic> faults = new ArrayList<>();
        for (Experiment experiment : experiments) {
            for (Phase phase : experiment.phases()) {
                phase.inlets().stream()
                        .filter(inlet -> !inlet.flow().known())
                        .forEach(inlet -> faults.add(Diagnostic.error(
                                inlet.place(), "the flow of inlet '" + inlet.id() + "' is unknown, and " + need)));
                if (phase.outlet() instanceof Outlet.Flow outlet
                        && !outlet.flow().known()) {
                    faults.add(Diagnostic.error(
                            phase.place(), "the outlet flow of '" + experiment.id() + "' is unknown, and " + need));
                }
            }
        }
        if (!faults.isEmpty()) {
            throw new InputException(faults);
        }
    }
}
