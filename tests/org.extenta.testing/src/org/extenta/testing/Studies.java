package org.extenta.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.extenta.analysis.Analysis;
import org.extenta.model.AnalysisException;
import org.extenta.model.InputException;
import org.extenta.model.Monitor;
import org.extenta.model.result.Result;
import org.extenta.model.result.Stage;
import org.extenta.model.result.Trajectory;
import org.extenta.model.study.Study;

/** Writes a study and its tables into a folder, and takes it through the installed analysis. */
public final class Studies {
    private final Path folder;

    public Studies(Path folder) {
        this.folder = folder;
    }

    /** Evenly spaced times, both ends included. */
    public static double[] times(double first, double last, int count) {
        return IntStream.range(0, count)
                .mapToDouble(i -> first + (last - first) * i / (count - 1))
                .toArray();
    }

    /** Writes a table with a column for each function of time; NaN is a gap. */
    public Studies table(String name, String header, double[] times, DoubleUnaryOperator... columns)
            throws IOException {
        StringBuilder text = new StringBuilder(header).append('\n');
        for (double time : times) {
            text.append(time);
            for (DoubleUnaryOperator column : columns) {
                double value = column.applyAsDouble(time);
                text.append(',').append(Double.isNaN(value) ? "" : String.valueOf(value));
            }
            text.append('\n');
        }
        Files.writeString(folder.resolve(name), text);
        return this;
    }

    public Study read(String yaml) throws IOException, InputException {
        return Services.get(Analysis.class).read(Files.writeString(folder.resolve("study.yaml"), yaml));
    }

    public Result run(String yaml) throws IOException, InputException, AnalysisException {
        return Services.get(Analysis.class).run(read(yaml), Stage.IDENTIFY, Monitor.NONE);
    }

    /** The first experiment, simulated with no noise. */
    public Trajectory simulate(String yaml) throws IOException, InputException, AnalysisException {
        return Services.get(Analysis.class).simulate(read(yaml), false, 0).getFirst();
    }
}
