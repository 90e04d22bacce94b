package org.extenta.ui.input.experiments;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.extenta.study.edit.YamlPath;
import org.extenta.ui.input.form.Binding;
import org.extenta.ui.input.form.Edits;
import org.extenta.ui.input.form.Section;
import org.extenta.ui.kit.Tone;
import org.extenta.ui.kit.Widgets;

/** A value for each of some species: what a phase starts with, a feed holds or an addition brings. */
final class AmountsForm {
    private static final int MOST_OFFERED = 12;

    private AmountsForm() {}

    /** A field for every species, unless there are too many. */
    static void all(Section section, String name, YamlPath path) {
        List<String> species = section.watch(Edits::species);
        if (species.size() > MOST_OFFERED) {
            some(section, section.area(), "", name, path, "0");
            return;
        }
        List<String> strays = section.watch(text ->
                text.keys(path).stream().filter(id -> !species.contains(id)).toList());
        List<String> ids = Stream.concat(species.stream(), strays.stream()).toList();
        Composite grid = Widgets.grid(section.area(), ids.stream().anyMatch(id -> id.length() > 6) ? 4 : 6);
        for (String id : ids) {
            Widgets.label(grid, id, Tone.TEXT);
            section.field(grid, name + " " + id, Binding.pruning(path.child(id), path), "0");
        }
    }

    /** A field for each species that has a value, and a menu of the others. */
    static void some(Section parent, Composite column, String label, String name, YamlPath path, String hint) {
        parent.nest(Widgets.grid(column, 2), section -> {
            ((GridData) PhaseForm.caption(section.area(), label).getLayoutData()).verticalAlignment = SWT.CENTER;
            Composite grid = Widgets.grid(section.area(), 4);
            List<String> ids = section.keys(path);
            for (String id : ids) {
                Widgets.label(grid, id, Tone.TEXT);
                section.field(grid, name + " " + id, Binding.required(path.child(id)), hint);
                section.remover(grid, name + " " + id, text -> Edits.prune(text, path.child(id), path));
                if (!id.equals(ids.getLast())) {
                    new Label(grid, SWT.NONE);
                }
            }
            Widgets.name(
                    Widgets.menuLink(
                            grid,
                            "Add species",
                            menu -> Edits.species(section.text()).stream()
                                    .filter(id -> !ids.contains(id))
                                    .forEach(id -> Widgets.item(menu, Widgets.literal(id), () -> {
                                        section.form().focusNext(name + " " + id);
                                        section.form().edit("Add " + id, text -> text.set(path.child(id), ""));
                                    }))),
                    "Add to " + name);
            section.problems(section.area(), path);
        });
    }
}
