package org.extenta.transformation;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.extenta.model.Numbers;
import org.extenta.model.PhaseKind;
import org.extenta.model.study.Addition;
import org.extenta.model.study.Charge;
import org.extenta.model.study.Experiment;
import org.extenta.model.study.Inlet;
import org.extenta.model.study.Phase;
import org.extenta.model.study.Phenomenon;
import org.extenta.model.study.Species;
import org.extenta.model.study.Study;
import org.extenta.model.study.Transfer;
import org.extenta.model.study.Volume;

/** Lists the columns of an experiment's balances, phase by phase. */
final class Sources {
    private final Study study;
    private final Experiment experiment;
    private final Known known;
    private final double[] molarVolumes;
    private final List<Source> all = new ArrayList<>();
    private final Map<PhaseKind, Double> initialVolumes = new EnumMap<>(PhaseKind.class);

    Sources(Study study, Experiment experiment, Known known) {
        this.study = study;
        this.experiment = experiment;
        this.known = known;
        // A species without a density takes no room, as a dissolved gas may.
        molarVolumes = study.species().stream()
                .mapToDouble(one -> one.molarMass().orElse(0) / one.density().orElse(Double.POSITIVE_INFINITY))
                .toArray();
        experiment.phases().forEach(this::addPhase);
    }

    List<Source> all() {
        return all;
    }

    /** NaN where it depends on an amount that is not known. */
    double initialVolume(PhaseKind phase) {
        return initialVolumes.get(phase);
    }

    private void addPhase(Phase phase) {
        for (Phenomenon phenomenon : study.phenomena()) {
            boolean isTransfer = phenomenon instanceof Transfer;
            if (experiment.hosts(phenomenon)) {
                ToDoubleFunction<String> amounts = id -> phenomenon.coefficient(id, phase.kind());
                if (isTransfer || phenomenon.phase() == phase.kind()) {
                    add(
                            phenomenon.id(),
                            isTransfer ? Source.Kind.TRANSFER : Source.Kind.REACTION,
                            phase,
                            amounts,
                            0,
                            0);
                } else if (phase.kind() == PhaseKind.LIQUID) {
                    add(phenomenon.id(), Source.Kind.MIRROR, phase, amounts, 0, 0);
                }
            }
        }
        for (Inlet inlet : phase.inlets()) {
            double volume = inlet.byMass() ? 1 / phase.density().orElse(Double.POSITIVE_INFINITY) : 1;
            add(inlet.id(), Source.Kind.INLET, phase, id -> inlet.composition().getOrDefault(id, 0.0), volume, 0);
        }
        addInitial(phase);
        for (Addition addition : phase.additions()) {
            ToDoubleFunction<String> amounts = id -> addition.amounts().getOrDefault(id, 0.0);
            add("added", Source.Kind.ADDITION, phase, amounts, addition.volume(), addition.at());
        }
    }

    private void addInitial(Phase phase) {
        double volume = switch (phase.volume()) {
            case Volume.Initial initial -> initial.value();
            case Volume.Logged logged -> logged.signal().at(0);
            case Volume.Headspace headspace ->
                experiment.reactorVolume().orElse(Double.NaN) - initialVolume(PhaseKind.LIQUID);
            case Volume.Mixture mixture ->
                phase.initial().keySet().stream()
                        .filter(id -> molarVolumes[study.indexOf(id)] > 0)
                        .mapToDouble(id -> molarVolumes[study.indexOf(id)] * charge(phase, id, 1))
                        .sum();
        };
        initialVolumes.put(phase.kind(), volume);
        Predicate<String> isKnown = id -> !Double.isNaN(charge(phase, id, volume));
        add("initial", Source.Kind.INITIAL, phase, id -> isKnown.test(id) ? charge(phase, id, volume) : 0, volume, 0);
        // Charges that name the same parameter are one unknown.
        Map<String, Map<String, Double>> unknown = new LinkedHashMap<>();
        phase.initial().forEach((id, charge) -> {
            if (!isKnown.test(id)) {
                double perUnit = charge.value().factor() * amountPerUnit(charge, volume);
                String group =
                        Double.isNaN(perUnit) ? id : charge.value().parameter().orElse(id);
                unknown.computeIfAbsent(group, key -> new LinkedHashMap<>())
                        .put(id, Double.isNaN(perUnit) ? 1 : perUnit);
            }
        });
        for (Map<String, Double> group : unknown.values()) {
            add(group.keySet().iterator().next(), Source.Kind.CHARGE, phase, id -> group.getOrDefault(id, 0.0), 0, 0);
        }
    }

    private double charge(Phase phase, String species, double volume) {
        Charge charge = phase.initial().get(species);
        return charge == null || charge.value().isZero() ? 0 : known.of(charge.value()) * amountPerUnit(charge, volume);
    }

    private double amountPerUnit(Charge charge, double volume) {
        return switch (charge.basis()) {
            case AMOUNT -> 1;
            case CONCENTRATION -> volume;
            case PRESSURE -> volume / (study.units().gasConstantPv() * temperature(experiment, 0));
        };
    }

    static double temperature(Experiment experiment, double time) {
        return experiment.temperature().isPresent()
                ? experiment.temperature().get().at(time)
                : Double.NaN;
    }

    private void add(
            String id, Source.Kind kind, Phase phase, ToDoubleFunction<String> amount, double volume, double since) {
        double[] amounts = study.species().stream()
                .map(Species::id)
                .mapToDouble(species -> phase.held().containsKey(species) ? 0 : amount.applyAsDouble(species))
                .toArray();
        double room = phase.volume() instanceof Volume.Mixture ? RowSpace.dot(amounts, molarVolumes) : volume;
        all.add(new Source(id, kind, phase.kind(), Numbers.of(amounts), room, since));
    }
}
