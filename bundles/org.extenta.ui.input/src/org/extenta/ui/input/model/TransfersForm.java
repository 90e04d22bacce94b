package org.extenta.ui.input.model;

import java.util.List;
import java.util.function.Function;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.extenta.study.edit.StudyText;
import org.extenta.study.edit.YamlPath;
import org.extenta.ui.input.form.Binding;
import org.extenta.ui.input.form.Edits;
import org.extenta.ui.input.form.Option;
import org.extenta.ui.input.form.Section;
import org.extenta.ui.kit.Tone;
import org.extenta.ui.kit.Widgets;

/** A card per species that passes between the phases. */
final class TransfersForm {
    private TransfersForm() {}

    static void build(Section page, Composite column, Laws laws) {
        Widgets.menuLink(page.heading(column, "Transfers between phases"), "Add transfer", menu -> {
            List<String> taken = page.text().keys(Scheme.TRANSFERS);
            Edits.species(page.text()).stream()
                    .filter(id -> !taken.contains(id))
                    .forEach(id -> Widgets.item(menu, Widgets.literal(id), () -> {
                        page.form().focusNext("Equilibrium of " + id);
                        page.form().edit("Add transfer", text -> text.set(Scheme.TRANSFERS.child(id, "henry"), ""));
                    }));
        });
        page.nest(Widgets.grid(column, 1), list -> {
            List<String> ids = list.keys(Scheme.TRANSFERS);
            if (ids.isEmpty()) {
                Widgets.paragraph(
                        list.area(),
                        "None. Add one for each species that passes between the liquid and a gas or a second liquid.",
                        Tone.MUTED);
            }
            ids.forEach(id -> card(list, id, laws));
        });
    }

    private static void card(Section list, String id, Laws laws) {
        YamlPath path = Scheme.TRANSFERS.child(id);
        Function<StudyText, String> kindOf = text -> text.has(path.child("partition")) ? "partition" : "henry";
        String kind = list.watch(kindOf);
        Composite card = Widgets.card(list.area(), 1);
        Composite top = Widgets.grid(card, 6);
        Laws.margin(Widgets.heading(top, id));
        Binding kinds = new Binding(
                path, kindOf, (text, value) -> text.remove(path.child(kind)).set(path.child(value), ""));
        list.choice(
                top,
                "Kind of transfer of " + id,
                kinds,
                Option.of("henry", "Henry constant", "partition", "Partition"));
        list.field(
                top,
                "Equilibrium of " + id,
                Binding.required(path.child(kind)),
                kind.equals("henry") ? "14 bar*L/mol" : "c(liquid) / c(liquid 2)");
        Widgets.label(top, "ΔH", Tone.MUTED);
        GridDataFactory.swtDefaults()
                .hint(104, SWT.DEFAULT)
                .applyTo(list.field(top, "Enthalpy of " + id, path.child("enthalpy"), "0, or fit"));
        list.remover(top, "transfer " + id, text -> Edits.prune(text, path, Scheme.TRANSFERS));
        list.nest(Widgets.grid(card, 3), rate -> laws.build(rate, path));
        list.problems(card, path);
    }
}
