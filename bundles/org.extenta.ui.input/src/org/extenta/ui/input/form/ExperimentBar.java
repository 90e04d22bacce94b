package org.extenta.ui.input.form;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.extenta.ui.kit.Tone;
import org.extenta.ui.kit.Widgets;

/** The row that chooses the experiment of a page. The choice is shared by all pages of the study. */
public final class ExperimentBar {
    private ExperimentBar() {}

    /** The id of the chosen experiment, or else of the first, watched; empty if there is none. */
    public static Optional<String> chosen(Section section) {
        return section.watch(text -> {
            List<String> ids = text.keys(Edits.EXPERIMENTS);
            return ids.stream()
                    .filter(section.form().context().experiment()::equals)
                    .findFirst()
                    .or(() -> ids.stream().findFirst());
        });
    }

    /** Builds the row at the top of a section, and returns it for the page's buttons. */
    public static Composite create(Section section, String id) {
        Composite bar = Widgets.grid(section.area(), 1);
        RowLayoutFactory.fillDefaults()
                .margins(Widgets.MARGIN, 8)
                .spacing(Widgets.GAP)
                .center(true)
                .applyTo(bar);
        Widgets.label(bar, "Experiment", Tone.TEXT);
        Combo combo = Widgets.name(new Combo(bar, SWT.READ_ONLY), "Experiment");
        List<String> ids = section.keys(Edits.EXPERIMENTS);
        ids.forEach(combo::add);
        combo.select(ids.indexOf(id));
        combo.setLayoutData(new RowData(190, SWT.DEFAULT));
        combo.addListener(SWT.Selection, event -> {
            String next = combo.getText();
            section.form().focusNext("Experiment");
            combo.getDisplay().asyncExec(() -> section.form().context().selectExperiment(next));
        });
        Widgets.rule(section.area());
        return bar;
    }
}
