package org.extenta.importers.text;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.extenta.importers.grid.Grid;
import org.extenta.importers.grid.Notes;
import org.extenta.importers.grid.TableReader;
import org.extenta.model.InputException;
import org.extenta.model.table.Table;
import org.extenta.model.table.TextDecoding;
import org.extenta.spi.Importer;
import org.osgi.service.component.annotations.Component;

/** Reads tables of text, with delimiters between the cells or in columns of fixed width. */
@Component(service = Importer.class)
public final class TextImporter implements Importer {
    @Override
    public String id() {
        return "csv";
    }

    @Override
    public String label() {
        return "Delimited and fixed-width text";
    }

    @Override
    public int recognise(String fileName, byte[] head) {
        return firstControl(TextDecoding.decode(head)) < 0 ? 10 : 0;
    }

    @Override
    public List<Table> read(Path file, Map<String, String> options) throws InputException, IOException {
        Notes notes = new Notes(file, "");
        Grid grid = grid(text(file, options, notes), options, notes);
        Optional<Table> table = TableReader.read(String.valueOf(file.getFileName()), grid, options, notes);
        if (table.isEmpty()) {
            throw notes.error(1, "the file has no rows of numbers");
        }
        if (grid instanceof DelimitedGrid delimited && !delimited.lines().endsInLineEnd()) {
            requireWholeLastRow(grid, table.get(), notes);
        }
        return List.of(table.get());
    }

    private static String text(Path file, Map<String, String> options, Notes notes) throws InputException, IOException {
        byte[] bytes = Files.readAllBytes(file);
        String name = options.get("encoding");
        Charset charset;
        try {
            charset = name == null ? TextDecoding.charset(bytes) : Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw notes.error(0, "'encoding: " + name + "' is unknown; examples are utf-8, windows-1250 and shift_jis");
        }
        if (name == null && !charset.equals(StandardCharsets.UTF_8)) {
            notes.guess(0, "the text is in " + charset.name() + " ('encoding:' sets another)");
        }
        String text = TextDecoding.decode(bytes, charset);
        int control = firstControl(text);
        if (control < 0 && text.endsWith("\uFFFD")) {
            control = text.length() - 1;
        }
        if (control >= 0) {
            int line = (int) text.substring(0, control + 1).lines().count();
            throw notes.error(line, "the file is damaged or cut short: this line holds bytes that are not text");
        }
        return text;
    }

    /** Where the first character stands that no text file has; else -1. */
    private static int firstControl(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < '\t') {
                return i;
            }
        }
        return -1;
    }

    private static Grid grid(String text, Map<String, String> options, Notes notes) throws InputException {
        int quote = text.startsWith("\"") ? 1 : 0;
        boolean declared = text.regionMatches(true, quote, "sep=", 0, 4) && text.length() > quote + 4;
        int from = declared ? text.lines().findFirst().orElse("").length() : 0;
        from += !declared ? 0 : text.startsWith("\r\n", from) ? 2 : 1;
        String named = options.get("delimiter");
        char delimiter = named != null
                ? Delimiters.named(named, notes)
                : declared ? text.charAt(quote + 4) : Delimiters.guess(text);
        if (named == null && !declared && delimiter != ',') {
            notes.guess(0, "the cells are parted by " + Delimiters.name(delimiter) + " ('delimiter:' sets another)");
        }
        Lines lines = new Lines(text, from, declared ? 2 : 1, delimiter);
        if (lines.unclosed() > 0) {
            throw notes.error(lines.unclosed(), "a quote opens here and is never closed; the file may be cut short");
        }
        if (delimiter != ' ') {
            return new DelimitedGrid(lines, delimiter);
        }
        SpacedGrid grid = new SpacedGrid(lines);
        OptionalInt line = grid.firstShortLine();
        if (line.isPresent()) {
            throw notes.error(
                    line.getAsInt(), "this line has fewer values than the others; write '-' for each that is missing");
        }
        return grid;
    }

    /** A last line with no line end, and fewer cells than every row before it, is what a broken copy leaves. */
    private static void requireWholeLastRow(Grid grid, Table table, Notes notes) throws InputException {
        int last = grid.rows() - 1;
        int rows = table.lines().size();
        if (rows < 2 || table.lines().last() != grid.line(last)) {
            return;
        }
        int cells = grid.cells(last).length;
        for (int row = Math.max(last - rows + 1, last - 100); row < last; row++) {
            int others = grid.cells(row).length;
            if (others <= cells && others > 1) {
                return;
            }
        }
        throw notes.error(
                grid.line(last), "the file seems cut short: its last line stops early; complete or remove that line");
    }
}
