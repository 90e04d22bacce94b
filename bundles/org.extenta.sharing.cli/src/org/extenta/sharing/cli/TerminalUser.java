package org.extenta.sharing.cli;

import java.util.Optional;
import org.extenta.cli.Arguments;
import org.extenta.sharing.User;

/**
 * The user at a terminal. A script answers through {@code EXTENTA_USER} and {@code EXTENTA_PASSWORD} instead, since
 * arguments show in the list of processes.
 */
final class TerminalUser implements User {
    private final Optional<java.io.Console> terminal =
            Boolean.getBoolean("extenta.terminal") ? Optional.ofNullable(System.console()) : Optional.empty();
    private final Optional<String> author;

    TerminalUser(Arguments arguments) {
        author = arguments.text("--author").or(() -> variable("EXTENTA_AUTHOR")).filter(name -> !name.isBlank());
    }

    @Override
    public Optional<String> name() {
        return author;
    }

    @Override
    public Optional<Login> login(String server, boolean again) {
        Optional<String> password = variable("EXTENTA_PASSWORD");
        if (password.isPresent()) {
            return again
                    ? Optional.empty()
                    : Optional.of(new Login(
                            variable("EXTENTA_USER").orElse(System.getProperty("user.name")), password.get()));
        }
        return ask((again ? "That login was refused.\n" : "") + "User name for " + server + ":")
                .flatMap(name -> secret("Password or token:").map(secret -> new Login(name, secret)));
    }

    @Override
    public Optional<String> secret(String question) {
        return variable("EXTENTA_PASSWORD")
                .or(() -> terminal.flatMap(
                                console -> Optional.ofNullable(console.readPassword("%s ", printable(question))))
                        .map(String::new));
    }

    @Override
    public boolean trusts(String question) {
        return ask(question + " (yes/no)")
                .filter(answer -> answer.matches("(?i)y|yes"))
                .isPresent();
    }

    /** Empty where nobody can answer. */
    Optional<String> ask(String question) {
        return terminal.flatMap(console -> Optional.ofNullable(console.readLine("%s ", printable(question))))
                .map(String::strip);
    }

    /** A server may word the question. */
    private static String printable(String question) {
        return question.replaceAll("[\\p{Cc}&&[^\\n]]", " ");
    }

    private static Optional<String> variable(String name) {
        return Optional.ofNullable(System.getenv(name));
    }
}
