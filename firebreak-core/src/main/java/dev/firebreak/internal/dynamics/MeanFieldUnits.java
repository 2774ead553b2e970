package dev.firebreak.internal.dynamics;

import dev.firebreak.internal.graph.SparseMatrix;
import dev.firebreak.internal.numeric.Operator;
import dev.firebreak.internal.parallel.RangeSplit;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What a mean-field method follows: the whole population, its degree classes, or its nodes.
 */
public final class MeanFieldUnits {
    private final Operator contacts;
    private final double[] shares;
    private final double @Nullable [] factors;
    private final IntUnaryOperator unitOfHost;

    /**
     * Describes the units.
     *
     * @param contacts what turns the units' chances of being in a compartment into the pressure on each
     * @param shares each unit's share of the hosts
     * @param factors what each unit's chances are multiplied by first, if anything
     */
    public MeanFieldUnits(
            Operator contacts, double[] shares, double @Nullable [] factors, IntUnaryOperator unitOfHost) {
        this.contacts = contacts;
        this.shares = shares;
        this.factors = factors;
        this.unitOfHost = unitOfHost;
    }

    Operator contacts() {
        return contacts;
    }

    RangeSplit blocks() {
        return contacts.blocks();
    }

    int size() {
        return shares.length;
    }

    double[] shares() {
        return shares;
    }

    double factor(int unit) {
        return factors == null ? 1 : factors[unit];
    }

    int unitOf(int host) {
        return unitOfHost.applyAsInt(host);
    }

    double mean(double[] values) {
        return blocks().dot(shares, values);
    }

    /** Returns the matrix that {@link #press} multiplies by, from one product for each unit. */
    SparseMatrix matrix() {
        double[][] columns = new double[size()][size()];
        for (int unit = 0; unit < size(); unit++) {
            double[] alone = new double[size()];
            alone[unit] = 1;
            press(alone, new double[size()], columns[unit]);
        }
        return SparseMatrix.of(columns).transposed();
    }

    /** Writes the pressure from some chances, using a spare array. */
    void press(double[] chances, double[] spare, double[] pressure) {
        blocks().forEach((from, to) -> {
            for (int unit = from; unit < to; unit++) {
                spare[unit] = factor(unit) * chances[unit];
            }
        });
        contacts.apply(spare, pressure);
    }
}
