package org.extenta.ui.charts;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.extenta.model.Numbers;
import org.extenta.model.plot.Axis;
import org.extenta.model.plot.Layer;
import org.extenta.model.plot.Plot;
import org.extenta.report.document.Typeset;
import org.extenta.report.draw.View;

/** Finds the point under the mouse, and tells its values. */
record Probe(Plot plot, Set<String> hidden, View view, int width, int height) {
    private static final double REACH = 12;

    /** The nearest of the separate points within reach. */
    Optional<Hit> point(int mouseX, int mouseY) {
        return nearest(mouseX, mouseY, true);
    }

    /** A separate point if one is within reach, and else one of a curve or a heat map. */
    Optional<Hit> any(int mouseX, int mouseY) {
        return point(mouseX, mouseY).or(() -> nearest(mouseX, mouseY, false));
    }

    /** The lines of a tip on a point. */
    List<String> describe(Hit hit) {
        Layer layer = plot.layers().get(hit.layer());
        List<String> lines = new ArrayList<>();
        if (!layer.name().isEmpty()) {
            lines.add(layer.name());
        }
        lines.add(reading(plot.x(), hit.x(), ""));
        boolean errors = layer instanceof Layer.Points points && points.errors().size() > 0;
        double error = errors ? ((Layer.Points) layer).errors().get(hit.index()) : Double.NaN;
        lines.add(reading(plot.y(), hit.y(), error > 0 ? " ± " + Typeset.number(error, 2) : ""));
        if (layer instanceof Layer.Family family) {
            lines.add(reading(
                    family.scale(), family.values().get(hit.index() / family.x().size()), ""));
        } else if (layer instanceof Layer.HeatMap map) {
            lines.add(reading(
                    map.scale(),
                    map.rows()
                            .get(hit.index() / map.x().size())
                            .get(hit.index() % map.x().size()),
                    ""));
        }
        return lines;
    }

    double across(double value) {
        return view.x().share(value) * width;
    }

    double down(double value) {
        return (1 - view.y().share(value)) * height;
    }

    private static String reading(Axis axis, double value, String error) {
        return (axis.label() + " = " + Typeset.number(value, 6) + error + " " + Typeset.unit(axis.unit())).strip();
    }

    private Optional<Hit> nearest(int mouseX, int mouseY, boolean separate) {
        Search search = new Search(mouseX, mouseY);
        for (int at = 0; at < plot.layers().size(); at++) {
            Layer layer = plot.layers().get(at);
            if (hidden.contains(layer.name()) || separate != layer instanceof Layer.Points) {
                continue;
            }
            switch (layer) {
                case Layer.Points points -> scan(search, at, 0, points.x(), points.y());
                case Layer.Line line -> scan(search, at, 0, line.x(), line.y());
                case Layer.Family family -> {
                    for (int i = 0; i < family.curves().size(); i++) {
                        scan(
                                search,
                                at,
                                i * family.x().size(),
                                family.x(),
                                family.curves().get(i));
                    }
                }
                case Layer.HeatMap map
                when map.x().size() * map.y().size() > 0 -> {
                    int column = closest(map.x(), view.x().value((double) mouseX / width));
                    int row = closest(map.y(), view.y().value(1 - (double) mouseY / height));
                    search.best = Optional.of(new Hit(
                            at,
                            row * map.x().size() + column,
                            map.x().get(column),
                            map.y().get(row)));
                }
                default -> {}
            }
        }
        return search.best;
    }

    private void scan(Search search, int layer, int offset, Numbers x, Numbers y) {
        for (int i = 0; i < x.size(); i++) {
            double dx = across(x.get(i)) - search.x;
            if (Math.abs(dx) <= REACH) {
                double distance = Math.hypot(dx, down(y.get(i)) - search.y);
                if (distance <= search.distance) {
                    search.distance = distance;
                    search.best = Optional.of(new Hit(layer, offset + i, x.get(i), y.get(i)));
                }
            }
        }
    }

    private static int closest(Numbers values, double wanted) {
        int best = 0;
        for (int i = 1; i < values.size(); i++) {
            best = Math.abs(values.get(i) - wanted) < Math.abs(values.get(best) - wanted) ? i : best;
        }
        return best;
    }

    /** The best so far. */
    private static final class Search {
        private final int x;
        private final int y;
        private double distance = REACH;
        private Optional<Hit> best = Optional.empty();

        Search(int x, int y) {
            this.x = x;
            this.y = y;
        }
    }
}
