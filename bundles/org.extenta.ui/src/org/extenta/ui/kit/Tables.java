package org.extenta.ui.kit;

import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;

/** Plain tables whose columns share the width. */
public final class Tables {
    private Tables() {}

    /** The table stands in a composite of its own: give layout data to its parent. */
    public static Table create(Composite parent, String name, int style, String... headers) {
        Composite area = new Composite(parent, SWT.NONE);
        TableColumnLayout layout = new TableColumnLayout();
        area.setLayout(layout);
        Table table = Widgets.name(new Table(area, SWT.FULL_SELECTION | style), name);
        table.setBackground(Tone.PAGE.color());
        table.setHeaderVisible(!headers[0].isEmpty());
        for (String header : headers) {
            TableColumn column = new TableColumn(table, SWT.NONE);
            column.setText(header);
            layout.setColumnData(column, new ColumnWeightData(1));
        }
        return table;
    }

    /** Sets the shares of the width, a weight per column. */
    public static void weigh(Table table, int... weights) {
        for (int i = 0; i < weights.length; i++) {
            ((TableColumnLayout) table.getParent().getLayout())
                    .setColumnData(table.getColumn(i), new ColumnWeightData(weights[i]));
        }
    }
}
