package org.extenta.exporters.sbml;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.extenta.model.Diagnostic;
import org.extenta.model.Place;
import org.extenta.model.law.Expr;
import org.extenta.model.result.Estimate;
import org.extenta.model.result.Kinetics;
import org.extenta.model.result.Result;
import org.extenta.model.study.EnergyBalance;
import org.extenta.model.study.Experiment;
import org.extenta.model.study.Inlet;
import org.extenta.model.study.Outlet;
import org.extenta.model.study.Phase;
import org.extenta.model.study.Phenomenon;
import org.extenta.model.study.Study;
import org.extenta.model.study.Value;

/** What is exported: one experiment, with the fitted laws and values. */
record Source(Result result, Experiment experiment, Kinetics kinetics) {
    Study study() {
        return result.study();
    }

    List<Phenomenon> phenomena() {
        return study().phenomena().stream().filter(experiment::hosts).toList();
    }

    Expr law(Phenomenon phenomenon) {
        return Objects.requireNonNull(kinetics.laws().get(phenomenon.id()));
    }

    /** NaN if it has no value. */
    double value(String parameter) {
        return kinetics.value(parameter, experiment.id()).orElse(Double.NaN);
    }

    double value(Value value) {
        return value.factor() * value.parameter().map(this::value).orElse(1.0);
    }

    /** NaN if it is neither given nor estimated. */
    double enthalpy(Phenomenon phenomenon) {
        return phenomenon
                .enthalpy()
                .orElseGet(() -> result.enthalpies().stream()
                        .filter(estimate -> estimate.name().equals(phenomenon.id()))
                        .mapToDouble(Estimate::value)
                        .findFirst()
                        .orElse(Double.NaN));
    }

    boolean isothermal() {
        return experiment.scenario().energyBalance() instanceof EnergyBalance.Isothermal;
    }

    /** Everything that stands in the way of an export, by name. */
    List<Diagnostic> obstacles() {
        List<Diagnostic> obstacles = new ArrayList<>();
        BiConsumer<Place, String> refuse =
                (place, what) -> obstacles.add(Diagnostic.error(place, "SBML cannot express " + what));
        List<String> parameters = new ArrayList<>();
        for (Phenomenon phenomenon : phenomena()) {
            if (kinetics.laws().containsKey(phenomenon.id())) {
                parameters.addAll(law(phenomenon).parameters());
            } else {
                refuse.accept(
                        phenomenon.place(),
                        phenomenon.id() + ", which has "
                                + (phenomenon.candidates().isEmpty()
                                        ? "no rate law"
                                        : "several candidate laws and no fit"));
            }
            if (!isothermal() && Double.isNaN(enthalpy(phenomenon))) {
                refuse.accept(phenomenon.place(), "the energy balance without the enthalpy of " + phenomenon.id());
            }
        }
        for (Phase phase : experiment.phases()) {
            phase.initial()
                    .values()
                    .forEach(charge -> charge.value().parameter().ifPresent(parameters::add));
            for (Inlet inlet : phase.inlets()) {
                if (!inlet.flow().known()) {
                    refuse.accept(inlet.place(), "the unknown flow of '" + inlet.id() + "'");
                }
                Stream.of(inlet.heat(), inlet.heatCapacity())
                        .filter(value -> !isothermal())
                        .forEach(value -> value.parameter().ifPresent(parameters::add));
            }
            if (phase.outlet() instanceof Outlet.Flow outlet && !outlet.flow().known()) {
                refuse.accept(
                        phase.place(),
                        "the unknown flow of the outlet of the " + phase.kind().key());
            } else if (phase.outlet() instanceof Outlet.Vent) {
                refuse.accept(
                        phase.place(),
                        "a vent that opens and shuts to keep a pressure; give the outlet of the gas as a flow");
            }
        }
        parameters.stream()
                .distinct()
                .filter(name -> Double.isNaN(value(name)))
                .forEach(name -> refuse.accept(
                        experiment.place(),
                        "the parameter '" + name + "', which has no value in '" + experiment.id() + "'"));
        return obstacles;
    }
}
