package org.extenta.simulation;

import java.util.List;
import java.util.Set;
import org.extenta.model.Numbers;
import org.extenta.model.PhaseKind;
import org.extenta.model.study.Addition;
import org.extenta.model.study.Channel;
import org.extenta.model.study.Experiment;
import org.extenta.model.study.Inlet;
import org.extenta.model.study.Phase;
import org.extenta.model.study.Phenomenon;
import org.extenta.model.study.Reaction;
import org.extenta.model.study.Series;
import org.extenta.model.study.Signal;
import org.extenta.model.study.Study;
import org.extenta.model.study.Transfer;
import org.extenta.model.study.Volume;
import org.extenta.model.units.Dimension;

/** The typical sizes in one experiment, for tolerances and for starting values. They are right to a decade or so. */
public final class Scales {
    private static final int AVERAGED_POINTS = 16;
    /** In J/mol. */
    private static final double ORDINARY_ENTHALPY = 1e5;

    private final Study study;
    private final Experiment experiment;
    private final double duration;
    private final double firstSample;
    private final double temperature;
    private final double[] volumes = new double[PhaseKind.values().length];
    private final double[][] concentrations;
    private final boolean[][] present;

    public Scales(Study study, Experiment experiment) {
        this.study = study;
        this.experiment = experiment;
        Numbers times = experiment.sampleTimes();
        double end = Math.max(
                times.size() > 0 ? times.last() : 0, experiment.duration().orElse(0));
        duration = end > 0 ? end : 1;
        firstSample = times.stream().filter(time -> time > 0).findFirst().orElse(duration / 100);
        temperature = experiment.temperature().map(this::mean).orElse(study.referenceTemperature());
        concentrations = new double[volumes.length][study.species().size()];
        present = new boolean[volumes.length][study.species().size()];
        for (Phase phase : experiment.phases()) {
            volumes[phase.kind().ordinal()] = typicalVolume(phase);
            addSupplies(phase);
        }
        addMeasurements();
        for (int pass = study.phenomena().size(); pass > 0 && spread(); pass--) {
            // Each pass reaches the products of one more step.
        }
    }

    public double duration() {
        return duration;
    }

    /** The first time after 0 at which something was measured. */
    public double firstSample() {
        return firstSample;
    }

    public double temperature() {
        return temperature;
    }

    public double volume(PhaseKind phase) {
        return volumes[phase.ordinal()];
    }

    /** Always positive: a species that never appears gets the largest concentration of the others. */
    public double concentration(int species, PhaseKind phase) {
        double own = concentrations[phase.ordinal()][species];
        return own > 0 ? own : largestReacting();
    }

    /** Whether the species is charged, fed, made or transferred into the phase. */
    public boolean present(int species, PhaseKind phase) {
        return present[phase.ordinal()][species];
    }

    /** The largest concentration of a species that reacts or is transferred; a solvent does not count. */
    public double largestReacting() {
        double largest = 0;
        for (Phenomenon phenomenon : study.phenomena()) {
            for (int i = 0; i < study.species().size(); i++) {
                if (phenomenon.coefficient(study.species().get(i).id(), phenomenon.phase()) != 0) {
                    largest =
                            Math.max(largest, concentrations[phenomenon.phase().ordinal()][i]);
                }
            }
        }
        return largest > 0 ? largest : 1;
    }

    /** In W: as measured, or else what an ordinary enthalpy of reaction would give. */
    public double heatFlow() {
        double watts = study.units().watts();
        for (Series series : experiment.measurements()) {
            if (series.channel().isHeat() && series.values().maxAbs() > 0) {
                return series.values().maxAbs() * (series.channel().kind() == Channel.Kind.HEAT ? watts / duration : 1);
            }
        }
        return ORDINARY_ENTHALPY
                / study.units().size(Dimension.MOLAR_ENERGY)
                * largestReacting()
                * volume(PhaseKind.LIQUID)
                / duration
                * watts;
    }

    private double mean(Signal signal) {
        double sum = 0;
        for (int i = 0; signal.known() && i < AVERAGED_POINTS; i++) {
            sum += signal.at(duration * (i + 0.5) / AVERAGED_POINTS);
        }
        return sum / AVERAGED_POINTS;
    }

    private double typicalVolume(Phase phase) {
        double volume = switch (phase.volume()) {
            case Volume.Initial initial -> initial.value();
            case Volume.Logged logged -> mean(logged.signal());
            case Volume.Headspace headspace ->
                experiment.reactorVolume().orElse(2 * volume(PhaseKind.LIQUID)) - volume(PhaseKind.LIQUID);
            case Volume.Mixture mixture ->
                phase.initial().entrySet().stream()
                        .mapToDouble(entry -> entry.getValue().value().factor()
                                * Reactor.molarVolume(study.species().get(study.indexOf(entry.getKey()))))
                        .sum();
        };
        return volume > 0 ? volume : 1;
    }

    private void addSupplies(Phase phase) {
        double volume = volume(phase.kind());
        double perPressure = 1 / (study.units().gasConstantPv() * temperature);
        phase.initial().forEach((species, charge) -> {
            double value = charge.value().factor()
                    * charge.value()
                            .parameter()
                            .map(name -> study.parameter(name).value().orElse(0))
                            .orElse(1.0);
            double factor = switch (charge.basis()) {
                case CONCENTRATION -> 1;
                case AMOUNT -> 1 / volume;
                case PRESSURE -> perPressure;
            };
            if (!charge.value().isZero()) {
                supply(species, phase.kind(), value * factor);
            }
        });
        phase.held().forEach((species, pressure) -> supply(species, phase.kind(), mean(pressure) * perPressure));
        for (Inlet inlet : phase.inlets()) {
            double fed = Math.max(mean(inlet.flow()), inlet.flow().values().maxAbs() / AVERAGED_POINTS) * duration;
            double diluted = fed / (volume + (inlet.byMass() ? 0 : fed));
            inlet.composition().forEach((species, amount) -> supply(species, phase.kind(), amount * diluted));
        }
        for (Addition addition : phase.additions()) {
            addition.amounts().forEach((species, amount) -> supply(species, phase.kind(), amount / volume));
        }
    }

    private void supply(String species, PhaseKind phase, double concentration) {
        int i = study.indexOf(species);
        present[phase.ordinal()][i] = true;
        concentrations[phase.ordinal()][i] = Math.max(concentrations[phase.ordinal()][i], concentration);
    }

    /** What was measured replaces what was guessed. */
    private void addMeasurements() {
        for (Series series : experiment.measurements()) {
            Channel channel = series.channel();
            double factor = switch (channel.kind()) {
                case CONCENTRATION -> 1;
                case AMOUNT -> 1 / volume(channel.phase());
                case PRESSURE -> 1 / (study.units().gasConstantPv() * temperature);
                default -> 0;
            };
            if (factor * series.values().maxAbs() > 0) {
                concentrations[channel.phase().ordinal()][study.indexOf(channel.subject())] =
                        factor * series.values().maxAbs();
            }
        }
    }

    /** Passes sizes along reactions and transfers to the species that have none. Tells whether anything changed. */
    private boolean spread() {
        boolean changed = false;
        for (Reaction reaction : study.reactions()) {
            changed |= spread(reaction.reactants().keySet(), reaction.products().keySet(), reaction.phase(), true);
            changed |= spread(
                    reaction.products().keySet(),
                    reaction.reactants().keySet(),
                    reaction.phase(),
                    reaction.reversible());
        }
        for (Transfer transfer : experiment.other().isPresent() ? study.transfers() : List.<Transfer>of()) {
            int i = study.indexOf(transfer.id());
            PhaseKind other = experiment.other().get().kind();
            double ratio = transfer.henry().isPresent()
                    ? study.units().gasConstantPv()
                            * temperature
                            / transfer.henry().getAsDouble()
                    : transfer.partition().orElse(1);
            changed |= offer(i, PhaseKind.LIQUID, ratio * concentrations[other.ordinal()][i], true);
            changed |= offer(i, other, concentrations[PhaseKind.LIQUID.ordinal()][i] / ratio, true);
        }
        return changed;
    }

    private boolean spread(Set<String> from, Set<String> to, PhaseKind phase, boolean makes) {
        double smallest = 0;
        for (String species : from) {
            double size = concentrations[phase.ordinal()][study.indexOf(species)];
            smallest = size > 0 && (smallest == 0 || size < smallest) ? size : smallest;
        }
        boolean changed = false;
        for (String species : to) {
            changed |= offer(study.indexOf(species), phase, smallest, makes);
        }
        return changed;
    }

    private boolean offer(int species, PhaseKind phase, double size, boolean makes) {
        present[phase.ordinal()][species] |= makes;
        boolean taken = size > 0 && Double.isFinite(size) && concentrations[phase.ordinal()][species] == 0;
        if (taken) {
            concentrations[phase.ordinal()][species] = size;
        }
        return taken;
    }
}
