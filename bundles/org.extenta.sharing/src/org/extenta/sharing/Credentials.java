package org.extenta.sharing;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.jgit.transport.CredentialItem;
import org.eclipse.jgit.transport.CredentialsProvider;
import org.eclipse.jgit.transport.URIish;
import org.jspecify.annotations.Nullable;

/** Passes JGit's questions to the user, once for all connections of one operation. */
final class Credentials extends CredentialsProvider {
    private static final Pattern LOOPBACK = Pattern.compile("localhost|127(\\.\\d+){3}|\\[::1]");

    private final Address address;
    private final User user;
    private final Map<String, String> secrets = new HashMap<>();
    private final Set<String> asked = new HashSet<>();
    private Optional<User.Login> login;
    private boolean refused;
    private boolean trusted;
    private Optional<String> objection = Optional.empty();

    Credentials(Address address, User user) {
        this.address = address;
        this.user = user;
        URIish typed = address.asTyped();
        login = Optional.ofNullable(typed.getUser())
                .filter(name -> typed.getPass() != null)
                .map(name -> new User.Login(name, typed.getPass()));
    }

    /** Why a question was not even put to the user. */
    Optional<String> objection() {
        return objection;
    }

    /** A question that comes twice in one connection was answered wrongly. */
    void newConnection() {
        asked.clear();
    }

    @Override
    public boolean isInteractive() {
        return true;
    }

    @Override
    public boolean supports(CredentialItem @Nullable ... items) {
        return true;
    }

    @Override
    public void reset(@Nullable URIish uri) {
        refused = login.isPresent();
        login = Optional.empty();
    }

    @Override
    public boolean get(@Nullable URIish uri, CredentialItem @Nullable ... items) {
        List<CredentialItem> list = List.of(Objects.requireNonNull(items));
        return address.isHttp() ? answerHttp(Objects.requireNonNull(uri), list) : answerSsh(list);
    }

    private boolean answerHttp(URIish uri, List<CredentialItem> items) {
        if (items.stream().anyMatch(CredentialItem.YesNoType.class::isInstance)) {
            return object("Java does not trust the server's certificate");
        }
        if (!uri.getHost().equalsIgnoreCase(address.uri().getHost())) {
            return object(
                    "it has moved to " + uri.getHost() + ", which asks for a password; share with the new address");
        }
        if (!"https".equalsIgnoreCase(uri.getScheme())
                && !LOOPBACK.matcher(uri.getHost()).matches()) {
            return object("a password would travel unencrypted; use https://");
        }
        login = login.or(() -> user.login(
                uri.getScheme() + "://" + uri.getHost() + (uri.getPort() > 0 ? ":" + uri.getPort() : ""), refused));
        for (CredentialItem item : items) {
            if (item instanceof CredentialItem.Username name) {
                login.ifPresent(given -> name.setValue(given.name()));
            } else if (item instanceof CredentialItem.Password password) {
                login.ifPresent(given -> password.setValue(given.password().toCharArray()));
            }
        }
        return login.isPresent();
    }

    private boolean answerSsh(List<CredentialItem> items) {
        String question = items.stream().map(CredentialItem::getPromptText).collect(Collectors.joining("\n"));
        List<CredentialItem> decisions = items.stream()
                .filter(CredentialItem.YesNoType.class::isInstance)
                .toList();
        if (decisions.size() > 1) {
            return object(
                    "the server's key has changed; if its administrator confirms that, remove its line from .ssh/known_hosts");
        }
        if (!decisions.isEmpty()) {
            // The only later question is whether known_hosts may be created.
            trusted = trusted || user.trusts(question);
            ((CredentialItem.YesNoType) decisions.getFirst()).setValue(trusted);
            return trusted || object("the server's key is not among your known hosts");
        }
        for (CredentialItem item : items) {
            if (item instanceof CredentialItem.InformationalMessage) {
                continue;
            }
            Optional<String> secret = secret(question);
            if (secret.isEmpty()) {
                return false;
            }
            if (item instanceof CredentialItem.CharArrayType chars) {
                chars.setValue(secret.get().toCharArray());
            } else if (item instanceof CredentialItem.StringType text) {
                text.setValue(secret.get());
            }
        }
        return true;
    }

    private Optional<String> secret(String question) {
        Optional<String> known =
                Optional.ofNullable(secrets.get(question)).or(() -> login.map(given -> given.password()));
        boolean first = asked.add(question);
        Optional<String> secret = known.filter(answer -> first).or(() -> user.secret(address + "\n" + question));
        secret.ifPresent(answer -> secrets.put(question, answer));
        return secret;
    }

    private boolean object(String reason) {
        objection = Optional.of(reason);
        return false;
    }
}
