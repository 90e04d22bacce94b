package org.extenta.model;

import java.util.List;
import java.util.stream.Collectors;

/** Bad input, with every fault that was found. */
public final class InputException extends Exception {
    private static final long serialVersionUID = 1L;

    private final transient List<Diagnostic> faults;

    public InputException(List<Diagnostic> faults) {
        super(faults.stream().map(Diagnostic::toString).collect(Collectors.joining("\n")));
        this.faults = List.copyOf(faults);
    }

    public InputException(Place place, String cause) {
        this(List.of(Diagnostic.error(place, cause)));
    }

    public List<Diagnostic> faults() {
        return faults;
    }
}
