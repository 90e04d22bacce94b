package org.extenta.simulation.graph;

import java.util.Arrays;

/**
 * Arithmetic as a graph of numbered nodes. Equal nodes are shared and constants are folded, so parts of a reactor that
 * an experiment lacks cost nothing. A node's operands have lower numbers than itself.
 */
public final class Graph {
    public static final int ZERO = 0;
    public static final int ONE = 1;

    private static final int FIRST_CAPACITY = 256;

    private int[] ops = new int[FIRST_CAPACITY];
    private int[] lefts = new int[FIRST_CAPACITY];
    private int[] rights = new int[FIRST_CAPACITY];
    private boolean[] varying = new boolean[FIRST_CAPACITY];
    /** Open addressing: one more than a node's number, or 0. */
    private int[] table = new int[2 * FIRST_CAPACITY];

    private int size;
    private int inputs;

    public Graph() {
        constant(0);
        constant(1);
    }

    public int constant(double value) {
        long bits = Double.doubleToLongBits(value + 0.0);
        return node(Op.CONSTANT, (int) (bits >>> 32), (int) bits, false);
    }

    /** A new input that is set once for a whole solution. */
    public int parameter() {
        return node(Op.INPUT, inputs++, 0, false);
    }

    /** A new input that changes with time. */
    public int variable() {
        return node(Op.INPUT, inputs++, 0, true);
    }

    public boolean isConstant(int node) {
        return ops[node] == Op.CONSTANT;
    }

    /** The value of a constant. */
    public double value(int node) {
        return Double.longBitsToDouble((long) lefts[node] << 32 | rights[node] & 0xffffffffL);
    }

    public int add(int a, int b) {
        return a == ZERO ? b : b == ZERO ? a : operation(Op.ADD, Math.min(a, b), Math.max(a, b));
    }

    public int subtract(int a, int b) {
        return b == ZERO ? a : a == b ? ZERO : operation(Op.SUBTRACT, a, b);
    }

    public int multiply(int a, int b) {
        if (a == ZERO || b == ZERO) {
            return ZERO;
        }
        if (a == ONE || b == ONE) {
            return a == ONE ? b : a;
        }
        // The steady factor goes to the left, where it merges with others into one that is computed once.
        boolean swap = varying[a] != varying[b] ? varying[a] : a > b;
        int left = swap ? b : a;
        int right = swap ? a : b;
        if (!varying[left] && isScaled(right)) {
            return multiply(multiply(left, lefts[right]), rights[right]);
        }
        return operation(Op.MULTIPLY, left, right);
    }

    private boolean isScaled(int node) {
        return ops[node] == Op.MULTIPLY && varying[node] && !varying[lefts[node]];
    }

    public int divide(int a, int b) {
        if (a == ZERO || b == ONE) {
            return a;
        }
        return isConstant(b) && !isConstant(a) ? scale(1 / value(b), a) : operation(Op.DIVIDE, a, b);
    }

    public int scale(double factor, int a) {
        return multiply(constant(factor), a);
    }

    /** The node {@code sum + factor * term}. */
    public int addScaled(int sum, double factor, int term) {
        return factor == 0 ? sum : factor == -1 ? subtract(sum, term) : add(sum, scale(factor, term));
    }

    public int max(int a, int b) {
        return operation(Op.MAX, a, b);
    }

    public int exp(int a) {
        return operation(Op.EXP, a, a);
    }

    public int log(int a) {
        return operation(Op.LOG, a, a);
    }

    public int power(int base, int exponent) {
        double whole = isConstant(exponent) ? value(exponent) : Double.NaN;
        if (whole != Math.rint(whole) || Math.abs(whole) > 8) {
            return operation(Op.POWER, base, exponent);
        }
        int product = ONE;
        for (int i = 0; i < Math.abs(whole); i++) {
            product = multiply(product, base);
        }
        return whole < 0 ? divide(ONE, product) : product;
    }

    /**
     * A power that is exact above a threshold, 0 below zero, and a parabola in between, so that its slope is finite
     * everywhere. With an exponent of 0 it is a smooth switch.
     */
    public int softPower(int base, int exponent, double threshold) {
        return multiply(power(constant(threshold), exponent), operation(Op.SOFT, scale(1 / threshold, base), exponent));
    }

    int operation(int op, int a, int b) {
        if (isConstant(a) && isConstant(b)) {
            return constant(Op.apply(op, value(a), value(b)));
        }
        return node(op, a, b, varying[a] || varying[b]);
    }

    /** Whether a node changes with time. */
    public boolean varies(int node) {
        return varying[node];
    }

    /** For each node, whether any of the roots depends on it. */
    public boolean[] reached(int... roots) {
        boolean[] reached = new boolean[size];
        for (int root : roots) {
            reached[root] = true;
        }
        for (int node = size - 1; node >= 0; node--) {
            if (reached[node] && ops[node] > Op.INPUT) {
                reached[lefts[node]] = true;
                reached[rights[node]] = true;
            }
        }
        return reached;
    }

    /** A register for each node, with the constants filled in. */
    public double[] registers() {
        double[] registers = new double[size];
        for (int node = 0; node < size; node++) {
            registers[node] = isConstant(node) ? value(node) : 0;
        }
        return registers;
    }

    int size() {
        return size;
    }

    int op(int node) {
        return ops[node];
    }

    int left(int node) {
        return lefts[node];
    }

    int right(int node) {
        return rights[node];
    }

    private int node(int op, int left, int right, boolean varies) {
        int slot = slot(op, left, right);
        if (table[slot] != 0) {
            return table[slot] - 1;
        }
        ops[size] = op;
        lefts[size] = left;
        rights[size] = right;
        varying[size] = varies;
        table[slot] = ++size;
        if (size == ops.length) {
            grow();
        }
        return size - 1;
    }

    private int slot(int op, int left, int right) {
        int hash = ((op * 31 + left) * 0x9E3779B1 + right) * 0x85EBCA6B;
        int slot = (hash ^ hash >>> 16) & table.length - 1;
        for (int node = table[slot] - 1; node >= 0; node = table[slot] - 1) {
            if (ops[node] == op && lefts[node] == left && rights[node] == right) {
                break;
            }
            slot = slot + 1 & table.length - 1;
        }
        return slot;
    }

    private void grow() {
        ops = Arrays.copyOf(ops, 2 * size);
        lefts = Arrays.copyOf(lefts, 2 * size);
        rights = Arrays.copyOf(rights, 2 * size);
        varying = Arrays.copyOf(varying, 2 * size);
        table = new int[4 * size];
        for (int node = 0; node < size; node++) {
            table[slot(ops[node], lefts[node], rights[node])] = node + 1;
        }
    }
}
