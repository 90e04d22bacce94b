package org.extenta.importers.workbook;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.extenta.importers.grid.Notes;
import org.extenta.model.InputException;
import org.extenta.model.table.Table;
import org.extenta.spi.Importer;
import org.osgi.service.component.annotations.Component;

/** Reads Office Open XML workbooks. The library behind it is loaded only when one is read. */
@Component(service = Importer.class)
public final class XlsxImporter implements Importer {
    private static final long MOST_UNZIPPED = 1L << 30;
    private static final int MOST_PARTS = 20_000;

    @Override
    public String id() {
        return "xlsx";
    }

    @Override
    public String label() {
        return "Excel workbooks (xlsx, xlsm)";
    }

    @Override
    public int recognise(String fileName, byte[] head) {
        return new String(head, StandardCharsets.ISO_8859_1).startsWith("PK\3\4") ? 60 : 0;
    }

    @Override
    public List<Table> read(Path file, Map<String, String> options) throws InputException {
        Notes notes = new Notes(file, "");
        try {
            boolean styled = verify(file, notes);
            return XlsxWorkbook.read(file, options, styled);
        } catch (IOException | RuntimeException e) {
            throw notes.error(0, "the workbook is damaged or cut short (" + e.getMessage() + ")");
        }
    }

    /**
     * Checks the stated sizes against the limit, then each part against its size and checksum.
     *
     * @return whether the workbook has cell formats, which one written by a script may lack
     */
    private static boolean verify(Path file, Notes notes) throws InputException, IOException {
        try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
            List<ZipEntry> parts = new ArrayList<>(Collections.list(zip.entries()));
            double unzipped = parts.stream().mapToDouble(ZipEntry::getSize).sum();
            if (parts.size() > MOST_PARTS || unzipped > MOST_UNZIPPED) {
                throw notes.error(0, "the workbook unzips to more than 1 GB or 20000 parts");
            }
            if (parts.stream().noneMatch(part -> part.getName().matches("(?i).*workbook\\d*\\.xml"))) {
                throw notes.error(0, "this zip archive is not an xlsx workbook; save the table as xlsx or CSV");
            }
            byte[] buffer = new byte[1 << 16];
            for (ZipEntry part : parts) {
                verify(zip, part, buffer);
            }
            requireListedParts(zip);
            return parts.stream().anyMatch(part -> part.getName().matches("(?i).*styles\\d*\\.xml"));
        }
    }

    /** Without its texts or its formats, a workbook would read as if it had no headers or no dates. */
    private static void requireListedParts(ZipFile zip) throws IOException {
        ZipEntry contents = zip.getEntry("[Content_Types].xml");
        if (contents == null) {
            throw new IOException("it has no list of its parts");
        }
        try (InputStream input = zip.getInputStream(contents)) {
            Matcher listed = Pattern.compile("\"/([\\w/]*(sharedStrings|styles)\\.xml)\"")
                    .matcher(new String(input.readNBytes(1 << 20), StandardCharsets.ISO_8859_1));
            while (listed.find()) {
                if (zip.getEntry(listed.group(1)) == null) {
                    throw new IOException("its part " + listed.group(1) + " is missing");
                }
            }
        }
    }

    private static void verify(ZipFile zip, ZipEntry part, byte[] buffer) throws IOException {
        CRC32 checksum = new CRC32();
        long size = 0;
        try (InputStream input = zip.getInputStream(part)) {
            for (int read = input.read(buffer); read > 0 && size <= part.getSize(); read = input.read(buffer)) {
                checksum.update(buffer, 0, read);
                size += read;
            }
        }
        if (size != part.getSize() || checksum.getValue() != part.getCrc()) {
            throw new IOException("its part " + part.getName() + " fails its checksum");
        }
    }
}
