package org.extenta.model.result;

import java.util.List;
import java.util.Optional;
import org.extenta.model.Diagnostic;
import org.extenta.model.study.Study;

/**
 * All that an analysis found.
 *
 * @param study as it was read
 * @param extents from the raw data, per experiment with data
 * @param reconciled likewise; empty if that step did not run
 * @param rates per reaction or transfer that has candidates
 * @param fit the final simultaneous fit; empty if no law was asked for
 * @param enthalpies the estimated ones, named by reaction or transfer
 */
public record Result(
        Study study,
        Stage stage,
        List<Determination> determinations,
        List<Extents> extents,
        List<Extents> reconciled,
        List<Ranking> rates,
        Optional<Fit> fit,
        List<Estimate> enthalpies,
        List<Finding> findings,
        List<Diagnostic> warnings,
        Provenance provenance) {
    public Result {
        determinations = List.copyOf(determinations);
        extents = List.copyOf(extents);
        reconciled = List.copyOf(reconciled);
        rates = List.copyOf(rates);
        enthalpies = List.copyOf(enthalpies);
        findings = List.copyOf(findings);
        warnings = List.copyOf(warnings);
    }

    public <T extends Finding> List<T> findings(Class<T> type) {
        return findings.stream().filter(type::isInstance).map(type::cast).toList();
    }
}
