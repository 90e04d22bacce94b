package org.extenta.simulation.graph;

import java.util.Arrays;

/** Part of a graph as straight-line code over its registers. It allocates nothing when it runs. */
public final class Tape {
    /** Four numbers per step: the operation, its result and its operands. */
    private final int[] code;

    /** Takes the marked nodes that change with time, or else those that do not. */
    public Tape(Graph graph, boolean[] marked, boolean varying) {
        int[] steps = new int[4 * marked.length];
        int length = 0;
        for (int node = 0; node < marked.length; node++) {
            if (marked[node] && graph.op(node) > Op.INPUT && graph.varies(node) == varying) {
                steps[length++] = graph.op(node);
                steps[length++] = node;
                steps[length++] = graph.left(node);
                steps[length++] = graph.right(node);
            }
        }
        code = Arrays.copyOf(steps, length);
    }

    public void run(double[] registers) {
        int[] steps = code;
        for (int i = 0; i < steps.length; i += 4) {
            int op = steps[i];
            double a = registers[steps[i + 2]];
            double b = registers[steps[i + 3]];
            registers[steps[i + 1]] =
                    op == Op.MULTIPLY ? a * b : op == Op.ADD ? a + b : op == Op.SUBTRACT ? a - b : Op.apply(op, a, b);
        }
    }
}
