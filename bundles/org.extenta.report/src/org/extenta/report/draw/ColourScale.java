package org.extenta.report.draw;

import java.util.List;
import java.util.Optional;
import org.extenta.model.Numbers;
import org.extenta.model.plot.Axis;
import org.extenta.model.plot.Layer;
import org.extenta.model.plot.Palette;

/** The values that the colours of a family or a heat map stand for. */
public record ColourScale(Axis axis, double low, double high, boolean signed) {
    public static Optional<ColourScale> of(Layer layer) {
        return switch (layer) {
            case Layer.Family family -> Optional.of(of(family.scale(), List.of(family.values()), false));
            case Layer.HeatMap map -> Optional.of(of(map.scale(), map.rows(), map.signed()));
            default -> Optional.empty();
        };
    }

    private static ColourScale of(Axis axis, List<Numbers> rows, boolean signed) {
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (Numbers row : rows) {
            for (int i = 0; i < row.size(); i++) {
                double value = row.get(i);
                if (Double.isFinite(value) && (value > 0 || !axis.isLog())) {
                    low = value < low ? value : low;
                    high = value > high ? value : high;
                }
            }
        }
        double largest = Math.max(-low, high);
        return signed ? new ColourScale(axis, -largest, largest, true) : new ColourScale(axis, low, high, false);
    }

    int rgb(double value) {
        return rgbAt(axis.isLog() ? Math.log(value / low) / Math.log(high / low) : (value - low) / (high - low));
    }

    int rgbAt(double share) {
        return signed ? Palette.signed(share) : Palette.rising(share);
    }
}
