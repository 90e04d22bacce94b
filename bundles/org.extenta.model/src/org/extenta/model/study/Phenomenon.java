package org.extenta.model.study;

import java.util.List;
import java.util.OptionalDouble;
import org.extenta.model.PhaseKind;
import org.extenta.model.Place;

/** A reaction or a transfer: something with one extent, one rate law and one enthalpy. */
public sealed interface Phenomenon permits Reaction, Transfer {
    String id();

    /** The laws to choose from; none for {@code rate: none}. */
    List<Law> candidates();

    /** Energy per amount; empty where it is to be estimated if heat is measured. */
    OptionalDouble enthalpy();

    /** The phase whose volume the rate refers to, and whose concentrations {@code c(A)} means. */
    PhaseKind phase();

    /** The amount of a species that one unit of extent brings into a phase. */
    double coefficient(String species, PhaseKind in);

    Place place();

    Phenomenon withCandidates(List<Law> laws);
}
