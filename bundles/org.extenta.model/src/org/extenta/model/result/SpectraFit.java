package org.extenta.model.result;

import java.util.List;
import java.util.Map;
import org.extenta.model.Diagnostic;
import org.extenta.model.Numbers;
import org.extenta.model.Ordered;

/**
 * The spectra beside the final fit, on the axis of the {@link SpectraAnalysis}.
 *
 * @param residuals measured less modelled
 * @param concentrations what each spectrum gives for the species that it determines
 * @param pure by species, where they were fitted; else empty
 */
public record SpectraFit(
        List<SpectraAnalysis.Run> residuals,
        List<Trajectory> concentrations,
        Map<String, Numbers> pure,
        List<Diagnostic> warnings)
        implements Finding {
    public SpectraFit {
        residuals = List.copyOf(residuals);
        concentrations = List.copyOf(concentrations);
        pure = Ordered.copyOf(pure);
        warnings = List.copyOf(warnings);
    }
}
