package org.extenta.importers.spectra;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.extenta.importers.grid.Notes;
import org.extenta.model.InputException;
import org.extenta.model.table.Table;
import org.extenta.model.table.TextDecoding;
import org.extenta.spi.Importer;
import org.osgi.service.component.annotations.Component;

/** Reads JCAMP-DX files: single spectra, linked blocks, and series as n-tuples. */
@Component(service = Importer.class)
public final class JcampImporter implements Importer {
    @Override
    public String id() {
        return "jcamp-dx";
    }

    @Override
    public String label() {
        return "JCAMP-DX spectra";
    }

    @Override
    public int recognise(String fileName, byte[] head) {
        String text = TextDecoding.decode(head).stripLeading();
        boolean labelled = text.startsWith("##") || text.startsWith("$$");
        return labelled
                        && Pattern.compile("(?im)^\\h*## ?(TITLE|JCAMP.?DX) ?=")
                                .matcher(text)
                                .find()
                ? 90
                : 0;
    }

    @Override
    public List<Table> read(Path file, Map<String, String> options) throws InputException, IOException {
        Notes notes = new Notes(file, "");
        List<JcampRecord> records = JcampRecord.all(TextDecoding.decode(Files.readAllBytes(file)));
        return Trace.tables(file, new JcampFile(notes).traces(records), notes);
    }
}
