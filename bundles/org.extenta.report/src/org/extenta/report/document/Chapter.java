package org.extenta.report.document;

import java.util.List;
import java.util.Map;
import org.extenta.model.Numbers;
import org.extenta.model.result.Estimate;
import org.extenta.model.result.Result;

/**
 * One part of what the user reads. Publish it as a service, and it appears in the report, in the result folder and on
 * the workbench page of its topic. Each method returns nothing for a result that the chapter does not apply to.
 */
public interface Chapter {
    /** Where its sections go. */
    Topic topic();

    /** Its text, tables and plots. */
    List<Section> sections(Result result);

    /** Its tables in the result folder. */
    default List<CsvFile> files(Result result) {
        return List.of();
    }

    /**
     * Its top-level keys of {@code result.json}. A value is a string, number, boolean, {@link Numbers},
     * {@link Estimate}, or a list or a map of those. A number that is not finite is written as null.
     */
    default Map<String, ?> json(Result result) {
        return Map.of();
    }

    /** Its lines in the terminal's summary. */
    default List<String> summary(Result result) {
        return List.of();
    }
}
