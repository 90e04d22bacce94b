package org.extenta.report.draw;

import org.extenta.model.plot.Layer;

/** The outlines of markers, sized to look as heavy as a circle of the same radius. */
public final class Shapes {
    private Shapes() {}

    /** The corners around the origin; for a cross, the ends of its two strokes; for a round marker, none. */
    public static Track corners(Layer.Marker marker, double radius) {
        double near = 0.88 * radius;
        double far = 1.25 * radius;
        return switch (marker) {
            case SQUARE -> Track.of(-near, -near, near, -near, near, near, -near, near);
            case TRIANGLE -> Track.of(0, -far, far, near, -far, near);
            case DIAMOND -> Track.of(0, -far, far, 0, 0, far, -far, 0);
            case CROSS -> Track.of(-far, -far, far, far, -far, far, far, -far);
            case CIRCLE, RING -> new Track();
        };
    }
}
