package org.extenta.study.tests;

import static org.extenta.study.tests.Studies.BATCH;
import static org.extenta.study.tests.Studies.batch;
import static org.extenta.study.tests.Studies.withLiquid;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.extenta.model.Diagnostic;
import org.extenta.model.InputException;
import org.extenta.model.Place;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** One mistake gives one message, with its line. */
class FaultsTest {
    private static final String LAW = "k1*c(A)*c(B)";

    @TempDir
    Path folder;

    static Stream<Arguments> syntax() {
        return Stream.of(
                arguments(
                        "# nothing yet\n",
                        "1: the study file is empty; it needs 'species', 'reactions' and 'experiments'"),
                arguments("t,A\n0,1\n", "1: a study must hold keys with values, as in 'key: value'"),
                arguments(
                        "format: 2\nnovelty: 1\n",
                        "1: this study has format 2, which is newer than format 1 that this version reads; update Extenta"),
                arguments(batch("    rate", "\trate"), "5: a tab cannot stand here; indent with spaces"),
                arguments(batch("B: 2}", "B: 2"), "10: the '{' on this line is not closed, or a comma is missing"),
                arguments(
                        batch(LAW, "[A]*[B]*k1"),
                        "5: square brackets start a list here; write c(A) for [A], or put the law in quotes"),
                arguments(
                        batch("run1.csv", "\"C:\\data\\run1.csv\""),
                        "12: a backslash cannot stand in double quotes; write / in paths"),
                arguments(
                        batch("B: 2}", "B: 2,5}"),
                        "10: the comma before '5' ends the value; write numbers with a decimal point"),
                arguments(batch("1 L", "1,5 L"), "9: 'volume': write '1,5 L' with a decimal point and no commas"),
                arguments(withLiquid("volume: 2 L"), "11: duplicate key 'volume'; it first stands on line 9"),
                arguments(batch("volume", "voluem"), "9: unknown key 'voluem'; did you mean 'volume'?"),
                arguments(batch("equation", "equaton"), "4: unknown key 'equaton'; did you mean 'equation'?"),
                arguments(batch(" 1 L", ""), "9: 'volume' has no value"),
                arguments(batch("1 L", "[1, 2]"), "9: 'volume' takes a single value, not a list"),
                arguments(BATCH + "---\ntitle: other\n", "13: '---' starts a second document; a file holds one study"),
                arguments(
                        BATCH + "analysis: {method: fast}",
                        "13: unknown method 'fast'; known: extents, rates, simultaneous"),
                arguments(
                        BATCH + "analysis: {confidence: 100 %}",
                        "13: 'confidence' must be at least 50 % and below 100 %, not 100 %"));
    }

    static Stream<Arguments> units() {
        return Stream.of(
                arguments(batch("1 L", "-1 L"), "9: 'volume' must be positive, not -1 L"),
                arguments(batch("1 L", "1 kg"), "9: 'volume' must be a volume (L), but kg is a mass"),
                arguments(batch("1 L", "1 litres"), "9: 'volume': unknown unit 'litres'; did you mean 'L'?"),
                arguments(batch("1 L", "1e999"), "9: 'volume': the number 1e999 is too large"),
                arguments(BATCH + "    temperature: 50", "13: 'temperature' needs a unit, as in 50 degC or 50 K"),
                arguments(BATCH + "    temperature: 50 C", "13: 'temperature': unknown unit 'C'; did you mean 'degC'?"),
                arguments(BATCH + "    temperature: -300 degC", "13: 'temperature' must be above 0 K, not -300 degC"),
                arguments(BATCH + "noise: {q: 9}", "13: 'q' needs a unit, as in 9 W"),
                arguments(BATCH + "units: {time: L}", "13: 'L' is not a unit of time, such as min"),
                arguments(
                        batch("A: 1,", "A: 1 bar,"),
                        "10: 'A' must be a concentration, an amount or a mass, but bar is a pressure"),
                arguments(
                        batch("A: 1,", "A: 10 g,"),
                        "10: '10 g' is a mass, so the species A needs a 'molar-mass' or a 'formula'"),
                arguments(
                        BATCH + "parameters: {k1: 0.1 1/s}",
                        "13: the unit of 'k1' does not fit k1*c(A)*c(B), where it must be in a unit like L/(mol*min)"));
    }

    static Stream<Arguments> scheme() {
        return Stream.of(
                arguments(batch("-> C", "-> c"), "4: unknown species 'c'; did you mean 'C'?"),
                arguments(batch("->", "="), "4: the equation 'A + B = C' needs an arrow: -> or <=>"),
                arguments(
                        batch("[A, B, C]", "[A, B, C, A]"),
                        "1: the species 'A' is declared twice; it first stands on line 1"),
                arguments(
                        batch("[A, B, C]", "{A: {formula: C2H4}, B: {formula: H2}, C: {formula: C2H4O}}"),
                        "4: R1 does not balance: H has 6 on the left and 4 on the right; O has 0 on the left and 1 on the right"),
                arguments(
                        batch("[A, B, C]", "{A: {formula: PhOH}, B: {}, C: {}}"),
                        "1: unknown element 'Ph' in the formula PhOH"),
                arguments(
                        batch(LAW, "k1*A"),
                        "5: 'A' is a species; write c(A) for its concentration, or give the parameter another name"),
                arguments(batch(LAW, "k1*c(X)"), "5: unknown species 'X'; known: A, B, C"),
                arguments(batch(LAW, "k1*c(A"), "5: in the rate of R1: expected ')' at the end"),
                arguments(batch(LAW, "k1*r(R1)"), "5: the rate of R1 depends on itself through r(R1)"),
                arguments(
                        batch(LAW, "k1*r(R2)\n  R2: {equation: C -> A, rate: none}"),
                        "5: r(R2) needs a law, but R2 has 'rate: none'"),
                arguments(
                        batch(LAW, "k1*sat(A)"),
                        "5: sat(A) needs an entry for A under 'transfers', with 'henry' or 'partition'"),
                arguments(batch(LAW, "k1*p(A)"), "5: p(A) needs a 'gas', which run1 does not have"),
                arguments(
                        batch(LAW, "arrhenius(k1, E)*c(A)"),
                        "7: 'run1' needs a 'temperature' for the rate of R1 (line 5)"),
                arguments(
                        batch(LAW, "{library: enzyme}"),
                        "5: the rate-law library 'enzyme' is not installed; install its plug-in"),
                arguments(batch(LAW, LAW + "\n    phase: gas"), "3: R1 runs in the gas, which no experiment has"),
                arguments(batch("R1", "initial"), "3: the id 'initial' is kept for the initial charge"),
                arguments(
                        BATCH + "observables: {total: c(A) + c(B), share: c(A)/total}",
                        "13: 'total' is an observable, which cannot stand in an expression; write it out, or give the parameter another name"),
                arguments(
                        BATCH + "parameters: {k1: {fixed: true}}",
                        "13: the parameter 'k1' is fixed, so it needs a 'value'"),
                arguments(BATCH + "parameters: {k1: {value: 5, max: 2}}", "13: the value of 'k1' is above its max 2"),
                arguments(
                        BATCH + "parameters: {k1: -1}",
                        "13: the value of 'k1' is below its min 0; give a lower 'min', such as -inf"));
    }

    static Stream<Arguments> reactor() {
        return Stream.of(
                arguments(
                        batch("run1:", "../up:"),
                        "7: '../up' cannot be the id of an experiment, as it names a folder of results; use up to 80 letters, digits, spaces, - and _"),
                arguments(
                        batch("    data:\n      - file: run1.csv\n", ""),
                        "7: 'run1' needs 'data' to fit, or a 'duration' to predict"),
                arguments(
                        BATCH + "      - run1.csv",
                        "13: this entry repeats an earlier one, so its points would count twice"),
                arguments(
                        batch("A: 1,", "A: B,"),
                        "10: 'B' is a species, so it cannot name a parameter; call it B0, say"),
                arguments(batch("1 L", "measured"), "9: 'volume: measured' needs a column V in this experiment's data"),
                arguments(
                        withLiquid("inlets: {R1: {flow: 1, composition: {B: 1}}}"),
                        "11: the id 'R1' is taken: reactions, transfers and inlets need different ids, and 'initial' is kept for the initial charge"),
                arguments(
                        withLiquid("inlets: {feed: {flow: {steps: [[5, 1], [5, 0]]}, composition: {B: 1}}}"),
                        "11: the times of 'steps' must rise, but 5 min follows 5 min"),
                arguments(
                        withLiquid("inlets: {feed: {flow: 1 g/min, composition: {B: 1 M}}}"),
                        "11: 'flow' is by mass, but the composition of 'feed' is by volume; give the inlet's 'density'"),
                arguments(
                        withLiquid("inlets: {feed: {flow: 1 g/min, composition: {B: 1 mol/kg}}}"),
                        "11: a flow by mass must become a volume: give the 'density' of the liquid, or 'volume: measured' or 'volume: mixture'"),
                arguments(
                        withLiquid("outlet: {flow: unknown}"),
                        "9: with an outlet and an unknown flow, the volume is unknown too; give 'volume: measured', or 'outlet: overflow' if it is constant"),
                arguments(
                        withLiquid("outlet: {flow: 100 mL/min}"), "11: this outlet has emptied the liquid by 10.2 min"),
                arguments(
                        withLiquid("outlet: {pressure: 2 bar}"),
                        "11: the outlet of the liquid is either 'overflow' or {flow: ...}"),
                arguments(
                        BATCH + "    temperature: 300 K\n    gas: {initial: {B: 1 bar}}",
                        "7: 'run1' needs a 'reactor-volume' for a gas that is not only 'held'"),
                arguments(
                        BATCH + "    reactor-volume: 2 L\n    gas: {initial: {B: 1 bar}}",
                        "7: 'run1' needs a 'temperature' for a gas that is not only 'held'"),
                arguments(
                        BATCH + "    reactor-volume: 1 L\n    gas: {held: {B: 1 bar}}",
                        "9: the liquid takes 1 L, which leaves no room in the 'reactor-volume' of 1 L"),
                arguments(
                        BATCH + "    liquid2: {volume: 1}\ntransfers:\n  B: {henry: 3, rate: kla*(sat(B) - c(B))}",
                        "15: the transfer of B needs 'partition' for a second liquid, as sat(B) is used"),
                arguments(
                        BATCH + "    calorimeter: {lag: fit}",
                        "13: 'calorimeter' needs a column q or Q in this experiment's data"),
                arguments(
                        BATCH + "    exclude: [{channel: A, at: 12}]",
                        "13: there is no point to exclude at 12 min; the nearest is at 10 min"),
                arguments(BATCH + "    exclude: [{channel: B, at: 10}]", "13: this experiment does not measure c(B)"),
                arguments(
                        BATCH + "    noise: {c(A): 0}",
                        "13: the noise of c(A) must be positive; write 'exact' for a channel with none"),
                arguments(
                        BATCH + "    noise: {c(A): 0.1}\nnoise: equal",
                        "13: 'noise: equal' is one level for the whole study: give it at the top level, and no other levels"));
    }

    static Stream<Arguments> limits() {
        String bomb = "a0: &a0 [x, x, x, x, x, x, x, x, x, x]\n"
                + IntStream.range(1, 9)
                        .mapToObj(i -> "a" + i + ": &a" + i + " [" + ("*a" + (i - 1) + ", ").repeat(10) + "]\n")
                        .collect(Collectors.joining());
        String many = IntStream.range(0, 201).mapToObj(i -> "S" + i).collect(Collectors.joining(", ", "[", "]"));
        return Stream.of(
                arguments("#".repeat(2_000_001), "1: the study file is larger than the limit of 2 MB"),
                arguments("title: " + "[".repeat(100_000), "1: the file is nested deeper than the limit of 30 levels"),
                arguments(bomb, "6: with its aliases written out, the file has more values than the limit of 500000"),
                arguments(
                        "a: &a x\nb: [" + "*a, ".repeat(2001) + "]",
                        "2: the file has more aliases than the limit of 2000"),
                arguments("a: &a [*a]", "1: the alias *a has no complete &a above it"),
                arguments(
                        batch("[A, B, C]", many, "data:\n      - file: run1.csv", "duration: 1"),
                        "1: 'species' has 201 entries; the limit is 200"),
                arguments(
                        batch(LAW, "(".repeat(60) + "k" + ")".repeat(60)),
                        "5: in the rate of R1: an expression is nested deeper than the limit of 50 levels"),
                arguments(batch(LAW, "[" + "k, ".repeat(5001) + "]"), "5: 'rate' has 5001 entries; the limit is 5000"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource({"syntax", "units", "scheme", "reactor", "limits"})
    void aMistakeIsToldWithItsLine(String text, String fault) {
        assertEquals(List.of(fault), new Studies(folder).faults(text));
    }

    @Test
    void allFaultsComeAtOnceInTheOrderOfTheirLines() {
        List<String> faults =
                new Studies(folder).faults(batch("1 L", "-1", "c(B)", "c(D)", "run1.csv", "gone.csv") + "titel: x");
        assertEquals(
                List.of("5", "9", "12", "13"),
                faults.stream().map(fault -> fault.split(":")[0]).toList());
        assertTrue(faults.get(2).contains("gone.csv"), faults.get(2));
    }

    @Test
    void aChannelOfAnAbsentPhaseIsToldAtItsTable() {
        Studies studies = new Studies(folder).table("run1.csv", "t,c(A@gas)\n0,1\n1,2\n");
        Diagnostic fault = assertThrows(InputException.class, () -> studies.read(BATCH))
                .faults()
                .getFirst();
        assertEquals("c(A@gas) is measured, but run1 has no 'gas'", fault.message());
        assertEquals(new Place(folder.resolve("run1.csv").toString(), 1), fault.place());
    }

    @Test
    void aMissingStudyIsNamed() {
        Studies studies = new Studies(folder);
        assertEquals(
                studies.file() + ": the study file does not exist",
                assertThrows(InputException.class, () -> studies.reader().read(studies.file()))
                        .getMessage());
    }

    @Test
    void likelySlipsAreWarnedOf() throws InputException {
        Studies studies = new Studies(folder);
        assertEquals(List.of(), studies.warnings(BATCH));
        assertEquals(
                List.of("3: R1 uses B, which is never charged, fed or made"), studies.warnings(batch(", B: 2", "")));
        assertEquals(
                List.of("13: nothing uses the parameter 'K1'; did you mean 'k1'?"),
                studies.warnings(BATCH + "parameters: {K1: 1}"));
        assertEquals(
                List.of("5: 'R' is fitted as a parameter; the gas constant is Rgas"),
                studies.warnings(batch(LAW, "k*exp(-E/(R*T))") + "    temperature: 300 K"));
        studies.table("run1.csv", "t,A,T [K]\n0,1,300\n1,0.5,301\n");
        assertEquals(
                List.of("1: the log of T is not used, as run1 does not say 'measured' for it"),
                studies.warnings(BATCH));
    }
}
