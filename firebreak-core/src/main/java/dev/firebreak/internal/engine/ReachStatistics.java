package dev.firebreak.internal.engine;

import dev.firebreak.internal.scenario.HostGroups;
import dev.firebreak.measure.Estimate;
import java.io.Serializable;
import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * What draws have shown of each host: how many it infects as the first case, and how many first cases infect it. The memory does not
 * grow with the draws, and statistics merge exactly.
 */
public final class ReachStatistics implements Serializable {
    private final double majorSize;
    private final int groupCount;
    private final CountSums reached;
    private final CountSums reaching;
    private final int[] majors;

    /** The totals of a draw are too large for {@link CountSums}. These are each group's reach, each group's risk, and the reach of all. */
    private final BigInteger[] totals;

    private final BigInteger[] squaredTotals;
    private long draws;

    /** A major outbreak infects more nodes than the major size. */
    ReachStatistics(int hosts, int groupCount, double majorSize) {
        this.majorSize = majorSize;
        this.groupCount = groupCount;
        reached = new CountSums(hosts);
        reaching = new CountSums(hosts);
        majors = new int[hosts];
        totals = new BigInteger[2 * groupCount + 1];
        Arrays.fill(totals, BigInteger.ZERO);
        squaredTotals = totals.clone();
    }

    /** Adds one draw: for each host, how many it reaches and how many reach it. */
    void add(int[] descendants, int[] ancestors, @Nullable HostGroups groups) {
        long[] sums = new long[totals.length];
        for (int host = 0; host < majors.length; host++) {
            reached.add(host, descendants[host]);
            reaching.add(host, ancestors[host]);
            majors[host] += descendants[host] > majorSize ? 1 : 0;
            sums[2 * groupCount] += descendants[host];
            if (groups != null) {
                sums[groups.of(host)] += descendants[host];
                sums[groupCount + groups.of(host)] += ancestors[host];
            }
        }
        for (int index = 0; index < sums.length; index++) {
            BigInteger sum = BigInteger.valueOf(sums[index]);
            totals[index] = totals[index].add(sum);
            squaredTotals[index] = squaredTotals[index].add(sum.multiply(sum));
        }
        draws++;
    }

    /** Adds other draws to these, and returns these. */
    public ReachStatistics addAll(ReachStatistics other) {
        reached.addAll(other.reached);
        reaching.addAll(other.reaching);
        Arrays.setAll(majors, host -> majors[host] + other.majors[host]);
        Arrays.setAll(totals, index -> totals[index].add(other.totals[index]));
        Arrays.setAll(squaredTotals, index -> squaredTotals[index].add(other.squaredTotals[index]));
        draws += other.draws;
        return this;
    }

    public long draws() {
        return draws;
    }

    public double reach(int host) {
        return (double) reached.sum(host) / (double) draws;
    }

    public double reachError(int host) {
        return reached.standardError(host, draws);
    }

    public double majorProbability(int host) {
        return majors[host] / (double) draws;
    }

    public double risk(int host) {
        return (double) reaching.sum(host) / (double) draws / majors.length;
    }

    public double riskError(int host) {
        return reaching.standardError(host, draws) / majors.length;
    }

    /** Returns the mean reach of all hosts. */
    public Estimate meanReach() {
        return mean(2 * groupCount, majors.length);
    }

    /** Returns the mean reach in a group of so many nodes. */
    public Estimate groupReach(int group, long nodes) {
        return mean(group, (double) nodes);
    }

    /** Returns the mean risk in a group of so many nodes. */
    public Estimate groupRisk(int group, long nodes) {
        return mean(groupCount + group, (double) nodes * majors.length);
    }

    private Estimate mean(int index, double divisor) {
        return new Estimate(
                totals[index].doubleValue() / (double) draws / divisor,
                CountSums.standardError(totals[index], squaredTotals[index], draws) / divisor);
    }
}
