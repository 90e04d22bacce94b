package org.extenta.importers.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The files are laid out by hand after SPC.H, by which 0x40000000 with the exponent 2 is 1. */
class SpcTest {
    @TempDir
    Path folder;

    private static ByteBuffer header(int flags, int version, int exponent, int points, int spectra) {
        ByteBuffer bytes =
                ByteBuffer.allocate(1024).order(version == 0x4C ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        bytes.put((byte) flags)
                .put((byte) version)
                .put((byte) 0)
                .put((byte) exponent)
                .putInt(points);
        bytes.putDouble(400).putDouble(300).putInt(spectra).put(new byte[] {3, 2, 4});
        return bytes.position(512);
    }

    private static ByteBuffer subheader(ByteBuffer bytes, int exponent, float time, float next, int points) {
        bytes.put((byte) 0)
                .put((byte) exponent)
                .putShort((short) 0)
                .putFloat(time)
                .putFloat(next)
                .putFloat(0)
                .putInt(points);
        return bytes.put(new byte[12]);
    }

    private static byte[] written(ByteBuffer bytes) {
        return Arrays.copyOf(bytes.array(), bytes.position());
    }

    /** Two spectra at uneven times, on a listed axis, with 16-bit values. */
    static byte[] series() {
        ByteBuffer bytes =
                header(0x80 | 0x10 | 0x04 | 0x01, 0x4B, 0, 2, 2).putFloat(250).putFloat(270);
        subheader(bytes, 2, 1.5f, 0, 0).putShort((short) 0x4000).putShort((short) 0xC000);
        subheader(bytes, 3, 9, 0, 0).putShort((short) 0x4000).putShort((short) 0x2000);
        return written(bytes);
    }

    /** Two spectra with their own axes, which a directory lists in reverse. */
    static byte[] listed() {
        ByteBuffer bytes = header(0x80 | 0x40 | 0x08 | 0x04, 0x4B, -128, 592, 2);
        subheader(bytes, -128, 7, 0, 1).putFloat(500).putFloat(0.25f);
        subheader(bytes, -128, 2, 0, 1).putFloat(500).putFloat(0.75f);
        return written(
                bytes.putInt(552).putInt(40).putFloat(2).putInt(512).putInt(40).putFloat(7));
    }

    /** Two evenly spaced spectra in the old format, with the high word of each value first. */
    static byte[] old() {
        ByteBuffer bytes = ByteBuffer.allocate(1024).order(ByteOrder.LITTLE_ENDIAN);
        bytes.put((byte) 4)
                .put((byte) 0x4D)
                .putShort((short) 2)
                .putFloat(2)
                .putFloat(1000)
                .putFloat(1100);
        bytes.put((byte) 1).put((byte) 128).putShort((short) (5 << 12 | 1997)).position(224);
        subheader(bytes, 2, 0.1f, 0.3f, 0).putInt(0x00004000).putInt(0x0000C000);
        subheader(bytes, 18, 0, 0, 0).putInt(0x80000000).putInt(0x00000001);
        return written(bytes);
    }

    private List<String> read(byte[] bytes) throws Exception {
        return Lab.shown(Lab.FILES
                .inspect(new Lab(folder).write("scan.bin", bytes), Map.of())
                .getFirst());
    }

    @Test
    void aSpectrumIsTheSameInEitherByteOrder() throws Exception {
        for (int version : new int[] {0x4B, 0x4C}) {
            ByteBuffer bytes = header(0, version, 2, 3, 1).putInt(32, 2024 << 20 | 2 << 16 | 29 << 11 | 23 << 6 | 59);
            subheader(bytes, 9, 0, 0, 0).putInt(0x40000000).putInt(0xC0000000).putInt(0x10000000);
            assertEquals(
                    List.of("wavelength [nm]: 400 350 300", "signal @ 2024-02-29T23:59:00 [absorbance]: 1 -1 0.25"),
                    read(written(bytes)));
        }
    }

    @Test
    void eachSpectrumOfASeriesHasItsTimeAndExponent() throws Exception {
        assertEquals(
                List.of("wavelength [nm]: 250 270", "1.5 s [absorbance]: 1 -1", "9 s [absorbance]: 2 1"),
                read(series()));
        assertEquals(
                List.of("wavelength [nm]: 500", "2 s [absorbance]: 0.75", "7 s [absorbance]: 0.25"), read(listed()));
        assertEquals(
                List.of(
                        "wavenumber [1/cm]: 1000 1100",
                        "0.1 min [transmittance]: 1 -1",
                        "0.3 min [transmittance]: 2 4"),
                read(old()));
    }

    @Test
    void aFileThatIsCutShortIsRefused() {
        for (byte[] whole : List.of(series(), listed(), old())) {
            for (int length : new int[] {40, whole.length - 20, whole.length - 1}) {
                Lab.assertRefused(0, "cut short", () -> read(Arrays.copyOf(whole, length)));
            }
        }
    }
}
