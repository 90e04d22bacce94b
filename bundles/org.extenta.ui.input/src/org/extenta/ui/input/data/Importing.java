package org.extenta.ui.input.data;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.extenta.model.Place;
import org.extenta.study.data.DataEntry;
import org.extenta.study.data.DataFiles;
import org.extenta.study.edit.StudyText;
import org.extenta.study.edit.YamlPath;
import org.extenta.ui.input.form.Edits;
import org.extenta.ui.kit.Sentences;
import org.extenta.ui.kit.Widgets;
import org.extenta.ui.page.PageContext;
import org.extenta.ui.page.Work;
import org.extenta.workspace.Workspace;
import org.jspecify.annotations.Nullable;

/** Brings a file or the clipboard through the import dialog into a study. */
final class Importing {
    private final DataFiles files;
    private final PageContext context;
    private final Control page;

    Importing(DataFiles files, PageContext context, Control page) {
        this.files = files;
        this.context = context;
        this.page = page;
    }

    void chooseFiles() {
        FileDialog dialog = new FileDialog(page.getShell(), SWT.OPEN | SWT.MULTI);
        dialog.setText("Import Data");
        if (dialog.open() != null) {
            importAll(Arrays.stream(dialog.getFileNames())
                    .map(name -> Path.of(dialog.getFilterPath(), name))
                    .toList());
        }
    }

    /** One after the other, until the user cancels one. */
    void importAll(List<Path> sources) {
        if (!sources.isEmpty()) {
            Path source = sources.getFirst();
            start(
                    source,
                    monitor -> adopt(context.file(), source),
                    () -> importAll(sources.subList(1, sources.size())));
        }
    }

    /** Takes cells copied from a spreadsheet, or files copied in a file manager. */
    void paste() {
        Clipboard clipboard = new Clipboard(page.getDisplay());
        Object names = clipboard.getContents(FileTransfer.getInstance());
        Object cells = clipboard.getContents(TextTransfer.getInstance());
        clipboard.dispose();
        take(names != null ? names : cells);
    }

    /** Takes what was dropped or pasted. */
    void take(@Nullable Object content) {
        if (content instanceof String[] names) {
            importAll(Arrays.stream(names).map(Path::of).toList());
        } else if (content instanceof String cells && !cells.isBlank()) {
            importText(cells.getBytes(StandardCharsets.UTF_8));
        } else {
            MessageDialog.openInformation(
                    page.getShell(),
                    "Paste",
                    "The clipboard holds no table. In your spreadsheet, copy the cells together with their headers.");
        }
    }

    /** Opens the dialog on an entry that the study has already. */
    void edit(String experiment, YamlPath item) {
        StudyText.parse(context.text())
                .ifPresent(text -> Entries.read(text, item, context.file())
                        .flatMap(entry -> new ImportDialog(
                                        page.getShell(),
                                        files,
                                        text,
                                        new ImportPlan(entry, ImportPlan.WHOLE, experiment, "", Set.of()),
                                        true)
                                .ask())
                        .ifPresent(preview -> apply(
                                "Change columns",
                                now -> preview.plan()
                                        .addSpecies(now)
                                        .set(
                                                item,
                                                Entries.write(
                                                        preview.parts()
                                                                .values()
                                                                .iterator()
                                                                .next(),
                                                        Entries.fileName(text, item))))));
    }

    private void importText(byte[] content) {
        try {
            Path folder = Files.createTempDirectory("extenta");
            Path draft = Files.write(folder.resolve("pasted.tsv"), content);
            try {
                start(
                        draft,
                        monitor -> new Workspace(context.file().getParent())
                                .addData(context.file(), "pasted.tsv", content),
                        () -> {});
            } finally {
                Files.deleteIfExists(draft);
                Files.deleteIfExists(folder);
            }
        } catch (IOException e) {
            MessageDialog.openError(page.getShell(), "Paste", Widgets.literal(Sentences.of(e)));
        }
    }

    /** @param store puts the data beside the study and gives their name there */
    private void start(Path source, Work<String> store, Runnable next) {
        StudyText.parse(context.text())
                .flatMap(text -> new ImportDialog(
                                page.getShell(),
                                files,
                                text,
                                new ImportPlan(
                                        DataEntry.of(source, Place.NOWHERE),
                                        ImportPlan.AUTOMATIC,
                                        target(text),
                                        "",
                                        Set.of()),
                                false)
                        .ask())
                .ifPresent(preview -> context.background("Import of " + source.getFileName(), store, name -> {
                    apply("Import " + name, text -> preview.apply(text, name));
                    context.selectExperiment(preview.parts().keySet().iterator().next());
                    context.status("Imported " + name + " into "
                            + String.join(", ", preview.parts().keySet()) + ".");
                    next.run();
                }));
    }

    /** The chosen experiment if it lacks data; else most likely this is another run. */
    private String target(StudyText text) {
        List<String> ids = text.keys(Edits.EXPERIMENTS);
        return ids.stream()
                .filter(context.experiment()::equals)
                .findFirst()
                .or(() -> ids.stream().findFirst())
                .filter(id -> text.items(Edits.EXPERIMENTS.child(id, "data")).isEmpty())
                .orElseGet(() -> Edits.freeId("run", ids));
    }

    private void apply(String label, UnaryOperator<StudyText> change) {
        StudyText.parse(context.text())
                .ifPresent(text -> context.edit(label, change.apply(text).text()));
    }

    /** The name by which the study finds a file or a folder of spectra; one from elsewhere is copied beside it. */
    static String adopt(Path study, Path source) throws IOException {
        Workspace home = new Workspace(study.getParent());
        if (!Files.isDirectory(source) || source.toAbsolutePath().startsWith(home.folder())) {
            return home.adopt(study, source);
        }
        // The workspace copies a folder given a file in it.
        try (Stream<Path> children = Files.list(source)) {
            Path first = children.findFirst().orElseThrow(() -> new IOException(source + " is empty."));
            return home.nameOf(home.copyExample(first).getParent());
        }
    }
}
