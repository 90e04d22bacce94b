package org.extenta.transformation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.extenta.model.study.Channel;
import org.extenta.model.study.Phase;
import org.extenta.model.study.Species;
import org.extenta.model.units.UnitSystem;

/** The sums of amounts that no unknown extent changes, in words. */
final class Invariants {
    private static final double ROUNDING = 1e-9;

    private final Vessel vessel;
    private final List<Channel> amounts = new ArrayList<>();

    private Invariants(Vessel vessel) {
        this.vessel = vessel;
        for (Phase phase : vessel.experiment().phases()) {
            for (Species species : vessel.study().species()) {
                Channel amount = new Channel(Channel.Kind.AMOUNT, species.id(), phase.kind());
                if (vessel.sources().stream().anyMatch(source -> brings(source, amount) != 0)) {
                    amounts.add(amount);
                }
            }
        }
    }

    static List<String> of(Vessel vessel) {
        Invariants invariants = new Invariants(vessel);
        return invariants.nullSpace().stream().map(invariants::words).toList();
    }

    private double brings(Source source, Channel amount) {
        return source.phase() == amount.phase()
                ? source.amounts().get(vessel.study().indexOf(amount.subject()))
                : 0;
    }

    /** By elimination in the order of the species, which keeps the sums short and their coefficients whole. */
    private List<double[]> nullSpace() {
        int count = vessel.unknowns().size();
        List<double[]> pivots = new ArrayList<>();
        List<Integer> places = new ArrayList<>();
        List<double[]> found = new ArrayList<>();
        for (int i = 0; i < amounts.size(); i++) {
            Form form = vessel.amount(
                    vessel.study().indexOf(amounts.get(i).subject()),
                    amounts.get(i).phase(),
                    vessel.times().size() - 1);
            double[] row = new double[count + amounts.size()];
            for (int u = 0; u < count; u++) {
                row[u] = form.coefficient(u) * vessel.size(u);
            }
            row[count + i] = 1;
            for (int p = 0; p < pivots.size(); p++) {
                double factor = row[places.get(p)] / pivots.get(p)[places.get(p)];
                for (int j = 0; j < row.length; j++) {
                    row[j] -= factor * pivots.get(p)[j];
                }
            }
            Optional<Integer> place = IntStream.range(0, count)
                    .boxed()
                    .filter(u -> Math.abs(row[u]) > ROUNDING)
                    .max(Comparator.comparingDouble(u -> Math.abs(row[u])));
            if (place.isPresent()) {
                pivots.add(row);
                places.add(place.get());
            } else {
                double[] weights = Arrays.copyOfRange(row, count, row.length);
                double sign = Math.signum(Arrays.stream(weights)
                        .filter(weight -> Math.abs(weight) > ROUNDING)
                        .findFirst()
                        .orElse(1));
                found.add(Arrays.stream(weights).map(weight -> sign * weight).toArray());
            }
        }
        return found;
    }

    private String words(double[] weights) {
        StringBuilder left = new StringBuilder();
        for (int i = 0; i < weights.length; i++) {
            if (Math.abs(weights[i]) > ROUNDING) {
                append(left, weights[i], amounts.get(i).name());
            }
        }
        Map<String, Double> supplied = new LinkedHashMap<>();
        for (Source source : vessel.sources()) {
            double sum = 0;
            double size = 0;
            for (int i = 0; i < weights.length; i++) {
                sum += weights[i] * brings(source, amounts.get(i));
                size += Math.abs(brings(source, amounts.get(i)));
            }
            if (!source.hasRate() && Math.abs(sum) > ROUNDING * size) {
                supplied.merge(name(source), sum, Double::sum);
            }
        }
        StringBuilder right = new StringBuilder();
        supplied.forEach((name, sum) -> append(right, sum, name));
        return left + " = " + (right.isEmpty() ? "0" : right);
    }

    private String name(Source source) {
        UnitSystem units = vessel.study().units();
        if (source.kind() == Source.Kind.INITIAL && Flows.isClosed(vessel.phase(source.phase()))) {
            return "";
        }
        String when = source.kind() == Source.Kind.ADDITION
                ? " at " + Phrases.quantity(source.since(), 6, units.time().symbol())
                : "";
        return "x(" + source.id() + source.phase().suffix() + when + ")";
    }

    private void append(StringBuilder sum, double weight, String name) {
        sum.append(sum.isEmpty() ? (weight < 0 ? "-" : "") : (weight < 0 ? " - " : " + "));
        String term = Phrases.quantity(
                Math.abs(weight),
                4,
                name.isEmpty() ? vessel.study().units().amount().symbol() : name);
        sum.append(term.equals("1 " + name) ? name : term);
    }
}
