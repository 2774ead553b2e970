package dev.firebreak.internal.past;

import java.util.BitSet;
import java.util.List;
import dev.firebreak.Note;
import java.io.Serializable;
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
public record Present(List<Draw> draws, double now, double phase, Calendar calendar, int[] isolated, BitSet seen, String evidence, double effectiveDraws, List<Note> notes) implements Serializable {
    /**
     * One draw.
     *
     * @param values those of the scenario's priors, in their order
     * @param nodes all that were ever infected
     * @param ages how long each has been in its compartment
     * @param longest how long that stay can be in all, by what was seen
     */
    public record Draw(double[] values, int[] nodes, byte[] compartments, double[] ages, double[] longest) implements Serializable {}

    /** Returns the draw of a run. Runs that follow each other lie far apart in the chains, and spread evenly over them. */
    public Draw draw(long run) {
        long count = draws.size();
        long stride = Math.round(0.6180339887 * (double) count);
        while (ArithmeticUtils.gcd(stride, count) != 1) { stride++; }
        return draws.get((int) (Math.floorMod(run, count) * stride % count));
    }

    /** Returns the mean number of nodes that have been infected so far. */
    public double pastCases() { return draws.stream().mapToInt(draw -> draw.nodes.length).average().orElseThrow(); }
}
