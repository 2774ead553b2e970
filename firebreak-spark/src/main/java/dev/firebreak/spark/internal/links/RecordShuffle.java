package dev.firebreak.spark.internal.links;

import dev.firebreak.internal.build.LinkMerger;
import dev.firebreak.internal.build.NameTable;
import dev.firebreak.spark.internal.read.PackedRecords;
import dev.firebreak.spark.internal.read.ParsedLinks;
import dev.firebreak.spark.internal.read.RecordBatch;
import dev.firebreak.spark.internal.tasks.SerializedValue;
import dev.firebreak.spark.internal.tasks.WorkSizes;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.HashPartitioner;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.broadcast.Broadcast;
import scala.Tuple2;

/** Shuffles each record to the bands of both its ends, where the core's merging rules make rows of them. */
final class RecordShuffle {
    private RecordShuffle() {}

    /** A band, and what the driver is told of it. */
    static final class Merged implements Serializable {
        private static final long serialVersionUID = 1L;

        final LinkBand band;
        final long listedBothWays;
        /** Shows whether the band came out the same if Spark had to build it again. */
        final int checksum;

        Merged(int first, LinkMerger.Band rows) {
            band = new LinkBand(
                    first,
                    new RowBlock(rows.incoming()),
                    rows.outgoing().equals(rows.incoming()) ? null : new RowBlock(rows.outgoing()));
            listedBothWays = rows.listedBothWays();
            checksum = 31 * rows.incoming().hashCode()
                    + Arrays.hashCode(rows.incoming().offsets());
        }
    }

    /** Returns one band for each partition, in the order of their nodes. */
    static JavaRDD<Merged> bands(ParsedLinks links, LinkMerger rules, WorkSizes tuning) {
        int nodes = links.names().size();
        long wanted = Math.max(tuning.slots(), 1 + 2 * links.counts().count() / tuning.blockEntries());
        int rows = (int) ((nodes + wanted - 1) / wanted);
        Broadcast<SerializedValue<NameTable>> names = tuning.context().broadcast(new SerializedValue<>(links.names()));
        SerializedValue<LinkMerger> sent = new SerializedValue<>(rules);
        return links.batches()
                .flatMapToPair(batch -> route(batch, names.value().open(), rows))
                .partitionBy(new HashPartitioner((nodes + rows - 1) / rows))
                .values()
                .mapPartitionsWithIndex(
                        (index, records) -> List.of(
                                        merge(records, sent.open(), index * rows, Math.min(rows, nodes - index * rows)))
                                .iterator(),
                        true);
    }

    private static Iterator<Tuple2<Integer, long[]>> route(RecordBatch batch, NameTable names, int rows) {
        PackedRecords[] bands = new PackedRecords[(names.size() + rows - 1) / rows];
        Arrays.setAll(bands, band -> new PackedRecords());
        batch.forEach(names, (source, target, weight, arc) -> {
            bands[source / rows].visit(source, target, weight, arc);
            if (target / rows != source / rows) {
                bands[target / rows].visit(source, target, weight, arc);
            }
        });
        return IntStream.range(0, bands.length)
                .mapToObj(band -> new Tuple2<>(band, bands[band].packed()))
                .filter(part -> part._2().length > 0)
                .iterator();
    }

    private static Merged merge(Iterator<long[]> shuffled, LinkMerger rules, int first, int size) {
        List<long[]> records = new ArrayList<>();
        shuffled.forEachRemaining(records::add);
        return new Merged(
                first,
                rules.band(visitor -> records.forEach(packed -> PackedRecords.forEach(packed, visitor)), first, size));
    }
}
