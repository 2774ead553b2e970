package dev.firebreak.internal.sampling;

import java.io.Serializable;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.LongFunction;
import java.util.function.Supplier;

/**
 * One kind of Monte Carlo result, which {@link MonteCarlo} runs. A draw depends only on its index, and tallies merge to the same bits in
 * any order, so neither threads nor machines change the result.
 *
 * @param <T> the tally, which must be serializable to come back from a cluster
 */
public interface Sampler<T> {
    /** Makes draws on one thread, in room of its own. */
    interface Drawer<T> {
        void draw(long index, T tally);
    }

    /** Makes a sampler on the machine that is to run it. */
    interface Source<T> extends Supplier<Sampler<T>>, Serializable {}

    T newTally();

    /** Returns a drawer. During a long draw it reports progress now and then, as only then can the work be stopped. */
    Drawer<T> newDrawer(Runnable progress);

    /** Returns the tally of both sets of draws. It may use up the two. */
    T merge(T one, T other);

    /** Returns a sampler that keeps every draw by its index. The supplier is asked once for each thread. */
    static <V> Sampler<SortedMap<Long, V>> keepingEach(Supplier<LongFunction<V>> draws) {
        return new Sampler<>() {
            @Override
            public SortedMap<Long, V> newTally() {
                return new TreeMap<>();
            }

            @Override
            public Drawer<SortedMap<Long, V>> newDrawer(Runnable progress) {
                LongFunction<V> draw = draws.get();
                return (index, kept) -> kept.put(index, draw.apply(index));
            }

            @Override
            public SortedMap<Long, V> merge(SortedMap<Long, V> one, SortedMap<Long, V> other) {
                one.putAll(other);
                return one;
            }
        };
    }
}
