package org.extenta.ui.internal.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.extenta.model.result.PluginInfo;
import org.extenta.ui.internal.Preferences;
import org.extenta.ui.internal.Themes;
import org.extenta.ui.kit.Tone;
import org.extenta.ui.kit.Widgets;
import org.jspecify.annotations.Nullable;

/** The theme, and the solvers for studies that name none. */
final class PreferencesDialog extends Dialog {
    private static final Map<String, String> KIND_LABELS =
            Map.of("ode", "&Integration", "least-squares", "&Fitting", "quadratic", "&Reconciliation");

    private final Preferences preferences;
    private final List<PluginInfo> plugins;
    private final Themes.Choice theme;
    private final Consumer<Themes.Choice> setTheme;
    private final List<Runnable> onOk = new ArrayList<>();

    PreferencesDialog(
            Shell parent,
            Preferences preferences,
            List<PluginInfo> plugins,
            Themes.Choice theme,
            Consumer<Themes.Choice> setTheme) {
        super(parent);
        this.preferences = preferences;
        this.plugins = plugins;
        this.theme = theme;
        this.setTheme = setTheme;
    }

    @Override
    protected Control createDialogArea(@Nullable Composite parent) {
        getShell().setText("Preferences");
        Composite area = (Composite) super.createDialogArea(parent);
        Composite form = Widgets.grid(area, 2);
        GridDataFactory wide = GridDataFactory.fillDefaults().span(2, 1);
        wide.applyTo(Widgets.heading(form, "Appearance"));
        Combo themes = choice(form, "&Theme", List.of("As the system", "Light", "Dark"), theme.ordinal());
        onOk.add(() -> setTheme.accept(Themes.Choice.values()[themes.getSelectionIndex()]));
        wide.copy().indent(0, 12).applyTo(Widgets.heading(form, "Solvers"));
        Preferences.SOLVER_KINDS.forEach(kind -> solver(form, kind));
        wide.copy()
                .hint(440, SWT.DEFAULT)
                .applyTo(Widgets.paragraph(
                        form,
                        "These serve studies that name no solver, in this window only. To give colleagues and the command line the same solver, choose it in the study: Model page, Settings.",
                        Tone.MUTED));
        return area;
    }

    private void solver(Composite form, String kind) {
        List<String> ids = new ArrayList<>(List.of(""));
        List<String> labels = new ArrayList<>(List.of("Default"));
        plugins.stream().filter(plugin -> plugin.kind().equals(kind)).forEach(plugin -> {
            ids.add(plugin.id());
            labels.add(plugin.label());
        });
        Combo combo = choice(
                form, KIND_LABELS.getOrDefault(kind, kind), labels, Math.max(0, ids.indexOf(preferences.solver(kind))));
        onOk.add(() -> preferences.setSolver(kind, ids.get(combo.getSelectionIndex())));
    }

    private static Combo choice(Composite form, String label, List<String> items, int chosen) {
        new Label(form, SWT.NONE).setText(label);
        Combo combo = new Combo(form, SWT.READ_ONLY);
        items.forEach(combo::add);
        combo.select(chosen);
        Widgets.name(combo, label.replace("&", ""));
        GridDataFactory.fillDefaults().grab(true, false).applyTo(combo);
        return combo;
    }

    @Override
    protected void okPressed() {
        onOk.forEach(Runnable::run);
        super.okPressed();
    }
}
