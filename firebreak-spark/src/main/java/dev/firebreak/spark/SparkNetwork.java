package dev.firebreak.spark;

import dev.firebreak.Annotated;
import dev.firebreak.InputException;
import dev.firebreak.Note;
import dev.firebreak.io.ReadOptions;
import dev.firebreak.measure.Assessment;
import dev.firebreak.measure.AssessmentOptions;
import dev.firebreak.spark.internal.links.ClusterNetwork;
import dev.firebreak.spark.internal.read.LinkTable;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/**
 * A network that is too large for one machine. Its links are merged under the usual rules and stay on Spark's executors
 * until it is closed; the driver needs memory only for the nodes.
 *
 * <pre>{@code
 * try (SparkNetwork network = SparkNetwork.of(spark.table("contacts"))) {
 *     double vc = network.assess().viralConductance().value();
 * }
 * }</pre>
 *
 * <p>Bad rows and missing paths throw {@link InputException}, and a failure of Spark {@link java.io.UncheckedIOException}.
 * Not safe to share between threads.
 */
public final class SparkNetwork implements Annotated, AutoCloseable {
    private final ClusterNetwork links;

    private SparkNetwork(ClusterNetwork links) {
        this.links = links;
    }

    /** Takes a link from each row. The columns are recognised as those of an edge table with this header would be. */
    public static SparkNetwork of(Dataset<Row> links) {
        return of(links, ReadOptions.defaults());
    }

    /** Takes a link from each row, with options such as the direction or the column of weights. */
    public static SparkNetwork of(Dataset<Row> links, ReadOptions options) {
        return new SparkNetwork(ClusterNetwork.of(links.sparkSession(), () -> LinkTable.of(links, options)));
    }

    /** Reads edge tables or Parquet from a file, folder or pattern on any of Hadoop's file systems. */
    public static SparkNetwork read(SparkSession spark, String path) {
        return read(spark, path, ReadOptions.defaults());
    }

    /** Reads edge tables or Parquet with options. */
    public static SparkNetwork read(SparkSession spark, String path, ReadOptions options) {
        return new SparkNetwork(ClusterNetwork.of(spark, () -> LinkTable.at(spark, path, options)));
    }

    /** Returns the spectral radius, viral conductance and Ψ. */
    public Assessment assess() {
        return assess(AssessmentOptions.defaults());
    }

    /**
     * Assesses the network. The result has no {@link Assessment#network()}.
     *
     * @throws InputException if the options ask for thresholds or shares, which need all links in one process
     */
    public Assessment assess(AssessmentOptions options) {
        return Assessment.ofRemote(() -> links, options);
    }

    /** Returns the number of nodes, isolated ones included. */
    public int nodeCount() {
        return links.outline().nodes();
    }

    /** Returns the number of links. In a directed network, a pair linked both ways counts twice. */
    public long linkCount() {
        return links.outline().links();
    }

    /** Returns whether some link lacks a reverse of equal weight. */
    public boolean isDirected() {
        return links.outline().directed();
    }

    /** Returns whether some link has a weight other than 1. */
    public boolean isWeighted() {
        return links.outline().weighted();
    }

    /** Returns what was merged, dropped or assumed while the network was read. */
    @Override
    public List<Note> codedNotes() {
        return links.outline().notes();
    }

    /** Frees the executors' memory. */
    @Override
    public void close() {
        links.close();
    }

    @Override
    public String toString() {
        return links.outline().toString();
    }

    // Declared again for the comparison with earlier releases, which sees one module at a time.
    @Override
    public List<String> notes() {
        return Annotated.super.notes();
    }

    @Override
    public List<String> warnings() {
        return Annotated.super.warnings();
    }
}
