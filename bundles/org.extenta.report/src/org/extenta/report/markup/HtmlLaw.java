package org.extenta.report.markup;

import org.extenta.model.law.Expr;
import org.extenta.report.document.LawWriter;
import org.extenta.report.document.Typeset;

/** A law in HTML, with italic variables, subscripts, powers and stacked fractions. */
final class HtmlLaw extends LawWriter {
    @Override
    protected String words(String words) {
        return Markup.escape(new StringBuilder(), words).toString();
    }

    /** What follows an underscore is a subscript, and so are digits at the end. */
    @Override
    protected String variable(String name) {
        int underscore = name.indexOf('_');
        int end = name.length();
        while (end > 1 && Character.isDigit(name.charAt(end - 1))) {
            end--;
        }
        boolean split = underscore > 0 && underscore < name.length() - 1;
        String stem = "<i>" + words(name.substring(0, split ? underscore : end)) + "</i>";
        String index = name.substring(split ? underscore + 1 : end);
        return index.isEmpty() ? stem : stem + "<sub>" + words(index) + "</sub>";
    }

    @Override
    protected String times() {
        return "\u2009";
    }

    @Override
    protected String raised(Expr exponent) {
        boolean stacked = exponent.all(Expr.Binary.class).stream().anyMatch(binary -> binary.operator() == '/');
        return "<sup>" + (stacked ? words(Typeset.law(exponent)) : write(exponent)) + "</sup>";
    }

    @Override
    protected String fraction(Expr above, Expr below) {
        return "<span class=\"fraction\"><span>" + write(above) + "</span><span>" + write(below) + "</span></span>";
    }
}
