package org.extenta.model.result;

import java.util.List;
import java.util.Map;
import org.extenta.model.Ordered;

/**
 * What produced a result.
 *
 * @param inputs the SHA-256 of each input file, by its path relative to the study file
 */
public record Provenance(String version, List<PluginInfo> plugins, Map<String, String> inputs) {
    public Provenance {
        plugins = List.copyOf(plugins);
        inputs = Ordered.copyOf(inputs);
    }
}
