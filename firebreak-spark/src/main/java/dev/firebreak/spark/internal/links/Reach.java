package dev.firebreak.spark.internal.links;

import dev.firebreak.Execution;
import dev.firebreak.internal.graph.Components;
import dev.firebreak.internal.graph.Partition;
import dev.firebreak.internal.graph.Rows;
import dev.firebreak.internal.numeric.Lockstep;
import dev.firebreak.internal.numeric.Perron;
import dev.firebreak.internal.parallel.Workers;
import dev.firebreak.spark.internal.tasks.Jobs;
import dev.firebreak.spark.internal.tasks.Tuning;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** For each node of a directed network, the largest radius among the strongly connected components that reach it. */
final class Reach {
    private Reach() {}

    static double[] of(Bands matrix, int[] degrees, Tuning tuning, Execution execution) {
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
    private static double[] radii(Bands matrix, int[] degrees, Tuning tuning, Execution execution) {
        int[] components = Connectivity.strong(matrix);
        Packing packing = new Packing(components, degrees, tuning);
        Selection small = packing.small();
        List<double[]> bundled =
                small.targets() == 0 ? List.of() : matrix.gather(small).map(Reach::radii);
        double[] ofLarge = new double[components.length];
        for (int label : packing.large()) {
            Bands component = matrix.among(node -> components[node] == label);
            double unit = component.unit();
            Workers workers = Workers.of(execution);
            ofLarge[label] = unit
                    * Perron.radius(
                            new Lockstep(component.products(false, unit), workers),
                            new Lockstep(component.products(true, unit), workers));
        }
        return IntStream.range(0, components.length)
                .mapToDouble(node -> small.target(node) >= 0
                        ? bundled.get(small.target(node))[small.position(node)]
                        : ofLarge[components[node]])
                .toArray();
    }

    private static double[] radii(Rows incoming) {
        Workers workers = Workers.of(Jobs.localExecution());
        Partition strong = Components.strong(incoming.transposed(), incoming);
        double[] radii = IntStream.range(0, strong.count())
                .mapToDouble(component -> Perron.radius(strong.block(incoming, component, workers), false, workers))
                .toArray();
        return IntStream.range(0, incoming.size())
                .mapToDouble(node -> radii[strong.label(node)])
                .toArray();
    }
}
