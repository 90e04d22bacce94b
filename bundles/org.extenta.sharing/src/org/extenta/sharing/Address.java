package org.extenta.sharing;

import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jgit.transport.URIish;
import org.extenta.model.InputException;
import org.extenta.model.Place;
import org.extenta.workspace.FileNames;

/** Where a group keeps its shared copy: a folder, or a Git repository over HTTPS or SSH. */
public final class Address {
    private static final Pattern WITH_SCHEME = Pattern.compile("(?s)^([A-Za-z][A-Za-z0-9+.-]+)(://|::).*");
    private static final Pattern SHORT_SSH = Pattern.compile("^([^/\\\\@]+@)?[^/\\\\:@]{2,}:.+");

    private final URIish uri;

    private Address(URIish uri) {
        this.uri = uri;
    }

    /** A relative folder starts from the current one. */
    public static Address of(String typed) throws InputException {
        return of(typed, Path.of(""));
    }

    static Address of(String typed, Path base) throws InputException {
        String text = typed.strip();
        Matcher withScheme = WITH_SCHEME.matcher(text);
        String scheme = withScheme.matches()
                ? withScheme.group(1).toLowerCase(Locale.ROOT)
                : SHORT_SSH.matcher(text).matches() ? "ssh" : "";
        try {
            if (!text.isEmpty() && (scheme.isEmpty() || scheme.equals("file"))) {
                Path folder = scheme.isEmpty() ? base.resolve(text) : Path.of(URI.create(text.replace(" ", "%20")));
                return new Address(new URIish()
                        .setScheme("file")
                        .setPath(folder.toAbsolutePath().normalize().toString()));
            }
            if (List.of("https", "http", "ssh").contains(scheme)) {
                URIish uri = new URIish(text);
                if (uri.getHost() != null && !uri.getHost().startsWith("-") && uri.getPath() != null) {
                    return new Address(uri);
                }
            }
        } catch (URISyntaxException | IllegalArgumentException malformed) {
            // Refused below, without repeating a text that may hold a password.
        }
        throw new InputException(
                Place.NOWHERE, "An address is a folder, https://host/path, ssh://user@host/path or user@host:path.");
    }

    /** What a clone of it would be called. */
    public String name() {
        String path = uri.getPath().replace('\\', '/').replaceAll("(/?\\.git)?/*$", "");
        return FileNames.portable(path.substring(path.lastIndexOf('/') + 1));
    }

    Optional<Path> folder() {
        return "file".equals(uri.getScheme()) ? Optional.of(Path.of(uri.getPath())) : Optional.empty();
    }

    boolean isHttp() {
        return "http".equalsIgnoreCase(uri.getScheme()) || "https".equalsIgnoreCase(uri.getScheme());
    }

    /** With the user name and password that were typed into it. */
    URIish asTyped() {
        return uri;
    }

    /** Without a password. An HTTPS user name goes too, since it is often a token. */
    URIish uri() {
        return isHttp() ? uri.setPass(null).setUser(null) : uri.setPass(null);
    }

    /** Safe to show and to store. */
    @Override
    public String toString() {
        return folder().map(Path::toString).orElseGet(() -> uri().toString());
    }
}
