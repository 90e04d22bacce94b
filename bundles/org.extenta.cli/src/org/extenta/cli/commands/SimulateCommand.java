package org.extenta.cli.commands;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.extenta.analysis.Analysis;
import org.extenta.cli.Arguments;
import org.extenta.cli.Command;
import org.extenta.cli.Console;
import org.extenta.cli.Exit;
import org.extenta.cli.Syntax;
import org.extenta.model.AnalysisException;
import org.extenta.model.InputException;
import org.extenta.model.result.Trajectory;
import org.extenta.model.study.Study;
import org.extenta.report.Reports;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Simulates a study from its parameters' values. */
@Component(service = Command.class)
public final class SimulateCommand implements Command {
    private final Analysis analysis;
    private final Reports reports;

    @Activate
    public SimulateCommand(@Reference Analysis analysis, @Reference Reports reports) {
        this.analysis = analysis;
        this.reports = reports;
    }

    @Override
    public Syntax syntax() {
        return new Syntax("simulate", "Simulate each experiment from the parameters' values.")
                .operand("STUDY", "A study file.")
                .option("--out", "DIR", "The folder for the tables. By default a/b.yaml writes a/b.results.")
                .flag("--noise", "Add the noise that the study states.")
                .option("--seed", "N", "The seed of the noise. By default the study's.");
    }

    @Override
    public Exit run(Arguments arguments, Console console) throws InputException, AnalysisException, IOException {
        Path file = arguments.path("STUDY");
        Path folder = ResultFolders.usable(arguments.path("--out", ResultFolders.beside(file)));
        Study study = analysis.read(file);
        long seed = arguments.number("--seed", study.settings().seed());
        console.tell(study.warnings());
        List<Trajectory> trajectories = analysis.simulate(study, arguments.flag("--noise"), seed);
        for (Path table : reports.writeSimulation(study, trajectories, folder)) {
            console.line("Wrote " + table);
        }
        return Exit.SUCCESS;
    }
}
