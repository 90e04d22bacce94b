package org.extenta.study.yaml;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;

/** Finds the name that the user most likely meant. */
public final class Nearest {
    private static final int LONGEST = 60;
    private static final int MOST_LISTED = 16;

    private Nearest() {}

    /** A message such as "unknown key 'voluem'; did you mean 'volume'?". With none near, it lists the known names. */
    public static String unknown(String kind, String word, Collection<String> known) {
        String shown = word.length() > LONGEST ? word.substring(0, LONGEST) + "…" : word;
        String list = known.isEmpty() || known.size() > MOST_LISTED ? "" : "; known: " + String.join(", ", known);
        return "unknown " + kind + " '" + shown + "'"
                + of(word, known).map(near -> "; did you mean '" + near + "'?").orElse(list);
    }

    /** The known name within a slip or two of the word, letter case aside. */
    public static Optional<String> of(String word, Collection<String> known) {
        if (word.length() > LONGEST) {
            return Optional.empty();
        }
        String typed = word.toLowerCase(Locale.ROOT);
        Optional<String> best = Optional.empty();
        int least = (typed.length() < 3 ? 0 : Math.max(1, typed.length() / 3)) + 1;
        for (String name : known) {
            String lower = name.toLowerCase(Locale.ROOT);
            boolean shortened = typed.length() > 2 && lower.startsWith(typed);
            int slips = Math.min(distance(typed, lower), shortened ? 1 : LONGEST);
            if (slips < least) {
                least = slips;
                best = Optional.of(name);
            }
        }
        return best;
    }

    /** Insertions, deletions, replacements and swaps of neighbours. */
    private static int distance(String a, String b) {
        if (Math.abs(a.length() - b.length()) > a.length() / 3 + 1) {
            return LONGEST;
        }
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(replace, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
