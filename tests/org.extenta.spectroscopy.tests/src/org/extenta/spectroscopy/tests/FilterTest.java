package org.extenta.spectroscopy.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.function.DoubleUnaryOperator;
import org.extenta.model.InputException;
import org.extenta.model.Numbers;
import org.extenta.model.Place;
import org.extenta.model.study.Calibration;
import org.extenta.spectroscopy.Filter;
import org.junit.jupiter.api.Test;

class FilterTest {
    private static double[] filtered(
            Calibration.Baseline baseline,
            int derivative,
            int window,
            int order,
            Numbers axis,
            DoubleUnaryOperator signal)
            throws InputException {
        return new Filter(new Calibration.Preprocessing(baseline, derivative, window, order), axis, Place.NOWHERE)
                .apply(axis.map(signal).toArray());
    }

    @Test
    void agreesWithSciPy() throws Exception {
        // scipy.signal.savgol_filter(y, 5, 3, deriv, delta=2, mode="interp")
        double[][] expected = {
            {
                0.1412437024,
                0.3663383152,
                0.6999880151,
                0.9439526385,
                0.9439526385,
                0.6999880151,
                0.3804716417,
                0.1324636205,
                0.0412625952
            },
            {
                0.0549177865,
                0.1549314522,
                0.1634728736,
                0.0739628342,
                -0.0739628342,
                -0.1634728736,
                -0.147204904,
                -0.0928026894,
                0.0096020918
            },
            {
                0.072874894,
                0.0271387718,
                -0.0185973504,
                -0.051747611,
                -0.051747611,
                -0.0185973504,
                0.0152004657,
                0.039201749,
                0.0632030322
            }
        };
        Numbers axis = Numbers.generate(9, i -> 300 + 2 * i);
        for (int derivative = 0; derivative < 3; derivative++) {
            assertArrayEquals(
                    expected[derivative],
                    filtered(
                            Calibration.Baseline.NONE,
                            derivative,
                            5,
                            3,
                            axis,
                            x -> Math.exp(-Math.pow((x - 307) / 5, 2))),
                    1e-9);
        }
    }

    @Test
    void isExactForPolynomialsOnAnUnevenFallingAxisAndKeepsRangesApart() throws Exception {
        Numbers axis = Numbers.of(100, 99, 97, 96.5, 20, 19, 17.5, 17);
        assertArrayEquals(
                axis.map(x -> x > 50 ? 2 * x : -3).toArray(),
                filtered(Calibration.Baseline.NONE, 1, 3, 2, axis, x -> x > 50 ? x * x : -3 * x),
                1e-8);
        assertArrayEquals(
                new double[8], filtered(Calibration.Baseline.QUADRATIC, 0, 1, 0, axis, x -> 4 - x + x * x), 1e-9);
    }
}
