package org.extenta.report.chapters;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.extenta.model.result.PluginInfo;
import org.extenta.model.result.Provenance;
import org.extenta.model.result.Result;
import org.extenta.model.study.Settings;
import org.extenta.report.document.Block;
import org.extenta.report.document.Chapter;
import org.extenta.report.document.Digits;
import org.extenta.report.document.Section;
import org.extenta.report.document.Text;
import org.extenta.report.document.Topic;
import org.extenta.report.document.Words;

/** All that is needed to get the same result again. */
final class ProvenanceChapter implements Chapter {
    @Override
    public Topic topic() {
        return Topic.PROVENANCE;
    }

    @Override
    public List<Section> sections(Result result) {
        Settings settings = result.study().settings();
        Provenance provenance = result.provenance();
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Block.Paragraph(Text.join(
                Text.of("Extenta " + provenance.version() + ", with the settings "),
                new Text.Code("confidence: " + Digits.level(settings.confidence())
                        + ", reconciliation: " + Words.key(settings.reconciliation())
                        + ", method: " + Words.key(settings.method())
                        + ", intervals: " + Words.key(settings.intervals())
                        + ", seed: " + settings.seed()))));
        List<List<Text>> inputs = new ArrayList<>();
        provenance.inputs().forEach((file, hash) -> inputs.add(List.of(Text.of(file), new Text.Code(hash))));
        if (!inputs.isEmpty()) {
            blocks.add(new Block.Table("", List.of("Input", "SHA-256"), inputs));
        }
        Map<List<String>, List<String>> ids = new LinkedHashMap<>();
        for (PluginInfo plugin : provenance.plugins()) {
            ids.computeIfAbsent(
                            List.of(plugin.kind(), plugin.bundle() + " " + plugin.version()), key -> new ArrayList<>())
                    .add(plugin.id());
        }
        List<List<String>> plugins = new ArrayList<>();
        ids.forEach(
                (source, each) -> plugins.add(List.of(source.getFirst(), String.join(", ", each), source.getLast())));
        if (!plugins.isEmpty()) {
            blocks.add(Block.table("", List.of("Kind", "Plug-ins", "From"), plugins));
        }
        return List.of(new Section("", blocks));
    }
}
