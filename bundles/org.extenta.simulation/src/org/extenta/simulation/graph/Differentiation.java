package org.extenta.simulation.graph;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Adds to a graph the partial derivatives of its nodes by chosen inputs. */
public final class Differentiation {
    private static final Gradient NONE = new Gradient(new int[0], new int[0]);

    private final Graph graph;
    private final @Nullable Gradient[] known;

    /**
     * The derivatives of one node that are not zero.
     *
     * @param columns rising positions among the chosen inputs
     * @param nodes the derivative by each
     */
    public record Gradient(int[] columns, int[] nodes) {}

    /** Serves the nodes that the graph has at this moment. */
    public Differentiation(Graph graph, int[] inputs) {
        this.graph = graph;
        known = new Gradient[graph.size()];
        for (int column = 0; column < inputs.length; column++) {
            known[inputs[column]] = new Gradient(new int[] {column}, new int[] {Graph.ONE});
        }
    }

    public Gradient of(int node) {
        Gradient gradient = known[node];
        if (gradient == null) {
            gradient = graph.op(node) <= Op.INPUT ? NONE : chain(node);
            known[node] = gradient;
        }
        return gradient;
    }

    private Gradient chain(int node) {
        int op = graph.op(node);
        Gradient left = of(graph.left(node));
        Gradient right = op == Op.EXP || op == Op.LOG ? NONE : of(graph.right(node));
        int byLeft = left.columns.length == 0 ? Graph.ZERO : byLeft(node);
        int byRight = right.columns.length == 0 ? Graph.ZERO : byRight(node);
        int[] columns = new int[left.columns.length + right.columns.length];
        int[] nodes = new int[columns.length];
        int count = 0;
        for (int i = 0, j = 0; i < left.columns.length || j < right.columns.length; ) {
            int nextLeft = i < left.columns.length ? left.columns[i] : Integer.MAX_VALUE;
            int nextRight = j < right.columns.length ? right.columns[j] : Integer.MAX_VALUE;
            int first = nextLeft <= nextRight ? graph.multiply(byLeft, left.nodes[i++]) : Graph.ZERO;
            int second = nextRight <= nextLeft ? graph.multiply(byRight, right.nodes[j++]) : Graph.ZERO;
            columns[count] = Math.min(nextLeft, nextRight);
            nodes[count] =
                    op == Op.SUBTRACT || op == Op.DIVIDE ? graph.subtract(first, second) : graph.add(first, second);
            count += nodes[count] == Graph.ZERO ? 0 : 1;
        }
        return count == 0 ? NONE : new Gradient(Arrays.copyOf(columns, count), Arrays.copyOf(nodes, count));
    }

    private int byLeft(int node) {
        int a = graph.left(node);
        int b = graph.right(node);
        return switch (graph.op(node)) {
            case Op.ADD, Op.SUBTRACT -> Graph.ONE;
            case Op.MULTIPLY -> b;
            case Op.DIVIDE -> graph.divide(Graph.ONE, b);
            case Op.MAX -> graph.operation(Op.AT_LEAST, a, b);
            case Op.EXP -> node;
            case Op.LOG -> graph.divide(Graph.ONE, a);
            case Op.POWER -> graph.multiply(b, graph.power(a, graph.subtract(b, Graph.ONE)));
            case Op.SOFT -> graph.operation(Op.SOFT_BY_BASE, a, b);
            default -> throw new IllegalStateException("second derivatives are not needed");
        };
    }

    /** For a difference and a quotient, the negative of the derivative. */
    private int byRight(int node) {
        int a = graph.left(node);
        int b = graph.right(node);
        return switch (graph.op(node)) {
            case Op.ADD, Op.SUBTRACT -> Graph.ONE;
            case Op.MULTIPLY -> a;
            case Op.DIVIDE -> graph.divide(node, b);
            case Op.MAX -> graph.subtract(Graph.ONE, graph.operation(Op.AT_LEAST, a, b));
            case Op.POWER -> graph.multiply(node, graph.log(graph.max(a, graph.constant(Double.MIN_NORMAL))));
            case Op.SOFT -> graph.operation(Op.SOFT_BY_EXPONENT, a, b);
            default -> throw new IllegalStateException("second derivatives are not needed");
        };
    }
}
