package org.extenta.cli.commands;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.extenta.analysis.Analysis;
import org.extenta.cli.Arguments;
import org.extenta.cli.Command;
import org.extenta.cli.Console;
import org.extenta.cli.Exit;
import org.extenta.cli.Progress;
import org.extenta.cli.Syntax;
import org.extenta.model.AnalysisException;
import org.extenta.model.InputException;
import org.extenta.model.Place;
import org.extenta.model.result.Result;
import org.extenta.model.result.Stage;
import org.extenta.model.study.Experiment;
import org.extenta.model.study.Study;
import org.extenta.spi.Exporter;
import org.extenta.workspace.SafeFiles;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferencePolicyOption;

/** Fits a study, and hands the result to an exporter. */
@Component(service = Command.class)
public final class ExportCommand implements Command {
    private final Analysis analysis;
    private final List<Exporter> exporters;

    @Activate
    public ExportCommand(
            @Reference Analysis analysis,
            @Reference(policyOption = ReferencePolicyOption.GREEDY) List<Exporter> exporters) {
        this.analysis = analysis;
        this.exporters = List.copyOf(exporters);
    }

    @Override
    public Syntax syntax() {
        return new Syntax("export", "Write the fitted model for another program.")
                .operand("STUDY", "A study file.")
                .option("--sbml", "FILE", "Write SBML Level 3 to this file.")
                .option("--format", "ID", "Use this exporter, as 'plugins' lists it, together with --out.")
                .option("--out", "FILE", "The file for --format.")
                .option("--experiment", "ID", "The experiment to go with the model. By default the first.");
    }

    @Override
    public Exit run(Arguments arguments, Console console) throws InputException, AnalysisException, IOException {
        boolean sbml = arguments.has("--sbml");
        if (sbml == arguments.has("--format") || sbml == arguments.has("--out")) {
            throw Arguments.refusal("give either --sbml FILE, or --format ID with --out FILE");
        }
        Exporter exporter = exporter(arguments.text("--format").orElse("sbml"));
        Path file = arguments.path("STUDY");
        Path target = arguments.path(sbml ? "--sbml" : "--out");
        Study study = analysis.read(file);
        checkTarget(target, file, study);
        Map<String, String> options = options(arguments, study);
        Result result;
        try (Progress progress = console.progress()) {
            result = analysis.run(study, Stage.IDENTIFY, progress);
        }
        ByteArrayOutputStream content = new ByteArrayOutputStream();
        try {
            exporter.export(result, options, content);
        } catch (RuntimeException | LinkageError e) {
            throw new AnalysisException("The exporter '" + exporter.id() + "' failed: " + e, e);
        }
        Files.createDirectories(target.toAbsolutePath().resolveSibling(""));
        SafeFiles.write(target, content.toByteArray());
        console.line("Wrote " + target);
        console.tell(result.warnings());
        return Exit.SUCCESS;
    }

    private Exporter exporter(String id) throws InputException {
        return exporters.stream()
                .filter(exporter -> exporter.id().equals(id))
                .findFirst()
                .orElseThrow(() -> Arguments.refusal("the exporter '" + id + "' is not installed; there are: "
                        + exporters.stream().map(Exporter::id).sorted().collect(Collectors.joining(", "))));
    }

    private static void checkTarget(Path target, Path file, Study study) throws InputException, IOException {
        Place place = new Place(target.toString(), 0);
        if (Files.isDirectory(target)) {
            throw new InputException(place, "this is a folder; name the file to write");
        }
        for (String input : Files.exists(target) ? study.inputs().keySet() : Set.<String>of()) {
            if (Files.isSameFile(target, file.resolveSibling(input))) {
                throw new InputException(place, "the study reads this file, and an export must not replace it");
            }
        }
    }

    private static Map<String, String> options(Arguments arguments, Study study) throws InputException {
        List<String> ids = study.experiments().stream().map(Experiment::id).toList();
        Optional<String> id = arguments.text("--experiment");
        if (id.isPresent() && !ids.contains(id.get())) {
            throw new InputException(
                    study.place(), "there is no experiment '" + id.get() + "'; there are: " + String.join(", ", ids));
        }
        return id.map(chosen -> Map.of("experiment", chosen)).orElse(Map.of());
    }
}
