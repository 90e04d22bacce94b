package org.extenta.workspace.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.extenta.model.Diagnostic;
import org.extenta.model.InputException;
import org.extenta.study.edit.StudyText;
import org.extenta.study.edit.YamlPath;
import org.junit.jupiter.api.Test;

class StudyTextTest {
    static final String STUDY = """
            # Pyrrole, März 🧪
            title: First try   # working title
            species: [A, B, NO]

            reactions:  # two of them
              # the main one
              R1:
                equation: A + B -> C  # fast
                rate: k1*c(A)
              R2: {equation: 2 B -> D, rate: [k2, "k2*[B]"]}

            parameters:
              k1: 0.5  # a guess
            experiments:
              run1:
                temperature:
                liquid:
                  initial: {
                    A: 1,  # weighed
                    B: 2   # titrated
                  }
                data:
                - file: run1.csv  # HPLC
                  sheet: one
                - file: log.csv
            # the end
            """;

    private final StudyText study = StudyText.parse(STUDY).orElseThrow();

    private static YamlPath at(Object... steps) {
        return YamlPath.of(steps);
    }

    private static void assertEdit(String before, String after, StudyText edited) {
        assertEquals(STUDY.replace(before, after), edited.text());
    }

    @Test
    void readsValuesAndLines() {
        assertEquals(List.of("A", "B", "NO"), study.scalars(at("species")));
        assertEquals(List.of("k1*c(A)"), study.scalars(at("reactions", "R1", "rate")));
        assertEquals(List.of("R1", "R2"), study.keys(at("reactions")));
        assertEquals(Optional.of(""), study.scalar(at("experiments", "run1", "temperature")));
        assertEquals(25, study.line(at("experiments", "run1", "data", 1)));
        assertEquals(7, study.line(at("reactions", "R1", "enthalpy")));
        assertEquals(9, study.lastLine(at("reactions", "R1")));
        assertFalse(study.has(at("title", "deeper", 3)));
    }

    @Test
    void setsInPlace() {
        assertEdit("First try", "\"a: b # c\"", study.set(at("title"), "a: b # c"));
        assertEdit("temperature:", "temperature: 50 °C", study.set(at("experiments", "run1", "temperature"), "50 °C"));
        assertEdit("[k2,", "[\"arrhenius(k, E)\",", study.set(at("reactions", "R2", "rate", 0), "arrhenius(k, E)"));
        assertEdit(
                "0.5",
                "{value: 0.5, min: 0}",
                study.expand(at("parameters", "k1"), "value").set(at("parameters", "k1", "min"), "0"));
    }

    @Test
    void addsInTheStyleOfTheNeighbours() {
        assertEdit("NO]", "NO, C]", study.append(at("species"), "C"));
        assertEdit(
                "rate: k1*c(A)",
                "rate:\n      - k1*c(A)\n      - k1",
                study.append(at("reactions", "R1", "rate"), "k1"));
        assertEdit(
                "log.csv",
                "log.csv\n    - file: x.csv",
                study.set(at("experiments", "run1", "data", 2, "file"), "x.csv"));
        assertEdit(
                "B: 2   # titrated",
                "B: 2,   # titrated\n        C: 3",
                study.set(at("experiments", "run1", "liquid", "initial", "C"), "3"));
    }

    @Test
    void aListOfSpeciesBecomesAMappingWhenOneGetsDetails() {
        assertEdit(
                " [A, B, NO]",
                "\n  A: {}\n  B: {name: diketene}\n  NO: {}",
                study.set(at("species", "B", "name"), "diketene"));
    }

    @Test
    void buildsAStudyFromNothing() throws InputException {
        StudyText built = StudyText.of("# new")
                .set(at("reactions", "R1", "equation"), "A -> B")
                .set(at("experiments", "run1", "liquid", "initial", "A"), "1 mol/L");
        assertEquals("""
                # new
                reactions:
                  R1:
                    equation: A -> B
                experiments:
                  run1:
                    liquid:
                      initial: {A: 1 mol/L}
                """, built.text());
    }

    @Test
    void removesRenamesAndDuplicates() {
        assertEdit("B, NO", "NO", study.remove(at("species", 1)));
        assertEdit("file: run1.csv  # HPLC\n      ", "", study.remove(at("experiments", "run1", "data", 0, "file")));
        assertEdit("parameters:\n  k1: 0.5  # a guess", "parameters: {}", study.remove(at("parameters", "k1")));
        assertEdit("R1:", "\"main: 1\":", study.rename(at("reactions", "R1"), "main: 1"));
        assertEdit(
                "  R2:",
                "  R3:\n    equation: A + B -> C  # fast\n    rate: k1*c(A)\n  R2:",
                study.duplicate(at("reactions", "R1"), "R3"));
        assertEquals(
                "'R2' exists already",
                assertThrows(IllegalArgumentException.class, () -> study.rename(at("reactions", "R1"), "R2"))
                        .getMessage());
    }

    @Test
    void anEditDoesNotLeakThroughAliases() throws InputException {
        StudyText shared = StudyText.of("a: &x {v: 1} # one\nb: *x # two\n");
        assertEquals(
                "a: &x {v: 2} # one\nb: {v: 1} # two\n",
                shared.set(at("a", "v"), "2").text());
        assertEquals(
                "a: &x {v: 1} # one\nb: {v: 2} # two\n",
                shared.set(at("b", "v"), "2").text());
        assertEquals("b: {v: 1} # two\n", shared.remove(at("a")).text());
    }

    @Test
    void rareLayoutsCanBeEditedToo() throws InputException {
        assertEquals(
                "a: 1\rb: 2\rc: 3\r",
                StudyText.of("a: 1\rb: 2\r").set(at("c"), "3").text());
        assertEquals(
                "s: {A: {name: x}, B} # ids\n",
                StudyText.of("s: {A, B} # ids\n")
                        .set(at("s", "A", "name"), "x")
                        .text()
                        .replace("B: \"\"", "B"));
        assertEquals(
                List.of("a"), StudyText.of("a: 1\n? k\n: v\n").remove(at("k")).keys(YamlPath.ROOT));
        assertEquals(
                Optional.of("k\n\n"),
                StudyText.of("  a: |+\n    k\n\n  b: 2")
                        .set(at("c"), "3")
                        .remove(at("b"))
                        .scalar(at("a")));
    }

    @Test
    void malformedTextIsRefusedWithItsLine() {
        Diagnostic fault = assertThrows(InputException.class, () -> StudyText.of("a: 1\nb: 2\na: 3\n"))
                .faults()
                .getFirst();
        assertEquals("the key 'a' stands twice", fault.message());
        assertEquals(3, fault.place().line());
        assertTrue(StudyText.parse("a: [1,\nb").isEmpty());
        assertTrue(StudyText.parse("a: " + "[".repeat(5000) + "]".repeat(5000)).isEmpty());
    }
}
