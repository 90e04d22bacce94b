package org.extenta.importers.grid;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.extenta.model.Diagnostic;
import org.extenta.model.InputException;
import org.extenta.model.Place;

/** Collects what an importer guessed and skipped in one table. */
public final class Notes {
    private static final int MOST_SKIPS = 200;
    private static final int EXCERPT = 50;

    private final String file;
    private final String sheet;
    private final List<Diagnostic> notes = new ArrayList<>();
    private int skips;

    /** Notes on a file, or on a sheet of it if one is named. */
    public Notes(Path file, String sheet) {
        this.file = file.toString();
        this.sheet = sheet.isEmpty() ? "" : "sheet '" + sheet + "': ";
    }

    public void guess(int line, String message) {
        notes.add(Diagnostic.note("guess", new Place(file, line), sheet + message));
    }

    public void warn(String code, int line, String message) {
        notes.add(Diagnostic.warning(code, new Place(file, line), sheet + message));
    }

    public InputException error(int line, String cause) {
        return new InputException(new Place(file, line), sheet + cause);
    }

    /** Records that a range of rows is not part of the table, and quotes its first words. */
    void skipped(Grid grid, int from, int to, String why) {
        if (from >= to || ++skips > MOST_SKIPS) {
            return;
        }
        String text = "";
        for (int row = from; row < to && text.isEmpty(); row++) {
            text = Titles.oneLine(Arrays.stream(grid.cells(row))
                    .limit(EXCERPT)
                    .map(Cell::text)
                    .collect(Collectors.joining(" ")));
        }
        int first = grid.line(from);
        int last = grid.line(to - 1);
        String lines = first == last ? "line " + first : "lines " + first + " to " + last;
        String excerpt = text.length() > EXCERPT ? text.substring(0, EXCERPT) + "..." : text;
        String message = "skipped " + lines + (text.isEmpty() ? ", empty" : ", " + why + ": '" + excerpt + "'");
        notes.add(Diagnostic.note("skipped-rows", new Place(file, first), sheet + message));
    }

    /** By line. */
    public List<Diagnostic> list() {
        List<Diagnostic> all = new ArrayList<>(notes);
        if (all.size() > 1) {
            all.sort(Comparator.comparingInt(note -> note.place().line()));
        }
        if (skips > MOST_SKIPS) {
            String message = "skipped lines that hold no data in " + (skips - MOST_SKIPS) + " more places";
            all.add(Diagnostic.note("skipped-rows", new Place(file, 0), sheet + message));
        }
        return all;
    }
}
