package org.example.labkit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.extenta.model.SyntaxException;
import org.extenta.model.law.Expr;
import org.extenta.model.study.Law;
import org.extenta.model.study.Reaction;
import org.extenta.spi.LawRequest;
import org.extenta.spi.RateLawLibrary;
import org.osgi.service.component.annotations.Component;

/** Slow nucleation beside growth on the product, as when nanoparticles form, with growth by surface or by amount. */
@Component
public final class NucleationLaws implements RateLawLibrary {
    @Override
    public String id() {
        return "nucleation-growth";
    }

    @Override
    public String label() {
        return "Nucleation and autocatalytic growth";
    }

    @Override
    public Map<String, String> options() {
        return Map.of();
    }

    @Override
    public List<Law> candidates(LawRequest request) throws SyntaxException {
        if (!(request.phenomenon() instanceof Reaction reaction)
                || reaction.reactants().size() != 1) {
            throw new SyntaxException("nucleation-growth needs a reaction with one reactant");
        }
        String precursor = "c(" + reaction.reactants().keySet().iterator().next() + ")";
        String nucleation = "k_" + request.suffix() + "*" + precursor;
        List<Law> laws = new ArrayList<>(List.of(law(nucleation)));
        for (String product : reaction.products().keySet()) {
            String growth = "kg_" + request.suffix() + "*" + precursor + "*c(" + product + ")";
            laws.add(law(nucleation + " + " + growth));
            laws.add(law(nucleation + " + " + growth + "^(2/3)"));
        }
        return laws;
    }

    private Law law(String text) throws SyntaxException {
        return new Law(Expr.parse(text), id(), List.of());
    }
}
