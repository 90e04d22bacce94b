package org.extenta.sharing;

import java.nio.file.Path;
import java.util.Optional;

/** The person who shares: their name in the history, and their answers to a server's questions. */
public interface User {
    /** Never written to disk. */
    record Login(String name, String password) {
        @Override
        public String toString() {
            return name;
        }
    }

    /** Empty for Git's {@code user.name} where that is set, and else the system's login name. */
    default Optional<String> name() {
        return Optional.empty();
    }

    /** The folder that holds {@code .ssh}, with keys and known hosts. */
    default Path home() {
        return Path.of(System.getProperty("user.home"));
    }

    /**
     * The login for an HTTPS server; empty to give up.
     *
     * @param again whether the last one was refused
     */
    Optional<Login> login(String server, boolean again);

    /** An SSH password, or the passphrase of a key; empty to give up. */
    Optional<String> secret(String question);

    /** Whether to trust an SSH server that is met for the first time. The question gives its fingerprint. */
    boolean trusts(String question);
}
