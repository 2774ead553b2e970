package dev.firebreak.spark.internal.links;

import dev.firebreak.internal.graph.SparseMatrix;
import dev.firebreak.spark.internal.tasks.SerializedValue;
import dev.firebreak.spark.internal.tasks.SparkJobs;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.api.java.JavaRDD;

/** Matrices that each fit one task, where the core solves them just as on one machine. */
final class TaskSizedMatrices {
    private final JavaRDD<LinkBand> parts;

    /** Work on one bundle's incoming matrix. */
    interface Solve<T> extends Serializable {
        T apply(SparseMatrix incoming);
    }

    /** Each partition holds the bands of one bundle, in any order. */
    TaskSizedMatrices(JavaRDD<LinkBand> parts) {
        this.parts = parts;
    }

    /** Returns a result for each bundle, in order. */
    <T> List<T> map(Solve<T> solve) {
        return SparkJobs.explained(() -> parts.mapPartitions(
                                bands -> List.of(new SerializedValue<>(solve.apply(join(bands))))
                                        .iterator())
                        .collect())
                .stream()
                .map(SerializedValue::open)
                .toList();
    }

    private static SparseMatrix join(Iterator<LinkBand> bands) {
        List<LinkBand> all = new ArrayList<>();
        bands.forEachRemaining(all::add);
        return RowBlock.stack(all.stream()
                .sorted(Comparator.comparingInt(LinkBand::first))
                .map(band -> band.block(false))
                .toList());
    }
}
