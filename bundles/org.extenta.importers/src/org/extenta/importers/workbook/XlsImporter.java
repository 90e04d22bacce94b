package org.extenta.importers.workbook;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.extenta.importers.grid.Notes;
import org.extenta.model.InputException;
import org.extenta.model.table.Table;
import org.extenta.spi.Importer;
import org.osgi.service.component.annotations.Component;

/** Reads the binary workbooks of Excel 97 to 2003. The library behind it is loaded only when one is read. */
@Component(service = Importer.class)
public final class XlsImporter implements Importer {
    private static final byte[] COMPOUND_FILE = {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0};
    private static final long LARGEST = 200L << 20;

    @Override
    public String id() {
        return "xls";
    }

    @Override
    public String label() {
        return "Excel 97 to 2003 workbooks (xls)";
    }

    @Override
    public int recognise(String fileName, byte[] head) {
        return Arrays.equals(Arrays.copyOf(head, COMPOUND_FILE.length), COMPOUND_FILE) ? 60 : 0;
    }

    @Override
    public List<Table> read(Path file, Map<String, String> options) throws InputException, IOException {
        if (Files.size(file) > LARGEST) {
            throw new Notes(file, "").error(0, "the workbook is larger than 200 MB");
        }
        return XlsWorkbook.read(file, options);
    }
}
