package dev.firebreak.internal.inference;

import dev.firebreak.internal.numeric.Vectors;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * How often a sweep makes each kind of move beside its one pass over the hosts. Each kind gets a share of that pass's steps, by what it cost in the
 * round before.
 *
 * @param repeats by {@link Part}; a fraction is that of the sweeps in which it is made once more
 * @param earlyTimes by when a tenth of the cases were infected, a hundredth, and so on
 * @param rivals the hosts that have most often been the first case
 * @param luckMoves how many moves of luck are made at a time
 */
@SuppressWarnings({"ArrayRecordComponent", "EnumOrdinal"}) // never compared, and never stored
record Schedule(double[] repeats, double[] earlyTimes, int[] rivals, int luckMoves) implements Serializable {
    /** The kinds of move. */
    enum Part {
        COURSES,
        EARLY,
        SOURCE,
        ROUTES,
        LUCK
    }

    private static final int RIVALS = 12;
    private static final double SPARSE_DEGREE = 12;

    /** Fewer early cases are served by the moves around the source. */
    private static final int LEAST_EARLY = 20;

    static final Schedule FIRST = new Schedule(new double[] {1, 1, 4, 4, 0.25}, new double[0], new int[0], 10);

    int times(Part part, long sweep) {
        return (int) (Math.floor((double) (sweep + 1) * repeats[part.ordinal()])
                - Math.floor((double) sweep * repeats[part.ordinal()]));
    }

    /**
     * Returns the schedule of the next round.
     *
     * @param steps what each part took in this one
     * @param sourceLags whether the source or the start has far fewer effective draws than the rest
     */
    Schedule next(Problem problem, List<History.Saved> last, NodeTally nodes, double[] steps, boolean sourceLags) {
        double[] times = last.stream()
                .flatMap(history -> Arrays.stream(history.courses()))
                .mapToDouble(Course::infected)
                .sorted()
                .toArray();
        double cases = (double) times.length / last.size();
        // A listed case holds its branch in place, so luck is worth moving as far as the cases are unlisted.
        double unlisted = Math.max(0.2, 1 - problem.known.cases().size() / Math.max(1, cases));
        // Where hosts have many links, a second route lies close beside the first, and moves of one host find it.
        double degree = last.stream()
                .flatMapToInt(history -> Arrays.stream(history.hosts()))
                .map(host -> problem.links.to(host).size())
                .average()
                .orElse(0);
        double sparse = Math.min(1, SPARSE_DEGREE / degree);
        // The shares were tuned on outbreaks of 30 to 4,000 cases, on wards, schools and random networks.
        double[] shares = {1, 0.6, sourceLags ? 2 : 0.2, 0.4 * sparse * sparse, unlisted * unlisted};
        double[] next = repeats.clone();
        for (int part = 1; part < next.length; part++) {
            next[part] = steps[part] == 0
                    ? 1
                    : Vectors.clamp(repeats[part] * shares[part] * steps[0] / steps[part], 1.0 / 16, 1e6);
        }
        return new Schedule(
                next,
                problem.isOpen
                        ? new double[0]
                        : IntStream.iterate(
                                        times.length / 10,
                                        count -> count >= LEAST_EARLY * last.size(),
                                        count -> count / 10)
                                .mapToDouble(count -> times[count])
                                .toArray(),
                Arrays.stream(nodes.hosts())
                        .filter(host -> nodes.chance(host, NodeTally.State.SOURCE) > 0)
                        .boxed()
                        .sorted(Comparator.comparingDouble(host -> -nodes.chance(host, NodeTally.State.SOURCE)))
                        .limit(RIVALS)
                        .mapToInt(host -> host)
                        .toArray(),
                4 + (int) (cases * unlisted));
    }
}
