package dev.firebreak.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.firebreak.Execution;
import dev.firebreak.InputException;
import dev.firebreak.network.Network;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class TablesTest {
    private static final String WEIGHTED = "a-b:1.5 b-c:2";

    static Stream<Arguments> tables() {
        return Stream.of(
                Arguments.of("plain", "a b\nb c\n", "a-b b-c"),
                Arguments.of("one line", "1,2", "1-2"),
                Arguments.of("names are text", "007 7\n7 bed#1 # remark\n", "007-7 7-bed#1"),
                Arguments.of("letters that could be a header", "g h\nh i\ni j\nj k\n", "g-h h-i i-j j-k"),
                Arguments.of(
                        "numbered names that could be a header",
                        "node1 node2\nnode3 node4\n",
                        "node1-node2 node3-node4"),
                Arguments.of("tabs mixed with spaces", "1 2\t1.5\n2 3\t2\n", "1-2:1.5 2-3:2"),
                Arguments.of("tabs that align", "a\t\tb\nlong\tb\n", "a-b b-long"),
                Arguments.of(
                        "names with spaces",
                        "North Farm\tMarket\nMarket\tSouth Farm\n",
                        "Market-North Farm Market-South Farm"),
                Arguments.of("quotes", "\"Doe, J\" \"say \"\"x\"\"\"\n\"Doe, J\" b\n", "Doe, J-b Doe, J-say \"x\""),
                Arguments.of("a cell of two lines", "source,target,remark\na,b,\"one\n#two\"\nb,c,\n", "a-b b-c"),
                Arguments.of(
                        "R write.csv",
                        "\"\",\"from\",\"to\",\"weight\"\n\"1\",\"a\",\"b\",1.5\n\"2\",\"b\",\"c\",2\n",
                        WEIGHTED),
                Arguments.of(
                        "R write.csv2 without names",
                        "\"\";\"V1\";\"V2\";\"V3\"\n\"1\";\"a\";\"b\";1,5\n\"2\";\"b\";\"c\";2\n",
                        WEIGHTED),
                Arguments.of(
                        "R write.table",
                        "\"from\" \"to\" \"weight\"\n\"1\" \"a\" \"b\" 1.5\n\"2\" \"b\" \"c\" 2\n",
                        WEIGHTED),
                Arguments.of("pandas without names", ",0,1,2\n0,a,b,1.5\n1,b,c,2.0\n", WEIGHTED),
                Arguments.of("pandas without an index", "0,1\na,b\nb,c\n", "a-b b-c"),
                Arguments.of(
                        "NumPy savetxt",
                        "0.000000000000000000e+00 1.000000000000000000e+00\n1.000000000000000000e+00 2.000000000000000000e+00\n2.000000000000000000e+00 3.000000000000000000e+00\n",
                        "0-1 1-2 2-3"),
                Arguments.of("whole numbers as floats in one column", "source,target\n1,2.0\n2,3.0\n", "1-2 2-3"),
                Arguments.of(
                        "networkx",
                        "a b {'color': 'red', 'weight': np.float64(1.5)}\nb c {'weight': 2}\nc d {}\n",
                        WEIGHTED + " c-d:1"),
                Arguments.of(
                        "Gephi, mixed",
                        "Source,Target,Type,Id,Weight\na,b,Directed,0,2\nb,c,Undirected,1,1\n",
                        "a>b:2 b>c:1 c>b:1"),
                Arguments.of("Excel's hint", "sep=;\nFrom;To;Weight\na;b;1,5\nb;c;2\n;;\n", WEIGHTED),
                Arguments.of(
                        "SNAP", "# Directed graph: x\n# FromNodeId\tToNodeId\tSign\n1\t2\t-1\n2\t3\t1\n", "1>2 2>3"),
                Arguments.of("KONECT", "% asym positive\n% 3 2 2\n1 2 1 100\n1 2 1 200\n2 1 1 300\n", "1>2:2 2>1:1"),
                Arguments.of("KONECT two-mode", "% bip unweighted\n1 1\n1 2\n", "column 1-row 1 column 2-row 1"),
                Arguments.of("SocioPatterns", "20 1 2\n40 2 1\n40 2 3\n60 3 1\n", "1-2:2 1-3:1 2-3:1"),
                Arguments.of("contacts listed both ways", "t,i,j\n20,a,b\n20,b,a\n40,a,b\n40,b,a\n", "a-b:2"),
                Arguments.of("contacts by date", "2020-01-02,a,b\n2020-01-01,a,b\n", "a-b:2"),
                Arguments.of("sorted weighted links", "1 2 3\n1 3 2\n2 3 5\n3 4 1\n", "1-2:3 1-3:2 2-3:5 3-4:1"),
                Arguments.of("a weighted star", "0 1 7\n0 2 8\n0 3 7\n0 4 5\n", "0-1:7 0-2:8 0-3:7 0-4:5"),
                Arguments.of("an unknown header", "person1,person2\nAna,Ben\nBen,Cy\n", "Ana-Ben Ben-Cy"),
                Arguments.of("joined files", "from,to\na,b\nfrom,to\nb,c\n", "a-b b-c"),
                Arguments.of("a bare matrix", "0 1 0 0\n1 0 2 0\n0 2 0 0\n0 0 0 0\n", "1-2:1 2-3:2 4"),
                Arguments.of("a named matrix in another order", ",b,a,c\na,1,NA,\nb,0,0,1\nc,,,\n", "a>b b>c"),
                Arguments.of("a matrix from R's write.table", "\"a\" \"b\"\n\"a\" 0 1\n\"b\" 1 0\n", "a-b"),
                Arguments.of(
                        "a matrix from R without names",
                        "\"\",\"V1\",\"V2\",\"V3\"\n\"1\",0,1,0\n\"2\",1,0,1\n\"3\",0,1,0\n",
                        "1-2 2-3"),
                Arguments.of("a matrix from pandas", ",0,1,2\n0,0,1,0\n1,1,0,1\n2,0,1,0\n", "0-1 1-2"),
                Arguments.of(
                        "a matrix from pandas without an index",
                        "0,1,2,3\n0,1,0,0\n1,0,1,0\n0,1,0,1\n0,0,1,0\n",
                        "0-1 1-2 2-3"),
                Arguments.of(
                        "a matrix with names like a header",
                        "id1,id2,id3,id4\n0,1,0,0\n0,0,1,0\n0,0,0,1\n1,0,0,0\n",
                        "id1>id2 id2>id3 id3>id4 id4>id1"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("tables")
    void tablesAreReadAsTheirWritersMeantThem(String name, String text, String expected) {
        assertThat(Reading.describe(Reading.read(text))).isEqualTo(expected);
    }

    static Stream<Arguments> refusals() {
        return Stream.of(
                Arguments.of("", "empty"),
                Arguments.of("source,target\n", "no links"),
                Arguments.of("a b\nb c\nd\nc e\n", "line 3: found 1 cell"),
                Arguments.of("a b\nb c\nNew York c\nc d\n", "line 3"),
                Arguments.of("source,target,weight\r\na,b,1\r\nb,c,often\r\n", "line 3: the weight 'often'"),
                Arguments.of("source,target,weight\na,b,1,5\n", "line 2: found 4 cells"),
                Arguments.of("a b 1\rb c -2\r", "line 2: the weight '-2' is negative"),
                Arguments.of("a b NaN\nb c 1\n", "--unweighted"),
                Arguments.of("a\tb\t1,200\nb\tc\t3\n", "--decimal"),
                Arguments.of("a;b;1,5\nb;c;1.200\n", "--decimal"),
                Arguments.of("source,target\na,\"b\nb,c\n", "line 2: a quote"),
                Arguments.of("0 1 1\n1 0 1\n1 1 0\n", "--format"),
                Arguments.of("0 1 2\n0 2 1\n0 3 2\n0 4 5\n", "--columns"),
                Arguments.of("0,1,0,0\n1,0,1,0\n0,1,0,1\n", "--format matrix"),
                Arguments.of(",a,b,c\na,0,1,0\nb,1,0,1\n", "match only in part"),
                Arguments.of("<!DOCTYPE html>\n<html></html>", "web page"),
                Arguments.of("version https://git-lfs.github.com/spec/v1\noid sha256:0\nsize 1\n", "Git LFS"),
                Arguments.of("404: Not Found", "download"),
                Arguments.of("a b\n\0\1\2\3", "binary"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("refusals")
    void badTablesAreRefusedWithTheCause(String text, String message) {
        assertThatThrownBy(() -> Reading.read(text))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("input")
                .hasMessageContaining(message);
    }

    @Property(tries = 300, seed = "9")
    void aTableIsTheSameHoweverItIsSaved(@ForAll long seed) {
        Random random = new Random(seed);
        String separator = pick(random, ",", ";", "\t", "|", " ");
        String end = pick(random, "\n", "\r\n", "\r");
        String pad = pick(random, "", " ");
        String mark = separator.equals(",") ? "." : pick(random, ".", ",");
        String header = pick(random, "source target weight", "FROM TO VALUE", "Node1 Node2 Count", "");
        List<String> lines =
                new ArrayList<>(random.nextBoolean() ? List.of("Ward contacts in one week", "") : List.of());
        for (String row :
                List.of(header, "Zoë André 1" + mark + "5", "André Søren 2" + mark + "25", "", "Søren Zoë 4")) {
            lines.add(row.replace(" ", pad + separator + pad));
        }
        String encoding = pick(random, "UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "windows-1252");
        String text = (encoding.equals("UTF-8") ? pick(random, "", "\uFEFF") : "")
                + String.join(end, lines)
                + pick(random, "", end);
        assertThat(Reading.describe(Reading.load(text.getBytes(Charset.forName(encoding)), ReadOptions.defaults())
                        .network()))
                .as(text)
                .isEqualTo("André-Søren:2.25 André-Zoë:1.5 Søren-Zoë:4");
    }

    private static String pick(Random random, String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    @Test
    void optionsSettleWhatTheFileLeavesOpen() {
        ReadOptions plain = ReadOptions.defaults();
        assertThat(Reading.describe(Reading.read(
                        "x 2 b a\n",
                        plain.withColumns("skip", "weight", "target", "source").withDirected(true))))
                .isEqualTo("a>b:2");
        assertThat(Reading.describe(Reading.read("from,to,weight,km\na,b,1,7\n", plain.withWeight("KM"))))
                .isEqualTo("a-b:7");
        assertThat(Reading.describe(Reading.read("a b -1\nb c 0\n", plain.withoutWeights())))
                .isEqualTo("a-b c");
        assertThat(Reading.describe(Reading.read("a\tb\t1,200\n", plain.withDecimalMark('.'))))
                .isEqualTo("a-b:1200");
        assertThat(Reading.describe(Reading.read("who,whom\na,b\n", plain.withHeader(true))))
                .isEqualTo("a-b");
        assertThat(Reading.describe(Reading.read("a: b c\nb a\nd\n", plain.withFormat(Format.ADJACENCY_LIST))))
                .isEqualTo("a-b a-c d");
        assertThat(Reading.describe(Reading.read(
                        "0 1 1\n1 0 0\n0 1 0\n", plain.withFormat(Format.MATRIX).withDirected(false))))
                .isEqualTo("1-2 1-3 2-3");
        assertThat(Reading.describe(Reading.read(",x,y,z\na,1,0,1\nb,0,1,0\n", plain.withFormat(Format.MATRIX))))
                .isEqualTo("a-x a-z b-y");
    }

    @Test
    void guessesThatCouldBeWrongAreNoted() {
        assertThat(Reading.read("who,whom\na,b\nb,c\nc,a\n").notes())
                .singleElement()
                .asString()
                .contains("--header");
        assertThat(Reading.read("a,b\n#flu,b\n").notes())
                .singleElement()
                .asString()
                .contains("1 comment line");
        assertThat(Reading.read("from,to,km\na,b,7\n").notes())
                .singleElement()
                .asString()
                .contains("'km'", "--weight");
        assertThat(Reading.read("a b 1600000000\nb c 1600000020\n").warnings())
                .singleElement()
                .asString()
                .contains("column 3", "order of contacts is lost");
    }

    @Test
    void aLargeTableIsTheSameOnAnyThreadsAndItsFaultsKeepTheirLine() {
        StringBuilder text = new StringBuilder("source,target,weight,remark\r\n");
        for (int row = 0; row < 150_000; row++) {
            text.append("né")
                    .append(row)
                    .append(',')
                    .append(row % 977)
                    .append(',')
                    .append(row + 2)
                    .append(",\"two\r\nlines\"\r\n");
        }
        List<Network> networks = Stream.of(1, 3)
                .map(threads -> Reading.read(
                        text.toString(),
                        ReadOptions.defaults()
                                .withExecution(Execution.defaults().withThreads(threads))))
                .toList();
        assertThat(networks.get(0).storage().outgoing())
                .isEqualTo(networks.get(1).storage().outgoing());
        assertThat(networks.get(1).linkCount()).isEqualTo(150_000);
        assertThat(networks.get(1)
                        .weight(
                                networks.get(1).node("né149999"),
                                networks.get(1).node("518")))
                .isEqualTo(150_001);
        assertThatThrownBy(() -> Reading.read(text + "a,b,x\r\n")).hasMessageContaining("line 300002:");
    }

    @Test
    void anEncodingIsJudgedWhereverItsFirstAccentLies() {
        String text = "a b\n".repeat(50_000) + "Zoë b\n";
        assertThat(Reading.load(text.getBytes(StandardCharsets.ISO_8859_1), ReadOptions.defaults())
                        .network()
                        .find("Zoë"))
                .isPresent();
        byte[] mixed = (new String(text.getBytes(UTF_8), StandardCharsets.ISO_8859_1) + "Zoë a\n")
                .getBytes(StandardCharsets.ISO_8859_1);
        assertThatThrownBy(() -> Reading.load(mixed, ReadOptions.defaults()))
                .hasMessageContaining("line 50002")
                .hasMessageContaining("--encoding");
    }

    @Test
    void workbooksHoldTablesAndMatrices() throws IOException {
        byte[] table = Reading.workbook(
                new Object[] {"From", "To", "Weight"}, new Object[] {"#a", 7, 1.5}, new Object[] {7, "007", 2});
        assertThat(Reading.describe(Reading.load(table, ReadOptions.defaults()).network()))
                .isEqualTo("#a-7:1.5 007-7:2");
        byte[] matrix = Reading.workbook(
                new Object[] {"", "a", "b", "c"}, new Object[] {"a", 0, 1}, new Object[] {"b", 1, "", 1}, new Object[] {
                    "c", "", 1
                });
        assertThat(Reading.describe(Reading.load(matrix, ReadOptions.defaults()).network()))
                .isEqualTo("a-b b-c");
        assertThatThrownBy(() -> Reading.load(table, ReadOptions.defaults().withSheet("Other")))
                .hasMessageContaining("'Contacts'");
    }

    @Test
    void nodeTablesAddAttributesAndNodes(@TempDir Path folder) throws IOException {
        Path named = Files.writeString(folder.resolve("named.csv"), "id,role\na,nurse\nc,cook\n");
        Network network = Reading.read("a b\n", ReadOptions.defaults().withAttributes(named));
        assertThat(Reading.describe(network)).isEqualTo("a-b c");
        assertThat(network.attribute("role", network.node("c"))).hasValue("cook");
        Path bare = Files.writeString(folder.resolve("bare.txt"), "z\tx\tF\na\tx\tM\n");
        assertThat(Reading.read("a b\n", ReadOptions.defaults().withAttributes(bare))
                        .attribute("2", 2))
                .hasValue("F");
        assertThatThrownBy(() -> Reading.read("p q\n", ReadOptions.defaults().withAttributes(named)))
                .hasMessageContaining("named.csv")
                .hasMessageContaining("none of the names");
        assertThat(Reading.read("20 1 2 x y\n40 2 3 y y\n60 3 1 y x\n").attribute("group", 0))
                .hasValue("x");
    }
}
