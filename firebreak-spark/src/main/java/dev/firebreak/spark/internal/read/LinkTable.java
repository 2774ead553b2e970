package dev.firebreak.spark.internal.read;

import dev.firebreak.io.ReadOptions;
import dev.firebreak.io.internal.table.SlicedTable;
import dev.firebreak.io.internal.text.FileFault;
import dev.firebreak.io.internal.text.NetworkBundle;
import dev.firebreak.spark.internal.tasks.WorkSizes;
import java.util.List;
import java.util.Optional;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.DataFrameReader;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** A source of links that executors read in slices, one for each partition. */
public interface LinkTable {
    /** Returns what to call the whole in messages. */
    String name();

    JavaRDD<RecordBatch> batches();

    /** Returns the name of the file that a partition reads. Those of one file stand together, in order. */
    String file(int partition);

    /** Returns the top of the file that a partition reads. */
    SlicedTable top(int partition);

    /** Opens the edge tables, Parquet or ORC files at a Hadoop path. */
    static LinkTable at(SparkSession spark, String path, ReadOptions options) {
        Configuration conf = spark.sparkContext().hadoopConfiguration();
        List<HadoopFile> files = HadoopFile.find(path, conf);
        TableFolder folder = FileFault.naming(path, () -> new TableFolder(spark, path, files));
        Dataset<Row> versioned = FileFault.naming(path, () -> Optional.ofNullable(folder.versioned()))
                .orElse(null);
        if (versioned != null) {
            return new FrameTable(path, versioned, options);
        }
        String columnar = files.get(0).columnarFormat(conf);
        // Without merging, a column that the first file lacks would be dropped in silence.
        if (columnar != null) {
            return FrameTable.columnar(
                    path, () -> folder.load(spark.read().format(columnar).option("mergeSchema", true)), options);
        }
        if (NetworkBundle.among(files.stream().map(HadoopFile::pathOnly).toList())
                .map(NetworkBundle::nodes)
                .isPresent()) {
            throw SlicedTable.unsliceable("a table of links with one of nodes").in(path);
        }
        if (!FileFault.naming(path, folder::holdsMoreThanFiles)) {
            return new TextTable(new WorkSizes(spark), path, files, options);
        }
        DataFrameReader reader = TextTable.sparkReader(spark, files.get(0), options);
        return FrameTable.columnar(path, () -> folder.load(reader), options);
    }

    static LinkTable of(Dataset<Row> links, ReadOptions options) {
        return new FrameTable("the Dataset", links, options);
    }
}
