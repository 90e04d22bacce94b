package org.extenta.model.result;

import java.util.List;
import java.util.Optional;
import org.extenta.model.Numbers;

/** Quantities of one experiment over time. */
public record Trajectory(String experiment, Numbers times, List<Trace> traces) {
    public Trajectory {
        traces = List.copyOf(traces);
    }

    /** One quantity, named as in tables: {@code c(A)}, {@code q}, {@code x(R1)}. */
    public record Trace(String name, String unit, Numbers values) {}

    public Optional<Trace> trace(String name) {
        return traces.stream().filter(trace -> trace.name().equals(name)).findFirst();
    }
}
