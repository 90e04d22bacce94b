package org.extenta.importers.grid;

import java.util.List;
import org.extenta.importers.grid.Conventions.Reading;
import org.extenta.importers.grid.Titles.Title;
import org.extenta.model.Numbers;
import org.extenta.model.SyntaxException;
import org.extenta.model.table.Column;
import org.extenta.model.units.Unit;

/** Fills one column with the values of its cells, once their reading is settled. */
final class ColumnBuilder {
    private final Title title;
    private final Survey survey;
    private final Cell.Type type;
    private final Reading reading;
    private final String unit;
    private final double[] values;
    private final Notes notes;
    private boolean hasText;
    private boolean toldLimit;
    private boolean toldGap;

    ColumnBuilder(Title title, Survey survey, Reading reading, int rows, Notes notes) {
        this.title = title;
        this.survey = survey;
        this.type = survey.type();
        this.reading = reading;
        this.unit = title.unit().isEmpty() ? survey.suffix() : title.unit();
        this.values = new double[rows];
        this.notes = notes;
        if (reading == Reading.OPEN) {
            notes.warn("ambiguous", survey.votes(type).openLine(), Conventions.doubt(survey));
        }
    }

    void set(int row, Cell cell, int line) {
        values[row] = value(cell);
        boolean bare = cell.type() == Cell.Type.NUMBER && cell.suffix().isEmpty() && cell.first() != 0;
        if (bare && title.unit().isEmpty() && survey.mixesUnits()) {
            values[row] = Double.NaN;
        }
        if (cell.type() != Cell.Type.GAP) {
            hasText |= Double.isNaN(values[row]);
        } else if (!toldLimit && Cell.isBelowLimit(cell.text())) {
            toldLimit = true;
            notes.warn(
                    "below-limit",
                    line,
                    "cells such as '" + cell.text() + "' under '" + title.name() + "' count as missing, not as zero");
        } else if (!toldGap && !cell.text().isEmpty()) {
            toldGap = true;
            notes.guess(line, "cells such as '" + cell.text() + "' under '" + title.name() + "' count as missing");
        }
    }

    private double value(Cell cell) {
        if (cell.type() != type) {
            return type == Cell.Type.CLOCK && cell.type() == Cell.Type.NUMBER && cell.first() == 0 ? 0 : Double.NaN;
        }
        if (cell.suffix().isEmpty()) {
            return reading.of(cell);
        }
        if (type == Cell.Type.DATE) {
            return reading.of(cell) - Moments.offset(cell.suffix()) + Moments.offset(survey.suffix());
        }
        return cell.suffix().equals(unit) ? reading.of(cell) : reading.of(cell) * ratio(cell.suffix(), unit);
    }

    /** Lets a column mix units, as in 30 min and 2 h. NaN for units that no factor converts. */
    private static double ratio(String from, String to) {
        try {
            Unit one = Unit.parse(from);
            Unit other = Unit.parse(to);
            boolean alike = one.dimension().equals(other.dimension()) && one.offset() == 0 && other.offset() == 0;
            return alike ? one.size() / other.size() : Double.NaN;
        } catch (SyntaxException e) {
            return Double.NaN;
        }
    }

    boolean hasText() {
        return hasText;
    }

    Column build(List<String> texts) {
        Numbers numbers = Numbers.of(values);
        if (reading == Reading.OPEN) {
            return new Column(
                    title.name(), title.unit(), Column.Kind.NUMBER, numbers, texts, Conventions.doubt(survey));
        }
        return switch (type) {
            case CLOCK -> new Column(title.name(), "s", Column.Kind.CLOCK, numbers, texts, "");
            case DATE -> new Column(title.name(), "", Column.Kind.DATE_TIME, numbers, texts, "");
            default -> new Column(title.name(), unit, numbers, texts);
        };
    }
}
