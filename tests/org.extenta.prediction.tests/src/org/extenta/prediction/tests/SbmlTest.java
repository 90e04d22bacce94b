package org.extenta.prediction.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.extenta.model.InputException;
import org.extenta.model.result.Prediction;
import org.extenta.model.result.Result;
import org.extenta.spi.Exporter;
import org.extenta.testing.Services;
import org.extenta.testing.Studies;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Exported models pass libSBML's check without a warning, and SciPy integrates them to our curves. */
class SbmlTest {
    private static final String PYTHON = "/usr/bin/python3";
    private static final Path CHECK = Path.of("../../validation/sbml_check.py");

    private static final String OPEN = """
            title: "<b>R&D</b> \\a"
            units: {time: s, amount: mmol, volume: mL}
            species: {3a: {name: 'x"<y'}, R-alcohol: {}, C: {}, liquid: {}}
            reactions:
              R1: {equation: 3a + R-alcohol -> C, rate: 'eyring(k1, E)*sqrt(c(3a))*c(R-alcohol)^n/(1 + K*c(C))'}
              R2: {equation: 2 C <=> 0.5 liquid, rate: k2*r(R1) - k3*c(liquid)}
            parameters: {k1: 0.1, E: 40 kJ/mol, n: 1.5, K: 2, k2: 0.1, k3: 0.01, c0: 1}
            experiments:
              run:
                duration: 100
                temperature: {ramp: [[10, 300 K], [60, 320 K]]}
                liquid:
                  initial: {3a: c0}
                  inlets: {feed: {flow: {steps: [[0, 0.01], [33, 0.03]]}, composition: {R-alcohol: 2}}}
                  additions: [{at: 0, amounts: {C: 0.1}}, {at: 45, amounts: {3a: 1}, volume: 0.2}]
                  outlet: overflow
            """;
    private static final String JACKETED = """
            species: [A, B, C]
            reactions:
              R1: {equation: A + B -> C, rate: 'arrhenius(k, E)*c(A)', enthalpy: -80}
            parameters: {k: 0.02, E: 30}
            experiments:
              run:
                duration: 100
                temperature: 300 K
                energy-balance: {jacket: {steps: [[0, 300 K], [50, 320 K]]}, ua: 5 W/K}
                liquid:
                  density: 0.9
                  heat-capacity: 2
                  initial: {A: 2, B: 0.5}
                  inlets: {feed: {flow: 2 g/min, composition: {B: 4 mol/kg}, temperature: 280 K, heat-capacity: 2}}
                  additions: [{at: 45, volume: 0.2}]
                  outlet: {flow: 1 g/min}
            """;
    private static final String GAS = """
            species: {A: {molar-mass: 0.1, density: 0.9}, G: {molar-mass: 0.03}, P: {molar-mass: 0.13, density: 1.1}}
            reactions:
              R1: {equation: A + G -> P, rate: k*c(A)*c(G)}
            transfers:
              G: {henry: 20, rate: kla*(sat(G) - c(G))}
            parameters: {k: 0.05, kla: 2}
            experiments:
              run:
                duration: 100
                temperature: 330 K
                reactor-volume: 5
                liquid: {volume: mixture, initial: {A: 900 g}, outlet: overflow, inlets: {feed: {flow: 5 g/min, composition: {A: 100 wt%}}}}
                gas: {initial: {G: 3 bar}, inlets: {supply: {flow: 2 g/min, composition: {G: 100 wt%}}}, outlet: {flow: 0.1 g/min}}
            """;

    private static boolean checkable;

    @TempDir
    Path folder;

    @BeforeAll
    static void findLibSbml() throws Exception {
        checkable = Files.isExecutable(Path.of(PYTHON))
                && new ProcessBuilder(PYTHON, "-c", "import libsbml, scipy")
                                .start()
                                .waitFor()
                        == 0;
    }

    static Stream<String> reactors() {
        String plain = GAS.substring(0, GAS.indexOf("    reactor-volume")) + "    liquid: {initial: {A: 2}}\n";
        return Stream.of(
                OPEN,
                JACKETED,
                GAS,
                plain + "    gas: {held: {G: {ramp: [[0, 2], [100, 8]]}}}",
                plain.replace("henry: 20", "partition: 0.3") + "    liquid2: {volume: 0.5, initial: {G: 3}}");
    }

    @ParameterizedTest(name = "reactor {index}")
    @MethodSource("reactors")
    void anIndependentIntegrationGivesOurCurves(String yaml) throws Exception {
        assumeTrue(checkable, "needs python3-sbml5 and python3-scipy");
        Result result = new Studies(folder).run(yaml);
        Path file = Files.write(folder.resolve("model.xml"), export(result));
        Process check = new ProcessBuilder(PYTHON, CHECK.toString(), file.toString(), "20", "45", "100")
                .redirectErrorStream(true)
                .start();
        String printed = new String(check.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(0, check.waitFor(), printed);
        List<String> lines = printed.lines().toList();
        for (int i = 0; i < result.study().species().size(); i++) {
            String name = "c(" + result.study().species().get(i).id() + ")";
            double[] ours = DoubleStream.of(20, 45, 100)
                    .map(time -> Runs.at(result.findings(Prediction.class).getFirst(), name, time))
                    .toArray();
            assertArrayEquals(
                    ours,
                    Arrays.stream(lines.get(i).split(" "))
                            .skip(1)
                            .mapToDouble(Double::parseDouble)
                            .toArray(),
                    1e-5,
                    name);
        }
    }

    @Test
    void whatItCannotExpressIsRefusedByName() throws Exception {
        Result result = new Studies(folder).run(GAS.replace("{flow: 0.1 g/min}", "{pressure: 4}"));
        assertEquals(
                folder.resolve("study.yaml")
                        + ":13: SBML cannot express a vent that opens and shuts to keep a pressure; give the outlet of the gas as a flow",
                assertThrows(InputException.class, () -> export(result)).getMessage());
    }

    private static byte[] export(Result result) throws Exception {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Services.all(Exporter.class).stream()
                .filter(exporter -> exporter.id().equals("sbml"))
                .findFirst()
                .orElseThrow()
                .export(result, Map.of(), out);
        return out.toByteArray();
    }
}
