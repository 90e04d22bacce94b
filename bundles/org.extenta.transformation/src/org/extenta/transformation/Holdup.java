package org.extenta.transformation;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** The volume, mass or total amount of a phase, followed through time because its outlet rate depends on it. */
final class Holdup {
    /** A reaction that changes less than this share of the mass it turns over conserves it: molar masses are rounded. */
    private static final double ROUNDED = 1e-3;

    private final String name;
    private final double[] perExtent;
    private final Map<String, Double> byPhenomenon = new LinkedHashMap<>();
    private final @Nullable Curve driven;
    private double value;
    private double gain;
    private boolean used;

    /**
     * @param perExtent what one unit of each source's extent adds
     * @param drivers by name, what reactions and transfers have added overall; nothing is assumed for an absent one
     */
    Holdup(String name, List<Source> sources, ToDoubleFunction<Source> perExtent, Map<String, Curve> drivers) {
        this.name = name;
        this.perExtent = sources.stream().mapToDouble(perExtent).toArray();
        driven = drivers.get(name);
        for (int i = 0; i < sources.size(); i++) {
            Source source = sources.get(i);
            double share = this.perExtent[i];
            if (source.kind() == Source.Kind.INITIAL) {
                value += share;
            } else if (source.kind() == Source.Kind.CHARGE && share != 0) {
                value = Double.NaN;
            } else if (source.hasRate() && share != 0) {
                byPhenomenon.put(source.id(), share);
            }
        }
    }

    static double massOf(Source source, double[] molarMasses) {
        double turnover = RowSpace.dot(source.amounts().map(Math::abs).toArray(), molarMasses);
        double mass = source.total(molarMasses);
        return Math.abs(mass) < ROUNDED * turnover ? 0 : mass;
    }

    String name() {
        return name;
    }

    /** What one unit of each reaction and transfer adds, if an outlet rate has depended on that; else nothing. */
    Map<String, Double> dependence() {
        return used ? byPhenomenon : Map.of();
    }

    double value() {
        used = true;
        return value;
    }

    /** What comes in during the step that is under way. */
    double gain() {
        used = true;
        return gain;
    }

    /** @param fed what each source brings in this step, in units of its extent */
    void begin(double from, double to, double[] fed) {
        Curve curve = driven;
        gain = curve == null ? 0 : curve.at(to) - curve.at(from);
        for (int i = 0; i < fed.length; i++) {
            gain += fed[i] == 0 ? 0 : fed[i] * perExtent[i];
        }
    }

    void end(double remaining, double kept) {
        value = remaining * value + kept * gain;
    }

    /** The rise of the washout in a step in which so much leaves; NaN if the phase runs dry. */
    double riseFor(double outflow) {
        double growth = (gain() - outflow) / value;
        return value > 0 && growth > -1
                ? outflow / value * (growth == 0 ? 1 : Math.log1p(growth) / growth)
                : Double.NaN;
    }

    /** The rise of the washout that ends the step at a capacity; 0 if it is not reached. */
    double riseDownTo(double capacity) {
        if (!(value() + gain > capacity)) {
            return Double.isNaN(value + gain + capacity) ? Double.NaN : 0;
        }
        double rise = 0;
        for (int i = 0; i < 100; i++) {
            double remaining = Math.exp(-rise);
            double kept = Washout.keptOf(rise);
            double slope = value * remaining + gain * (rise < 1e-6 ? 0.5 : (kept - remaining) / rise);
            double step = (value * remaining + gain * kept - capacity) / slope;
            rise += step;
            if (Math.abs(step) <= 1e-10 * (1 + rise)) {
                break;
            }
        }
        return rise;
    }
}
