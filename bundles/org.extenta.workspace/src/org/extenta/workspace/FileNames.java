package org.extenta.workspace;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** File names that Linux, macOS and Windows all accept. */
public final class FileNames {
    private static final Pattern FORBIDDEN = Pattern.compile("[<>:\"/\\\\|?*\\p{Cntrl}]+");
    private static final Pattern DEVICE = Pattern.compile("(?i)(con|prn|aux|nul|com[1-9]|lpt[1-9])(\\..*)?");
    private static final int MAX_LENGTH = 60;

    private FileNames() {}

    public static boolean isPortable(String name) {
        return !FORBIDDEN.matcher(name).find()
                && !DEVICE.matcher(name).matches()
                && !name.endsWith(".")
                && !name.endsWith(" ");
    }

    /** The nearest portable name, without an extension, to what the user typed. */
    public static String portable(String wish) {
        String name = FORBIDDEN
                .matcher(Normalizer.normalize(wish, Normalizer.Form.NFC))
                .replaceAll("-");
        name = name.substring(
                0, name.offsetByCodePoints(0, Math.min(MAX_LENGTH, name.codePointCount(0, name.length()))));
        name = name.replaceAll("^[-. ]+|[-. ]+$", "");
        return name.isEmpty() ? "study" : DEVICE.matcher(name).matches() ? "_" + name : name;
    }

    /** The name up to its last dot. */
    public static String stem(String name) {
        int dot = name.lastIndexOf('.');
        return dot > name.lastIndexOf('/') + 1 ? name.substring(0, dot) : name;
    }

    /** The name with text before its extension, and after that a number from the second try on. */
    public static String variant(String name, String suffix, int attempt) {
        return stem(name)
                + suffix
                + (attempt > 1 ? "-" + attempt : "")
                + name.substring(stem(name).length());
    }

    /** Writes a new file, under the first free {@link #variant} of a name. */
    static Path createBeside(Path file, String suffix, byte[] content) throws IOException {
        for (int attempt = 1; ; attempt++) {
            Path candidate = file.resolveSibling(variant(file.getFileName().toString(), suffix, attempt));
            if (!isTaken(candidate) && SafeFiles.create(candidate, content)) {
                return candidate;
            }
        }
    }

    /** Letter case is ignored, as Windows and macOS do. */
    static boolean isTaken(Path file) throws IOException {
        if (!Files.isDirectory(file.getParent())) {
            return false;
        }
        try (Stream<Path> siblings = Files.list(file.getParent())) {
            return siblings.anyMatch(other -> other.getFileName()
                    .toString()
                    .equalsIgnoreCase(file.getFileName().toString()));
        }
    }

    /** The way from a folder to a file, with forward slashes. */
    public static String relative(Path folder, Path file) {
        StringJoiner joined = new StringJoiner("/");
        folder.toAbsolutePath()
                .normalize()
                .relativize(file.toAbsolutePath().normalize())
                .forEach(part -> joined.add(part.toString()));
        return joined.toString();
    }
}
