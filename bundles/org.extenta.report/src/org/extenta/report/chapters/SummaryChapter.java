package org.extenta.report.chapters;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.extenta.model.result.Candidate;
import org.extenta.model.result.Determination;
import org.extenta.model.result.Estimate;
import org.extenta.model.result.Fit;
import org.extenta.model.result.Ranking;
import org.extenta.model.result.Result;
import org.extenta.model.result.Stage;
import org.extenta.model.study.Experiment;
import org.extenta.model.units.Dimension;
import org.extenta.report.document.Block;
import org.extenta.report.document.Chapter;
import org.extenta.report.document.Digits;
import org.extenta.report.document.Section;
import org.extenta.report.document.Text;
import org.extenta.report.document.Topic;
import org.extenta.report.document.Typeset;
import org.extenta.report.document.Words;

/** The answer first: how sure it is, each law with its constants, and the warnings. */
final class SummaryChapter implements Chapter {
    private static final int MOST_RIVALS = 2;

    @Override
    public Topic topic() {
        return Topic.SUMMARY;
    }

    @Override
    public List<Section> sections(Result result) {
        List<Block> blocks = new ArrayList<>();
        blocks.add(result.rates().isEmpty() ? withoutLaws(result) : judgement(result));
        if (!result.rates().isEmpty()) {
            blocks.add(laws(result));
        }
        if (!result.enthalpies().isEmpty()) {
            List<Text> items = new ArrayList<>();
            result.enthalpies()
                    .forEach(estimate -> items.add(Estimates.brief("ΔH(" + estimate.name() + ")", estimate)));
            blocks.add(new Block.Items("Enthalpies, with standard errors:", items));
        }
        blocks.addAll(WarningsChapter.foremost(result));
        return List.of(new Section("", blocks));
    }

    private static Block judgement(Result result) {
        List<String> poor = with(result, Ranking.Verdict.POOR_FIT);
        List<String> ambiguous = with(result, Ranking.Verdict.AMBIGUOUS);
        List<String> clear = with(result, Ranking.Verdict.CLEAR);
        List<String> loose = new ArrayList<>();
        for (Estimate estimate : result.fit().map(Fit::parameters).orElse(List.of())) {
            if (estimate.status() == Estimate.Status.UNDETERMINED) {
                loose.add(estimate.name());
            }
        }
        List<String> sentences = new ArrayList<>();
        if (!poor.isEmpty()) {
            sentences.add("No law that was tried describes " + Words.list(poor) + " within the noise.");
        } else if (result.warnings().stream().anyMatch(warning -> warning.code().equals("lack-of-fit"))) {
            sentences.add("The model misses the data by more than their noise explains.");
        }
        boolean misfit = !sentences.isEmpty();
        if (!clear.isEmpty()) {
            sentences.add("The data single out one law for " + Words.list(clear) + ".");
        }
        if (!ambiguous.isEmpty()) {
            sentences.add("More than one law remains plausible for " + Words.list(ambiguous) + ".");
        }
        if (poor.isEmpty() && clear.isEmpty() && ambiguous.isEmpty()) {
            sentences.add(result.rates().size() == 1 ? "The given law was fitted." : "The given laws were fitted.");
        }
        if (!loose.isEmpty()) {
            sentences.add("The data do not determine " + Words.list(loose) + ".");
        }
        Text.Tone tone = misfit
                ? Text.Tone.BAD
                : !ambiguous.isEmpty() || !loose.isEmpty()
                        ? Text.Tone.CAUTION
                        : clear.isEmpty() ? Text.Tone.NEUTRAL : Text.Tone.GOOD;
        return new Block.Notice(
                tone,
                Text.join(
                        new Text.Strong(String.join(" ", sentences)),
                        Text.of(result.fit()
                                .map(fit -> " " + quality(result, fit))
                                .orElse(""))));
    }

    private static String quality(Result result, Fit fit) {
        long experiments = result.study().experiments().stream()
                .filter(Experiment::hasData)
                .count();
        return "The " + (result.study().settings().equalNoise() ? "" : "weighted ") + "sum of squares is "
                + Typeset.number(fit.rss(), 5) + ", over " + Words.count(fit.points(), "point") + " from "
                + Words.count(experiments, "experiment") + ".";
    }

    private static Block withoutLaws(Result result) {
        Set<String> found = new LinkedHashSet<>();
        Set<String> missing = new LinkedHashSet<>();
        for (Determination determination : result.determinations()) {
            found.addAll(determination.routes().keySet());
            missing.addAll(determination.undetermined());
        }
        missing.removeAll(found);
        String answer = found.isEmpty()
                ? "The measurements determine no extent."
                : "The measurements determine the " + (found.size() == 1 ? "extent" : "extents") + " of "
                        + Words.list(List.copyOf(found))
                        + (missing.isEmpty() ? "." : ", but not of " + Words.list(List.copyOf(missing)) + ".");
        String reason = result.stage() == Stage.IDENTIFY
                ? " No rate law was fitted."
                : " The analysis was asked to stop before the rate laws.";
        return new Block.Notice(
                missing.isEmpty() ? Text.Tone.NEUTRAL : Text.Tone.CAUTION,
                Text.join(new Text.Strong(answer), Text.of(reason)));
    }

    private static Block laws(Result result) {
        List<List<Text>> rows = new ArrayList<>();
        for (Ranking ranking : result.rates()) {
            List<String> names = ranking.best().law().expression().parameters();
            List<Text> constants = new ArrayList<>();
            for (Estimate estimate : result.fit().map(Fit::parameters).orElse(List.of())) {
                int at = estimate.name().indexOf('@');
                if (names.contains(at < 0 ? estimate.name() : estimate.name().substring(0, at))
                        && !estimate.name().endsWith(".A")) {
                    constants.add(Text.of(constants.isEmpty() ? "" : "\n"));
                    constants.add(Estimates.brief(estimate.name(), estimate));
                }
            }
            String weight = ranking.candidates().size() > 1
                    ? " " + Digits.percent(ranking.best().weight())
                    : "";
            rows.add(List.of(
                    Text.of(Steps.title(result.study(), ranking.id())),
                    new Text.Formula(ranking.best().law().expression()),
                    new Text.Joined(constants),
                    Text.join(RatesChapter.badge(ranking), Text.of(weight))));
            for (Candidate rival :
                    ranking.plausible().stream().skip(1).limit(MOST_RIVALS).toList()) {
                rows.add(List.of(
                        Text.of("\u2003or"),
                        new Text.Formula(rival.law().expression()),
                        Text.of(""),
                        Text.of(Digits.percent(rival.weight()))));
            }
        }
        String rate = "Rate [" + Typeset.unit(result.study().units().label(Dimension.RATE)) + "]";
        return new Block.Table("", List.of("Step", rate, "Constants ± standard error", "Verdict"), rows);
    }

    private static List<String> with(Result result, Ranking.Verdict verdict) {
        return result.rates().stream()
                .filter(ranking -> ranking.verdict() == verdict)
                .map(Ranking::id)
                .toList();
    }
}
