package org.extenta.model.study;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.extenta.model.Numbers;
import org.extenta.model.Ordered;
import org.extenta.model.Place;

/** How spectra relate to concentrations, and what is done to all of them first. */
public record Calibration(Basis basis, Preprocessing preprocessing, Place place) {
    /** What is known of the relation. */
    public sealed interface Basis {}

    /**
     * Known pure spectra.
     *
     * @param spectra by species, in signal per unit of concentration
     */
    public record Pure(Numbers axis, Map<String, Numbers> spectra) implements Basis {
        public Pure {
            spectra = Ordered.copyOf(spectra);
        }
    }

    /**
     * Mixtures of known composition.
     *
     * @param signals a spectrum per standard
     * @param concentrations by species, a value per standard
     */
    public record Standards(
            Numbers axis, List<Numbers> signals, Map<String, Numbers> concentrations, Regression regression)
            implements Basis {
        public Standards {
            signals = List.copyOf(signals);
            concentrations = Ordered.copyOf(concentrations);
        }
    }

    /** Runs with both spectra and concentrations. */
    public record Reacting(List<String> experiments, Form form, Regression regression) implements Basis {
        public Reacting {
            experiments = List.copyOf(experiments);
        }
    }

    /** No calibration: the pure spectra of these species are fitted too. */
    public record Absorbing(List<String> species) implements Basis {
        public Absorbing {
            species = List.copyOf(species);
        }
    }

    /**
     * How concentrations are regressed on spectra.
     *
     * @param rank the number of factors; empty for the one that cross-validation finds
     */
    public record Regression(Method method, OptionalInt rank) {}

    /** Principal components, or partial least squares. */
    public enum Method {
        PCR,
        PLS
    }

    /** What reacting runs calibrate. RV and RMV both take out the initial charge and the feeds. */
    public enum Form {
        /** Concentrations where the runs have the rank for it, and else the RV or RMV form. */
        AUTO,
        CONCENTRATIONS,
        RV,
        RMV
    }

    /**
     * A baseline correction, then a Savitzky-Golay filter.
     *
     * @param window the filter's number of points, which is odd; 1 for no filter
     * @param order of the filter's polynomial
     */
    public record Preprocessing(Baseline baseline, int derivative, int window, int order) {
        public static final Preprocessing NONE = new Preprocessing(Baseline.NONE, 0, 1, 0);
    }

    /** The polynomial that is taken out of every spectrum. Its number of terms is the constant's ordinal. */
    public enum Baseline {
        NONE,
        OFFSET,
        LINEAR,
        QUADRATIC
    }
}
