package org.extenta.ui.internal.study;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.swt.widgets.Display;
import org.extenta.model.Diagnostic;
import org.extenta.model.InputException;
import org.extenta.model.Place;
import org.extenta.model.study.Study;
import org.extenta.study.edit.StudyText;
import org.extenta.study.edit.YamlPath;
import org.extenta.study.edit.YamlValue;
import org.extenta.ui.kit.Background;
import org.extenta.ui.kit.Sentences;
import org.extenta.ui.kit.Studies;

/** Keeps the parsed study and its problems in step with the text and the data files, in the background. */
final class Reading {
    private static final int PAUSE_MILLIS = 200;

    private final Path file;
    private final Supplier<String> text;
    private final StudyServices services;
    private final Runnable changed;
    private final Runnable reader = this::read;
    private Optional<Outcome> last = Optional.empty();
    private Optional<Study> good = Optional.empty();
    private boolean busy;
    private boolean due;

    /** @param stamps the size and date of each data file, from just before it was read */
    private record Outcome(String text, Optional<Study> study, List<Diagnostic> problems, Map<Path, String> stamps) {}

    Reading(Path file, Supplier<String> text, StudyServices services, Runnable changed) {
        this.file = file;
        this.text = text;
        this.services = services;
        this.changed = changed;
        read();
    }

    /** The last study that had no error. */
    Optional<Study> study() {
        return good;
    }

    List<Diagnostic> problems() {
        return last.map(Outcome::problems).orElse(List.of());
    }

    /** Whether the text as it stands has been read. */
    boolean current() {
        return last.filter(outcome -> outcome.text().equals(text.get())).isPresent();
    }

    /** Whether the text as it stands has been read, and its files are not those of this study. */
    boolean contradicts(Study other) {
        return current()
                && last.flatMap(Outcome::study)
                        .filter(read -> read.inputs().equals(other.inputs()))
                        .isEmpty();
    }

    /** Reads again once the user pauses. */
    void soon() {
        Display.getCurrent().timerExec(PAUSE_MILLIS, reader);
    }

    /** Reads again if a data file has changed. */
    void poll() {
        last.filter(outcome -> !busy)
                .map(Outcome::stamps)
                .ifPresent(stamps -> Background.run(
                        "Look for new data",
                        monitor -> !stamps(stamps.keySet()).equals(stamps),
                        differs -> {
                            if (differs) {
                                read();
                            }
                        },
                        unreachable -> {}));
    }

    private void read() {
        due = busy;
        if (busy) {
            return;
        }
        busy = true;
        String now = text.get();
        Background.run(
                "Read " + file.getFileName(),
                monitor -> outcomeOf(now),
                this::take,
                failure -> take(new Outcome(
                        now,
                        Optional.empty(),
                        List.of(Diagnostic.error(new Place(file.toString(), 0), Sentences.of(failure))),
                        Map.of())));
    }

    private void take(Outcome outcome) {
        busy = false;
        last = Optional.of(outcome);
        good = outcome.study().or(() -> good);
        if (due) {
            read();
        }
        changed.run();
    }

    private Outcome outcomeOf(String now) {
        Set<Path> named = new HashSet<>();
        StudyText.parse(now)
                .flatMap(parsed -> parsed.get(YamlPath.ROOT))
                .ifPresent(root -> collectFiles("", root, named));
        Map<Path, String> stamps = stamps(named);
        try {
            Study study = services.analysis().read(file, now);
            return new Outcome(now, Optional.of(study), study.warnings(), stamps);
        } catch (InputException e) {
            return new Outcome(now, Optional.empty(), Guide.reworded(e.faults(), file, now), stamps);
        }
    }

    private void collectFiles(String key, YamlValue value, Set<Path> files) {
        switch (value) {
            case YamlValue.Entries map -> map.entries().forEach((name, child) -> collectFiles(name, child, files));
            case YamlValue.Items list -> list.items().forEach(item -> collectFiles(key, item, files));
            case YamlValue.Text name -> {
                if (Set.of("file", "data", "spectra", "pure-spectra", "concentrations")
                        .contains(key)) {
                    Studies.resolve(file, name.text()).ifPresent(files::add);
                }
            }
        }
    }

    private static Map<Path, String> stamps(Set<Path> files) {
        return files.stream()
                .collect(Collectors.toMap(
                        path -> path,
                        path -> path.toFile().length() + "@" + path.toFile().lastModified()));
    }
}
