package org.extenta.cli;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import org.extenta.model.InputException;
import org.extenta.model.Place;
import org.jspecify.annotations.NonNull;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** What the user typed. An option goes by its name, such as {@code --out}, and an operand by its label. */
public final class Arguments {
    private final Map<String, List<String>> values = new HashMap<>();

    Arguments(ParseResult parsed) {
        for (ArgSpec argument : parsed.matchedArgs()) {
            String name = argument instanceof OptionSpec option ? option.longestName() : argument.paramLabel();
            values.put(name, argument.originalStringValues());
        }
    }

    /** A fault in the arguments, for a command to throw. */
    public static InputException refusal(String cause) {
        return new InputException(Place.NOWHERE, cause);
    }

    public boolean has(String name) {
        return values.containsKey(name);
    }

    /** Whether a flag is on. */
    public boolean flag(String name) {
        return has(name) && !"false".equalsIgnoreCase(text(name).orElse(""));
    }

    public Optional<String> text(String name) {
        List<String> texts = texts(name);
        return texts.isEmpty() ? Optional.empty() : Optional.of(texts.getFirst());
    }

    public List<String> texts(String name) {
        return values.getOrDefault(name, List.of());
    }

    /** The path of a required argument. */
    public Path path(String name) throws InputException {
        return paths(name).getFirst();
    }

    public Path path(String name, Path otherwise) throws InputException {
        return has(name) ? path(name) : otherwise;
    }

    public List<Path> paths(String name) throws InputException {
        List<Path> paths = new ArrayList<>();
        for (String text : texts(name)) {
            if (text.isEmpty()) {
                throw refusal(name + " is empty, where a path belongs");
            }
            try {
                paths.add(Path.of(text));
            } catch (InvalidPathException e) {
                throw refusal("'" + text + "' is not a path on this system: " + e.getReason());
            }
        }
        return paths;
    }

    public long number(String name, long otherwise) throws InputException {
        String text = text(name).orElse(String.valueOf(otherwise));
        try {
            return Long.parseLong(text);
        } catch (NumberFormatException e) {
            throw refusal(name + " takes a whole number, not '" + text + "'");
        }
    }

    /** The constant that the user named in lower case. */
    public <E extends @NonNull Enum<E>> E choice(String name, E otherwise) throws InputException {
        String text = text(name).orElse(otherwise.name());
        StringJoiner known = new StringJoiner(", ");
        for (E constant : otherwise.getDeclaringClass().getEnumConstants()) {
            if (constant.name().equalsIgnoreCase(text)) {
                return constant;
            }
            known.add(constant.name().toLowerCase(Locale.ROOT));
        }
        throw refusal(name + " takes one of " + known + ", not '" + text + "'");
    }
}
