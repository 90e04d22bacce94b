package org.extenta.ratelaws.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.extenta.model.PhaseKind;
import org.extenta.model.Place;
import org.extenta.model.SyntaxException;
import org.extenta.model.law.Expr;
import org.extenta.model.study.Law;
import org.extenta.model.study.Phenomenon;
import org.extenta.model.study.Reaction;
import org.extenta.model.study.Transfer;
import org.extenta.spi.LawRequest;
import org.extenta.spi.RateLawLibrary;
import org.extenta.testing.Services;
import org.junit.jupiter.api.Test;

class LibrariesTest {
    private static final List<String> SPECIES = List.of("A", "B", "C", "D", "K", "L", "R-ol", "R+ol");

    @Test
    void powerLawOffersEveryCombinationWithMassActionFirst() throws SyntaxException {
        List<String> laws = laws("power-law", "A + B -> C", "species=A,B", "orders=0,0.5,1");
        assertEquals(9, laws.size());
        assertEquals("k_R1*c(A)*c(B)", laws.getFirst());
        assertTrue(laws.containsAll(List.of("k_R1*c(A)*c(B)^0.5", "k_R1*c(B)", "k_R1")));
    }

    @Test
    void freeOrdersGetNamesOfTheirOwnAndAStart() throws SyntaxException {
        Law law = library("power-law")
                .candidates(request(reaction("A -> C"), false, "species=R-ol,R+ol,A", "orders=free"))
                .getFirst();
        assertEquals("k_R1*c(R-ol)^n_R1_R_ol_7*c(R+ol)^n_R1_R_ol_8*c(A)^n_R1_A", law.text());
        assertEquals(OptionalDouble.of(1), law.parameters().getFirst().value());
    }

    @Test
    void constantsDependOnTheTemperatureWhereItVariesOrOnRequest() throws SyntaxException {
        assertEquals(List.of("arrhenius(k_R1, E_R1)*c(A)"), heated("mass-action", reaction("A -> C"), "catalysts="));
        assertEquals(
                List.of("k_R1*c(A)*c(K)", "eyring(k_R1, H_R1)*c(A)*c(K)"),
                heated("mass-action", reaction("A -> C"), "catalysts=K", "temperature=none,eyring"));
    }

    @Test
    void reversibleReactionsRunBothWays() throws SyntaxException {
        assertEquals(
                "k_R1*(c(A)^2 - c(C)*c(D)/Keq_R1)",
                laws("default", "2 A <=> C + D").getFirst());
        assertEquals(
                "(arrhenius(k_R1, E_R1)*c(A) - arrhenius(kr_R1, Er_R1)*c(C))*c(K)",
                heated("mass-action", reaction("A <=> C"), "catalysts=K").getFirst());
    }

    @Test
    void transfersGetTheTwoFilmLaw() throws SyntaxException {
        OptionalDouble none = OptionalDouble.empty();
        Transfer transfer = new Transfer("A", none, none, none, List.of(), Place.NOWHERE);
        for (String id : List.of("two-film", "default")) {
            assertEquals(
                    List.of("kla_A*(sat(A) - c(A))", "arrhenius(kla_A, E_A)*(sat(A) - c(A))"), heated(id, transfer));
        }
        assertThrows(SyntaxException.class, () -> heated("power-law", transfer));
    }

    @Test
    void saturationLawsHaveTheTextbookForms() throws SyntaxException {
        assertEquals(
                List.of(
                        "k_R1*c(A)*c(K)/(Km_R1_A + c(A))",
                        "k_R1*c(A)*c(K)/(Km_R1_A*(1 + c(C)/Ki_R1_C) + c(A))",
                        "k_R1*c(A)*c(K)/(Km_R1_A + c(A)*(1 + c(C)/Ki_R1_C))",
                        "k_R1*c(A)*c(K)/((Km_R1_A + c(A))*(1 + c(C)/Ki_R1_C))",
                        "k_R1*c(A)*c(K)/(Km_R1_A + c(A)*(1 + c(A)/Ki_R1_A))"),
                laws("michaelis-menten", "A -> C", "catalysts=K"));
        assertEquals(
                List.of("k_R1*c(B)*c(A)/(Ks_R1_A + c(A))", "k_R1*c(B)*c(A)/(Ks_R1_A + c(A)*(1 + c(A)/Ki_R1_A))"),
                laws("monod", "A + B -> 2 B"));
        assertEquals(
                List.of("k_R1*c(A)^h_R1/(Kh_R1_A^h_R1 + c(A)^h_R1)"),
                laws("hill", "A -> C", "catalysts=", "inhibition=none"));
    }

    @Test
    void surfaceLawsHaveTheTextbookForms() throws SyntaxException {
        assertTrue(laws("langmuir-hinshelwood", "A + B -> C")
                .contains("k_R1*c(A)*c(B)/(1 + K_R1_A*c(A) + K_R1_B*c(B))^2"));
        assertTrue(laws("langmuir-hinshelwood", "A + B -> C", "dissociative=B")
                .contains("k_R1*c(A)*c(B)/(1 + K_R1_A*c(A) + K_R1_B*c(B)^0.5)^3"));
        assertEquals(
                List.of("k_R1*c(A)*c(B)/(1 + K_R1_A*c(A))", "k_R1*c(A)*c(B)/(1 + K_R1_B*c(B))"),
                laws("eley-rideal", "A + B -> C", "adsorbed=A,B", "catalysts="));
    }

    @Test
    void autocatalysisAndDecayHaveTheTextbookForms() throws SyntaxException {
        for (String equation : List.of("A -> C", "A + C -> 2 C")) {
            assertEquals(
                    List.of("(k_R1 + ka_R1*c(C))*c(A)", "k_R1*c(A)*c(C)"), laws("autocatalysis", equation, "orders=1"));
        }
        assertEquals(
                List.of(
                        "k_R1*c(A)*c(K)*exp(-kd_R1*t)",
                        "k_R1*c(A)*c(K)/(1 + kd_R1*t)",
                        "k_R1*c(A)*c(K)*(a_R1 + (1 - a_R1)*exp(-kd_R1*t))"),
                laws("catalyst-decay", "A -> C", "catalysts=K"));
    }

    @Test
    void theDefaultSearchCoversReactantsProductsAndCatalystsWithinItsCap() throws SyntaxException {
        List<String> laws = laws("default", "A + B -> C");
        assertEquals("k_R1*c(A)*c(B)", laws.getFirst());
        assertTrue(laws.containsAll(List.of(
                "k_R1*c(A)*c(B)*c(K)",
                "k_R1*c(A)^0.5*c(B)^2*c(K)",
                "(k_R1 + ka_R1*c(C))*c(A)*c(B)",
                "k_R1*c(A)*c(B)*c(K)/(Km_R1_B + c(B))",
                "k_R1*c(A)*c(B)/(1 + c(C)/Ki_R1_C)")));
        List<String> many = laws("default", "2 A + 0.75 B + D -> C", "catalysts=K,L,R-ol,R+ol");
        assertEquals("k_R1*c(A)^2*c(B)^0.75*c(D)", many.getFirst());
        assertTrue(many.contains("k_R1*c(A)*c(B)*c(D)*c(R+ol)") && many.size() <= 150, many.size() + " laws");
    }

    @Test
    void everyLawReadsBackFromItsTextAndNoneComesTwice() throws SyntaxException {
        for (RateLawLibrary library : Services.all(RateLawLibrary.class)) {
            for (String equation : List.of("R-ol -> C", "A + 2 B -> C + D", "A + B <=> C", "A + C -> 2 C")) {
                if (!library.id().equals("two-film")) {
                    List<Law> laws = library.candidates(request(reaction(equation), true));
                    assertEquals(
                            laws.size(), laws.stream().map(Law::text).distinct().count());
                    for (Law law : laws) {
                        assertEquals(law.expression(), Expr.parse(law.text()), law.text());
                        assertEquals(library.id(), law.library());
                    }
                }
            }
        }
    }

    @Test
    void wrongOptionsAreNamed() {
        assertRefused("'a' in 'species' is not a species of this study; did you mean 'A'?", "power-law", "species=a");
        assertRefused("'NaN' in 'orders' is neither a number from -10 to 10 nor 'free'", "power-law", "orders=NaN");
        assertRefused("'orders' needs at least one value", "power-law", "orders=");
        assertRefused("has no option 'order'; there are species, orders, temperature", "power-law", "order=1");
        assertRefused("there are none, arrhenius, eyring", "power-law", "temperature=hot");
        assertRefused("more than the limit of 1000 candidates", "power-law", "species=A,B,C,D,K,L");
        assertRefused("'C' in 'substrates' is not a reactant of R1", "hill", "substrates=C");
        assertRefused("has no law for R1", "eley-rideal", "adsorbed=C");
        assertRefused("is for transfers", "two-film");
    }

    private static void assertRefused(String words, String library, String... options) {
        String message = assertThrows(SyntaxException.class, () -> laws(library, "A -> C", options))
                .getMessage();
        assertTrue(message.contains(words), message);
    }

    private static List<String> laws(String library, String equation, String... options) throws SyntaxException {
        return texts(library(library).candidates(request(reaction(equation), false, options)));
    }

    private static List<String> heated(String library, Phenomenon phenomenon, String... options)
            throws SyntaxException {
        return texts(library(library).candidates(request(phenomenon, true, options)));
    }

    private static List<String> texts(List<Law> laws) {
        return laws.stream().map(Law::text).toList();
    }

    private static RateLawLibrary library(String id) {
        return Services.all(RateLawLibrary.class).stream()
                .filter(library -> library.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    private static LawRequest request(Phenomenon phenomenon, boolean temperatureVaries, String... options) {
        Map<String, List<String>> chosen = new LinkedHashMap<>();
        for (String option : options) {
            String[] parts = option.split("=");
            chosen.put(parts[0], parts.length > 1 ? List.of(parts[1].split(",")) : List.of());
        }
        return new LawRequest(phenomenon, SPECIES, List.of("K"), temperatureVaries, chosen, 1000);
    }

    private static Reaction reaction(String equation) {
        String[] sides = equation.split(" -> | <=> ");
        return new Reaction(
                "R1",
                equation,
                side(sides[0]),
                side(sides[1]),
                equation.contains("<=>"),
                PhaseKind.LIQUID,
                OptionalDouble.empty(),
                List.of(),
                Place.NOWHERE);
    }

    private static Map<String, Double> side(String text) {
        Map<String, Double> side = new LinkedHashMap<>();
        for (String term : text.split(" \\+ ")) {
            String[] words = term.split(" ");
            side.put(words[words.length - 1], words.length > 1 ? Double.parseDouble(words[0]) : 1);
        }
        return side;
    }
}
