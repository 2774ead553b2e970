package dev.firebreak.simulation;

import dev.firebreak.InputException;
import dev.firebreak.internal.alarms.AlarmTally;
import dev.firebreak.internal.numeric.Vectors;
import dev.firebreak.internal.text.Words;
import dev.firebreak.measure.Estimate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * The sentinels of one strategy, and how they do on fresh outbreaks. For a random strategy the nodes are those of one draw, and the results
 * are means over many, with errors that cover which were drawn. Errors are standard errors.
 *
 * @since 0.3.0
 */
public final class SentinelChoice {
    private final SentinelStrategy strategy;
    private final List<String> nodes;
    private final OptionalDouble cost;
    private final boolean allowed;
    private final AlarmTally tally;
    private final @Nullable AlarmTally earlier;
    private final int row;

    SentinelChoice(
            SentinelStrategy strategy,
            List<String> nodes,
            OptionalDouble cost,
            boolean allowed,
            AlarmTally tally,
            @Nullable AlarmTally earlier,
            int row) {
        this.strategy = strategy;
        this.nodes = nodes;
        this.cost = cost;
        this.allowed = allowed;
        this.tally = tally;
        this.earlier = earlier;
        this.row = row;
    }

    /** Returns how they were chosen. */
    public SentinelStrategy strategy() {
        return strategy;
    }

    /** Returns their names, in order of priority. */
    public List<String> nodes() {
        return nodes;
    }

    /** Returns the sum of their costs, if nodes have any. */
    public OptionalDouble cost() {
        return cost;
    }

    /** Returns whether they keep to the budget and to the nodes that may be watched, which only your own choice may not. */
    public boolean isAllowed() {
        return allowed;
    }

    /** Returns the mean number ever infected up to and including the moment of the alarm. An outbreak without one counts whole. */
    public Estimate cases() {
        return tally.cases(row);
    }

    /** Returns the chance that there is an alarm. */
    public Estimate chance() {
        return tally.chance(row);
    }

    /** Returns the mean time to the alarm, where there is one; empty if there never was. */
    public OptionalDouble time() {
        return Vectors.optional(tally.time(row));
    }

    /** Returns the objective with the first sentinel alone, with the first two, and so on. */
    public List<Double> curve() {
        return Arrays.stream(tally.curve(row)).boxed().toList();
    }

    /** Returns the objective on the record that they were chosen by, if all else was measured on a later one. */
    public Optional<Estimate> earlier() {
        return Optional.ofNullable(earlier).map(before -> before.objective(row));
    }

    /**
     * Returns by how much they are worse on the objective than others, outbreak by outbreak; below 0 if they are better.
     *
     * @throws InputException if the others belong to another result
     */
    public Estimate shortfall(SentinelChoice other) {
        if (!tally.equals(other.tally)) {
            throw new InputException(
                    "the two choices belong to different results; take both from one result's choices()");
        }
        return tally.shortfall(row, other.row);
    }

    double loss() {
        return tally.loss(row);
    }

    @Override
    public String toString() {
        return Words.key(strategy) + ": " + Words.number(cases().value(), 4)
                + " cases up to the alarm, whose chance is " + Words.percent(chance().value());
    }
}
