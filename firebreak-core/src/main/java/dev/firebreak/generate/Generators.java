package dev.firebreak.generate;

import dev.firebreak.InputException;
import dev.firebreak.internal.build.SizeLimits;
import dev.firebreak.internal.random.SeededGenerators;
import dev.firebreak.internal.text.Words;
import dev.firebreak.model.DegreeDistribution;
import dev.firebreak.network.Network;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.GuideTableDiscreteSampler;

/**
 * Model networks. All are simple, unweighted and undirected, with nodes named 0, 1 and so on. Each depends only on its
 * arguments, takes time about linear in its nodes and links, and throws {@link InputException} for impossible ones.
 */
public final class Generators {
    /** Beyond this the choice of a neighbour is hardly random any more. */
    private static final double STEEPEST_ALPHA = 10;

    private Generators() {}

    /** Returns an Erdős-Rényi network: so many links, all sets of them equally likely. */
    public static Network erdosRenyi(int nodes, long links, long seed) {
        checkNodes(nodes, 1);
        long pairs = LinkSet.pairs(nodes);
        require(
                links >= 0 && links <= pairs,
                Words.count(nodes, "node") + " can have from 0 to " + Words.count(pairs, "link") + ", not "
                        + Words.whole(links));
        SizeLimits.checkLinks(links);
        UniformRandomProvider random = SeededGenerators.of(seed);
        long drawn = Math.min(links, pairs - links);
        LinkSet set = new LinkSet(nodes, drawn);
        while (set.size() < drawn) {
            set.add(random.nextInt(nodes), random.nextInt(nodes));
        }
        return (drawn == links ? set : set.complement()).toSynthetic().network();
    }

    /** Returns a random network in which every node has the same degree. */
    public static Network regular(int nodes, int degree, long seed) {
        checkNodes(nodes, 1);
        return configuration(IntStream.range(0, nodes).map(node -> degree).toArray(), seed);
    }

    /** Returns a ring in which each node is linked to its nearest neighbours, an even number of them. */
    public static Network ring(int nodes, int degree) {
        return wattsStrogatz(nodes, degree, 0, 0);
    }

    /** Returns a star whose hub is node 0. */
    public static Network star(int nodes) {
        checkNodes(nodes, 2);
        return bipartite(1, nodes - 1);
    }

    /** Returns the network in which all nodes are linked. */
    public static Network complete(int nodes) {
        return erdosRenyi(nodes, LinkSet.pairs(nodes), 0);
    }

    /** Returns the complete bipartite network with sides of these sizes. */
    public static Network bipartite(int first, int second) {
        require(first >= 1 && second >= 1, "each side needs at least 1 node");
        SizeLimits.checkNodes((long) first + second);
        SyntheticLinks result = new SyntheticLinks(first + second, (long) first * second);
        for (int one = 0; one < first; one++) {
            for (int other = first; other < first + second; other++) {
                result.link(one, other);
            }
        }
        return result.network();
    }

    /** Returns a Watts-Strogatz network: a ring in which each link's far end moves to a random node with some probability. */
    public static Network wattsStrogatz(int nodes, int degree, double rewiring, long seed) {
        checkNodes(nodes, 3);
        require(
                degree >= 2 && degree < nodes && degree % 2 == 0,
                "a ring needs an even degree from 2 up to but not including its " + Words.count(nodes, "node")
                        + ", not " + degree);
        require(
                rewiring >= 0 && rewiring <= 1,
                "the probability of rewiring must lie between 0 and 1, not " + Words.number(rewiring));
        UniformRandomProvider random = SeededGenerators.of(seed);
        LinkSet links = new LinkSet(nodes, (long) nodes * degree / 2);
        for (int link = 0; link < (long) nodes * degree / 2; link++) {
            links.add(link % nodes, (link % nodes + 1 + link / nodes) % nodes);
        }
        for (int link = 0; link < links.size(); link++) {
            int node = link % nodes;
            if (random.nextDouble() < rewiring && links.degree(node) < nodes - 1) {
                int target = random.nextInt(nodes);
                while (!links.canLink(node, target)) {
                    target = random.nextInt(nodes);
                }
                links.move(link, node, target);
            }
        }
        return links.toSynthetic().network();
    }

    /** Returns a Barabási-Albert network: from a clique, each new node links to some old ones in proportion to their degree. */
    public static Network barabasiAlbert(int nodes, int linksPerNode, long seed) {
        checkGrowth(nodes, linksPerNode);
        return PreferentialAttachment.grow(nodes, linksPerNode, null, SeededGenerators.of(seed));
    }

    /**
     * Returns a network from the correlated growth of Guo et al. (2006). Each new node makes its links in pairs: one to a
     * node picked in proportion to degree, and one to a neighbour of that node picked in proportion to degree^α. A negative α
     * makes it assortative, a positive one disassortative.
     */
    public static Network correlated(int nodes, int linksPerNode, double alpha, long seed) {
        checkGrowth(nodes, linksPerNode);
        require(
                linksPerNode % 2 == 0,
                "correlated growth adds links in pairs, so the mean degree must be a multiple of 4");
        require(Math.abs(alpha) <= STEEPEST_ALPHA, "alpha must lie between -10 and 10, not " + Words.number(alpha));
        return PreferentialAttachment.grow(
                nodes, linksPerNode, new NeighbourPicker(nodes, alpha), SeededGenerators.of(seed));
    }

    /** Returns a random simple network with exactly these degrees. */
    public static Network configuration(int[] degrees, long seed) {
        checkNodes(degrees.length, 1);
        return ConfigurationModel.realize(degrees, SeededGenerators.of(seed))
                .toSynthetic()
                .network();
    }

    /** Returns a random simple network whose degrees are drawn from a distribution, on condition that their sum is even. */
    public static Network configuration(DegreeDistribution distribution, int nodes, long seed) {
        checkNodes(nodes, 1);
        int[] possible = distribution.degrees();
        require(
                possible[possible.length - 1] < nodes,
                "the largest degree, " + possible[possible.length - 1]
                        + ", must be below the number of nodes; lower it, or add nodes");
        UniformRandomProvider random = SeededGenerators.of(seed, 1);
        DiscreteSampler sampler = GuideTableDiscreteSampler.of(random, distribution.shares());
        int[] degrees = IntStream.range(0, nodes)
                .map(node -> possible[sampler.sample()])
                .toArray();
        long sum = Arrays.stream(degrees).asLongStream().sum();
        for (int attempt = 0; sum % 2 == 1 && attempt < 1_000_000; attempt++) {
            int node = random.nextInt(nodes);
            sum -= degrees[node];
            degrees[node] = possible[sampler.sample()];
            sum += degrees[node];
        }
        return configuration(degrees, seed);
    }

    /** Returns a stochastic block model: each pair is linked with the probability for its blocks. The attribute "block" counts from 1. */
    public static Network blocks(int[] sizes, double[][] probabilities, long seed) {
        return BlockModel.draw(sizes, probabilities, SeededGenerators.of(seed));
    }

    private static void checkGrowth(int nodes, int linksPerNode) {
        checkNodes(nodes, 2);
        require(
                linksPerNode >= 1 && linksPerNode < nodes,
                "each new node brings half the mean degree in links, which must be from 1 to " + Words.whole(nodes - 1L)
                        + ", not " + linksPerNode);
    }

    private static void checkNodes(int nodes, int least) {
        require(nodes >= least, "this network needs at least " + Words.count(least, "node") + ", not " + nodes);
        SizeLimits.checkNodes(nodes);
    }

    static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new InputException(otherwise);
        }
    }
}
