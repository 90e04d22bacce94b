package org.extenta.sharing.tests;

import java.io.IOException;
import java.nio.file.Path;
import org.extenta.model.InputException;
import org.extenta.model.Monitor;
import org.extenta.sharing.SharedWorkspace;

/** A process that syncs a workspace, for tests that get in its way. */
public final class Syncer {
    private Syncer() {}

    /** Takes the workspace, and any second argument to print each step as it begins. */
    public static void main(String[] arguments) throws InputException {
        Path folder = Path.of(arguments[0]);
        Monitor steps = arguments.length > 1 ? (task, fraction) -> System.out.println(task) : Monitor.NONE;
        try {
            System.out.println(
                    new Colleague(folder.getParent(), folder.getFileName().toString())
                            .shared
                            .sync("", SharedWorkspace.UNDECIDED, steps)
                            .summary());
        } catch (IOException e) {
            System.out.println(e.getMessage());
        }
    }
}
