package org.extenta.simulation.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.extenta.analysis.Analysis;
import org.extenta.model.PhaseKind;
import org.extenta.model.law.Expr;
import org.extenta.model.study.Channel;
import org.extenta.model.study.Phenomenon;
import org.extenta.model.study.Study;
import org.extenta.simulation.Accuracy;
import org.extenta.simulation.Instrument;
import org.extenta.simulation.Reactor;
import org.extenta.simulation.Simulation;
import org.extenta.simulation.Simulator;
import org.extenta.simulation.Traces;
import org.extenta.spi.solver.OdeSolver;
import org.extenta.testing.Services;

/** Forward sensitivities against central differences, on random networks in random reactors. */
class SensitivityTest {
    private static final String[] FORMS = {
        "k#*c(X)",
        "k#*c(X)*c(Y)",
        "k#*sqrt(c(X))*c(Y)",
        "k#*c(X)^a#",
        "k#*c(X)/(1 + K#*c(Y))^2",
        "arrhenius(k#, 100*E#)*c(X)^1.5",
        "k#*c(X)*exp(-d#*t)"
    };
    private static final String FEED =
            "inlets: {feed: {flow: {ramp: [[0, 0.05 L/min], [3, 0.1 L/min]]}, composition: {B: 2 mol/L}}}";
    private static final String[] REACTORS = {
        "volume: 1 L",
        FEED,
        FEED + ", outlet: overflow",
        FEED + ", outlet: {flow: {steps: [[0, 0 L/min], [2, 0.08 L/min]]}}",
        "additions: [{at: 2.5, amounts: {A: 0.5 mol}, volume: 0.2 L}]"
    };
    private static final List<Channel> CHANNELS = List.of(
            Channel.concentration("A", PhaseKind.LIQUID),
            Channel.concentration("D", PhaseKind.LIQUID),
            Channel.concentration("G", PhaseKind.LIQUID),
            Channel.observable("area"),
            Channel.HEAT_FLOW,
            Channel.HEAT);

    @Property(tries = 40, seed = "7")
    void sensitivitiesAgreeWithFiniteDifferences(@ForAll long seed) throws Exception {
        Random random = new Random(seed);
        Study study = Services.get(Analysis.class).read(Path.of("study.yaml"), study(random));
        OdeSolver solver = Services.all(OdeSolver.class).stream()
                .filter(each -> each.id().equals("auto"))
                .findFirst()
                .orElseThrow();
        Simulation simulation = new Simulation(study, Services.all(Instrument.class), solver);
        Map<String, Expr> laws = study.phenomena().stream()
                .collect(Collectors.toMap(
                        Phenomenon::id, each -> each.candidates().getFirst().expression()));
        Reactor reactor = simulation.reactor(study.experiments().getFirst(), laws);
        Simulator simulator = simulation.simulator(
                reactor,
                CHANNELS.stream()
                        .mapToInt(channel -> reactor.channel(channel).orElseThrow())
                        .toArray(),
                name -> true);
        double[] values = simulator.parameters().stream()
                .mapToDouble(name -> name.startsWith("a") ? 1.2 : 0.1 + 0.2 * random.nextDouble())
                .toArray();
        double[] ones = simulator.sensitive().stream().mapToDouble(name -> 1).toArray();
        double[] times = {0, 1, 2.5, 4, 6};
        Traces traces = simulator.run(values, ones, times, Accuracy.EXACT).orElseThrow();
        assertTrue(ones.length >= 5);
        for (int k = 0; k < ones.length; k++) {
            int index = simulator.parameters().indexOf(simulator.sensitive().get(k));
            Traces above = moved(simulator, values, index, 1e-4, times);
            Traces below = moved(simulator, values, index, -1e-4, times);
            for (int output = 0; output < CHANNELS.size(); output++) {
                for (int i = 0; i < times.length; i++) {
                    double difference = (above.value(output, i) - below.value(output, i)) / 2e-4;
                    assertEquals(
                            difference,
                            traces.sensitivity(output, i, k),
                            1e-4 * (1 + Math.abs(difference)),
                            CHANNELS.get(output).name() + " by "
                                    + simulator.sensitive().get(k));
                }
            }
        }
    }

    private static Traces moved(Simulator simulator, double[] values, int index, double step, double[] times) {
        double[] moved = values.clone();
        moved[index] += step;
        return simulator.run(moved, new double[0], times, Accuracy.EXACT).orElseThrow();
    }

    private static String study(Random random) {
        StringBuilder reactions = new StringBuilder();
        for (int j = 1; j <= 3; j++) {
            String from = "ABC".substring(j - 1, j);
            String law = FORMS[random.nextInt(FORMS.length)]
                    .replace("#", "" + j)
                    .replace("X", from)
                    .replace("Y", random.nextBoolean() ? "B" : "G");
            reactions.append("  R%d: {equation: %s -> %s, rate: '%s'}\n".formatted(j, from, "BCD".charAt(j - 1), law));
        }
        boolean twoPhases = random.nextBoolean();
        return """
                species: [A, B, C, D, G]
                reactions:
                %s%sobservables: {area: f*c(C)/(1 + c(A))}
                experiments:
                  run1:
                    duration: 6
                    temperature: {ramp: [[0, 300 K], [5, 320 K]]}
                    liquid: {initial: {A: A0, B: 1, C: 0.5, G: 0.3}, %s}
                %s""".formatted(
                        reactions,
                        twoPhases ? "transfers:\n  G: {henry: 10 bar*L/mol, rate: kla*(sat(G) - c(G))}\n" : "",
                        REACTORS[random.nextInt(REACTORS.length)],
                        twoPhases ? "    reactor-volume: 5 L\n    gas: {initial: {G: 6 bar}}\n" : "");
    }
}
