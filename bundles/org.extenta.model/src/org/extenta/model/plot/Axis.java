package org.extenta.model.plot;

/**
 * A quantity along one side of a plot.
 *
 * @param unit as in tables, such as {@code L2/(mol2*min)}; empty for a pure number
 */
public record Axis(String label, String unit, Scale scale) {
    /** How values are laid out. A logarithmic axis leaves out what is not positive; a reversed one is linear. */
    public enum Scale {
        LINEAR,
        LOG,
        REVERSED
    }

    public static Axis linear(String label, String unit) {
        return new Axis(label, unit, Scale.LINEAR);
    }

    public static Axis log(String label, String unit) {
        return new Axis(label, unit, Scale.LOG);
    }

    public boolean isLog() {
        return scale == Scale.LOG;
    }

    /** The header in tables, such as {@code t [min]}. */
    public String header() {
        return unit.isEmpty() ? label : label + " [" + unit + "]";
    }
}
