package dev.firebreak.internal.steady;

import dev.firebreak.internal.graph.Components;
import dev.firebreak.internal.graph.NodePartition;
import dev.firebreak.internal.graph.SparseMatrix;
import dev.firebreak.internal.numeric.PerronRoot;
import dev.firebreak.internal.numeric.SparseOperator;
import dev.firebreak.internal.parallel.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A network cut into its independent {@link IndependentPart}s. Large ones use all threads each; small ones run side by side. */
final class IndependentParts {
    /** Only small pieces, such as pairs and triangles, occur again and again. */
    private static final int LARGEST_SHARED = 32;
    /** Smaller parts gain more from running side by side than from threads within. */
    private static final int LARGEST_SERIAL = 100_000;

    private final Workers workers;
    private final List<IndependentPart> large = new ArrayList<>();
    private final List<IndependentPart> small;

    private static final class Piece {
        final SparseMatrix matrix;
        final List<int[]> copies = new ArrayList<>();

        Piece(SparseMatrix matrix) {
            this.matrix = matrix;
        }
    }

    IndependentParts(SparseMatrix incoming, boolean symmetric, Workers workers) {
        this.workers = workers;
        NodePartition strong = symmetric ? null : Components.strong(incoming.transposed(), incoming);
        double[] reach = strong == null ? null : reach(incoming, strong, workers);
        SparseMatrix live =
                reach == null ? incoming : incoming.filtered((row, entry) -> reach[incoming.column(entry)] > 0);
        NodePartition components = strong == null
                ? Components.ofSymmetric(live, SparseOperator.bestOrder(live))
                : Components.connected(live, strong.order());
        Map<SparseMatrix, Piece> shared = new HashMap<>();
        List<Piece> pieces = new ArrayList<>();
        for (int component = 0; component < components.count(); component++) {
            if (components.size(component) == 1 && live.length(components.member(component, 0)) == 0) {
                continue;
            }
            SparseMatrix matrix = components.block(live, component, workers);
            Piece piece =
                    matrix.size() <= LARGEST_SHARED ? shared.computeIfAbsent(matrix, Piece::new) : new Piece(matrix);
            piece.copies.add(components.members(component));
            if (matrix.entries() > LARGEST_SERIAL) {
                large.add(prepare(piece, reach, workers));
            } else if (piece.copies.size() == 1) {
                pieces.add(piece);
            }
        }
        small = workers.map(pieces.size(), index -> prepare(pieces.get(index), reach, Workers.SERIAL));
    }

    private static IndependentPart prepare(Piece piece, double @Nullable [] reach, Workers workers) {
        return new IndependentPart(
                piece.matrix,
                reach == null
                        ? null
                        : Arrays.stream(piece.copies.get(0))
                                .mapToDouble(node -> reach[node])
                                .toArray(),
                piece.copies,
                workers);
    }

    /** Returns for each node the largest radius among the strongly connected components that reach it. */
    private static double[] reach(SparseMatrix incoming, NodePartition strong, Workers workers) {
        double[] reach = new double[incoming.size()];
        for (int component = 0; component < strong.count(); component++) {
            int[] members = strong.members(component);
            double upstream = 0;
            double bound = 0;
            for (int node : members) {
                bound = Math.max(bound, incoming.sum(node));
                for (int entry = incoming.start(node); entry < incoming.end(node); entry++) {
                    upstream = Math.max(upstream, reach[incoming.column(entry)]);
                }
            }
            double radius = bound <= upstream
                    ? upstream
                    : Math.max(upstream, PerronRoot.radius(strong.block(incoming, component, workers), false, workers));
            for (int node : members) {
                reach[node] = radius;
            }
        }
        return reach;
    }

    /** Returns a value for each part, always in the same order. */
    <T> List<T> map(Function<IndependentPart, T> task) {
        List<T> results = new ArrayList<>();
        large.forEach(part -> results.add(task.apply(part)));
        results.addAll(workers.map(small.size(), index -> task.apply(small.get(index))));
        return results;
    }
}
