package org.extenta.model.study;

import java.util.List;
import org.extenta.model.law.Expr;

/**
 * One candidate for a rate.
 *
 * @param library the id of the library that offered it; empty if the user wrote it
 * @param parameters bounds and starts that the library suggests; the study's own declarations prevail
 */
public record Law(Expr expression, String library, List<Parameter> parameters) {
    public Law {
        parameters = List.copyOf(parameters);
    }

    public Law(Expr expression) {
        this(expression, "", List.of());
    }

    public String text() {
        return expression.text();
    }
}
