package org.extenta.ui.results;

import java.util.List;
import java.util.function.BiConsumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.extenta.ui.kit.FlatTabs;
import org.extenta.ui.kit.Tone;
import org.extenta.ui.kit.Widgets;
import org.extenta.ui.page.Change;
import org.extenta.ui.page.PageContext;

/** A row of tabs that builds each when it is first chosen, and keeps the choice when it is built anew. */
final class Tabs {
    private final PageContext context;
    private String chosen;
    private int position;
    private Runnable turn = () -> {};

    /** Tabs that bear experiments' ids follow the user's choice of an experiment, on any page. */
    Tabs(PageContext context) {
        this.context = context;
        chosen = context.experiment();
        context.listen(() -> turn.run(), Change.EXPERIMENT);
    }

    /** @param builder fills a composite with a {@code FillLayout}, given a name's position; one name gets no tab */
    Control create(Composite parent, List<String> names, BiConsumer<Composite, Integer> builder) {
        if (names.size() == 1) {
            return build(parent, 0, builder);
        }
        CTabFolder folder = FlatTabs.create(parent);
        names.forEach(name -> new CTabItem(folder, SWT.NONE).setText(Widgets.literal(name)));
        Runnable reveal = () -> {
            position = folder.getSelectionIndex();
            chosen = names.get(position);
            if (folder.getSelection().getControl() == null) {
                folder.getSelection().setControl(build(folder, position, builder));
            }
        };
        turn = () -> {
            if (!folder.isDisposed() && names.contains(context.experiment())) {
                folder.setSelection(names.indexOf(context.experiment()));
                reveal.run();
            }
        };
        folder.addListener(SWT.Selection, event -> {
            reveal.run();
            if (context.result().stream()
                    .flatMap(result -> result.study().experiments().stream())
                    .anyMatch(experiment -> experiment.id().equals(chosen))) {
                context.selectExperiment(chosen);
            }
        });
        folder.setSelection(names.contains(chosen) ? names.indexOf(chosen) : Math.min(position, names.size() - 1));
        reveal.run();
        return folder;
    }

    private static Composite build(Composite parent, int position, BiConsumer<Composite, Integer> builder) {
        Composite content = new Composite(parent, SWT.NONE);
        content.setLayout(new FillLayout());
        content.setBackground(Tone.PAGE.color());
        builder.accept(content, position);
        return content;
    }
}
