package org.extenta.report.files;

import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.extenta.model.result.Trajectory;
import org.extenta.report.document.Block;
import org.extenta.report.document.Digits;
import org.extenta.report.document.Text;
import org.extenta.report.document.Typeset;

/** Tables as text. A user's words never become a spreadsheet's formula. */
public final class Csv {
    private Csv() {}

    /** Columns of numbers under their headers. A short column ends in empty cells. */
    public static String write(List<Trajectory.Trace> columns, char separator) {
        int rows = 0;
        StringJoiner header = new StringJoiner(String.valueOf(separator), "", "\n");
        for (Trajectory.Trace column : columns) {
            header.add(cell(column.unit().isEmpty() ? column.name() : column.name() + " [" + column.unit() + "]"));
            rows = Math.max(rows, column.values().size());
        }
        StringBuilder out = new StringBuilder(header.toString());
        for (int row = 0; row < rows; row++) {
            for (Trajectory.Trace column : columns) {
                if (row < column.values().size()) {
                    Digits.appendExact(out, column.values().get(row));
                }
                out.append(separator);
            }
            out.setCharAt(out.length() - 1, '\n');
        }
        return out.toString();
    }

    /** Words as one cell, with an apostrophe before anything that a spreadsheet would compute. */
    public static String cell(String words) {
        String start = words.stripLeading();
        String text = !start.isEmpty() && "=+-@".indexOf(start.charAt(0)) >= 0 ? "'" + words : words;
        for (int i = 0; i < text.length(); i++) {
            if (",;\"\t\r\n".indexOf(text.charAt(i)) >= 0) {
                return '"' + text.replace("\"", "\"\"") + '"';
            }
        }
        return text;
    }

    /** A chapter's table with tabs between its cells, and numbers as spreadsheets read them. */
    public static String tabbed(Block.Table table) {
        StringBuilder out = new StringBuilder();
        out.append(table.header().stream().map(Csv::cell).collect(Collectors.joining("\t", "", "\n")));
        for (List<Text> row : table.rows()) {
            out.append(row.stream()
                    .map(text -> Typeset.untypeset(text.plain()).orElse(cell(text.plain())))
                    .collect(Collectors.joining("\t", "", "\n")));
        }
        return out.toString();
    }
}
