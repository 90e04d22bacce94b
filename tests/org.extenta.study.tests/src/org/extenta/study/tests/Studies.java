package org.extenta.study.tests;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.extenta.model.Diagnostic;
import org.extenta.model.InputException;
import org.extenta.model.study.Experiment;
import org.extenta.model.study.Study;
import org.extenta.spi.Importer;
import org.extenta.spi.RateLawLibrary;
import org.extenta.study.StudyReader;
import org.extenta.testing.Services;

/** Writes small studies into a folder and reads them. */
final class Studies {
    /** A valid study. Tests change one piece of it and assert the line that they hear of. */
    static final String BATCH = """
            species: [A, B, C]
            reactions:
              R1:
                equation: A + B -> C
                rate: k1*c(A)*c(B)
            experiments:
              run1:
                liquid:
                  volume: 1 L
                  initial: {A: 1, B: 2}
                data:
                  - file: run1.csv
            """;

    private final Path folder;
    private final List<RateLawLibrary> libraries;

    Studies(Path folder, RateLawLibrary... libraries) {
        this.folder = folder;
        this.libraries = List.of(libraries);
        table("run1.csv", "t,A\n0,1\n10,0.6\n20,0.4\n30,0.3\n");
    }

    /** The batch with pieces replaced: the old text, the new text, and so on. */
    static String batch(String... changes) {
        String text = BATCH;
        for (int i = 0; i < changes.length; i += 2) {
            assertTrue(text.contains(changes[i]), changes[i]);
            text = text.replace(changes[i], changes[i + 1]);
        }
        return text;
    }

    /** The batch with one more line in its liquid, which is line 11. */
    static String withLiquid(String line) {
        return batch("    data:", "      " + line + "\n    data:");
    }

    Studies table(String name, String text) {
        try {
            Files.writeString(folder.resolve(name), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return this;
    }

    StudyReader reader() {
        return new StudyReader(Services.all(Importer.class), libraries);
    }

    Path file() {
        return folder.resolve("study.yaml");
    }

    Study read(String text) throws InputException {
        return reader().read(file(), text);
    }

    Experiment experiment(String text) throws InputException {
        return read(text).experiments().getFirst();
    }

    /** Each fault as "line: cause". */
    List<String> faults(String text) {
        return lines(assertThrows(InputException.class, () -> read(text)).faults());
    }

    List<String> warnings(String text) throws InputException {
        return lines(read(text).warnings().stream()
                .filter(each -> each.severity() == Diagnostic.Severity.WARNING)
                .toList());
    }

    private static List<String> lines(List<Diagnostic> diagnostics) {
        return diagnostics.stream()
                .map(each -> each.place().line() + ": " + each.message())
                .toList();
    }
}
