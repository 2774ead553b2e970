package dev.firebreak.io.internal.side;

import dev.firebreak.internal.text.Words;
import dev.firebreak.io.internal.text.Cells;
import dev.firebreak.io.internal.text.Fault;
import dev.firebreak.io.internal.text.Numerals;
import dev.firebreak.io.internal.text.RowReader;
import dev.firebreak.model.Mixing;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Reads degree distributions and tables of degree correlations. Both may start with a header. */
public final class DegreeTables {
    private DegreeTables() {}

    /** Reads rows of a degree and its count or share, or of one node's degree, and returns the total for each degree. */
    public static Map<Integer, Double> degrees(Path file) {
        Map<Integer, Double> totals = new TreeMap<>();
        return read(
                file,
                row -> totals.merge(
                        degree(row, 0),
                        row.count() > 1 ? SideFiles.amount(row, 1, "a count or share") : 1,
                        Double::sum),
                () -> totals);
    }

    /** Reads rows of k, k′ and P(k′|k). */
    public static Mixing mixing(Path file) {
        Map<Integer, Map<Integer, Double>> rows = new TreeMap<>();
        return read(
                file,
                row -> {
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

    private static <T> T read(Path file, Consumer<Cells> eachRow, Supplier<T> result) {
        return SideFiles.read(file, text -> {
            try (RowReader reader = SideFiles.rows(text)) {
                Cells row = reader.next();
                row = row != null && !Numerals.isNumber(row.text(0)) ? reader.next() : row;
                if (row == null) {
                    throw new Fault("the table has no rows of numbers");
                }
                for (; row != null; row = reader.next()) {
                    eachRow.accept(row);
                }
            }
            return result.get();
        });
    }

    private static int degree(Cells row, int cell) {
        double degree = SideFiles.amount(row, cell, "a degree");
        if (degree != (int) degree) {
            throw row.fault(
                    "the degree " + Words.quote(row.text(cell)) + " is not a whole number within range; correct it");
        }
        return (int) degree;
    }
}
