package dev.firebreak.internal.runs;

import dev.firebreak.internal.sampling.Moments;
import dev.firebreak.internal.scenario.HostGroups;
import dev.firebreak.measure.Estimate;
import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What draws have shown of each host: how many it infects as the first case, and how many first cases infect it. The memory does not
 * grow with the draws, and statistics merge exactly.
 */
public final class ReachStatistics implements Serializable {
    private final double majorSize;
    private final int groupCount;
    private final int sources;

    /** The hosts that a random first case cannot be. */
    private final BitSet absent;

    private final Moments reached;
    private final Moments reaching;
    private final int[] majors;

    /** The totals of a draw: each group's reach, each group's risk, and the reach of all. */
    private final Moments totals;

    private boolean estimated;

    /** A major outbreak infects more nodes than the major size. */
    ReachStatistics(int hosts, BitSet absent, int groupCount, double majorSize) {
        this.absent = absent;
        sources = hosts - absent.cardinality();
        this.majorSize = majorSize;
        this.groupCount = groupCount;
        reached = Moments.ofCounts(hosts);
        reaching = Moments.ofCounts(hosts);
        majors = new int[hosts];
        totals = Moments.ofCounts(2 * groupCount + 1);
    }

    /** Adds one draw: for each host, how many it reaches and how many reach it. */
    void add(int[] descendants, int[] ancestors, @Nullable HostGroups groups) {
        long[] sums = new long[totals.cells()];
        for (int host = 0; host < majors.length; host++) {
            reached.add(host, descendants[host]);
            reaching.add(host, ancestors[host]);
            majors[host] += descendants[host] > majorSize ? 1 : 0;
            sums[2 * groupCount] += absent.get(host) ? 0 : descendants[host];
            if (groups != null) {
                sums[groups.of(host)] += descendants[host];
                sums[groupCount + groups.of(host)] += ancestors[host];
            }
        }
        for (int index = 0; index < sums.length; index++) {
            totals.add(index, sums[index]);
        }
        List.of(reached, reaching, totals).forEach(moments -> moments.countDraws(1));
    }

    /** Adds other draws to these, and returns these. */
    public ReachStatistics addAll(ReachStatistics other) {
        reached.addAll(other.reached);
        reaching.addAll(other.reaching);
        Arrays.setAll(majors, host -> majors[host] + other.majors[host]);
        totals.addAll(other.totals);
        estimated |= other.estimated;
        return this;
    }

    void noteEstimates() {
        estimated = true;
    }

    /** Returns whether some draws held estimates in place of counts. */
    public boolean hasEstimates() {
        return estimated;
    }

    public long draws() {
        return totals.draws();
    }

    public Estimate reach(int host) {
        return reached.estimate(host);
    }

    public double meanReach(int host) {
        return reached.mean(host);
    }

    public double majorProbability(int host) {
        return majors[host] / (double) draws();
    }

    public Estimate risk(int host) {
        return divided(reaching.estimate(host), sources());
    }

    /** Returns how many hosts a random first case is drawn from. */
    public int sources() {
        return sources;
    }

    /** Returns the mean reach of those. */
    public Estimate meanReach() {
        return divided(totals.estimate(2 * groupCount), sources());
    }

    /** Returns the mean reach in a group of so many nodes. */
    public Estimate groupReach(int group, long nodes) {
        return divided(totals.estimate(group), (double) nodes);
    }

    /** Returns the mean risk in a group of so many nodes. */
    public Estimate groupRisk(int group, long nodes) {
        return divided(totals.estimate(groupCount + group), (double) nodes * sources());
    }

    private static Estimate divided(Estimate mean, double divisor) {
        return new Estimate(mean.value() / divisor, mean.error() / divisor);
    }
}
