package org.extenta.transformation;

/** A constant plus a linear form in the unknown extents of one time. A constant of NaN marks what cannot be said. */
public final class Form {
    private final double constant;
    private final double[] coefficients;

    Form(double constant, double[] coefficients) {
        this.constant = constant;
        this.coefficients = coefficients;
    }

    static Form constant(double value, int unknowns) {
        return new Form(value, new double[unknowns]);
    }

    static Form unknown(int index, int unknowns) {
        double[] coefficients = new double[unknowns];
        coefficients[index] = 1;
        return new Form(0, coefficients);
    }

    public double constant() {
        return constant;
    }

    public double coefficient(int unknown) {
        return coefficients[unknown];
    }

    public boolean isDefined() {
        return Double.isFinite(constant);
    }

    public boolean isConstant() {
        for (double coefficient : coefficients) {
            if (coefficient != 0) {
                return false;
            }
        }
        return true;
    }

    public double at(double[] unknowns) {
        double value = constant;
        for (int i = 0; i < coefficients.length; i++) {
            value += coefficients[i] * unknowns[i];
        }
        return value;
    }

    /** This form plus a multiple of another. */
    public Form plus(double factor, Form other) {
        if (factor == 0) {
            return this;
        }
        double[] sum = coefficients.clone();
        for (int i = 0; i < sum.length; i++) {
            double term = factor * other.coefficients[i];
            // Terms that cancel must leave no rounding error, which would count as rank.
            sum[i] = Math.abs(sum[i] + term) <= 1e-12 * Math.abs(term) ? 0 : sum[i] + term;
        }
        return new Form(constant + factor * other.constant, sum);
    }

    Form plus(double value) {
        return new Form(constant + value, coefficients);
    }

    Form times(double factor) {
        return constant(0, coefficients.length).plus(factor, this);
    }
}
