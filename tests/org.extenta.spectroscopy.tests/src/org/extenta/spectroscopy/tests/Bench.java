package org.extenta.spectroscopy.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.extenta.model.Diagnostic;
import org.extenta.model.result.Estimate;
import org.extenta.model.result.Result;
import org.extenta.model.result.SpectraAnalysis;
import org.extenta.testing.Studies;

/** A spectrometer of 30 points that obeys Beer's law for four overlapping bands, with seeded noise. */
final class Bench {
    static final double K1 = 0.3;
    static final double K2 = 0.08;
    static final double NOISE = 0.002;
    static final double[] AXIS = Studies.times(300, 445, 30);
    static final double[] TIMES = Studies.times(0, 39, 40);
    static final String TWO_STEPS = """
            species: [A, B, C, D]
            reactions:
              R1: {equation: A -> B, rate: k1*c(A), enthalpy: -60 kJ/mol}
              R2: {equation: B -> C, rate: k2*c(B)}
            experiments:
              run:
                liquid: {initial: {A: 1}}
                spectra: {file: run.csv}
            """;

    private final Path folder;
    private final Random random;
    private final Studies studies;

    Bench(Path folder, long seed) {
        this.folder = folder;
        this.random = new Random(seed * 7919);
        this.studies = new Studies(folder);
    }

    /** The band of the species with this index. */
    static double band(int species, double wavelength) {
        return Math.exp(-Math.pow((wavelength - 325 - 30 * species) / 28, 2));
    }

    /** A, B and C in a batch of two first-order steps. */
    static double[] twoSteps(double time) {
        double a = Math.exp(-K1 * time);
        double b = K1 / (K2 - K1) * (a - Math.exp(-K2 * time));
        return new double[] {a, b, 1 - a - b};
    }

    static double absorbance(double[] concentrations, double wavelength) {
        return IntStream.range(0, concentrations.length)
                .mapToDouble(i -> concentrations[i] * band(i, wavelength))
                .sum();
    }

    double gaussian() {
        return random.nextGaussian();
    }

    double uniform() {
        return random.nextDouble();
    }

    Studies studies() {
        return studies;
    }

    /** A row of spectra for each label, from a function of the label and the wavelength. */
    Bench signals(String name, String corner, double[] labels, DoubleBinaryOperator signal) throws IOException {
        String header = corner + Arrays.stream(AXIS).mapToObj(x -> "," + x).collect(Collectors.joining());
        studies.table(
                name,
                header,
                labels,
                Arrays.stream(AXIS)
                        .<DoubleUnaryOperator>mapToObj(
                                x -> label -> signal.applyAsDouble(label, x) + NOISE * gaussian())
                        .toArray(DoubleUnaryOperator[]::new));
        return this;
    }

    Bench spectra(String name, DoubleFunction<double[]> concentrations) throws IOException {
        return signals(name, "t", TIMES, (time, x) -> absorbance(concentrations.apply(time), x));
    }

    /** One spectrum, as two columns. */
    Bench spectrum(String name, DoubleUnaryOperator signal) throws IOException {
        studies.table(name, "wavelength,absorbance", AXIS, x -> signal.applyAsDouble(x) + NOISE * gaussian());
        return this;
    }

    /** The exact spectra of the first species. */
    Bench pure(String... species) throws IOException {
        studies.table(
                "pure.csv",
                "wavelength," + String.join(",", species),
                AXIS,
                IntStream.range(0, species.length)
                        .<DoubleUnaryOperator>mapToObj(i -> x -> band(i, x))
                        .toArray(DoubleUnaryOperator[]::new));
        return this;
    }

    /** The first concentrations of each row, with an error. */
    Bench concentrations(String name, String header, double[] labels, DoubleFunction<double[]> truth, double error)
            throws IOException {
        studies.table(
                name,
                header,
                labels,
                IntStream.range(0, header.split(",").length - 1)
                        .<DoubleUnaryOperator>mapToObj(i -> label -> truth.apply(label)[i] + error * gaussian())
                        .toArray(DoubleUnaryOperator[]::new));
        return this;
    }

    /** Random mixtures of four, of which the header names the first. Returns the calibration's entry, open for more keys. */
    String standards(int count, String header, double error, int absorbing) throws IOException {
        double[][] made = new double[count + 1][];
        Arrays.setAll(made, i -> random.doubles(4).toArray());
        double[] labels = Studies.times(1, count, count);
        signals(
                "standards.csv",
                "standard",
                labels,
                (label, x) -> absorbance(Arrays.copyOf(made[(int) label], absorbing), x));
        concentrations("made.csv", "standard," + header, labels, label -> made[(int) label], error);
        return "calibration: {spectra: standards.csv, concentrations: made.csv";
    }

    Path folder() {
        return folder;
    }

    static Estimate estimate(Result result, String name) {
        return result.fit().orElseThrow().parameters().stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    /** The truth lies within four standard errors, and those are below 3 % of it. */
    static void assertFinds(double truth, Estimate estimate) {
        assertEquals(truth, estimate.value(), 4 * estimate.stderr(), estimate.name());
        assertTrue(estimate.stderr() < 0.03 * Math.abs(truth), estimate.toString());
    }

    static void assertTwoSteps(Result result) {
        assertFinds(K1, estimate(result, "k1"));
        assertFinds(K2, estimate(result, "k2"));
    }

    static List<String> warnings(Result result) {
        return result.warnings().stream()
                .filter(told -> told.severity() == Diagnostic.Severity.WARNING)
                .map(Diagnostic::code)
                .toList();
    }

    static SpectraAnalysis analysis(Result result) {
        return result.findings(SpectraAnalysis.class).getFirst();
    }
}
