package dev.firebreak.spark.internal.links;

import dev.firebreak.Execution;
import dev.firebreak.internal.graph.Components;
import dev.firebreak.internal.graph.NodePartition;
import dev.firebreak.internal.graph.SparseMatrix;
import dev.firebreak.internal.numeric.PerronRoot;
import dev.firebreak.internal.numeric.SharedPasses;
import dev.firebreak.internal.parallel.Workers;
import dev.firebreak.spark.internal.tasks.SparkJobs;
import dev.firebreak.spark.internal.tasks.WorkSizes;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** For each node of a directed network, the largest radius among the strongly connected components that reach it. */
final class UpstreamRadii {
    private UpstreamRadii() {}

    static double[] of(BandedMatrix matrix, int[] degrees, WorkSizes tuning, Execution execution) {
        double[] radii = radii(matrix, degrees, tuning, execution);
        double[] levels = Arrays.stream(radii).distinct().sorted().toArray();
        int[] ranks = Arrays.stream(radii)
                .mapToInt(radius -> Arrays.binarySearch(levels, radius))
                .toArray();
        return Arrays.stream(Connectivity.spread(matrix, ranks, null, false))
                .mapToDouble(rank -> levels[rank])
                .toArray();
    }

    /** Returns the radius of each node's own component. */
    private static double[] radii(BandedMatrix matrix, int[] degrees, WorkSizes tuning, Execution execution) {
        int[] components = Connectivity.strong(matrix);
        GroupPacking packing = new GroupPacking(components, degrees, tuning);
        GroupSelection small = packing.small();
        List<double[]> bundled =
                small.targets() == 0 ? List.of() : matrix.gather(small).map(UpstreamRadii::radii);
        double[] ofLarge = new double[components.length];
        for (int label : packing.large()) {
            BandedMatrix component = matrix.among(node -> components[node] == label);
            double unit = component.unit();
            Workers workers = Workers.of(execution);
            ofLarge[label] = unit
                    * PerronRoot.radius(
                            new SharedPasses(component.products(false, unit), workers),
                            new SharedPasses(component.products(true, unit), workers));
        }
        return IntStream.range(0, components.length)
                .mapToDouble(node -> small.target(node) >= 0
                        ? bundled.get(small.target(node))[small.position(node)]
                        : ofLarge[components[node]])
                .toArray();
    }

    private static double[] radii(SparseMatrix incoming) {
        Workers workers = Workers.of(SparkJobs.localExecution());
        NodePartition strong = Components.strong(incoming.transposed(), incoming);
        double[] radii = IntStream.range(0, strong.count())
                .mapToDouble(component -> PerronRoot.radius(strong.block(incoming, component, workers), false, workers))
                .toArray();
        return IntStream.range(0, incoming.size())
                .mapToDouble(node -> radii[strong.label(node)])
                .toArray();
    }
}
