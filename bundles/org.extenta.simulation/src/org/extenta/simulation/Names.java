package org.extenta.simulation;

import org.extenta.model.study.Parameter;
import org.extenta.model.study.Study;

/** The names of the parameters that the user does not write, and of those that differ between experiments. */
public final class Names {
    private static final String ENTHALPY = "dH(";
    private static final String KNOT = "rate(";

    private Names() {}

    /** The name of a declared parameter in one experiment: {@code k1}, or {@code k1@run1} if it is separate in each. */
    public static String inExperiment(Study study, String name, String experiment) {
        Parameter declared = study.parameters().get(name);
        return declared != null && declared.perExperiment() ? name + "@" + experiment : name;
    }

    /** The name without its experiment. */
    public static String declared(String name) {
        int at = name.indexOf('@');
        return at < 0 || isEnthalpy(name) ? name : name.substring(0, at);
    }

    public static String enthalpy(String phenomenon) {
        return ENTHALPY + phenomenon + ")";
    }

    /** The reaction or transfer in the name of an enthalpy. */
    public static String enthalpyOf(String name) {
        return name.substring(ENTHALPY.length(), name.length() - 1);
    }

    public static boolean isEnthalpy(String name) {
        return name.startsWith(ENTHALPY);
    }

    /** One of the values through which the rate of a reaction with no law runs. */
    static String knot(String phenomenon, int index, String experiment) {
        return KNOT + phenomenon + ", " + index + ")@" + experiment;
    }

    public static boolean isKnot(String name) {
        return name.startsWith(KNOT);
    }
}
