package org.extenta.workspace;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Predicate;
import org.extenta.model.Ordered;
import org.extenta.model.result.PluginInfo;
import org.extenta.model.result.Provenance;

/**
 * What a {@code result.json} says, as far as needed to tell whether it is current and how it differs from another.
 *
 * @param laws the best law of each reaction and transfer
 * @param estimates the parameters, and each enthalpy as {@code ΔH(R1)}
 */
public record StoredResult(
        Provenance provenance, Map<String, String> laws, Map<String, Figure> estimates, OptionalDouble rss) {
    /** @param stderr NaN where there is none */
    public record Figure(double value, double stderr, String unit) {}

    public StoredResult {
        laws = Ordered.copyOf(laws);
        estimates = Ordered.copyOf(estimates);
    }

    /** The result stored beside a study; empty if there is none, or it is damaged. */
    public static Optional<StoredResult> of(Path study) throws IOException {
        return SafeFiles.read(Workspace.resultsOf(study).resolve("result.json")).flatMap(StoredResult::parse);
    }

    /** Empty unless the content is a result. */
    public static Optional<StoredResult> parse(byte[] json) {
        try (JsonParser parser = new JsonFactory().createParser(json)) {
            if (parser.nextToken() != JsonToken.START_OBJECT) {
                return Optional.empty();
            }
            Json root = Json.read(parser);
            return root.get("format").text().isEmpty() ? Optional.empty() : Optional.of(from(root));
        } catch (IOException damaged) {
            return Optional.empty();
        }
    }

    private static StoredResult from(Json root) {
        Json origin = root.get("provenance");
        List<PluginInfo> plugins = origin.get("plugins").members().values().stream()
                .map(p -> new PluginInfo(
                        p.get("kind").text(),
                        p.get("id").text(),
                        p.get("id").text(),
                        p.get("bundle").text(),
                        p.get("version").text()))
                .toList();
        Map<String, String> inputs = new LinkedHashMap<>();
        origin.get("inputs").members().forEach((file, hash) -> inputs.put(file, hash.text()));
        Map<String, String> laws = new LinkedHashMap<>();
        root.get("rates")
                .members()
                .forEach((id, rate) -> laws.put(id, rate.get("law").text()));
        Map<String, Figure> estimates = new LinkedHashMap<>();
        root.get("parameters").members().forEach((name, json) -> estimates.put(name, figure(json)));
        root.get("enthalpies").members().forEach((id, json) -> estimates.put("ΔH(" + id + ")", figure(json)));
        return new StoredResult(
                new Provenance(origin.get("version").text(), plugins, inputs),
                laws,
                estimates,
                root.get("fit").get("rss").number());
    }

    private static Figure figure(Json json) {
        return new Figure(
                json.get("value").number().orElse(Double.NaN),
                json.get("stderr").number().orElse(Double.NaN),
                json.get("unit").text());
    }

    /** The inputs that have changed or gone since the run, by their paths from the study. None if it is current. */
    public List<String> changedInputs(Path study) {
        return changedInputs(study.getFileName().toString(), name -> {
            try {
                Path file = study.resolveSibling(name);
                return Files.isRegularFile(file) ? SafeFiles.read(file) : Optional.empty();
            } catch (IOException | InvalidPathException unreadable) {
                return Optional.empty();
            }
        });
    }

    /** @param files gives a file's content by its path from the study */
    public List<String> changedInputs(String studyName, Function<String, Optional<byte[]>> files) {
        List<String> changed = new ArrayList<>();
        if (!provenance.inputs().containsKey(studyName)) {
            changed.add(studyName);
        }
        provenance.inputs().forEach((name, hash) -> {
            // The workbench runs the decoded text of a study, which may have been saved in another encoding.
            Predicate<byte[]> same = content -> Hashes.matches(hash, content)
                    || name.equals(studyName)
                            && Hashes.matches(
                                    hash, StudyDocument.decode(content).getBytes(StandardCharsets.UTF_8));
            if (files.apply(name).filter(same).isEmpty()) {
                changed.add(name);
            }
        });
        return changed;
    }

    /** A JSON value. The members of an array are keyed by position, and what is missing is empty. */
    private record Json(String text, OptionalDouble number, Map<String, Json> members) {
        private static final Json NOTHING = new Json("", OptionalDouble.empty(), Map.of());

        static Json read(JsonParser parser) throws IOException {
            JsonToken token = parser.currentToken();
            if (!token.isStructStart()) {
                return new Json(
                        parser.getText(),
                        token.isNumeric() ? OptionalDouble.of(parser.getDoubleValue()) : OptionalDouble.empty(),
                        Map.of());
            }
            Map<String, Json> members = new LinkedHashMap<>();
            while (!parser.nextValue().isStructEnd()) {
                members.put(
                        token == JsonToken.START_OBJECT ? parser.currentName() : Integer.toString(members.size()),
                        read(parser));
            }
            return new Json("", OptionalDouble.empty(), members);
        }

        Json get(String key) {
            return members.getOrDefault(key, NOTHING);
        }
    }
}
