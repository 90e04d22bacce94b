package org.extenta.ui.results;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.extenta.model.plot.Palette;
import org.extenta.report.document.Text;
import org.extenta.ui.kit.Tone;

/** The look of a chapter's text in the window. */
final class Looks {
    private Looks() {}

    static Color ink(Text.Tone tone) {
        return (switch (tone) {
                    case NEUTRAL -> Tone.MUTED;
                    case GOOD -> Tone.GOOD;
                    case CAUTION -> Tone.WARNING;
                    case BAD -> Tone.ERROR;
                })
                .color();
    }

    static Color ground(Text.Tone tone) {
        return (switch (tone) {
                    case NEUTRAL -> Tone.PANEL;
                    case GOOD -> Tone.ACCENT_FILL;
                    case CAUTION -> Tone.WARNING_FILL;
                    case BAD -> Tone.ERROR_FILL;
                })
                .color();
    }

    static Color color(int rgb) {
        return new Color(rgb >> 16, rgb >> 8 & 0xff, rgb & 0xff);
    }

    /** Text that wraps to the width of its grid, and can be selected and copied. */
    static StyledText prose(Composite parent, Text text) {
        StyledText prose = new StyledText(parent, SWT.WRAP | SWT.READ_ONLY | SWT.NO_FOCUS);
        prose.setCaret(null);
        prose.setForeground(Tone.TEXT.color());
        prose.setBackground(Tone.PAGE.color());
        prose.setLineSpacing(2);
        GridDataFactory.fillDefaults().grab(true, false).hint(80, SWT.DEFAULT).applyTo(prose);
        set(prose, text);
        return prose;
    }

    static void set(StyledText prose, Text text) {
        StringBuilder words = new StringBuilder();
        List<StyleRange> styles = new ArrayList<>();
        append(text, words, styles);
        prose.setText(words.toString());
        prose.setStyleRanges(styles.toArray(StyleRange[]::new));
    }

    private static void append(Text text, StringBuilder words, List<StyleRange> styles) {
        StyleRange style = new StyleRange(words.length(), text.plain().length(), null, null);
        switch (text) {
            case Text.Joined joined -> {
                joined.parts().forEach(part -> append(part, words, styles));
                return;
            }
            case Text.Strong strong -> style.fontStyle = SWT.BOLD;
            case Text.Code code -> style.font = JFaceResources.getTextFont();
            case Text.Badge badge -> {
                style.fontStyle = SWT.BOLD;
                style.foreground = ink(badge.tone());
            }
            case Text.Swatch swatch -> {
                words.append(" ●\u00a0");
                style.length = 2;
                style.foreground = color(swatch.colour().rgb(Tone.isDark()));
            }
            default -> {}
        }
        words.append(text.plain());
        styles.add(style);
    }

    /** On a dark page, the ground runs from the page's colour to a deep blue or red, so that light digits stay legible. */
    static Color tint(Text.Correlation correlation) {
        if (!Tone.isDark()) {
            return color(correlation.tint());
        }
        Color page = Tone.PAGE.color();
        Color full = color(Palette.signed(correlation.value() < 0 ? 0 : 1));
        double share =
                Double.isFinite(correlation.value()) ? Math.min(1, correlation.value() * correlation.value()) : 0;
        return new Color(
                (int) (page.getRed() + share * (full.getRed() - page.getRed())),
                (int) (page.getGreen() + share * (full.getGreen() - page.getGreen())),
                (int) (page.getBlue() + share * (full.getBlue() - page.getBlue())));
    }
}
