package org.extenta.ui.tests;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** A small study whose answer is known: A -> B -> C in a batch, from its closed form. */
final class Fixtures {
    static final double K1 = 0.1;
    static final double K2 = 0.04;

    static final String STUDY = """
            # Two steps in a flask
            species: [A, B, C]

            reactions:
              R1:
                equation: A -> B   # the fast one
                rate: k1*c(A)
              R2:
                equation: B -> C
                rate: k2*c(B)

            experiments:
              run1:
                liquid:
                  initial: {A: 1 mol/L}
                data:
                  - file: run1.csv
            """;

    private Fixtures() {}

    /** Rows of the time in min and the three concentrations in mol/L times a scale, with seeded noise. */
    static String rows(String delimiter, double scale) {
        Random noise = new Random(5);
        StringBuilder rows = new StringBuilder();
        for (int t = 0; t <= 60; t += 3) {
            double a = Math.exp(-K1 * t);
            double b = K1 / (K1 - K2) * (Math.exp(-K2 * t) - a);
            rows.append(t);
            for (double c : new double[] {a, b, 1 - a - b}) {
                rows.append(delimiter)
                        .append(String.format(Locale.ROOT, "%.4f", scale * (c + 0.003 * noise.nextGaussian())));
            }
            rows.append('\n');
        }
        return rows.toString();
    }

    static Path write(Path folder, String study) throws IOException {
        Files.writeString(folder.resolve("run1.csv"), "t,A,B,C\n" + rows(",", 1));
        return Files.writeString(folder.resolve("flask.yaml"), study);
    }

    /** A workbook with a sheet for each name and its comma-separated text. */
    static Path workbook(Path file, List<Map.Entry<String, String>> sheets) throws IOException {
        String office = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
        String relationships = "<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>";
        String main = " xmlns='http://schemas.openxmlformats.org/spreadsheetml/2006/main'";
        Map<String, String> parts = new LinkedHashMap<>();
        parts.put(
                "[Content_Types].xml",
                "<Types xmlns='http://schemas.openxmlformats.org/package/2006/content-types'><Override PartName='/xl/workbook.xml' "
                        + "ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml'/></Types>");
        parts.put(
                "_rels/.rels",
                relationships + "<Relationship Id='w' Type='" + office
                        + "/officeDocument' Target='xl/workbook.xml'/></Relationships>");
        StringBuilder listed = new StringBuilder();
        StringBuilder related = new StringBuilder();
        for (int i = 1; i <= sheets.size(); i++) {
            listed.append("<sheet name='%s' sheetId='%d' r:id='s%d'/>"
                    .formatted(sheets.get(i - 1).getKey(), i, i));
            related.append("<Relationship Id='s%d' Type='%s/worksheet' Target='worksheets/sheet%d.xml'/>"
                    .formatted(i, office, i));
            parts.put(
                    "xl/worksheets/sheet" + i + ".xml",
                    "<worksheet" + main + "><sheetData>"
                            + cells(sheets.get(i - 1).getValue()) + "</sheetData></worksheet>");
        }
        parts.put(
                "xl/workbook.xml",
                "<workbook" + main + " xmlns:r='" + office + "'><sheets>" + listed + "</sheets></workbook>");
        parts.put("xl/_rels/workbook.xml.rels", relationships + related + "</Relationships>");
        try (var zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return file;
    }

    private static String cells(String table) {
        StringBuilder xml = new StringBuilder();
        int row = 0;
        for (String line : table.lines().toList()) {
            xml.append("<row r='" + ++row + "'>");
            char column = 'A';
            for (String cell : line.split(",")) {
                xml.append("<c r='" + column++ + row
                        + (cell.matches("-?[\\d.]+")
                                ? "'><v>" + cell + "</v></c>"
                                : "' t='inlineStr'><is><t>" + cell + "</t></is></c>"));
            }
            xml.append("</row>");
        }
        return xml.toString();
    }
}
