package org.extenta.cli.commands;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.extenta.analysis.Analysis;
import org.extenta.cli.Arguments;
import org.extenta.cli.Command;
import org.extenta.cli.Console;
import org.extenta.cli.Exit;
import org.extenta.cli.Progress;
import org.extenta.cli.Syntax;
import org.extenta.model.AnalysisException;
import org.extenta.model.Diagnostic;
import org.extenta.model.InputException;
import org.extenta.model.Monitor;
import org.extenta.model.result.Result;
import org.extenta.model.result.Stage;
import org.extenta.model.study.Study;
import org.extenta.report.Reports;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The main job, for one study or many. */
@Component(service = Command.class)
public final class RunCommand implements Command {
    private final Analysis analysis;
    private final Reports reports;

    @Activate
    public RunCommand(@Reference Analysis analysis, @Reference Reports reports) {
        this.analysis = analysis;
        this.reports = reports;
    }

    @Override
    public Syntax syntax() {
        return new Syntax("run", "Find the rate laws and their constants, and write a report.")
                .operands("STUDY", "A study file. Several run side by side.")
                .option(
                        "--out",
                        "DIR",
                        "The folder for the results of one study. By default a/b.yaml writes a/b.results.")
                .option("--until", "STEP", "Stop after extents, reconcile or identify (the default).");
    }

    @Override
    public Exit run(Arguments arguments, Console console) throws InputException {
        Stage until = arguments.choice("--until", Stage.IDENTIFY);
        List<Job> jobs = jobs(arguments);
        try (Progress progress = console.progress()) {
            return new Batch(jobs.size(), progress).run((index, monitor) -> {
                Job job = jobs.get(index);
                String heading = jobs.size() == 1 ? "" : "== " + job.study();
                return analyse(job, until, monitor, console, heading);
            });
        }
    }

    private record Job(Path study, Path folder) {}

    private static List<Job> jobs(Arguments arguments) throws InputException {
        List<Path> studies = arguments.paths("STUDY");
        if (studies.size() > 1 && arguments.has("--out")) {
            throw Arguments.refusal("--out takes one study only; without it, each study's results go beside it");
        }
        Map<Path, Job> byFolder = new LinkedHashMap<>();
        for (Path study : studies) {
            Path folder = arguments.path("--out", ResultFolders.beside(study));
            Job rival = byFolder.putIfAbsent(whole(folder), new Job(study, folder));
            if (rival != null && !whole(rival.study()).equals(whole(study))) {
                throw Arguments.refusal(rival.study() + " and " + study + " would both write " + folder);
            }
        }
        return List.copyOf(byFolder.values());
    }

    private static Path whole(Path path) {
        return path.toAbsolutePath().normalize();
    }

    /** Does the work now, and returns the telling of it for when its turn comes. */
    private Supplier<Exit> analyse(Job job, Stage until, Monitor monitor, Console console, String heading) {
        try {
            Study study = analysis.read(job.study());
            Path folder = ResultFolders.usable(job.folder());
            Result result = analysis.run(study, until, monitor);
            reports.write(result, folder);
            String summary = reports.summary(result);
            List<Diagnostic> warnings = result.warnings();
            return () -> {
                if (!heading.isEmpty()) {
                    console.line(heading);
                }
                console.print(summary);
                console.line("");
                console.line("Report: " + folder.resolve("report.html"));
                console.tell(warnings);
                console.print(heading.isEmpty() ? "" : "\n");
                return Exit.SUCCESS;
            };
        } catch (InputException | AnalysisException | IOException | RuntimeException | Error e) {
            return () -> console.fail(job.study().toString(), e);
        }
    }
}
