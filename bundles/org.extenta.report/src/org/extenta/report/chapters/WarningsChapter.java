package org.extenta.report.chapters;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.extenta.model.Diagnostic;
import org.extenta.model.result.Result;
import org.extenta.model.study.Study;
import org.extenta.report.document.Block;
import org.extenta.report.document.Chapter;
import org.extenta.report.document.Section;
import org.extenta.report.document.Text;
import org.extenta.report.document.Topic;

/** The warnings for which the summary has no room, and the notes on what was guessed or chosen. */
final class WarningsChapter implements Chapter {
    private static final int IN_SUMMARY = 8;

    @Override
    public Topic topic() {
        return Topic.WARNINGS;
    }

    @Override
    public List<Section> sections(Result result) {
        List<Diagnostic> warnings = of(result, false);
        List<Diagnostic> notes = of(result, true);
        List<Block> blocks = new ArrayList<>();
        if (warnings.size() > IN_SUMMARY) {
            blocks.add(items("All " + warnings.size() + " warnings:", result.study(), warnings));
        }
        if (!notes.isEmpty()) {
            blocks.add(items("What was guessed or chosen along the way:", result.study(), notes));
        }
        return blocks.isEmpty() ? List.of() : List.of(new Section("", blocks));
    }

    /** The warnings for the summary: all of a few, or else the first of each kind. */
    static List<Block> foremost(Result result) {
        List<Diagnostic> warnings = of(result, false);
        if (warnings.size() <= IN_SUMMARY) {
            return List.of(
                    warnings.isEmpty()
                            ? Block.paragraph("There are no warnings.")
                            : items("Warnings:", result.study(), warnings));
        }
        Map<String, Diagnostic> kinds = new LinkedHashMap<>();
        warnings.forEach(warning -> kinds.putIfAbsent(warning.code(), warning));
        String lead = "There are " + warnings.size() + " warnings, listed at the end. The first of each kind:";
        return List.of(items(lead, result.study(), List.copyOf(kinds.values())));
    }

    private static List<Diagnostic> of(Result result, boolean notes) {
        return result.warnings().stream()
                .filter(each -> notes == (each.severity() == Diagnostic.Severity.NOTE))
                .toList();
    }

    private static Block items(String lead, Study study, List<Diagnostic> diagnostics) {
        List<Text> items = new ArrayList<>();
        for (Diagnostic each : diagnostics) {
            Text.Tone tone = each.severity() == Diagnostic.Severity.NOTE ? Text.Tone.NEUTRAL : Text.Tone.CAUTION;
            String place = each.place().file().isEmpty() ? "" : " (" + Inputs.relative(study, each.place()) + ")";
            items.add(Text.join(new Text.Badge(each.code(), tone), Text.of(" " + each.message() + place)));
        }
        return new Block.Items(lead, items);
    }
}
