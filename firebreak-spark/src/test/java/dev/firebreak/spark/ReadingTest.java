package dev.firebreak.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.firebreak.InputException;
import dev.firebreak.io.Networks;
import dev.firebreak.io.ReadOptions;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(600)
@ExtendWith(LocalCluster.class)
class ReadingTest {
    private static final String ROWS = Twins.randomRows("n", 30, 120, true);
    private static final String PAIRS = Twins.randomRows("", 20, 150, false);
    private static final String TABLE = "source,target,weight\n" + ROWS;

    @TempDir
    Path folder;

    @BeforeEach
    void cutSmall() {
        LocalCluster.set("sliceBytes", 401);
    }

    private static String mirrored(String rows) {
        return rows + rows.replaceAll("(?m)^(\\w+),(\\w+)", "$2,$1");
    }

    private static Arguments table(String name, String text, ReadOptions options) {
        return Arguments.argumentSet(name, text.getBytes(UTF_8), options);
    }

    static Stream<Arguments> tables() throws IOException {
        ReadOptions usual = ReadOptions.defaults();
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(TABLE.getBytes(UTF_8));
        }
        return Stream.of(
                table("repeats, zeros and gaps", "My title\n" + TABLE + "n1,lone,0\nn2,n3,\nNA,n3,2", usual),
                table(
                        "pairs with CRLF",
                        "# isolated node: x\n" + PAIRS.replace(',', ' ').replace("\n", "\r\n"),
                        usual),
                table(
                        "a wide export",
                        "note,date,dest_id,origin_id\n" + PAIRS.replaceAll("(?m)^(?=\\d)", "x,2021-03-01,")
                                + "x,2021-03-02,,77\n",
                        usual),
                table(
                        "two kinds, one dropped",
                        "person,place\n" + PAIRS,
                        usual.withTwoMode().withoutNodes(List.of("3"))),
                table("mirrors in other slices", mirrored(ROWS), usual),
                table("mirrored arcs", mirrored(ROWS), usual.withDirected(true)),
                table(
                        "arcs without their weights",
                        TABLE,
                        usual.withDirected(true).withoutWeights()),
                table(
                        "arcs among edges",
                        "Source,Target,Type\n" + PAIRS.replace("\n", ",Directed\n") + "1,30,Undirected\n",
                        usual),
                table("contacts", "i,j,t\n" + mirrored(PAIRS).replace("\n", ",5\n") + "1,2,6\n2,1,7\n", usual),
                table(
                        "decimal commas and two spellings",
                        TABLE.replace(',', ';').replace('.', ',').replaceFirst("n1;", "\u00e9;")
                                + "e\u0301;007;1\n7;007;1\n",
                        usual),
                Arguments.argumentSet(
                        "Windows-1252", (TABLE + "\u00e9,n1,1\n").getBytes(StandardCharsets.ISO_8859_1), usual),
                Arguments.argumentSet("UTF-16", TABLE.getBytes(StandardCharsets.UTF_16), usual),
                Arguments.argumentSet("gzip", packed.toByteArray(), usual));
    }

    @ParameterizedTest
    @MethodSource("tables")
    void slicesGiveTheNetworkAndNotesOfOneReader(byte[] content, ReadOptions options) throws IOException {
        Path file = Files.write(folder.resolve("links"), content);

        try (SparkNetwork network = SparkNetwork.read(LocalCluster.SPARK, file.toString(), options)) {
            Twins.assertSameNetwork(network, Networks.read(file, options));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"a,b,-1\nROWSc\n", "a\n", "a,b,\"1,200\"\n"})
    void aBadRowInALaterSliceGivesTheSameMessageAndLine(String bad) throws IOException {
        String file = Files.writeString(folder.resolve("links.csv"), TABLE + ROWS + bad.replace("ROWS", ROWS))
                .toString();

        Run run = Run.onSpark("assess", file);

        assertThat(run).isEqualTo(Run.locally("assess", file));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("line 242");
    }

    @ParameterizedTest
    @ValueSource(strings = {"MISSING", "", "source,target\n", "# nothing\n", "<html><body>Sign in</body></html>"})
    void aFileWithoutLinksGivesTheSameMessage(String content) throws IOException {
        Path file = folder.resolve("links.csv");
        if (!content.equals("MISSING")) {
            Files.writeString(file, content);
        }

        assertThat(Run.onSpark("assess", file.toString()))
                .isEqualTo(Run.locally("assess", file.toString()))
                .extracting(Run::status)
                .isEqualTo(2);
    }

    @Test
    void refusesWhatExecutorsCannotRead() throws IOException {
        Path pajek = Files.writeString(folder.resolve("a.net"), "*Vertices 2\n*Edges\n1 2\n");

        Path parquet = Files.writeString(folder.resolve("cut.parquet"), "PAR1\u0015 and no more of it");

        assertRefused(pajek.toString(), "the format is pajek");

        assertRefused(parquet.toString(), "damaged");
        assertRefused("nosuchscheme:///links.csv", "cannot open this file system");
        assertRefused("-", "standard input");
    }

    private static void assertRefused(String path, String message) {
        Run run = Run.onSpark("assess", path);
        assertThat(run.err()).contains(message).hasLineCount(1);
        assertThat(run.status()).isEqualTo(2);
    }

    @Test
    void joinsTheFilesOfAFolderOnlyIfTheyAreAlike() throws IOException {
        Path whole = Files.writeString(folder.resolve("whole.csv"), TABLE + "x,n1,3\n");
        Path parts = Files.createDirectory(folder.resolve("parts"));
        Files.writeString(parts.resolve("_SUCCESS"), "done");
        Files.writeString(parts.resolve("part-0.csv"), "source,target,weight\n");
        Files.writeString(parts.resolve("part-1.csv"), TABLE);
        Files.writeString(parts.resolve("part-2.csv"), "source,target,weight\nx,n1,3\n");

        try (SparkNetwork network = SparkNetwork.read(LocalCluster.SPARK, parts.toString())) {
            Twins.assertSameNetwork(network, Networks.read(whole));
        }
        Files.writeString(parts.resolve("part-3.csv"), "source,target\ny,n2\n");
        assertRefused(parts + "/part-*", "give all files the same columns");
    }

    @Test
    void writesNothingOverOrAmongThePartsOfAnInput() throws IOException {
        Path parts = Files.createDirectory(folder.resolve("parts"));
        Path part = Files.writeString(parts.resolve("part-0.csv"), TABLE);
        for (String input : List.of(parts.toString(), parts + "/part-*", "file://" + parts)) {
            Run run = Run.onSpark("assess", input, "--csv", part.toString());
            assertThat(run.status()).as(input).isEqualTo(2);
            assertThat(run.err()).contains("cannot write");
        }
        assertThat(Run.onSpark("assess", parts.toString(), "--csv", parts + "/new.csv")
                        .err())
                .contains("read as input");
        assertThat(part).hasContent(TABLE);
    }

    @Test
    void readsADatasetAndParquetAsTheirTable() throws IOException {
        Path file = Files.writeString(folder.resolve("links.csv"), TABLE + "\"#a, \"\"b\"\"\",n1,\n\" n1\",n2,4\n");
        Dataset<Row> links = LocalCluster.SPARK
                .read()
                .option("header", true)
                .option("escape", "\"")
                .schema("source string, target string, weight double")
                .csv(file.toString())
                .selectExpr("weight", "'x' as `a.remark`", "target", "source")
                .repartition(3);
        links.write().parquet(folder + "/links.parquet");

        try (SparkNetwork direct = SparkNetwork.of(links);
                SparkNetwork stored = SparkNetwork.read(LocalCluster.SPARK, folder + "/links.parquet")) {
            Twins.assertSameNetwork(direct, Networks.read(file));
            Twins.assertSameNetwork(stored, Networks.read(file));
        }
    }

    @Test
    void namesTheBadRowOfADataset() {
        Dataset<Row> links = LocalCluster.SPARK
                .range(1, 3_000, 1, 3)
                .selectExpr("id as src", "id + 1 as dst", "if(id = 2500, double('nan'), 1) as weight");

        assertThatThrownBy(() -> SparkNetwork.of(links))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("the Dataset, line 2500: the weight 'NaN' is not finite");
    }

    private static Dataset<Row> chain(String first) {
        return LocalCluster.SPARK
                .range(0, 12, 1, 1)
                .selectExpr(
                        first + " + id % 6 as source",
                        first + " + id % 6 + 1 as target",
                        "cast(id / 6 + 1 as int) as weight");
    }

    @ParameterizedTest
    @ValueSource(strings = {"parquet", "orc", "csv"})
    void partitionColumnsBelongToTheTable(String format) throws IOException {
        StringBuilder rows = new StringBuilder("source,target,weight\n");
        chain("10000000")
                .collectAsList()
                .forEach(row -> rows.append(row.mkString(",")).append('\n'));
        Path whole = Files.writeString(folder.resolve("whole.csv"), rows);
        chain(format.equals("csv") ? "10000000" : "1e7")
                .write()
                .partitionBy("weight")
                .option("header", true)
                .option("compression", format.equals("csv") ? "deflate" : "snappy")
                .format(format)
                .save(folder + "/table");

        try (SparkNetwork network = SparkNetwork.read(LocalCluster.SPARK, folder + "/table")) {
            Twins.assertSameNetwork(network, Networks.read(whole));
        }
    }

    @Test
    void partsThatAStreamDidNotCommitDoNotCount() throws IOException {
        Path parts =
                Files.createDirectories(folder.resolve("parts/_spark_metadata")).getParent();
        Path committed = Files.writeString(parts.resolve("part-0.csv"), TABLE);
        Files.writeString(parts.resolve("part-1.csv"), "source,target,weight\nx,y,1\n");
        Files.writeString(
                parts.resolve("_spark_metadata/0"),
                "v1\n{\"path\":\"" + committed.toUri() + "\",\"size\":" + Files.size(committed)
                        + ",\"isDir\":false,\"modificationTime\":1,\"blockReplication\":1,\"blockSize\":1024,\"action\":\"add\"}");

        try (SparkNetwork network = SparkNetwork.read(LocalCluster.SPARK, parts.toString())) {
            Twins.assertSameNetwork(network, Networks.read(committed));
        }
    }

    @Test
    void aTableWithALogOfItsOwnIsRefusedByName() throws IOException {
        Path parts = Files.createDirectories(folder.resolve("parts/_delta_log")).getParent();
        Files.writeString(parts.resolve("part-0.csv"), TABLE);
        assertRefused(parts.toString(), "Delta");
    }
}
