package org.extenta.report.chapters;

import java.util.ArrayList;
import java.util.List;
import org.extenta.model.Numbers;
import org.extenta.model.PhaseKind;
import org.extenta.model.plot.Axis;
import org.extenta.model.plot.Layer;
import org.extenta.model.plot.Palette;
import org.extenta.model.plot.Plot;
import org.extenta.model.result.Candidate;
import org.extenta.model.result.Fit;
import org.extenta.model.result.Ranking;
import org.extenta.model.result.Result;
import org.extenta.model.result.Trajectory;
import org.extenta.model.study.Experiment;
import org.extenta.model.study.Phenomenon;
import org.extenta.model.study.Study;
import org.extenta.report.document.Block;
import org.extenta.report.document.Chapter;
import org.extenta.report.document.Digits;
import org.extenta.report.document.Section;
import org.extenta.report.document.Text;
import org.extenta.report.document.Topic;
import org.extenta.report.document.Typeset;
import org.extenta.report.document.Words;

/** For each reaction and transfer: the verdict, the ranking, and the best laws over the extent. */
public final class RatesChapter implements Chapter {
    /** The header of the ranking's least important column. */
    public static final String RSS = "Sum of squares";

    private static final int MOST_ROWS = 10;
    private static final int MOST_CURVES = 3;

    @Override
    public Topic topic() {
        return Topic.RATES;
    }

    @Override
    public List<Section> sections(Result result) {
        List<Section> sections = new ArrayList<>();
        List<Plot> given = new ArrayList<>();
        for (Ranking ranking : result.rates()) {
            if (ranking.verdict() == Ranking.Verdict.GIVEN) {
                for (Plot plot : overlays(result, ranking, List.of(0))) {
                    given.add(new Plot(ranking.id() + " in " + plot.title(), plot.x(), plot.y(), plot.layers()));
                }
                continue;
            }
            List<Block> blocks = new ArrayList<>();
            blocks.add(new Block.Paragraph(Text.join(
                    badge(ranking),
                    Text.of(" " + verdict(result.study(), ranking) + " The best is "),
                    new Text.Code(ranking.best().law().text()))));
            int count = ranking.candidates().size();
            if (count > 1) {
                int rows = Math.min(
                        count, Math.max(MOST_ROWS, Math.min(ranking.plausible().size(), 3 * MOST_ROWS)));
                blocks.add(table(
                        rows < count ? "The best " + rows + " of " + count + " laws; result.json has them all." : "",
                        ranking,
                        rows));
            }
            List<Plot> plots = overlays(result, ranking, leaders(ranking));
            if (!plots.isEmpty()) {
                blocks.add(new Block.Figure("", plots));
            }
            sections.add(new Section(Steps.title(result.study(), ranking.id()), blocks));
        }
        if (!given.isEmpty()) {
            String caption =
                    "The study gives one law for each of these steps, so none was compared with it. Points are the extents from the data, where these determine them.";
            sections.add(new Section("Given laws", List.of(new Block.Figure(caption, given))));
        }
        if (result.rates().stream().anyMatch(ranking -> ranking.candidates().size() > 1)) {
            sections.addFirst(new Section(
                    "",
                    List.of(Block.paragraph(
                            "Each law is fitted with the other steps at their best laws. ΔBIC tells how much worse than the best it "
                                    + "does, with a penalty for each parameter. The weights that follow from it compare the laws "
                                    + "that were tried, and say nothing of others."))));
        }
        return sections;
    }

    public static Text.Badge badge(Ranking ranking) {
        return switch (ranking.verdict()) {
            case GIVEN -> new Text.Badge("given", Text.Tone.NEUTRAL);
            case CLEAR -> new Text.Badge("clear", Text.Tone.GOOD);
            case AMBIGUOUS -> new Text.Badge("ambiguous", Text.Tone.CAUTION);
            case POOR_FIT -> new Text.Badge("poor fit", Text.Tone.BAD);
        };
    }

    /** What the verdict means here. */
    public static String verdict(Study study, Ranking ranking) {
        String level = Digits.level(study.settings().confidence());
        int count = ranking.candidates().size();
        return switch (ranking.verdict()) {
            case GIVEN -> "The study gives one law, so none was compared with it.";
            case CLEAR ->
                "Of " + Words.count(count, "law") + ", the data reject all but one at " + level + " confidence.";
            case AMBIGUOUS ->
                "The data cannot choose among " + ranking.plausible().size() + " of " + count + " laws at " + level
                        + " confidence." + (isSimplest(ranking) ? " The first is also the simplest." : "");
            case POOR_FIT ->
                (count == 1 ? "The law" : "Even the best of " + count + " laws")
                        + " misses the data by more than their noise explains.";
        };
    }

    /** Whether each plausible rival needs more parameters than the best law. */
    private static boolean isSimplest(Ranking ranking) {
        int fewest = ranking.best().values().size();
        return ranking.plausible().stream()
                .skip(1)
                .allMatch(rival -> rival.values().size() > fewest);
    }

    /** The first rows of the ranking. */
    public static Block.Table table(String caption, Ranking ranking, int rows) {
        List<List<Text>> cells = new ArrayList<>();
        for (Candidate candidate : ranking.candidates().subList(0, rows)) {
            cells.add(List.of(
                    Text.of(Integer.toString(cells.size() + 1)),
                    new Text.Formula(candidate.law().expression()),
                    Double.isFinite(candidate.excessBic())
                                    && ranking.candidates().size() > 1
                            ? new Text.Share(candidate.weight())
                            : Text.of(Typeset.number(Digits.NONE)),
                    Text.of(Typeset.number(Digits.fixed(candidate.excessBic(), candidate.excessBic() < 1000 ? 1 : 0))),
                    Text.of(Typeset.number(candidate.rss(), 5)),
                    switch (candidate.status()) {
                        case PLAUSIBLE ->
                            new Text.Strong(ranking.verdict() == Ranking.Verdict.POOR_FIT ? "least bad" : "plausible");
                        case REJECTED -> Text.of("rejected");
                        case SCREENED_OUT -> Text.of("screened out");
                        case FAILED -> Text.of("did not converge");
                    }));
        }
        return new Block.Table(caption, List.of("#", "Law", "Weight", "ΔBIC", RSS, "Status"), cells);
    }

    /** The positions of the few best candidates that have curves. */
    public static List<Integer> leaders(Ranking ranking) {
        List<Integer> leaders = new ArrayList<>(List.of(0));
        for (int i = 1; i < ranking.candidates().size() && leaders.size() < MOST_CURVES; i++) {
            if (!ranking.candidates().get(i).curves().isEmpty()) {
                leaders.add(i);
            }
        }
        return leaders;
    }

    /** For each experiment, the extent with the curves of the candidates at these positions. */
    public static List<Plot> overlays(Result result, Ranking ranking, List<Integer> positions) {
        Study study = result.study();
        PhaseKind phase = Steps.find(study, ranking.id()).map(Phenomenon::phase).orElse(PhaseKind.LIQUID);
        String name = "x(" + ranking.id() + phase.suffix() + ")";
        List<Plot> plots = new ArrayList<>();
        for (Experiment experiment : study.experiments()) {
            Numbers samples = experiment.sampleTimes();
            Axis time = Plots.time(study, samples);
            List<Layer> layers = new ArrayList<>();
            Plots.extentsOf(result.extents(), experiment.id())
                    .ifPresent(extents -> extents.extent(ranking.id(), phase)
                            .filter(extent -> Plots.known(extent.values()))
                            .ifPresent(extent -> layers.add(ExtentsChapter.points("data", extents, extent))));
            for (int position : positions) {
                Candidate candidate = ranking.candidates().get(position);
                boolean fromFit = position == 0 && candidate.curves().isEmpty();
                Trajectory curves = Plots.of(
                        fromFit ? result.fit().map(Fit::curves).orElse(List.of()) : candidate.curves(),
                        experiment.id());
                curves.trace(name)
                        .ifPresent(trace -> layers.add(Plots.curve(
                                Typeset.law(candidate.law().expression()),
                                Palette.series(position),
                                position == 0
                                        ? Layer.Stroke.SOLID
                                        : position % 2 == 1 ? Layer.Stroke.DASHED : Layer.Stroke.DOTTED,
                                curves.times(),
                                trace.values(),
                                Plots.start(time, samples))));
            }
            if (experiment.hasData() && !layers.isEmpty()) {
                plots.add(new Plot(
                        experiment.id(),
                        time,
                        Axis.linear(name, study.units().amount().symbol()),
                        layers));
            }
        }
        return plots;
    }
}
