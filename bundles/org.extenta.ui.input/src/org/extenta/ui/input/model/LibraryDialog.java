package org.extenta.ui.input.model;

import java.util.LinkedHashMap;
import java.util.Map;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.extenta.spi.RateLawLibrary;
import org.extenta.study.edit.StudyText;
import org.extenta.study.edit.YamlPath;
import org.extenta.ui.input.form.Binding;
import org.extenta.ui.input.form.Section;
import org.extenta.ui.kit.Sentences;
import org.extenta.ui.kit.Tone;
import org.extenta.ui.kit.Widgets;
import org.jspecify.annotations.Nullable;

/** The options of one use of a rate-law library, each with the library's own help. */
final class LibraryDialog extends Dialog {
    private final RateLawLibrary library;
    private final Map<String, String> values = new LinkedHashMap<>();

    private LibraryDialog(Shell parent, RateLawLibrary library) {
        super(parent);
        this.library = library;
    }

    static void edit(Section section, YamlPath item, RateLawLibrary library) {
        LibraryDialog dialog = new LibraryDialog(section.area().getShell(), library);
        library.options()
                .keySet()
                .forEach(key -> dialog.values.put(
                        key, Binding.list(item.child(key)).read().apply(section.text())));
        Map<String, String> before = Map.copyOf(dialog.values);
        if (dialog.open() == Window.OK) {
            section.form().edit("Set library options", text -> {
                StudyText edited = text;
                for (Map.Entry<String, String> option : dialog.values.entrySet()) {
                    if (!option.getValue().equals(before.get(option.getKey()))) {
                        edited = Binding.list(item.child(option.getKey()))
                                .write()
                                .apply(edited, option.getValue());
                    }
                }
                return edited;
            });
        }
    }

    @Override
    protected Control createDialogArea(@Nullable Composite parent) {
        getShell().setText(library.label());
        Composite area = (Composite) super.createDialogArea(parent);
        Widgets.paragraph(
                area,
                values.isEmpty()
                        ? "This library has no options."
                        : "Put commas between several values. An empty field keeps the library's default.",
                Tone.TEXT);
        Composite grid = Widgets.grid(area, 2);
        ((GridData) grid.getLayoutData()).widthHint = 620;
        library.options().forEach((key, help) -> {
            Widgets.label(grid, key, Tone.TEXT);
            Text field = Widgets.name(new Text(grid, SWT.BORDER), key);
            field.setText(values.getOrDefault(key, ""));
            field.addListener(
                    SWT.Modify, event -> values.put(key, field.getText().strip()));
            GridDataFactory.fillDefaults().grab(true, false).applyTo(field);
            new Label(grid, SWT.NONE);
            Widgets.paragraph(grid, Sentences.capitalised(help), Tone.MUTED);
        });
        return area;
    }
}
