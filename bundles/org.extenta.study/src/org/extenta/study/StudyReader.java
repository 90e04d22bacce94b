package org.extenta.study;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.extenta.model.InputException;
import org.extenta.model.Place;
import org.extenta.model.law.Expr;
import org.extenta.model.study.Calibration;
import org.extenta.model.study.Experiment;
import org.extenta.model.study.Parameter;
import org.extenta.model.study.Phenomenon;
import org.extenta.model.study.Reaction;
import org.extenta.model.study.Study;
import org.extenta.model.study.Transfer;
import org.extenta.model.table.TextDecoding;
import org.extenta.model.units.Dimension;
import org.extenta.spi.Importer;
import org.extenta.spi.RateLawLibrary;
import org.extenta.study.data.DataFiles;
import org.extenta.study.yaml.Faults;
import org.extenta.study.yaml.Node;
import org.extenta.study.yaml.Yaml;

/** Reads a study file with its tables, and checks it. Any thread may call it. */
public final class StudyReader {
    private static final int MOST_EXPERIMENTS = 1_000;
    private static final double ROOM_TEMPERATURE = 298.15;
    private static final List<String> KEYS = List.of(
            "format",
            "title",
            "units",
            "reference-temperature",
            "species",
            "reactions",
            "transfers",
            "parameters",
            "observables",
            "experiments",
            "noise",
            "calibration",
            "analysis",
            "design");

    private final List<Importer> importers;
    private final List<RateLawLibrary> libraries;

    public StudyReader(List<Importer> importers, List<RateLawLibrary> libraries) {
        this.importers = List.copyOf(importers);
        this.libraries = List.copyOf(libraries);
    }

    /**
     * Reads a study.
     *
     * @throws InputException with every fault that was found
     */
    public Study read(Path file) throws InputException {
        byte[] content = content(file);
        return read(file, TextDecoding.decode(content), content);
    }

    /** Reads unsaved text as if it stood in the file. */
    public Study read(Path file, String text) throws InputException {
        return read(file, text, text.getBytes(StandardCharsets.UTF_8));
    }

    private static byte[] content(Path file) throws InputException {
        Place place = new Place(file.toString(), 0);
        if (Files.isDirectory(file)) {
            throw new InputException(place, "this is a folder; name the study file in it");
        }
        try (InputStream in = Files.newInputStream(file)) {
            byte[] content = in.readNBytes(Yaml.LARGEST + 1);
            if (content.length > Yaml.LARGEST) {
                throw Yaml.tooLarge(file.toString());
            }
            return content;
        } catch (NoSuchFileException e) {
            throw new InputException(place, "the study file does not exist");
        } catch (AccessDeniedException e) {
            throw new InputException(place, "there is no permission to read the study file");
        } catch (IOException e) {
            throw new InputException(place, "cannot read the study file: " + e.getMessage());
        }
    }

    private Study read(Path file, String text, byte[] content) throws InputException {
        Faults faults = new Faults();
        Node root = Yaml.parse(file.toString(), text, faults);
        SettingsReader.checkFormat(root.get("format"));
        root.keys(KEYS);
        Quantities quantities = new Quantities(SettingsReader.units(root.get("units")));
        SpeciesList species = new SpeciesList(root.require("species"), quantities);
        Reading reading = new Reading(
                quantities,
                species,
                new FittedValues(quantities, species),
                new Inputs(file, content),
                root.get("observables").entries().stream().map(Node::key).toList());
        Study study = assemble(root, reading, String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", ""));
        faults.throwIfAny(file.toString());
        return study;
    }

    private Study assemble(Node root, Reading reading, String fileTitle) {
        Quantities quantities = reading.quantities();
        SpeciesList species = reading.species();
        List<Phenomenon> bare =
                new SchemeReader(quantities, species).read(root.require("reactions"), root.get("transfers"));
        Expressions expressions = new Expressions(species, bare, root.get("observables"));
        Map<String, Expr> observables = expressions.readObservables();

        ChannelNames channels = new ChannelNames(species.ids(), reading.observables());
        NoiseReader noise = new NoiseReader(quantities, channels, root.get("noise"));
        List<Node> runs = experimentNodes(root.require("experiments"));
        ExperimentReader experimentReader = new ExperimentReader(reading, new DataFiles(importers), channels, noise);
        List<Experiment> experiments = runs.stream().map(experimentReader::read).toList();

        List<Phenomenon> scheme = new LawReader(libraries, species, expressions, bare, experiments)
                .read(root.get("reactions"), root.get("transfers"));
        Map<String, Parameter> parameters = new ParameterReader(
                        quantities, species, reading.fitted(), expressions.uses(), scheme)
                .read(root.get("parameters"));
        List<ReactorCheck.Need> needs = ReactorCheck.Need.of(expressions.uses());
        for (int i = 0; i < runs.size(); i++) {
            new ReactorCheck(reading, scheme, experiments.get(i), runs.get(i)).check(needs);
        }
        SchemeCheck.check(scheme, experiments, root.faults());

        Optional<Calibration> calibration = new CalibrationReader(reading, new DataFiles(importers), experiments, runs)
                .read(root.get("calibration"));
        String title = root.get("title").text();
        return new Study(
                title.isEmpty() ? fileTitle : title,
                reading.units(),
                quantities
                        .optional(root.get("reference-temperature"), Dimension.TEMPERATURE)
                        .orElse(ROOM_TEMPERATURE),
                species.all(),
                scheme.stream()
                        .filter(Reaction.class::isInstance)
                        .map(Reaction.class::cast)
                        .toList(),
                scheme.stream()
                        .filter(Transfer.class::isInstance)
                        .map(Transfer.class::cast)
                        .toList(),
                parameters,
                observables,
                experiments,
                calibration,
                SettingsReader.settings(root.get("analysis"), quantities, noise.equal(runs)),
                new DesignReader(reading, noise).read(root.get("design"), experiments),
                reading.inputs().hashes(),
                root.faults().warnings(),
                new Place(root.place().file(), 0));
    }

    private static List<Node> experimentNodes(Node section) {
        int before = section.faults().count();
        List<Node> runs = Ids.atMost(MOST_EXPERIMENTS, section, section.entries());
        if (section.present() && runs.isEmpty() && section.faults().count() == before) {
            section.error("'experiments' is empty; add one, with its 'liquid' and its 'data'");
        }
        Ids.checkExperiments(runs);
        return runs;
    }
}
