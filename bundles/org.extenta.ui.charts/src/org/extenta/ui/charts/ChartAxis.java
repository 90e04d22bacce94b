package org.extenta.ui.charts;

import java.text.FieldPosition;
import java.text.Format;
import java.text.ParsePosition;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.eclipse.swtchart.IAxis;
import org.eclipse.swtchart.LineStyle;
import org.extenta.model.plot.Axis;
import org.extenta.report.document.Typeset;
import org.extenta.report.draw.PlotPainter;
import org.extenta.report.draw.Range;
import org.extenta.report.draw.Surface;
import org.extenta.report.draw.Tick;
import org.extenta.ui.kit.Tone;
import org.jspecify.annotations.Nullable;

/** Keeps one of SWTChart's axes in our look and on a range. */
final class ChartAxis {
    private static final String FIGURE_SPACE = "\u2007";
    private static final String POINT_SPACE = "\u2008";
    private static final int FEWEST_DIGITS = 3;

    private final IAxis axis;
    private final int spacing;
    private final Map<String, Double> positions = new HashMap<>();
    private int digits = FEWEST_DIGITS;
    private Range range = new Range(Axis.Scale.LINEAR, 0, 1);

    /** @param spacing the pixels wanted between two labels */
    ChartAxis(IAxis axis, int spacing) {
        this.axis = axis;
        this.spacing = spacing;
        axis.getTitle().setFont(GcSurface.font(Surface.Lettering.LABEL));
        axis.getTitle().setVisible(axis.getDirection() == IAxis.Direction.X);
        axis.getTitle().setForeground(Tone.TEXT.color());
        axis.getTick().setFont(GcSurface.font(Surface.Lettering.LABEL));
        axis.getTick().setForeground(Tone.MUTED.color());
        axis.getTick().setFormat(new Labels());
        axis.getGrid().setStyle(LineStyle.SOLID);
        axis.getGrid().setForeground(GcSurface.color(PlotPainter.GRID.rgb(Tone.isDark())));
    }

    /**
     * SWTChart's own logarithmic scale has nine ticks a decade, which suits one or two decades. For more or fewer, its
     * axis runs linearly over the powers of ten.
     *
     * @param length of the axis, in pixels
     */
    void show(Axis quantity, Range shown, int length) {
        range = shown;
        positions.clear();
        double span = shown.to() - shown.from();
        boolean ownLog = shown.isLog() && span > 0.6 && span < 1.6;
        String title = Typeset.axis(quantity);
        if (axis.getTitle().isVisible() && !title.equals(axis.getTitle().getText())) {
            axis.getTitle().setText(title.isEmpty() ? " " : title);
        }
        axis.setReversed(shown.scale() == Axis.Scale.REVERSED);
        axis.enableLogScale(false);
        axis.setRange(
                ownLog
                        ? new org.eclipse.swtchart.Range(shown.value(0), shown.value(1))
                        : new org.eclipse.swtchart.Range(shown.from(), shown.to()));
        axis.enableLogScale(ownLog);
        int wanted = Math.min(spacing, Math.max(20, length / 4));
        digits = FEWEST_DIGITS;
        for (Tick tick : Tick.across(shown, Math.max(2, 3 * length / (2 * wanted)))) {
            digits = Math.max(digits, digitsOf(tick.label()));
        }
        boolean wholeDecades = shown.isLog() && span >= 1.6;
        axis.getTick().setTickMarkStepHint(wholeDecades ? (int) Math.max(wanted, length / span) : wanted);
    }

    /** SWTChart sets labels flush left and follows their width. Padding lines them up, and keeps the axis still in a pan. */
    private String padded(String label) {
        String padding = FIGURE_SPACE.repeat(Math.max(0, digits - digitsOf(label)));
        return padding + (label.contains(".") ? "" : POINT_SPACE) + label;
    }

    private static int digitsOf(String label) {
        return label.replace(".", "").length();
    }

    private String label(double position) {
        if (!range.isLog() || axis.isLogScaleEnabled()) {
            return range.isLog() ? Tick.label(position) : Tick.label(position, range.from(), range.to());
        }
        double span = range.to() - range.from();
        return position == Math.rint(position)
                ? Tick.decade((int) position, range)
                : Typeset.number(Math.pow(10, position), (int) Math.max(2, 3 - Math.log10(span)));
    }

    /** Writes labels. SWTChart reads each one back, and shows dots in its place unless that succeeds. */
    private final class Labels extends Format {
        private static final long serialVersionUID = 1L;

        @Override
        public StringBuffer format(@Nullable Object value, @Nullable StringBuffer out, @Nullable FieldPosition field) {
            double position = ((Number) Objects.requireNonNull(value)).doubleValue();
            String label = axis.getDirection() == IAxis.Direction.Y ? padded(label(position)) : label(position);
            positions.put(label, position);
            return Objects.requireNonNull(out).append(label);
        }

        @Override
        public @Nullable Object parseObject(@Nullable String text, @Nullable ParsePosition position) {
            Objects.requireNonNull(position).setIndex(1);
            return positions.get(Objects.requireNonNull(text));
        }
    }
}
