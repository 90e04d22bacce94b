package org.extenta.cli.commands;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.extenta.analysis.Analysis;
import org.extenta.cli.Arguments;
import org.extenta.cli.Command;
import org.extenta.cli.Console;
import org.extenta.cli.Exit;
import org.extenta.cli.Syntax;
import org.extenta.model.InputException;
import org.extenta.model.Place;
import org.extenta.model.table.Column;
import org.extenta.model.table.Table;
import org.extenta.report.document.Words;
import org.extenta.report.files.Csv;
import org.extenta.study.data.DataEntry;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Prints a data file as the importers understand it. */
@Component(service = Command.class)
public final class InspectCommand implements Command {
    private final Analysis analysis;

    @Activate
    public InspectCommand(@Reference Analysis analysis) {
        this.analysis = analysis;
    }

    @Override
    public Syntax syntax() {
        Syntax syntax = new Syntax("inspect", "Print a data file as it is understood, as plain CSV.")
                .operand("FILE", "A table, a workbook or a file of spectra.");
        for (String key : DataEntry.OPTIONS) {
            syntax.option(
                    "--".concat(key),
                    "VALUE",
                    "As a data entry's key '".concat(key).concat("'."));
        }
        return syntax;
    }

    @Override
    public Exit run(Arguments arguments, Console console) throws InputException {
        Path file = arguments.path("FILE");
        Map<String, String> options = new LinkedHashMap<>();
        for (String key : DataEntry.OPTIONS) {
            arguments.text("--" + key).ifPresent(value -> options.put(key, value));
        }
        List<Table> tables = analysis.inspect(file, options);
        if (tables.isEmpty()) {
            throw new InputException(new Place(file.toString(), 0), "the file holds no table");
        }
        Table table = tables.stream()
                .filter(each -> each.name().equals(options.get("sheet")))
                .findFirst()
                .orElse(tables.getFirst());
        console.tell(table.notes());
        if (tables.size() > 1) {
            List<String> names =
                    tables.stream().map(each -> "'" + each.name() + "'").toList();
            console.tell(file + ": note: this is '" + table.name() + "'; --sheet chooses among " + Words.list(names));
        }
        console.print(csv(table));
        return Exit.SUCCESS;
    }

    private static String csv(Table table) {
        StringBuilder text = new StringBuilder();
        text.append(table.columns().stream()
                .map(column -> Csv.cell(column.title()))
                .collect(Collectors.joining(",", "", "\n")));
        for (int row = 0; row < table.lines().size(); row++) {
            StringJoiner cells = new StringJoiner(",", "", "\n");
            for (Column column : table.columns()) {
                // A minus sign is harmless before a number, and only there.
                cells.add(Double.isNaN(column.values().get(row)) ? Csv.cell(column.cell(row)) : column.cell(row));
            }
            text.append(cells);
        }
        return text.toString();
    }
}
