package org.extenta.report.chapters;

import java.util.ArrayList;
import java.util.List;
import org.extenta.model.result.Candidate;
import org.extenta.model.result.Determination;
import org.extenta.model.result.Estimate;
import org.extenta.model.result.Fit;
import org.extenta.model.result.Ranking;
import org.extenta.model.result.Result;
import org.extenta.model.study.Reaction;
import org.extenta.report.document.Digits;
import org.extenta.report.document.Words;

/** The answer in a few lines of ASCII, with laws in the syntax of study files. */
public final class TerminalSummary {
    private static final int MOST_RIVALS = 3;

    private TerminalSummary() {}

    /** Its paragraphs, each a list of lines, which may be empty. */
    public static List<List<String>> of(Result result) {
        return List.of(
                List.of(result.study().title()),
                rates(result),
                estimates(
                        result, "Parameters", result.fit().map(Fit::parameters).orElse(List.of())),
                estimates(result, "Enthalpies", result.enthalpies()),
                result.fit().map(fit -> List.of(quality(result, fit))).orElseGet(() -> extents(result)));
    }

    private static List<String> rates(Result result) {
        List<List<String>> rows = new ArrayList<>();
        for (Ranking ranking : result.rates()) {
            String equation = result.study().reactions().stream()
                    .filter(reaction -> reaction.id().equals(ranking.id()))
                    .map(Reaction::equation)
                    .findFirst()
                    .orElse("transfer");
            String weight = ranking.candidates().size() > 1
                    ? Digits.percent(ranking.best().weight())
                    : "";
            rows.add(List.of(
                    ranking.id(),
                    equation,
                    ranking.best().law().text(),
                    ranking.verdict().key(),
                    weight));
            List<Candidate> plausible = ranking.plausible();
            for (int i = 1; i < Math.min(plausible.size(), MOST_RIVALS + 1); i++) {
                rows.add(List.of(
                        "",
                        "  or",
                        plausible.get(i).law().text(),
                        "",
                        Digits.percent(plausible.get(i).weight())));
            }
            if (plausible.size() > MOST_RIVALS + 1) {
                rows.add(List.of("", "  or", (plausible.size() - MOST_RIVALS - 1) + " more in the report"));
            }
        }
        return headed("Rate laws", rows);
    }

    private static List<String> estimates(Result result, String heading, List<Estimate> estimates) {
        List<List<String>> rows = new ArrayList<>();
        for (Estimate estimate : estimates) {
            String interval = Digits.interval(estimate, digits -> digits);
            String remark = Estimates.remark(estimate);
            rows.add(List.of(
                    estimate.name(),
                    Digits.value(estimate),
                    estimate.stderr() > 0 && Double.isFinite(estimate.stderr()) ? "+- " + Digits.error(estimate) : "",
                    estimate.unit(),
                    remark.isEmpty() ? "(" + interval + ")" : "(" + interval + "; " + remark + ")"));
        }
        String level = Digits.level(result.study().settings().confidence());
        return headed(heading + ", with standard errors and " + level + " intervals", rows);
    }

    private static String quality(Result result, Fit fit) {
        return (result.study().settings().equalNoise() ? "Sum of squares " : "Weighted sum of squares ")
                + Digits.significant(fit.rss(), 6) + " over " + Words.count(fit.points(), "point");
    }

    private static List<String> extents(Result result) {
        List<String> lines = new ArrayList<>();
        lines.add(result.reconciled().isEmpty() ? "Extents" : "Extents, raw and reconciled");
        for (Determination determination : result.determinations()) {
            List<String> found = List.copyOf(determination.routes().keySet());
            lines.add("  " + determination.experiment() + ": " + (found.isEmpty() ? "none" : Words.list(found))
                    + " determined"
                    + (determination.undetermined().isEmpty()
                            ? ""
                            : "; not " + Words.list(determination.undetermined())));
            if (!determination.advice().isEmpty()) {
                lines.add("    " + determination.advice());
            }
        }
        return lines.size() > 1 ? lines : List.of();
    }

    private static List<String> headed(String heading, List<List<String>> rows) {
        List<String> lines = new ArrayList<>(Words.columns(rows));
        if (!lines.isEmpty()) {
            lines.addFirst(heading);
        }
        return lines;
    }
}
