package org.extenta.extents.tests;

import java.util.Locale;
import java.util.Random;

/** Writes a random network in a random reactor, with values for all parameters. */
final class RandomStudy {
    private static final int SPECIES = 8;

    private final Random random;
    private final StringBuilder text = new StringBuilder();
    private final boolean mixture;
    private final String second;

    RandomStudy(long seed, boolean twoPhases) {
        random = new Random(seed * 7919);
        random.nextInt();
        mixture = random.nextInt(3) == 0;
        second = !twoPhases ? "" : pick("gas", "gas", "liquid2");
        text.append("species:\n");
        for (int i = 0; i < SPECIES; i++) {
            line("  S%d: {molar-mass: %.4f kg/mol, density: %.3f kg/L}", i, between(0.04, 0.12), between(0.8, 1.3));
        }
        line("  solvent: {molar-mass: 0.05 kg/mol, density: 0.9 kg/L}\n  inert: {molar-mass: 0.028 kg/mol}");
        addNetwork();
        line("experiments:\n  run:\n    temperature: 300 K");
        addLiquid();
        if (twoPhases) {
            addSecondPhase();
        }
    }

    String text() {
        return text.toString();
    }

    /** Each reaction makes a species of its own, so they are independent. */
    private void addNetwork() {
        line("reactions:");
        for (int r = 0, count = 1 + random.nextInt(4); r < count; r++) {
            int one = random.nextInt(3 + r);
            int other = (one + 1 + random.nextInt(2 + r)) % (3 + r);
            String law = String.format(Locale.ROOT, "%.3f*c(S%d)*c(S%d)", between(0.02, 0.2), one, other);
            line(
                    "  R%d: {equation: %sS%d + S%d -> %sS%d, rate: %s}",
                    r, pick("", "2 "), one, other, pick("", "2 ", "0.5 "), 3 + r, law);
        }
        if (!second.isEmpty()) {
            line(
                    "transfers:\n  S0: {%s, rate: %.3f*(sat(S0) - c(S0))}",
                    second.equals("gas") ? "henry: 10" : "partition: 1.5", between(0.05, 0.3));
        }
    }

    private void addLiquid() {
        line("    liquid:\n      volume: %s", mixture ? "mixture" : "1.5\n      density: 0.95 kg/L");
        line(
                "      initial: {S0: %.3f mol, S1: %.3f mol, S2: %.3f mol, solvent: 20 mol}",
                between(0.5, 2), between(0.5, 2), between(0.5, 2));
        String outlet =
                pick("", "overflow", "{flow: 0.012 L/min}", "{flow: {ramp: [[0, 0.002 kg/min], [15, 0.02 kg/min]]}}");
        if (outlet.equals("overflow") || random.nextBoolean()) {
            line(
                    "      inlets:\n        one: {flow: %s, composition: {S1: 3, solvent: 14}}",
                    pick("0.06", "{steps: [[0, 0.08], [7.3, 0.05]]}", "{ramp: [[2, 0.05], [12, 0.09]]}"));
            if (random.nextBoolean()) {
                line("        two: {flow: 0.01 kg/min, composition: {S2: 20 wt%%, solvent: 80 wt%%}}");
            }
        }
        if (random.nextBoolean()) {
            line(
                    "      additions: [{at: %s, amounts: {S2: 0.4 mol}, volume: 0.05 L}]"
                            .replace(mixture ? ", volume: 0.05 L" : "\0", ""),
                    pick("5", "11.1"));
        }
        if (!outlet.isEmpty()) {
            line("      outlet: %s", outlet);
        }
    }

    private void addSecondPhase() {
        String outlet;
        if (second.equals("liquid2")) {
            line(
                    "    liquid2:\n      volume: 0.8\n      initial: {S0: 2}\n      inlets:\n        three: {flow: 0.04, composition: {S0: 1}}");
            outlet = pick("", "overflow", "{flow: 0.03 L/min}");
        } else if (random.nextInt(4) == 0) {
            line("    gas:\n      held: {S0: 8 bar}");
            outlet = "";
        } else {
            line("    reactor-volume: 6\n    gas:\n      initial: {S0: 4 bar, inert: 8 bar}");
            line("      inlets:\n        three: {flow: 0.5, composition: {S0: 0.2, inert: 0.3}}");
            outlet = pick("", "{flow: 0.4 L/min}", "{flow: 0.005 kg/min}", "{pressure: 14 bar}");
        }
        if (!outlet.isEmpty()) {
            line("      outlet: %s", outlet);
        }
    }

    private void line(String format, Object... values) {
        text.append(String.format(Locale.ROOT, format, values)).append('\n');
    }

    private double between(double low, double high) {
        return random.nextDouble(low, high);
    }

    private String pick(String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
