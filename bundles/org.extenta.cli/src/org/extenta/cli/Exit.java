package org.extenta.cli;

/** How a command ended. The ordinal is the exit code. */
public enum Exit {
    SUCCESS,
    FAILED,
    BAD_INPUT;

    /** The graver of two outcomes. */
    public Exit and(Exit other) {
        return compareTo(other) >= 0 ? this : other;
    }
}
