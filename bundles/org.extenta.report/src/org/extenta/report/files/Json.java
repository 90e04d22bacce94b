package org.extenta.report.files;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.StringWriter;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import org.extenta.model.Numbers;
import org.extenta.model.result.Estimate;
import org.extenta.report.document.Words;
import org.jspecify.annotations.Nullable;

/** Writes the plain values that chapters give as JSON. */
public final class Json {
    private Json() {}

    public static String write(Map<String, ?> document) throws IOException {
        Separators separators = Separators.createDefaultInstance()
                .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                .withObjectEmptySeparator("")
                .withArrayEmptySeparator("");
        DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
        StringWriter text = new StringWriter();
        try (JsonGenerator out = new JsonFactory().createGenerator(text)) {
            out.setPrettyPrinter(new DefaultPrettyPrinter(separators)
                    .withObjectIndenter(indenter)
                    .withArrayIndenter(indenter));
            write(out, document);
        }
        return text.append('\n').toString();
    }

    private static void write(JsonGenerator out, @Nullable Object value) throws IOException {
        if (value == null) {
            out.writeNull();
        } else if (value instanceof String text) {
            out.writeString(text);
        } else if (value instanceof Boolean flag) {
            out.writeBoolean(flag);
        } else if (value instanceof Long whole) {
            out.writeNumber(whole);
        } else if (value instanceof Integer whole) {
            out.writeNumber(whole);
        } else if (value instanceof Number number) {
            number(out, number.doubleValue());
        } else if (value instanceof Estimate estimate) {
            estimate(out, estimate);
        } else if (value instanceof Numbers numbers) {
            write(out, numbers.stream().boxed().toList());
        } else if (value instanceof Collection<?> items) {
            out.writeStartArray();
            for (Object item : items) {
                write(out, item);
            }
            out.writeEndArray();
        } else if (value instanceof Map<?, ?> map) {
            object(out, map);
        } else {
            throw new IllegalArgumentException(
                    "JSON cannot hold a " + value.getClass().getName());
        }
    }

    /** The order of {@code Map.of} changes from run to run, so its keys are sorted. */
    private static void object(JsonGenerator out, Map<?, ?> map) throws IOException {
        Map<?, ?> ordered = map.getClass() == Map.of().getClass() ? new TreeMap<>(map) : map;
        out.writeStartObject();
        for (Map.Entry<?, ?> entry : ordered.entrySet()) {
            out.writeFieldName(String.valueOf(entry.getKey()));
            write(out, entry.getValue());
        }
        out.writeEndObject();
    }

    private static void estimate(JsonGenerator out, Estimate estimate) throws IOException {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("value", estimate.value());
        fields.put("stderr", estimate.stderr());
        fields.put("low", estimate.low());
        fields.put("high", estimate.high());
        fields.put("unit", estimate.unit());
        fields.put("status", Words.key(estimate.status()));
        object(out, fields);
    }

    private static void number(JsonGenerator out, double value) throws IOException {
        if (Double.isFinite(value)) {
            out.writeNumber(value);
        } else {
            out.writeNull();
        }
    }
}
