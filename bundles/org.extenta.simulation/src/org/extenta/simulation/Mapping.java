package org.extenta.simulation;

import java.util.Arrays;
import org.extenta.simulation.graph.Differentiation;
import org.extenta.simulation.graph.Graph;
import org.extenta.simulation.graph.Tape;

/**
 * Nodes as a function of the states and parameters, with the chain rule that carries sensitivities through it. The
 * balances, the initial state, the additions and the outputs are each one.
 */
final class Mapping {
    private final int[] roots;
    private final int states;
    private final Tape steady;
    private final Tape values;
    private final Tape valuesAndPartials;
    /** The partial derivatives in compressed rows. Columns count the states, then the parameters. */
    private final int[] rowStarts;

    private final int[] columns;
    private final int[] partials;

    Mapping(Graph graph, Differentiation differentiation, int states, int[] roots) {
        this.roots = roots;
        this.states = states;
        rowStarts = new int[roots.length + 1];
        for (int row = 0; row < roots.length; row++) {
            rowStarts[row + 1] = rowStarts[row] + differentiation.of(roots[row]).columns().length;
        }
        columns = new int[rowStarts[roots.length]];
        partials = new int[columns.length];
        for (int row = 0; row < roots.length; row++) {
            Differentiation.Gradient gradient = differentiation.of(roots[row]);
            System.arraycopy(gradient.columns(), 0, columns, rowStarts[row], gradient.columns().length);
            System.arraycopy(gradient.nodes(), 0, partials, rowStarts[row], gradient.nodes().length);
        }
        int[] everything = Arrays.copyOf(roots, roots.length + partials.length);
        System.arraycopy(partials, 0, everything, roots.length, partials.length);
        boolean[] needed = graph.reached(everything);
        steady = new Tape(graph, needed, false);
        values = new Tape(graph, graph.reached(roots), true);
        valuesAndPartials = new Tape(graph, needed, true);
    }

    /** Computes what depends on the parameters alone. */
    void prepare(double[] registers) {
        steady.run(registers);
    }

    void values(double[] registers, double[] out) {
        values.run(registers);
        copyValues(registers, out);
    }

    /**
     * Writes the values, then their sensitivities row by row.
     *
     * @param y the states, then their sensitivities to the first {@code carried} parameters
     * @param scales the derivative of each parameter by the variable that stands for it
     * @param width how many parameters a row of the result has
     */
    void valuesAndSensitivities(double[] registers, double[] y, int carried, double[] scales, int width, double[] out) {
        valuesAndPartials.run(registers);
        copyValues(registers, out);
        Arrays.fill(out, roots.length, roots.length * (1 + width), 0);
        for (int row = 0, target = roots.length; row < roots.length; row++, target += width) {
            for (int entry = rowStarts[row]; entry < rowStarts[row + 1]; entry++) {
                double partial = registers[partials[entry]];
                int column = columns[entry];
                if (column < states) {
                    for (int k = 0, source = states + column * carried; k < carried; k++) {
                        out[target + k] += partial * y[source + k];
                    }
                } else {
                    out[target + column - states] += partial * scales[column - states];
                }
            }
        }
    }

    void jacobian(double[] registers, double[] jacobian) {
        valuesAndPartials.run(registers);
        Arrays.fill(jacobian, 0, roots.length * states, 0);
        for (int row = 0; row < roots.length; row++) {
            for (int entry = rowStarts[row]; entry < rowStarts[row + 1] && columns[entry] < states; entry++) {
                jacobian[row * states + columns[entry]] = registers[partials[entry]];
            }
        }
    }

    private void copyValues(double[] registers, double[] out) {
        for (int row = 0; row < roots.length; row++) {
            out[row] = registers[roots[row]];
        }
    }
}
