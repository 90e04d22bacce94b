package org.extenta.prediction;

import java.util.List;
import java.util.regex.Pattern;
import org.extenta.model.Diagnostic;
import org.extenta.model.study.Experiment;
import org.extenta.study.edit.StudyText;
import org.extenta.study.edit.YamlPath;
import org.extenta.study.edit.YamlValue;

/**
 * The experiment to do next, as a scenario with planned samples.
 *
 * @param entry what stands under its id in a study file
 * @param gain its purpose and what to expect of it, as sentences
 */
public record Suggestion(Experiment experiment, YamlValue entry, List<String> gain, List<Diagnostic> warnings) {
    private static final int COMMENT_WIDTH = 96;

    public Suggestion {
        gain = List.copyOf(gain);
        warnings = List.copyOf(warnings);
    }

    /** The lines to paste under {@code experiments}, with the gain as comments. */
    public String yaml() {
        StringBuilder text = new StringBuilder();
        Pattern line = Pattern.compile("\\S.{0," + COMMENT_WIDTH + "}(?= |$)|\\S+");
        gain.forEach(sentence -> line.matcher(sentence)
                .results()
                .forEach(part -> text.append("  # ").append(part.group()).append('\n')));
        String study = StudyText.parse("experiments:\n")
                .orElseThrow()
                .set(YamlPath.of("experiments", experiment.id()), entry)
                .text();
        return text + study.substring(study.indexOf('\n') + 1);
    }
}
