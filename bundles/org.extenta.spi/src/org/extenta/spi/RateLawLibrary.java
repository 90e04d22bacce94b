package org.extenta.spi;

import java.util.List;
import java.util.Map;
import org.extenta.model.SyntaxException;
import org.extenta.model.study.Law;

/** Offers candidate laws for a reaction or a transfer. Called from any thread. */
public interface RateLawLibrary extends Plugin {
    /** The keys that may stand beside {@code library:}, each with a line of help. */
    Map<String, String> options();

    /**
     * The candidates, most likely first. The constant is named {@code k_} plus {@link LawRequest#suffix()}, and
     * other parameters likewise.
     *
     * @throws SyntaxException if an option is wrong, or there would be more than {@link LawRequest#limit()}
     */
    List<Law> candidates(LawRequest request) throws SyntaxException;
}
