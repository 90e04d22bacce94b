package org.extenta.ui.page;

/** What a page can listen for. */
public enum Change {
    /** The text changed: by an edit, an undo or a colleague. */
    TEXT,
    /** The text was read again, so the study or its problems may differ. */
    STUDY,
    /** A run gave a new result. */
    RESULT,
    /** The user chose an experiment. */
    EXPERIMENT,
    /** A line of the text is to be shown. */
    LINE
}
