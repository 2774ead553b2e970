package dev.firebreak.spark.internal.read;

import static java.util.Objects.requireNonNull;

import dev.firebreak.InputException;
import dev.firebreak.Note;
import dev.firebreak.internal.build.LinkMerger;
import dev.firebreak.internal.build.NameTable;
import dev.firebreak.internal.build.Provenance;
import dev.firebreak.internal.build.RecordCounts;
import dev.firebreak.internal.text.Words;
import dev.firebreak.io.internal.table.SliceReport;
import dev.firebreak.io.internal.table.SlicedTable;
import dev.firebreak.io.internal.text.DecodedText;
import dev.firebreak.io.internal.text.FileFault;
import dev.firebreak.spark.internal.tasks.SerializedValue;
import dev.firebreak.spark.internal.tasks.WorkSizes;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.storage.StorageLevel;

/** A table once every row has passed: its records on the executors' disks, and its names and counts on the driver. */
public final class ParsedLinks implements AutoCloseable {
    private final JavaRDD<RecordBatch> batches;
    private final RecordCounts counts;
    private final SliceReport report;
    private final SlicedTable top;
    private final NameTable names;

    private record Sliced(RecordCounts counts, SliceReport report) implements Serializable {}

    /** Reads all rows, and throws the first fault among them. */
    public ParsedLinks(LinkTable table, WorkSizes tuning) {
        batches = table.batches().persist(StorageLevel.DISK_ONLY());
        boolean passed = false;
        try {
            List<Sliced> slices = batches.mapPartitions(ParsedLinks::sum).collect().stream()
                    .map(SerializedValue::open)
                    .toList();
            counts = slices.stream().map(Sliced::counts).reduce(RecordCounts.NONE, RecordCounts::plus);
            Map<Integer, SliceReport> files = files(table, slices);
            int leading = files.keySet().stream()
                    .filter(first -> requireNonNull(files.get(first)).hasRecords())
                    .findFirst()
                    .orElse(0);
            checkAlike(table, files, leading);
            report = SliceReport.joined(List.copyOf(files.values()));
            top = table.top(leading);
            names = PackedNames.number(
                    batches, (int) Math.max(tuning.slots(), counts.count() / (10 * tuning.blockEntries())));
            top.finish(report, names);
            if (names.size() == 0) {
                throw new FileFault("the file has no links: it holds only comments or a header").in(table.name());
            }
            passed = true;
        } finally {
            if (!passed) {
                batches.unpersist(false);
            }
        }
    }

    private static Iterator<SerializedValue<Sliced>> sum(Iterator<RecordBatch> batches) {
        RecordBatch last = batches.next();
        RecordCounts counts = last.counts();
        while (batches.hasNext()) {
            last = batches.next();
            counts = counts.plus(last.counts());
        }
        return List.of(new SerializedValue<>(new Sliced(counts, last.report().orElseThrow())))
                .iterator();
    }

    /** Returns the report on each file, by its first partition. */
    private static Map<Integer, SliceReport> files(LinkTable table, List<Sliced> slices) {
        Map<String, List<Integer>> partitions = IntStream.range(0, slices.size())
                .boxed()
                .collect(Collectors.groupingBy(table::file, LinkedHashMap::new, Collectors.toList()));
        Map<Integer, SliceReport> reports = new LinkedHashMap<>();
        partitions.forEach((file, own) -> reports.put(
                own.get(0),
                FileFault.naming(
                        file,
                        () -> SliceReport.ofFile(own.stream()
                                .map(partition -> slices.get(partition).report())
                                .toList()))));
        return reports;
    }

    private static void checkAlike(LinkTable table, Map<Integer, SliceReport> files, int leading) {
        String layout = requireNonNull(files.get(leading)).layout();
        files.forEach((first, file) -> {
            if (file.hasRecords() && !file.layout().equals(layout)) {
                throw new FileFault(
                                "it reads as " + file.layout() + ", but " + Words.printable(table.file(leading))
                                        + " as " + layout
                                        + "; give all files the same columns, and name them with --columns and --header or --no-header")
                        .in(table.file(first));
            }
        });
    }

    /** Returns the failure for links that were read again after an executor was lost, and were no longer the same. */
    public static InputException changed() {
        return new InputException(
                "the links changed while Spark was at work on them; save them to files that stay as they are, and start again");
    }

    public JavaRDD<RecordBatch> batches() {
        return batches;
    }

    public NameTable names() {
        return names;
    }

    public RecordCounts counts() {
        return counts;
    }

    public LinkMerger.Reading direction() {
        return top.direction();
    }

    /** Returns all notes, given those of the merging and the degrees that came of it. */
    public Provenance provenance(List<Note> merging, IntUnaryOperator degree) {
        List<Note> later = new ArrayList<>(merging);
        if (report.isAssumedWindows()) {
            later.add(0, Note.remark("encoding-assumed", DecodedText.windowsNote("The file")));
        }
        return top.provenance(later, degree);
    }

    /** Frees the records. Spark reads them again if it must. */
    @Override
    public void close() {
        batches.unpersist(false);
    }
}
