package org.extenta.importers.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.extenta.model.table.Table;
import org.extenta.spi.Importer;
import org.extenta.study.data.DataFiles;
import org.extenta.testing.Services;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** What cannot be read for certain is refused, with its line and the way out. */
class BadTablesTest {
    @TempDir
    Path folder;

    static Stream<Arguments> tables() {
        return Stream.of(
                Arguments.of("", 0, "is empty"),
                Arguments.of("t,A\n", 1, "no rows of numbers"),
                Arguments.of("t\tA\n0\t1,234\n5\t2,345\n", 2, "'decimal: comma'"),
                Arguments.of("t,A\n0,0,5\n5,0,25\n", 2, "3 cells"),
                Arguments.of("t,A\n0,1\n5,about 2\n9,3\n", 3, "'about 2' under 'A' is not a number"),
                Arguments.of("t,A\n0,inf\n5,2\n", 2, "not a number"),
                Arguments.of("t,A\n0,1e999\n5,2\n", 2, "not a number"),
                Arguments.of("t,A\n0,1\n5,2\n1O,3\n", 4, "'1O' under 't'"),
                Arguments.of("t,A\n0,1 mM\n5,2 mL\n", 3, "'2 mL'"),
                Arguments.of("t,A,B\n0,1,2\n5,2,3\n9,3", 4, "cut short"),
                Arguments.of("t,A\n0,1\n5,\"2\n9,3\n", 3, "never closed"),
                Arguments.of("t,A\n" + "0,1\n".repeat(3000) + "\0\0\0", 3002, "damaged"),
                Arguments.of("\1\2\3\4", 0, "no importer knows"),
                Arguments.of("t A B\n0 1.5 2\n10 2\n200 3 4.25\n", 3, "fewer values"),
                Arguments.of("x,A\n0,1\n", 1, "no time column"),
                Arguments.of("t,T\n0,300\n", 1, "needs a unit"),
                Arguments.of("t,q\n0,1\n", 1, "needs a unit"),
                Arguments.of("t,c(A) [kg]\n0,1\n", 1, "wrong dimension"),
                Arguments.of("t,A (ppm)\n0,1\n", 1, "unknown unit 'ppm'"),
                Arguments.of("t,Q [mj]\n0,1\n", 1, "unit 'mj'"),
                Arguments.of("t,A,c(A)\n0,1,2\n", 1, "are both c(A)"),
                Arguments.of("t,A\n10:30,1\n11:15,2\n", 2, "'clock: h:mm'"),
                Arguments.of("t,A\n14:30:00,1\n14:45:00,2\n", 2, "'start: hh:mm:ss'"),
                Arguments.of("Date,A\n01/02/2024,1\n01/03/2024,2\n", 2, "'dates: day-first'"));
    }

    @ParameterizedTest(name = "{2}")
    @MethodSource("tables")
    void isRefused(String text, int line, String words) {
        Lab.assertRefused(line, words, () -> new Lab(folder).read(text));
    }

    @Test
    void aKeySettlesTheDecimalMark() throws Exception {
        assertEquals("c(A) 0=1.234", Lab.shown(new Lab(folder).read("t\tA\n0\t1,234\n", "decimal", "comma")));
        assertEquals("c(A) 0=1234", Lab.shown(new Lab(folder).read("t\tA\n0\t1,234\n", "decimal", "point")));
        Lab.assertRefused(0, "must be 'point' or 'comma'", () -> new Lab(folder).read("t,A\n0,1\n", "decimal", "dot"));
    }

    @Test
    void aMissingFileIsToldAtItsEntry() {
        Lab.assertRefused(7, "does not exist", () -> Lab.FILES.read(Lab.entry(folder.resolve("none.csv")), Lab.STUDY));
    }

    @Test
    void aFilePastTheLimitIsNotRead() throws Exception {
        Path file = folder.resolve("huge.csv");
        try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
            sparse.setLength(DataFiles.LARGEST + 1);
        }
        Lab.assertRefused(0, "larger than 1 GB", () -> Lab.FILES.inspect(file, Map.of()));
    }

    @Test
    void aThrowingImporterFailsOnlyItsOwnFiles() throws Exception {
        List<Importer> importers = new ArrayList<>(Services.all(Importer.class));
        importers.addFirst(new Faulty());
        DataFiles files = new DataFiles(importers);
        Lab lab = new Lab(folder);
        Lab.assertRefused(
                0, "the importer 'faulty' failed", () -> files.inspect(lab.write("run.own", "t,A\n0,1\n"), Map.of()));
        assertEquals(
                List.of("t: 0", "A: 1"),
                Lab.shown(files.inspect(lab.write("run.csv", "t,A\n0,1\n"), Map.of())
                        .getFirst()));
    }

    private static final class Faulty implements Importer {
        @Override
        public String id() {
            return "faulty";
        }

        @Override
        public String label() {
            return "Throws";
        }

        @Override
        public int recognise(String fileName, byte[] head) {
            if (!fileName.endsWith(".own")) {
                throw new IllegalStateException("not mine");
            }
            return 100;
        }

        @Override
        public List<Table> read(Path file, Map<String, String> options) {
            throw new IllegalStateException("a bug");
        }
    }
}
