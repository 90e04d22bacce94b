package org.extenta.ui.results;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.extenta.model.result.Result;
import org.extenta.report.Reports;
import org.extenta.ui.kit.Tone;
import org.extenta.ui.kit.Widgets;
import org.extenta.ui.page.PageContext;

/** Where the results go, and the buttons that write them. The folder is kept from one result to the next. */
final class ExportBar {
    private final Reports reports;
    private final PageContext context;
    private final String stem;
    private String folder;

    ExportBar(Reports reports, PageContext context) {
        this.reports = reports;
        this.context = context;
        String name = context.file().getFileName().toString();
        stem = name.lastIndexOf('.') > 0 ? name.substring(0, name.lastIndexOf('.')) : name;
        folder = stem + ".results";
    }

    void create(Composite parent, Result result) {
        Composite column = Widgets.column(parent);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(column);
        Composite row = Widgets.grid(column, 6);
        Widgets.label(row, "Folder", Tone.TEXT);
        Text field = Widgets.name(new Text(row, SWT.BORDER), "Folder");
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(80, SWT.DEFAULT)
                .applyTo(field);
        field.setText(folder);
        field.addListener(SWT.Modify, event -> folder = field.getText());
        Widgets.button(row, "&Browse…", () -> browse(field));
        Widgets.button(row, "&Export", () -> export(result, false));
        Widgets.button(row, "Export and &open", () -> export(result, true));
        Widgets.button(row, "Save &HTML only…", () -> saveReport(parent.getShell(), result));
        Widgets.paragraph(
                column,
                "Export writes report.html, result.json and each experiment's CSV tables. A relative folder lies beside the study.",
                Tone.MUTED);
    }

    private void browse(Text field) {
        DirectoryDialog dialog = new DirectoryDialog(field.getShell());
        dialog.setText("Folder for the results");
        dialog.setFilterPath(context.file().toAbsolutePath().getParent().toString());
        Optional.ofNullable(dialog.open()).ifPresent(field::setText);
    }

    private void export(Result result, boolean open) {
        String name = folder.isBlank() ? stem + ".results" : folder.strip();
        Path study = context.file();
        context.<Path>background(
                "Exporting the results",
                monitor -> {
                    try {
                        Path target = study.resolveSibling(name);
                        reports.write(result, target);
                        return target;
                    } catch (InvalidPathException e) {
                        throw new IOException("No folder can be called " + name + ".", e);
                    }
                },
                target -> {
                    boolean failed = open
                            && !Program.launch(target.resolve("report.html").toString());
                    context.status("Exported to " + target + (failed ? ", but no browser could be started." : "."));
                });
    }

    private void saveReport(Shell shell, Result result) {
        FileDialog dialog = new FileDialog(shell, SWT.SAVE);
        dialog.setFilterExtensions(new String[] {"*.html"});
        dialog.setFileName(stem + ".html");
        dialog.setOverwrite(true);
        Optional.ofNullable(dialog.open())
                .ifPresent(chosen -> context.<Path>background(
                        "Saving the report",
                        monitor -> Files.write(
                                Path.of(chosen), reports.html(result).getBytes(StandardCharsets.UTF_8)),
                        file -> context.status("Saved the report as " + file + ".")));
    }
}
