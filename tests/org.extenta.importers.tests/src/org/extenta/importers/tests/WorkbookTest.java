package org.extenta.importers.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.extenta.model.InputException;
import org.extenta.model.table.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The workbooks hold the same three sheets, written by XlsxWriter and xlwt. */
class WorkbookTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"runs.xlsx", "runs-1904.xlsx", "runs.xls"})
    void eachSheetWithNumbersIsATable(String name) throws Exception {
        Path file = new Lab(folder).write("misnamed.csv", Lab.workbook(name));
        List<Table> tables = Lab.FILES.inspect(file, Map.of());
        assertEquals(
                List.of("Elapsed", "Night"), tables.stream().map(Table::name).toList());
        assertEquals(
                List.of("time [s]: 0 90 90000", "A [µM]: 1.5 gap 0.125", "3: 0 0.25 1.234"), Lab.shown(tables.get(0)));
        assertEquals(
                "c(A) 10=2 40.5=1",
                Lab.shown(Lab.FILES.read(Lab.entry(file, "sheet", "night", "start", "2024-02-29 23:40"), Lab.STUDY)));
        Lab.assertRefused(7, "'sheet:' from 'Elapsed', 'Night'", () -> Lab.FILES.read(Lab.entry(file), Lab.STUDY));
        Lab.assertRefused(7, "no sheet 'Day'", () -> Lab.FILES.read(Lab.entry(file, "sheet", "Day"), Lab.STUDY));
    }

    @ParameterizedTest
    @ValueSource(strings = {"runs.xlsx", "runs.xls"})
    void aWorkbookThatIsCutShortIsRefused(String name) throws Exception {
        byte[] whole = Lab.workbook(name);
        for (int length = 256; length < whole.length; length += 256) {
            Path file = new Lab(folder).write(name, Arrays.copyOf(whole, length));
            Lab.assertRefused(0, "cut short", () -> Lab.FILES.inspect(file, Map.of()));
        }
    }

    @Test
    void aChangedByteNeverChangesANumber() throws Exception {
        byte[] whole = Lab.workbook("runs.xlsx");
        Lab lab = new Lab(folder);
        List<List<String>> expected = Lab.FILES.inspect(lab.write("runs.xlsx", whole), Map.of()).stream()
                .map(Lab::shown)
                .toList();
        Random random = new Random(2);
        for (int draw = 0; draw < 100; draw++) {
            byte[] changed = whole.clone();
            changed[random.nextInt(changed.length)] ^= (byte) (1 << random.nextInt(8));
            try {
                assertEquals(
                        expected,
                        Lab.FILES.inspect(lab.write("runs.xlsx", changed), Map.of()).stream()
                                .map(Lab::shown)
                                .toList());
            } catch (InputException refused) {
                assertFalse(refused.getMessage().contains("the importer"), refused.getMessage());
            }
        }
    }

    @Test
    void aWorkbookThatUnzipsPastTheLimitIsRefused() throws Exception {
        byte[] bytes = Lab.workbook("runs.xlsx");
        int directory = new String(bytes, StandardCharsets.ISO_8859_1).indexOf("PK\1\2");
        ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putInt(directory + 24, Integer.MAX_VALUE);
        Path file = new Lab(folder).write("runs.xlsx", bytes);
        Lab.assertRefused(0, "unzips to more than 1 GB", () -> Lab.FILES.inspect(file, Map.of()));
    }

    @Test
    void aFormulaWithNoResultIsNoGap() throws Exception {
        Path file = edited("<v>1.5</v>", "");
        Lab.assertRefused(
                4,
                "formula with no saved result",
                () -> Lab.FILES.read(Lab.entry(file, "sheet", "Elapsed"), Lab.STUDY));
    }

    @Test
    void hiddenRowsAreReadAndTold() throws Exception {
        Table table = Lab.FILES
                .inspect(edited("<row r=\"5\"", "<row hidden=\"1\" r=\"5\""), Map.of())
                .getFirst();
        assertEquals(3, table.lines().size());
        Lab.assertTold(table.notes(), 5, "hidden");
    }

    private Path edited(String old, String replacement) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipInputStream input = new ZipInputStream(new ByteArrayInputStream(Lab.workbook("runs.xlsx")));
                ZipOutputStream output = new ZipOutputStream(bytes)) {
            for (ZipEntry part = input.getNextEntry(); part != null; part = input.getNextEntry()) {
                output.putNextEntry(new ZipEntry(part.getName()));
                output.write(new String(input.readAllBytes(), StandardCharsets.UTF_8)
                        .replace(old, replacement)
                        .getBytes(StandardCharsets.UTF_8));
            }
        }
        return new Lab(folder).write("edited.xlsx", bytes.toByteArray());
    }
}
