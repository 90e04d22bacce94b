package org.extenta.ui.results;

import java.util.Arrays;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.extenta.report.document.Block;
import org.extenta.report.document.Text;
import org.extenta.report.files.Csv;
import org.extenta.ui.charts.Exports;
import org.extenta.ui.kit.Tone;
import org.extenta.ui.kit.Widgets;

/** A chapter's table as a control. */
final class BlockTable {
    private static final int PADDING = 24;
    private static final int NARROWEST = 140;

    private BlockTable() {}

    /** A table that scrolls where it has too little room. Ctrl+C or its menu copies it. */
    static Table create(Composite parent, Block.Table content, int style) {
        Table table = new Table(parent, style | SWT.FULL_SELECTION);
        table.setSize(2 * NARROWEST, NARROWEST);
        table.setHeaderVisible(true);
        table.setBackground(Tone.PAGE.color());

        String[] indents = new String[content.header().size()];
        for (int i = 0; i < indents.length; i++) {
            // Words would otherwise touch the numbers to their left.
            indents[i] = i > 0 && content.isNumeric(i - 1) && !content.isNumeric(i) ? "   " : "";
            new TableColumn(table, content.isNumeric(i) ? SWT.RIGHT : SWT.LEFT)
                    .setText(indents[i] + Widgets.literal(content.header().get(i)));
        }
        for (List<Text> row : content.rows()) {
            TableItem item = new TableItem(table, SWT.NONE);
            for (int i = 0; i < row.size(); i++) {
                item.setText(i, indents[i] + row.get(i).plain().replace("\n", "; "));
                style(item, i, row.get(i));
            }
        }
        setWidths(table);
        if (content.rows().stream().flatMap(List::stream).anyMatch(Text.Share.class::isInstance)) {
            drawShares(table, content);
        }
        offerCopying(table, content);
        return table;
    }

    /** Makes one column take the width that the others leave. */
    static void stretch(Table table, int column) {
        int others = Arrays.stream(table.getColumns())
                        .mapToInt(TableColumn::getWidth)
                        .sum()
                - table.getColumn(column).getWidth();
        table.addListener(SWT.Resize, event -> {
            table.getColumn(column).setWidth(Math.max(NARROWEST, table.getClientArea().width - others - 4));
        });
    }

    private static void drawShares(Table table, Block.Table content) {
        table.addListener(SWT.PaintItem, event -> {
            if (content.rows().get(table.indexOf((TableItem) event.item)).get(event.index)
                    instanceof Text.Share share) {
                paintShare(event, share.fraction());
            }
        });
    }

    private static void style(TableItem item, int column, Text cell) {
        switch (cell instanceof Text.Joined joined && !joined.parts().isEmpty()
                ? joined.parts().getFirst()
                : cell) {
            case Text.Strong strong -> item.setFont(column, Widgets.font(SWT.BOLD, 0));
            case Text.Badge badge -> item.setForeground(column, Looks.ink(badge.tone()));
            case Text.Swatch swatch ->
                item.setForeground(column, Looks.color(swatch.colour().rgb(Tone.isDark())));
            case Text.Correlation correlation -> item.setBackground(column, Looks.tint(correlation));
            default -> {}
        }
    }

    private static void paintShare(Event event, double fraction) {
        Rectangle cell = ((TableItem) event.item).getBounds(event.index);
        int width = ((Table) event.widget).getColumn(event.index).getWidth() - 10;
        event.gc.setBackground(Tone.ACCENT.color());
        event.gc.fillRectangle(cell.x + 3, event.y + event.height - 3, (int) Math.round(width * fraction), 3);
    }

    private static void setWidths(Table table) {
        GC gc = new GC(table);
        for (int i = 0; i < table.getColumnCount(); i++) {
            gc.setFont(Widgets.font(SWT.BOLD, 0));
            int width = gc.stringExtent(table.getColumn(i).getText()).x;
            for (TableItem item : table.getItems()) {
                gc.setFont(item.getFont(i));
                width = Math.max(width, gc.stringExtent(item.getText(i)).x);
            }
            table.getColumn(i).setWidth(width + PADDING);
        }
        gc.dispose();
    }

    private static void offerCopying(Table table, Block.Table content) {
        Runnable copy = () -> Exports.copy(table, Csv.tabbed(content));
        Menu menu = new Menu(table);
        MenuItem item = new MenuItem(menu, SWT.PUSH);
        item.setText("&Copy table");
        item.addListener(SWT.Selection, event -> copy.run());
        table.setMenu(menu);
        table.addListener(SWT.KeyDown, event -> {
            if (event.stateMask == SWT.MOD1 && event.keyCode == 'c') {
                copy.run();
            }
        });
    }
}
