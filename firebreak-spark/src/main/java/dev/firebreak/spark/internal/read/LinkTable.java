package dev.firebreak.spark.internal.read;

import dev.firebreak.io.ReadOptions;
import dev.firebreak.io.internal.table.SlicedTable;
import dev.firebreak.spark.internal.tasks.Tuning;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** A source of links that executors read in slices, one for each partition. */
public interface LinkTable {
    /** Returns what to call the whole in messages. */
    String name();

    JavaRDD<Batch> batches();

    /** Returns the name of the file that a partition reads. Those of one file stand together, in order. */
    String file(int partition);

    /** Returns the top of the file that a partition reads. */
    SlicedTable top(int partition);

    /** Opens the edge tables or Parquet files at a Hadoop path. */
    static LinkTable at(SparkSession spark, String path, ReadOptions options) {
        Configuration conf = spark.sparkContext().hadoopConfiguration();
        List<HadoopFile> files = HadoopFile.find(path, conf);
        return files.get(0).isParquet(conf)
                ? FrameTable.parquet(spark, path, files, options)
                : new TextTable(new Tuning(spark), path, files, options);
    }

    static LinkTable of(Dataset<Row> links, ReadOptions options) {
        return new FrameTable("the Dataset", links, options);
    }
}
