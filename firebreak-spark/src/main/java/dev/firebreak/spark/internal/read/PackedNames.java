package dev.firebreak.spark.internal.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.firebreak.internal.build.NameTable;
import dev.firebreak.internal.graph.NodePartition;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.IntFunction;
import org.apache.commons.codec.digest.MurmurHash3;
import org.apache.spark.HashPartitioner;
import org.apache.spark.api.java.JavaRDD;

/** Many names in two objects, which Spark moves far faster than one object for each. */
final class PackedNames implements Serializable {
    private static final long serialVersionUID = 1L;

    private final String joined;
    private final int[] ends;

    PackedNames(IntFunction<String> names, int[] nodes) {
        StringBuilder text = new StringBuilder();
        ends = new int[nodes.length];
        for (int index = 0; index < nodes.length; index++) {
            ends[index] = text.append(names.apply(nodes[index])).length();
        }
        joined = text.toString();
    }

    /** Returns a hash that is the same in every process. */
    static long key(String name) {
        return MurmurHash3.hash128x64(name.getBytes(UTF_8))[0];
    }

    int size() {
        return ends.length;
    }

    String get(int index) {
        return joined.substring(index == 0 ? 0 : ends[index - 1], ends[index]);
    }

    void addTo(NameTable table) {
        for (int index = 0; index < size(); index++) {
            table.add(get(index));
        }
    }

    /**
     * Numbers the nodes of all batches in the order of their keys. That order does not depend on how the input was
     * split, and scatters hubs evenly.
     */
    static NameTable number(JavaRDD<RecordBatch> batches, int buckets) {
        NameTable all = new NameTable();
        batches.flatMapToPair(batch -> batch.namesByBucket(buckets).iterator())
                .partitionBy(new HashPartitioner(buckets))
                .values()
                .mapPartitions(parts -> List.of(distinct(parts)).iterator())
                .collect()
                .forEach(bucket -> bucket.addTo(all));
        return all;
    }

    /** Returns one of so many ranges of keys, in rising order. */
    static int bucket(long key, int buckets) {
        return (int) ((((key >> 32) - Integer.MIN_VALUE) * buckets) >> 32);
    }

    private static PackedNames distinct(Iterator<PackedNames> parts) {
        NameTable table = new NameTable();
        parts.forEachRemaining(part -> part.addTo(table));
        int[] order = NodePartition.identity(table.size());
        LongArrays.quickSortIndirect(
                order,
                Arrays.stream(order).mapToLong(node -> key(table.name(node))).toArray());
        return new PackedNames(table::name, order);
    }
}
