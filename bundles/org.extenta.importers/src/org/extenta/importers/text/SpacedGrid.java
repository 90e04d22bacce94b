package org.extenta.importers.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.extenta.importers.grid.Cell;
import org.extenta.importers.grid.Grid;
import org.extenta.importers.grid.TableReader;

/** Lines of cells between spaces. Where the values stand in columns of fixed width, a blank field is a gap. */
final class SpacedGrid implements Grid {
    private final Lines lines;
    /** The character positions of each column; none if the values are not aligned. */
    private final List<Word> fields = new ArrayList<>();

    private int from;
    private int to;
    private int width;

    private record Word(int start, int end, String text) {
        Word join(Word next, String line) {
            return new Word(start, next.end, line.substring(start, next.end));
        }
    }

    SpacedGrid(Lines lines) {
        this.lines = lines;
        for (int row = 0, start = 0; row < lines.count(); row++) {
            List<Word> words = words(lines.get(row));
            if (!words.isEmpty() && 2 * values(words) < words.size()) {
                start = row + 1;
            } else if (!words.isEmpty() && row + 1 - start >= to - from) {
                from = start;
                to = row + 1;
            }
        }
        findFields();
    }

    private void findFields() {
        BitSet occupied = new BitSet();
        int most = 0;
        for (int row = from; row < to; row++) {
            List<Word> words = words(lines.get(row));
            words.forEach(word -> occupied.set(word.start, word.end));
            width = Math.max(width, words.size());
            most = Math.max(most, values(words));
        }
        for (int start = occupied.nextSetBit(0);
                start >= 0;
                start = occupied.nextSetBit(occupied.nextClearBit(start))) {
            fields.add(new Word(start, occupied.nextClearBit(start), ""));
        }
        if (fields.size() < most || fields.size() > width && isSingleSpaced()) {
            fields.clear();
        } else {
            width = fields.size();
        }
    }

    private boolean isSingleSpaced() {
        return IntStream.range(from, to).noneMatch(row -> lines.get(row).strip().contains("  "));
    }

    /** The line of a row whose values cannot be given to columns, since it has too few and they are not aligned. */
    OptionalInt firstShortLine() {
        return IntStream.range(from, fields.isEmpty() ? to : from)
                .filter(row -> {
                    List<Word> words = words(lines.get(row));
                    return words.size() > 1 && values(words) == words.size() && words.size() < width;
                })
                .map(lines::number)
                .findFirst();
    }

    @Override
    public int rows() {
        return lines.count();
    }

    @Override
    public int line(int row) {
        return lines.number(row);
    }

    @Override
    public char delimiter() {
        return ' ';
    }

    @Override
    public Cell[] cells(int row) {
        String line = lines.get(row);
        List<Word> words = words(line);
        if (row < from || row >= to) {
            if (line.startsWith("# ") && !words.isEmpty()) {
                words.removeFirst();
            }
            List<Word> phrases = phrases(words, line);
            words = phrases.size() == width || phrases.size() == 1 && words.size() != width ? phrases : words;
        }
        if (fields.isEmpty() || words.size() == width || words.size() == 1 && values(words) == 0) {
            return words.stream().map(word -> Cell.of(word.text)).toArray(Cell[]::new);
        }
        String[] texts = new String[width];
        Arrays.fill(texts, "");
        int field = 0;
        for (Word word : words) {
            while (field + 1 < width && overlap(word, fields.get(field + 1)) > overlap(word, fields.get(field))) {
                field++;
            }
            texts[field] = (texts[field] + " " + word.text).strip();
        }
        return Arrays.stream(texts).map(Cell::of).toArray(Cell[]::new);
    }

    /** The shared characters, or the distance as a negative number. */
    private static int overlap(Word word, Word field) {
        return Math.min(word.end, field.end) - Math.max(word.start, field.start);
    }

    /** Words that only one space parts, joined. */
    private static List<Word> phrases(List<Word> words, String line) {
        List<Word> phrases = new ArrayList<>();
        for (Word word : words) {
            boolean near = !phrases.isEmpty() && word.start - phrases.getLast().end == 1;
            phrases.add(near ? phrases.removeLast().join(word, line) : word);
        }
        return phrases;
    }

    /** The words of a line. A unit stays with its name, a time with its date, and quoted text together. */
    private static List<Word> words(String line) {
        List<Word> words = new ArrayList<>();
        for (int at = 0; at < line.length() && words.size() <= TableReader.MOST_COLUMNS; at++) {
            if (line.charAt(at) <= ' ') {
                continue;
            }
            int close = line.charAt(at) == '"' ? line.indexOf('"', at + 1) : -1;
            int end = Math.max(at, close);
            while (end < line.length() && line.charAt(end) > ' ') {
                end++;
            }
            Word word = new Word(at, end, close < 0 ? line.substring(at, end) : line.substring(at + 1, close));
            boolean joins =
                    !words.isEmpty() && at - words.getLast().end == 1 && belongsTo(words.getLast().text, word.text);
            words.add(joins ? words.removeLast().join(word, line) : word);
            at = end;
        }
        return words;
    }

    private static boolean belongsTo(String before, String word) {
        if (before.length() > 100 || before.isEmpty()) {
            return false;
        }
        if (word.startsWith("[") || word.startsWith("(") || word.equals("/") || before.endsWith(" /")) {
            return !before.startsWith("[") && !before.startsWith("(");
        }
        boolean time = word.indexOf(':') > 0 || word.equalsIgnoreCase("am") || word.equalsIgnoreCase("pm");
        return time && Cell.of(before + " " + word).isValue();
    }

    /** How many words are values or marks of a gap. */
    private static int values(List<Word> words) {
        int values = 0;
        for (Word word : words) {
            Cell cell = Cell.of(word.text);
            values += cell.isValue() || cell.type() == Cell.Type.GAP && !word.text.startsWith("--") ? 1 : 0;
        }
        return values;
    }
}
