package org.extenta.importers.workbook;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.extenta.importers.grid.Grid;
import org.extenta.importers.grid.Notes;
import org.extenta.importers.grid.TableReader;
import org.extenta.model.InputException;
import org.extenta.model.table.Table;

/** The sheets of an open workbook of either format. */
interface Workbook {
    List<String> names();

    Grid grid(int sheet, Notes notes) throws InputException, IOException;

    /** A table for each sheet that has numbers; only that of the option {@code sheet}, if a sheet has its name. */
    default List<Table> tables(Path file, Map<String, String> options) throws InputException, IOException {
        List<String> names = names();
        int wanted = names.indexOf(options.getOrDefault("sheet", ""));
        List<Table> tables = new ArrayList<>();
        for (int sheet = 0; sheet < names.size(); sheet++) {
            if (wanted < 0 || wanted == sheet) {
                Notes notes = new Notes(file, names.get(sheet));
                Optional<Table> table = TableReader.read(names.get(sheet), grid(sheet, notes), options, notes);
                if (table.isEmpty() && wanted == sheet) {
                    throw notes.error(0, "there are no rows of numbers");
                }
                table.ifPresent(tables::add);
            }
        }
        if (tables.isEmpty()) {
            throw new Notes(file, "").error(0, "no sheet has rows of numbers");
        }
        return tables;
    }
}
