package dev.firebreak.io.internal.side;

import dev.firebreak.internal.text.Words;
import dev.firebreak.io.internal.text.CellScanner;
import dev.firebreak.io.internal.text.FileFault;
import dev.firebreak.io.internal.text.Numerals;
import dev.firebreak.io.internal.text.RowReader;
import dev.firebreak.model.Mixing;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Reads degree distributions and tables of degree correlations. Both may start with a header. */
public final class DegreeTables {
    /** A shorter table is more likely a small histogram than a whole network. */
    private static final int LEAST_FOR_NODES = 12;

    private DegreeTables() {}

    /** Reads rows of a degree and its count or share, or of one node's degree, and returns the total for each degree. */
    public static Map<Integer, Double> degrees(Path file) {
        TreeMap<Integer, Double> totals = new TreeMap<>();
        AtomicBoolean unnamedPairs = new AtomicBoolean();
        return read(
                file,
                (header, row) -> {
                    if (header.size() > 1 && header.get(0).isEmpty() && column(header, "degrees?|k") < 0) {
                        throw row.fault(
                                "the first column has no name, so it may number the rows; call the column of degrees 'degree'");
                    }
                    int named = column(header, "degrees?|k");
                    // A table of nodes has their names first, and then no column counts.
                    boolean counted = named > 0
                            ? named + 1 == column(header, "nodes|count|n|freq(uency)?|share|p")
                                    && header.get(0).isEmpty()
                            : row.count() > 1;
                    unnamedPairs.set(counted && named < 0);
                    int degree = degree(row, Math.max(0, named));
                    if ((named < 0 && row.count() > 2) || (counted && totals.containsKey(degree))) {
                        throw row.fault(
                                (counted && totals.containsKey(degree)
                                                ? "the degree " + degree + " is listed twice"
                                                : "found " + row.count() + " cells")
                                        + ", but a table of degrees has one row for each degree, with its count or share; if this is a network, 'firebreak info FILE --csv OUT' writes its degrees");
                    }
                    totals.merge(
                            degree,
                            counted ? SideFiles.amount(row, Math.max(0, named) + 1, "a count or share") : 1,
                            Double::sum);
                },
                () -> {
                    if (unnamedPairs.get() && mayListNodes(totals)) {
                        throw new FileFault(
                                "the first column counts up and the second could be degrees, so each row may be a node;"
                                        + " start the table with the header 'node,degree' if so, or else with 'degree,count'");
                    }
                    return totals;
                });
    }

    /** Returns whether the rows could as well be a node's number and its degree. */
    private static boolean mayListNodes(SortedMap<Integer, Double> rows) {
        return rows.size() >= LEAST_FOR_NODES
                && rows.firstKey() <= 1
                && rows.lastKey() - rows.firstKey() + 1 == rows.size()
                && rows.values().stream().allMatch(value -> value % 1 == 0 && value < rows.size());
    }

    private static int column(List<String> header, String names) {
        return IntStream.range(0, header.size())
                .filter(column -> header.get(column).matches("(?i)" + names))
                .findFirst()
                .orElse(-1);
    }

    /** Reads rows of k, k′ and P(k′|k). */
    public static Mixing mixing(Path file) {
        Map<Integer, Map<Integer, Double>> rows = new TreeMap<>();
        return read(
                file,
                (header, row) -> {
                    if (row.count() > 3) {
                        throw row.fault("found " + row.count()
                                + " cells; write one row of k, k' and P(k'|k) for each pair of degrees");
                    }
                    if (rows.computeIfAbsent(degree(row, 0), degree -> new TreeMap<>())
                                    .put(
                                            degree(row, 1),
                                            row.count() == 2 ? 0 : SideFiles.amount(row, 2, "a probability"))
                            != null) {
                        throw row.fault("this pair of degrees is listed twice; keep one row for it");
                    }
                },
                () -> Mixing.table(rows));
    }

    private static <T> T read(Path file, BiConsumer<List<String>, CellScanner> eachRow, Supplier<T> result) {
        return SideFiles.read(file, text -> {
            try (RowReader reader = SideFiles.rows(text)) {
                CellScanner row = reader.next();
                List<String> header = row != null && !Numerals.isNumber(row.text(0)) ? row.texts() : List.of();
                row = header.isEmpty() ? row : reader.next();
                if (row == null) {
                    throw new FileFault("the table has no rows of numbers");
                }
                for (; row != null; row = reader.next()) {
                    eachRow.accept(header, row);
                }
            }
            return result.get();
        });
    }

    private static int degree(CellScanner row, int cell) {
        double degree = SideFiles.amount(row, cell, "a degree");
        if (degree != (int) degree) {
            throw row.fault(
                    "the degree " + Words.quote(row.text(cell)) + " is not a whole number within range; correct it");
        }
        return (int) degree;
    }
}
