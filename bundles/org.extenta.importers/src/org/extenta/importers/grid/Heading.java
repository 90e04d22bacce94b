package org.extenta.importers.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import org.extenta.importers.grid.Titles.Title;

/**
 * The names and units of a table's columns.
 *
 * @param line of the names; 0 if there are none
 */
record Heading(List<Title> titles, int line) {
    static final Heading NONE = new Heading(List.of(), 0);

    private static final int MOST_ROWS = 4;

    /** The rows of names and units above a body, or else its first row. Notes what else stands above it. */
    static Heading find(Grid grid, Body body, Notes notes) {
        List<Integer> above = new ArrayList<>();
        for (int row = body.from() - 1; row >= 0 && above.size() < MOST_ROWS; row--) {
            Cell[] cells = grid.cells(row);
            if (body.isBlank(row) || isRule(cells)) {
                continue;
            }
            if (body.spans(cells) || above.isEmpty() && isUnits(cells, body)) {
                above.add(row);
            } else if (!above.isEmpty() || body.from() - row > MOST_ROWS) {
                break;
            }
        }
        if (isHeader(grid, body, above)) {
            above = List.of(body.from());
            body.dropFirst();
        }
        if (above.isEmpty()) {
            notes.skipped(grid, 0, body.from(), "above the table");
            notes.guess(grid.line(body.from()), "the table has no header, so its columns are numbered");
            return NONE;
        }
        return at(grid, body, names(grid, body, above), notes);
    }

    /** The heading with its names in a known row. */
    static Heading at(Grid grid, Body body, int names, Notes notes) {
        List<Title> titles = new ArrayList<>();
        for (Cell cell : grid.cells(names)) {
            boolean commented =
                    titles.isEmpty() && cell.text().length() > 1 && cell.text().startsWith("#");
            titles.add(Titles.split(commented ? cell.text().substring(1) : cell.text()));
        }
        Cell[] above = names > 0 ? grid.cells(names - 1) : new Cell[0];
        boolean unitsAbove = isUnitsAbove(above, body);
        boolean grouped = !unitsAbove && group(titles, above);
        notes.skipped(grid, 0, grouped || unitsAbove ? names - 1 : names, "above the table");
        for (int row = names + 1; row < body.from(); row++) {
            Cell[] cells = grid.cells(row);
            if (!isUnits(cells, body)) {
                notes.skipped(grid, row, row + 1, "below the header");
                if (body.hasValues(row)) {
                    String lead = Cell.at(cells, body.anchor()).text();
                    notes.warn("skipped-rows", grid.line(row), "the values beside '" + lead + "' are not read");
                }
                continue;
            }
            notes.guess(grid.line(row), "this line gives the units");
            takeUnits(titles, cells);
        }
        if (unitsAbove) {
            notes.guess(grid.line(names - 1), "this line gives the units");
            takeUnits(titles, above);
        } else if (takeGroupUnits(titles, above)) {
            notes.guess(grid.line(names - 1), "a unit in this line holds for the columns below and to its right");
        }
        return new Heading(titles, grid.line(names));
    }

    private static void takeUnits(List<Title> titles, Cell[] units) {
        for (int i = 0; i < Math.min(units.length, titles.size()); i++) {
            if (titles.get(i).unit().isEmpty()) {
                titles.set(i, new Title(titles.get(i).name(), Titles.bare(units[i].text())));
            }
        }
    }

    /** Gives columns with no unit that of a heading such as "Concentration (mM)" over several of them. */
    private static boolean takeGroupUnits(List<Title> titles, Cell[] above) {
        if (Arrays.stream(above).anyMatch(Cell::isValue)) {
            return false;
        }
        boolean taken = false;
        String unit = "";
        for (int i = 0; i < titles.size(); i++) {
            String text = Cell.at(above, i).text();
            if (!text.isEmpty()) {
                unit = Titles.isUnit(Titles.bare(text))
                        ? Titles.bare(text)
                        : Titles.split(text).unit();
            }
            Title title = titles.get(i);
            boolean underIt = !text.isEmpty() && Titles.isAxis(text);
            boolean time =
                    Titles.isAxis(title.name()) && (i == 0 || !title.name().equals("T"));
            if (title.unit().isEmpty() && Titles.isUnit(unit) && time == underIt) {
                titles.set(i, new Title(title.name(), unit));
                taken = true;
            }
            unit = underIt ? "" : unit;
        }
        return taken;
    }

    private static boolean isUnitsAbove(Cell[] cells, Body body) {
        return Titles.isUnit(Titles.bare(Cell.at(cells, body.anchor()).text()))
                && Arrays.stream(cells)
                        .map(cell -> Titles.bare(cell.text()))
                        .allMatch(text -> text.isEmpty() || Titles.isUnit(text));
    }

    /** Whether the body's first row is a header of numbers, such as wavelengths after a word. */
    private static boolean isHeader(Grid grid, Body body, List<Integer> above) {
        Cell[] cells = grid.cells(body.from());
        return above.isEmpty()
                && body.to() - body.from() > 1
                && Arrays.stream(cells).anyMatch(cell -> cell.type() == Cell.Type.TEXT);
    }

    /** Of the rows above the body, nearest first: the one that names the time, else the nearest that holds names. */
    private static int names(Grid grid, Body body, List<Integer> above) {
        List<Integer> candidates = new ArrayList<>(above);
        while (candidates.size() > 1 && isUnits(grid.cells(candidates.getFirst()), body)) {
            candidates.removeFirst();
        }
        int nearest = candidates.getFirst();
        if (candidates.size() == 1 || namesAxis(grid.cells(nearest))) {
            return nearest;
        }
        for (int row : candidates) {
            if (!body.hasValues(row) && namesAxis(grid.cells(row))) {
                return row;
            }
        }
        boolean describes = Arrays.stream(grid.cells(nearest))
                .anyMatch(cell -> cell.text().lines().count() > 2);
        return describes ? candidates.get(1) : nearest;
    }

    private static boolean namesAxis(Cell[] cells) {
        return Arrays.stream(cells).anyMatch(cell -> cell.type() == Cell.Type.TEXT && Titles.isAxis(cell.text()));
    }

    /** Where names repeat, puts before each the name of its group from the row above, as for one scan of many. */
    private static boolean group(List<Title> titles, Cell[] above) {
        List<Title> named =
                titles.stream().filter(title -> !title.name().isEmpty()).toList();
        if (new HashSet<>(named).size() == named.size()
                || Arrays.stream(above).filter(cell -> !cell.text().isEmpty()).count() < 2) {
            return false;
        }
        String group = "";
        for (int i = 0; i < titles.size(); i++) {
            String text = Titles.oneLine(Cell.at(above, i).text());
            group = text.isEmpty() ? group : text;
            Title title = titles.get(i);
            if (!title.name().isEmpty()) {
                titles.set(i, new Title((group + " " + title.name()).strip(), title.unit()));
            }
        }
        return true;
    }

    private static boolean isUnits(Cell[] cells, Body body) {
        int units = 0;
        int others = 0;
        for (Cell cell : cells) {
            if (Titles.isUnit(Titles.bare(cell.text()))) {
                units++;
            } else if (cell.isValue() || cell.type() == Cell.Type.TEXT && Titles.isAxis(cell.text())) {
                return false;
            } else if (cell.type() == Cell.Type.TEXT) {
                others++;
            }
        }
        return units > others
                || Titles.isUnit(Titles.bare(Cell.at(cells, body.anchor()).text()));
    }

    /** A line of dashes or the like under a header. */
    private static boolean isRule(Cell[] cells) {
        for (Cell cell : cells) {
            for (char c : cell.text().toCharArray()) {
                if ("-=_*+:| ".indexOf(c) < 0) {
                    return false;
                }
            }
        }
        return true;
    }
}
