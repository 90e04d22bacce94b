package org.extenta.report.draw;

import java.util.Arrays;

/** A growing run of positions, in pixels from the top left. */
public final class Track {
    private float[] coordinates = new float[64];
    private int size;

    /** A track from x and y in turn. */
    public static Track of(double... coordinates) {
        Track track = new Track();
        for (int i = 0; i < coordinates.length; i += 2) {
            track.add(coordinates[i], coordinates[i + 1]);
        }
        return track;
    }

    void add(double x, double y) {
        if (2 * size == coordinates.length) {
            coordinates = Arrays.copyOf(coordinates, 4 * size);
        }
        coordinates[2 * size] = (float) x;
        coordinates[2 * size++ + 1] = (float) y;
    }

    public int size() {
        return size;
    }

    public float x(int index) {
        return coordinates[2 * index];
    }

    public float y(int index) {
        return coordinates[2 * index + 1];
    }
}
