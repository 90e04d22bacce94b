package org.extenta.workspace.tests;

import java.io.IOException;
import java.nio.file.Path;
import org.extenta.workspace.Recovery;
import org.extenta.workspace.StudyDocument;

/** A process that saves a study, for tests that get in its way. */
public final class Saver {
    private Saver() {}

    /** Large enough that writing takes a while, and different in every line from the text before. */
    static String text(int number) {
        return "title: "
                .concat(Integer.toString(number))
                .concat("\n")
                .concat("# ".concat(Integer.toString(number)).concat("\n").repeat(9000));
    }

    /** Takes the study, the recovery folder, and the first and last number to save. Prints each step when it is done. */
    public static void main(String[] arguments) {
        try {
            StudyDocument document = StudyDocument.open(Path.of(arguments[0]), new Recovery(Path.of(arguments[1])));
            for (int number = Integer.parseInt(arguments[2]); number <= Integer.parseInt(arguments[3]); number++) {
                document.edit(text(number));
                document.save();
                System.out.println(number);
                if (number % 4 == 0) {
                    document.edit(text(number + 1));
                    document.checkpoint();
                }
            }
        } catch (IOException e) {
            System.out.println(e.getMessage());
        }
    }
}
