package dev.firebreak.spark.internal.read;

import dev.firebreak.internal.build.LinkRecords;
import dev.firebreak.internal.build.NameTable;
import dev.firebreak.internal.build.RecordCounts;
import dev.firebreak.internal.graph.Partition;
import dev.firebreak.io.internal.read.Draft;
import dev.firebreak.io.internal.table.SliceReport;
import dev.firebreak.io.internal.table.SlicedTable;
import dev.firebreak.io.internal.text.Fault;
import dev.firebreak.io.internal.text.Text;
import dev.firebreak.spark.internal.tasks.Parcel;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.Closeable;
import java.io.IOException;
import java.io.Serializable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.apache.commons.io.IOUtils;
import org.apache.spark.TaskContext;
import org.apache.spark.util.TaskCompletionListener;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;

/** Some records of a table, with their nodes numbered among themselves. */
public final class Batch implements Serializable {
    private static final long serialVersionUID = 1L;

    private final Names names;
    private final long[] records;
    private final Parcel<RecordCounts> counts;
    private final @Nullable Parcel<SliceReport> report;

    private Batch(Draft draft, @Nullable SliceReport report) {
        Records packer = new Records();
        draft.records().forEach(packer);
        records = packer.packed();
        names = new Names(draft.names()::name, Partition.identity(draft.names().size()));
        counts = new Parcel<>(draft.records().counts());
        this.report = report == null ? null : new Parcel<>(report);
    }

    /** Reads a slice lazily, since it may be a whole file, within a task that closes it. The last batch has the report. */
    static Iterator<Batch> read(String file, SlicedTable table, Text lines, boolean first) throws IOException {
        SlicedTable.Slice slice = table.slice(lines, first);
        closeWithTask(slice);
        return new Iterator<>() {
            private boolean more = true;

            @Override
            public boolean hasNext() {
                return more;
            }

            @Override
            public Batch next() {
                if (!more) {
                    throw new NoSuchElementException();
                }
                Draft draft = table.newBatch();
                draft.records().identifyNodesBy(keys(draft.names()));
                more = Fault.naming(file, () -> slice.fill(draft));
                return new Batch(draft, more ? null : slice.report());
            }
        };
    }

    static void closeWithTask(Closeable resource) {
        TaskContext.get().addTaskCompletionListener((TaskCompletionListener) task -> IOUtils.closeQuietly(resource));
    }

    private static IntToLongFunction keys(NameTable names) {
        LongArrayList keys = new LongArrayList();
        return node -> {
            while (keys.size() <= node) {
                keys.add(Names.key(names.name(keys.size())));
            }
            return keys.getLong(node);
        };
    }

    RecordCounts counts() {
        return counts.open();
    }

    Optional<SliceReport> report() {
        return Optional.ofNullable(report).map(Parcel::open);
    }

    List<Tuple2<Integer, Names>> namesByBucket(int buckets) {
        Map<Integer, IntArrayList> members = new HashMap<>();
        for (int node = 0; node < names.size(); node++) {
            members.computeIfAbsent(Names.bucket(Names.key(names.get(node)), buckets), bucket -> new IntArrayList())
                    .add(node);
        }
        return members.entrySet().stream()
                .map(bucket -> new Tuple2<>(
                        bucket.getKey(), new Names(names::get, bucket.getValue().toIntArray())))
                .toList();
    }

    /** Visits the records with their nodes numbered as in the whole network. */
    public void forEach(NameTable all, LinkRecords.Visitor visitor) {
        int[] numbers = IntStream.range(0, names.size())
                .map(node -> all.find(names.get(node)))
                .toArray();
        if (Arrays.stream(numbers).anyMatch(number -> number < 0)) {
            throw ParsedLinks.changed();
        }
        Records.forEach(
                records, (source, target, weight, arc) -> visitor.visit(numbers[source], numbers[target], weight, arc));
    }
}
