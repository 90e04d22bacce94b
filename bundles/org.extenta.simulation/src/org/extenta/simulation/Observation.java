package org.extenta.simulation;

import java.util.List;
import org.extenta.model.Numbers;
import org.extenta.model.result.Finding;
import org.extenta.model.study.Channel;
import org.extenta.model.study.Noise;

/**
 * Residuals that are no plain series, such as what is left of spectra once the best pure spectra are taken out. They
 * share one noise level, and may draw on several experiments. Called from any thread.
 */
public interface Observation {
    /** The name of its noise level. */
    Channel channel();

    Noise noise();

    /** The largest absolute measured value. */
    double largest();

    /** A first guess at the noise level. */
    double scatter();

    /** What it needs from the model. */
    List<Request> requests();

    /** How many residuals it writes. */
    int size();

    /** How many independent measurements their sum of squares stands for. */
    int points();

    /**
     * Writes the residuals, in the unit of the measurements, from the place {@code offset} on.
     *
     * @param model an answer to each request
     * @param jacobian a column per variable of the fit, or none if only the residuals are wanted
     */
    void residuals(List<Answer> model, int offset, double[] residuals, double[][] jacobian);

    /** Whether a test of its own finds, at the 0.1 % level, that its final residuals are more than noise. */
    default boolean rejects(double[] residuals, int offset) {
        return false;
    }

    /** What the final fit shows. */
    default List<Finding> findings(List<Answer> model) {
        return List.of();
    }

    /** One channel of one experiment, at rising times. */
    record Request(String experiment, Channel channel, Numbers times) {}

    /** The values at those times, and their derivatives by each variable of the fit: {@code [variable][time]}. */
    record Answer(double[] values, double[][] derivatives) {}
}
