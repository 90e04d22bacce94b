package org.extenta.ui.sharing;

import java.util.List;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.extenta.sharing.Comparison;
import org.extenta.sharing.Difference;
import org.extenta.ui.kit.Tables;
import org.extenta.ui.kit.Tone;
import org.extenta.ui.kit.Widgets;
import org.jspecify.annotations.Nullable;

/** Two versions of a study and of its results, side by side. */
final class ComparisonDialog extends Dialog {
    private final String study;
    private final String before;
    private final String after;
    private final Comparison comparison;

    ComparisonDialog(Shell parent, String study, String before, String after, Comparison comparison) {
        super(parent);
        this.study = study;
        this.before = before;
        this.after = after;
        this.comparison = comparison;
        setShellStyle(getShellStyle() | SWT.RESIZE | SWT.MAX);
    }

    @Override
    protected Control createDialogArea(@Nullable Composite parent) {
        getShell().setText("Compare Versions of " + study);
        Composite area = (Composite) super.createDialogArea(parent);
        if (comparison.inputs().isEmpty()) {
            Widgets.label(area, "The study and its data are the same in both versions.", Tone.TEXT);
        } else {
            table(area, "Study and data", comparison.inputs(), 130);
        }
        table(area, "Results", comparison.results(), 290);
        return area;
    }

    private void table(Composite area, String title, List<Difference> rows, int height) {
        Table table = Tables.create(area, title, SWT.BORDER, title, before, after, "Change");
        Tables.weigh(table, 33, 27, 27, 13);
        GridDataFactory.fillDefaults().grab(true, true).hint(1040, height).applyTo(table.getParent());
        for (Difference row : rows) {
            new TableItem(table, SWT.NONE).setText(new String[] {row.what(), row.before(), row.after(), row.remark()});
        }
        HistoryPanel.showCutTextOnHover(table);
    }

    @Override
    protected void createButtonsForButtonBar(@Nullable Composite parent) {
        createButton(parent, IDialogConstants.OK_ID, "Close", true);
    }
}
