package org.extenta.model.plot;

import java.util.List;
import org.extenta.model.study.Channel;
import org.extenta.model.study.Study;

/** The colours of all plots. The first ones follow Okabe and Ito's, which colour-blind readers can tell apart. */
public final class Palette {
    /** For what belongs to no species, such as an extent. */
    public static final Colour INK = new Colour(0x30363d, 0xe1e4e8);

    /** For guides and for what stands in the background. */
    public static final Colour MUTED = new Colour(0x8b939c, 0x8f98a1);

    /** For heat, and for what needs attention. */
    public static final Colour ALERT = new Colour(0xc2261b, 0xff7b72);

    private static final List<Colour> SERIES = List.of(
            new Colour(0x0072b2, 0x4aa3e8),
            new Colour(0xd55e00, 0xf57c33),
            new Colour(0x009e73, 0x2fc79b),
            new Colour(0xcc79a7, 0xe59cc4),
            new Colour(0xe69f00, 0xf5c242),
            new Colour(0x56b4e9, 0xa5dcfa),
            new Colour(0x332288, 0x9d8df1),
            new Colour(0x882255, 0xd9578f),
            new Colour(0x999933, 0xc9c95a),
            new Colour(0x555555, 0xbbbbbb));
    private static final List<Layer.Marker> MARKERS =
            List.of(Layer.Marker.CIRCLE, Layer.Marker.SQUARE, Layer.Marker.TRIANGLE, Layer.Marker.DIAMOND);
    private static final int[] RISING = {0x46307e, 0x365c8d, 0x277f8e, 0x1fa187, 0x4ac16d, 0xa0da39, 0xe8d71e};
    private static final int[] SIGNED = {0x2166ac, 0x67a9cf, 0xd1e5f0, 0xf7f7f7, 0xfddbc7, 0xef8a62, 0xb2182b};

    private Palette() {}

    /** The colour of the n-th of several things, counted from 0. */
    public static Colour series(int index) {
        return SERIES.get(Math.floorMod(index, SERIES.size()));
    }

    /** The shape that goes with {@link #series}: it tells things apart in grey print, and where colours repeat. */
    public static Layer.Marker marker(int index) {
        return MARKERS.get(Math.floorMod(index, MARKERS.size()));
    }

    /** The colour that a species has everywhere. */
    public static Colour species(Study study, String id) {
        int index = study.indexOf(id);
        return index < 0 ? INK : series(index);
    }

    /** The colour of a channel: that of its species, if it has one. */
    public static Colour channel(Study study, Channel channel) {
        int index = indexOf(study, channel);
        return channel.isHeat() ? ALERT : index < 0 ? INK : series(index);
    }

    /** The shape of a channel's points. */
    public static Layer.Marker marker(Study study, Channel channel) {
        return marker(Math.max(0, indexOf(study, channel)));
    }

    /** The colour of a share from 0 to 1, growing lighter. */
    public static int rising(double share) {
        return blend(RISING, share);
    }

    /** The colour of a share from 0 to 1: blue, through white at one half, to red. */
    public static int signed(double share) {
        return blend(SIGNED, share);
    }

    private static int indexOf(Study study, Channel channel) {
        return switch (channel.kind()) {
            case CONCENTRATION, AMOUNT, PRESSURE, UPTAKE -> study.indexOf(channel.subject());
            case OBSERVABLE ->
                study.species().size()
                        + List.copyOf(study.observables().keySet()).indexOf(channel.subject());
            default -> -1;
        };
    }

    private static int blend(int[] stops, double share) {
        double position = Math.clamp(Double.isNaN(share) ? 0.5 : share, 0, 1) * (stops.length - 1);
        int below = Math.min((int) position, stops.length - 2);
        int rgb = 0;
        for (int shift = 0; shift <= 16; shift += 8) {
            int from = stops[below] >> shift & 0xff;
            int to = stops[below + 1] >> shift & 0xff;
            rgb |= (int) Math.round(from + (position - below) * (to - from)) << shift;
        }
        return rgb;
    }
}
