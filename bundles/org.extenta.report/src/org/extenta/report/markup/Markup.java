package org.extenta.report.markup;

/** What HTML and SVG share. */
final class Markup {
    private Markup() {}

    /** Appends words as text or as an attribute's value. A character that XML forbids becomes a space. */
    static StringBuilder escape(StringBuilder out, String words) {
        for (int i = 0; i < words.length(); i++) {
            char c = words.charAt(i);
            switch (c) {
                case '&' -> out.append("&amp;");
                case '<' -> out.append("&lt;");
                case '>' -> out.append("&gt;");
                case '"' -> out.append("&quot;");
                case '\'' -> out.append("&#39;");
                default -> out.append(c < ' ' && c != '\n' || c >= 0xfffe ? ' ' : c);
            }
        }
        return out;
    }

    static StringBuilder colour(StringBuilder out, int rgb) {
        return out.append('#').append(Integer.toHexString(0x1000000 | rgb), 1, 7);
    }

    /** Appends a length to a tenth of a pixel. */
    static StringBuilder length(StringBuilder out, double value) {
        int tenths = (int) Math.round(Math.abs(value) * 10);
        if (value < 0 && tenths > 0) {
            out.append('-');
        }
        out.append(tenths / 10);
        return tenths % 10 == 0 ? out : out.append('.').append((char) ('0' + tenths % 10));
    }
}
