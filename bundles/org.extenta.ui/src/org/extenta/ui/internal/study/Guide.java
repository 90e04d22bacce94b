package org.extenta.ui.internal.study;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.extenta.model.Diagnostic;
import org.extenta.model.Place;
import org.extenta.study.edit.StudyText;
import org.extenta.study.edit.YamlPath;
import org.extenta.ui.kit.Studies;

/** Relates problems to the pages, for users who work in the forms and never see the text. */
public final class Guide {
    private static final String NEXT_STEP = "next-step:";
    private static final YamlPath EXPERIMENTS = YamlPath.of("experiments");

    private Guide() {}

    /** Where a problem is mended: a page, and the experiment if it concerns one. */
    record Way(String page, Optional<String> experiment) {}

    /** Whether it says only that the study is not finished yet. */
    public static boolean isNextStep(Diagnostic problem) {
        return problem.code().startsWith(NEXT_STEP);
    }

    /** The faults, with those that only mean "not written yet" put as the next thing to do. */
    static List<Diagnostic> reworded(List<Diagnostic> faults, Path file, String text) {
        return StudyText.parse(text)
                .map(parsed -> faults.stream()
                        .map(fault -> Studies.isIn(fault.place(), file) ? reworded(fault, parsed) : fault)
                        .distinct()
                        .toList())
                .orElse(faults);
    }

    private static Diagnostic reworded(Diagnostic fault, StudyText text) {
        Predicate<String> empty = key -> text.size(YamlPath.of(key)) == 0
                && text.scalar(YamlPath.of(key)).orElse("").isEmpty()
                && fault.message().contains("'" + key + "'")
                && !fault.message().contains("unknown");
        Place file = new Place(fault.place().file(), 0);
        if (empty.test("reactions") || empty.test("species") && text.size(YamlPath.of("reactions")) == 0) {
            return step("model", file, "Type the reactions on the Model page.");
        }
        if (empty.test("experiments")) {
            return step(
                    "data", file, "Import measurements on the Data page, or describe a run on the Experiments page.");
        }
        return experimentAt(text, fault.place().line())
                .filter(id -> fault.message().contains("needs 'data'"))
                .map(id -> step(
                        "data",
                        fault.place(),
                        "Import the measurements of " + id
                                + " on the Data page, or give it a duration to have it predicted."))
                .orElse(fault);
    }

    private static Diagnostic step(String page, Place place, String message) {
        return new Diagnostic(Diagnostic.Severity.ERROR, NEXT_STEP + page, message, place);
    }

    static Way wayTo(Diagnostic problem, Path file, String text) {
        Optional<StudyText> parsed = StudyText.parse(text);
        if (parsed.isEmpty() || problem.message().contains("unknown key")) {
            return new Way("source", Optional.empty());
        }
        StudyText study = parsed.get();
        int line = problem.place().line();
        if (!Studies.isIn(problem.place(), file)) {
            return new Way("data", experimentWith(study, file, problem.place()));
        }
        Optional<String> experiment = experimentAt(study, line);
        if (isNextStep(problem)) {
            return new Way(problem.code().substring(NEXT_STEP.length()), experiment);
        }
        boolean data = Studies.holds(study, YamlPath.of("calibration"), line)
                || experiment
                        .filter(id -> Stream.of("data", "spectra", "exclude")
                                .anyMatch(key -> Studies.holds(study, EXPERIMENTS.child(id, key), line)))
                        .isPresent();
        boolean model = Stream.of("species", "reactions", "transfers", "parameters", "observables", "units", "analysis")
                .anyMatch(key -> Studies.holds(study, YamlPath.of(key), line));
        return new Way(data ? "data" : experiment.isPresent() ? "experiments" : model ? "model" : "source", experiment);
    }

    private static Optional<String> experimentAt(StudyText text, int line) {
        return text.keys(EXPERIMENTS).stream()
                .filter(id -> Studies.holds(text, EXPERIMENTS.child(id), line))
                .findFirst();
    }

    private static Optional<String> experimentWith(StudyText text, Path study, Place place) {
        return text.keys(EXPERIMENTS).stream()
                .filter(id -> Stream.of("data", "spectra")
                        .flatMap(key -> text.items(EXPERIMENTS.child(id, key)).stream())
                        .flatMap(entry -> text.scalar(entry.child("file")).or(() -> text.scalar(entry)).stream())
                        .anyMatch(name -> Studies.resolve(study, name).equals(Studies.resolve(study, place.file()))))
                .findFirst();
    }
}
