package org.extenta.model;

/** A piece of text, such as a law or a unit, that cannot be read. The caller knows its place. */
public final class SyntaxException extends Exception {
    private static final long serialVersionUID = 1L;

    public SyntaxException(String message) {
        super(message);
    }
}
