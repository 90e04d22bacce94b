package org.extenta.cli.tests;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import org.extenta.cli.Shell;

/** One call of the command line, and what came of it. */
record Call(int exit, String out, String err) {
    static Call of(Shell shell, Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] words = Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new);
        int exit = shell.run(new PrintWriter(out), new PrintWriter(err), words);
        return new Call(exit, out.toString(), err.toString());
    }
}
