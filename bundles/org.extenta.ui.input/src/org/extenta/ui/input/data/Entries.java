package org.extenta.ui.input.data;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.extenta.model.PhaseKind;
import org.extenta.model.Place;
import org.extenta.study.data.DataEntry;
import org.extenta.study.data.Vocabulary;
import org.extenta.study.edit.StudyText;
import org.extenta.study.edit.YamlPath;
import org.extenta.study.edit.YamlValue;
import org.extenta.ui.input.form.Edits;
import org.extenta.ui.kit.Studies;

/** An experiment's data entries, from and to the study's text, which need not be a valid study. */
final class Entries {
    private Entries() {}

    static Optional<DataEntry> read(StudyText text, YamlPath item, Path study) {
        Map<String, String> options = scalars(text, item);
        options.keySet().retainAll(DataEntry.OPTIONS);
        return Studies.resolve(study, fileName(text, item))
                .map(file -> new DataEntry(
                        file,
                        Place.NOWHERE,
                        options,
                        scalars(text, item.child("where")),
                        scalars(text, item.child("columns"))));
    }

    static String fileName(StudyText text, YamlPath item) {
        return text.scalar(item).or(() -> text.scalar(item.child("file"))).orElse("");
    }

    static YamlValue write(DataEntry entry, String fileName) {
        YamlValue.Entries item = with(YamlValue.map().with("file", fileName), entry.options());
        item = entry.where().isEmpty() ? item : item.with("where", with(YamlValue.map(), entry.where()));
        return entry.columns().isEmpty() ? item : item.with("columns", with(YamlValue.map(), entry.columns()));
    }

    /** What headers can mean in an experiment. */
    static Vocabulary vocabulary(StudyText text, String experiment) {
        Map<String, Boolean> inlets = new LinkedHashMap<>();
        for (PhaseKind phase : PhaseKind.values()) {
            YamlPath path = Edits.EXPERIMENTS.child(experiment, phase.key(), "inlets");
            text.keys(path)
                    .forEach(id -> inlets.put(
                            id,
                            scalars(text, path.child(id, "composition")).values().stream()
                                    .anyMatch(value -> value.matches(".*(%|/\\s*[km]?g)"))));
        }
        return new Vocabulary(Edits.units(text), Edits.species(text), inlets, text.keys(YamlPath.of("observables")));
    }

    private static Map<String, String> scalars(StudyText text, YamlPath path) {
        Map<String, String> values = new LinkedHashMap<>();
        text.keys(path).forEach(key -> text.scalar(path.child(key)).ifPresent(value -> values.put(key, value)));
        return values;
    }

    private static YamlValue.Entries with(YamlValue.Entries start, Map<String, String> values) {
        Map<String, YamlValue> all = new LinkedHashMap<>(start.entries());
        values.forEach((key, value) -> all.put(key, YamlValue.text(value)));
        return new YamlValue.Entries(all);
    }
}
