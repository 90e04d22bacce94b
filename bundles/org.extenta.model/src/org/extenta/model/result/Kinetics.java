package org.extenta.model.result;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.extenta.model.Ordered;
import org.extenta.model.law.Expr;
import org.extenta.model.study.Phenomenon;
import org.extenta.model.study.Study;

/**
 * One law per reaction or transfer, with the values of the parameters.
 *
 * @param laws by id; one is missing where there is none to choose
 * @param values by name, with {@code k@run1} for what is separate in each experiment
 */
public record Kinetics(Map<String, Expr> laws, Map<String, Double> values) {
    public Kinetics {
        laws = Ordered.copyOf(laws);
        values = Ordered.copyOf(values);
    }

    /** The best laws of a fit with their values. With no fit, the study's only laws and its declared values stand. */
    public static Kinetics best(Study study, List<Ranking> rankings) {
        Map<String, Expr> laws = new LinkedHashMap<>();
        Map<String, Double> values = new LinkedHashMap<>();
        for (Phenomenon phenomenon : study.phenomena()) {
            if (phenomenon.candidates().size() == 1) {
                laws.put(phenomenon.id(), phenomenon.candidates().getFirst().expression());
            }
        }
        study.parameters().forEach((name, parameter) -> {
            if (rankings.isEmpty() || parameter.fixed()) {
                parameter.value().ifPresent(value -> values.put(name, value));
            }
        });
        Kinetics kinetics = new Kinetics(laws, values);
        for (Ranking ranking : rankings) {
            kinetics = kinetics.with(ranking.id(), ranking.best());
        }
        return kinetics;
    }

    /** The same with another candidate for one rate, and the values of that candidate's fit. */
    public Kinetics with(String id, Candidate candidate) {
        Map<String, Expr> others = new LinkedHashMap<>(laws);
        others.put(id, candidate.law().expression());
        return new Kinetics(others, values).with(candidate.values());
    }

    /** The same with some values changed. */
    public Kinetics with(Map<String, Double> changes) {
        Map<String, Double> others = new LinkedHashMap<>(values);
        others.putAll(changes);
        return new Kinetics(laws, others);
    }

    /** A parameter's value in one experiment, if it has one. */
    public OptionalDouble value(String name, String experiment) {
        String own = name + "@" + experiment;
        String key = values.containsKey(own) ? own : name;
        return values.containsKey(key) ? OptionalDouble.of(values.get(key)) : OptionalDouble.empty();
    }
}
