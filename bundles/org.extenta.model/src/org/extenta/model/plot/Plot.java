package org.extenta.model.plot;

import java.util.ArrayList;
import java.util.List;

/**
 * A plot as plain data. The window and the reports both draw it.
 *
 * @param layers from back to front; those with one name share a legend entry, and those with an empty name have none
 */
public record Plot(String title, Axis x, Axis y, List<Layer> layers) {
    public Plot {
        layers = List.copyOf(layers);
    }

    /** The same plot with more layers in front. */
    public Plot with(List<? extends Layer> more) {
        List<Layer> all = new ArrayList<>(layers);
        all.addAll(more);
        return new Plot(title, x, y, all);
    }
}
