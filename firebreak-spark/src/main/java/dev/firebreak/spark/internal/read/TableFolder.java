package dev.firebreak.spark.internal.read;

import dev.firebreak.io.internal.text.FileFault;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.DataFrameReader;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.sources.DataSourceRegister;
import org.jspecify.annotations.Nullable;

/** The folder of a table that Spark wrote, in which the files alone are not the table: folders hold columns, and a log may say which files count. */
final class TableFolder {
    private static final String INFER_TYPES = "spark.sql.sources.partitionColumnTypeInference.enabled";
    private static final String STREAM_LOG = "_spark_metadata";

    private final SparkSession spark;
    private final String name;
    private final List<HadoopFile> files;
    private final FileSystem system;

    /** The folder above all partitions. */
    private final Path base;

    /** The folder that was given, or null for a pattern or a file. */
    private final @Nullable Path given;

    TableFolder(SparkSession spark, String name, List<HadoopFile> files) throws IOException {
        this.spark = spark;
        this.name = name;
        this.files = files;
        system = files.get(0).path().getFileSystem(spark.sparkContext().hadoopConfiguration());
        Path path = system.makeQualified(HadoopFile.path(name));
        given = system.exists(path) && system.getFileStatus(path).isDirectory() ? path : null;
        Path folder = files.get(0).path().getParent();
        while (isPartition(folder)) {
            folder = folder.getParent();
        }
        base = folder;
    }

    private static boolean isPartition(Path folder) {
        return folder.getName().indexOf('=') > 0;
    }

    /** Returns whether the files must be read by Spark itself. A single file that is named stands for itself, as it does on one machine. */
    boolean holdsMoreThanFiles() throws IOException {
        return !isOneFile()
                && (isPartition(files.get(0).path().getParent()) || system.exists(new Path(base, STREAM_LOG)));
    }

    private boolean isOneFile() {
        return files.size() == 1
                && given == null
                && system.makeQualified(HadoopFile.path(name))
                        .equals(files.get(0).path());
    }

    /** Returns the table of Delta, Hudi or Iceberg that this is, or null. Its files also hold rows that have been deleted or replaced. */
    @Nullable
    Dataset<Row> versioned() throws IOException {
        for (Path folder : isOneFile()
                ? List.<Path>of()
                : Stream.of(given, base, base.getName().equals("data") ? base.getParent() : null)
                        .filter(Objects::nonNull)
                        .toList()) {
            String format = null;
            if (system.exists(new Path(folder, "_delta_log"))) {
                format = "Delta";
            } else if (system.exists(new Path(folder, ".hoodie"))) {
                format = "Hudi";
            } else if (hasIcebergLog(folder)) {
                format = "Iceberg";
            }
            if (format != null) {
                if (!folder.equals(given)) {
                    throw new FileFault("this is a part of a table in the " + format
                            + " format, whose files also hold old rows; give the table's own folder");
                }
                if (!hasReader(format)) {
                    throw new FileFault(
                            "this is a table in the " + format
                                    + " format, whose files also hold old rows, and Spark has no reader for it here; add that with spark-submit --packages, or export the table as Parquet");
                }
                return spark.read().format(format.toLowerCase(Locale.ROOT)).load(folder.toString());
            }
        }
        return null;
    }

    private boolean hasIcebergLog(Path folder) throws IOException {
        Path log = new Path(folder, "metadata");
        return system.exists(log)
                && system.listStatus(log, file -> file.getName().contains(".metadata.json")).length > 0;
    }

    private static boolean hasReader(String format) {
        return ServiceLoader.load(DataSourceRegister.class).stream()
                .anyMatch(reader -> reader.get().shortName().equalsIgnoreCase(format));
    }

    /** Has Spark read the table, with its partitions as columns of text, so that 007 stays a name. */
    Dataset<Row> load(DataFrameReader reader) throws IOException {
        boolean streamed = !isOneFile() && system.exists(new Path(base, STREAM_LOG));
        if (streamed && !base.equals(given)) {
            throw new FileFault(
                    "this is a part of a stream's output, where only its log says which files are complete; give the whole folder");
        }
        String before = spark.conf().get(INFER_TYPES, "true");
        spark.conf().set(INFER_TYPES, "false");
        try {
            return streamed
                    ? reader.load(base.toString())
                    : (holdsMoreThanFiles() ? reader.option("basePath", base.toString()) : reader)
                            .load(files.stream().map(HadoopFile::uri).toArray(String[]::new));
        } finally {
            spark.conf().set(INFER_TYPES, before);
        }
    }
}
