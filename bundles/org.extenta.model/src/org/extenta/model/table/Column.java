package org.extenta.model.table;

import java.util.List;
import org.extenta.model.Numbers;

/**
 * One column of a table.
 *
 * @param unit as the file gives it, or empty
 * @param values NaN for gaps, and for cells that are text
 * @param texts every cell as written, if any is text; else empty
 */
public record Column(String header, String unit, Numbers values, List<String> texts) {
    public Column {
        texts = List.copyOf(texts);
    }
}
