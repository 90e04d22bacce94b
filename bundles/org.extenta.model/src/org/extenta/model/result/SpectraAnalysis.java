package org.extenta.model.result;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.extenta.model.Diagnostic;
import org.extenta.model.Numbers;
import org.extenta.model.Ordered;
import org.extenta.model.study.Calibration;

/**
 * What the spectra of a study show before any fit.
 *
 * @param axis that all spectra share
 * @param runs the spectra after their preprocessing
 * @param singularValues the largest ones of all runs together
 * @param noiseEdge the largest singular value that noise alone would give; NaN if too few values tell it
 * @param noise the standard deviation of one point of a spectrum as recorded
 * @param pure by species, as given or as the calibration implies; empty where it does not determine them
 * @param resolved how many independent combinations of concentrations a spectrum gives; 0 with no calibration
 */
public record SpectraAnalysis(
        String axisLabel,
        Numbers axis,
        List<Run> runs,
        Numbers singularValues,
        double noiseEdge,
        double noise,
        Optional<Validation> validation,
        Map<String, Numbers> pure,
        int resolved,
        List<Diagnostic> warnings)
        implements Finding {
    public SpectraAnalysis {
        runs = List.copyOf(runs);
        pure = Ordered.copyOf(pure);
        warnings = List.copyOf(warnings);
    }

    /** How many singular values stand above the noise. */
    public int components() {
        return (int) singularValues.stream().filter(value -> value > noiseEdge).count();
    }

    /** For each time of an experiment, a value per point of the axis. */
    public record Run(String experiment, Numbers times, List<Numbers> values) {
        public Run {
            values = List.copyOf(values);
        }
    }

    /**
     * How well a regression predicts samples that it was not fitted to.
     *
     * @param form {@code CONCENTRATIONS}, {@code RV} or {@code RMV}
     * @param errors for 1, 2, ... factors, the root mean square error as a share of the concentrations
     * @param known by species, in each sample
     * @param predicted likewise, by cross-validation; NaN if there are too few samples for it
     */
    public record Validation(
            Calibration.Method method,
            Calibration.Form form,
            int rank,
            Numbers errors,
            Map<String, Numbers> known,
            Map<String, Numbers> predicted) {
        public Validation {
            known = Ordered.copyOf(known);
            predicted = Ordered.copyOf(predicted);
        }

        /** The root mean square error of cross-validation for a species. */
        public double error(String species) {
            Numbers truth = known.getOrDefault(species, Numbers.EMPTY);
            Numbers guess = predicted.getOrDefault(species, Numbers.EMPTY);
            return Math.sqrt(IntStream.range(0, truth.size())
                    .mapToDouble(i -> Math.pow(guess.get(i) - truth.get(i), 2))
                    .average()
                    .orElse(Double.NaN));
        }
    }
}
