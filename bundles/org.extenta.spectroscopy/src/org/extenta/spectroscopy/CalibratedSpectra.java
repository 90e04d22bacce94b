package org.extenta.spectroscopy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.extenta.model.InputException;
import org.extenta.model.Numbers;
import org.extenta.model.law.Expr;
import org.extenta.model.result.Finding;
import org.extenta.model.result.SpectraAnalysis;
import org.extenta.model.study.Channel;
import org.extenta.model.study.Experiment;
import org.extenta.model.study.Noise;
import org.extenta.model.study.Series;
import org.extenta.model.study.Study;
import org.extenta.simulation.Instrument;

/**
 * Spectra with a calibration. The calibration's own error is the same in every spectrum, so it does not average out.
 * The residuals are weighted by generalised least squares for it, which brings it into the intervals.
 */
final class CalibratedSpectra extends SpectralModel {
    /** A run is warned of if this many times the noise lies outside the spectra that the calibration knows. */
    private static final double FOREIGN = 3;

    private static final int TIMES_FOR_SCATTER = 30;

    private final Predictor predictor;
    private final Optional<SpectraAnalysis.Validation> validation;
    private final Map<String, Numbers> pure;
    /** The spectra of all runs, less their blanks. */
    private final RealMatrix signals;

    private final double[][] readings;
    private final double[][] sums;
    private final double[][] scores;
    private final List<double[]> blankShares = new ArrayList<>();
    /** For each reading, vectors v such that taking v (v·r) out of its residuals r whitens them. */
    private final List<List<double[]>> shared = new ArrayList<>();

    /**
     * Takes a blank for each run.
     *
     * @param looseness the factor on the calibration's error in the fit
     */
    CalibratedSpectra(
            Recordings recordings,
            Predictor predictor,
            List<Blank> blanks,
            double looseness,
            Optional<SpectraAnalysis.Validation> validation,
            Map<String, Numbers> pure)
            throws InputException {
        super(recordings, predictor.species());
        this.predictor = predictor;
        this.validation = validation;
        this.pure = pure;
        signals = Matrices.stacked(
                        recordings.runs().stream().map(Recordings.Run::signals).toList())
                .subtract(Matrices.stacked(blanks.stream().map(Blank::spectra).toList()));
        RealMatrix supplied =
                Matrices.stacked(blanks.stream().map(Blank::concentrations).toList());
        readings = Matrices.dots(predictor.weights(), signals)
                .add(Matrices.dots(predictor.sums(), supplied))
                .getData();
        sums = predictor.sums().getData();
        scores = Matrices.dots(predictor.leverage(), signals).getData();
        int from = 0;
        for (Blank blank : blanks) {
            for (double[] share : blank.shares()) {
                blankShares.add(new double[times()]);
                System.arraycopy(share, 0, blankShares.getLast(), from, share.length);
            }
            from += blank.spectra().getRowDimension();
        }
        for (double error : predictor.errors()) {
            shared.add(sharedErrors(looseness * error / recordings.noise()));
        }
    }

    /** The covariance of a reading over time is I + U U', in units of the noise. This is its inverse square root. */
    private List<double[]> sharedErrors(double size) {
        List<double[]> causes = new ArrayList<>(blankShares);
        if (size > 0) {
            causes.addAll(
                    List.of(Matrices.scaledRows(Matrices.of(scores), i -> size).getData()));
        }
        if (causes.isEmpty()) {
            return List.of();
        }
        SingularValueDecomposition parts = new SingularValueDecomposition(Matrices.of(causes.toArray(double[][]::new)));
        double[] values = parts.getSingularValues();
        return List.of(Matrices.scaledRows(parts.getVT(), i -> Math.sqrt(1 - 1 / Math.hypot(1, values[i])))
                .getData());
    }

    @Override
    double[][] readings() {
        return readings;
    }

    @Override
    List<double[]> excused(int reading) {
        return Matrices.orthonormal(shared.get(reading).toArray(double[][]::new), 0);
    }

    @Override
    public int points() {
        return size();
    }

    @Override
    public void residuals(List<Answer> model, int offset, double[] residuals, double[][] jacobian) {
        for (int variable = -1; variable < jacobian.length; variable++) {
            double[][] concentrations = joined(model, variable);
            for (int reading = 0; reading < readings.length; reading++) {
                double[] values = new double[times()];
                for (int species = 0; species < concentrations.length; species++) {
                    Matrices.add(values, sums[reading][species], concentrations[species]);
                }
                if (variable < 0) {
                    Matrices.add(values, -1, readings[reading]);
                }
                Matrices.deflate(values, shared.get(reading));
                System.arraycopy(
                        values, 0, variable < 0 ? residuals : jacobian[variable], offset + reading * times(), times());
            }
        }
    }

    /** Each reading becomes a series of an observable, which the transformation takes as a row. */
    @Override
    Instrument.Prepared prepared() {
        Study study = recordings().study();
        Map<String, Expr> observables = new LinkedHashMap<>(study.observables());
        for (int reading = 0; reading < readings.length; reading++) {
            observables.put(name(reading), sum(sums[reading]));
        }
        List<Experiment> experiments = new ArrayList<>(study.experiments());
        List<RealMatrix> foreign = byRun(unexplained());
        int from = 0;
        for (int i = 0; i < foreign.size(); i++) {
            Recordings.Run run = recordings().runs().get(i);
            experiments.set(experiments.indexOf(run.experiment()), withReadings(run, from));
            from += run.times().size();
            warnIfForeign(run, foreign.get(i));
        }
        return new Instrument.Prepared(
                study.withObservables(observables).withExperiments(experiments),
                List.of(recordings().analysis(validation, pure, readings.length)));
    }

    private Experiment withReadings(Recordings.Run run, int from) {
        List<Series> series = new ArrayList<>(run.experiment().measurements());
        Map<Channel, Noise> levels = new LinkedHashMap<>(run.experiment().noise());
        int to = from + run.times().size();
        double leverage = meanSquare(List.of(scores), from, to);
        for (int reading = 0; reading < readings.length; reading++) {
            Channel channel = Channel.observable(name(reading));
            Series one = new Series(
                    channel,
                    run.times(),
                    Numbers.of(Arrays.copyOfRange(readings[reading], from, to)),
                    run.spectra().place());
            double point = noise().kind() == Noise.Kind.ESTIMATED
                    ? Math.max(recordings().noise(), to - from >= TIMES_FOR_SCATTER ? one.scatter() : 0)
                    : noise().level(largest(), largest());
            double variance = point * point * (1 + meanSquare(blankShares, from, to))
                    + Math.pow(predictor.errors()[reading], 2) * leverage;
            series.add(one);
            levels.put(channel, new Noise(Noise.Kind.STATED, Math.sqrt(variance), 0, 0));
        }
        return run.experiment().withMeasurements(series, levels);
    }

    private static double meanSquare(List<double[]> vectors, int from, int to) {
        return vectors.stream()
                        .flatMapToDouble(vector -> Arrays.stream(vector, from, to))
                        .map(x -> x * x)
                        .sum()
                / (to - from);
    }

    private void warnIfForeign(Recordings.Run run, RealMatrix foreign) {
        double expected = recordings().noise() * recordings().filter().gain();
        double times = Matrices.rms(foreign) / Math.max(expected, 1e-4 * Matrices.rms(signals));
        if (times > FOREIGN) {
            recordings()
                    .warn(
                            "unknown-absorber",
                            "The spectra of " + run.experiment().id()
                                    + " hold something that the calibration lacks, at " + Math.round(times)
                                    + " times the noise. It can bias the concentrations: try a narrower 'range', a 'reference' or a 'baseline'.");
        }
    }

    private RealMatrix unexplained() {
        return signals.subtract(Matrices.dots(signals, predictor.span()).multiply(predictor.span()));
    }

    /** No id in a study file has a space, so none can clash with it. */
    private static String name(int reading) {
        return "spectral reading " + (reading + 1);
    }

    private Expr sum(double[] weights) {
        return IntStream.range(0, weights.length)
                .<Expr>mapToObj(i -> new Expr.Binary(
                        '*',
                        new Expr.Literal(weights[i]),
                        Expr.Symbol.concentration(species().get(i))))
                .reduce((left, right) -> new Expr.Binary('+', left, right))
                .orElseThrow();
    }

    @Override
    public List<Finding> findings(List<Answer> model) {
        RealMatrix measured = Matrices.of(readings);
        double[][] missed = measured.subtract(predictor.sums().multiply(Matrices.of(joined(model, -1))))
                .getData();
        for (int reading = 0; reading < missed.length; reading++) {
            // Whitening twice leaves what the likeliest error of the calibration does not explain.
            Matrices.deflate(missed[reading], shared.get(reading));
            Matrices.deflate(missed[reading], shared.get(reading));
        }
        return List.of(fit(
                unexplained().add(Matrices.of(missed).transpose().multiply(predictor.shapes())),
                predictor.isComplete()
                        ? Optional.of(Matrices.solve(predictor.sums(), measured).transpose())
                        : Optional.empty(),
                Map.of(),
                List.of()));
    }
}
