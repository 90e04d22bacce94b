package org.extenta.sharing.tests;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.extenta.model.InputException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Two colleagues who share one study through a folder. */
abstract class TwoClones {
    static final String STUDY = Colleague.STUDY;
    static final String TEXT = Colleague.TEXT;

    @TempDir
    Path lab;

    Path remote;
    Colleague one;
    Colleague two;

    @BeforeEach
    void shareAndClone() throws IOException, InputException {
        remote = lab.resolve("group drive 100%");
        one = new Colleague(lab, "one").withStudy().sharing(remote);
        two = new Colleague(lab, "two").cloning(remote);
    }

    static List<String> texts(List<?> things) {
        return things.stream().map(Object::toString).toList();
    }
}
