package org.extenta.importers.spectra;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.extenta.importers.grid.Notes;
import org.extenta.model.InputException;
import org.extenta.model.Numbers;
import org.extenta.model.table.Column;

/** Decodes a JCAMP-DX table in any mix of the forms AFFN, PAC, SQZ, DIF and DUP, with the standard's two checks. */
final class JcampNumbers {
    private static final Pattern PLAIN = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,3})?");
    /** The characters that stand for the first digit, from -9 to 9, of a value and of a difference. */
    private static final String SQUEEZED = "ihgfedcba@ABCDEFGHI";

    private static final String DIFFERENCE = "rqponmlkj%JKLMNOPQR";
    /** Those for the first digit, from 1 to 9, of a count of repeats. */
    private static final String REPEATS = "STUVWXYZs";

    private final JcampRecord table;
    private final Notes notes;
    private int line;

    private enum Form {
        VALUE,
        DIFFERENCE,
        REPEATS
    }

    private record Token(Form form, double number) {}

    JcampNumbers(JcampRecord table, Notes notes) {
        this.table = table;
        this.notes = notes;
    }

    /** A number in free format; else NaN. */
    static double plain(String text) {
        return text.length() < 100 && PLAIN.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN;
    }

    /** The X and Y, in turn, of a table of groups such as {@code (XY..XY)} or {@code (XYW..XYW)}. */
    double[] groups(int width) throws InputException {
        DoubleStream.Builder numbers = DoubleStream.builder();
        int count = 0;
        line = table.line();
        for (String text : table.more()) {
            line++;
            for (String word : text.split("[,;()\\s]+")) {
                if (!word.isEmpty() && count++ % width < 2) {
                    if (Double.isNaN(plain(word)) && !word.equals("?")) {
                        throw damaged("'" + word + "' is not a number");
                    }
                    numbers.add(plain(word));
                }
            }
        }
        if (count % width != 0) {
            throw damaged("its last point is incomplete");
        }
        return numbers.build().toArray();
    }

    /** The Y values of a table {@code (X++(Y..Y))}, before their factor. */
    double[] ordinates(Numbers axis, double xFactor) throws InputException {
        boolean compressed = table.more().stream()
                .flatMapToInt(String::chars)
                .anyMatch(c -> c == '%' || c >= '@' && c != 'E' && c != 'e');
        double[] values = new double[axis.size()];
        int count = 0;
        boolean checks = false;
        boolean inSequence = true;
        line = table.line();
        for (String text : table.more()) {
            line++;
            List<Token> tokens = tokens(text, compressed);
            if (tokens.isEmpty()) {
                continue;
            }
            if (tokens.size() < 2 || tokens.get(0).form != Form.VALUE || tokens.get(1).form != Form.VALUE) {
                throw damaged("a line must start with an X and a Y value");
            }
            if (checks) {
                check(values[--count], tokens.get(1).number, count + 1 == values.length && tokens.size() == 2);
                tokens.set(1, new Token(Form.VALUE, values[count]));
            }
            inSequence = inSequence && follows(tokens.getFirst().number * xFactor, axis, count, xFactor);
            Token last = tokens.get(1);
            for (Token token : tokens.subList(1, tokens.size())) {
                last = token.form == Form.REPEATS ? last : token;
                double times = token.form == Form.REPEATS ? token.number - 1 : 1;
                if (count + times > values.length) {
                    throw damaged("it has more than the " + values.length + " points that its header states");
                }
                for (int i = 0; i < times; i++, count++) {
                    values[count] = last.number + (last.form == Form.DIFFERENCE ? values[count - 1] : 0);
                }
            }
            checks = last.form == Form.DIFFERENCE;
        }
        if (count < values.length) {
            throw damaged("it has " + count + " of the " + values.length + " points that its header states");
        }
        return values;
    }

    /** After a line that ends in a difference, the next repeats its last value. Some writers botch the final one. */
    private void check(double reached, double repeated, boolean isFinal) throws InputException {
        if (Math.abs(reached - repeated) > 1e-9 * Math.abs(reached)) {
            String cause = "the check value is " + Column.plain(repeated) + ", but the line before ends in "
                    + Column.plain(reached);
            if (!isFinal) {
                throw damaged(cause);
            }
            notes.warn("check-value", line, "the last line fails the format's own check, and is not used: " + cause);
        }
    }

    private boolean follows(double x, Numbers axis, int index, double xFactor) {
        double step = axis.size() > 1 ? Math.abs(axis.get(1) - axis.get(0)) : 0;
        if (index < axis.size() && Math.abs(x - axis.get(index)) > 2 * step + Math.abs(xFactor)) {
            notes.warn("check-value", line, "the X of this line is out of sequence; the axis is taken from the header");
            return false;
        }
        return true;
    }

    private List<Token> tokens(String text, boolean compressed) throws InputException {
        List<Token> tokens = new ArrayList<>();
        for (int at = 0, end; at < text.length(); at = end) {
            char first = text.charAt(at);
            end = at + 1;
            if (first <= ' ' || first == ',' || first == ';') {
                continue;
            }
            while (end < text.length() && (isDigit(text, end) || text.charAt(end) == '.')) {
                end++;
            }
            if (isDigit(text, at) || "+-.".indexOf(first) >= 0) {
                end = afterExponent(text, at, end, compressed && !tokens.isEmpty(), compressed);
            }
            tokens.add(token(first, text.substring(at + 1, end)));
        }
        return tokens;
    }

    /** An E is also the squeezed digit 5. It starts an exponent before a sign, or after decimals in a plain table. */
    private static int afterExponent(String text, int from, int end, boolean never, boolean compressed) {
        if (never || end + 1 >= text.length() || Character.toUpperCase(text.charAt(end)) != 'E') {
            return end;
        }
        boolean signed = "+-".indexOf(text.charAt(end + 1)) >= 0;
        int digits = end + (signed ? 2 : 1);
        int after = digits;
        while (isDigit(text, after)) {
            after++;
        }
        boolean decimals = !compressed && text.indexOf('.', from, end) >= 0 && after - digits <= 2;
        return after > digits && (signed || decimals) ? after : end;
    }

    private Token token(char first, String rest) throws InputException {
        if (first == '?' && rest.isEmpty()) {
            return new Token(Form.VALUE, Double.NaN);
        }
        Form form = DIFFERENCE.indexOf(first) >= 0
                ? Form.DIFFERENCE
                : REPEATS.indexOf(first) >= 0 ? Form.REPEATS : Form.VALUE;
        String lead = switch (form) {
            case DIFFERENCE -> Integer.toString(DIFFERENCE.indexOf(first) - 9);
            case REPEATS -> Integer.toString(REPEATS.indexOf(first) + 1);
            case VALUE ->
                SQUEEZED.indexOf(first) < 0 ? String.valueOf(first) : Integer.toString(SQUEEZED.indexOf(first) - 9);
        };
        double number = plain(lead + rest);
        if (Double.isNaN(number) || form == Form.REPEATS && number % 1 != 0) {
            throw damaged("'" + first + rest + "' is not a number");
        }
        return new Token(form, number);
    }

    private static boolean isDigit(String text, int at) {
        return at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9';
    }

    private InputException damaged(String cause) {
        return notes.error(line, "the table is damaged: " + cause);
    }
}
