package org.extenta.fitting;

import java.util.List;
import java.util.Map;
import org.extenta.model.Diagnostic;
import org.extenta.model.law.Expr;
import org.extenta.model.result.Estimate;
import org.extenta.model.result.Finding;
import org.extenta.model.result.Fit;
import org.extenta.model.result.Ranking;
import org.extenta.simulation.Names;
import org.extenta.simulation.Simulation;

/**
 * The laws and values that a fit ended with.
 *
 * @param laws by reaction or transfer
 * @param values of every parameter, under the names that {@link Names} describes
 * @param fit its covariance is vast along any direction that the data do not determine
 * @param enthalpies named by reaction or transfer
 * @param quantile the multiple of a standard error that gives an interval at the study's confidence
 * @param findings what instruments found in the fit
 */
public record FittedModel(
        Simulation simulation,
        Map<String, Expr> laws,
        Map<String, Double> values,
        List<Ranking> rankings,
        Fit fit,
        List<Estimate> enthalpies,
        double quantile,
        List<Finding> findings,
        List<Diagnostic> warnings) {}
