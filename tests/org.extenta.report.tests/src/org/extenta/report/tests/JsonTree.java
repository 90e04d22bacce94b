package org.extenta.report.tests;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;

/** A JSON file as its scalars, each under a path such as {@code /rates/R1/plausible/0}. */
final class JsonTree {
    private JsonTree() {}

    static Map<String, String> read(Path file) throws IOException {
        Map<String, String> scalars = new LinkedHashMap<>();
        try (JsonParser parser = new JsonFactory().createParser(Files.readString(file))) {
            while (parser.nextToken() != null) {
                if (parser.currentToken().isScalarValue()) {
                    scalars.put(parser.getParsingContext().pathAsPointer().toString(), parser.getText());
                }
            }
        }
        return scalars;
    }
}
