package org.extenta.ui.sharing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.extenta.model.InputException;
import org.extenta.ui.kit.Sentences;
import org.extenta.ui.kit.Tone;
import org.extenta.ui.kit.Widgets;
import org.jspecify.annotations.Nullable;

/** An explanation and a few text fields. It stays open, and says why, until what was typed is acceptable. */
final class FormDialog<T> extends Dialog {
    private static final int WIDTH = 560;

    enum Kind {
        TEXT,
        FOLDER,
        SECRET
    }

    /** @param hint shown while the field is empty */
    record Field(String label, Kind kind, String value, String hint) {}

    /** Makes the answer from the texts of the fields, in their order. */
    interface Reader<T> {
        T read(List<String> texts) throws InputException;
    }

    private final String title;
    private final String explanation;
    private final String verb;
    private final List<Field> fields;
    private final Reader<T> reader;
    private final List<Text> inputs = new ArrayList<>();
    private Consumer<String> complaint = message -> {};
    private Optional<T> answer = Optional.empty();

    FormDialog(Shell parent, String title, String explanation, String verb, Reader<T> reader, Field... fields) {
        super(parent);
        this.title = title;
        this.explanation = explanation;
        this.verb = verb;
        this.reader = reader;
        this.fields = List.of(fields);
    }

    /** Empty if the user cancels. */
    Optional<T> ask() {
        open();
        return answer;
    }

    @Override
    protected Control createDialogArea(@Nullable Composite parent) {
        getShell().setText(title);
        Composite area = (Composite) super.createDialogArea(parent);
        GridDataFactory wide = GridDataFactory.fillDefaults().grab(true, false).hint(WIDTH, SWT.DEFAULT);
        wide.applyTo(Widgets.paragraph(area, explanation, Tone.TEXT));
        Composite grid = Widgets.grid(area, 3);
        fields.forEach(field -> inputs.add(row(grid, field)));
        Label fault = Widgets.paragraph(area, "", Tone.ERROR);
        wide.applyTo(fault);
        complaint = message -> {
            fault.setText(Widgets.literal(message));
            getShell().pack(true);
        };
        inputs.stream().filter(input -> input.getText().isEmpty()).findFirst().ifPresent(Text::setFocus);
        return area;
    }

    private Text row(Composite grid, Field field) {
        Widgets.label(grid, field.label(), Tone.TEXT);
        Text input = Widgets.name(
                new Text(grid, SWT.BORDER | (field.kind() == Kind.SECRET ? SWT.PASSWORD : SWT.NONE)), field.label());
        input.setText(field.value());
        input.setMessage(field.hint());
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(200, SWT.DEFAULT)
                .span(field.kind() == Kind.FOLDER ? 1 : 2, 1)
                .applyTo(input);
        if (field.kind() == Kind.FOLDER) {
            Widgets.button(
                    grid,
                    "Folder…",
                    () -> Optional.ofNullable(new DirectoryDialog(getShell()).open())
                            .ifPresent(input::setText));
        }
        return input;
    }

    @Override
    protected void createButtonsForButtonBar(@Nullable Composite parent) {
        createButton(parent, IDialogConstants.OK_ID, verb, true);
        createButton(parent, IDialogConstants.CANCEL_ID, "Cancel", false);
    }

    @Override
    protected void okPressed() {
        try {
            answer = Optional.ofNullable(
                    reader.read(inputs.stream().map(input -> input.getText()).toList()));
            super.okPressed();
        } catch (InputException e) {
            complaint.accept(Sentences.of(e));
        }
    }
}
