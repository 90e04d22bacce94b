package org.extenta.sharing;

import java.util.List;
import org.extenta.model.Diagnostic;

/**
 * What a sync did. While there are conflicts, the colleagues' changes wait and yours are not sent.
 *
 * @param received what changed in the workspace
 * @param sent what changed in the shared copy
 * @param warnings files that were left out, and paths that colleagues cannot follow
 */
public record SyncReport(
        List<Change> received, List<Change> sent, List<Conflict> conflicts, List<Diagnostic> warnings) {
    public SyncReport {
        received = List.copyOf(received);
        sent = List.copyOf(sent);
        conflicts = List.copyOf(conflicts);
        warnings = List.copyOf(warnings);
    }

    /** One sentence. */
    public String summary() {
        if (!conflicts.isEmpty()) {
            return "You and a colleague have both changed " + count(conflicts.size(), "file")
                    + ". Both sides are kept until you choose.";
        }
        if (received.isEmpty() && sent.isEmpty()) {
            return "Everything is up to date.";
        }
        return "Received " + count(received.size(), "change") + " and sent " + count(sent.size(), "change") + ".";
    }

    static String count(int number, String noun) {
        return (number == 0 ? "no" : number) + " " + noun + (number == 1 ? "" : "s");
    }
}
