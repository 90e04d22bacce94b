package org.extenta.fitting.problem;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.extenta.model.InputException;
import org.extenta.model.Monitor;
import org.extenta.model.study.Law;
import org.extenta.model.study.Study;
import org.extenta.simulation.Simulation;
import org.extenta.spi.solver.LeastSquaresSolver;

/** A study ready to be fitted: its data, and what turns a choice of laws into a model and a fit. */
public final class Problem {
    private final Simulation simulation;
    private final Measurements data;
    private final Guesses guesses;
    private final LeastSquaresSolver solver;
    private final Monitor monitor;
    private final Map<Law, List<String>> parameters = Collections.synchronizedMap(new java.util.IdentityHashMap<>());

    public Problem(Simulation simulation, LeastSquaresSolver solver, Monitor monitor) throws InputException {
        this.simulation = simulation;
        this.solver = solver;
        this.monitor = monitor;
        data = new Measurements(simulation);
        guesses = new Guesses(simulation, data.experiments());
    }

    public Study study() {
        return simulation.study();
    }

    public Simulation simulation() {
        return simulation;
    }

    public Measurements data() {
        return data;
    }

    public Guesses guesses() {
        return guesses;
    }

    public LeastSquaresSolver solver() {
        return solver;
    }

    public Monitor monitor() {
        return monitor;
    }

    /** The names of a law's parameters, which are asked for with every model. */
    public List<String> parameters(Law law) {
        return parameters.computeIfAbsent(law, known -> known.expression().parameters());
    }

    /** Takes a law by the id of each reaction or transfer that has one. */
    public Model model(Map<String, Law> laws) {
        return new Model(this, laws);
    }
}
