package org.extenta.ui.internal.study;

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
import org.extenta.study.edit.StudyMerge;
import org.extenta.ui.kit.SideBySide;
import org.extenta.ui.kit.Tables;
import org.extenta.ui.kit.Tone;
import org.extenta.ui.kit.Widgets;
import org.extenta.workspace.Choice;
import org.jspecify.annotations.Nullable;

/** Shows where the user's edits and the file clash, with both versions, and asks which to keep. */
final class ConflictDialog extends Dialog {
    private final StudyMerge merge;
    private Optional<Choice> choice = Optional.empty();

    private ConflictDialog(Shell parent, StudyMerge merge) {
        super(parent);
        this.merge = merge;
    }

    static Optional<Choice> ask(Shell parent, StudyMerge merge) {
        ConflictDialog dialog = new ConflictDialog(parent, merge);
        dialog.open();
        return dialog.choice;
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Control createDialogArea(@Nullable Composite parent) {
        getShell().setText("Choose Between Two Versions");
        Composite area = (Composite) super.createDialogArea(parent);
        Widgets.paragraph(
                area,
                "You and someone else changed the same values. All other edits of both are kept, whichever you choose. Keep Both saves your version as a copy beside the study.",
                Tone.TEXT);
        Table clashes = Tables.create(area, "Clashes", SWT.BORDER, "Where", "Yours", "In the file");
        GridDataFactory.fillDefaults().grab(true, false).hint(880, 100).applyTo(clashes.getParent());
        merge.clashes()
                .forEach(clash -> new TableItem(clashes, SWT.NONE)
                        .setText(new String[] {clash.where(), clash.mineShown(), clash.theirsShown()}));
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .hint(880, 300)
                .applyTo(
                        SideBySide.create(area, "With yours", merge.withMine(), "With the file's", merge.withTheirs()));
        return area;
    }

    @Override
    protected void createButtonsForButtonBar(@Nullable Composite parent) {
        createButton(parent, IDialogConstants.CANCEL_ID, "Decide Later", false);
        createButton(parent, IDialogConstants.CLIENT_ID + Choice.MINE.ordinal(), "Keep &Mine", false);
        createButton(parent, IDialogConstants.CLIENT_ID + Choice.THEIRS.ordinal(), "Take the &File's", false);
        createButton(parent, IDialogConstants.CLIENT_ID + Choice.BOTH.ordinal(), "Keep &Both", true);
    }

    @Override
    protected void buttonPressed(int id) {
        if (id >= IDialogConstants.CLIENT_ID) {
            choice = Optional.of(Choice.values()[id - IDialogConstants.CLIENT_ID]);
        }
        close();
    }
}
