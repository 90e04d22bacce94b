package org.extenta.report.document;

import java.util.ArrayList;
import java.util.List;
import org.extenta.model.result.Trajectory;
import org.extenta.model.study.Study;

/**
 * A table of numbers in the result folder.
 *
 * @param experiment whose subfolder holds it; empty for the result folder itself
 * @param name such as {@code predicted.csv}
 * @param columns of one length; a value that is not finite becomes an empty cell
 */
public record CsvFile(String experiment, String name, List<Trajectory.Trace> columns) {
    public CsvFile {
        columns = List.copyOf(columns);
        if (columns.stream()
                        .mapToInt(column -> column.values().size())
                        .distinct()
                        .count()
                > 1) {
            throw new IllegalArgumentException("The columns of " + name + " differ in length");
        }
    }

    /** A trajectory, with the time as its first column. */
    public static CsvFile of(String name, Study study, Trajectory trajectory) {
        List<Trajectory.Trace> columns = new ArrayList<>();
        columns.add(new Trajectory.Trace("t", study.units().time().symbol(), trajectory.times()));
        columns.addAll(trajectory.traces());
        return new CsvFile(trajectory.experiment(), name, columns);
    }
}
