package org.extenta.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.AccessDeniedException;
import java.util.List;
import org.extenta.cli.Arguments;
import org.extenta.cli.Command;
import org.extenta.cli.Console;
import org.extenta.cli.Exit;
import org.extenta.cli.Shell;
import org.extenta.cli.Syntax;
import org.extenta.model.AnalysisException;
import org.extenta.model.Diagnostic;
import org.extenta.model.InputException;
import org.extenta.model.Place;
import org.extenta.model.result.Stage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Parsing, help and the telling of faults, with commands made for the purpose. */
class ShellTest {
    private interface Body {
        void run(Arguments arguments, Console console) throws InputException, AnalysisException, IOException;
    }

    private record Made(Syntax syntax, Body body) implements Command {
        @Override
        public Exit run(Arguments arguments, Console console) throws InputException, AnalysisException, IOException {
            body.run(arguments, console);
            return Exit.SUCCESS;
        }
    }

    private static final Shell SHELL = new Shell(List.of(
            new Made(
                    new Syntax("repeat", "Repeat 100 % of it.")
                            .operands("WORD", "What to repeat.")
                            .option("--times", "N", "How often.")
                            .option("--until", "STEP", "How far.")
                            .flag("--loud", "In capitals."),
                    (arguments, console) -> console.line(arguments.texts("WORD") + " " + arguments.number("--times", 1)
                            + " " + arguments.flag("--loud") + " " + arguments.choice("--until", Stage.IDENTIFY))),
            new Made(new Syntax("box", "List."), (arguments, console) -> console.line("listed")),
            new Made(
                    new Syntax("box open", "Open.").operand("NAME", "Which.").optionalOperand("KEY", "How."),
                    (arguments, console) -> console.line(arguments.path("NAME") + " " + arguments.has("KEY")))));

    private static Call failing(Body body) {
        return Call.of(new Shell(List.of(new Made(new Syntax("go", "Go."), body))), "go");
    }

    @Test
    void argumentsReachTheCommandAsTyped() {
        assertEquals(
                new Call(0, "[@pom.xml, ${HOME}, a b, --c] 3 true EXTENTS\n", ""),
                Call.of(
                        SHELL,
                        "repeat",
                        "@pom.xml",
                        "--times=3",
                        "${HOME}",
                        "--loud",
                        "a b",
                        "--until",
                        "extents",
                        "--",
                        "--c"));
        assertEquals(new Call(0, "[x] 1 false IDENTIFY\n", ""), Call.of(SHELL, "repeat", "x"));
    }

    @Test
    void aCommandMayHoldOthers() {
        assertEquals("listed\n", Call.of(SHELL, "box").out());
        assertEquals("lid false\n", Call.of(SHELL, "box", "open", "lid").out());
        assertEquals("lid true\n", Call.of(SHELL, "box", "open", "lid", "key").out());
    }

    @Test
    void helpListsTheCommandsAndNeedsNoOperands() {
        Call all = Call.of(SHELL, "--help");
        assertEquals(0, all.exit());
        assertTrue(all.out().contains("Repeat 100 % of it.") && all.out().contains("box"), all.out());
        Call one = Call.of(SHELL, "repeat", "--help");
        assertEquals(0, one.exit());
        assertTrue(one.out().contains("--times=N") && one.out().contains("How often."), one.out());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "repaet x | extenta: unknown command 'repaet'; did you mean 'repeat'?",
                "study.yaml | extenta: unknown command 'study.yaml'; did you mean 'run study.yaml'?",
                "repeat x --tims 2 | extenta repeat: unknown option '--tims'; did you mean '--times'?",
                "repeat | extenta repeat: Missing required parameter: 'WORD'",
                "box open a b c | extenta box open: too many arguments: 'c'",
                "repeat x --times many | --times takes a whole number, not 'many'",
                "repeat x --until fit | --until takes one of extents, reconcile, identify, not 'fit'"
            })
    void wrongArgumentsAreBadInput(String typed, String message) {
        Call call = Call.of(SHELL, (Object[]) typed.split(" "));
        assertEquals(2, call.exit());
        assertEquals("", call.out());
        assertEquals(message, call.err().lines().findFirst().orElseThrow());
    }

    @Test
    void badInputIsToldByFileAndLineAllAtOnce() {
        Call call = failing((arguments, console) -> {
            throw new InputException(List.of(
                    Diagnostic.error(new Place("a.yaml", 3), "unknown species '\u001b[2J'"),
                    Diagnostic.error(new Place("b.csv", 0), "the file is empty")));
        });
        assertEquals(new Call(2, "", "a.yaml:3: unknown species ' [2J'\nb.csv: the file is empty\n"), call);
    }

    @Test
    void otherFaultsEndWithOneAndNoStackTrace() {
        assertEquals(new Call(1, "", "extenta: No fit converged.\n"), failing((arguments, console) -> {
            throw new AnalysisException("No fit converged.");
        }));
        assertEquals(new Call(1, "", "extenta: /out: permission denied\n"), failing((arguments, console) -> {
            throw new AccessDeniedException("/out");
        }));
        Call crash = failing((arguments, console) -> {
            throw new StackOverflowError();
        });
        assertEquals(1, crash.exit());
        assertTrue(crash.err().startsWith("extenta: internal error (StackOverflowError"), crash.err());
    }

    @Test
    void anAnswerThatCannotBeWrittenIsAFailure() {
        PrintWriter closed = new PrintWriter(new StringWriter());
        closed.close();
        StringWriter err = new StringWriter();
        assertEquals(1, SHELL.run(closed, new PrintWriter(err), "box"));
        assertEquals("extenta: standard output could not be written\n", err.toString());
    }
}
