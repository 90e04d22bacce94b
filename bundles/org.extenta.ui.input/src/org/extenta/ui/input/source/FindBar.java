package org.extenta.ui.input.source;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.extenta.ui.kit.Icons;
import org.extenta.ui.kit.Tone;
import org.extenta.ui.kit.Widgets;

/** A field under the editor that finds text as it is typed. */
final class FindBar {
    private final StyledText editor;
    private final Composite bar;
    private final Text field;

    FindBar(Composite parent, StyledText editor) {
        this.editor = editor;
        bar = Widgets.card(parent, 3);
        ((GridData) bar.getLayoutData()).horizontalSpan = 2;
        field = Widgets.name(new Text(bar, SWT.BORDER), "Find");
        field.setMessage("Find");
        GridDataFactory.swtDefaults().hint(260, SWT.DEFAULT).applyTo(field);
        Widgets.paragraph(bar, "Enter finds the next, Esc closes.", Tone.MUTED);
        Widgets.iconButton(bar, Icons.REMOVE, "Close", () -> show(false));
        field.addListener(SWT.Modify, event -> findFrom(editor.getSelection().x));
        field.addListener(SWT.DefaultSelection, event -> findFrom(editor.getSelection().y));
        field.addListener(SWT.Traverse, event -> {
            if (event.detail == SWT.TRAVERSE_ESCAPE) {
                show(false);
            }
        });
        Widgets.show(bar, false);
    }

    void open() {
        show(true);
        field.selectAll();
    }

    private void show(boolean visible) {
        Widgets.show(bar, visible);
        bar.getParent().layout();
        (visible ? field : editor).setFocus();
    }

    private void findFrom(int offset) {
        Matcher match = Pattern.compile(field.getText(), Pattern.LITERAL | Pattern.CASE_INSENSITIVE)
                .matcher(editor.getText());
        boolean found = match.find(offset) || match.find(0);
        field.setBackground((found ? Tone.FIELD : Tone.ERROR_FILL).color());
        if (found) {
            editor.setSelection(match.start(), match.end());
        }
    }
}
