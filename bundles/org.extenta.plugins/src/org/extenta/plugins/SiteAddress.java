package org.extenta.plugins;

import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.extenta.model.InputException;
import org.extenta.model.Place;

/**
 * Where a p2 repository is.
 *
 * @param base ends in a slash
 */
record SiteAddress(URI base) {
    private static final Pattern URL = Pattern.compile("(?i)[a-z][a-z0-9+.-]+:/.*");
    private static final Set<String> LOOPBACK = Set.of("localhost", "127.0.0.1", "[::1]");

    /** Whether the user means a site, and not a single jar. */
    static boolean isSite(String source) throws InputException {
        try {
            if (URL.matcher(source).matches() || Files.isDirectory(Path.of(source))) {
                return true;
            }
            if (!Files.exists(Path.of(source))) {
                throw refusal(source, "no such file");
            }
            return source.toLowerCase(Locale.ROOT).endsWith(".zip");
        } catch (InvalidPathException e) {
            throw refusal(source, "this is neither a path nor an address");
        }
    }

    static SiteAddress of(String source) throws InputException {
        if (!URL.matcher(source).matches()) {
            Path path = Path.of(source).toAbsolutePath();
            return new SiteAddress(Files.isDirectory(path) ? path.toUri() : URI.create("jar:" + path.toUri() + "!/"));
        }
        URI uri = parse(folder(source));
        if (!uri.getScheme().equals("file") && !isSecure(uri)) {
            throw refusal(source, "an update site needs an https address, since code comes from it");
        }
        return new SiteAddress(uri);
    }

    /** A file that the site names. A site leads only to secure addresses, and a local one also to local files. */
    URI resolve(String name) throws InputException {
        URI reference = parse(name.replace(" ", "%20"));
        URI uri = base.isOpaque() && !reference.isAbsolute()
                ? parse(base + reference.toString())
                : base.resolve(reference);
        boolean local = isLocal(base) && isLocal(uri);
        if (!local && !isSecure(uri)) {
            throw refusal(base.toString(), "the site leads to " + uri + ", which is no https address");
        }
        return uri;
    }

    SiteAddress child(String location) throws InputException {
        return new SiteAddress(resolve(folder(location)));
    }

    InputException refusal(String cause) {
        return refusal(base.toString(), cause);
    }

    private static boolean isLocal(URI uri) {
        return uri.toString().startsWith("file:") || uri.toString().startsWith("jar:file:");
    }

    private static boolean isSecure(URI uri) {
        return uri.getHost() != null
                && ("https".equals(uri.getScheme())
                        || "http".equals(uri.getScheme()) && LOOPBACK.contains(uri.getHost()));
    }

    private static String folder(String location) {
        return location.endsWith("/") ? location : location + "/";
    }

    private static URI parse(String text) throws InputException {
        try {
            return new URI(text);
        } catch (URISyntaxException e) {
            throw refusal(text, "this is not an address: " + e.getReason());
        }
    }

    private static InputException refusal(String source, String cause) {
        return new InputException(new Place(source, 0), cause);
    }
}
