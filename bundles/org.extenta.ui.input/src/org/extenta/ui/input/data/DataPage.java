package org.extenta.ui.input.data;

import static org.osgi.service.component.annotations.ReferencePolicyOption.GREEDY;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.dnd.DropTargetAdapter;
import org.eclipse.swt.dnd.DropTargetEvent;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Text;
import org.extenta.spi.Importer;
import org.extenta.study.data.DataFiles;
import org.extenta.ui.input.form.Edits;
import org.extenta.ui.input.form.ExperimentBar;
import org.extenta.ui.input.form.Form;
import org.extenta.ui.input.form.Section;
import org.extenta.ui.kit.Icons;
import org.extenta.ui.kit.Widgets;
import org.extenta.ui.page.PageContext;
import org.extenta.ui.page.StudyPage;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The measurements of each experiment, and the ways to bring them in. */
@Component(service = StudyPage.class)
public final class DataPage implements StudyPage {
    private final DataFiles files;

    @Activate
    public DataPage(@Reference(policyOption = GREEDY) List<Importer> importers) {
        files = new DataFiles(importers);
    }

    @Override
    public String id() {
        return "data";
    }

    @Override
    public String label() {
        return "Data";
    }

    @Override
    public int order() {
        return 300;
    }

    @Override
    public void create(Composite parent, PageContext context) {
        Composite root = Widgets.name(new Composite(parent, SWT.NONE), "Data page");
        Importing importing = new Importing(files, context, root);
        acceptDrops(root, importing);
        new Form(root, context, page -> {
            Optional<String> chosen = ExperimentBar.chosen(page);
            Optional<Composite> bar = chosen.map(id -> ExperimentBar.create(page, id));
            boolean tables = page.watch(text -> chosen.filter(id ->
                            !text.items(Edits.EXPERIMENTS.child(id, "data")).isEmpty())
                    .isPresent());
            boolean spectra = page.watch(text -> chosen.filter(id -> text.has(Edits.EXPERIMENTS.child(id, "spectra")))
                    .isPresent());
            if (!tables && !spectra) {
                importButtons(
                        Widgets.empty(
                                page.area(),
                                "Drop a data file here",
                                "A table with a time column and a column for each measured quantity: text, a workbook or spectra. You will see how it is read before anything is imported."),
                        importing);
                return;
            }
            importButtons(bar.orElseThrow(), importing);
            if (tables && spectra) {
                both(page, bar.orElseThrow(), chosen.orElseThrow(), importing);
            } else if (tables) {
                new TablesForm(page, files, chosen.orElseThrow(), importing);
            } else {
                SpectraForm.build(page, chosen.orElseThrow());
            }
        });
    }

    private void both(Section page, Composite bar, String id, Importing importing) {
        Button samples = Widgets.name(new Button(bar, SWT.RADIO), "Samples");
        samples.setText("Samples");
        samples.setSelection(true);
        Button spectra = new Button(bar, SWT.RADIO);
        spectra.setText("Spectra");
        samples.addListener(SWT.Selection, event -> page.form().refresh());
        Composite area = Widgets.fill(Widgets.grid(page.area(), 1));
        page.nest(area, section -> {
            if (section.watch(text -> samples.getSelection())) {
                new TablesForm(section, files, id, importing);
            } else {
                SpectraForm.build(section, id);
            }
        });
    }

    private static void importButtons(Composite row, Importing importing) {
        Widgets.button(row, "&Import File…", importing::chooseFiles).setImage(Icons.IMPORT.image());
        Button paste = Widgets.button(row, "&Paste Table…", importing::paste);
        paste.setImage(Icons.TABLE.image());
        paste.setToolTipText("Import cells that you copied in a spreadsheet, with their headers (Ctrl+V)");
    }

    private static void acceptDrops(Composite page, Importing importing) {
        DropTarget target = new DropTarget(page, DND.DROP_COPY | DND.DROP_DEFAULT);
        target.setTransfer(FileTransfer.getInstance(), TextTransfer.getInstance());
        target.addDropListener(new DropTargetAdapter() {
            @Override
            public void dragEnter(@Nullable DropTargetEvent event) {
                Objects.requireNonNull(event).detail = DND.DROP_COPY;
            }

            @Override
            public void drop(@Nullable DropTargetEvent event) {
                Object content = Objects.requireNonNull(event).data;
                // The program that the file came from waits until this returns.
                page.getDisplay().asyncExec(() -> importing.take(content));
            }
        });
        Listener paste = event -> {
            if (event.stateMask == SWT.MOD1
                    && event.keyCode == 'v'
                    && page.isVisible()
                    && event.widget instanceof Control focus
                    && !(focus instanceof Text)
                    && focus.getShell() == page.getShell()) {
                page.getDisplay().asyncExec(importing::paste);
            }
        };
        page.getDisplay().addFilter(SWT.KeyDown, paste);
        target.addDisposeListener(event -> event.display.removeFilter(SWT.KeyDown, paste));
    }
}
