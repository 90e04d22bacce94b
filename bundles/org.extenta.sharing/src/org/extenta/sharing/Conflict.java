package org.extenta.sharing;

import java.util.List;

/**
 * A file that you and a colleague have changed in ways that cannot be combined. Two conflicts are equal only if they
 * are between the same contents, so a choice never applies to changes that the user has not seen.
 *
 * @param file its path in the workspace
 */
public record Conflict(String file, Side mine, Side theirs, List<Point> points) {
    /**
     * @param id of the content; empty if this side removed the file
     * @param text what choosing this side would give, or its beginning; empty if it is not text
     */
    public record Side(String id, String text) {}

    /** One value in dispute, or the file as a whole. */
    public record Point(String where, String mine, String theirs) {}

    public Conflict {
        points = List.copyOf(points);
    }
}
