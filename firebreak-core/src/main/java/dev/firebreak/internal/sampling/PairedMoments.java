package dev.firebreak.internal.sampling;

import dev.firebreak.measure.Estimate;
import java.io.Serializable;
import java.util.function.IntFunction;

/** The means under each of some alternatives that meet the same draws. The error of a difference comes from the differences draw by draw. */
public final class PairedMoments implements Serializable {
    /** A triangular table. Its diagonal is for each alternative, and the rest for the column less the row. */
    private final Moments table;

    /** Takes what makes the moments of so many cells. */
    public PairedMoments(int alternatives, IntFunction<Moments> empty) {
        table = empty.apply(cell(alternatives, 0));
    }

    private static int cell(int row, int column) {
        return row * (row + 1) / 2 + column;
    }

    /** Adds one draw, with a number for each alternative. */
    public void add(long[] values) {
        for (int row = 0; row < values.length; row++) {
            table.add(cell(row, row), values[row]);
            for (int column = 0; column < row; column++) {
                table.add(cell(row, column), values[column] - values[row]);
            }
        }
        table.countDraws(1);
    }

    public void addAll(PairedMoments other) {
        table.addAll(other.table);
    }

    public long draws() {
        return table.draws();
    }

    public Estimate mean(int alternative) {
        return table.estimate(cell(alternative, alternative));
    }

    /** Returns by how much one alternative lies above another. */
    public Estimate excess(int one, int other) {
        if (one == other) {
            return new Estimate(0, 0);
        }
        Estimate found = table.estimate(cell(Math.max(one, other), Math.min(one, other)));
        return one < other ? found : new Estimate(0 - found.value(), found.error());
    }
}
