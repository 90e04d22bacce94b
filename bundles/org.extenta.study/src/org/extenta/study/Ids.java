package org.extenta.study;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.extenta.study.yaml.Node;

/** The rules for the names that a study declares. */
final class Ids {
    private static final int LONGEST = 80;
    private static final Pattern PARAMETER = Pattern.compile("[\\p{L}_][\\p{L}\\d_]*");
    private static final Pattern NO_FOLDER = Pattern.compile(
            "(?is).*[/\\\\:*?\"<>|\\p{Cntrl}].*|\\..*|.*\\.|report\\.html|result\\.json|con|prn|aux|nul");

    private Ids() {}

    /** Checks an id that can stand in {@code c(...)}, {@code x(...)} and equations. */
    static void check(Node node, String kind, String id) {
        if (id.length() > LONGEST) {
            node.error("the id of " + kind + " is longer than the limit of " + LONGEST + " characters");
        } else if (id.contains("@")
                || id.contains(" + ")
                || Equation.ARROW.matcher(id).find()
                || !balanced(id)) {
            node.error("'" + id + "' cannot be the id of " + kind
                    + ": it must hold no @, ' + ', arrow or unpaired bracket");
        } else if (id.chars().anyMatch(Character::isISOControl)) {
            node.error("the id of " + kind + " must be on one line");
        }
    }

    /** An experiment's id names its folder of results, on any system. */
    static void checkExperiments(List<Node> experiments) {
        Map<String, String> folders = new HashMap<>();
        for (Node node : experiments) {
            String id = node.key();
            String twin = folders.putIfAbsent(id.toLowerCase(Locale.ROOT), id);
            if (id.length() > LONGEST
                    || id.contains("@")
                    || NO_FOLDER.matcher(id).matches()) {
                node.error("'" + id + "' cannot be the id of an experiment, as it names a folder of results; use up to "
                        + LONGEST + " letters, digits, spaces, - and _");
            } else if (twin != null) {
                node.error("the experiments '" + twin + "' and '" + id
                        + "' differ only in letter case, so their folders of results would clash");
            }
        }
    }

    static boolean isParameter(String text) {
        return PARAMETER.matcher(text).matches();
    }

    /** An id as it may stand in a parameter's name. */
    static String suffix(String id) {
        return id.replaceAll("[^\\p{L}\\d_]", "_");
    }

    /** The items, or none and a fault if they are past a limit. */
    static List<Node> atMost(int limit, Node node, List<Node> items) {
        if (items.size() > limit) {
            node.error("'" + node.key() + "' has " + items.size() + " entries; the limit is " + limit);
            return List.of();
        }
        return items;
    }

    private static boolean balanced(String id) {
        int open = 0;
        for (char c : id.toCharArray()) {
            open += c == '(' || c == '[' ? 1 : c == ')' || c == ']' ? -1 : 0;
            if (open < 0) {
                return false;
            }
        }
        return open == 0;
    }
}
