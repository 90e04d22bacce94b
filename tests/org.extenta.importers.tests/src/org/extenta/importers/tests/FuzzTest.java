package org.extenta.importers.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.extenta.model.InputException;
import org.extenta.model.study.Series;
import org.extenta.model.units.UnitSystem;
import org.extenta.study.data.SpectraFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Damaged files give a table or a message, never a crash or a hang. Each draw is seeded by its number. */
@Timeout(120)
class FuzzTest {
    private static final int DRAWS = Integer.getInteger("fuzz.draws", 2000);
    private static final List<String> PIECES = List.of(
            "\"",
            ",",
            ";",
            "\t",
            " ",
            "\n",
            "\r",
            "-",
            ".",
            ":",
            "/",
            "(",
            "[",
            "]",
            "#",
            "##",
            "=",
            "E",
            "e9",
            "%",
            "s",
            "0",
            "99999999999",
            "µ",
            "n.d.",
            "sep=",
            "t",
            " min",
            "2024-02-30",
            "##END=\n",
            "##TITLE=\n",
            "\uFEFF",
            "٣",
            "３");

    @TempDir
    Path folder;

    private static List<byte[]> samples() {
        List<byte[]> samples = new ArrayList<>(List.of(SpcTest.series(), SpcTest.listed(), SpcTest.old()));
        Stream.concat(
                        SavedFormsTest.forms().map(form -> (String) form.get()[1]),
                        Stream.of(
                                "Date,Time,A\n13/02/2024,09:00 PM,1\n14/02/2024,1:02:03.5,2\n",
                                "time,A\n2024-03-31T01:50:00+01:00,1\n29-Feb-24 23:50,2\n",
                                "t [s],300,310.5,320\n0,1,2,3\n90,4,5,6\n",
                                "time,wavelength,absorbance\n0,300,1\n0,310,2\n1,300,4\n1,310,5\n",
                                "0s,,1:00:00,\nWavelength (nm),Abs,Wavelength (nm),%T\n300,1,320,6\n310,2,310,5\n"))
                .forEach(text -> samples.add(text.getBytes(StandardCharsets.UTF_8)));
        for (int copies = 0; copies < 5; copies++) {
            samples.addAll(samples.subList(0, 3).stream().toList());
            samples.add(JcampTest.SERIES.getBytes(StandardCharsets.UTF_8));
            samples.add(JcampTest.block("S", "##DATE= 24/02/29\n##TIME= 23:59:00\n", "1AJT%jT/6AjV/10c")
                    .getBytes(StandardCharsets.UTF_8));
        }
        return samples;
    }

    private static byte[] damaged(byte[] sample, Random random) {
        String text = new String(sample, StandardCharsets.ISO_8859_1);
        for (int edits = 1 + random.nextInt(4); edits > 0 && !text.isEmpty(); edits--) {
            int at = random.nextInt(random.nextBoolean() ? text.length() : Math.min(32, text.length()));
            int end = Math.min(text.length(), at + 1 + random.nextInt(12));
            String piece = new String(
                    PIECES.get(random.nextInt(PIECES.size())).getBytes(StandardCharsets.UTF_8),
                    StandardCharsets.ISO_8859_1);
            text = text.substring(0, at)
                    + switch (random.nextInt(6)) {
                        case 0 -> random.nextInt(3) == 0 ? "" : text.substring(at + 1);
                        case 1 -> text.substring(end);
                        case 2 -> text.substring(at, end) + text.substring(at);
                        case 3 -> (char) random.nextInt(256) + text.substring(at + 1);
                        default -> piece + text.substring(at);
                    };
        }
        return text.getBytes(StandardCharsets.ISO_8859_1);
    }

    @Test
    void damagedFilesAreReadOrRefused() throws Exception {
        List<byte[]> samples = samples();
        Map<String, String> crashes = new TreeMap<>();
        int read = 0;
        for (int draw = 0; draw < DRAWS; draw++) {
            byte[] bytes = damaged(samples.get(draw % samples.size()), new Random(31L * draw));
            Path file = new Lab(folder).write("fuzz", bytes);
            for (int way = 0; way < 2; way++) {
                try {
                    read += way == 0 ? readSeries(file) : readSpectra(file);
                } catch (InputException e) {
                    if (e.getMessage().contains("the importer")) {
                        crashes.putIfAbsent(e.faults().getFirst().message(), new String(bytes, StandardCharsets.UTF_8));
                    }
                } catch (RuntimeException e) {
                    crashes.putIfAbsent(
                            e + " " + Arrays.stream(e.getStackTrace()).limit(5).toList(),
                            new String(bytes, StandardCharsets.UTF_8));
                }
            }
        }
        assertEquals(Map.of(), crashes);
        assertTrue(read > DRAWS / 10, "too few draws reach the end: " + read);
    }

    private static int readSeries(Path file) throws InputException {
        for (Series series : Lab.FILES.read(Lab.entry(file), Lab.STUDY).series().values()) {
            assertArrayEquals(
                    series.times().stream().filter(time -> time >= 0).sorted().toArray(),
                    series.times().toArray(),
                    0);
            assertTrue(series.values().stream().allMatch(Double::isFinite));
        }
        return 1;
    }

    private static int readSpectra(Path file) throws InputException {
        SpectraFiles.Timed series = new SpectraFiles(Lab.FILES, UnitSystem.DEFAULT).series(Lab.entry(file));
        assertEquals(series.times().size(), series.spectra().signals().size());
        return 1;
    }

    @Test
    void noPartOfAFileThatStatesItsLengthPassesForTheWhole() throws Exception {
        for (byte[] whole : List.of(
                SpcTest.series(), SpcTest.listed(), JcampTest.SERIES.strip().getBytes(StandardCharsets.UTF_8))) {
            for (int length = 1; length < whole.length; length++) {
                Path file = new Lab(folder).write("part", Arrays.copyOf(whole, length));
                assertThrows(InputException.class, () -> Lab.FILES.inspect(file, Map.of()), length + " bytes");
            }
        }
    }
}
