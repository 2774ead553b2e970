package dev.firebreak.generate;

import dev.firebreak.InputException;
import dev.firebreak.internal.build.SizeLimits;
import dev.firebreak.internal.text.Words;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;
import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;
import org.jspecify.annotations.Nullable;

/**
 * A random simple network with exactly the given degrees. Link ends are paired at random, and each pair that would
 * be a loop or a repeat is swapped with a random link. Where that gets stuck, Havel and Hakimi's construction is
 * shuffled instead.
 *
 * <p>The pairing is that of Bollobás (1980). Time is about linear in the links.
 */
final class ConfigurationModel {
    /** Twice the ten swaps a link that are the usual rule for forgetting the start. */
    private static final int SHUFFLES_PER_LINK = 20;
    /** A pair that no random swap in so many mends is taken to be stuck. */
    private static final int REPAIR_TRIES = 500;

    private ConfigurationModel() {}

    static LinkSet realize(int[] degrees, UniformRandomProvider random) {
        int nodes = degrees.length;
        long ends = Arrays.stream(degrees).asLongStream().sum();
        if (Arrays.stream(degrees).anyMatch(degree -> degree < 0 || degree >= nodes)) {
            throw new InputException("a node among " + Words.whole(nodes) + " can have from 0 to "
                    + Words.whole(nodes - 1L) + " neighbours; lower the largest degree, or add nodes");
        }
        if (ends % 2 == 1) {
            throw new InputException("the degrees add up to " + Words.whole(ends)
                    + ", which is odd, but every link has two ends; make the sum even");
        }
        SizeLimits.checkLinks(ends / 2);
        if (ends > LinkSet.pairs(nodes)) {
            return realize(
                            Arrays.stream(degrees)
                                    .map(degree -> nodes - 1 - degree)
                                    .toArray(),
                            random)
                    .complement();
        }
        LinkSet paired = pair(degrees, (int) ends, random);
        if (paired != null) {
            return paired;
        }
        LinkSet links = construct(degrees, ends / 2);
        for (long shuffle = 0; shuffle < (long) SHUFFLES_PER_LINK * links.size(); shuffle++) {
            links.swap(random.nextInt(links.size()), random.nextInt(links.size()), random.nextInt(2));
        }
        return links;
    }

    private static @Nullable LinkSet pair(int[] degrees, int count, UniformRandomProvider random) {
        int[] ends = new int[count];
        for (int node = 0, filled = 0; node < degrees.length; filled += degrees[node++]) {
            Arrays.fill(ends, filled, filled + degrees[node], node);
        }
        ArraySampler.shuffle(random, ends);
        LinkSet links = new LinkSet(degrees.length, count / 2);
        IntArrayList clashes = new IntArrayList();
        for (int end = 0; end < count; end += 2) {
            if (!links.add(ends[end], ends[end + 1])) {
                clashes.add(end);
            }
        }
        for (int index = 0; index < clashes.size(); index++) {
            if (!repair(links, ends[clashes.getInt(index)], ends[clashes.getInt(index) + 1], random)) {
                return null;
            }
        }
        return links;
    }

    private static boolean repair(LinkSet links, int one, int other, UniformRandomProvider random) {
        for (int attempt = 0; attempt < REPAIR_TRIES && links.size() > 0; attempt++) {
            int link = random.nextInt(links.size());
            int side = random.nextInt(2);
            int near = links.end(link, side);
            int far = links.end(link, 1 - side);
            if (links.canLink(one, near) && links.canLink(other, far)) {
                links.move(link, one, near);
                return links.add(other, far);
            }
        }
        return false;
    }

    /** Links the node that needs most to those that need most after it, again and again. */
    private static LinkSet construct(int[] degrees, long count) {
        LinkSet links = new LinkSet(degrees.length, count);
        LongHeapPriorityQueue neediest = new LongHeapPriorityQueue();
        IntConsumer enqueue = node -> {
            if (links.degree(node) < degrees[node]) {
                neediest.enqueue((long) (links.degree(node) - degrees[node]) << 32 | node);
            }
        };
        IntStream.range(0, degrees.length).forEach(enqueue);
        while (!neediest.isEmpty()) {
            int node = (int) neediest.dequeueLong();
            if (neediest.size() < degrees[node] - links.degree(node)) {
                throw new InputException(
                        "no simple network has these degrees, as the hubs need more neighbours than there are; lower the largest degree");
            }
            int[] partners = new int[degrees[node] - links.degree(node)];
            Arrays.setAll(partners, index -> (int) neediest.dequeueLong());
            for (int partner : partners) {
                links.add(node, partner);
                enqueue.accept(partner);
            }
        }
        return links;
    }
}
