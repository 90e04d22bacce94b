package org.extenta.study.data;

/** A name with an optional unit, as in {@code c(A) [mM]}, {@code A (mM)} or {@code A / mM}. */
record Title(String name, String unit) {
    static Title of(String written) {
        String text = written.strip();
        int at = text.endsWith("]") ? text.lastIndexOf('[') : text.endsWith(")") ? text.indexOf(" (") : -1;
        if (at > 0) {
            String unit = text.substring(at).strip();
            return new Title(
                    text.substring(0, at).strip(),
                    unit.substring(1, unit.length() - 1).strip());
        }
        at = text.indexOf(" / ");
        return at > 0
                ? new Title(
                        text.substring(0, at).strip(), text.substring(at + 3).strip())
                : new Title(text, "");
    }
}
