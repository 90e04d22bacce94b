package org.extenta.workspace;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.stream.Stream;

/** SHA-256 in lower-case hexadecimal, as results record it. */
final class Hashes {
    private Hashes() {}

    static String of(String text) {
        return of(text.getBytes(StandardCharsets.UTF_8));
    }

    static String of(byte[] content) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(content));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java has SHA-256", e);
        }
    }

    /** Whether the content has the hash, allowing for a move to a system with other line ends. */
    static boolean matches(String hash, byte[] content) {
        if (of(content).equals(hash)) {
            return true;
        }
        String unix = new String(content, StandardCharsets.ISO_8859_1).replace("\r\n", "\n");
        return Stream.of(unix, unix.replace("\n", "\r\n"))
                .anyMatch(text -> of(text.getBytes(StandardCharsets.ISO_8859_1)).equals(hash));
    }
}
