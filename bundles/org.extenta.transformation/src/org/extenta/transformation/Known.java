package org.extenta.transformation;

import java.util.Map;
import org.extenta.model.study.Parameter;
import org.extenta.model.study.Study;
import org.extenta.model.study.Value;

/** The values of the parameters that are known in one experiment: the fixed ones, and those that a fit has found. */
public final class Known {
    private final Study study;
    private final String experiment;
    private final Map<String, Double> values;

    /** @param values by {@code name} or {@code name@experiment} */
    public Known(Study study, String experiment, Map<String, Double> values) {
        this.study = study;
        this.experiment = experiment;
        this.values = values;
    }

    /** The name under which a parameter is reported. */
    public String key(String name) {
        return study.parameter(name).perExperiment() ? name + "@" + experiment : name;
    }

    /** NaN if it is not known. */
    public double parameter(String name) {
        Parameter declared = study.parameter(name);
        double fixed = declared.fixed() ? declared.value().orElse(Double.NaN) : Double.NaN;
        return values.getOrDefault(name + "@" + experiment, values.getOrDefault(name, fixed));
    }

    /** NaN if it is not known. */
    public double of(Value value) {
        return value.factor()
                * (value.parameter().isPresent() ? parameter(value.parameter().get()) : 1);
    }
}
