package org.extenta.report.document;

import java.util.List;
import java.util.stream.Collectors;
import org.extenta.model.law.Expr;
import org.extenta.model.plot.Colour;
import org.extenta.model.plot.Palette;

/** A run of text with its meaning. Each medium chooses the look. */
public sealed interface Text {
    static Text of(String words) {
        return new Words(words);
    }

    static Text join(Text... parts) {
        return new Joined(List.of(parts));
    }

    /** The text with no styling. */
    default String plain() {
        return switch (this) {
            case Words words -> words.words();
            case Strong strong -> strong.words();
            case Code code -> code.words();
            case Badge badge -> badge.words();
            case Swatch swatch -> swatch.words();
            case Formula formula -> Typeset.law(formula.law());
            case Share share -> Digits.percent(share.fraction());
            case Correlation correlation ->
                Typeset.number(Digits.fixed(correlation.value(), Math.abs(correlation.value()) < 0.99 ? 2 : 3));
            case Joined joined -> joined.parts().stream().map(Text::plain).collect(Collectors.joining());
        };
    }

    /** How the reader should take something. */
    enum Tone {
        NEUTRAL,
        GOOD,
        CAUTION,
        BAD
    }

    /** Ordinary words. */
    record Words(String words) implements Text {}

    /** Words that stand out. */
    record Strong(String words) implements Text {}

    /** Something to type or to compare letter by letter. */
    record Code(String words) implements Text {}

    /** A short judgement, such as a verdict. */
    record Badge(String words, Tone tone) implements Text {}

    /** A name beside its colour in the plots. */
    record Swatch(String words, Colour colour) implements Text {}

    /** A typeset law. */
    record Formula(Expr law) implements Text {}

    /** A share from 0 to 1, as a percentage with a bar. */
    record Share(double fraction) implements Text {}

    /** A number from -1 to 1, tinted by its size. */
    record Correlation(double value) implements Text {
        /** A light ground for dark digits, as {@code 0xRRGGBB}. Only strong correlations get much colour. */
        public int tint() {
            return Palette.signed(0.5 + 0.33 * value * Math.abs(value));
        }
    }

    /** Several runs, one after the other. */
    record Joined(List<Text> parts) implements Text {
        public Joined {
            parts = List.copyOf(parts);
        }
    }
}
