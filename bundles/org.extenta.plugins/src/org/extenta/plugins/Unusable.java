package org.extenta.plugins;

/** Why a jar cannot serve as a plug-in, in words that follow its name. */
final class Unusable extends Exception {
    private static final long serialVersionUID = 1L;

    Unusable(String reason) {
        super(reason);
    }

    String reason() {
        return String.valueOf(getMessage());
    }
}
