package org.extenta.report.chapters;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.extenta.model.Numbers;
import org.extenta.model.PhaseKind;
import org.extenta.model.plot.Axis;
import org.extenta.model.plot.Colour;
import org.extenta.model.plot.Layer;
import org.extenta.model.plot.Palette;
import org.extenta.model.plot.Plot;
import org.extenta.model.result.Fit;
import org.extenta.model.result.Result;
import org.extenta.model.result.SpectraAnalysis;
import org.extenta.model.result.Trajectory;
import org.extenta.model.study.Channel;
import org.extenta.model.study.Resampling;
import org.extenta.model.study.Species;
import org.extenta.model.study.Study;
import org.extenta.model.units.Dimension;

/** The plots of a study's spectra, thinned to what an eye can take in. */
final class SpectraPlots {
    private static final int MOST_CURVES = 30;
    private static final int MOST_SAMPLES = 50;
    private static final int MOST_POINTS = 600;
    private static final int MOST_CELLS = 150;
    private static final int FEWEST_VALUES = 15;

    private final Result result;
    private final Study study;
    private final SpectraAnalysis spectra;
    private final Axis axis;
    private final Axis time;
    private final String signal;

    SpectraPlots(Result result, SpectraAnalysis spectra) {
        this.result = result;
        this.study = result.study();
        this.spectra = spectra;
        axis = axis(spectra);
        time = Axis.linear("t", study.units().time().symbol());
        int derivative = study.calibration().orElseThrow().preprocessing().derivative();
        signal = List.of("signal", "first derivative", "second derivative").get(derivative);
    }

    /** An axis that falls in the file, as wavenumbers do by custom, is drawn so. */
    static Axis axis(SpectraAnalysis spectra) {
        String label = spectra.axisLabel().isEmpty() ? "spectral axis" : spectra.axisLabel();
        int unit = label.endsWith("]") ? label.lastIndexOf(" [") : -1;
        return new Axis(
                unit < 0 ? label : label.substring(0, unit),
                unit < 0 ? "" : label.substring(unit + 2, label.length() - 1),
                spectra.axis().last() < spectra.axis().get(0) ? Axis.Scale.REVERSED : Axis.Scale.LINEAR);
    }

    Plot spectra(SpectraAnalysis.Run run) {
        int[] shown = spread(run.times().size(), MOST_CURVES);
        Layer family = new Layer.Family(
                "",
                time,
                thinned(run.times(), MOST_CURVES),
                binned(spectra.axis(), MOST_POINTS),
                Arrays.stream(shown).mapToObj(i -> curve(run.values().get(i))).toList());
        return new Plot("Spectra", axis, Axis.linear(signal, ""), List.of(family));
    }

    Plot singularValues() {
        int above = spectra.components();
        int count = Math.min(spectra.singularValues().size(), Math.max(FEWEST_VALUES, above + 5));
        List<Layer> layers = new ArrayList<>();
        if (!Double.isNaN(spectra.noiseEdge())) {
            layers.add(new Layer.Rule("noise", Palette.MUTED, false, spectra.noiseEdge()));
            layers.add(values(above + (above == 1 ? " component" : " components"), Palette.series(0), 0, above));
        }
        layers.add(values("", Palette.MUTED, above, count));
        return new Plot("Singular values", Axis.linear("number", ""), Axis.log("singular value", ""), layers);
    }

    private Layer values(String name, Colour colour, int from, int to) {
        return new Layer.Points(
                name,
                colour,
                Numbers.generate(to - from, i -> from + i + 1),
                Numbers.generate(to - from, i -> spectra.singularValues().get(from + i)));
    }

    Plot pure(Map<String, Numbers> pure) {
        List<Layer> layers = new ArrayList<>();
        pure.forEach((species, spectrum) -> layers.add(new Layer.Line(
                species, Palette.species(study, species), binned(spectra.axis(), MOST_POINTS), curve(spectrum))));
        return new Plot(
                "Pure spectra",
                axis,
                Axis.linear(signal + " per c", study.units().label(Dimension.CONCENTRATION.pow(-1))),
                layers);
    }

    Plot validation(SpectraAnalysis.Validation validation) {
        Numbers ranks = Numbers.generate(validation.errors().size(), i -> i + 1);
        Numbers errors = validation.errors().map(share -> 100 * share);
        return new Plot(
                "Cross-validation",
                Axis.linear("factors", ""),
                Axis.log("error", "%"),
                List.of(
                        new Layer.Rule("used", Palette.MUTED, true, validation.rank()),
                        new Layer.Line("", Palette.series(0), ranks, errors),
                        new Layer.Points("", Palette.series(0), ranks, errors)));
    }

    Plot parity(SpectraAnalysis.Validation validation) {
        double[] all = validation.known().values().stream()
                .flatMapToDouble(Numbers::stream)
                .sorted()
                .toArray();
        Numbers ends = Numbers.of(all[0], all[all.length - 1]);
        List<Layer> layers =
                new ArrayList<>(List.of(new Layer.Line("", Palette.MUTED, Layer.Stroke.DASHED, ends, ends)));
        validation
                .known()
                .forEach((species, known) -> layers.add(Channels.points(
                        study,
                        Channel.concentration(species, PhaseKind.LIQUID),
                        known,
                        validation.predicted().getOrDefault(species, known))));
        String unit = study.units().label(Dimension.CONCENTRATION);
        return new Plot("Predicted against known", Axis.linear("known", unit), Axis.linear("predicted", unit), layers);
    }

    /** Cells are means where there are more values than cells. */
    Plot residuals(SpectraAnalysis.Run run) {
        List<Numbers> narrow =
                run.values().stream().map(row -> binned(row, MOST_CELLS)).toList();
        List<Numbers> columns = IntStream.range(0, narrow.getFirst().size())
                .mapToObj(point -> binned(
                        Numbers.generate(narrow.size(), i -> narrow.get(i).get(point)), MOST_CELLS))
                .toList();
        Numbers times = binned(run.times(), MOST_CELLS);
        List<Numbers> rows = IntStream.range(0, times.size())
                .mapToObj(i -> Numbers.generate(
                        columns.size(), point -> columns.get(point).get(i)))
                .toList();
        Layer map = new Layer.HeatMap(
                "", Axis.linear("data − model", ""), true, binned(spectra.axis(), MOST_CELLS), times, rows);
        return new Plot("Residuals", axis, time, List.of(map));
    }

    Plot concentrations(Trajectory found) {
        Trajectory model = Plots.of(result.fit().map(Fit::curves).orElse(List.of()), found.experiment());
        List<Layer> points = new ArrayList<>();
        List<Layer> curves = new ArrayList<>();
        for (Species species : study.species()) {
            Channel channel = Channel.concentration(species.id(), PhaseKind.LIQUID);
            found.trace(channel.name()).ifPresent(trace -> {
                points.add(Channels.points(
                        study, channel, thinned(found.times(), MOST_SAMPLES), thinned(trace.values(), MOST_SAMPLES)));
                model.trace(channel.name())
                        .ifPresent(curve -> curves.add(new Layer.Line(
                                species.id(), Palette.species(study, species.id()), model.times(), curve.values())));
            });
        }
        points.addAll(curves);
        return new Plot(
                "Concentrations from the spectra",
                time,
                Axis.linear("c", study.units().label(Dimension.CONCENTRATION)),
                points);
    }

    /** A spectrum to draw, broken where the axis leaves out a range. */
    private Numbers curve(Numbers spectrum) {
        Numbers at = spectra.axis();
        return binned(
                Numbers.generate(at.size(), i -> Resampling.isGap(at, i) ? Double.NaN : spectrum.get(i)), MOST_POINTS);
    }

    /** At most so many indices, evenly spread from the first to the last. */
    private static int[] spread(int size, int most) {
        int count = Math.min(most, size);
        return IntStream.range(0, count)
                .map(i -> i * (size - 1) / Math.max(1, count - 1))
                .toArray();
    }

    private static Numbers thinned(Numbers values, int most) {
        return Numbers.of(Arrays.stream(spread(values.size(), most))
                .mapToDouble(values::get)
                .toArray());
    }

    private static Numbers binned(Numbers values, int most) {
        int width = Math.ceilDiv(values.size(), most);
        return Numbers.generate(
                Math.ceilDiv(values.size(), width),
                bin -> IntStream.range(bin * width, Math.min(values.size(), (bin + 1) * width))
                        .mapToDouble(values::get)
                        .average()
                        .orElseThrow());
    }
}
