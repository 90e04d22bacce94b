package org.extenta.workspace;

/** How the user settles a conflict. Edits that do not clash are kept from both sides in every case. */
public enum Choice {
    MINE,
    THEIRS,
    /** Their side stays in the file, and mine becomes a copy beside it. */
    BOTH
}
