package org.extenta.sharing;

import java.io.IOException;

/** A failure whose message is already a sentence for the user. */
final class Explained extends IOException {
    private static final long serialVersionUID = 1L;

    Explained(String sentence) {
        super(sentence);
    }

    Explained(String sentence, Exception cause) {
        super(sentence, cause);
    }
}
