package dev.firebreak.generate;

import dev.firebreak.internal.build.SizeLimits;
import dev.firebreak.internal.graph.SparseMatrix;
import dev.firebreak.internal.text.Words;
import dev.firebreak.network.Network;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;

/** Draws a stochastic block model by skipping from link to link (Batagelj and Brandes 2005). */
final class BlockModel {
    private BlockModel() {}

    static Network draw(int[] sizes, double[][] probabilities, UniformRandomProvider random) {
        Generators.require(
                sizes.length > 0 && Arrays.stream(sizes).allMatch(size -> size >= 1),
                "every block needs at least 1 node");
        Generators.require(
                probabilities.length == sizes.length
                        && Arrays.stream(probabilities).allMatch(row -> row.length == sizes.length),
                "the probabilities must be a square with one row for each of the "
                        + Words.count(sizes.length, "block"));
        SizeLimits.checkNodes(Arrays.stream(sizes).asLongStream().sum());
        int[] starts = IntStream.concat(IntStream.of(0), Arrays.stream(sizes)).toArray();
        SparseMatrix.accumulate(starts);
        double expected = 0;
        for (int one = 0; one < sizes.length; one++) {
            for (int other = 0; other <= one; other++) {
                double chance = probabilities[one][other];
                Generators.require(
                        chance >= 0 && chance <= 1 && chance == probabilities[other][one],
                        "the probabilities must lie between 0 and 1, and be the same both ways");
                expected += chance * sizes[one] * sizes[other] / (one == other ? 2 : 1);
            }
        }
        SyntheticLinks result = new SyntheticLinks(starts[sizes.length], (long) expected);
        String[] blocks = new String[starts[sizes.length]];
        for (int one = 0; one < sizes.length; one++) {
            Arrays.fill(blocks, starts[one], starts[one + 1], Integer.toString(one + 1));
            for (int other = 0; other <= one; other++) {
                link(result, starts, one, other, probabilities[one][other], random);
            }
        }
        return result.network(Map.of("block", blocks));
    }

    private static void link(
            SyntheticLinks result, int[] starts, int one, int other, double chance, UniformRandomProvider random) {
        int width = starts[other + 1] - starts[other];
        long cells = (long) (starts[one + 1] - starts[one]) * width;
        double logMiss = StrictMath.log1p(-chance);
        if (chance == 0) {
            return;
        }
        for (long cell = -1; ; ) {
            cell += 1 + (long) Math.min((double) cells, StrictMath.log(1 - random.nextDouble()) / logMiss);
            if (cell >= cells) {
                return;
            }
            int source = starts[one] + (int) (cell / width);
            int target = starts[other] + (int) (cell % width);
            // Within a block every pair has two cells, of which one counts.
            if (target < source) {
                result.link(source, target);
            }
        }
    }
}
