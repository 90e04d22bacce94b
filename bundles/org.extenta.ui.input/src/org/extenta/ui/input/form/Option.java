package org.extenta.ui.input.form;

import java.util.List;
import java.util.stream.IntStream;

/** One entry of a list to choose from: the value in the study, and the words for it. */
public record Option(String value, String label) {
    /** Options from values and labels in turn. */
    public static List<Option> of(String... pairs) {
        return IntStream.range(0, pairs.length / 2)
                .mapToObj(i -> new Option(pairs[2 * i], pairs[2 * i + 1]))
                .toList();
    }
}
