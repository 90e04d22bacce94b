package org.extenta.simulation.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import org.extenta.model.SyntaxException;
import org.extenta.model.law.Expr;
import org.extenta.model.law.ParameterDimensions;
import org.extenta.model.units.Dimension;
import org.extenta.model.units.UnitSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Laws as text and as trees, and the units that their parameters must have. */
class LawSyntaxTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "k1 * [A] * [R-alcohol]|k1*c(A)*c(R-alcohol)",
                "k*(a - (b - c(3a@gas)))|k*(a - (b - c(3a@gas)))",
                "a/(b*d)/e|a/(b*d)/e",
                "-a^2 + (-a)^2|-a^2 + (-a)^2",
                "a^b^d * (a^b)^d|a^(b^d)*(a^b)^d",
                "c(Pd(OAc)2)^-0.50|c(Pd(OAc)2)^(-0.5)",
                "3E7*arrhenius(k,E)|3e7*arrhenius(k, E)"
            })
    void aLawIsWrittenBackWithTheSameMeaning(String typed, String written) throws Exception {
        assertEquals(written, Expr.parse(typed).text());
        assertEquals(Expr.parse(typed), Expr.parse(written));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "k1 c(A)|expected an operator such as * before 'c(A)'",
                "k*(c(A)|expected ')' at the end",
                "c(A@solid)|unknown phase 'solid'",
                "system(x)|unknown function 'system'"
            })
    void aFaultIsNamed(String typed, String message) {
        assertTrue(assertThrows(SyntaxException.class, () -> Expr.parse(typed))
                .getMessage()
                .startsWith(message));
    }

    @Test
    void deepNestingIsRefused() {
        assertTrue(assertThrows(SyntaxException.class, () -> Expr.parse("(".repeat(60) + "k" + ")".repeat(60)))
                .getMessage()
                .contains("limit of 50"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "k*c(A)*c(B)*c(K)|k|L2/(mol2*min)", "k*c(A)/(1 + K*c(A))^2|K|L/mol", "v*c(A)/(K + c(A))|v|mol/(L*min)",
                        "k*p(H2)|k|mol/(bar*L*min)",
                "k*(c(A)*c(B) - c(C)/K)|K|L/mol", "k*r(R1)*c(A)|k|L/mol", "F*exp(-E/(Rgas*T))*c(A)|E|kJ/mol",
                        "(1 - f)*k*c(A)|f|''"
            })
    void aParameterGetsTheUnitThatMakesARate(String law, String parameter, String unit) throws Exception {
        Dimension dimension = new ParameterDimensions(Map.of())
                .require(Expr.parse(law), Dimension.RATE)
                .solve()
                .get(parameter);
        assertEquals(unit, UnitSystem.DEFAULT.label(dimension));
    }
}
