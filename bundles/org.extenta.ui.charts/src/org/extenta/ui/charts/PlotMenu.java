package org.extenta.ui.charts;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.extenta.model.plot.Layer;
import org.extenta.report.files.FolderNames;
import org.extenta.ui.kit.Widgets;

/** The menu of a chart. It is filled when it opens, so that it shows the present state. */
final class PlotMenu {
    private PlotMenu() {}

    static void attach(PlotView view, Control... controls) {
        Menu menu = new Menu(view);
        menu.addListener(SWT.Show, event -> fill(menu, view));
        view.setMenu(menu);
        for (Control control : controls) {
            control.setMenu(menu);
        }
    }

    private static void fill(Menu menu, PlotView view) {
        for (MenuItem old : menu.getItems()) {
            old.dispose();
        }
        boolean logX = view.plot().x().isLog();
        boolean logY = view.plot().y().isLog();
        item(menu, SWT.PUSH, "Show &all\tHome", view::showAll);
        item(menu, SWT.CHECK, "Logarithmic &x axis", () -> view.setLog(!logX, logY))
                .setSelection(logX);
        item(menu, SWT.CHECK, "Logarithmic &y axis", () -> view.setLog(logX, !logY))
                .setSelection(logY);
        List<String> names = view.plot().layers().stream()
                .map(Layer::name)
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
        if (!names.isEmpty()) {
            MenuItem cascade = new MenuItem(menu, SWT.CASCADE);
            cascade.setText("&Series");
            cascade.setMenu(new Menu(cascade));
            for (String name : names) {
                item(cascade.getMenu(), SWT.CHECK, Widgets.literal(name), () -> view.toggle(name))
                        .setSelection(!view.hidden().contains(name));
            }
        }
        new MenuItem(menu, SWT.SEPARATOR);
        item(menu, SWT.PUSH, "&Copy data", () -> Exports.copy(view, Exports.data(view)));
        item(menu, SWT.PUSH, "Export as &PNG…", () -> save(view, "png", () -> Exports.png(view)));
        item(
                menu,
                SWT.PUSH,
                "Export as S&VG…",
                () -> save(view, "svg", () -> Exports.svg(view).getBytes(StandardCharsets.UTF_8)));
    }

    private static MenuItem item(Menu menu, int style, String text, Runnable action) {
        MenuItem item = new MenuItem(menu, style);
        item.setText(text);
        item.addListener(SWT.Selection, event -> action.run());
        return item;
    }

    private static void save(PlotView view, String extension, Supplier<byte[]> content) {
        FileDialog dialog = new FileDialog(view.getShell(), SWT.SAVE);
        dialog.setFilterExtensions(new String[] {"*." + extension});
        dialog.setFileName(FolderNames.safe(
                        view.plot().title().isEmpty() ? "plot" : view.plot().title()) + "." + extension);
        dialog.setOverwrite(true);
        String chosen = dialog.open();
        if (chosen == null) {
            return;
        }
        try {
            Files.write(Path.of(chosen), content.get());
        } catch (IOException e) {
            MessageDialog.openError(
                    view.getShell(),
                    "Export",
                    "The picture could not be written to " + chosen + ". Choose another folder.");
        }
    }
}
