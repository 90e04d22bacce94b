package org.extenta.study.data;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import org.extenta.model.Diagnostic;
import org.extenta.model.InputException;
import org.extenta.model.Place;
import org.extenta.model.table.Column;
import org.extenta.model.table.Table;
import org.extenta.spi.Importer;

/** Reads data files through the installed importers, and turns their tables into measurements. */
public final class DataFiles {
    /** The largest file that is read, in bytes. */
    public static final long LARGEST = 1L << 30;

    private static final int HEAD = 8192;

    private final List<Importer> importers;

    public DataFiles(List<Importer> importers) {
        this.importers = List.copyOf(importers);
    }

    /** Every table in a file, or the one that the option {@code sheet} names. A folder of spectra is one table. */
    public List<Table> inspect(Path file, Map<String, String> options) throws InputException {
        List<Table> tables = tables(file, options);
        String sheet = options.get("sheet");
        return sheet == null ? tables : List.of(named(tables, sheet, new Place(file.toString(), 0)));
    }

    /** The channels of one data entry. */
    public Measured read(DataEntry entry, Vocabulary vocabulary) throws InputException {
        return new Measuring(entry, vocabulary, table(entry)).measured();
    }

    /** The one table that an entry means. */
    Table table(DataEntry entry) throws InputException {
        if (!Files.exists(entry.file())) {
            throw new InputException(entry.place(), "the data file '" + entry.file() + "' does not exist");
        }
        List<Table> tables = tables(entry.file(), entry.options());
        String sheet = entry.options().get("sheet");
        if (sheet != null) {
            return named(tables, sheet, entry.place());
        }
        List<Table> timed = tables.stream()
                .filter(table -> table.columns().stream().anyMatch(column -> Headers.isTime(column.header())))
                .toList();
        if (tables.size() > 1 && timed.size() == 1) {
            Table table = timed.getFirst();
            List<Diagnostic> notes = new ArrayList<>(table.notes());
            notes.add(Diagnostic.note(
                    "guess", entry.place(), "only the sheet '" + table.name() + "' has times ('sheet:' sets another)"));
            return new Table(table.name(), table.columns(), table.headerLine(), table.lines(), notes);
        }
        if (tables.size() > 1) {
            throw new InputException(
                    entry.place(),
                    "'" + entry.file().getFileName() + "' holds several tables; choose one with 'sheet:' from "
                            + names(tables));
        }
        return tables.getFirst();
    }

    private static Table named(List<Table> tables, String sheet, Place place) throws InputException {
        for (boolean exact : new boolean[] {true, false}) {
            for (Table table : tables) {
                if (exact ? table.name().equals(sheet) : table.name().strip().equalsIgnoreCase(sheet.strip())) {
                    return table;
                }
            }
        }
        throw new InputException(place, "there is no sheet '" + sheet + "' with a table; there are " + names(tables));
    }

    private static String names(List<Table> tables) {
        return tables.stream().map(table -> "'" + table.name() + "'").collect(Collectors.joining(", "));
    }

    private List<Table> tables(Path file, Map<String, String> options) throws InputException {
        if (Files.isDirectory(file)) {
            return List.of(SpectraFolder.read(file, options, this));
        }
        Place place = new Place(file.toString(), 0);
        try {
            Importer importer = importerOf(file, place);
            List<Table> tables = readWith(importer, file, options, place);
            if (tables.isEmpty()) {
                throw new InputException(place, "the file holds no table");
            }
            return tables;
        } catch (AccessDeniedException e) {
            throw new InputException(place, "there is no permission to read the file");
        } catch (IOException e) {
            throw new InputException(place, "cannot read the file: " + e.getMessage());
        }
    }

    private static List<Table> readWith(Importer importer, Path file, Map<String, String> options, Place place)
            throws InputException, IOException {
        try {
            List<Table> tables = List.copyOf(importer.read(file, options));
            for (Table table : tables) {
                for (Column column : table.columns()) {
                    if (column.values().size() != table.lines().size()) {
                        throw new IllegalStateException("its columns differ in length");
                    }
                }
            }
            return tables;
        } catch (CancellationException e) {
            throw e;
        } catch (RuntimeException | LinkageError | StackOverflowError e) {
            throw new InputException(place, "the importer '" + importer.id() + "' failed on this file: " + e);
        } catch (OutOfMemoryError e) {
            throw new InputException(place, "the file is too large for the memory of this computer");
        }
    }

    private Importer importerOf(Path file, Place place) throws InputException, IOException {
        byte[] head = head(file, place);
        Importer best = null;
        int surest = 0;
        String failures = "";
        for (Importer importer : importers) {
            try {
                int certainty = importer.recognise(String.valueOf(file.getFileName()), head.clone());
                if (certainty > surest) {
                    surest = certainty;
                    best = importer;
                }
            } catch (RuntimeException | LinkageError e) {
                failures += "; the importer '" + importer.id() + "' failed on it: " + e;
            }
        }
        if (best == null) {
            throw new InputException(place, "no importer knows the format of this file" + failures);
        }
        return best;
    }

    private static byte[] head(Path file, Place place) throws InputException, IOException {
        if (!Files.isRegularFile(file)) {
            throw new InputException(place, Files.exists(file) ? "this is not a file" : "the file does not exist");
        }
        long size = Files.size(file);
        if (size == 0 || size > LARGEST) {
            throw new InputException(place, size == 0 ? "the file is empty" : "the file is larger than 1 GB");
        }
        try (InputStream input = Files.newInputStream(file)) {
            return input.readNBytes(HEAD);
        }
    }
}
