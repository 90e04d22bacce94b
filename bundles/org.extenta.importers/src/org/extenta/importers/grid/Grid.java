package org.extenta.importers.grid;

/** The cells of a text file or a sheet, before anyone knows which of them are the table. */
public interface Grid {
    int rows();

    /** The cells of a row, as many as it has. */
    Cell[] cells(int row);

    /** The line or row number that the user sees, counted from 1. */
    int line(int row);

    /** The character between cells; 0 where cells have positions, as in a sheet. */
    char delimiter();
}
