package org.extenta.report.chapters;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.extenta.model.Numbers;
import org.extenta.model.plot.Axis;
import org.extenta.model.plot.Colour;
import org.extenta.model.plot.Layer;
import org.extenta.model.plot.Palette;
import org.extenta.model.plot.Plot;
import org.extenta.model.result.Fit;
import org.extenta.model.result.Ranking;
import org.extenta.model.result.Result;
import org.extenta.model.study.Noise;
import org.extenta.model.study.Series;
import org.extenta.model.study.Study;
import org.extenta.report.document.Block;
import org.extenta.report.document.Chapter;
import org.extenta.report.document.Digits;
import org.extenta.report.document.Section;
import org.extenta.report.document.Text;
import org.extenta.report.document.Topic;
import org.extenta.report.document.Typeset;
import org.extenta.report.document.Words;

/** The estimates, and all that tells how far to trust them. */
final class ParametersChapter implements Chapter {
    private static final int LARGEST_MATRIX = 12;
    private static final int MOST_PAIRS = 15;
    private static final double STRONG = 0.95;

    @Override
    public Topic topic() {
        return Topic.PARAMETERS;
    }

    @Override
    public List<Section> sections(Result result) {
        if (result.fit().isEmpty()) {
            return List.of();
        }
        Fit fit = result.fit().get();
        List<Section> sections = new ArrayList<>(List.of(
                new Section("Estimates", estimates(result, fit)),
                new Section("Correlations", correlations(fit)),
                new Section("Profiles", profiles(result, fit)),
                new Section("Arrhenius plots", arrhenius(result.study(), fit)),
                new Section("Noise levels", noise(result.study(), fit))));
        sections.removeIf(section -> section.blocks().isEmpty());
        return sections;
    }

    private static List<Block> estimates(Result result, Fit fit) {
        if (fit.parameters().isEmpty()) {
            return List.of();
        }
        Study study = result.study();
        String note = switch (study.settings().intervals()) {
            case LINEAR -> "The intervals come from the curvature of the likelihood at its best.";
            case PROFILE -> "The intervals come from the profile of the likelihood.";
            case BOOTSTRAP -> "The intervals come from refitting resampled data (bootstrap).";
        };
        if (result.rates().stream().anyMatch(ranking -> ranking.verdict() == Ranking.Verdict.AMBIGUOUS)) {
            note += " They take each step's best law as true.";
        }
        if (fit.parameters().stream().anyMatch(estimate -> estimate.name().endsWith(".A"))) {
            note += " Constants that depend on temperature are given at "
                    + Typeset.number(study.referenceTemperature(), 6)
                    + " K, and a name that ends in .A is a frequency factor.";
        }
        return List.of(Estimates.table("", "Parameter", study, fit.parameters()), Block.paragraph(note));
    }

    private static List<Block> correlations(Fit fit) {
        List<String> names = fit.correlated();
        if (names.size() < 2) {
            return List.of();
        }
        String caption = "Beyond ±" + STRONG + ", a change in one estimate can largely be made up by the other.";
        if (names.size() > LARGEST_MATRIX) {
            return List.of(new Block.Table(
                    "The strongest pairs. " + caption,
                    List.of("Estimate", "Other estimate", "Correlation"),
                    strongestPairs(fit)));
        }
        List<String> header = new ArrayList<>(names.subList(0, names.size() - 1));
        header.addFirst("");
        List<List<Text>> rows = new ArrayList<>();
        for (int i = 1; i < names.size(); i++) {
            List<Text> row = new ArrayList<>(List.of(new Text.Strong(names.get(i))));
            for (int j = 0; j + 1 < names.size(); j++) {
                row.add(j < i ? new Text.Correlation(fit.correlation().get(i).get(j)) : Text.of(""));
            }
            rows.add(row);
        }
        return List.of(new Block.Table(caption, header, rows));
    }

    private static List<List<Text>> strongestPairs(Fit fit) {
        record Pair(String one, String other, double correlation) {}
        List<Pair> pairs = new ArrayList<>();
        for (int i = 0; i < fit.correlated().size(); i++) {
            for (int j = 0; j < i; j++) {
                pairs.add(new Pair(
                        fit.correlated().get(j),
                        fit.correlated().get(i),
                        fit.correlation().get(i).get(j)));
            }
        }
        return pairs.stream()
                .filter(pair -> Double.isFinite(pair.correlation()))
                .sorted(Comparator.comparingDouble(pair -> -Math.abs(pair.correlation())))
                .limit(MOST_PAIRS)
                .map(pair ->
                        List.of(Text.of(pair.one()), Text.of(pair.other()), new Text.Correlation(pair.correlation())))
                .toList();
    }

    private static List<Block> profiles(Result result, Fit fit) {
        Map<String, String> units = new HashMap<>();
        result.enthalpies().forEach(estimate -> units.put(estimate.name(), estimate.unit()));
        fit.parameters().forEach(estimate -> units.put(estimate.name(), estimate.unit()));
        List<Plot> plots = new ArrayList<>();
        for (Fit.Profile profile : fit.profiles()) {
            double least = profile.values().stream().min().orElse(0);
            Axis.Scale scale = least > 0 && profile.values().maxAbs() > 30 * least ? Axis.Scale.LOG : Axis.Scale.LINEAR;
            plots.add(new Plot(
                    profile.parameter(),
                    new Axis(profile.parameter(), units.getOrDefault(profile.parameter(), ""), scale),
                    Axis.linear("rise of −2 ln L", ""),
                    List.of(
                            new Layer.Rule(
                                    Digits.level(result.study().settings().confidence()),
                                    Palette.ALERT,
                                    false,
                                    profile.threshold()),
                            new Layer.Line("", Palette.INK, profile.values(), profile.excess()),
                            new Layer.Points("", Palette.INK, profile.values(), profile.excess()))));
        }
        String caption = "How much worse the fit gets when one parameter is held and the others are fitted again. The "
                + "interval ends where the curve crosses the dashed line; where it never does, the data give no bound.";
        return plots.isEmpty() ? List.of() : List.of(new Block.Figure(caption, plots));
    }

    private static List<Block> arrhenius(Study study, Fit fit) {
        List<Plot> plots = new ArrayList<>();
        for (Fit.TemperatureCurve curve : fit.temperatureCurves()) {
            Numbers inverse = curve.temperatures().map(kelvin -> 1000 / kelvin);
            Colour colour = Palette.series(0);
            plots.add(new Plot(
                    curve.constant(),
                    Axis.linear("1000/T", "1/K"),
                    Axis.log(curve.constant(), curve.unit()),
                    List.of(
                            new Layer.Band(
                                    Digits.level(study.settings().confidence()) + " band",
                                    colour,
                                    inverse,
                                    curve.low(),
                                    curve.high()),
                            new Layer.Line("", colour, inverse, curve.values()))));
        }
        return plots.isEmpty()
                ? List.of()
                : List.of(new Block.Figure("Each constant over the temperatures that were measured.", plots));
    }

    private static List<Block> noise(Study study, Fit fit) {
        List<List<String>> rows = new ArrayList<>();
        for (Fit.Comparison comparison : fit.comparisons()) {
            Series series = comparison.measured();
            double squares = 0;
            for (int i = 0; i < series.values().size(); i++) {
                squares += Math.pow(
                        (series.values().get(i) - comparison.fitted().get(i))
                                / comparison.levels().get(i),
                        2);
            }
            rows.add(List.of(
                    comparison.experiment(),
                    series.channel().name(),
                    Integer.toString(series.values().size()),
                    level(comparison, series.channel().unit(study.units())),
                    Words.key(comparison.noise().kind()),
                    Typeset.number(
                            Digits.fixed(Math.sqrt(squares / series.values().size()), 2))));
        }
        String caption =
                "The last column is the root mean square of the residuals over σ. It is near 1 where the model and the noise level are both right.";
        return rows.isEmpty()
                ? List.of()
                : List.of(Block.table(
                        caption,
                        List.of("Experiment", "Channel", "Points", "Noise level σ", "Source", "Residuals/σ"),
                        rows));
    }

    private static String level(Fit.Comparison comparison, String unit) {
        Noise noise = comparison.noise();
        double absolute = noise.absolute()
                + noise.ofMax() * comparison.measured().values().maxAbs();
        String fixed = (Typeset.number(absolute, 3) + " " + Typeset.unit(unit)).strip();
        String relative = Typeset.number(100 * noise.relative(), 3) + " % of each value";
        return noise.relative() == 0 ? fixed : absolute == 0 ? relative : fixed + " + " + relative;
    }
}
