package org.extenta.model.result;

import java.util.List;
import java.util.Locale;

/**
 * The choice of a law for one reaction or transfer.
 *
 * @param candidates best first: those refined by their BIC, then those only screened, then those that failed
 */
public record Ranking(String id, Verdict verdict, List<Candidate> candidates) {
    public Ranking {
        candidates = List.copyOf(candidates);
    }

    /** How sure the choice is. */
    public enum Verdict {
        GIVEN,
        CLEAR,
        AMBIGUOUS,
        POOR_FIT;

        /** The word in results, such as {@code poor-fit}. */
        public String key() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    public Candidate best() {
        return candidates.getFirst();
    }

    public List<Candidate> plausible() {
        return candidates.stream()
                .filter(candidate -> candidate.status() == Candidate.Status.PLAUSIBLE)
                .toList();
    }
}
