package dev.firebreak.spark.internal.tasks;

import dev.firebreak.InputException;
import dev.firebreak.internal.text.Words;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.SparkSession;

/** The sizes into which work is cut, from Spark's configuration. */
public final class WorkSizes {
    static final String BLOCK_LINKS = "spark.firebreak.blockLinks";
    private static final String VALUES_PER_PASS = "spark.firebreak.valuesPerPass";
    private static final String SLICE_BYTES = "spark.firebreak.sliceBytes";
    /** With more, the vectors of the largest network would not fit one array. */
    private static final int MOST_VALUES = 8;

    private final JavaSparkContext context;
    private final long blockLinks;
    private final long sliceBytes;
    private final int valuesPerPass;

    public WorkSizes(SparkSession spark) {
        context = JavaSparkContext.fromSparkContext(spark.sparkContext());
        blockLinks = setting(spark, BLOCK_LINKS, 2_000_000, 100_000_000);
        sliceBytes = setting(spark, SLICE_BYTES, 0, Long.MAX_VALUE);
        valuesPerPass = (int) setting(spark, VALUES_PER_PASS, 0, MOST_VALUES);
    }

    private static long setting(SparkSession spark, String key, long usual, long most) {
        String text = spark.conf().get(key, "");
        if (text.isEmpty()) {
            return usual;
        }
        if (!text.matches("[1-9]\\d{0,17}") || Long.parseLong(text) > most) {
            throw new InputException(key + " must be a whole number from 1"
                    + (most < Long.MAX_VALUE ? " to " + Words.whole(most) : " up") + ", not " + Words.quote(text));
        }
        return Long.parseLong(text);
    }

    public JavaSparkContext context() {
        return context;
    }

    /** Returns how many tasks can run at once, counting the executors that were asked for and have not yet started. */
    public int slots() {
        SparkConf conf = context.getConf();
        int asked = Math.max(
                conf.getInt("spark.cores.max", 0),
                conf.getInt("spark.executor.instances", 0) * conf.getInt("spark.executor.cores", 1));
        return (int) Math.max(1, Math.max(context.defaultParallelism(), asked) / conf.getDouble("spark.task.cpus", 1));
    }

    /** Returns how many row entries one task holds. A link has an entry at each end. */
    public long blockEntries() {
        return 2 * blockLinks;
    }

    /** Returns how much of a text of this size one task reads. */
    public long sliceBytes(long total) {
        return sliceBytes > 0 ? sliceBytes : Math.max(4 << 20, Math.min(128 << 20, total / slots() + 1));
    }

    /** Returns how many values of s share a pass: by default, as many as fit a third of the driver's heap. */
    public int valuesPerPass(int nodes, boolean directed) {
        long bytesPerValue = (directed ? 260L : 110L) * nodes;
        return valuesPerPass > 0
                ? valuesPerPass
                : (int) Math.max(1, Math.min(MOST_VALUES, Runtime.getRuntime().maxMemory() / 3 / bytesPerValue));
    }
}
