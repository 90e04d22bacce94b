package org.extenta.plugins;

import java.nio.file.Path;

/**
 * One jar in the plug-in folder.
 *
 * @param name its symbolic name, or its file's name if it has none
 * @param problem why it was skipped; empty in the other states
 */
public record InstalledPlugin(String name, String version, String label, State state, String problem, Path file) {
    /** Changes take effect at the next start; until then a new or newly enabled plug-in is {@code WAITING}. */
    public enum State {
        ACTIVE,
        WAITING,
        DISABLED,
        SKIPPED
    }
}
