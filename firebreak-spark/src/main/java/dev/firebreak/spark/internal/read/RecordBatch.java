package dev.firebreak.spark.internal.read;

import dev.firebreak.internal.build.LinkRecords;
import dev.firebreak.internal.build.NameTable;
import dev.firebreak.internal.build.RecordCounts;
import dev.firebreak.internal.graph.NodePartition;
import dev.firebreak.io.internal.read.NetworkDraft;
import dev.firebreak.io.internal.table.SliceReport;
import dev.firebreak.io.internal.table.SlicedTable;
import dev.firebreak.io.internal.text.DecodedText;
import dev.firebreak.io.internal.text.FileFault;
import dev.firebreak.spark.internal.tasks.SerializedValue;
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
public final class RecordBatch implements Serializable {
    private static final long serialVersionUID = 1L;

    private final PackedNames names;
    private final long[] records;
    private final SerializedValue<RecordCounts> counts;
    private final @Nullable SerializedValue<SliceReport> report;

    private RecordBatch(NetworkDraft draft, @Nullable SliceReport report) {
        PackedRecords packer = new PackedRecords();
        draft.records().forEach(packer);
        records = packer.packed();
        names = new PackedNames(
                draft.names()::name, NodePartition.identity(draft.names().size()));
        counts = new SerializedValue<>(draft.records().counts());
        this.report = report == null ? null : new SerializedValue<>(report);
    }

    /** Reads a slice lazily, since it may be a whole file, within a task that closes it. The last batch has the report. */
    static Iterator<RecordBatch> read(String file, SlicedTable table, DecodedText lines, boolean first)
            throws IOException {
        SlicedTable.Slice slice = table.slice(lines, first);
        closeWithTask(slice);
        return new Iterator<>() {
            private boolean more = true;

            @Override
            public boolean hasNext() {
                return more;
            }

            @Override
            public RecordBatch next() {
                if (!more) {
                    throw new NoSuchElementException();
                }
                NetworkDraft draft = table.newBatch();
                draft.records().identifyNodesBy(keys(draft.names()));
                more = FileFault.naming(file, () -> slice.fill(draft));
                return new RecordBatch(draft, more ? null : slice.report());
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
                keys.add(PackedNames.key(names.name(keys.size())));
            }
            return keys.getLong(node);
        };
    }

    RecordCounts counts() {
        return counts.open();
    }

    Optional<SliceReport> report() {
        return Optional.ofNullable(report).map(SerializedValue::open);
    }

    List<Tuple2<Integer, PackedNames>> namesByBucket(int buckets) {
        Map<Integer, IntArrayList> members = new HashMap<>();
        for (int node = 0; node < names.size(); node++) {
            members.computeIfAbsent(
                            PackedNames.bucket(PackedNames.key(names.get(node)), buckets), bucket -> new IntArrayList())
                    .add(node);
        }
        return members.entrySet().stream()
                .map(bucket -> new Tuple2<>(
                        bucket.getKey(),
                        new PackedNames(names::get, bucket.getValue().toIntArray())))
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
        PackedRecords.forEach(
                records, (source, target, weight, arc) -> visitor.visit(numbers[source], numbers[target], weight, arc));
    }
}
