package org.extenta.ui.input.model;

import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.extenta.model.plot.Palette;
import org.extenta.ui.input.form.Edits;
import org.extenta.ui.input.form.Section;
import org.extenta.ui.kit.Tone;
import org.extenta.ui.kit.Widgets;

/** A row per species, with the colour that it has in every plot. */
final class SpeciesForm {
    private static final List<String> KEYS = List.of("name", "formula", "molar-mass", "density");
    private static final List<String> TITLES = List.of("Name", "Formula", "Molar mass", "Density");
    private static final int[] WIDTHS = {90, 40, 56, 50};

    private SpeciesForm() {}

    static void build(Section section) {
        List<String> ids = section.watch(Edits::species);
        if (!ids.isEmpty()) {
            Composite grid = Widgets.grid(section.area(), 7);
            ((GridLayout) grid.getLayout()).horizontalSpacing = 4;
            GridDataFactory.swtDefaults().span(2, 1).applyTo(new Label(grid, SWT.NONE));
            TITLES.forEach(title -> Widgets.label(grid, title, Tone.MUTED));
            new Label(grid, SWT.NONE);
            ids.forEach(id -> row(section, grid, id, ids.indexOf(id)));
            section.problems(section.area(), Edits.SPECIES);
        }
        Widgets.link(
                section.area(),
                "Add a catalyst, solvent or other species…",
                () -> Edits.askName(section.area(), "Add Species", "", ids)
                        .ifPresent(id -> section.form().edit("Add species", text -> Edits.addSpecies(text, id))));
        Widgets.paragraph(
                section.area(),
                "Species appear as you type reactions. All else is optional: formulas let Extenta check each reaction's balance, and molar masses (84.07 g/mol) let you give masses.",
                Tone.MUTED);
    }

    private static void row(Section section, Composite grid, String id, int index) {
        Label swatch = new Label(grid, SWT.NONE);
        swatch.setText("●");
        int rgb = Palette.series(index).rgb(Tone.isDark());
        swatch.setForeground(new Color(rgb >> 16, rgb >> 8 & 0xff, rgb & 0xff));
        Widgets.label(grid, id, Tone.TEXT);
        for (int i = 0; i < KEYS.size(); i++) {
            Text field = section.field(grid, TITLES.get(i) + " of " + id, Edits.SPECIES.child(id, KEYS.get(i)), "");
            ((GridData) field.getLayoutData()).widthHint = WIDTHS[i];
        }
        Control remove = section.remover(grid, "species " + id, text -> Edits.removeSpecies(text, id));
        section.onRefresh(() -> remove.setVisible(!Scheme.isUsed(section.text(), id)));
        section.problems(grid, Edits.SPECIES.child(id));
    }
}
