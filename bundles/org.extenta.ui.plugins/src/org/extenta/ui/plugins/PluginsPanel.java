package org.extenta.ui.plugins;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.extenta.model.InputException;
import org.extenta.plugins.InstalledPlugin;
import org.extenta.plugins.Plugins;
import org.extenta.ui.kit.Tone;
import org.extenta.ui.kit.Widgets;

/** The table of plug-ins with its buttons. */
final class PluginsPanel {
    private static final String NEXT_START = " This takes effect when Extenta next starts.";

    private interface Change {
        /** Returns what was done, as a sentence. */
        String make() throws InputException, IOException;
    }

    private final Plugins plugins;
    private final Table table;
    private final Button toggle;
    private final Button remove;
    private final Label message;
    private List<InstalledPlugin> shown = List.of();

    PluginsPanel(Composite parent, Plugins plugins) {
        this.plugins = plugins;
        Composite panel = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(10, 10).applyTo(panel);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(panel);
        line(panel, 1).setText("A plug-in runs with your rights. Install only from sources that you trust.");

        table = new Table(panel, SWT.BORDER | SWT.FULL_SELECTION);
        table.setHeaderVisible(true);
        GridDataFactory.fillDefaults().grab(true, true).hint(620, 220).applyTo(table);
        column("Plug-in", 320);
        column("Version", 120);
        column("State", 170);

        Composite buttons = new Composite(panel, SWT.NONE);
        GridLayoutFactory.fillDefaults().applyTo(buttons);
        GridDataFactory.fillDefaults().applyTo(buttons);
        button(buttons, "Install a &file…", this::installFile);
        button(buttons, "Install from a &site…", this::installFromSite);
        toggle = button(buttons, "&Disable", () -> selected().ifPresent(this::toggle));
        remove = button(buttons, "&Remove…", () -> selected().ifPresent(this::remove));
        message = line(panel, 3);
        table.addListener(SWT.Selection, event -> showSelection());
    }

    void refresh() {
        int index = table.getSelectionIndex();
        try {
            shown = plugins.list();
        } catch (IOException e) {
            say(plugins.folder() + " cannot be read.", Tone.ERROR);
            return;
        }
        table.removeAll();
        for (InstalledPlugin plugin : shown) {
            new TableItem(table, SWT.NONE).setText(new String[] {title(plugin), plugin.version(), state(plugin)});
        }
        table.select(Math.min(Math.max(index, 0), shown.size() - 1));
        showSelection();
    }

    private void showSelection() {
        Optional<InstalledPlugin> plugin = selected();
        toggle.setEnabled(plugin.isPresent());
        remove.setEnabled(plugin.isPresent());
        toggle.setText(plugin.filter(PluginsPanel::isDisabled).isPresent() ? "&Enable" : "&Disable");
        if (plugin.isEmpty()) {
            say("No plug-in is installed. Plug-ins add rate laws, file formats, solvers and pages.", Tone.MUTED);
        } else if (plugin.get().problem().isEmpty()) {
            say(plugin.get().file().toString(), Tone.MUTED);
        } else {
            say(plugin.get().name() + " is skipped: " + plugin.get().problem() + ".", Tone.ERROR);
        }
    }

    private void installFile() {
        FileDialog dialog = new FileDialog(table.getShell(), SWT.OPEN);
        dialog.setText("Install a plug-in");
        dialog.setFilterExtensions(new String[] {"*.jar;*.zip"});
        dialog.setFilterNames(new String[] {"Plug-ins and zipped update sites"});
        String file = dialog.open();
        if (file != null) {
            install(file);
        }
    }

    private void installFromSite() {
        InputDialog dialog = new InputDialog(
                table.getShell(),
                "Install from an update site",
                "The address or folder of a p2 update site. All its plug-ins for Extenta are installed.",
                "",
                text -> text.isBlank() ? "" : null);
        if (dialog.open() == Window.OK) {
            install(dialog.getValue().strip());
        }
    }

    private void install(String source) {
        apply(() -> Installing.run(table.getShell(), plugins, source).stream()
                .map(PluginsPanel::title)
                .collect(Collectors.joining(", ", "Installed ", ".")));
    }

    private void toggle(InstalledPlugin plugin) {
        apply(() -> {
            plugins.setEnabled(plugin.name(), isDisabled(plugin));
            return (isDisabled(plugin) ? "Enabled " : "Disabled ") + title(plugin) + ".";
        });
    }

    private void remove(InstalledPlugin plugin) {
        String question = Widgets.literal("Remove " + title(plugin) + "? Studies that use it will no longer run.");
        if (MessageDialog.openConfirm(table.getShell(), "Remove a plug-in", question)) {
            apply(() -> {
                plugins.remove(plugin.name());
                return "Removed " + title(plugin) + ".";
            });
        }
    }

    private void apply(Change change) {
        try {
            String done = change.make();
            refresh();
            say(done + NEXT_START, Tone.TEXT);
        } catch (InputException | IOException e) {
            say("Nothing was changed. " + e.getMessage(), Tone.ERROR);
        } catch (CancellationException e) {
            say("Cancelled. Nothing was changed.", Tone.TEXT);
        }
    }

    private Optional<InstalledPlugin> selected() {
        int index = table.getSelectionIndex();
        return index < 0 ? Optional.empty() : Optional.of(shown.get(index));
    }

    private void say(String text, Tone tone) {
        message.setText(Widgets.literal(text));
        message.setForeground(tone.color());
    }

    private void column(String title, int width) {
        TableColumn column = new TableColumn(table, SWT.LEFT);
        column.setText(title);
        column.setWidth(width);
    }

    private static Button button(Composite parent, String text, Runnable action) {
        Button button = Widgets.button(parent, text, action);
        GridDataFactory.fillDefaults().applyTo(button);
        return button;
    }

    private static Label line(Composite parent, int lines) {
        Label label = new Label(parent, SWT.WRAP);
        int height = lines * label.computeSize(SWT.DEFAULT, SWT.DEFAULT).y;
        GridDataFactory.fillDefaults().span(2, 1).hint(620, height).applyTo(label);
        return label;
    }

    private static boolean isDisabled(InstalledPlugin plugin) {
        return plugin.state() == InstalledPlugin.State.DISABLED;
    }

    private static String title(InstalledPlugin plugin) {
        return plugin.label().isEmpty() ? plugin.name() : plugin.label();
    }

    private static String state(InstalledPlugin plugin) {
        return switch (plugin.state()) {
            case ACTIVE -> "Active";
            case WAITING -> "Active after a restart";
            case DISABLED -> "Disabled";
            case SKIPPED -> "Skipped";
        };
    }
}
