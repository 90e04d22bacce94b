package org.extenta.study.yaml;

import java.util.regex.Pattern;
import org.extenta.model.InputException;
import org.extenta.model.Place;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;

/** Turns the parser's complaints into words for someone who does not know YAML. */
final class SyntaxAdvice {
    private static final Pattern BRACKETED_LAW = Pattern.compile("\\[[^\\[\\],]{1,60}]\\s?[*/^]|\\*\\s?\\[");

    private SyntaxAdvice() {}

    static InputException explain(String file, String text, MarkedYamlEngineException fault) {
        String problem = String.valueOf(fault.getProblem());
        String context = String.valueOf(fault.getContext());
        int line = fault.getProblemMark().map(Mark::getLine).orElse(0) + 1;
        int opened = fault.getContextMark().map(mark -> mark.getLine() + 1).orElse(line);
        String source = text.lines().skip(line - 1L).findFirst().orElse("");
        String cause = "not valid YAML: " + problem;
        if (problem.contains("TAB")) {
            cause = "a tab cannot stand here; indent with spaces";
        } else if (BRACKETED_LAW.matcher(source).find()) {
            cause = "square brackets start a list here; write c(A) for [A], or put the law in quotes";
        } else if (context.contains("flow mapping") || context.contains("flow sequence")) {
            cause = "the '" + (context.contains("mapping") ? '{' : '[')
                    + "' on this line is not closed, or a comma is missing";
            line = opened;
        } else if (context.contains("quoted scalar")) {
            cause = problem.contains("escape")
                    ? "a backslash cannot stand in double quotes; write / in paths"
                    : "the quotation mark on this line is not closed";
            line = opened;
        } else if (context.contains("simple key")) {
            cause = "expected 'key: value', with a colon and a space after the key";
            line = opened;
        } else if (problem.contains("mapping values are not allowed")) {
            cause =
                    "a ':' cannot stand here; check the indentation and the colon of the line above, or put text with ': ' in quotes";
        } else if (context.contains("block mapping") || context.contains("block collection")) {
            cause = "this line does not fit the block that starts on line " + opened
                    + "; check its indentation and brackets";
        }
        return new InputException(new Place(file, line), cause);
    }
}
