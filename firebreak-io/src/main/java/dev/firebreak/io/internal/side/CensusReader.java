package dev.firebreak.io.internal.side;

import dev.firebreak.internal.text.Words;
import dev.firebreak.io.internal.text.CellScanner;
import dev.firebreak.io.internal.text.FileFault;
import dev.firebreak.io.internal.text.Numerals;
import dev.firebreak.io.internal.text.RowReader;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Reads the tables of a census: age groups, household sizes, and matrices of contacts. */
public final class CensusReader {
    private CensusReader() {}

    /** Reads rows of a group and its count or share. */
    public static Map<String, Double> ages(Path file) {
        return amounts(file, "group,count", row -> row.text(0).strip());
    }

    /** Reads rows of a size and its count or share of the households. A size such as 6+ counts as 6. */
    public static Map<Integer, Double> households(Path file) {
        return amounts(file, "size,count", row -> {
            String size = row.text(0).strip();
            if (!size.matches("[1-9]\\d{0,4}(\\.0*)?\\+?")) {
                throw row.fault("the size " + Words.quote(size) + " is not a whole number of 1 or more; correct it");
            }
            return Integer.valueOf(size.replaceFirst("[.+].*", ""));
        });
    }

    private static <K> Map<K, Double> amounts(Path file, String header, Function<CellScanner, K> key) {
        return SideFiles.read(file, text -> {
            Map<K, Double> amounts = new LinkedHashMap<>();
            try (RowReader reader = SideFiles.rows(text)) {
                boolean isFirst = true;
                for (CellScanner row = reader.next(); row != null; row = reader.next(), isFirst = false) {
                    if (row.count() != 2 || row.isEmpty(0)) {
                        throw row.fault(
                                "expected two cells, as under the header '" + header + "'; keep only those columns");
                    }
                    if (row.text(0).matches("(?i)total|all|sum")) {
                        throw row.fault("this row is a total; take it out");
                    }
                    String amount = row.text(1).replaceFirst(" ?%$", "");
                    if (isFirst && !amount.matches("[-\\d.,].*")) {
                        continue;
                    }
                    // A comma before three digits is as likely to mark thousands.
                    double value = amount.matches("[1-9]\\d{0,2},\\d{3}")
                            ? Double.NaN
                            : Numerals.parse(amount.replace(',', '.'));
                    if (!(value >= 0 && Double.isFinite(value))) {
                        throw row.fault("expected a count or share of 0 or more, with no mark for thousands, but found "
                                + Words.quote(row.text(1)) + "; correct it");
                    }
                    if (amounts.put(key.apply(row), value) != null) {
                        throw row.fault(Words.quote(row.text(0)) + " is listed twice; keep one row for it");
                    }
                }
            }
            if (amounts.isEmpty()) {
                throw new FileFault("the table has no rows; write them under the header '" + header + "'");
            }
            return amounts;
        });
    }

    /** Reads a square matrix with the groups' names above it, and at its left too unless the rows are in the same order. */
    public static Map<String, Map<String, Double>> contacts(Path file) {
        return SideFiles.read(file, text -> {
            Map<String, Map<String, Double>> matrix = new LinkedHashMap<>();
            try (RowReader reader = SideFiles.rows(text)) {
                CellScanner row = reader.next();
                List<String> header = row == null ? List.of() : row.texts();
                List<List<String>> rows = new ArrayList<>();
                LongArrayList lines = new LongArrayList();
                for (row = reader.next(); row != null; row = reader.next()) {
                    rows.add(row.texts());
                    lines.add(row.line());
                }
                int size = rows.size();
                if (size == 0 || header.size() < size || header.size() > size + 1) {
                    throw new FileFault(
                            "this is no square matrix under a row of names; write a header such as 'age,0-17,18-64,65+', and a row for each of those groups");
                }
                List<String> groups = header.subList(header.size() - size, header.size()).stream()
                        .map(String::strip)
                        .toList();
                int first = header.size() > size || rows.get(0).size() > size ? 1 : 0;
                for (int index = 0; index < size; index++) {
                    List<String> cells = rows.get(index);
                    if (matrix.put(
                                    first == 0
                                            ? groups.get(index)
                                            : cells.get(0).strip(),
                                    means(cells.subList(first, cells.size()), groups, lines.getLong(index)))
                            != null) {
                        throw new FileFault(lines.getLong(index), "this group is listed twice; keep one row for it");
                    }
                }
            }
            return matrix;
        });
    }

    private static Map<String, Double> means(List<String> cells, List<String> groups, long line) {
        double[] means = cells.stream()
                .mapToDouble(cell -> Numerals.parse(cell.replace(',', '.')))
                .toArray();
        if (means.length != groups.size()
                || Arrays.stream(means).anyMatch(mean -> !(mean >= 0 && Double.isFinite(mean)))) {
            throw new FileFault(
                    line,
                    "expected " + Words.count(groups.size(), "number")
                            + " of 0 or more, one for each group; complete the row");
        }
        Map<String, Double> row = new LinkedHashMap<>();
        IntStream.range(0, means.length).forEach(column -> row.put(groups.get(column), means[column]));
        return row;
    }
}
