package org.extenta.report.draw;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.extenta.model.Numbers;
import org.extenta.model.plot.Axis;
import org.extenta.model.plot.Layer;
import org.extenta.model.plot.Plot;
import org.extenta.model.result.Trajectory;
import org.extenta.report.document.Digits;

/** The numbers behind a plot. */
public final class PlotData {
    private PlotData() {}

    /** Every layer's values, unthinned, as named columns of different lengths. */
    public static List<Trajectory.Trace> columns(Plot plot) {
        List<Trajectory.Trace> columns = new ArrayList<>();
        BiConsumer<String, Numbers> values =
                (name, y) -> columns.add(new Trajectory.Trace(name, plot.y().unit(), y));
        Consumer<Numbers> positions =
                x -> columns.add(new Trajectory.Trace(plot.x().label(), plot.x().unit(), x));
        for (Layer layer : plot.layers()) {
            String name = layer.name().isEmpty() ? plot.y().label() : layer.name();
            switch (layer) {
                case Layer.Line line -> {
                    positions.accept(line.x());
                    values.accept(name + " curve", line.y());
                }
                case Layer.Points points -> {
                    positions.accept(points.x());
                    values.accept(name, points.y());
                    if (points.errors().size() > 0) {
                        values.accept(name + " error", points.errors());
                    }
                }
                case Layer.Band band -> {
                    positions.accept(band.x());
                    values.accept(name + " low", band.low());
                    values.accept(name + " high", band.high());
                }
                case Layer.Family family -> {
                    positions.accept(family.x());
                    for (int i = 0; i < family.curves().size(); i++) {
                        values.accept(
                                at(family.scale(), family.values().get(i)),
                                family.curves().get(i));
                    }
                }
                case Layer.HeatMap map -> {
                    positions.accept(map.x());
                    for (int i = 0; i < map.rows().size(); i++) {
                        columns.add(new Trajectory.Trace(
                                at(plot.y(), map.y().get(i)),
                                map.scale().unit(),
                                map.rows().get(i)));
                    }
                }
                case Layer.Rule rule -> {}
            }
        }
        return columns;
    }

    private static String at(Axis axis, double value) {
        return (axis.label() + " = " + Digits.significant(value, 8) + " " + axis.unit()).strip();
    }
}
