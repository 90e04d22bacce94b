package org.extenta.ui.input.data;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.extenta.study.data.DataEntry;
import org.extenta.study.edit.StudyText;
import org.extenta.ui.input.form.Edits;

/**
 * What the user has chosen in the import dialog.
 *
 * @param entry the file, how to read it and what its columns mean
 * @param split {@link #AUTOMATIC}, {@link #WHOLE}, {@link #SHEETS}, {@link #SPECTRA}, or {@link #BY} and a header
 * @param experiment which gets an unsplit table; it is made if it does not exist
 * @param template the experiment whose conditions new ones copy; empty to start them from their first samples
 * @param newSpecies those that columns may introduce
 */
record ImportPlan(DataEntry entry, String split, String experiment, String template, Set<String> newSpecies) {
    static final String AUTOMATIC = "";
    static final String WHOLE = "whole";
    static final String SHEETS = "sheets";
    static final String SPECTRA = "spectra";
    static final String BY = "by:";

    ImportPlan withOption(String key, String value) {
        return with(new DataEntry(
                entry.file(), entry.place(), changed(entry.options(), key, value), entry.where(), entry.columns()));
    }

    /** An empty meaning leaves the column to the guess. */
    ImportPlan withColumn(String header, String meaning) {
        return with(new DataEntry(
                entry.file(),
                entry.place(),
                entry.options(),
                entry.where(),
                changed(entry.columns(), header, meaning)));
    }

    ImportPlan withSplit(String other) {
        return new ImportPlan(entry, other, experiment, template, newSpecies);
    }

    ImportPlan withExperiment(String other) {
        return new ImportPlan(entry, split, other, template, newSpecies);
    }

    ImportPlan withTemplate(String other) {
        return new ImportPlan(entry, split, experiment, other, newSpecies);
    }

    ImportPlan withSpecies(String id) {
        return new ImportPlan(
                entry,
                split,
                experiment,
                template,
                Stream.concat(newSpecies.stream(), Stream.of(id)).collect(Collectors.toSet()));
    }

    /** The text with the new species that a column still stands for. */
    StudyText addSpecies(StudyText text) {
        return newSpecies.stream()
                .sorted()
                .filter(id ->
                        entry.columns().values().stream().anyMatch(meaning -> meaning.startsWith("c(" + id + ")")))
                .reduce(text, Edits::addSpecies, (first, second) -> second);
    }

    private ImportPlan with(DataEntry other) {
        return new ImportPlan(other, split, experiment, template, newSpecies);
    }

    private static Map<String, String> changed(Map<String, String> map, String key, String value) {
        Map<String, String> copy = new LinkedHashMap<>(map);
        copy.compute(key, (same, old) -> value.isEmpty() ? null : value);
        return copy;
    }
}
