package org.extenta.workspace.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.extenta.study.edit.StudyMerge;
import org.extenta.study.edit.StudyText;
import org.extenta.study.edit.YamlPath;
import org.junit.jupiter.api.Test;

class StudyMergeTest {
    static final String BASE = """
            title: Pyrrole  # first try
            species: [A, B, C]
            reactions:
              R1:
                equation: A + B -> C
                rate: [k1*c(A), k1*c(B)]
              R2: {equation: 2 B -> C, rate: k2}
            experiments:
              run1:
                temperature: 50 degC
                liquid:
                  initial: {A: 1, B: 2}
                data:
                  - file: run1.csv
            """;

    private static String merged(String mine, String theirs) {
        StudyMerge merge = StudyMerge.of(BASE, mine, theirs);
        assertEquals(List.of(), merge.clashes());
        assertEquals(merge.withMine(), merge.withTheirs());
        return merge.withMine();
    }

    private static List<String> clashes(String mine, String theirs) {
        return StudyMerge.of(BASE, mine, theirs).clashes().stream()
                .map(StudyMerge.Clash::where)
                .toList();
    }

    @Test
    void neighbouringLinesMergeWithTheirComments() {
        UnaryOperator<String> mine = text -> text.replace("k1*c(B)]", "k1*c(B), k1]  # mine");
        UnaryOperator<String> theirs = text -> text.replace("  R2: {equation: 2", "  # theirs\n  R2: {equation: 3");
        assertEquals(mine.apply(theirs.apply(BASE)), merged(mine.apply(BASE), theirs.apply(BASE)));
    }

    @Test
    void experimentsAddedAtTheSamePlaceBothStay() {
        String mine = "  run2:\n    temperature: 60 degC  # hot\n";
        String theirs = "  # cold\n  run3:\n    temperature: 5 degC\n";
        assertEquals(BASE + mine + theirs, merged(BASE + mine, BASE + theirs));
    }

    @Test
    void editsOnOneLineMergeAndKeepBothComments() {
        assertEquals(
                BASE.replace("initial: {A: 1, B: 2}", "# titrated\n      initial: {A: 3, B: 4}  # weighed"),
                merged(
                        BASE.replace("{A: 1, B: 2}", "{A: 3, B: 2}  # weighed"),
                        BASE.replace("B: 2}", "B: 4}  # titrated")));
    }

    @Test
    void speciesAndDataFilesAreSets() {
        assertEquals(
                BASE.replace("[A, B, C]", "[B, C, D, E]"),
                merged(BASE.replace("B, C]", "B, C, D]"), BASE.replace("[A, B, C]", "[B, C, E]")));
        assertEquals(
                BASE.replace(" [A, B, C]", "\n  A: {name: pyrrole}\n  B: {}\n  C: {}\n  D: {}"),
                merged(
                        BASE.replace("B, C]", "B, C, D]"),
                        BASE.replace("[A, B, C]", "{A: {name: pyrrole}, B: {}, C: {}}")));
        assertEquals(
                BASE + "      - file: a.csv\n      - file: b.csv\n",
                merged(BASE + "      - file: a.csv\n", BASE + "      - file: b.csv\n"));
        assertEquals(
                List.of("experiments › run1 › data › a.csv"),
                clashes(BASE + "      - file: a.csv\n", BASE + "      - {file: a.csv, sheet: two}\n"));
    }

    @Test
    void aClashLeavesTheOtherEditsInBothOutcomes() {
        String both = BASE.replace("Pyrrole", "Mine").replace("rate: k2", "rate: k3");
        StudyMerge merge = StudyMerge.of(
                BASE,
                BASE.replace("50", "55").replace("Pyrrole", "Mine"),
                BASE.replace("50", "60").replace("rate: k2", "rate: k3"));
        assertEquals(both.replace("50", "55"), merge.withMine());
        assertEquals(both.replace("50", "60"), merge.withTheirs());
        assertEquals("60 degC", merge.clashes().getFirst().theirsShown());
    }

    @Test
    void whatCannotBeCombinedClashes() {
        assertEquals(
                List.of("experiments › run2"),
                clashes(BASE + "  run2: {temperature: 1 K}\n", BASE + "  run2: {duration: 5}\n"));
        assertEquals(List.of("reactions › R2"), clashes(BASE.replaceFirst("  R2.*\n", ""), BASE.replace("k2", "k3")));
        assertEquals(
                List.of("reactions › R1 › rate"),
                clashes(BASE.replace("k1*c(A)", "k1"), BASE.replace("k1*c(A)", "k1*T")));
        assertEquals(List.of("the whole file"), clashes(BASE + "[", BASE + "format: 1\n"));
    }

    @Test
    void newUnitsDoNotMergeWithNumbersWrittenInTheOldOnes() {
        assertEquals(List.of("units"), clashes(BASE + "units: {amount: mmol}\n", BASE.replace("A: 1", "A: 5")));
    }

    @Test
    void otherLineEndsAndIndentationAreNoChange() {
        String theirs = BASE.replace("50", "60").replace("  ", "    ");
        String merged = merged(BASE.replace("k2", "k3").replace("\n", "\r\n"), theirs);
        assertEquals(
                StudyText.parse(theirs.replace("k2", "k3")).orElseThrow().get(YamlPath.ROOT),
                StudyText.parse(merged).orElseThrow().get(YamlPath.ROOT));
        assertFalse(merged.replace("\r\n", "").contains("\n"));
    }

    @Property(tries = 150, seed = "11")
    void editsOfDifferentValuesMergeAsIfMadeInTurn(@ForAll long seed) {
        Random random = new Random(seed);
        List<YamlPath> paths = new ArrayList<>(Stream.of(
                        "title",
                        "reactions/R1/equation",
                        "reactions/R1/rate",
                        "reactions/R2/rate",
                        "reactions/R2/enthalpy",
                        "reactions/R3/equation",
                        "reactions/R4/equation",
                        "experiments/run1/temperature",
                        "experiments/run1/liquid/initial/A",
                        "experiments/run1/liquid/initial/C",
                        "experiments/run1/noise/q",
                        "experiments/run1/noise/c(A)",
                        "parameters/k1",
                        "parameters/k2")
                .map(path -> YamlPath.of((Object[]) path.split("/")))
                .toList());
        Collections.shuffle(paths, random);
        StudyText[] texts =
                Collections.nCopies(3, StudyText.parse(BASE).orElseThrow()).toArray(StudyText[]::new);
        for (YamlPath path : paths.subList(0, 8)) {
            boolean remove = random.nextInt(4) == 0;
            for (int side : new int[] {random.nextInt(2), 2}) {
                texts[side] = remove ? texts[side].remove(path) : texts[side].set(path, "new " + path.last());
            }
        }
        String merged = merged(texts[0].text(), texts[1].text());
        assertEquals(
                texts[2].get(YamlPath.ROOT),
                StudyText.parse(merged).orElseThrow().get(YamlPath.ROOT));
    }
}
