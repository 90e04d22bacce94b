package org.extenta.ui.input.model;

import java.util.List;
import java.util.regex.Pattern;
import org.extenta.model.SyntaxException;
import org.extenta.study.Equation;
import org.extenta.study.edit.StudyText;
import org.extenta.study.edit.YamlPath;
import org.extenta.study.edit.YamlValue;
import org.extenta.ui.input.form.Edits;

/** Edits of the reactions that keep the list of species in step. */
final class Scheme {
    static final YamlPath REACTIONS = YamlPath.of("reactions");
    static final YamlPath TRANSFERS = YamlPath.of("transfers");

    private Scheme() {}

    static String equation(StudyText text, String id) {
        return text.scalar(REACTIONS.child(id))
                .or(() -> text.scalar(REACTIONS.child(id, "equation")))
                .orElse("");
    }

    static StudyText add(StudyText text, String equation) {
        return setEquation(text, Edits.freeId("R", text.keys(REACTIONS)), equation);
    }

    /** New species appear, and those that nothing mentions any more go. */
    static StudyText setEquation(StudyText text, String id, String equation) {
        YamlPath path = REACTIONS.child(id);
        boolean brief = text.scalar(path).isPresent() && !equation.isEmpty();
        StudyText edited = text.set(brief ? path : path.child("equation"), equation);
        List<String> named = speciesOf(equation, text);
        for (String species : named) {
            edited = Edits.addSpecies(edited, species);
        }
        return named.isEmpty() ? edited : dropUnused(edited, speciesOf(equation(text, id), text));
    }

    static StudyText remove(StudyText text, String id) {
        return dropUnused(text.remove(REACTIONS.child(id)), speciesOf(equation(text, id), text));
    }

    /** The species that an equation names; none while it cannot be read. */
    static List<String> speciesOf(String equation, StudyText text) {
        try {
            return Equation.parse(equation, Edits.species(text)).species();
        } catch (SyntaxException unfinished) {
            return List.of();
        }
    }

    /** Whether anything but the list of species names this one. */
    static boolean isUsed(StudyText text, String species) {
        Pattern word = Pattern.compile("(?<![\\p{L}\\d_])" + Pattern.quote(species) + "(?![\\p{L}\\d_])");
        return text.keys(REACTIONS).stream()
                        .anyMatch(id -> speciesOf(equation(text, id), text).contains(species))
                || text.keys(YamlPath.ROOT).stream()
                        .filter(key -> !key.equals("species") && !key.equals("title"))
                        .anyMatch(key -> mentions(text.get(YamlPath.of(key)).orElseThrow(), word));
    }

    private static boolean mentions(YamlValue value, Pattern word) {
        return switch (value) {
            case YamlValue.Text scalar -> word.matcher(scalar.text()).find();
            case YamlValue.Items list -> list.items().stream().anyMatch(item -> mentions(item, word));
            case YamlValue.Entries map ->
                map.entries().entrySet().stream()
                        .anyMatch(entry -> word.matcher(entry.getKey()).find() || mentions(entry.getValue(), word));
        };
    }

    private static StudyText dropUnused(StudyText text, List<String> candidates) {
        StudyText rest = text;
        for (String species : candidates) {
            if (rest.size(Edits.SPECIES.child(species)) == 0 && !isUsed(rest, species)) {
                rest = Edits.removeSpecies(rest, species);
            }
        }
        return rest;
    }
}
