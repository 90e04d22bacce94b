package org.extenta.importers.workbook;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.OldFileFormatException;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.extenta.importers.grid.Cell;
import org.extenta.importers.grid.Grid;
import org.extenta.importers.grid.Notes;
import org.extenta.model.InputException;
import org.extenta.model.table.Table;
import org.jspecify.annotations.Nullable;

/** An xls workbook, through Apache POI. */
final class XlsWorkbook implements Workbook {
    private static final int SECTOR = 512;

    private final HSSFWorkbook book;

    private XlsWorkbook(HSSFWorkbook book) {
        this.book = book;
    }

    static List<Table> read(Path file, Map<String, String> options) throws InputException {
        Notes notes = new Notes(file, "");
        // With no provider named, the logging that POI uses complains on standard error.
        System.getProperties().putIfAbsent("log4j.provider", "org.apache.logging.log4j.simple.internal.SimpleProvider");
        System.getProperties().putIfAbsent("org.apache.logging.log4j.simplelog.level", "OFF");
        try (POIFSFileSystem container = new POIFSFileSystem(file.toFile(), true);
                HSSFWorkbook book = new HSSFWorkbook(container, false)) {
            // POI would pad a sector that is cut short.
            if (Files.size(file) % SECTOR != 0) {
                throw new IOException("its last part is incomplete");
            }
            return new XlsWorkbook(book).tables(file, options);
        } catch (EncryptedDocumentException e) {
            throw notes.error(0, "the workbook has a password; save a copy without one");
        } catch (OldFileFormatException e) {
            throw notes.error(0, "the workbook is older than Excel 97; save it as xlsx or CSV");
        } catch (IOException | RuntimeException e) {
            throw notes.error(
                    0, "the file is not an xls workbook, or is damaged or cut short (" + e.getMessage() + ")");
        }
    }

    @Override
    public List<String> names() {
        return IntStream.range(0, book.getNumberOfSheets())
                .mapToObj(book::getSheetName)
                .toList();
    }

    @Override
    public Grid grid(int sheet, Notes notes) throws InputException {
        SheetGrid grid = new SheetGrid(notes, book.getInternalWorkbook().isUsing1904DateWindowing());
        for (Row row : book.getSheetAt(sheet)) {
            List<Cell> cells = new ArrayList<>();
            for (int column = 0; column < row.getLastCellNum(); column++) {
                cells.add(cell(row.getCell(column), grid));
            }
            grid.add(row.getRowNum() + 1, row.getZeroHeight(), cells);
        }
        return grid;
    }

    private static Cell cell(org.apache.poi.ss.usermodel.@Nullable Cell cell, SheetGrid grid) {
        if (cell == null) {
            return Cell.EMPTY;
        }
        CellStyle style = cell.getCellStyle();
        return switch (cell.getCellType() == CellType.FORMULA
                ? cell.getCachedFormulaResultType()
                : cell.getCellType()) {
            case NUMERIC ->
                grid.number(
                        cell.getNumericCellValue(),
                        style.getDataFormat(),
                        Objects.toString(style.getDataFormatString(), ""));
            case STRING -> Cell.of(cell.getStringCellValue());
            case BOOLEAN -> Cell.of(Boolean.toString(cell.getBooleanCellValue()));
            case ERROR -> Cell.of("#N/A");
            default -> Cell.EMPTY;
        };
    }
}
