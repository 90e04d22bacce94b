package org.extenta.spi;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;
import org.extenta.model.InputException;
import org.extenta.model.result.Result;

/** Writes a result in another program's format. Called from any thread. */
public interface Exporter extends Plugin {
    /** The usual ending of its files, without the dot. */
    String extension();

    /**
     * Writes the result.
     *
     * @param options such as {@code experiment}
     * @throws InputException naming what the format cannot express
     */
    void export(Result result, Map<String, String> options, OutputStream out) throws InputException, IOException;
}
