package dev.firebreak.spark.internal.links;

import dev.firebreak.internal.graph.SparseMatrix;
import dev.firebreak.internal.numeric.BatchOperator;
import dev.firebreak.spark.internal.tasks.SparkJobs;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import org.apache.spark.HashPartitioner;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.storage.StorageLevel;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;

/**
 * A matrix that stays on the executors in bands of rows. A pass broadcasts a value for each node and collects one for
 * each row. Every row is computed by one task and put in its place, never added up, so a retried task changes nothing.
 */
final class BandedMatrix {
    private final JavaSparkContext context;
    private final JavaRDD<LinkBand> bands;
    private final int size;
    private final Consumer<JavaRDD<?>> keeper;

    /** Takes the bands in order, and who is to free what is cached later. */
    BandedMatrix(JavaRDD<LinkBand> bands, int size, Consumer<JavaRDD<?>> keeper) {
        context = JavaSparkContext.fromSparkContext(bands.context());
        this.bands = bands;
        this.size = size;
        this.keeper = keeper;
    }

    /** Work on one band with the values of all nodes. */
    private interface Visit<V, T> extends Serializable {
        T apply(LinkBand band, V values);
    }

    int size() {
        return size;
    }

    private <V, T> List<T> pass(V values, Visit<V, T> visit) {
        return SparkJobs.explained(() -> {
            Broadcast<V> sent = context.broadcast(values);
            try {
                return bands.map(band -> visit.apply(band, sent.value())).collect();
            } finally {
                sent.destroy();
            }
        });
    }

    /** Returns the power of two nearest below the largest weight. */
    double unit() {
        return SparkJobs.explained(
                () -> Collections.max(bands.map(band -> band.block(false).rows())
                        .filter(rows -> rows.entries() > 0)
                        .map(SparseMatrix::scale)
                        .collect()));
    }

    /** Returns the incoming matrix, or its transpose, divided by a unit. */
    BatchOperator products(boolean transposed, double unit) {
        return new BatchOperator() {
            @Override
            public int size() {
                return size;
            }

            @Override
            public void apply(List<double[]> vectors, List<double[]> products) {
                multiply(vectors, products, transposed, 1 / unit);
            }
        };
    }

    private void multiply(List<double[]> vectors, List<double[]> products, boolean transposed, double scale) {
        int width = vectors.size();
        double[] woven = new double[size * width];
        for (int lane = 0; lane < width; lane++) {
            double[] vector = vectors.get(lane);
            for (int node = 0; node < size; node++) {
                woven[node * width + lane] = vector[node];
            }
        }
        int first = 0;
        for (double[] rows :
                pass(woven, (band, values) -> band.block(transposed).multiply(values, width, scale))) {
            int count = rows.length / width;
            for (int lane = 0; lane < width; lane++) {
                double[] product = products.get(lane);
                for (int row = 0; row < count; row++) {
                    product[first + row] = rows[row * width + lane];
                }
            }
            first += count;
        }
    }

    /** Returns for each node the highest value among itself and those that infect it, or that it infects, within its group. */
    int[] highest(int[] values, int @Nullable [] groups, boolean outward) {
        int[][] sent = groups == null ? new int[][] {values} : new int[][] {values, groups};
        return pass(
                        sent,
                        (band, both) ->
                                band.block(outward).highest(band.first(), both[0], both.length > 1 ? both[1] : null))
                .stream()
                .flatMapToInt(Arrays::stream)
                .toArray();
    }

    /** Returns the matrix among some nodes, renumbered in order. It stays on the same executors. */
    BandedMatrix among(IntPredicate chosen) {
        GroupSelection selection = GroupSelection.of(size, chosen);
        if (selection.size(0) == size) {
            return this;
        }
        Broadcast<GroupSelection> sent = context.broadcast(selection);
        return new BandedMatrix(
                kept(bands.flatMap(band -> band.split(sent.value()).values().iterator())), selection.size(0), keeper);
    }

    /** Brings each target of a selection together in one task. */
    TaskSizedMatrices gather(GroupSelection selection) {
        Broadcast<GroupSelection> sent = context.broadcast(selection);
        return new TaskSizedMatrices(bands.flatMapToPair(band -> band.split(sent.value()).entrySet().stream()
                        .map(part -> new Tuple2<>(part.getKey(), part.getValue()))
                        .iterator())
                .partitionBy(new HashPartitioner(selection.targets()))
                .values());
    }

    private JavaRDD<LinkBand> kept(JavaRDD<LinkBand> derived) {
        keeper.accept(derived.persist(StorageLevel.MEMORY_AND_DISK()));
        return derived;
    }
}
