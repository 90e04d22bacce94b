package org.extenta.spectroscopy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.extenta.model.PhaseKind;
import org.extenta.model.study.Charge;
import org.extenta.model.study.Phase;
import org.extenta.model.study.Study;
import org.extenta.model.study.Value;
import org.extenta.model.study.Volume;

/** The directions in which the concentrations of some species can move in experiments, whatever the rate laws. */
final class Reach {
    private static final double NEW = 1e-6;

    private final Study study;
    private final List<String> species;

    Reach(Study study, List<String> species) {
        this.study = study;
        this.species = species;
    }

    /** The number of independent directions in all the runs together. */
    int rank(List<Recordings.Run> runs) {
        return basis(directions(runs)).size();
    }

    /** Whether these directions span all that another experiment can reach. */
    boolean covers(List<double[]> known, Recordings.Run run) {
        List<double[]> all = new ArrayList<>(known);
        all.addAll(directions(List.of(run)));
        return basis(all).size() == basis(known).size();
    }

    private static List<double[]> basis(List<double[]> directions) {
        return Matrices.orthonormal(directions.toArray(double[][]::new), NEW);
    }

    /** Each reaction, transfer, feed and addition, and each initial charge, in which a fitted amount has some value. */
    List<double[]> directions(List<Recordings.Run> runs) {
        List<double[]> directions = new ArrayList<>();
        for (Recordings.Run run : runs) {
            Phase liquid = run.experiment().liquid();
            study.phenomena().stream()
                    .filter(run.experiment()::hosts)
                    .forEach(phenomenon -> directions.add(vector(id -> phenomenon.coefficient(id, PhaseKind.LIQUID))));
            liquid.inlets().forEach(inlet -> directions.add(vector(inlet.composition())));
            liquid.additions().forEach(addition -> directions.add(vector(addition.amounts())));
            directions.add(initial(
                    liquid, name -> 1 + Math.floorMod((name + run.experiment().id()).hashCode(), 97) / 97.0));
        }
        return directions;
    }

    /** The concentrations at time 0, given the values of parameters. */
    double[] initial(Phase liquid, ToDoubleFunction<String> parameters) {
        double volume = initialVolume(liquid);
        return vector(id -> {
            Charge charge = liquid.initial().getOrDefault(id, new Charge(Value.ZERO, Charge.Basis.AMOUNT));
            double factor =
                    charge.value().parameter().map(parameters::applyAsDouble).orElse(1.0);
            return factor * charge.value().factor() / (charge.basis() == Charge.Basis.AMOUNT ? volume : 1);
        });
    }

    /** 1 where it follows from the amounts, which then only have a direction. */
    static double initialVolume(Phase liquid) {
        return switch (liquid.volume()) {
            case Volume.Initial initial -> initial.value();
            case Volume.Logged logged -> logged.signal().at(0);
            default -> 1;
        };
    }

    double[] vector(Map<String, Double> amounts) {
        return vector(id -> amounts.getOrDefault(id, 0.0));
    }

    private double[] vector(ToDoubleFunction<String> amount) {
        return species.stream().mapToDouble(amount).toArray();
    }
}
