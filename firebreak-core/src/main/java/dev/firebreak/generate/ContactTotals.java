package dev.firebreak.generate;

import dev.firebreak.Note;
import dev.firebreak.internal.numeric.Vectors;
import dev.firebreak.internal.text.Words;
import java.util.Arrays;

/** A survey's contacts made reciprocal: T_ab = (N_a·M_ab + N_b·M_ba) / 2 between two groups. */
final class ContactTotals {
    private final double[][] totals;
    private final double moved;

    ContactTotals(double[][] means, int[] sizes) {
        totals = new double[sizes.length][sizes.length];
        double change = 0;
        for (int one = 0; one < sizes.length; one++) {
            for (int other = 0; other < sizes.length; other++) {
                totals[one][other] = sizes[one] == 0 || sizes[other] == 0
                        ? 0
                        : (sizes[one] * means[one][other] + sizes[other] * means[other][one]) / 2;
                change += Math.abs(totals[one][other] - sizes[one] * means[one][other]);
            }
        }
        moved = change / Math.max(Double.MIN_NORMAL, 2 * links());
    }

    int groups() {
        return totals.length;
    }

    double between(int one, int other) {
        return totals[one][other];
    }

    double of(int group) {
        return Vectors.sum(totals[group]);
    }

    long links(int one, int other) {
        return Math.round(totals[one][other] / (one == other ? 2 : 1));
    }

    double links() {
        return Arrays.stream(totals).mapToDouble(Vectors::sum).sum() / 2;
    }

    Note note(String layer) {
        return Note.remark(
                "made-reciprocal",
                "The contacts of " + Words.quote(layer)
                        + (moved < 1e-9
                                ? " were reciprocal already."
                                : " were made reciprocal, which moved the matrix by " + Words.percent(moved)
                                        + " of all its contacts."));
    }
}
