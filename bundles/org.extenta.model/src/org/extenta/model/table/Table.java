package org.extenta.model.table;

import java.util.List;
import org.extenta.model.Diagnostic;
import org.extenta.model.Numbers;

/**
 * A table as an importer understood it.
 *
 * @param name the sheet, or else the file's name
 * @param columns all of one length
 * @param headerLine the line or row number of the headers; 0 if they have none
 * @param lines for each row, its line or row number in the file
 * @param notes every guess that was made and every row that was skipped
 */
public record Table(String name, List<Column> columns, int headerLine, Numbers lines, List<Diagnostic> notes) {
    public Table {
        columns = List.copyOf(columns);
        notes = List.copyOf(notes);
    }

    /** A table whose headers stand on no line. */
    public Table(String name, List<Column> columns, Numbers lines, List<Diagnostic> notes) {
        this(name, columns, 0, lines, notes);
    }
}
