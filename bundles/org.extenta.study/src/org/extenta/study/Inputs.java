package org.extenta.study;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.extenta.study.yaml.Node;

/** The files that a study reads, with their SHA-256. */
final class Inputs {
    private final Path study;
    private final Map<String, String> hashes = new LinkedHashMap<>();

    Inputs(Path study, byte[] content) {
        this.study = study;
        hashes.put(String.valueOf(study.getFileName()), HexFormat.of().formatHex(sha256().digest(content)));
    }

    Map<String, String> hashes() {
        return hashes;
    }

    /** The file that a node names. Backslashes count as slashes, so that a study from Windows reads anywhere. */
    Optional<Path> resolve(Node node) {
        try {
            return node.text().isEmpty()
                    ? Optional.empty()
                    : Optional.of(study.resolveSibling(node.text().replace('\\', '/')));
        } catch (InvalidPathException e) {
            node.error("'" + node.text() + "' cannot be the name of a file");
            return Optional.empty();
        }
    }

    /** Notes a file that was read for a node. */
    void add(Path file, Node node) {
        Path folder = study.toAbsolutePath().normalize().resolveSibling("");
        Path full = file.toAbsolutePath().normalize();
        String name = (Objects.equals(folder.getRoot(), full.getRoot()) ? folder.relativize(full) : full)
                .toString()
                .replace('\\', '/');
        if (hashes.containsKey(name)) {
            return;
        }
        try (InputStream raw = Files.newInputStream(file);
                DigestInputStream in = new DigestInputStream(raw, sha256())) {
            in.transferTo(OutputStream.nullOutputStream());
            hashes.put(name, HexFormat.of().formatHex(in.getMessageDigest().digest()));
        } catch (IOException e) {
            node.error("cannot read " + name + ": " + e.getMessage());
        }
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java platform has SHA-256", e);
        }
    }
}
