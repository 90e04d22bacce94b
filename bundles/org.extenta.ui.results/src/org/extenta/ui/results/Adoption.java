package org.extenta.ui.results;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.extenta.model.study.Law;
import org.extenta.model.study.Parameter;
import org.extenta.model.study.Phenomenon;
import org.extenta.model.study.Reaction;
import org.extenta.model.study.Transfer;
import org.extenta.report.document.Digits;
import org.extenta.study.edit.StudyText;
import org.extenta.study.edit.YamlPath;
import org.extenta.study.edit.YamlValue;

/** Writes one candidate into a study's text as the only law of its step. */
public final class Adoption {
    private Adoption() {}

    /**
     * The edited text; empty if the text has no such step. What the law's library said of its parameters is written
     * out, since a typed law would otherwise lose it.
     */
    public static Optional<String> of(String text, Phenomenon step, Law law) {
        YamlPath path = YamlPath.of(step instanceof Transfer ? "transfers" : "reactions", step.id());
        return StudyText.parse(text).filter(study -> study.has(path)).map(study -> {
            StudyText edited = (step instanceof Reaction ? study.expand(path, "equation") : study)
                    .set(path.child("rate"), law.text());
            for (Parameter parameter : law.parameters()) {
                edited = declare(edited, parameter);
            }
            return edited.text();
        });
    }

    private static StudyText declare(StudyText study, Parameter parameter) {
        Map<String, YamlValue> entries = new LinkedHashMap<>();
        parameter.value().ifPresent(value -> entries.put("value", number(value)));
        if (parameter.min() != 0) {
            entries.put("min", number(parameter.min()));
        }
        if (Double.isFinite(parameter.max())) {
            entries.put("max", number(parameter.max()));
        }
        if (parameter.fixed()) {
            entries.put("fixed", new YamlValue.Text("true"));
        }
        if (parameter.perExperiment()) {
            entries.put("per-experiment", new YamlValue.Text("true"));
        }
        YamlPath path = YamlPath.of("parameters", parameter.name());
        return entries.isEmpty() || study.has(path) ? study : study.set(path, new YamlValue.Entries(entries));
    }

    private static YamlValue number(double value) {
        return new YamlValue.Text(Double.isFinite(value) ? Digits.significant(value, 12) : "-inf");
    }
}
