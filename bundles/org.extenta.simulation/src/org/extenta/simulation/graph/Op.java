package org.extenta.simulation.graph;

/** The operations of a {@link Graph}. They are plain integers, because a {@link Tape} switches on them in its loop. */
final class Op {
    static final int CONSTANT = 0;
    static final int INPUT = 1;
    static final int ADD = 2;
    static final int SUBTRACT = 3;
    static final int MULTIPLY = 4;
    static final int DIVIDE = 5;
    static final int MAX = 6;
    static final int AT_LEAST = 7;
    static final int EXP = 8;
    static final int LOG = 9;
    static final int POWER = 10;
    static final int SOFT = 11;
    static final int SOFT_BY_BASE = 12;
    static final int SOFT_BY_EXPONENT = 13;

    private Op() {}

    static double apply(int op, double a, double b) {
        return switch (op) {
            case ADD -> a + b;
            case SUBTRACT -> a - b;
            case MULTIPLY -> a * b;
            case DIVIDE -> a / b;
            case MAX -> a < b ? b : a;
            case AT_LEAST -> a >= b ? 1 : 0;
            case EXP -> Math.exp(a);
            case LOG -> Math.log(a);
            case POWER -> Math.pow(a, b);
            case SOFT -> a >= 1 ? power(a, b) : a > 0 ? a * (2 - b + (b - 1) * a) : 0;
            case SOFT_BY_BASE -> a >= 1 ? b * power(a, b) / a : a >= 0 ? 2 - b + 2 * (b - 1) * a : 0;
            case SOFT_BY_EXPONENT -> a >= 1 ? power(a, b) * Math.log(a) : a > 0 ? a * (a - 1) : 0;
            default -> throw new IllegalArgumentException("not an operation: " + op);
        };
    }

    private static double power(double base, double exponent) {
        return exponent == 0.5 ? Math.sqrt(base) : exponent == 0 ? 1 : Math.pow(base, exponent);
    }
}
