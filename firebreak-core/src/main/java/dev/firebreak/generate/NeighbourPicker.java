package dev.firebreak.generate;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Picks a neighbour in proportion to degree^α while the network grows, in about constant time even at a hub.
 *
 * <p>A hub keeps its neighbours in bins of similar degree, and picks a bin by its greatest possible weight, then a member,
 * which it accepts by its true weight. A node that outgrows its bin is added to the next one at each of its hubs; the entry
 * left behind is dropped when it is next drawn.
 */
final class NeighbourPicker {
    /** Below this, weighing every neighbour costs less than keeping bins. */
    private static final int LEAST_HUB_DEGREE = 48;

    private final int[][] neighbours;
    private final int[] degrees;
    private final double[] weightOfDegree;
    private final int[] binOfDegree;
    private final double[] binCeilings;
    /** For each hub its bins, and for any other node none. */
    private final IntArrayList[][] bins;

    private final IntArrayList setAside = new IntArrayList();

    NeighbourPicker(int nodes, double alpha) {
        neighbours = new int[nodes][];
        Arrays.fill(neighbours, new int[0]);
        bins = new IntArrayList[nodes][];
        Arrays.fill(bins, new IntArrayList[0]);
        degrees = new int[nodes];
        weightOfDegree = IntStream.range(0, nodes)
                .mapToDouble(degree -> StrictMath.pow(Math.max(1, degree), alpha))
                .toArray();
        // Within a bin, weights differ by a factor of 3 at most.
        binOfDegree = Arrays.stream(weightOfDegree)
                .mapToInt(weight -> (int) (Math.abs(StrictMath.log(weight)) / StrictMath.log(3)))
                .toArray();
        binCeilings = new double[binOfDegree[nodes - 1] + 1];
        for (int degree = 0; degree < nodes; degree++) {
            binCeilings[binOfDegree[degree]] = Math.max(binCeilings[binOfDegree[degree]], weightOfDegree[degree]);
        }
    }

    void link(int one, int other) {
        grow(one);
        grow(other);
        join(one, other);
        join(other, one);
    }

    private void grow(int node) {
        int old = degrees[node]++;
        for (int index = 0; binOfDegree[old + 1] != binOfDegree[old] && index < old; index++) {
            file(neighbours[node][index], node);
        }
    }

    private void join(int node, int neighbour) {
        neighbours[node] = IntArrays.grow(neighbours[node], degrees[node]);
        neighbours[node][degrees[node] - 1] = neighbour;
        file(node, neighbour);
        if (degrees[node] == LEAST_HUB_DEGREE) {
            bins[node] =
                    Stream.generate(IntArrayList::new).limit(binCeilings.length).toArray(IntArrayList[]::new);
            for (int index = 0; index < degrees[node]; index++) {
                file(node, neighbours[node][index]);
            }
        }
    }

    private void file(int hub, int neighbour) {
        if (bins[hub].length > 0) {
            bins[hub][binOfDegree[degrees[neighbour]]].add(neighbour);
        }
    }

    /** Returns a neighbour that is not taken; there must be one. */
    int pick(int node, IntPredicate taken, UniformRandomProvider random) {
        int picked = -1;
        while (picked < 0) {
            picked = bins[node].length == 0 ? scan(node, taken, random) : draw(bins[node], taken, random);
        }
        while (!setAside.isEmpty()) {
            file(node, setAside.popInt());
        }
        return picked;
    }

    private int scan(int node, IntPredicate taken, UniformRandomProvider random) {
        int[] around = neighbours[node];
        int index = choose(
                degrees[node], place -> taken.test(around[place]) ? 0 : weightOfDegree[degrees[around[place]]], random);
        return index < 0 ? -1 : around[index];
    }

    private int draw(IntArrayList[] own, IntPredicate taken, UniformRandomProvider random) {
        int bin = choose(own.length, place -> own[place].size() * binCeilings[place], random);
        if (bin < 0) {
            return -1;
        }
        int index = random.nextInt(own[bin].size());
        int neighbour = own[bin].getInt(index);
        boolean moved = binOfDegree[degrees[neighbour]] != bin;
        if (!moved && !taken.test(neighbour)) {
            return random.nextDouble() * binCeilings[bin] < weightOfDegree[degrees[neighbour]] ? neighbour : -1;
        }
        // A taken hub could outweigh all the rest, so it leaves the draw too, until this pick is made.
        own[bin].set(index, own[bin].topInt());
        own[bin].popInt();
        if (!moved) {
            setAside.add(neighbour);
        }
        return -1;
    }

    /** Returns a place in proportion to its weight, or -1 in the rare case that rounding overshoots. */
    private static int choose(int count, IntToDoubleFunction weight, UniformRandomProvider random) {
        double total = 0;
        for (int place = 0; place < count; place++) {
            total += weight.applyAsDouble(place);
        }
        double left = total * random.nextDouble();
        for (int place = 0; place < count; place++) {
            left -= weight.applyAsDouble(place);
            if (left < 0) {
                return place;
            }
        }
        return -1;
    }
}
