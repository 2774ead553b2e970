package dev.firebreak.spark.internal.links;

import dev.firebreak.Execution;
import dev.firebreak.Note;
import dev.firebreak.Progress;
import dev.firebreak.internal.build.LinkMerger;
import dev.firebreak.internal.build.Provenance;
import dev.firebreak.internal.graph.SparseMatrix;
import dev.firebreak.internal.remote.RemoteNetwork;
import dev.firebreak.internal.steady.MeanStates;
import dev.firebreak.io.internal.text.FileFault;
import dev.firebreak.network.NetworkOutline;
import dev.firebreak.spark.internal.read.LinkTable;
import dev.firebreak.spark.internal.read.ParsedLinks;
import dev.firebreak.spark.internal.tasks.SparkJobs;
import dev.firebreak.spark.internal.tasks.WorkSizes;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.storage.StorageLevel;
import org.jspecify.annotations.Nullable;

/** A network whose links are cached on executors. The driver keeps a few numbers for each node, and never a link. */
public final class ClusterNetwork implements RemoteNetwork, AutoCloseable {
    private final WorkSizes tuning;
    private final List<JavaRDD<?>> cached = new ArrayList<>();
    private final BandedMatrix matrix;
    private final int[] degrees;
    private final NetworkOutline outline;
    private volatile Progress listener = (task, done) -> {};
    private @Nullable MeanStates states;
    private boolean closed;

    /** What the driver learns of one band. */
    private static final class Facts implements Serializable {
        private static final long serialVersionUID = 1L;

        final int[] degrees;
        final long entries;
        final long listedBothWays;
        final double strength;
        final boolean symmetric;
        final boolean weighted;
        final int checksum;

        Facts(RecordShuffle.Merged merged) {
            SparseMatrix outgoing = merged.band.block(true).rows();
            degrees = merged.band.degrees();
            entries = outgoing.entries();
            listedBothWays = merged.listedBothWays;
            strength = Arrays.stream(outgoing.sums()).sum();
            symmetric = merged.band.isSymmetric();
            weighted = outgoing.weights() != null;
            checksum = merged.checksum;
        }
    }

    private ClusterNetwork(ParsedLinks links, WorkSizes tuning) {
        this.tuning = tuning;
        LinkMerger rules = new LinkMerger(links.counts(), links.direction());
        JavaRDD<RecordShuffle.Merged> merged =
                RecordShuffle.bands(links, rules, tuning).persist(StorageLevel.MEMORY_AND_DISK());
        cached.add(merged);
        List<Facts> bands = merged.map(Facts::new).collect();
        degrees =
                bands.stream().flatMapToInt(band -> Arrays.stream(band.degrees)).toArray();
        matrix = new BandedMatrix(
                checked(merged, bands.stream().mapToInt(band -> band.checksum).toArray()), degrees.length, cached::add);
        long entries = bands.stream().mapToLong(band -> band.entries).sum();
        boolean symmetric = bands.stream().allMatch(band -> band.symmetric);
        List<Note> merging = rules.notes(
                entries, bands.stream().mapToLong(band -> band.listedBothWays).sum(), symmetric);
        Provenance source = links.provenance(merging, this::degree);
        outline = new NetworkOutline(
                degrees.length,
                symmetric ? entries / 2 : entries,
                !symmetric,
                bands.stream().anyMatch(band -> band.weighted),
                bands.stream().mapToDouble(band -> band.strength).sum() / degrees.length,
                source.notes());
    }

    /** Reads and merges a table's links. */
    public static ClusterNetwork of(SparkSession spark, Supplier<LinkTable> source) {
        return SparkJobs.explained(() -> {
            WorkSizes tuning = new WorkSizes(spark);
            LinkTable table = source.get();
            try (ParsedLinks links = new ParsedLinks(table, tuning)) {
                return new ClusterNetwork(links, tuning);
            } catch (FileFault fault) {
                throw fault.in(table.name());
            }
        });
    }

    private static JavaRDD<LinkBand> checked(JavaRDD<RecordShuffle.Merged> merged, int[] checksums) {
        return merged.mapPartitionsWithIndex(
                (index, bands) -> {
                    RecordShuffle.Merged own = bands.next();
                    if (own.checksum != checksums[index]) {
                        throw ParsedLinks.changed();
                    }
                    return List.of(own.band).iterator();
                },
                true);
    }

    @Override
    public NetworkOutline outline() {
        return outline;
    }

    @Override
    public int degree(int node) {
        return degrees[node];
    }

    /** The components and their radii are found once, and kept for later questions. */
    @Override
    public MeanStates states(Execution execution) {
        if (closed) {
            throw new IllegalStateException("this network has been closed");
        }
        listener = execution.progress();
        if (states == null) {
            Execution relayed = execution.withProgress((task, done) -> listener.report(task, done));
            states = SparkJobs.explained(() -> new ClusterStates(matrix, degrees, outline.directed(), tuning, relayed));
        }
        return states;
    }

    @Override
    public void close() {
        closed = true;
        if (!tuning.context().sc().isStopped()) {
            cached.forEach(links -> links.unpersist(false));
        }
        cached.clear();
    }
}
