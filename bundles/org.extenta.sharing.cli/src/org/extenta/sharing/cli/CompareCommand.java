package org.extenta.sharing.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.extenta.cli.Arguments;
import org.extenta.cli.Command;
import org.extenta.cli.Console;
import org.extenta.cli.Exit;
import org.extenta.cli.Syntax;
import org.extenta.model.InputException;
import org.extenta.sharing.Comparison;
import org.extenta.sharing.Difference;
import org.osgi.service.component.annotations.Component;

/** Shows two versions of a study and of its results side by side. */
@Component(service = Command.class)
public final class CompareCommand implements Command {
    private static final int WIDEST_COLUMN = 60;

    @Override
    public Syntax syntax() {
        return new Syntax("compare", "Compare a study and its results between two versions.")
                .operand("STUDY", "A study file.")
                .operand("VERSION", "An id from 'extenta history'.")
                .optionalOperand("OTHER", "A second version. By default the files as they are now.");
    }

    @Override
    public Exit run(Arguments arguments, Console console) throws InputException, IOException {
        Path study = arguments.path("STUDY");
        String from = arguments.text("VERSION").orElseThrow();
        Optional<String> to = arguments.text("OTHER");
        Comparison comparison = Common.around(study, arguments).compare(study, from, to);
        if (comparison.inputs().isEmpty()) {
            console.line("The study and its data are the same.");
        } else {
            print(new Difference("Study and data", from, to.orElse("now"), ""), comparison.inputs(), console);
        }
        console.line("");
        print(new Difference("Results", from, to.orElse("now"), ""), comparison.results(), console);
        return Exit.SUCCESS;
    }

    private static void print(Difference header, List<Difference> differences, Console console) {
        List<Difference> rows =
                Stream.concat(Stream.of(header), differences.stream()).toList();
        String format = column(rows, Difference::what) + column(rows, Difference::before)
                + column(rows, Difference::after) + "%s";
        rows.forEach(row -> console.line(format.formatted(row.what(), row.before(), row.after(), row.remark())
                .stripTrailing()));
    }

    private static String column(List<Difference> rows, Function<Difference, String> cell) {
        return "%-"
                + Math.clamp(
                        rows.stream()
                                .mapToInt(row -> cell.apply(row).length())
                                .max()
                                .orElse(1),
                        1,
                        WIDEST_COLUMN) + "s   ";
    }
}
