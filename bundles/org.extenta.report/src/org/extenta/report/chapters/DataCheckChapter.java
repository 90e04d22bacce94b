package org.extenta.report.chapters;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.extenta.model.result.DataCheck;
import org.extenta.model.result.Result;
import org.extenta.report.document.Block;
import org.extenta.report.document.Chapter;
import org.extenta.report.document.Digits;
import org.extenta.report.document.Section;
import org.extenta.report.document.Topic;
import org.extenta.report.document.Typeset;
import org.osgi.service.component.annotations.Component;

/** The outliers, and the stretches in which a balance does not close. */
@Component
public final class DataCheckChapter implements Chapter {
    private static final int MOST_ROWS = 200;

    @Override
    public Topic topic() {
        return Topic.RECONCILIATION;
    }

    @Override
    public List<Section> sections(Result result) {
        String time = "t [" + result.study().units().time().symbol() + "]";
        List<DataCheck.Outlier> outliers = outliers(result);
        List<DataCheck.Imbalance> imbalances = imbalances(result);
        List<Block> blocks = new ArrayList<>();
        if (!outliers.isEmpty()) {
            blocks.add(Block.table(
                    "Outliers. They were kept in every step: list one under exclude in the study file to leave it out."
                            + (outliers.size() > MOST_ROWS
                                    ? " These are the first " + MOST_ROWS + "; result.json has all."
                                    : ""),
                    List.of(
                            "Experiment",
                            "Channel",
                            time,
                            "Measured",
                            "Expected",
                            "Unit",
                            "Standard deviations",
                            "Or the fault of"),
                    outliers.stream()
                            .limit(MOST_ROWS)
                            .map(DataCheckChapter::row)
                            .toList()));
        }
        if (!imbalances.isEmpty()) {
            blocks.add(Block.table(
                    "Balances that do not close. The gap is the mean of a channel less what the others allow; one faulty channel makes its partners fail too.",
                    List.of("Experiment", "Channel", "From " + time, "To " + time, "Gap", "Unit", "Standard errors"),
                    imbalances.stream().map(DataCheckChapter::row).toList()));
        }
        return blocks.isEmpty() ? List.of() : List.of(new Section("Suspect measurements", blocks));
    }

    private static List<DataCheck.Outlier> outliers(Result result) {
        return result.findings(DataCheck.class).stream()
                .flatMap(check -> check.outliers().stream())
                .toList();
    }

    private static List<DataCheck.Imbalance> imbalances(Result result) {
        return result.findings(DataCheck.class).stream()
                .flatMap(check -> check.imbalances().stream())
                .toList();
    }

    private static List<String> row(DataCheck.Outlier outlier) {
        return List.of(
                outlier.experiment(),
                outlier.channel(),
                number(outlier.time(), 6),
                number(outlier.value(), 4),
                number(outlier.expected(), 3),
                Typeset.unit(outlier.unit()),
                number(outlier.score(), 2),
                String.join(", ", outlier.alternatives()));
    }

    private static List<String> row(DataCheck.Imbalance imbalance) {
        return List.of(
                imbalance.experiment(),
                imbalance.channel(),
                number(imbalance.from(), 6),
                number(imbalance.to(), 6),
                number(imbalance.gap(), 2),
                Typeset.unit(imbalance.unit()),
                number(imbalance.score(), 2));
    }

    private static String number(double value, int digits) {
        return Typeset.number(Digits.significant(value, digits));
    }

    @Override
    public Map<String, ?> json(Result result) {
        Map<String, Object> json = new LinkedHashMap<>();
        if (!outliers(result).isEmpty()) {
            json.put(
                    "outliers",
                    outliers(result).stream()
                            .map(one -> entry(
                                    one.experiment(),
                                    one.channel(),
                                    Map.of(
                                            "t",
                                            one.time(),
                                            "value",
                                            one.value(),
                                            "expected",
                                            one.expected(),
                                            "score",
                                            one.score())))
                            .toList());
        }
        if (!imbalances(result).isEmpty()) {
            json.put(
                    "imbalances",
                    imbalances(result).stream()
                            .map(one -> entry(
                                    one.experiment(),
                                    one.channel(),
                                    Map.of("from", one.from(), "to", one.to(), "gap", one.gap(), "score", one.score())))
                            .toList());
        }
        return json;
    }

    private static Map<String, Object> entry(String experiment, String channel, Map<String, Double> numbers) {
        Map<String, Object> entry = new LinkedHashMap<>();
        entry.put("experiment", experiment);
        entry.put("channel", channel);
        entry.putAll(new TreeMap<>(numbers));
        return entry;
    }
}
