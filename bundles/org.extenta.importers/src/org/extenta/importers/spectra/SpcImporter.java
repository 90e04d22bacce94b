package org.extenta.importers.spectra;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.extenta.importers.grid.Notes;
import org.extenta.model.InputException;
import org.extenta.model.table.Table;
import org.extenta.spi.Importer;
import org.osgi.service.component.annotations.Component;

/** Reads Galactic SPC files in the old format and the new, with one spectrum or a series. */
@Component(service = Importer.class)
public final class SpcImporter implements Importer {
    @Override
    public String id() {
        return "spc";
    }

    @Override
    public String label() {
        return "Galactic SPC spectra";
    }

    /** The format has no signature but its version byte, so the header must also be binary and name an axis. */
    @Override
    public int recognise(String fileName, byte[] head) {
        if (head.length < 32
                || head[1] < SpcFile.NEW
                || head[1] > SpcFile.OLD
                || head[0] == 'P' && head[2] == 3 && head[3] == 4) {
            return 0;
        }
        boolean wideText = head[0] == 0
                && head[2] == 0
                && head[4] == 0
                && head[6] == 0
                && head[3] >= ' '
                && head[5] >= ' '
                && head[8] == 0
                && head[9] >= ' ';
        int axis = head[head[1] == SpcFile.OLD ? 16 : 28];
        boolean binary = false;
        for (int i = 2; i < 32; i++) {
            binary |= head[i] == 0;
        }
        return binary && !wideText && axis >= -1 && axis <= 30 ? 50 : 0;
    }

    @Override
    public List<Table> read(Path file, Map<String, String> options) throws InputException, IOException {
        Notes notes = new Notes(file, "");
        return Trace.tables(file, new SpcFile(ByteBuffer.wrap(Files.readAllBytes(file)), notes).traces(), notes);
    }
}
