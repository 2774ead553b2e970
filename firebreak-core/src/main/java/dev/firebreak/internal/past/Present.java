package dev.firebreak.internal.past;

import dev.firebreak.Note;
import dev.firebreak.internal.setting.Setting;
import dev.firebreak.internal.text.Words;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.io.Serializable;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.LongStream;
import org.hipparchus.util.ArithmeticUtils;

/**
 * Where an outbreak stands now, as equally likely draws. Nodes have their numbers in the network.
 *
 * @param phase the time on a replay from which runs go on; 0 on fixed links
 * @param isolated the nodes that stay shut off
 * @param seen the nodes that are listed or were positive
 * @param evidence what was seen, in a few words
 * @param notes what must be known of the fit
 */
@SuppressWarnings("ArrayRecordComponent") // compared by identity
public record Present(
        List<Draw> draws,
        double now,
        double phase,
        Calendar calendar,
        BitSet isolated,
        BitSet seen,
        String evidence,
        double effectiveDraws,
        List<Note> notes)
        implements Serializable {
    /**
     * One draw.
     *
     * @param values those of the scenario's priors, in their order
     * @param rates the infection rate of each layer, or of all
     * @param nodes all that were ever infected
     * @param ages how long each has been in its compartment
     * @param longest how long that stay can be in all, by what was seen
     */
    public record Draw(
            double[] values, double[] rates, int[] nodes, byte[] compartments, double[] ages, double[] longest)
            implements Serializable {}

    /** Returns the draw of a run. Runs that follow each other lie far apart in the chains, and spread evenly over them. */
    public Draw draw(long run) {
        long count = draws.size();
        long stride = Math.round(0.6180339887 * (double) count);
        while (ArithmeticUtils.gcd(stride, count) != 1) {
            stride++;
        }
        return draws.get((int) (Math.floorMod(run, count) * stride % count));
    }

    /** Returns the mean of something over the draws of some consecutive runs. */
    public double meanOver(long firstRun, long runs, ToDoubleFunction<Draw> quantity) {
        long rounds = runs / draws.size();
        return ((double) rounds * draws.stream().mapToDouble(quantity).sum()
                        + LongStream.range(firstRun, firstRun + runs % draws.size())
                                .mapToDouble(run -> quantity.applyAsDouble(draw(run)))
                                .sum())
                / (double) runs;
    }

    /** Returns the nodes that are in some compartments in at least a share of the draws, in order. */
    public int[] nodesIn(IntPredicate compartments, double share) {
        Int2IntOpenHashMap counts = new Int2IntOpenHashMap();
        for (Draw draw : draws) {
            for (int index = 0; index < draw.nodes.length; index++) {
                counts.addTo(draw.nodes[index], compartments.test(draw.compartments[index]) ? 1 : 0);
            }
        }
        return counts.keySet()
                .intStream()
                .filter(node -> counts.get(node) >= share * draws.size())
                .sorted()
                .toArray();
    }

    /** Returns the mean of a prior's value, by its place. */
    public double mean(int value) {
        return draws.stream().mapToDouble(draw -> draw.values[value]).average().orElseThrow();
    }

    /** Returns the mean infection rate of a layer. */
    public double meanRate(int layer) {
        return draws.stream().mapToDouble(draw -> draw.rates[layer]).average().orElseThrow();
    }

    /** Says that so many runs seem surer than the draws behind them are. */
    public Optional<Note> fewerDraws(long runs) {
        long worth = (long) Math.min(effectiveDraws, draws.size());
        return runs <= 2 * worth
                ? Optional.empty()
                : Optional.of(Note.remark(
                        "runs-share-draws",
                        "The " + Words.count(runs, "run") + " start from draws that are worth " + Words.whole(worth)
                                + " independent ones, so their means are less exact than their errors say; give more "
                                + Setting.DRAWS + "."));
    }
}
