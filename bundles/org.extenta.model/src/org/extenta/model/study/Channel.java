package org.extenta.model.study;

import org.extenta.model.PhaseKind;
import org.extenta.model.units.Dimension;
import org.extenta.model.units.UnitSystem;

/**
 * Something that can be measured or logged.
 *
 * @param subject the species, inlet or observable; else empty
 */
public record Channel(Kind kind, String subject, PhaseKind phase) {
    public static final Channel HEAT_FLOW = new Channel(Kind.HEAT_FLOW, "", PhaseKind.LIQUID);
    public static final Channel HEAT = new Channel(Kind.HEAT, "", PhaseKind.LIQUID);
    public static final Channel SPECTRA = new Channel(Kind.SPECTRA, "", PhaseKind.LIQUID);

    /** The kinds of channel. Pressures and uptakes belong to the gas phase. */
    public enum Kind {
        CONCENTRATION,
        AMOUNT,
        PRESSURE,
        HEAT_FLOW,
        HEAT,
        UPTAKE,
        OBSERVABLE,
        SPECTRA,
        TEMPERATURE,
        VOLUME,
        MASS,
        FLOW,
        DOSED,
        OUTFLOW
    }

    public static Channel concentration(String species, PhaseKind phase) {
        return new Channel(Kind.CONCENTRATION, species, phase);
    }

    public static Channel observable(String name) {
        return new Channel(Kind.OBSERVABLE, name, PhaseKind.LIQUID);
    }

    public boolean isHeat() {
        return kind == Kind.HEAT_FLOW || kind == Kind.HEAT;
    }

    /** The header in tables, such as {@code c(A@gas)}. */
    public String name() {
        return switch (kind) {
            case CONCENTRATION -> "c(" + subject + phase.suffix() + ")";
            case AMOUNT -> "n(" + subject + phase.suffix() + ")";
            case PRESSURE -> "p(" + subject + ")";
            case HEAT_FLOW -> "q";
            case HEAT -> "Q";
            case UPTAKE -> "uptake(" + subject + ")";
            case OBSERVABLE -> subject;
            case SPECTRA -> "spectra";
            case TEMPERATURE -> "T";
            case VOLUME -> "V" + phase.suffix();
            case MASS -> "mass" + phase.suffix();
            case FLOW -> "flow(" + subject + ")";
            case DOSED -> "dosed(" + subject + ")";
            case OUTFLOW -> "outflow" + phase.suffix();
        };
    }

    /** The unit of its values; empty where the kind alone does not settle it. */
    public String unit(UnitSystem units) {
        return switch (kind) {
            case CONCENTRATION -> units.label(Dimension.CONCENTRATION);
            case AMOUNT, UPTAKE -> units.amount().symbol();
            case PRESSURE -> units.pressure().symbol();
            case HEAT_FLOW -> "W";
            case HEAT -> units.energy().symbol();
            case TEMPERATURE -> "K";
            case VOLUME -> units.volume().symbol();
            case MASS -> units.mass().symbol();
            case OBSERVABLE, SPECTRA, FLOW, DOSED, OUTFLOW -> "";
        };
    }
}
