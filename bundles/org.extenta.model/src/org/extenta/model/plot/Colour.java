package org.extenta.model.plot;

/** A colour as {@code 0xRRGGBB}, in a shade for light backgrounds and one for dark ones. */
public record Colour(int light, int dark) {
    public int rgb(boolean onDark) {
        return onDark ? dark : light;
    }
}
