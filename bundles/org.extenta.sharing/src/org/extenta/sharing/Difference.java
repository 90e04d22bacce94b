package org.extenta.sharing;

import java.util.List;
import java.util.Optional;
import org.extenta.study.edit.StudyMerge;
import org.extenta.study.edit.StudyText;
import org.extenta.study.edit.YamlPath;
import org.extenta.study.edit.YamlValue;

/** One thing in two versions, as text for the user. A side that lacks it has a dash. */
public record Difference(String what, String before, String after, String remark) {
    static final String NONE = "–";

    /** The values that differ between two texts of a study. */
    static List<Difference> of(Optional<StudyText> before, Optional<StudyText> after) {
        if (before.isEmpty() || after.isEmpty()) {
            return List.of();
        }
        return StudyMerge.differences(before.get(), after.get()).stream()
                .map(path -> new Difference(path.toString(), shown(before.get(), path), shown(after.get(), path), ""))
                .toList();
    }

    private static String shown(StudyText text, YamlPath path) {
        return text.get(path).map(YamlValue::shown).orElse(NONE);
    }
}
