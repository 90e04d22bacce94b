package org.extenta.ui.internal.views;

import jakarta.annotation.PostConstruct;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.extenta.ui.internal.Themes;
import org.extenta.ui.internal.app.MainDesk;
import org.extenta.ui.internal.app.StudyFiles;
import org.extenta.ui.kit.Background;
import org.extenta.ui.kit.Icons;
import org.extenta.ui.kit.Sentences;
import org.extenta.ui.kit.Tone;
import org.extenta.ui.kit.Widgets;

/** The first tab: start a study, open a workspace, or copy an example. */
public final class WelcomeView {
    private Runnable focus = () -> {};

    @PostConstruct
    void create(Composite parent, Themes themes, MainDesk desk) {
        themes.build(parent, root -> {
            Composite page = Widgets.grid(Widgets.scrolledColumn(root), 2);
            GridLayoutFactory.fillDefaults()
                    .numColumns(2)
                    .margins(18, 12)
                    .spacing(36, 18)
                    .applyTo(page);
            banner(page);
            start(Widgets.grid(page, 1), desk);
            Composite examples = Widgets.grid(page, 1);
            Widgets.heading(examples, "Examples");
            Background.run(
                    "List the examples",
                    monitor -> Example.installed(),
                    found -> list(examples, found, desk),
                    failure -> desk.status(Sentences.of(failure)));
        });
    }

    @Focus
    void focus() {
        focus.run();
    }

    private static void banner(Composite page) {
        Composite banner = Widgets.grid(page, 2);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(16, 0).applyTo(banner);
        GridDataFactory.fillDefaults().span(2, 1).applyTo(banner);
        Label logo = new Label(banner, SWT.NONE);
        logo.setImage(Icons.LOGO.image());
        GridDataFactory.swtDefaults().span(1, 2).applyTo(logo);
        Widgets.label(banner, "Extenta", Tone.TEXT).setFont(Widgets.font(SWT.BOLD, 12));
        Widgets.paragraph(banner, "From reaction measurements to a kinetic model, one reaction at a time.", Tone.MUTED);
    }

    private void start(Composite column, MainDesk desk) {
        GridDataFactory.fillDefaults().hint(220, SWT.DEFAULT).applyTo(column);
        Widgets.heading(column, "Start");
        StudyFiles files = new StudyFiles(desk);
        focus = action(column, "New Study…", Icons.NEW, files::create)::setFocus;
        action(column, "Open Study…", Icons.STUDY, files::chooseStudy);
        action(column, "Open Workspace…", Icons.FOLDER, files::chooseWorkspace);
        Composite recent = Widgets.grid(column, 1);
        Runnable update = () -> listRecent(recent, desk);
        desk.listen(recent, update);
        update.run();
    }

    private static Button action(Composite column, String label, Icons icon, Runnable action) {
        Button button = Widgets.button(column, label, action);
        button.setImage(icon.image());
        button.setAlignment(SWT.LEFT);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(button);
        return button;
    }

    private static void listRecent(Composite list, MainDesk desk) {
        List<Path> folders = desk.recentWorkspaces();
        if (folders.equals(list.getData())) {
            return;
        }
        list.setData(folders);
        Widgets.clear(list);
        GridDataFactory.swtDefaults().indent(0, 12).applyTo(Widgets.heading(list, "Workspaces"));
        if (folders.isEmpty()) {
            Widgets.paragraph(
                    list,
                    "A workspace is a folder of studies. Yours will be "
                            + desk.folder().folder() + ", unless you open another.",
                    Tone.MUTED);
        }
        for (Path folder : folders) {
            Widgets.link(
                            list,
                            Objects.requireNonNullElse(folder.getFileName(), folder)
                                    .toString(),
                            () -> desk.openWorkspace(folder))
                    .setToolTipText(Widgets.literal(folder.toString()));
        }
        Widgets.reflow(list);
    }

    private static void list(Composite column, List<Example> examples, MainDesk desk) {
        if (column.isDisposed()) {
            return;
        }
        Widgets.paragraph(
                column,
                examples.isEmpty()
                        ? "This installation has no examples."
                        : "Click one to copy it into your workspace, then press Run.",
                Tone.MUTED);
        Composite cards = Widgets.grid(column, 2);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .equalWidth(true)
                .spacing(Widgets.GAP, Widgets.GAP)
                .applyTo(cards);
        for (Example example : examples) {
            Composite card = Widgets.card(cards, 1);
            Runnable copy = () -> new StudyFiles(desk).copyExample(example.file());
            GridDataFactory.fillDefaults()
                    .grab(true, false)
                    .hint(80, SWT.DEFAULT)
                    .applyTo(Widgets.link(card, example.title(), copy));
            Widgets.paragraph(card, example.summary(), Tone.MUTED);
        }
        Widgets.reflow(column);
    }
}
