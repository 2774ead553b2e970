package dev.firebreak.io.internal.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.firebreak.internal.text.Words;
import dev.firebreak.io.internal.read.Draft;
import dev.firebreak.io.internal.text.Fault;
import dev.firebreak.io.internal.text.Numerals;
import dev.firebreak.io.internal.text.Source;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** Turns one sheet of an Excel workbook into tab-separated text, one line for each row, for the table readers. */
public final class Workbooks {
    private Workbooks() {}

    /** Replaces the source's bytes by a sheet's text: the named sheet, or else the first visible one with content. */
    public static void convert(Source source, Path file, @Nullable String sheetName, Draft draft) throws IOException {
        try (ReadableWorkbook workbook = new ReadableWorkbook(file.toFile())) {
            List<Sheet> sheets = workbook.getSheets().toList();
            List<String> names = sheets.stream().map(Sheet::getName).toList();
            for (Sheet sheet : sheets) {
                boolean wanted = sheetName == null
                        ? sheet.getVisibility() == SheetVisibility.VISIBLE
                        : sheetName.equalsIgnoreCase(sheet.getName());
                if (wanted && Files.size(source.replace(out -> write(sheet, out))) > 0) {
                    draft.details().putIfAbsent("sheet", sheet.getName());
                    if (sheetName == null && sheets.size() > 1) {
                        draft.note("Read the sheet " + Words.quote(sheet.getName()) + " of " + Words.quoteSome(names)
                                + "; choose another with --sheet NAME.");
                    }
                    return;
                }
            }
            throw new Fault(
                    sheetName == null
                            ? "the workbook is empty"
                            : "the sheet " + Words.quote(sheetName) + " is missing or empty; choose from "
                                    + Words.quoteSome(names));
        } catch (Fault fault) {
            throw fault;
        } catch (RuntimeException damaged) {
            // The library reports malformed parts through many kinds of unchecked exception.
            throw new Fault("the workbook is damaged; open it in a spreadsheet program and save it again");
        }
    }

    private static void write(Sheet sheet, OutputStream out) throws IOException {
        int line = 1;
        try (Stream<Row> rows = sheet.openStream()) {
            for (Iterator<Row> each = rows.iterator(); each.hasNext(); ) {
                Row row = each.next();
                List<String> cells = row.stream().map(Workbooks::text).toList();
                long filled = cells.stream().filter(cell -> !cell.isEmpty()).count();
                if (filled == 0) {
                    continue;
                }
                if (row.getRowNum() > 1 << 20) {
                    throw new Fault("the workbook is damaged: it has a row past Excel's last");
                }
                for (; line < row.getRowNum(); line++) {
                    out.write('\n');
                }
                boolean comment = filled == 1 && cells.get(0).matches("[#%].*");
                out.write((comment
                                ? cells.get(0)
                                : cells.stream()
                                        .map(cell -> '"' + cell.replace("\"", "\"\"") + '"')
                                        .collect(Collectors.joining("\t")))
                        .getBytes(UTF_8));
            }
        }
    }

    private static String text(@Nullable Cell cell) {
        if (cell == null) {
            return "";
        }
        if (cell.getType() == CellType.FORMULA
                && cell.getText().isEmpty()
                && cell.getFormula() != null
                && cell.getRawValue() == null) {
            throw new Fault(
                    cell.getAddress().getRow() + 1L,
                    "the formula in cell " + cell.getAddress()
                            + " has no stored result; open the workbook in a spreadsheet program and save it again");
        }
        if (cell.getValue() instanceof BigDecimal number) {
            return Numerals.format(number.doubleValue());
        }
        String text =
                cell.getType() == CellType.ERROR ? Objects.requireNonNullElse(cell.getRawValue(), "") : cell.getText();
        return text.replaceAll("[\\r\\n\\u00a0]+", " ").strip();
    }
}
