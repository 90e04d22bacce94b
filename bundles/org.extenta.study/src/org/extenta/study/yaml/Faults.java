package org.extenta.study.yaml;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.extenta.model.Diagnostic;
import org.extenta.model.InputException;
import org.extenta.model.Place;

/** Collects what is wrong with the input, so that the user hears of everything at once. */
public final class Faults {
    private static final int MOST_TOLD = 100;

    private final Set<Diagnostic> errors = new LinkedHashSet<>();
    private final Set<Diagnostic> warnings = new LinkedHashSet<>();
    private int count;

    public void add(Diagnostic diagnostic) {
        boolean error = diagnostic.severity() == Diagnostic.Severity.ERROR;
        count += error ? 1 : 0;
        (error ? errors : warnings).add(diagnostic);
    }

    public void addAll(Collection<Diagnostic> diagnostics) {
        diagnostics.forEach(this::add);
    }

    public void error(Place place, String cause) {
        add(Diagnostic.error(place, cause));
    }

    /** The errors so far. A check that builds on an earlier step compares two counts to see if that step failed. */
    public int count() {
        return count;
    }

    /** Warnings and notes, in the order in which they came. */
    public List<Diagnostic> warnings() {
        return List.copyOf(warnings);
    }

    /** Throws all errors: those of the given file first, and each file's by line. */
    public void throwIfAny(String file) throws InputException {
        if (errors.isEmpty()) {
            return;
        }
        List<Diagnostic> told = new ArrayList<>(errors);
        told.sort(Comparator.comparing((Diagnostic fault) ->
                        fault.place().file().equals(file) ? "" : fault.place().file())
                .thenComparingInt(fault -> fault.place().line()));
        if (told.size() > MOST_TOLD) {
            told.subList(MOST_TOLD, told.size()).clear();
            told.add(Diagnostic.error(new Place(file, 0), "and " + (errors.size() - MOST_TOLD) + " more faults"));
        }
        throw new InputException(told);
    }
}
