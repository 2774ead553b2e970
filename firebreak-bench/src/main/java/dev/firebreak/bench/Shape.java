package dev.firebreak.bench;

import dev.firebreak.generate.Generators;
import dev.firebreak.internal.graph.SparseMatrix;
import dev.firebreak.network.Network;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.Random;

/** The kinds of synthetic network that the benchmarks run on. */
public enum Shape {
    /** Barabási-Albert, mean degree 10. */
    SCALE_FREE,
    /** A square grid, mean degree 4. */
    LATTICE,
    /** Groups of 50 nodes, with one link in 20 between groups. */
    COMMUNITIES,
    /** Random links, and one node that is linked to all others. */
    HUB,
    /** Scale-free, with lognormal weights (σ = 1). */
    WEIGHTED,
    /** Scale-free, with each link pointing one way at random. */
    DIRECTED;

    private static final int GROUP = 50;

    public Network build(int nodes) {
        Random random = new Random(1);
        Links links = new Links();
        int side = (int) Math.sqrt(nodes);
        SparseMatrix grown = Generators.barabasiAlbert(nodes, 5, 1).storage().incoming();
        for (int node = 0; node < nodes; node++) {
            switch (this) {
                case LATTICE -> {
                    links.add(node, node % side == 0 ? node : node - 1);
                    links.add(node, node < side ? node : node - side);
                }
                case COMMUNITIES, HUB -> {
                    for (int link = 0; link < 5; link++) {
                        boolean inside = this == COMMUNITIES && random.nextInt(20) > 0;
                        int neighbour = Math.min(nodes - 1, node / GROUP * GROUP + random.nextInt(GROUP));
                        links.add(node, this == HUB && link == 0 ? 0 : inside ? neighbour : random.nextInt(nodes));
                    }
                }
                default -> {
                    for (int entry = grown.start(node);
                            entry < grown.end(node) && grown.column(entry) < node;
                            entry++) {
                        boolean turned = random.nextBoolean();
                        links.add(turned ? node : grown.column(entry), turned ? grown.column(entry) : node);
                    }
                }
            }
        }
        return Network.builder()
                .directed(this == DIRECTED)
                .nodes(nodes)
                .links(
                        links.sources.toIntArray(),
                        links.targets.toIntArray(),
                        links.sources
                                .intStream()
                                .mapToDouble(link -> this == WEIGHTED ? Math.exp(random.nextGaussian()) : 1)
                                .toArray())
                .build();
    }

    private static final class Links {
        final IntArrayList sources = new IntArrayList();
        final IntArrayList targets = new IntArrayList();
        final LongOpenHashSet pairs = new LongOpenHashSet();

        void add(int source, int target) {
            if (source != target && pairs.add((long) Math.min(source, target) << 32 | Math.max(source, target))) {
                sources.add(source);
                targets.add(target);
            }
        }
    }
}
