package org.extenta.study.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** The way from the top of a study file to one of its values: keys as text, list positions as integers from 0. */
public record YamlPath(List<Object> steps) {
    public static final YamlPath ROOT = new YamlPath(List.of());

    public YamlPath {
        steps = List.copyOf(steps);
        for (Object step : steps) {
            if (!(step instanceof String || step instanceof Integer index && index >= 0)) {
                throw new IllegalArgumentException("neither a key nor a position: " + step);
            }
        }
    }

    public static YamlPath of(Object... steps) {
        return new YamlPath(List.of(steps));
    }

    /** This path, continued. */
    public YamlPath child(Object... more) {
        List<Object> all = new ArrayList<>(steps);
        all.addAll(List.of(more));
        return new YamlPath(all);
    }

    public YamlPath parent() {
        return new YamlPath(steps.subList(0, steps.size() - 1));
    }

    public Object last() {
        return steps.getLast();
    }

    public boolean startsWith(YamlPath other) {
        return steps.size() >= other.steps.size()
                && steps.subList(0, other.steps.size()).equals(other.steps);
    }

    public boolean isRoot() {
        return steps.isEmpty();
    }

    /** For users, who count from 1: {@code experiments › run1 › data › 1}. */
    @Override
    public String toString() {
        return steps.stream()
                .map(step -> step instanceof Integer index ? Integer.toString(index + 1) : step.toString())
                .collect(Collectors.joining(" › "));
    }
}
