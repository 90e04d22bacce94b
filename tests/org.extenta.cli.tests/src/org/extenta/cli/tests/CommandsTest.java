package org.extenta.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.extenta.cli.Shell;
import org.extenta.testing.Services;
import org.extenta.testing.Studies;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The built-in commands on A -> B with k = 0.25 per minute. */
class CommandsTest {
    private static final String STUDY = """
            species: [A, B]
            reactions:
              R1: {equation: A -> B, rate: k*c(A)}
            parameters: {k: 0.5}
            noise: {c(A): 0.01}
            experiments:
              run1:
                liquid: {initial: {A: 2}}
                data: [{file: run1.csv}]
            """;

    private final Shell shell = Services.get(Shell.class);

    @TempDir
    Path folder;

    @BeforeEach
    void measure() throws IOException {
        new Studies(folder).table("run1.csv", "t,c(A)", Studies.times(0, 10, 11), t -> 2 * Math.exp(-0.25 * t));
    }

    private Path study(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private static double number(String text, String before) {
        Matcher found = Pattern.compile(before + "(-?[\\d.]+(?:[eE]-?\\d+)?)").matcher(text);
        assertTrue(found.find(), text);
        return Double.parseDouble(found.group(1));
    }

    @Test
    void runWritesBesideTheStudy() throws IOException {
        Call call = Call.of(shell, "run", study("decay.v2.yaml", STUDY));
        Path results = folder.resolve("decay.v2.results");
        assertEquals(0, call.exit(), call.err());
        assertTrue(call.out().endsWith("Report: " + results.resolve("report.html") + "\n"), call.out());
        assertTrue(Files.exists(results.resolve("report.html")));
        assertEquals(0.25, number(Files.readString(results.resolve("result.json")), "\"k\"\\W+value\"\\s*:\\s*"), 1e-5);
    }

    @Test
    void untilStopsEarlyAndOutMovesTheResults() throws IOException {
        Path out = folder.resolve("deep").resolve("out");
        assertEquals(
                0,
                Call.of(shell, "run", study("a.yaml", STUDY), "--until", "extents", "--out", out)
                        .exit());
        assertTrue(Files.exists(out.resolve("run1/extents.csv")));
        assertFalse(Files.exists(out.resolve("run1/fitted.csv")));
        assertFalse(Files.exists(folder.resolve("a.results")));
    }

    @Test
    void ofSeveralStudiesABadOneStopsNoOtherAndTheOrderHolds() throws IOException {
        List<Object> arguments = new ArrayList<>(List.of("run"));
        List<String> headings = new ArrayList<>();
        for (int i = 9; i > 0; i--) {
            Path study = study(i + ".yaml", i == 7 ? STUDY.replace("A -> B", "A -> C") : STUDY);
            arguments.add(study);
            if (i != 7) {
                headings.add("== " + study);
            }
        }
        Call call = Call.of(shell, arguments.toArray());
        assertEquals(2, call.exit());
        assertEquals(
                headings,
                call.out().lines().filter(line -> line.startsWith("== ")).toList());
        assertTrue(call.err().contains(folder.resolve("7.yaml") + ":3: "), call.err());
        assertEquals(
                Files.readString(folder.resolve("9.results/run1/fitted.csv")),
                Files.readString(folder.resolve("1.results/run1/fitted.csv")));
    }

    @Test
    void resultsThatWouldCollideAreRefusedBeforeAnyWork() throws IOException {
        Path one = study("a.yaml", STUDY);
        Path other = study("a.yml", STUDY);
        assertEquals(
                new Call(2, "", one + " and " + other + " would both write " + folder.resolve("a.results") + "\n"),
                Call.of(shell, "run", one, other));
        assertTrue(Call.of(shell, "run", one, other, "--out", folder).err().startsWith("--out takes one study only"));
        assertEquals(
                new Call(2, "", other + ": this is a file, and results need a folder\n"),
                Call.of(shell, "run", one, "--out", other.resolve("below")));
    }

    @Test
    void checkSaysWhatIsDeterminedAndWritesNothing() throws IOException {
        Path study = study("a.yaml", STUDY);
        Call call = Call.of(shell, "check", study);
        assertEquals(0, call.exit());
        assertTrue(call.out().startsWith(study + " is valid: 2 species, 1 reaction, 1 experiment."), call.out());
        assertTrue(call.out().contains("R1  determined"), call.out());
        assertFalse(Files.exists(folder.resolve("a.results")));
    }

    @Test
    void simulateUsesTheGivenValueAndItsNoiseFollowsTheSeed() throws IOException {
        assertEquals(2 * Math.exp(-0.5 * 4), number(simulated(), "\n4(?:\\.0)?,"), 1e-6);
        assertEquals(simulated("--noise", "--seed", "5"), simulated("--noise", "--seed", "5"));
        assertNotEquals(simulated("--noise", "--seed", "5"), simulated("--noise", "--seed", "6"));
    }

    @Test
    void simulateTakesPlannedSamplesAndRefusesAnEnergyBalance() throws IOException {
        String planned = STUDY.replace("data: [{file: run1.csv}]", "duration: 9\n    samples: [3, 7]");
        assertEquals(0, Call.of(shell, "simulate", study("a.yaml", planned)).exit());
        String table = Files.readString(folder.resolve("a.results/run1/simulated.csv"));
        assertEquals(3, table.lines().count(), table);
        assertEquals(2 * Math.exp(-0.5 * 7), number(table, "\n7(?:\\.0)?,"), 1e-6);

        String adiabatic = planned.replace("samples: [3, 7]", "temperature: 300 K\n    energy-balance: adiabatic")
                .replace("{initial:", "{density: 1 kg/L, heat-capacity: 4 kJ/(kg*K), initial:");
        Call call = Call.of(shell, "simulate", study("b.yaml", adiabatic));
        assertEquals(2, call.exit());
        assertTrue(call.err().contains("'run1' has an energy balance"), call.err());
    }

    private String simulated(String... options) throws IOException {
        Object[] arguments = Stream.concat(Stream.of("simulate", study("a.yaml", STUDY)), Stream.of(options))
                .toArray();
        assertEquals(0, Call.of(shell, arguments).exit());
        return Files.readString(folder.resolve("a.results/run1/simulated.csv"));
    }

    @Test
    void inspectPrintsPlainCsvInWhichTextStaysText() throws IOException {
        Call call = Call.of(shell, "inspect", study("t.csv", "t;A (mM);Note\n0;-1,5;=1+1\n2;;a, b\n3;0,25;c\n"));
        assertEquals(0, call.exit());
        assertEquals("t,A [mM],Note\n0,-1.5,'=1+1\n2,,\"a, b\"\n3,0.25,c\n", call.out());
    }

    @Test
    void pluginsListsTheIds() {
        Call call = Call.of(shell, "plugins");
        assertEquals(0, call.exit());
        assertTrue(Pattern.compile("rate-laws +power-law ").matcher(call.out()).find(), call.out());
    }
}
