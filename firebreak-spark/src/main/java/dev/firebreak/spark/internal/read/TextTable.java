package dev.firebreak.spark.internal.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.firebreak.io.Networks;
import dev.firebreak.io.ReadOptions;
import dev.firebreak.io.internal.table.SlicedTable;
import dev.firebreak.io.internal.text.ByteSource;
import dev.firebreak.io.internal.text.DecodedText;
import dev.firebreak.io.internal.text.FileFault;
import dev.firebreak.spark.internal.tasks.SerializedValue;
import dev.firebreak.spark.internal.tasks.WorkSizes;
import java.io.IOException;
import java.io.Serializable;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.DataFrameReader;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.util.SerializableConfiguration;

/** Edge tables in text files. A plain file is cut at line ends; a packed or UTF-16 one is read by a single task. */
final class TextTable implements LinkTable {

    private final JavaSparkContext context;
    private final String name;
    private final ReadOptions options;
    private final List<Range> ranges = new ArrayList<>();

    private record Range(HadoopFile file, long from, long to) implements Serializable {}

    /** Work on an open file. */
    private interface Use<T> {
        T apply(ByteSource source, DecodedText text) throws IOException;
    }

    TextTable(WorkSizes tuning, String name, List<HadoopFile> files, ReadOptions options) {
        context = tuning.context();
        this.name = name;
        this.options = options;
        long step = tuning.sliceBytes(files.stream().mapToLong(HadoopFile::size).sum());
        for (HadoopFile file : files) {
            boolean cut = file.size() > step && !file.hasCodec() && onDriver(file, TextTable::canBeCut);
            for (long from = 0; from == 0 || from < file.size(); from += cut ? step : Math.max(1, file.size())) {
                ranges.add(new Range(file, from, cut ? Math.min(file.size(), from + step) : file.size()));
            }
        }
        // What is wrong at the top is told before any job starts.
        top(0);
    }

    private static boolean canBeCut(ByteSource source, DecodedText text) {
        Charset charset = text.knownCharset();
        return source.packing().isEmpty()
                && !source.wasConverted()
                && (charset == null
                        || charset.equals(UTF_8)
                        || (charset.canEncode()
                                && charset.newEncoder().maxBytesPerChar() == 1
                                && "\n".getBytes(charset)[0] == '\n'));
    }

    private <T> T onDriver(HadoopFile file, Use<T> use) {
        return open(file, context.hadoopConfiguration(), options, use);
    }

    private static <T> T open(HadoopFile file, Configuration conf, ReadOptions options, Use<T> use) {
        return FileFault.naming(file.name(), () -> {
            try (ByteSource source = new ByteSource()) {
                source.load(() -> file.openUnpacked(conf), file.size());
                return use.apply(source, Networks.slicer(options).text(source));
            }
        });
    }

    /** Returns Spark's own reader for files like this one. It stops at a malformed row, where by default it would blank it. */
    static DataFrameReader sparkReader(SparkSession spark, HadoopFile file, ReadOptions options) {
        return open(file, spark.sparkContext().hadoopConfiguration(), options, (source, text) -> {
            DataFrameReader reader = spark.read().option("mode", "FAILFAST");
            if (source.wasConverted()) {
                return reader.format("json").option("primitivesAsString", true);
            }
            SlicedTable.Shape shape = Networks.slicer(options).shape(text);
            return reader.format("csv")
                    .option("header", shape.header())
                    .option("sep", String.valueOf(shape.separator()))
                    .option("escape", "\"")
                    .option("enforceSchema", false);
        });
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public String file(int partition) {
        return ranges.get(partition).file().name();
    }

    @Override
    public SlicedTable top(int partition) {
        return onDriver(
                ranges.get(partition).file(),
                (source, text) -> Networks.slicer(options).sliced(text));
    }

    @Override
    public JavaRDD<RecordBatch> batches() {
        Broadcast<SerializableConfiguration> conf = SerializableConfiguration.broadcast(context.sc());
        SerializedValue<ReadOptions> sent = new SerializedValue<>(options);
        List<SerializedValue<Range>> slices =
                ranges.stream().map(SerializedValue::new).toList();
        return context.parallelize(slices, slices.size())
                .map(SerializedValue::open)
                .flatMap(range -> FileFault.naming(
                        range.file().name(), () -> read(range, conf.value().value(), sent.open())));
    }

    private static Iterator<RecordBatch> read(Range range, Configuration conf, ReadOptions options) throws IOException {
        HadoopFile file = range.file();
        ByteSource source = new ByteSource();
        RecordBatch.closeWithTask(source);
        source.load(() -> file.openUnpacked(conf), file.size());
        DecodedText whole = Networks.slicer(options).text(source);
        SlicedTable table = Networks.slicer(options).sliced(whole);
        DecodedText lines = range.to() - range.from() == file.size()
                ? whole
                : new DecodedText(
                        ByteSource.plain(() -> file.openLines(conf, range.from(), range.to())), whole.knownCharset());
        return RecordBatch.read(file.name(), table, lines, range.from() == 0);
    }
}
