package org.extenta.ui.sharing;

import java.util.Locale;
import java.util.Optional;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.extenta.sharing.Conflict;
import org.extenta.ui.kit.SideBySide;
import org.extenta.ui.kit.Tables;
import org.extenta.ui.kit.Tone;
import org.extenta.ui.kit.Widgets;
import org.extenta.workspace.Choice;
import org.jspecify.annotations.Nullable;

/** Shows a file that the user and a colleague have both changed, and asks which side to keep. */
final class SyncConflictDialog extends Dialog {
    private static final int WIDTH = 880;

    private final Conflict conflict;

    SyncConflictDialog(Shell parent, Conflict conflict) {
        super(parent);
        this.conflict = conflict;
        setShellStyle(getShellStyle() | SWT.RESIZE);
    }

    Optional<Choice> ask() {
        int button = open() - IDialogConstants.CLIENT_ID;
        return button < 0 ? Optional.empty() : Optional.of(Choice.values()[button]);
    }

    @Override
    protected Control createDialogArea(@Nullable Composite parent) {
        getShell().setText("Conflict in " + conflict.file());
        Composite area = (Composite) super.createDialogArea(parent);
        GridDataFactory wide = GridDataFactory.fillDefaults().grab(true, false).hint(WIDTH, SWT.DEFAULT);
        wide.applyTo(Widgets.paragraph(
                area,
                "You and a colleague have both changed " + conflict.file()
                        + ". Whichever you choose, both versions stay in the history. Keep Both takes theirs, and saves yours as a copy beside it.",
                Tone.TEXT));
        Table points = Tables.create(area, "Conflicts", SWT.BORDER, "Where", "Yours", "Theirs");
        for (Conflict.Point point : conflict.points()) {
            new TableItem(points, SWT.NONE).setText(new String[] {point.where(), point.mine(), point.theirs()});
        }
        wide.hint(WIDTH, 100).applyTo(points.getParent());
        Composite sides = SideBySide.create(
                area, "With yours", preview(conflict.mine()), "With theirs", preview(conflict.theirs()));
        wide.grab(true, true).hint(WIDTH, 300).applyTo(sides);
        return area;
    }

    private static String preview(Conflict.Side side) {
        return side.id().isEmpty() ? "(removed)" : side.text().isEmpty() ? "(no text to show)" : side.text();
    }

    @Override
    protected void createButtonsForButtonBar(@Nullable Composite parent) {
        createButton(parent, IDialogConstants.CANCEL_ID, "Decide Later", false);
        for (Choice choice : Choice.values()) {
            String word = choice.name().charAt(0) + choice.name().substring(1).toLowerCase(Locale.ROOT);
            createButton(parent, IDialogConstants.CLIENT_ID + choice.ordinal(), "Keep &" + word, choice == Choice.BOTH);
        }
    }

    @Override
    protected void buttonPressed(int id) {
        setReturnCode(id);
        close();
    }
}
