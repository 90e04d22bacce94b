package org.extenta.model.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.extenta.model.Diagnostic;
import org.extenta.model.Ordered;
import org.extenta.model.Place;
import org.extenta.model.law.Expr;
import org.extenta.model.units.UnitSystem;

/**
 * A study, read and checked: libraries are expanded into laws, data files are loaded, logs have become signals, and
 * every number is in {@link #units()}.
 *
 * @param referenceTemperature of {@code arrhenius()}, in K
 * @param parameters those declared, and those made for baselines and the like; see {@link #parameter}
 * @param inputs the SHA-256 of each file read, by its path relative to the study file, the study file first
 * @param warnings what the reader noticed, notes on its guesses included
 */
public record Study(
        String title,
        UnitSystem units,
        double referenceTemperature,
        List<Species> species,
        List<Reaction> reactions,
        List<Transfer> transfers,
        Map<String, Parameter> parameters,
        Map<String, Expr> observables,
        List<Experiment> experiments,
        Optional<Calibration> calibration,
        Settings settings,
        Optional<Design> design,
        Map<String, String> inputs,
        List<Diagnostic> warnings,
        Place place) {
    public Study {
        species = List.copyOf(species);
        reactions = List.copyOf(reactions);
        transfers = List.copyOf(transfers);
        parameters = Ordered.copyOf(parameters);
        observables = Ordered.copyOf(observables);
        experiments = List.copyOf(experiments);
        inputs = Ordered.copyOf(inputs);
        warnings = List.copyOf(warnings);
    }

    /** The reactions, then the transfers. */
    public List<Phenomenon> phenomena() {
        List<Phenomenon> all = new ArrayList<>(reactions);
        all.addAll(transfers);
        return all;
    }

    /** A parameter as declared; any other name is fitted and at least 0. */
    public Parameter parameter(String name) {
        return parameters.containsKey(name) ? parameters.get(name) : Parameter.free(name);
    }

    /** The position of a species in {@link #species()}, or -1. */
    public int indexOf(String speciesId) {
        for (int i = 0; i < species.size(); i++) {
            if (species.get(i).id().equals(speciesId)) {
                return i;
            }
        }
        return -1;
    }

    public Study withExperiments(List<Experiment> others) {
        return new Study(
                title,
                units,
                referenceTemperature,
                species,
                reactions,
                transfers,
                parameters,
                observables,
                others,
                calibration,
                settings,
                design,
                inputs,
                warnings,
                place);
    }

    public Study withObservables(Map<String, Expr> others) {
        return new Study(
                title,
                units,
                referenceTemperature,
                species,
                reactions,
                transfers,
                parameters,
                others,
                experiments,
                calibration,
                settings,
                design,
                inputs,
                warnings,
                place);
    }

    public Study withSettings(Settings others) {
        return new Study(
                title,
                units,
                referenceTemperature,
                species,
                reactions,
                transfers,
                parameters,
                observables,
                experiments,
                calibration,
                others,
                design,
                inputs,
                warnings,
                place);
    }
}
