package org.extenta.study.data;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.extenta.model.Diagnostic;
import org.extenta.model.Ordered;
import org.extenta.model.study.Channel;
import org.extenta.model.study.Series;

/**
 * What one data entry gives.
 *
 * @param series in the study's units, but for temperatures (K) and heat flows (W); none is empty
 * @param byMass the flows, doses and outflows that are masses; an outflow with no unit is a volume
 * @param diagnostics warnings and notes
 * @param files those that were read
 */
public record Measured(
        Map<Channel, Series> series, Set<Channel> byMass, List<Diagnostic> diagnostics, List<Path> files) {
    public Measured {
        series = Ordered.copyOf(series);
        byMass = Set.copyOf(byMass);
        diagnostics = List.copyOf(diagnostics);
        files = List.copyOf(files);
    }
}
