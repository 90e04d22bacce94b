package org.extenta.report.chapters;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.extenta.model.Diagnostic;
import org.extenta.model.result.Candidate;
import org.extenta.model.result.Determination;
import org.extenta.model.result.Estimate;
import org.extenta.model.result.Fit;
import org.extenta.model.result.Ranking;
import org.extenta.model.result.Result;
import org.extenta.model.study.Noise;
import org.extenta.model.study.Settings;
import org.extenta.report.document.Words;

/** The keys of {@code result.json} that every result has. */
public final class ResultJson {
    private static final int FORMAT = 1;

    private ResultJson() {}

    /** @param folders the subfolder of each experiment */
    public static Map<String, Object> of(Result result, Map<String, String> folders) {
        Map<String, Object> json =
                object("format", FORMAT, "title", result.study().title());
        json.put("stage", Words.key(result.stage()));
        json.put("confidence", result.study().settings().confidence());
        json.put("rates", byKey(result.rates(), Ranking::id, ResultJson::ranking));
        json.put("parameters", byKey(result.fit().map(Fit::parameters).orElse(List.of()), Estimate::name, e -> e));
        json.put("enthalpies", byKey(result.enthalpies(), Estimate::name, e -> e));
        result.fit().ifPresent(fit -> putFit(json, fit));
        json.put("warnings", diagnostics(result, false));
        json.put("notes", diagnostics(result, true));
        json.put("extents", byKey(result.determinations(), Determination::experiment, d -> determination(result, d)));
        json.put("folders", folders);
        json.put("provenance", provenance(result));
        return json;
    }

    private static Object ranking(Ranking ranking) {
        return object(
                "law", ranking.best().law().text(),
                "verdict", ranking.verdict().key(),
                "plausible",
                        ranking.plausible().stream().map(c -> c.law().text()).toList(),
                "candidates",
                        ranking.candidates().stream().map(ResultJson::candidate).toList());
    }

    private static Object candidate(Candidate candidate) {
        return object(
                "law", candidate.law().text(),
                "rss", candidate.rss(),
                "weight", candidate.weight(),
                "status", Words.key(candidate.status()),
                "excess-bic", candidate.excessBic(),
                "screening-rss", candidate.screeningRss());
    }

    private static void putFit(Map<String, Object> json, Fit fit) {
        json.put("fit", object("rss", fit.rss(), "points", fit.points()));
        json.put("correlations", object("names", fit.correlated(), "matrix", fit.correlation()));
        Map<String, Map<String, Object>> noise = new LinkedHashMap<>();
        for (Fit.Comparison comparison : fit.comparisons()) {
            Noise level = comparison.noise();
            double absolute = level.absolute()
                    + level.ofMax() * comparison.measured().values().maxAbs();
            noise.computeIfAbsent(comparison.experiment(), id -> new LinkedHashMap<>())
                    .put(
                            comparison.measured().channel().name(),
                            object(
                                    "absolute",
                                    absolute,
                                    "relative",
                                    level.relative(),
                                    "source",
                                    Words.key(level.kind())));
        }
        json.put("noise", noise);
        if (!fit.profiles().isEmpty()) {
            json.put(
                    "profiles",
                    byKey(
                            fit.profiles(),
                            Fit.Profile::parameter,
                            profile -> object(
                                    "values",
                                    profile.values(),
                                    "excess",
                                    profile.excess(),
                                    "threshold",
                                    profile.threshold())));
        }
    }

    private static Object diagnostics(Result result, boolean notes) {
        List<Object> list = new ArrayList<>();
        for (Diagnostic diagnostic : result.warnings()) {
            if (notes == (diagnostic.severity() == Diagnostic.Severity.NOTE)) {
                Map<String, Object> entry = object("code", diagnostic.code(), "message", diagnostic.message());
                if (!diagnostic.place().file().isEmpty()) {
                    entry.put(
                            "file",
                            Inputs.relative(result.study(), diagnostic.place()).file());
                }
                if (diagnostic.place().line() > 0) {
                    entry.put("line", diagnostic.place().line());
                }
                list.add(entry);
            }
        }
        return list;
    }

    private static Object determination(Result result, Determination determination) {
        List<String> invariants = result.extents().stream()
                .filter(extents -> extents.experiment().equals(determination.experiment()))
                .flatMap(extents -> extents.invariants().stream())
                .toList();
        return object(
                "routes", determination.routes(),
                "undetermined", determination.undetermined(),
                "advice", determination.advice(),
                "invariants", invariants);
    }

    private static Object provenance(Result result) {
        Settings settings = result.study().settings();
        List<Map<String, Object>> plugins = result.provenance().plugins().stream()
                .map(p -> object("kind", p.kind(), "id", p.id(), "bundle", p.bundle(), "version", p.version()))
                .toList();
        return object(
                "version", result.provenance().version(),
                "method", Words.key(settings.method()),
                "reconciliation", Words.key(settings.reconciliation()),
                "intervals", Words.key(settings.intervals()),
                "seed", settings.seed(),
                "plugins", plugins,
                "inputs", result.provenance().inputs());
    }

    private static <T> Map<String, Object> byKey(List<T> items, Function<T, String> key, Function<T, Object> value) {
        Map<String, Object> map = new LinkedHashMap<>();
        items.forEach(item -> map.put(key.apply(item), value.apply(item)));
        return map;
    }

    /** An object from keys and values in turn. */
    private static Map<String, Object> object(Object... entries) {
        Map<String, Object> map = new LinkedHashMap<>();
        for (int i = 0; i < entries.length; i += 2) {
            map.put((String) entries[i], entries[i + 1]);
        }
        return map;
    }
}
