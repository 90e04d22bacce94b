package org.extenta.ui.internal;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.extenta.model.result.PluginInfo;
import org.osgi.service.prefs.BackingStoreException;

/** The user's own settings and layout. They live in the platform's data folder, never in a workspace. */
public final class Preferences {
    /** The kinds of solver, as study files name them. */
    public static final List<String> SOLVER_KINDS = List.of("ode", "least-squares", "quadratic");

    private final IEclipsePreferences node = InstanceScope.INSTANCE.getNode("org.extenta.ui");

    public String get(String key, String fallback) {
        return node.get(key, fallback);
    }

    public List<String> list(String key) {
        return get(key, "").lines().toList();
    }

    public void put(String key, List<String> values) {
        put(key, String.join("\n", values));
    }

    public void put(String key, String value) {
        if (value.equals(node.get(key, null))) {
            return;
        }
        node.put(key, value);
        try {
            node.flush();
        } catch (BackingStoreException e) {
            ILog.of(Preferences.class).warn("The preferences could not be saved", e);
        }
    }

    /** The id of the preferred solver of a kind; empty for the default. */
    public String solver(String kind) {
        return get("solver." + kind, "");
    }

    public void setSolver(String kind, String id) {
        put("solver." + kind, id);
    }

    /** The preferred solvers that are installed, by kind. */
    public Map<String, String> solvers(List<PluginInfo> installed) {
        return installed.stream()
                .filter(plugin -> plugin.id().equals(solver(plugin.kind())))
                .collect(Collectors.toMap(PluginInfo::kind, PluginInfo::id, (first, second) -> first));
    }
}
