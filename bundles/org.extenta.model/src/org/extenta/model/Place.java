package org.extenta.model;

/**
 * Where something stands in the user's files.
 *
 * @param line counted from 1; 0 for the file as a whole
 */
public record Place(String file, int line) {
    /** For what no file holds, such as a study built in code. */
    public static final Place NOWHERE = new Place("", 0);

    @Override
    public String toString() {
        return line > 0 ? file + ":" + line : file;
    }
}
