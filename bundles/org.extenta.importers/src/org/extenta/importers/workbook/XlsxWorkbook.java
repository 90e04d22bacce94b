package org.extenta.importers.workbook;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.extenta.importers.grid.Cell;
import org.extenta.importers.grid.Grid;
import org.extenta.importers.grid.Notes;
import org.extenta.model.InputException;
import org.extenta.model.table.Table;
import org.jspecify.annotations.Nullable;

/** An xlsx workbook, through fastexcel. */
final class XlsxWorkbook implements Workbook {
    private final List<Sheet> sheets;
    private final boolean from1904;

    private XlsxWorkbook(ReadableWorkbook book) {
        this.sheets = book.getSheets().toList();
        this.from1904 = book.isDate1904();
    }

    static List<Table> read(Path file, Map<String, String> options, boolean styled) throws InputException, IOException {
        try (ReadableWorkbook book = new ReadableWorkbook(file.toFile(), new ReadingOptions(styled, false))) {
            return new XlsxWorkbook(book).tables(file, options);
        }
    }

    @Override
    public List<String> names() {
        return sheets.stream().map(Sheet::getName).toList();
    }

    @Override
    public Grid grid(int sheet, Notes notes) throws InputException, IOException {
        SheetGrid grid = new SheetGrid(notes, from1904);
        try (Stream<Row> rows = sheets.get(sheet).openStream()) {
            for (Iterator<Row> each = rows.iterator(); each.hasNext(); ) {
                Row row = each.next();
                List<Cell> cells = new ArrayList<>();
                for (org.dhatim.fastexcel.reader.Cell cell : row) {
                    cells.add(cell(cell, grid));
                }
                grid.add(row.getRowNum(), row.isHidden(), cells);
            }
        }
        return grid;
    }

    private static Cell cell(org.dhatim.fastexcel.reader.@Nullable Cell cell, SheetGrid grid) {
        if (cell == null) {
            return Cell.EMPTY;
        }
        Object value = cell.getValue();
        if (value instanceof Number number) {
            Integer id = cell.getDataFormatId();
            String format = cell.getDataFormatString();
            return grid.number(number.doubleValue(), id == null ? 0 : id, format == null ? "" : format);
        }
        String raw = cell.getRawValue();
        if (value == null && (raw == null || raw.isEmpty())) {
            return cell.getFormula() == null ? Cell.EMPTY : SheetGrid.uncalculated();
        }
        return Cell.of(value == null ? raw : value.toString());
    }
}
