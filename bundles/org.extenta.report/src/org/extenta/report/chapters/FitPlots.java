package org.extenta.report.chapters;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.extenta.model.Numbers;
import org.extenta.model.plot.Axis;
import org.extenta.model.plot.Colour;
import org.extenta.model.plot.Layer;
import org.extenta.model.plot.Palette;
import org.extenta.model.plot.Plot;
import org.extenta.model.result.Fit;
import org.extenta.model.result.Result;
import org.extenta.model.result.Trajectory;
import org.extenta.model.study.Channel;
import org.extenta.model.study.Experiment;
import org.extenta.model.study.Phase;
import org.extenta.model.study.Series;
import org.extenta.model.study.Species;
import org.extenta.model.study.Study;

/** The measurements of one experiment beside the model. */
public final class FitPlots {
    private static final Colour FAINT = new Colour(0xc4c9cf, 0x5c626a);

    private final Study study;
    private final Experiment experiment;
    private final Map<Channel, Fit.Comparison> comparisons = new LinkedHashMap<>();
    private final List<List<Series>> groups;
    private final Trajectory fitted;
    private final Axis time;
    private final double start;

    public FitPlots(Result result, Experiment experiment) {
        this.study = result.study();
        this.experiment = experiment;
        Map<Channel, Series> measured = new LinkedHashMap<>();
        experiment.measurements().forEach(series -> measured.put(series.channel(), series));
        for (Fit.Comparison comparison : result.fit().map(Fit::comparisons).orElse(List.of())) {
            Channel channel = comparison.measured().channel();
            if (comparison.experiment().equals(experiment.id()) && channel.kind() != Channel.Kind.SPECTRA) {
                comparisons.put(channel, comparison);
                measured.put(channel, comparison.measured());
            }
        }
        groups = Channels.groups(study, List.copyOf(measured.values()));
        fitted = Plots.of(result.fit().map(Fit::curves).orElse(List.of()), experiment.id());
        Numbers samples = experiment.sampleTimes();
        time = Plots.time(study, samples);
        start = Plots.start(time, samples);
    }

    /**
     * Data with curves, and their residuals.
     *
     * @param residuals empty without a fit
     */
    public record Panel(boolean heat, Plot data, Optional<Plot> residuals) {}

    /** A panel per group of channels, as fitted. */
    public List<Panel> panels() {
        return panels(fitted, false);
    }

    /** The same panels for other curves, such as those of trial values. The fitted curves stay behind, dotted. */
    public List<Panel> panels(List<Trajectory> curves) {
        return panels(Plots.of(curves, experiment.id()), true);
    }

    /** The fitted concentrations of the species that were not measured and do change. */
    public List<Plot> unmeasured() {
        return unmeasured(fitted);
    }

    /** The same plots for other curves. */
    public List<Plot> unmeasured(List<Trajectory> curves) {
        return unmeasured(Plots.of(curves, experiment.id()));
    }

    private List<Panel> panels(Trajectory model, boolean trial) {
        List<Panel> panels = new ArrayList<>();
        for (List<Series> group : groups) {
            Channel first = group.getFirst().channel();
            List<Layer> data = new ArrayList<>();
            List<Layer> curves = new ArrayList<>();
            List<Layer> residuals = new ArrayList<>();
            for (Series series : group) {
                data.add(Channels.points(study, series.channel(), series.times(), series.values()));
                if (trial) {
                    curve(fitted, series.channel(), Layer.Stroke.DOTTED).ifPresent(curves::add);
                }
                curve(model, series.channel(), Layer.Stroke.SOLID).ifPresent(curves::add);
                if (comparisons.containsKey(series.channel())) {
                    residuals.add(residuals(comparisons.get(series.channel()), model, trial));
                }
            }
            data.addAll(curves);
            data.addAll(excluded(group));
            String unit = model.trace(first.name()).map(Trajectory.Trace::unit).orElse(first.unit(study.units()));
            Axis scaled = study.settings().equalNoise() ? Axis.linear("residual", unit) : Axis.linear("residual/σ", "");
            panels.add(new Panel(
                    first.isHeat(),
                    new Plot(Channels.title(first), time, Axis.linear(Channels.symbol(first), unit), data),
                    residuals.isEmpty()
                            ? Optional.empty()
                            : Optional.of(new Plot("Residuals", time, scaled, guides()).with(residuals))));
        }
        return panels;
    }

    /** Lines at zero and two noise levels, which also keep a negligible misfit from filling the plot. */
    private List<Layer> guides() {
        return study.settings().equalNoise()
                ? List.of(Plots.zero())
                : List.of(Plots.zero(), new Layer.Rule("", FAINT, false, 2), new Layer.Rule("", FAINT, false, -2));
    }

    private Optional<Layer> curve(Trajectory model, Channel channel, Layer.Stroke stroke) {
        // A logged trace is so dense that a curve of its own colour would vanish in it.
        boolean dense = channel.isHeat() || channel.kind() == Channel.Kind.UPTAKE;
        return model.trace(channel.name())
                .map(trace -> Plots.curve(
                        dense ? "model" : Channels.label(channel),
                        dense ? Palette.INK : Palette.channel(study, channel),
                        stroke,
                        model.times(),
                        trace.values(),
                        start));
    }

    private Layer residuals(Fit.Comparison comparison, Trajectory model, boolean trial) {
        Series series = comparison.measured();
        Numbers curve = model.trace(series.channel().name())
                .map(Trajectory.Trace::values)
                .orElse(Numbers.EMPTY);
        Numbers residuals = Numbers.generate(series.times().size(), i -> {
            double value = trial && curve.size() > 0
                    ? Plots.at(model.times(), curve, series.times().get(i))
                    : comparison.fitted().get(i);
            return (series.values().get(i) - value)
                    / (study.settings().equalNoise() ? 1 : comparison.levels().get(i));
        });
        return Channels.points(study, series.channel(), series.times(), residuals);
    }

    private List<Layer> excluded(List<Series> group) {
        List<Layer> layers = new ArrayList<>();
        for (Series left : experiment.excluded()) {
            if (group.stream().anyMatch(series -> series.channel().equals(left.channel()))) {
                layers.add(new Layer.Points(
                        "excluded", Palette.MUTED, Layer.Marker.CROSS, left.times(), left.values(), Numbers.EMPTY));
            }
        }
        return layers;
    }

    private List<Plot> unmeasured(Trajectory model) {
        List<Plot> plots = new ArrayList<>();
        for (Phase phase : experiment.phases()) {
            List<Channel> channels = new ArrayList<>();
            for (Species species : study.species()) {
                Channel channel = Channel.concentration(species.id(), phase.kind());
                if (!comparisons.containsKey(channel) && Plots.varies(fittedValues(channel))) {
                    channels.add(channel);
                }
            }
            for (List<Channel> part :
                    Plots.bySize(channels, channel -> fittedValues(channel).maxAbs())) {
                List<Layer> layers = new ArrayList<>();
                part.forEach(
                        channel -> curve(model, channel, Layer.Stroke.SOLID).ifPresent(layers::add));
                Axis axis = Axis.linear("c", part.getFirst().unit(study.units()));
                plots.add(new Plot(Channels.title(part.getFirst()) + ", model only", time, axis, layers));
            }
        }
        return plots;
    }

    private Numbers fittedValues(Channel channel) {
        return fitted.trace(channel.name()).map(Trajectory.Trace::values).orElse(Numbers.EMPTY);
    }
}
