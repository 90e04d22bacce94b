package org.extenta.report.chapters;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.extenta.model.Diagnostic;
import org.extenta.model.result.Prediction;
import org.extenta.model.result.Result;
import org.extenta.model.result.Trajectory;
import org.extenta.model.study.Study;
import org.extenta.report.document.Block;
import org.extenta.report.document.Chapter;
import org.extenta.report.document.CsvFile;
import org.extenta.report.document.Digits;
import org.extenta.report.document.Section;
import org.extenta.report.document.Text;
import org.extenta.report.document.Topic;
import org.extenta.report.document.Words;
import org.osgi.service.component.annotations.Component;

/** Each scenario's course with its bands, and its thermal safety. */
@Component
public final class PredictionChapter implements Chapter {
    @Override
    public Topic topic() {
        return Topic.PREDICTION;
    }

    @Override
    public List<Section> sections(Result result) {
        return result.findings(Prediction.class).stream()
                .map(prediction -> new Section(prediction.scenario().id(), blocks(result, prediction)))
                .toList();
    }

    private static List<Block> blocks(Result result, Prediction prediction) {
        List<Block> blocks = new ArrayList<>();
        for (Diagnostic warning : prediction.warnings()) {
            blocks.add(new Block.Notice(
                    warning.severity() == Diagnostic.Severity.NOTE ? Text.Tone.NEUTRAL : Text.Tone.CAUTION,
                    Text.of(warning.message())));
        }
        if (prediction.isRefused()) {
            return blocks;
        }
        PredictionFacts facts = new PredictionFacts(result.study(), prediction);
        PredictionPlots plots = new PredictionPlots(result.study(), prediction);
        String level = Digits.level(result.study().settings().confidence());
        blocks.addFirst(Block.paragraph("A run of " + facts.conditions() + "."));
        blocks.add(new Block.Figure(
                (result.fit().isPresent()
                                ? "Shaded: the " + level + " confidence bands."
                                : "From the given values, so without bands.")
                        + (prediction.rivals().isEmpty() ? "" : " Dotted: other plausible laws."),
                plots.course()));
        table(
                        "At the end of the run. Yields and selectivities count on " + prediction.keyReactant() + ".",
                        level,
                        facts.outcome())
                .ifPresent(blocks::add);
        if (!plots.thermal().isEmpty()) {
            blocks.add(new Block.Figure(
                    prediction.safety().isEmpty()
                            ? ""
                            : "After a failure: the highest temperature if cooling and feeds stopped at that time"
                                    + (prediction
                                                    .scenario()
                                                    .other()
                                                    .filter(gas -> !gas.held().isEmpty())
                                                    .isPresent()
                                            ? " while the held gas stayed on"
                                            : "")
                                    + ", and the mixture reacted on adiabatically. Its maximum is the MTSR.",
                    plots.thermal()));
        }
        table(
                        "Accumulated heat is what the unreacted material could still release. The total adiabatic rise is that of all the heat of the run.",
                        level,
                        facts.safety())
                .ifPresent(blocks::add);
        facts.dosing().forEach(sentence -> blocks.add(Block.paragraph(sentence)));
        prediction
                .safety()
                .ifPresent(safety -> blocks.add(new Block.Notice(Text.Tone.CAUTION, Text.of(PredictionFacts.SCOPE))));
        if (!plots.others().isEmpty()) {
            blocks.add(new Block.Figure("", plots.others()));
        }
        return blocks;
    }

    private static Optional<Block> table(String caption, String level, List<PredictionFacts.Fact> facts) {
        int columns = facts.stream().allMatch(fact -> fact.interval().isEmpty()) ? 2 : 3;
        return facts.isEmpty()
                ? Optional.empty()
                : Optional.of(Block.table(
                        caption,
                        List.of("Quantity", "Value", level + " interval").subList(0, columns),
                        facts.stream()
                                .map(fact -> List.of(fact.name(), fact.value(), fact.interval())
                                        .subList(0, columns))
                                .toList()));
    }

    @Override
    public List<CsvFile> files(Result result) {
        return predicted(result)
                .map(prediction -> CsvFile.of(
                        "predicted.csv",
                        result.study(),
                        new Trajectory(
                                prediction.scenario().id(), prediction.times(), columns(result.study(), prediction))))
                .toList();
    }

    private static List<Trajectory.Trace> columns(Study study, Prediction prediction) {
        List<Trajectory.Trace> columns = new ArrayList<>();
        for (Prediction.Band band : prediction.bands()) {
            columns.add(new Trajectory.Trace(band.name(), band.unit(), band.values()));
            columns.add(new Trajectory.Trace("low(" + band.name() + ")", band.unit(), band.low()));
            columns.add(new Trajectory.Trace("high(" + band.name() + ")", band.unit(), band.high()));
        }
        prediction.safety().ifPresent(safety -> {
            columns.add(new Trajectory.Trace(
                    "accumulated-heat", study.units().energy().symbol(), safety.accumulated()));
            columns.add(new Trajectory.Trace("adiabatic-rise", "K", safety.rises()));
            columns.add(new Trajectory.Trace("failure-temperature", "K", safety.failureTemperatures()));
        });
        return columns;
    }

    @Override
    public Map<String, ?> json(Result result) {
        Map<String, Object> safeties = new LinkedHashMap<>();
        Map<String, Object> dosings = new LinkedHashMap<>();
        predicted(result).forEach(prediction -> {
            prediction
                    .safety()
                    .ifPresent(safety -> safeties.put(prediction.scenario().id(), json(safety)));
            if (!prediction.dosing().isEmpty()) {
                dosings.put(prediction.scenario().id(), json(prediction.dosing()));
            }
        });
        Map<String, Map<String, Object>> json = new HashMap<>(Map.of("safety", safeties, "dosing", dosings));
        json.values().removeIf(Map::isEmpty);
        return json;
    }

    private static Map<String, Double> json(Prediction.Safety safety) {
        Map<String, Double> json = new LinkedHashMap<>();
        json.put("mtsr", safety.mtsr().value());
        json.put("at", safety.at());
        json.put("peak-heat-flow", safety.peakHeatFlow().value());
        json.put("mtsr-low", safety.mtsr().low());
        json.put("mtsr-high", safety.mtsr().high());
        json.put("accumulated-heat", safety.accumulated().maxAbs());
        json.put("adiabatic-rise", safety.adiabaticRise());
        return json;
    }

    private static Map<String, Object> json(List<Prediction.Dosing> limits) {
        Map<String, Object> json = new LinkedHashMap<>();
        for (Prediction.Dosing dosing : limits) {
            json.put(
                    Words.key(dosing.limit()),
                    new TreeMap<>(Map.of(
                            "limit", dosing.value(), "shortest", dosing.shortest(), "cautious", dosing.cautious())));
        }
        return json;
    }

    @Override
    public List<String> summary(Result result) {
        List<String> lines = new ArrayList<>();
        predicted(result).forEach(prediction -> {
            PredictionFacts facts = new PredictionFacts(result.study(), prediction);
            lines.addAll(lines.isEmpty() ? List.of() : List.of(""));
            lines.add("Prediction of " + prediction.scenario().id() + ": " + facts.conditions());
            lines.addAll(Words.columns(Stream.concat(facts.outcome().stream(), facts.safety().stream())
                    .map(fact -> List.of(
                            fact.name(),
                            fact.value().replace("°C", "degC"),
                            fact.interval().isEmpty() ? "" : "(" + fact.interval() + ")"))
                    .toList()));
            facts.dosing().forEach(sentence -> lines.add("  " + sentence));
            prediction.safety().ifPresent(safety -> lines.add("  " + PredictionFacts.SCOPE));
        });
        return lines.stream().map(line -> line.replace("°C", "degC")).toList();
    }

    private static Stream<Prediction> predicted(Result result) {
        return result.findings(Prediction.class).stream().filter(prediction -> !prediction.isRefused());
    }
}
