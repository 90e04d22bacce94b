package org.extenta.fitting.uncertainty;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import org.extenta.model.law.Expr;

/** Numbers and lists inside sentences. */
public final class Words {
    private static final int MOST_LISTED = 8;

    private Words() {}

    public static String number(double value, int digits) {
        return Double.isFinite(value)
                ? new Expr.Literal(new BigDecimal(value)
                                .round(new MathContext(digits))
                                .doubleValue())
                        .text()
                : String.valueOf(value);
    }

    /** As in "a, b and c". */
    public static String list(List<String> items) {
        List<String> shown = new ArrayList<>(items.subList(0, Math.min(items.size(), MOST_LISTED)));
        if (items.size() > MOST_LISTED) {
            shown.add((items.size() - MOST_LISTED) + " more");
        }
        String last = shown.removeLast();
        return shown.isEmpty() ? last : String.join(", ", shown) + " and " + last;
    }
}
