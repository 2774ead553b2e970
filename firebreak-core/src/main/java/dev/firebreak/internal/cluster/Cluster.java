package dev.firebreak.internal.cluster;

import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Other machines that run independent tasks. Inputs, results and what a task captures must be serializable. An {@code Execution} among them arrives as that machine's own.
 */
public interface Cluster {
    /** Work whose result depends on its input alone, as it may be started more than once. */
    @FunctionalInterface
    interface Task<I, T> extends Serializable {
        T run(I input);
    }

    /** So many consecutive items, from the first on. */
    record Slice(long first, long count) implements Serializable {}

    /** Returns how many tasks can run at once. */
    int slots();

    /** Returns one result for each input, in order. If some tasks fail, the failure of the first is thrown. */
    <I, T> List<T> map(List<I> inputs, Task<I, T> task);

    /** Cuts items into two slices for each slot, so that an early finisher finds more work. */
    default List<Slice> slices(long first, long count) {
        int parts = (int) Math.min(count, 2L * slots());
        return IntStream.range(0, parts)
                .mapToObj(part ->
                        new Slice(first + count * part / parts, count * (part + 1) / parts - count * part / parts))
                .toList();
    }
}
