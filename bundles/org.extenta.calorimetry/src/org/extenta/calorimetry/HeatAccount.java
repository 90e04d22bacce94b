package org.extenta.calorimetry;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.extenta.model.Diagnostic;
import org.extenta.model.Monitor;
import org.extenta.model.result.Estimate;
import org.extenta.model.result.HeatBalance;
import org.extenta.model.study.Channel;
import org.extenta.model.study.Experiment;
import org.extenta.model.study.Phenomenon;
import org.extenta.model.study.Study;
import org.extenta.transformation.Curve;
import org.extenta.transformation.Phrases;
import org.extenta.transformation.Row;
import org.extenta.transformation.Transformed;
import org.extenta.transformation.Vessel;

/** Draws up the heat balance of the experiments in which heat was measured. */
final class HeatAccount {
    private final Study study;
    private final Map<Transformed, HeatTrace> traces = new LinkedHashMap<>();
    private final List<Estimate> enthalpies = new ArrayList<>();
    private final List<Estimate> instrument = new ArrayList<>();
    private final List<Diagnostic> warnings = new ArrayList<>();
    /** Where there are laws, the simultaneous fit estimates the enthalpies, and speaks for itself. */
    private final boolean fitFollows;

    HeatAccount(List<Transformed> experiments, Monitor monitor) {
        study = experiments.getFirst().vessel().study();
        fitFollows =
                study.phenomena().stream().anyMatch(one -> !one.candidates().isEmpty());
        List<HeatResiduals> informative = new ArrayList<>();
        for (Transformed solved : experiments) {
            Experiment experiment = solved.vessel().experiment();
            Optional<HeatTrace> trace = HeatTrace.of(solved.vessel());
            if (trace.isEmpty()) {
                warnings.add(
                        Diagnostic.warning(
                                "unused-heat",
                                experiment.place(),
                                "The heat of " + experiment.id()
                                        + " cannot be set against its extents, because a flow is not known: give or log the flows."));
                continue;
            }
            traces.put(solved, trace.get());
            if (!trace.get().unknowns().isEmpty()
                    || !HeatRows.withoutEnthalpy(solved.vessel()).isEmpty()) {
                Optional.of(new HeatResiduals(solved, trace.get()))
                        .filter(one -> one.size() > 0)
                        .ifPresent(informative::add);
            }
        }
        if (!informative.isEmpty()) {
            estimate(new HeatProblem(informative, monitor));
        }
        reportMissing();
    }

    private void estimate(HeatProblem problem) {
        if (problem.points() <= problem.variables()) {
            return;
        }
        try {
            EnthalpyFit fit = new EnthalpyFit(problem, study);
            List<Estimate> estimates = fit.estimates();
            for (int j = 0; j < estimates.size(); j++) {
                (problem.parameter(j).isPresent() ? instrument : enthalpies).add(estimates.get(j));
            }
            fit.misfit()
                    .ifPresent(
                            times -> warn(
                                    "lack-of-fit",
                                    "The heat differs from what the extents explain by "
                                            + Phrases.quantity(times, 2, "")
                                            + " times the noise, so the enthalpies' intervals were widened. A baseline, a lag, the heat of a feed or a reaction may be missing."));
        } catch (MathIllegalStateException e) {
            warn("unidentifiable", "The fit of the enthalpies to the extents did not converge.");
        }
    }

    private void reportMissing() {
        List<String> open = enthalpies.stream()
                .filter(one -> one.status() == Estimate.Status.UNDETERMINED)
                .map(Estimate::name)
                .toList();
        if (!open.isEmpty()) {
            warn(
                    "unidentifiable",
                    "The heat does not determine the enthalpy of " + Phrases.list(open, "or")
                            + ": an extent is too small, or runs too much like another. Give an enthalpy, or add an experiment under other conditions.");
        }
        List<String> missing = traces.keySet().stream()
                .flatMap(solved -> HeatRows.withoutEnthalpy(solved.vessel()).stream())
                .distinct()
                .filter(id -> enthalpies.stream().noneMatch(one -> one.name().equals(id)))
                .toList();
        if (!missing.isEmpty()) {
            warn(
                    "unidentifiable",
                    "No enthalpy of " + Phrases.list(missing, "or")
                            + " follows from the extents alone. That takes every extent that releases heat, at more times than there are unknowns: measure more species or times, or give rate laws.");
        }
    }

    private void warn(String code, String message) {
        if (!fitFollows) {
            warnings.add(Diagnostic.warning(code, study.place(), message));
        }
    }

    HeatBalance balance() {
        List<HeatBalance.Run> runs = new ArrayList<>();
        Map<String, Double> estimates = instrument.stream().collect(Collectors.toMap(Estimate::name, Estimate::value));
        traces.forEach((solved, trace) -> {
            Curve measured = trace.curve(HeatResiduals.sizes(solved.vessel().known(), estimates));
            if (!Double.isNaN(measured.values().last())) {
                runs.add(run(solved, measured));
            }
        });
        return new HeatBalance(runs, enthalpies, instrument, warnings);
    }

    private HeatBalance.Run run(Transformed solved, Curve measured) {
        Vessel vessel = solved.vessel();
        Map<String, Double> heats = HeatRows.knownHeats(vessel);
        enthalpies.forEach(one -> heats.put(one.name(), -one.value()));
        Map<String, HeatBalance.Heat> shares = new LinkedHashMap<>();
        for (Phenomenon phenomenon : vessel.phenomena()) {
            double heat = heats.getOrDefault(phenomenon.id(), 0.0);
            Curve share = solved.curve(vessel.inLiquid(Map.of(phenomenon.id(), heat)));
            if (heat != 0 && share.size() > 0) {
                shares.put(phenomenon.id(), heat(share));
            }
        }
        Curve explained = heats.keySet().containsAll(HeatRows.withoutEnthalpy(vessel))
                ? solved.curve(vessel.inLiquid(heats))
                : new Curve.Builder().build();
        Predicate<Row> isHeat = row -> row.origin().name().equals(Channel.HEAT.name());
        Curve.Builder independent = new Curve.Builder();
        for (int i = 0; i < explained.size(); i++) {
            double time = explained.times().get(i);
            if (solved.slices().get(vessel.times().floorIndex(time)).rows().stream()
                    .noneMatch(isHeat)) {
                independent.add(
                        time, explained.values().get(i), explained.variances().get(i));
            }
        }
        Curve checked = independent.build();
        return new HeatBalance.Run(
                vessel.experiment().id(),
                heat(measured),
                heat(checked),
                shares,
                checked.size() == 0 && explained.size() > 0);
    }

    private static HeatBalance.Heat heat(Curve curve) {
        return new HeatBalance.Heat(
                curve.times(), curve.values(), curve.variances().map(Math::sqrt));
    }
}
