package org.extenta.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.extenta.fitting.problem.Problem;
import org.extenta.importers.text.TextImporter;
import org.extenta.model.InputException;
import org.extenta.model.Monitor;
import org.extenta.model.study.Law;
import org.extenta.model.study.Study;
import org.extenta.ratelaws.PowerLaw;
import org.extenta.simulation.Simulation;
import org.extenta.solvers.leastsquares.LevenbergMarquardt;
import org.extenta.solvers.ode.AutoSolver;
import org.extenta.study.StudyReader;

/** A study that benchmarks/run has written, ready to fit with the default solvers. */
record Workload(Path file, Problem problem) {
    static Workload read(String path) throws InputException {
        Path file = Path.of(path);
        Study study = new StudyReader(List.of(new TextImporter()), List.of(new PowerLaw())).read(file);
        Simulation simulation = new Simulation(study, List.of(), new AutoSolver());
        return new Workload(file, new Problem(simulation, new LevenbergMarquardt(), Monitor.NONE));
    }

    /** The first law of each reaction. */
    Map<String, Law> laws() {
        Map<String, Law> laws = new LinkedHashMap<>();
        problem.study()
                .reactions()
                .forEach(reaction ->
                        laws.put(reaction.id(), reaction.candidates().getFirst()));
        return laws;
    }

    double value(String parameter) {
        return problem.study().parameter(parameter).value().orElseThrow();
    }

    /** Leaves numbers beside the study, so that they can be held against the peer's. */
    void answer(List<Double> numbers) throws IOException {
        Files.write(
                file.resolveSibling("answer.txt"),
                numbers.stream().map(String::valueOf).toList());
    }
}
