package org.extenta.report.chapters;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.extenta.model.result.Estimate;
import org.extenta.model.result.Prediction;
import org.extenta.model.result.Prediction.Kind;
import org.extenta.model.study.EnergyBalance;
import org.extenta.model.study.Experiment;
import org.extenta.model.study.Study;
import org.extenta.report.document.Digits;
import org.extenta.report.document.Words;

/** The figures of one prediction, as rows and sentences in plain text. */
public final class PredictionFacts {
    /** What every statement on safety must carry. */
    public static final String SCOPE =
            "This covers only the reactions in the model: no decomposition, boiling or gas release. It does not replace a hazard study.";

    private final Study study;
    private final Prediction prediction;

    /**
     * One figure.
     *
     * @param interval empty where there is none
     */
    public record Fact(String name, String value, String interval) {}

    public PredictionFacts(Study study, Prediction prediction) {
        this.study = study;
        this.prediction = prediction;
    }

    /** Such as "Over 240 min, with a jacket". */
    public String conditions() {
        Experiment scenario = prediction.scenario();
        String balance = switch (scenario.scenario().energyBalance()) {
            case EnergyBalance.Isothermal isothermal ->
                scenario.temperature()
                        .map(signal ->
                                signal.isConstant() ? " at " + celsius(signal.at(0)) : " with a temperature programme")
                        .orElse("");
            case EnergyBalance.Adiabatic adiabatic ->
                ", adiabatic from "
                        + celsius(scenario.temperature().orElseThrow().at(0));
            case EnergyBalance.Jacket jacket ->
                ", with a jacket of "
                        + Digits.significant(jacket.ua() * study.units().watts(), 4) + " W/K";
        };
        return time(scenario.end()) + balance;
    }

    /** Conversions, yields and selectivities at the end. A single product needs no selectivity. */
    public List<Fact> outcome() {
        boolean several = prediction.bands().stream()
                        .filter(band -> band.kind() == Kind.YIELD)
                        .count()
                > 1;
        List<Fact> facts = new ArrayList<>();
        for (Prediction.Band band : prediction.bands()) {
            String name = switch (band.kind()) {
                case CONVERSION -> "Conversion of ";
                case YIELD -> "Yield of ";
                case SELECTIVITY -> several ? "Selectivity to " : "";
                default -> "";
            };
            if (!name.isEmpty()) {
                facts.add(fact(
                        name + band.species(),
                        band.values().last(),
                        band.low().last(),
                        band.high().last(),
                        value -> Digits.fixed(value, 1),
                        "%"));
            }
        }
        return facts;
    }

    public List<Fact> safety() {
        List<Fact> facts = new ArrayList<>();
        prediction.safety().ifPresent(safety -> {
            Estimate mtsr = safety.mtsr();
            Estimate peak = safety.peakHeatFlow();
            double scale = Math.abs(peak.value()) >= 1e4 ? 1e3 : 1;
            facts.add(fact(
                    "MTSR",
                    mtsr.value(),
                    mtsr.low(),
                    mtsr.high(),
                    kelvin -> Digits.fixed(kelvin - PredictionPlots.ZERO_CELSIUS, 1),
                    "°C"));
            facts.add(new Fact("Worst time to fail", time(safety.at()), ""));
            facts.add(fact(
                    "Peak heat flow",
                    peak.value(),
                    peak.low(),
                    peak.high(),
                    watts -> Digits.significant(watts / scale, 3),
                    scale > 1 ? "kW" : "W"));
            facts.add(new Fact("Time of the peak", time(safety.peakAt()), ""));
            facts.add(new Fact(
                    "Most accumulated heat",
                    Digits.significant(safety.accumulated().maxAbs(), 3) + " "
                            + study.units().energy().symbol(),
                    ""));
            if (Double.isFinite(safety.adiabaticRise())) {
                facts.add(new Fact("Total adiabatic rise", Digits.fixed(safety.adiabaticRise(), 1) + " K", ""));
            }
        });
        return facts;
    }

    /** A sentence per limit. */
    public List<String> dosing() {
        return prediction.dosing().stream().map(this::sentence).toList();
    }

    private String sentence(Prediction.Dosing dosing) {
        String limit = dosing.limit() == Prediction.Limit.MTSR
                ? "the MTSR at or below " + celsius(dosing.value())
                : "the cooling power at or below "
                        + (dosing.value() >= 1e4
                                ? Digits.significant(dosing.value() / 1e3, 4) + " kW"
                                : Digits.significant(dosing.value(), 4) + " W");
        String none = "no dosing time up to " + time(dosing.longestTried());
        if (Double.isInfinite(dosing.shortest())) {
            return Words.sentence(none + " keeps " + limit);
        }
        String best = dosing.shortest() == 0
                ? "Even the fastest dosing keeps " + limit
                : "To keep " + limit + ", dose over at least " + timeUp(dosing.shortest());
        String cautious = dosing.cautious() == dosing.shortest()
                ? ""
                : "; for the upper end of its interval, "
                        + (Double.isInfinite(dosing.cautious()) ? none + " does" : timeUp(dosing.cautious()));
        return best + cautious + ". The scenario doses over " + time(dosing.planned()) + ".";
    }

    private static Fact fact(
            String name, double value, double low, double high, DoubleFunction<String> digits, String unit) {
        return new Fact(
                name,
                digits.apply(value) + " " + unit,
                high > low ? digits.apply(low) + " to " + digits.apply(high) : "");
    }

    private String time(double time) {
        return Digits.significant(time < 1e-9 * prediction.scenario().end() ? 0 : time, 3) + " "
                + study.units().time().symbol();
    }

    /** Rounded to the safe side. */
    private String timeUp(double time) {
        return time(BigDecimal.valueOf(time)
                .round(new MathContext(3, RoundingMode.UP))
                .doubleValue());
    }

    private static String celsius(double kelvin) {
        return Digits.significant(Math.rint(100 * (kelvin - PredictionPlots.ZERO_CELSIUS)) / 100, 5) + " °C";
    }
}
