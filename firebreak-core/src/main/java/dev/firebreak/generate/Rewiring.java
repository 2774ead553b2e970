package dev.firebreak.generate;

import dev.firebreak.internal.build.SizeLimits;
import dev.firebreak.internal.random.SeededGenerators;
import dev.firebreak.internal.text.Words;
import dev.firebreak.network.Network;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;

/** Moves the links of an unweighted, undirected network. The nodes, their attributes and the number of links stay. */
public final class Rewiring {
    /** A round of swaps that moves the assortativity less than this has stalled. */
    private static final double CLOSE = 1e-4;
    /** The target is then met to two decimals. */
    private static final double CLOSE_ENOUGH = 0.005;

    private Rewiring() {}

    /**
     * Swaps link ends, keeping every degree, until the assortativity is within 1e-4 of a target, or 0.005 where it gets no nearer.
     *
     * @throws dev.firebreak.InputException with the value reached, if that is further off
     */
    public static Network toAssortativity(Network network, double target, long seed) {
        Generators.require(
                Math.abs(target) <= 1, "the assortativity must lie between -1 and 1, not " + Words.number(target));
        LinkSet links = LinkSet.of(network);
        double endDegree = IntStream.range(0, links.nodes())
                        .mapToDouble(node -> Math.pow(links.degree(node), 2))
                        .sum()
                / (2.0 * links.size());
        double[] centred = IntStream.range(0, links.nodes())
                .mapToDouble(node -> links.degree(node) - endDegree)
                .toArray();
        double variance = IntStream.range(0, links.nodes())
                        .mapToDouble(node -> links.degree(node) * centred[node] * centred[node])
                        .sum()
                / 2;
        Generators.require(
                variance > 0, "all linked nodes have the same degree, so the network has no assortativity to change");
        double reached = IntStream.range(0, links.size())
                        .mapToDouble(link -> centred[links.end(link, 0)] * centred[links.end(link, 1)])
                        .sum()
                / variance;
        UniformRandomProvider random = SeededGenerators.of(seed);
        for (double before = Double.POSITIVE_INFINITY; Math.abs(reached - before) > CLOSE; ) {
            before = reached;
            for (long attempt = 0;
                    attempt < 10_000 + 10L * links.size() && Math.abs(reached - target) > CLOSE;
                    attempt++) {
                int first = random.nextInt(links.size());
                int second = random.nextInt(links.size());
                int side = random.nextInt(2);
                double change = (centred[links.end(first, 0)] - centred[links.end(second, 1 - side)])
                        * (centred[links.end(second, side)] - centred[links.end(first, 1)])
                        / variance;
                if (Math.abs(reached + change - target) < Math.abs(reached - target)
                        && links.swap(first, second, side)) {
                    reached += change;
                }
            }
        }
        Generators.require(
                Math.abs(reached - target) <= CLOSE_ENOUGH,
                "with these degrees the assortativity got no nearer to " + Words.number(target) + " than "
                        + Words.number(reached, 3) + "; ask for a value that is less extreme");
        return links.toSynthetic().onNodesOf(network);
    }

    /** Moves one end of a random link to a random node, so many times. Degrees are not kept. */
    public static Network atRandom(Network network, long moves, long seed) {
        LinkSet links = LinkSet.of(network);
        Generators.require(
                moves >= 0 && moves <= SizeLimits.LINKS,
                "the number of moves must lie between 0 and " + Words.whole(SizeLimits.LINKS));
        Generators.require(
                moves == 0 || (links.size() > 0 && links.size() < LinkSet.pairs(links.nodes())),
                "no link can move, as the network has none or is complete");
        UniformRandomProvider random = SeededGenerators.of(seed);
        for (long done = 0; done < moves; ) {
            int link = random.nextInt(links.size());
            int kept = links.end(link, random.nextInt(2));
            int target = random.nextInt(links.nodes());
            if (links.canLink(kept, target)) {
                links.move(link, kept, target);
                done++;
            }
        }
        return links.toSynthetic().onNodesOf(network);
    }

    /** Turns so many links, taken in order, towards one node: each keeps an end that is not yet the hub's neighbour. */
    public static Network towardsHub(Network network, String hub, long moves) {
        LinkSet links = LinkSet.of(network);
        int centre = network.node(hub);
        long done = 0;
        for (int link = 0; link < links.size() && done < moves; link++) {
            int kept = links.end(link, links.canLink(centre, links.end(link, 0)) ? 0 : 1);
            if (links.end(link, 0) != centre && links.end(link, 1) != centre && links.canLink(centre, kept)) {
                links.move(link, centre, kept);
                done++;
            }
        }
        Generators.require(
                done == moves,
                "from 0 to " + Words.count(done, "link") + " can be turned towards " + Words.quote(hub) + ", not "
                        + Words.whole(moves));
        return links.toSynthetic().onNodesOf(network);
    }

    /** Moves links from the highest degree to the lowest until all degrees are the mean, rounded down or up. */
    public static Network regularize(Network network, long seed) {
        LinkSet links = LinkSet.of(network);
        UniformRandomProvider random = SeededGenerators.of(seed);
        List<IntArrayList> incident =
                Stream.generate(IntArrayList::new).limit(links.nodes()).toList();
        for (int end = 0; end < 2 * links.size(); end++) {
            incident.get(links.end(end / 2, end % 2)).add(end / 2);
        }
        // No giver ever has to take, nor a taker to give, so each node stays in one queue.
        double mean = 2.0 * links.size() / links.nodes();
        LongHeapPriorityQueue highest = new LongHeapPriorityQueue();
        LongHeapPriorityQueue lowest = new LongHeapPriorityQueue();
        for (int node = 0; node < links.nodes(); node++) {
            (links.degree(node) > mean ? highest : lowest)
                    .enqueue(((long) links.degree(node) * (links.degree(node) > mean ? -1 : 1)) << 32 | node);
        }
        while (!highest.isEmpty()
                && links.degree((int) highest.firstLong()) > links.degree((int) lowest.firstLong()) + 1) {
            int giver = (int) highest.dequeueLong();
            int taker = (int) lowest.dequeueLong();
            give(links, incident, giver, taker, random);
            highest.enqueue((long) -links.degree(giver) << 32 | giver);
            lowest.enqueue((long) links.degree(taker) << 32 | taker);
        }
        return links.toSynthetic().onNodesOf(network);
    }

    private static void give(
            LinkSet links, List<IntArrayList> incident, int giver, int taker, UniformRandomProvider random) {
        IntArrayList own = incident.get(giver);
        while (true) {
            int index = random.nextInt(own.size());
            int link = own.getInt(index);
            int other = links.end(link, 0) + links.end(link, 1) - giver;
            if (links.canLink(taker, other)) {
                links.move(link, taker, other);
                incident.get(taker).add(link);
                own.set(index, own.topInt());
                own.popInt();
                return;
            }
        }
    }
}
