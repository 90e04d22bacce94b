package org.extenta.report.document;

import java.util.List;

/**
 * What is said about one subject, such as an experiment or a reaction.
 *
 * @param title empty where the topic's own title is enough
 */
public record Section(String title, List<Block> blocks) {
    public Section {
        blocks = List.copyOf(blocks);
    }
}
