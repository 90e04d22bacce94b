package org.extenta.model.result;

import java.util.List;
import java.util.Map;
import org.extenta.model.Ordered;

/**
 * Which extents the measurements of an experiment determine.
 *
 * @param routes for each determined reaction or transfer, the route to its extent in words
 * @param advice what else to measure, as a sentence; empty if all are determined
 */
public record Determination(String experiment, Map<String, String> routes, List<String> undetermined, String advice) {
    public Determination {
        routes = Ordered.copyOf(routes);
        undetermined = List.copyOf(undetermined);
    }
}
