package org.extenta.ui.input.form;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Control;
import org.extenta.model.SyntaxException;
import org.extenta.model.units.Unit;
import org.extenta.model.units.UnitSystem;
import org.extenta.study.edit.StudyText;
import org.extenta.study.edit.YamlPath;
import org.extenta.study.edit.YamlValue;

/** Readings and changes of a study's text that several pages need. */
public final class Edits {
    public static final YamlPath SPECIES = YamlPath.of("species");
    public static final YamlPath EXPERIMENTS = YamlPath.of("experiments");

    private Edits() {}

    /** The ids of the species, which may be a list or a mapping. */
    public static List<String> species(StudyText text) {
        return text.keys(SPECIES).isEmpty() ? text.scalars(SPECIES) : text.keys(SPECIES);
    }

    public static StudyText addSpecies(StudyText text, String id) {
        if (species(text).contains(id)) {
            return text;
        }
        return text.keys(SPECIES).isEmpty() ? text.append(SPECIES, id) : text.set(SPECIES.child(id), YamlValue.map());
    }

    public static StudyText removeSpecies(StudyText text, String id) {
        int index = species(text).indexOf(id);
        return index < 0
                ? text
                : text.remove(text.keys(SPECIES).isEmpty() ? text.items(SPECIES).get(index) : SPECIES.child(id));
    }

    /** Removes a value, and the parents that this leaves empty, up to and with {@code top}. */
    public static StudyText prune(StudyText text, YamlPath path, YamlPath top) {
        StudyText rest = text.remove(path);
        boolean emptied = !path.equals(top)
                && rest.size(path.parent()) == 0
                && rest.scalar(path.parent()).orElse("").isEmpty();
        return emptied ? prune(rest, path.parent(), top) : rest;
    }

    /** A new experiment with another's conditions. The data stay behind: in two experiments they would count twice. */
    public static StudyText copyConditions(StudyText text, String from, String id) {
        YamlPath copy = EXPERIMENTS.child(id);
        return text.duplicate(EXPERIMENTS.child(from), id)
                .remove(copy.child("data"))
                .remove(copy.child("spectra"))
                .remove(copy.child("exclude"));
    }

    /** The first of {@code R1}, {@code R2}… that is not taken. */
    public static String freeId(String stem, Collection<String> taken) {
        return IntStream.iterate(1, n -> n + 1)
                .mapToObj(n -> stem + n)
                .filter(id -> !taken.contains(id))
                .findFirst()
                .orElseThrow();
    }

    /** The items of a list that was typed with commas or semicolons. */
    public static List<String> split(String typed) {
        return Arrays.stream(typed.split("[,;]"))
                .map(String::strip)
                .filter(item -> !item.isEmpty())
                .toList();
    }

    /** The study's units; the default stands in for any that cannot be read. */
    public static UnitSystem units(StudyText text) {
        UnitSystem usual = UnitSystem.DEFAULT;
        return new UnitSystem(
                unit(text, "time", usual.time()),
                unit(text, "amount", usual.amount()),
                unit(text, "volume", usual.volume()),
                unit(text, "mass", usual.mass()),
                unit(text, "energy", usual.energy()),
                unit(text, "pressure", usual.pressure()));
    }

    private static Unit unit(StudyText text, String key, Unit usual) {
        try {
            Unit unit = Unit.parse(text.scalar(YamlPath.of("units", key)).orElse(usual.symbol()));
            return unit.dimension().equals(usual.dimension()) ? unit : usual;
        } catch (SyntaxException e) {
            return usual;
        }
    }

    /** Asks for a new name; empty if the user cancels. */
    public static Optional<String> askName(Control near, String title, String proposal, Collection<String> taken) {
        InputDialog dialog = new InputDialog(
                near.getShell(),
                title,
                "Name:",
                proposal,
                name -> name.isBlank() ? "Type a name." : taken.contains(name.strip()) ? "That name is taken." : null);
        return dialog.open() == Window.OK ? Optional.of(dialog.getValue().strip()) : Optional.empty();
    }
}
