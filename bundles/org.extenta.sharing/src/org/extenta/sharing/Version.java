package org.extenta.sharing;

import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;

/** A recorded state of the workspace. A merge lists the files that both sides had changed. */
public record Version(String id, String author, Instant time, String message, List<Change> changes) {
    public Version {
        changes = List.copyOf(changes);
    }

    /** Enough of the id to name it in a command. */
    public String shortId() {
        return id.substring(0, 8);
    }

    /** In the local time zone, to the minute. */
    public String date() {
        return DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm").format(time.atZone(ZoneId.systemDefault()));
    }
}
