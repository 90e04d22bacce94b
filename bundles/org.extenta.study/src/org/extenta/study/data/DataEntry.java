package org.extenta.study.data;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.extenta.model.Ordered;
import org.extenta.model.Place;

/**
 * One item under an experiment's {@code data}.
 *
 * @param file resolved against the study's folder
 * @param place of the entry in the study file
 * @param options the text of those {@link #OPTIONS} that the entry gives
 * @param where the rows to take from a long table: a header, and the value that it must have
 * @param columns a header as written, and its channel with an optional unit, or {@code ignore}
 */
public record DataEntry(
        Path file, Place place, Map<String, String> options, Map<String, String> where, Map<String, String> columns) {
    /** The keys of an entry, beside {@code file}, {@code where} and {@code columns}. Each takes one scalar. */
    public static final List<String> OPTIONS =
            List.of("sheet", "start", "decimal", "delimiter", "encoding", "header", "dates", "clock");

    public DataEntry {
        options = Ordered.copyOf(options);
        where = Ordered.copyOf(where);
        columns = Ordered.copyOf(columns);
    }

    /** An entry that names only its file. */
    public static DataEntry of(Path file, Place place) {
        return new DataEntry(file, place, Map.of(), Map.of(), Map.of());
    }
}
