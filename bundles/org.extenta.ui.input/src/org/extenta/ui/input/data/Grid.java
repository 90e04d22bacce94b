package org.extenta.ui.input.data;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.extenta.ui.kit.Tone;
import org.extenta.ui.kit.Widgets;

/** A table of any length, whose cells are made only as they scroll into view. */
final class Grid {
    private static final int SAMPLED_ROWS = 30;

    private final Table table;
    private BiFunction<Integer, Integer, String> cell = (row, column) -> "";
    private BiPredicate<Integer, Integer> faint = (row, column) -> false;

    Grid(Composite parent, String name) {
        table = Widgets.name(new Table(parent, SWT.VIRTUAL | SWT.MULTI | SWT.FULL_SELECTION), name);
        table.setHeaderVisible(true);
        table.setHeaderForeground(Tone.MUTED.color());
        table.setScrollbarsMode(SWT.NONE);
        table.setBackground(Tone.PAGE.color());
        table.addListener(SWT.SetData, event -> {
            TableItem item = (TableItem) event.item;
            for (int column = 0; column < table.getColumnCount() - 1; column++) {
                item.setText(column, cell.apply(event.index, column));
                item.setForeground(column, (faint.test(event.index, column) ? Tone.FAINT : Tone.TEXT).color());
            }
        });
    }

    Table table() {
        return table;
    }

    void show(
            List<String> headers,
            int rows,
            BiFunction<Integer, Integer, String> cells,
            BiPredicate<Integer, Integer> faintCells) {
        table.setItemCount(0);
        cell = cells;
        faint = faintCells;
        Arrays.stream(table.getColumns()).forEach(TableColumn::dispose);
        GC gc = new GC(table);
        for (int i = 0; i < headers.size(); i++) {
            int index = i;
            TableColumn column = new TableColumn(table, SWT.RIGHT);
            column.setText(Widgets.literal(headers.get(i)));
            int widest = IntStream.range(0, Math.min(rows, SAMPLED_ROWS))
                    .map(row -> gc.textExtent(cells.apply(row, index)).x)
                    .max()
                    .orElse(0);
            column.setWidth(Math.clamp(Math.max(widest, gc.textExtent(headers.get(i)).x * 9 / 8) + 22, 56, 260));
        }
        gc.dispose();
        // GTK stretches the last column, which would part it from the others.
        new TableColumn(table, SWT.NONE).setWidth(16);
        table.setItemCount(rows);
    }

    /** Asks for the cells again. */
    void redraw() {
        table.clearAll();
    }
}
