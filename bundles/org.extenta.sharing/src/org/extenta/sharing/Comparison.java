package org.extenta.sharing;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.extenta.workspace.StoredResult;
import org.extenta.workspace.StoredResult.Figure;

/**
 * Two versions of a study, side by side.
 *
 * @param inputs the values and data files that differ
 * @param results the state of both stored results, and then every law and estimate
 */
public record Comparison(List<Difference> inputs, List<Difference> results) {
    public Comparison {
        inputs = List.copyOf(inputs);
        results = List.copyOf(results);
    }

    static Comparison of(StudyVersion before, StudyVersion after) {
        List<Difference> inputs = new ArrayList<>(Difference.of(before.text(), after.text()));
        boolean readable = before.text().isPresent() && after.text().isPresent();
        Stream.of(readable ? List.<String>of() : List.of(before.path()), before.dataFiles(), after.dataFiles())
                .flatMap(List::stream)
                .distinct()
                .forEach(file -> {
                    Optional<byte[]> old = before.reader().apply(file);
                    Optional<byte[]> now = after.reader().apply(file);
                    if (!old.map(Blob::idOf).equals(now.map(Blob::idOf))) {
                        inputs.add(new Difference(file, size(old), size(now), "content differs"));
                    }
                });
        return new Comparison(inputs, results(before, after));
    }

    private static List<Difference> results(StudyVersion before, StudyVersion after) {
        Optional<StoredResult> old = before.result();
        Optional<StoredResult> now = after.result();
        List<Difference> rows = new ArrayList<>();
        rows.add(new Difference("stored result", state(before, old), state(after, now), ""));
        for (String id : keys(old, now, StoredResult::laws)) {
            rows.add(row("law of " + id, old, now, result -> result.laws().getOrDefault(id, Difference.NONE)));
        }
        for (String name : keys(old, now, StoredResult::estimates)) {
            Optional<Figure> from =
                    old.flatMap(result -> Optional.ofNullable(result.estimates().get(name)));
            Optional<Figure> to =
                    now.flatMap(result -> Optional.ofNullable(result.estimates().get(name)));
            String shift = from.isPresent() && to.isPresent() ? shift(from.get(), to.get()) : "";
            rows.add(new Difference(
                    name,
                    from.map(Comparison::shown).orElse(Difference.NONE),
                    to.map(Comparison::shown).orElse(Difference.NONE),
                    shift));
        }
        if (old.isPresent() || now.isPresent()) {
            rows.add(row(
                    "sum of squares", old, now, result -> rounded(result.rss().orElse(Double.NaN))));
            rows.add(row("Extenta", old, now, result -> result.provenance().version()));
        }
        return rows;
    }

    private static List<String> keys(
            Optional<StoredResult> old, Optional<StoredResult> now, Function<StoredResult, Map<String, ?>> part) {
        return Stream.concat(now.stream(), old.stream())
                .flatMap(result -> part.apply(result).keySet().stream())
                .distinct()
                .toList();
    }

    private static Difference row(
            String what, Optional<StoredResult> old, Optional<StoredResult> now, Function<StoredResult, String> value) {
        String before = old.map(value).orElse(Difference.NONE);
        String after = now.map(value).orElse(Difference.NONE);
        return new Difference(
                what, before, after, old.isPresent() && now.isPresent() && !before.equals(after) ? "differs" : "");
    }

    private static String state(StudyVersion study, Optional<StoredResult> result) {
        return result.map(found -> study.isCurrent(found) ? "current" : "older than its inputs")
                .orElse("none");
    }

    private static String shift(Figure from, Figure to) {
        if (!from.unit().equals(to.unit())) {
            return "units differ";
        }
        double percent = 100 * (to.value() - from.value()) / Math.abs(from.value());
        return from.value() == to.value() || !Double.isFinite(percent)
                ? ""
                : String.format(Locale.ROOT, "%+.1f %%", percent);
    }

    /** The value to the second digit of its standard error. */
    private static String shown(Figure figure) {
        String number = rounded(figure.value());
        if (figure.stderr() > 0 && Double.isFinite(figure.stderr()) && Double.isFinite(figure.value())) {
            BigDecimal error = BigDecimal.valueOf(figure.stderr()).round(new MathContext(2));
            error = error.setScale(error.scale() + 2 - error.precision());
            BigDecimal value = BigDecimal.valueOf(figure.value()).setScale(error.scale(), RoundingMode.HALF_EVEN);
            int power = value.signum() == 0 ? 0 : value.precision() - value.scale() - 1;
            number = Math.abs(power) < 4
                    ? value.toPlainString() + " ± " + error.toPlainString()
                    : "(" + value.movePointLeft(power).toPlainString() + " ± "
                            + error.movePointLeft(power).toPlainString() + ")e" + power;
        }
        return (number + " " + figure.unit()).strip();
    }

    private static String rounded(double value) {
        return Double.isFinite(value)
                ? plain(BigDecimal.valueOf(value).round(new MathContext(5)).stripTrailingZeros())
                : Difference.NONE;
    }

    private static String plain(BigDecimal number) {
        return Math.abs(number.precision() - number.scale()) < 5
                ? number.toPlainString()
                : number.toString().replace('E', 'e');
    }

    private static String size(Optional<byte[]> content) {
        return content.map(bytes -> bytes.length + " bytes").orElse(Difference.NONE);
    }
}
