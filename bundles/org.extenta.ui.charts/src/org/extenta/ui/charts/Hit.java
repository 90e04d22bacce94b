package org.extenta.ui.charts;

import org.extenta.model.plot.Plot;

/**
 * One point of a plot.
 *
 * @param layer the position of its layer in {@link Plot#layers()}
 * @param index its position in that layer's numbers
 */
public record Hit(int layer, int index, double x, double y) {}
