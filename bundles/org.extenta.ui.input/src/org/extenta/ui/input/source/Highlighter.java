package org.extenta.ui.input.source;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.extenta.ui.kit.Tone;

/** Colours one line of a study file. */
final class Highlighter {
    private static final int LONGEST = 4000;
    private static final Pattern TOKEN = Pattern.compile("(?<comment>(?<!\\S)#.*)"
            + "|(?<key>(?:\"[^\"]*+\"|(?<![^\\s{,])[^\\s\"'{}\\[\\],:#-][^{},:#]*+)(?=:(?:\\s|$)))"
            + "|(?<quoted>(?<!\\w)(?:\"[^\"]*+\"|'[^']*+'))"
            + "|(?<number>(?<![\\w.(-])-?\\d++(?:\\.\\d*+)?(?:[eE][-+]?\\d++)?(?!\\w))"
            + "|(?<mark>->|<=>|[→⇌])");

    private Highlighter() {}

    static StyleRange[] styles(String line, int offset) {
        List<StyleRange> styles = new ArrayList<>();
        Matcher token = TOKEN.matcher(line).region(0, Math.min(line.length(), LONGEST));
        while (token.find()) {
            Tone tone = token.group("comment") != null
                    ? Tone.MUTED
                    : token.group("key") != null
                            ? Tone.ACCENT
                            : token.group("number") != null ? Tone.GOOD : Tone.WARNING;
            int font =
                    tone == Tone.MUTED ? SWT.ITALIC : tone == Tone.ACCENT && token.start() == 0 ? SWT.BOLD : SWT.NORMAL;
            styles.add(new StyleRange(offset + token.start(), token.end() - token.start(), tone.color(), null, font));
        }
        return styles.toArray(StyleRange[]::new);
    }
}
