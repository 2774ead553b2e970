package dev.firebreak.spark.internal.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.firebreak.InputException;
import dev.firebreak.internal.text.Words;
import dev.firebreak.io.Networks;
import dev.firebreak.io.ReadOptions;
import dev.firebreak.io.internal.table.SlicedTable;
import dev.firebreak.io.internal.text.ByteSource;
import dev.firebreak.io.internal.text.DecodedText;
import dev.firebreak.io.internal.text.FileFault;
import dev.firebreak.spark.internal.tasks.SerializedValue;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.SparkThrowable;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.DecimalType;
import org.apache.spark.sql.types.StructField;

/** A Dataset of links. Its rows go through the reader of edge tables as CSV, so that the same rules and errors apply. */
final class FrameTable implements LinkTable {

    private final String name;
    private final Dataset<Row> texts;
    private final ReadOptions options;
    private final byte[] head;
    private final SlicedTable top;

    FrameTable(String name, Dataset<Row> links, ReadOptions given) {
        this.name = name;
        options = given.withHeader(true).withSeparator(',').withEncoding(UTF_8);
        StructField[] fields = links.schema().fields();
        // Plain names, as those given may repeat or hold dots.
        Dataset<Row> numbered = links.toDF(IntStream.range(0, fields.length)
                .mapToObj(column -> "c" + column)
                .toArray(String[]::new));
        texts = numbered.select(IntStream.range(0, fields.length)
                .mapToObj(column -> asText(numbered.col("c" + column), fields[column]))
                .toArray(Column[]::new));
        List<Row> rows = new ArrayList<>(texts.takeAsList(SlicedTable.EVIDENCE_ROWS));
        if (rows.isEmpty()) {
            throw new FileFault("it has no rows, so there are no links").in(name);
        }
        rows.add(0, RowFactory.create((Object[]) links.columns()));
        head = FileFault.naming(name, () -> new CsvRows(rows.iterator()).readAllBytes());
        top = top(name, head, options);
    }

    /** Takes a table that Spark reads itself. */
    static FrameTable columnar(String name, FileFault.Reading<Dataset<Row>> reading, ReadOptions options) {
        try {
            return new FrameTable(name, FileFault.naming(name, reading), options);
        } catch (Exception failed) {
            if (failed instanceof SparkThrowable known
                    && String.valueOf(known.getCondition())
                            .matches("(FAILED_READ_FILE|CANNOT_READ_FILE|CANNOT_MERGE|PARQUET_|MALFORMED_).*")) {
                throw new InputException(
                        Words.printable(name) + ": the files are damaged or do not fit together ("
                                + Words.printable(String.valueOf(failed.getMessage())
                                        .lines()
                                        .findFirst()
                                        .orElse("")) + "); write them again",
                        failed);
            }
            throw failed;
        }
    }

    private static Column asText(Column column, StructField field) {
        if (field.dataType() instanceof DecimalType
                || List.of(DataTypes.DoubleType, DataTypes.FloatType).contains(field.dataType())) {
            // Spark writes the id 10000000 as 1.0E7, and 9999999 as 9999999.0.
            Column whole = column.try_cast(DataTypes.LongType);
            return functions
                    .when(whole.equalTo(column), whole.cast(DataTypes.StringType))
                    .otherwise(column.cast(DataTypes.StringType));
        }
        return field.dataType().equals(DataTypes.BinaryType)
                ? functions.hex(column)
                : column.cast(DataTypes.StringType);
    }

    private static SlicedTable top(String name, byte[] head, ReadOptions options) {
        return FileFault.naming(
                name,
                () -> Networks.slicer(options)
                        .sliced(new DecodedText(ByteSource.plain(() -> new ByteArrayInputStream(head)), UTF_8)));
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public String file(int partition) {
        return name;
    }

    @Override
    public SlicedTable top(int partition) {
        return top;
    }

    @Override
    public JavaRDD<RecordBatch> batches() {
        String[] columns = texts.columns();
        String file = name;
        byte[] first = head;
        SerializedValue<ReadOptions> sent = new SerializedValue<>(options);
        return texts.select(IntStream.range(0, columns.length)
                        .mapToObj(column -> top.uses(column) ? texts.col(columns[column]) : functions.lit(""))
                        .toArray(Column[]::new))
                .javaRDD()
                .mapPartitions(
                        rows -> RecordBatch.read(file, top(file, first, sent.open()), CsvRows.text(rows), false));
    }
}
