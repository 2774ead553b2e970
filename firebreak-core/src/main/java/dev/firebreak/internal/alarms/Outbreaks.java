package dev.firebreak.internal.alarms;

import static java.util.Objects.requireNonNull;

import dev.firebreak.internal.engine.Engine;
import dev.firebreak.internal.engine.RunRecord;
import dev.firebreak.internal.engine.RunValues;
import dev.firebreak.internal.engine.SimulationSetup;
import dev.firebreak.internal.engine.TimeGrid;
import dev.firebreak.internal.random.KeyedStream;
import dev.firebreak.internal.random.RandomStream;
import dev.firebreak.internal.sampling.Streams;
import dev.firebreak.internal.scenario.Hosts;
import java.io.Serializable;
import java.util.function.Supplier;
import org.hipparchus.util.ArithmeticUtils;

/**
 * The outbreaks of a scenario, each drawn from its index alone. It can travel to a cluster.
 *
 * @param end when runs are stopped, or NaN if they end by themselves
 * @param stream the random streams of the draws
 * @param mostCases a run is given up once it has more, and then counts as one more
 * @param evenStarts whether a single first case goes through its candidates in turn, which spares a search much noise; the draws are then not independent
 */
public record Outbreaks(Source source, double end, long seed, Streams stream, long mostCases, boolean evenStarts)
        implements Serializable {
    /** Steps of this part of the candidates spread evenly, however many are taken. */
    private static final double GOLDEN_SECTION = 0.618_033_988_749_895;

    /** Gives the scenario, made ready on the machine that asks. */
    public interface Source extends Supplier<SimulationSetup>, Serializable {}

    /** Returns the outbreaks on which choices are measured, and which no search sees. */
    public static Outbreaks fresh(Source source, double end, long seed) {
        return new Outbreaks(source, end, seed, Streams.FRESH_DRAWS, Long.MAX_VALUE, false);
    }

    /** Returns others to search on, each followed up to so many cases. */
    Outbreaks toSearch(long cases) {
        return new Outbreaks(source, end, seed, Streams.SEARCH_DRAWS, cases, true);
    }

    Hosts hosts() {
        return requireNonNull(source.get().hosts());
    }

    /** Makes the draws of one thread. */
    final class Runner {
        private final SimulationSetup setup = source.get();
        private final TimeGrid grid = setup.times().grid(end, 2);
        private final RunRecord outcome = new RunRecord(setup.disease(), grid, setup.hostCount(), true, false);
        private final int[] candidates = evenStarts ? setup.starts().singleStarts() : new int[0];
        private final long stride = stride(candidates.length);
        private Engine engine = setup.engine(outcome);

        Runner() {
            outcome.keepOnsets(setup.hostCount());
            outcome.stopAbove(mostCases);
        }

        /** Returns what happened in a draw, which holds until the next. */
        RunRecord run(long index) {
            RunValues values = setup.values(seed, stream.number(index));
            RandomStream dice = stream.of(seed, index);
            outcome.begin(setup.size());
            engine = setup.engine(outcome, engine, values);
            try {
                if (candidates.length == 0) {
                    setup.start(engine, values, dice);
                } else {
                    long turn = (Math.floorMod(KeyedStream.key(seed, 0), candidates.length)
                                    + index % candidates.length * stride)
                            % candidates.length;
                    engine.start(
                            new long[] {
                                Engine.entry(
                                        candidates[(int) turn], setup.disease().start())
                            },
                            dice);
                }
                engine.runUntil(grid.horizon());
                return outcome;
            } catch (RunRecord.Overgrown enough) {
                return outcome;
            }
        }
    }

    /** Returns a step that comes to each of so many places once before it comes back. */
    private static long stride(int places) {
        long stride = Math.max(1, Math.round(GOLDEN_SECTION * places));
        while (places > 0 && ArithmeticUtils.gcd(stride, places) > 1) {
            stride++;
        }
        return stride;
    }
}
