package dev.firebreak.spark.internal.links;

import dev.firebreak.internal.graph.Rows;
import dev.firebreak.spark.internal.tasks.Jobs;
import dev.firebreak.spark.internal.tasks.Parcel;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.api.java.JavaRDD;

/** Matrices that each fit one task, where the core solves them just as on one machine. */
final class Bundles {
    private final JavaRDD<Band> parts;

    /** Work on one bundle's incoming matrix. */
    interface Solve<T> extends Serializable {
        T apply(Rows incoming);
    }

    /** Each partition holds the bands of one bundle, in any order. */
    Bundles(JavaRDD<Band> parts) {
        this.parts = parts;
    }

    /** Returns a result for each bundle, in order. */
    <T> List<T> map(Solve<T> solve) {
        return Jobs.explained(() -> parts.mapPartitions(bands ->
                                List.of(new Parcel<>(solve.apply(join(bands)))).iterator())
                        .collect())
                .stream()
                .map(Parcel::open)
                .toList();
    }

    private static Rows join(Iterator<Band> bands) {
        List<Band> all = new ArrayList<>();
        bands.forEachRemaining(all::add);
        return Block.stack(all.stream()
                .sorted(Comparator.comparingInt(Band::first))
                .map(band -> band.block(false))
                .toList());
    }
}
