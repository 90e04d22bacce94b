package org.extenta.solvers.ode;

/** The polynomial through zero and the three stages of a Radau step, over the share of that step. */
final class Cubic {
    private static final double C1 = Collocation.C1;
    private static final double C2 = Collocation.C2;

    private final double[] linear;
    private final double[] quadratic;
    private final double[] cubic;

    Cubic(int size) {
        linear = new double[size];
        quadratic = new double[size];
        cubic = new double[size];
    }

    void fit(Collocation stages, int first, int end) {
        for (int i = first; i < end; i++) {
            double a = stages.z1[i] * (1 / C1);
            double b = stages.z2[i] * (1 / C2);
            double ab = (b - a) * (1 / (C2 - C1));
            double abc = ((stages.z3[i] - b) * (1 / (1 - C2)) - ab) * (1 / (1 - C1));
            cubic[i] = abc;
            quadratic[i] = ab - (C1 + C2) * abc;
            linear[i] = a - C1 * ab + C1 * C2 * abc;
        }
    }

    double value(int place, double share) {
        return share * (linear[place] + share * (quadratic[place] + share * cubic[place]));
    }

    double slope(int place, double share) {
        return linear[place] + share * (2 * quadratic[place] + 3 * share * cubic[place]);
    }

    /** The change from the end of the step to a share of it further on. */
    double beyond(int place, double share) {
        return share * (slope(place, 1) + share * (quadratic[place] + (3 + share) * cubic[place]));
    }
}
