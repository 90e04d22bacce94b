package org.extenta.report.document;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.extenta.model.plot.Plot;

/** One piece of a section. Its strings are plain text, never markup. */
public sealed interface Block {
    static Block paragraph(String words) {
        return new Paragraph(Text.of(words));
    }

    /** A table of plain cells. */
    static Block table(String caption, List<String> header, List<List<String>> rows) {
        return new Table(
                caption,
                header,
                rows.stream().map(row -> row.stream().map(Text::of).toList()).toList());
    }

    /** Running text. */
    record Paragraph(Text text) implements Block {}

    /** Text that stands out in a box. */
    record Notice(Text.Tone tone, Text text) implements Block {}

    /** A list under a lead-in, which may be empty. */
    record Items(String lead, List<Text> items) implements Block {
        public Items {
            items = List.copyOf(items);
        }
    }

    /** A table. Its caption may be empty. */
    record Table(String caption, List<String> header, List<List<Text>> rows) implements Block {
        public Table {
            header = List.copyOf(header);
            rows = rows.stream().map(List::copyOf).toList();
        }

        /** This table less the column with a header. */
        public Table without(String title) {
            int[] kept = IntStream.range(0, header.size())
                    .filter(i -> !header.get(i).equals(title))
                    .toArray();
            return new Table(
                    caption,
                    Arrays.stream(kept).mapToObj(header::get).toList(),
                    rows.stream()
                            .map(row -> Arrays.stream(kept).mapToObj(row::get).toList())
                            .toList());
        }

        /** Whether a column holds numbers alone, and so is aligned to the right. */
        public boolean isNumeric(int column) {
            return rows.stream()
                    .allMatch(row -> Digits.looksNumeric(row.get(column).plain()));
        }
    }

    /** Plots that stand side by side, with one caption, which may be empty. */
    record Figure(String caption, List<Plot> plots) implements Block {
        public Figure {
            plots = List.copyOf(plots);
        }

        /** How many stand in a row of a page: three only where they are of one kind and their legends are short. */
        public int columns() {
            boolean small = plots.size() == 3 || plots.size() > 4;
            for (int i = 0; small && i < plots.size(); i++) {
                Set<String> names = new HashSet<>();
                plots.get(i).layers().forEach(layer -> names.add(layer.name()));
                boolean repeated =
                        i >= 2 && plots.get(i).title().equals(plots.get(i - 2).title());
                small = !repeated && String.join("    ", names).length() < 38;
            }
            return small ? 3 : Math.clamp(plots.size(), 1, 2);
        }
    }
}
