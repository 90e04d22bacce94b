package org.extenta.extents.tests;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import org.extenta.model.Numbers;
import org.extenta.model.result.Trajectory;

/** Columns over time: a table that SciPy made, a closed form or a simulation. NaN is a gap. */
record Data(Numbers times, Map<String, Numbers> columns) {
    /** One of the tables that reference/make.py writes. */
    static Data reference(String name) {
        return read(Path.of("reference", name + ".csv"));
    }

    static Data read(Path file) {
        try {
            List<String[]> lines = Files.readAllLines(file).stream()
                    .map(line -> line.split(","))
                    .toList();
            Map<String, Numbers> columns = new LinkedHashMap<>();
            for (int j = 0; j < lines.getFirst().length; j++) {
                int column = j;
                columns.put(
                        lines.getFirst()[j],
                        Numbers.generate(lines.size() - 1, i -> Double.parseDouble(lines.get(i + 1)[column])));
            }
            return new Data(columns.remove("t"), columns);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Data of(Trajectory trajectory) {
        Map<String, Numbers> columns = new LinkedHashMap<>();
        trajectory.traces().forEach(trace -> columns.put(trace.name(), trace.values()));
        return new Data(trajectory.times(), columns);
    }

    /** Evenly spaced times, with no columns yet. */
    static Data grid(double first, double step, int count) {
        return new Data(Numbers.generate(count, i -> first + i * step), Map.of());
    }

    Data with(String name, DoubleUnaryOperator ofTime) {
        Map<String, Numbers> more = new LinkedHashMap<>(columns);
        more.put(name, times.map(ofTime));
        return new Data(times, more);
    }

    double at(String name, double time) {
        return columns.get(name).get(times.floorIndex(time + 1e-9));
    }

    /** With a column changed as a function of the time and its value. */
    Data changed(String name, java.util.function.DoubleBinaryOperator change) {
        return with(name, time -> change.applyAsDouble(time, at(name, time)));
    }

    Data only(String... names) {
        Map<String, Numbers> kept = new LinkedHashMap<>();
        Arrays.stream(names).forEach(name -> kept.put(name, Objects.requireNonNull(columns.get(name), name)));
        return new Data(times, kept);
    }

    /** Every n-th row. */
    Data every(int step) {
        UnaryOperator<Numbers> thin = all -> Numbers.generate((all.size() + step - 1) / step, i -> all.get(i * step));
        Map<String, Numbers> kept = new LinkedHashMap<>();
        columns.forEach((name, values) -> kept.put(name, thin.apply(values)));
        return new Data(thin.apply(times), kept);
    }

    Data noisy(double level, Random random) {
        Map<String, Numbers> noisy = new LinkedHashMap<>();
        columns.forEach((name, values) -> noisy.put(name, values.map(value -> value + level * random.nextGaussian())));
        return new Data(times, noisy);
    }

    String csv() {
        StringBuilder text = new StringBuilder("t");
        columns.keySet().forEach(name -> text.append(',').append(name).append(name.equals("q") ? " [W]" : ""));
        for (int i = 0; i < times.size(); i++) {
            text.append('\n').append(times.get(i));
            for (Numbers values : columns.values()) {
                text.append(',').append(Double.isNaN(values.get(i)) ? "" : values.get(i));
            }
        }
        return text + "\n";
    }
}
