package org.extenta.report.chapters;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.extenta.model.Numbers;
import org.extenta.model.plot.Axis;
import org.extenta.model.plot.Colour;
import org.extenta.model.plot.Layer;
import org.extenta.model.plot.Palette;
import org.extenta.model.plot.Plot;
import org.extenta.model.result.Estimate;
import org.extenta.model.result.Prediction;
import org.extenta.model.result.Prediction.Band;
import org.extenta.model.result.Prediction.Kind;
import org.extenta.model.study.Scenario;
import org.extenta.model.study.Study;

/** The plots of one prediction. Temperatures are drawn in °C. */
public final class PredictionPlots {
    static final double ZERO_CELSIUS = 273.15;

    private final Study study;
    private final Prediction prediction;
    private final Axis time;

    public PredictionPlots(Study study, Prediction prediction) {
        this.study = study;
        this.prediction = prediction;
        time = Axis.linear("t", study.units().time().symbol());
    }

    /** The concentrations of what reacts, and the conversions with the yields. */
    public List<Plot> course() {
        List<Band> reacting = bands(Kind.CONCENTRATION).stream()
                .filter(band -> study.phenomena().stream()
                        .anyMatch(step -> step.coefficient(band.species(), step.phase()) != 0))
                .toList();
        List<Plot> plots = new ArrayList<>(List.of(plot("Concentrations", "c", reacting)));
        if (!prediction.keyReactant().isEmpty()) {
            List<Band> shares = new ArrayList<>(bands(Kind.CONVERSION));
            shares.addAll(bands(Kind.YIELD));
            plots.add(plot("Conversion, and yield on " + prediction.keyReactant(), "share", shares));
        }
        return plots;
    }

    /** The heat flow, and the temperature with that after a cooling failure. */
    public List<Plot> thermal() {
        List<Plot> plots = new ArrayList<>();
        Scenario asked = prediction.scenario().scenario();
        if (!bands(Kind.HEAT_FLOW).isEmpty()) {
            plots.add(plot("Heat flow", "q", bands(Kind.HEAT_FLOW)).with(limit(asked.coolingLimit(), 0)));
        }
        for (Band temperature : bands(Kind.TEMPERATURE)) {
            if (prediction.safety().isPresent() || Plots.varies(temperature.values())) {
                Plot plot = new Plot(
                        "Temperature",
                        time,
                        Axis.linear("T", "°C"),
                        layers(temperature, "planned", Palette.series(0), -ZERO_CELSIUS));
                plots.add(plot.with(prediction.safety().map(this::failure).orElse(List.of()))
                        .with(limit(asked.mtsrLimit(), -ZERO_CELSIUS)));
            }
        }
        return plots;
    }

    /** The selectivities, the heat, and each other channel that changes. */
    public List<Plot> others() {
        List<Plot> plots = new ArrayList<>();
        if (bands(Kind.SELECTIVITY).size() > 1) {
            plots.add(plot("Selectivity on " + prediction.keyReactant(), "share", bands(Kind.SELECTIVITY)));
        }
        for (Band released : bands(Kind.HEAT)) {
            plots.add(new Plot(
                            "Heat",
                            time,
                            Axis.linear("Q", released.unit()),
                            layers(released, "released", Palette.ALERT, 0))
                    .with(prediction
                            .safety()
                            .map(safety -> new Layer.Line(
                                    "accumulated", Palette.series(0), safety.times(), safety.accumulated()))
                            .stream()
                            .toList()));
        }
        bands(Kind.OTHER).stream()
                .filter(band -> Plots.varies(band.values()))
                .forEach(band -> plots.add(plot(band.name(), band.name(), List.of(band))));
        return plots;
    }

    private List<Layer> failure(Prediction.Safety safety) {
        Estimate mtsr = safety.mtsr();
        return List.of(
                new Layer.Line(
                        "after a failure",
                        Palette.ALERT,
                        safety.times(),
                        safety.failureTemperatures().map(kelvin -> kelvin - ZERO_CELSIUS)),
                new Layer.Points(
                        "after a failure",
                        Palette.ALERT,
                        Layer.Marker.DIAMOND,
                        Numbers.of(safety.at()),
                        Numbers.of(mtsr.value() - ZERO_CELSIUS),
                        mtsr.high() > mtsr.value() ? Numbers.of(mtsr.high() - mtsr.value()) : Numbers.EMPTY));
    }

    private static List<Layer> limit(OptionalDouble limit, double shift) {
        return limit.stream()
                .<Layer>mapToObj(value -> new Layer.Rule("limit", Palette.INK, false, value + shift))
                .toList();
    }

    private List<Band> bands(Kind kind) {
        return prediction.bands().stream().filter(band -> band.kind() == kind).toList();
    }

    private Plot plot(String title, String quantity, List<Band> bands) {
        List<Layer> layers = new ArrayList<>();
        for (Band band : bands) {
            Colour colour = band.name().equals("q")
                    ? Palette.ALERT
                    : band.kind() == Kind.HEAT_FLOW ? Palette.series(0) : Palette.species(study, band.species());
            String name = switch (band.kind()) {
                case CONCENTRATION -> band.name().substring(2, band.name().length() - 1);
                case CONVERSION -> band.species() + " converted";
                case YIELD, SELECTIVITY -> band.species();
                default -> bands.size() == 1 ? "" : band.name().equals("q") ? "released" : band.name();
            };
            layers.addAll(layers(band, name, colour, 0));
        }
        return new Plot(
                title,
                time,
                Axis.linear(quantity, bands.isEmpty() ? "" : bands.getFirst().unit()),
                layers);
    }

    private List<Layer> layers(Band band, String name, Colour colour, double shift) {
        DoubleUnaryOperator shown = value -> value + shift;
        List<Layer> layers = new ArrayList<>();
        layers.add(new Layer.Band(
                name,
                colour,
                prediction.times(),
                band.low().map(shown),
                band.high().map(shown)));
        for (Prediction.Rival rival : prediction.rivals()) {
            rival.course()
                    .trace(band.name())
                    .ifPresent(trace -> layers.add(new Layer.Line(
                            name,
                            colour,
                            Layer.Stroke.DOTTED,
                            rival.course().times(),
                            trace.values().map(shown))));
        }
        layers.add(new Layer.Line(
                name,
                colour,
                band.kind() == Kind.CONVERSION ? Layer.Stroke.DASHED : Layer.Stroke.SOLID,
                prediction.times(),
                band.values().map(shown)));
        return layers;
    }
}
