package org.extenta.study.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.extenta.model.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** However a study is damaged, the reader gives a study with finite numbers, or faults with their lines. */
class DamagedStudiesTest {
    private static final String FULL = """
            units: {time: min}
            species: {A: {formula: C2H4, density: 0.8}, B: {formula: H2}, C: {formula: C2H6, density: 0.7}}
            reactions:
              R1: {equation: A + B -> C, enthalpy: -50, rate: [k1*c(A)*c(B), 'arrhenius(k1, E)*c(A)']}
            transfers:
              B: {henry: 14, rate: kla*(sat(B) - c(B)), enthalpy: fit}
            parameters: {k1: {value: 1 L/(mol*s), max: 900}, E: 50}
            observables: {y: f*c(C)}
            analysis: {seed: 4, solvers: {ode: stiff}}
            experiments:
              run1:
                temperature: {ramp: [[0, 300 K], [10, 310 K]]}
                reactor-volume: 5
                liquid:
                  volume: 1
                  density: 0.9
                  initial: {A: 10 g, C: C0}
                  inlets: {feed: {flow: {steps: [[0, 1 g/min]]}, composition: {A: 100 wt%}, temperature: 290 K, heat-capacity: 2}}
                  additions: [{at: 5, amounts: {A: 1}, volume: 0.1}]
                  outlet: {flow: 1 mL/min}
                gas: {initial: {B: 2 bar}, outlet: {pressure: 3}}
                data: [{file: run1.csv, columns: {A: c(A)}}]
                exclude: [{channel: A, at: 10}]
                noise: {A: 0.1 + 2 %}
            """;
    private static final List<String> PIECES = List.of(
            "",
            "''",
            "[]",
            "{}",
            "[[]]",
            "[1, 2]",
            "{a: b}",
            "-1",
            "0",
            "1e308",
            "fit",
            "measured",
            "unknown",
            "none",
            "mixture",
            "overflow",
            "A",
            "1 K",
            "~",
            "*x",
            "5 %",
            "é",
            "!!binary x",
            "1 L^999");

    @TempDir
    Path folder;

    @Test
    void noDamageEscapesAsAnotherException() throws InputException {
        Studies studies = new Studies(folder);
        assertEquals(List.of(), studies.warnings(FULL));
        List<int[]> spots = Pattern.compile("(?=(?<=: |\\[|, )([^,{}\\[\\]\\n:]+|\\{[^{}]*}|\\[[^\\[\\]]*])[,}\\]\\n])")
                .matcher(FULL)
                .results()
                .map(match -> new int[] {match.start(1), match.end(1)})
                .toList();
        for (int[] spot : spots) {
            for (String piece : PIECES) {
                String text = FULL.substring(0, spot[0]) + piece + FULL.substring(spot[1]);
                try {
                    assertFalse(studies.read(text).toString().contains("NaN"), text);
                } catch (InputException e) {
                    assertTrue(
                            e.faults().stream().allMatch(fault -> fault.place().line() > 0), text + e.getMessage());
                } catch (RuntimeException e) {
                    throw new AssertionError(text, e);
                }
            }
        }
    }
}
