package org.extenta.model.table;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;

/** Turns the bytes of a text file into text, however an editor or a spreadsheet saved them. */
public final class TextDecoding {
    private static final int SAMPLE = 4096;

    private TextDecoding() {}

    /** The text in its {@link #charset}, without a byte-order mark. Line ends stay as they are. */
    public static String decode(byte[] bytes) {
        return decode(bytes, charset(bytes));
    }

    /** The text in a known encoding, without a byte-order mark. */
    public static String decode(byte[] bytes, Charset charset) {
        if (charset.equals(StandardCharsets.UTF_8) && startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
            return new String(bytes, 3, bytes.length - 3, charset);
        }
        String text = new String(bytes, charset);
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    /** What a byte-order mark declares; else UTF-16 or UTF-8 where the bytes fit; else the Western Windows code page. */
    public static Charset charset(byte[] bytes) {
        if (startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
            return StandardCharsets.UTF_8;
        }
        if (startsWith(bytes, 0xFF, 0xFE, 0, 0) || startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
            return Charset.forName(bytes[0] == 0 ? "UTF-32BE" : "UTF-32LE");
        }
        if (startsWith(bytes, 0xFF, 0xFE) || isWide(bytes, 1)) {
            return StandardCharsets.UTF_16LE;
        }
        if (startsWith(bytes, 0xFE, 0xFF) || isWide(bytes, 0)) {
            return StandardCharsets.UTF_16BE;
        }
        return isUtf8(bytes) ? StandardCharsets.UTF_8 : Charset.forName("windows-1252");
    }

    private static boolean startsWith(byte[] bytes, int... mark) {
        for (int i = 0; i < mark.length; i++) {
            if (i >= bytes.length || bytes[i] != (byte) mark[i]) {
                return false;
            }
        }
        return true;
    }

    /** Whether most pairs of bytes have a zero in this position only, as Latin text in UTF-16 has. */
    private static boolean isWide(byte[] bytes, int high) {
        int pairs = Math.min(bytes.length, SAMPLE) / 2;
        int latin = 0;
        for (int i = 0; i < pairs; i++) {
            if (bytes[2 * i + high] == 0 && bytes[2 * i + 1 - high] != 0) {
                latin++;
            }
        }
        return latin > 0.8 * pairs;
    }

    private static boolean isUtf8(byte[] bytes) {
        CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer input = ByteBuffer.wrap(bytes);
        CharBuffer output = CharBuffer.allocate(SAMPLE);
        CoderResult result;
        do {
            result = decoder.decode(input, output.clear(), true);
        } while (result.isOverflow());
        return !result.isError();
    }
}
