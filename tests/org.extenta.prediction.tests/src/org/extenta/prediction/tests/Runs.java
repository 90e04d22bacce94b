package org.extenta.prediction.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.extenta.model.Diagnostic;
import org.extenta.model.result.Prediction;
import org.extenta.testing.Studies;

/** Runs small studies through the installed analysis. */
final class Runs {
    /** A first-order step, measured at 40 °C with k = 0.1/min and a little noise. */
    static final String MEASURED = """
            species: [A, B]
            reactions:
              R1: {equation: A -> B, rate: k*c(A), enthalpy: -50}
            noise: {c(A): 0.01}
            experiments:
              run1: {temperature: 40 degC, liquid: {initial: {A: 1}}, data: run1.csv}
            """;

    private final Studies studies;

    Runs(Path folder) throws IOException {
        Random random = new Random(3);
        studies = new Studies(folder)
                .table(
                        "run1.csv",
                        "t,A",
                        Studies.times(2, 20, 10),
                        t -> Math.exp(-0.1 * t) + 0.01 * random.nextGaussian());
    }

    Studies studies() {
        return studies;
    }

    Prediction predict(String yaml) throws Exception {
        return studies.run(yaml).findings(Prediction.class).getFirst();
    }

    static double at(Prediction prediction, String name, double time) {
        int index = prediction.times().floorIndex(time * (1 + 1e-12));
        assertEquals(time, prediction.times().get(index), 1e-9);
        return prediction.band(name).orElseThrow().values().get(index);
    }

    static List<String> messages(Prediction prediction, String code) {
        return prediction.warnings().stream()
                .filter(warning -> warning.code().equals(code))
                .map(Diagnostic::message)
                .toList();
    }
}
