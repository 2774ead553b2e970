package dev.firebreak.simulation;

import dev.firebreak.internal.sampling.PairedMoments;
import dev.firebreak.measure.Estimate;
import java.util.Optional;
import java.util.function.ToIntFunction;

/**
 * The runs of a {@link ResponseComparison} that drew an uncertain value from one of four equally likely bands.
 *
 * @since 0.3.0
 */
public final class ValueBand {
    private final double low;
    private final double high;
    private final PairedMoments cases;
    private final ToIntFunction<ResponseComparison.Outcome> index;

    ValueBand(double low, double high, PairedMoments cases, ToIntFunction<ResponseComparison.Outcome> index) {
        this.low = low;
        this.high = high;
        this.cases = cases;
        this.index = index;
    }

    /** Returns the band's lowest value. */
    public double low() {
        return low;
    }

    /** Returns its highest, which may be infinite. */
    public double high() {
        return high;
    }

    /** Returns how many runs fell in it. */
    public long runs() {
        return cases.draws();
    }

    /** Returns the cases of one of the comparison's outcomes; empty without runs. */
    public Optional<MeanCount> cases(ResponseComparison.Outcome outcome) {
        return mean(cases.mean(index.applyAsInt(outcome)));
    }

    /** Returns how many more cases one outcome has than another; empty without runs. */
    public Optional<MeanCount> excess(ResponseComparison.Outcome one, ResponseComparison.Outcome other) {
        return mean(cases.excess(index.applyAsInt(one), index.applyAsInt(other)));
    }

    private Optional<MeanCount> mean(Estimate estimate) {
        return runs() == 0
                ? Optional.empty()
                : Optional.of(MeanCount.ofRuns(runs()).apply(estimate));
    }
}
