package org.extenta.report.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.extenta.model.SyntaxException;
import org.extenta.model.law.Expr;
import org.extenta.model.result.Estimate;
import org.extenta.report.document.Digits;
import org.extenta.report.document.Typeset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DigitsTest {
    private static final double OPEN = Double.POSITIVE_INFINITY;

    @ParameterizedTest
    @CsvSource({
        "0.053071234, 0.00018, 0.05307",
        "-132.1234, 1.6, -132.1",
        "30558912, 301000, 3.056e7",
        "1.23456e-9, 2.2e-11, 1.235e-9",
        "10251.9, 159, 10250",
        "2.5, 0.0999, 2.50",
        "3.14159, 1000, 3.1",
        "3.14159, NaN, 3.142",
        "0, 0.1, 0"
    })
    void digitsFollowTheUncertainty(double value, double uncertainty, String expected) {
        assertEquals(expected, Digits.within(value, uncertainty));
    }

    @Test
    void errorsAndBoundsShareTheNotationOfTheirValue() {
        Estimate large = new Estimate("k", 30558912, 301000, 2.9e7, 4e12, "", Estimate.Status.FITTED);
        assertEquals(List.of("3.056e7", "0.030e7"), List.of(Digits.value(large), Digits.error(large)));
        assertEquals("0.000041", Digits.error(new Estimate("k", 0.002961, 4.1e-5, 0, 1, "", Estimate.Status.FITTED)));
        assertEquals("2.900e7 to 4.00e12", Digits.interval(large, digits -> digits));
    }

    @Test
    void openEndsAreInWords() {
        assertEquals("4.2 to 6.1", interval(4.21, 6.13));
        assertEquals("at least 4.2", interval(4.21, OPEN));
        assertEquals("at most 6.1", interval(-OPEN, 6.13));
        assertEquals("not determined", interval(-OPEN, OPEN));
    }

    @Test
    void aWeightIsNeverRoundedToAllOrNothing() {
        assertEquals("> 99.9 %", Digits.percent(0.99999));
        assertEquals("< 0.1 %", Digits.percent(1e-30));
        assertEquals("62.5 %", Digits.percent(0.625));
    }

    @Property(seed = "1", tries = 300)
    void tablesKeepEveryBit(@ForAll long bits) {
        double value = Double.longBitsToDouble(bits * 0x9e3779b97f4a7c15L);
        StringBuilder text = new StringBuilder();
        Digits.appendExact(text, value);
        assertEquals(
                Double.isFinite(value) ? value + 0.0 : Double.NaN,
                text.isEmpty() ? Double.NaN : Double.parseDouble(text.toString()));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "k1*c(A)*c(B)^2 | k1·[A]·[B]²",
                "k*c(A)/(1 + K*c(A))^2 | k·[A]/(1 + K·[A])²",
                "k*c(A)^0.5*c(B@gas)^-1 | k·[A]⁰˙⁵·[B@gas]⁻¹",
                "sqrt(c(A))*sqrt(1 + b) | √[A]·√(1 + b)",
                "a/(b*c1) - (d - e1) | a/(b·c1) − (d − e1)",
                "(a/b)*d | (a/b)·d",
                "(a^b)^d | (a^b)^d",
                "kla*(sat(H2) - c(H2)) | kla·(sat(H2) − [H2])"
            })
    void lawsKeepTheBracketsThatMatter(String law, String expected) throws SyntaxException {
        assertEquals(expected, Typeset.law(Expr.parse(law)));
    }

    @Test
    void unitsAndNumbersAreTypeset() {
        assertEquals("L²/(mol²·min)", Typeset.unit("L2/(mol2*min)"));
        assertEquals("min⁻¹", Typeset.unit("1/min"));
        assertEquals("(m³)⁰˙⁵/kmol⁰˙⁵", Typeset.unit("(m3)^0.5/kmol^0.5"));
        assertEquals("−1.5×10⁻⁷", Typeset.number(-1.5e-7, 3));
        assertEquals(Optional.of("-1.5e-7"), Typeset.untypeset("−1.5×10⁻⁷"));
        assertEquals(Optional.empty(), Typeset.untypeset("-2+3"));
    }

    private static String interval(double low, double high) {
        return Digits.interval(new Estimate("k", 5, 1.5, low, high, "", Estimate.Status.FITTED), digits -> digits);
    }
}
