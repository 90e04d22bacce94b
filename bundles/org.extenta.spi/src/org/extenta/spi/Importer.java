package org.extenta.spi;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.extenta.model.InputException;
import org.extenta.model.table.Table;

/** Reads one format of data file. Called from any thread. */
public interface Importer extends Plugin {
    /** How sure it is that a file with these first bytes is its own: 0 for not, 100 for a signature that matches. */
    int recognise(String fileName, byte[] head);

    /**
     * Every table in the file. A file that is cut short or corrupt is an error, never a shorter table.
     *
     * @param options keys of the data entry that settle what the file leaves open, such as {@code decimal}
     */
    List<Table> read(Path file, Map<String, String> options) throws InputException, IOException;
}
