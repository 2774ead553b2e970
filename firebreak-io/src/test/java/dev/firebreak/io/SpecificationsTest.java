package dev.firebreak.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.firebreak.InputException;
import dev.firebreak.network.Network;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Corners of the formats' own specifications, in small synthetic files. */
class SpecificationsTest {
    static Stream<Arguments> files() {
        return Stream.of(
                Arguments.of(
                        "digraph G { node [shape=box]; a -> {b c} [weight=2]; /* d -> e */ \"x y\":port -> a; lone }",
                        "a>b:2 a>c:2 lone x y>a:1"),
                Arguments.of("strict graph { subgraph s { a -- b -- c } a -- b }", "a-b b-c"),
                Arguments.of("dl n=3\nlabels:\na,b,c\ndata:\n0 1 0\n0 0 1\n0 0 0\n", "a>b b>c"),
                Arguments.of("DL N=3\nformat=nodelist1\nlabels embedded\ndata:\na b c\nb a\nc a\n", "a-b a-c"),
                Arguments.of(
                        "dl n=2\nformat=edgelist1\nlabels:\nAnn Lee\nBob Ray\ndata:\n1 2 3\n", "Ann Lee>Bob Ray:3"),
                Arguments.of("a pp b c\nb pp c\nd\n", "a-b a-c b-c d"),
                Arguments.of(
                        "{\"at\":\"2021-01-01\",\"src\":\"a\",\"dst\":\"b\"}\n{\"dst\":\"c\",\"src\":\"b\",\"at\":\"2021-01-02\"}\n",
                        "a-b b-c"),
                Arguments.of("""
                        #separator \\x09
                        #fields\tts\tuid\tid.orig_h\tid.orig_p\tid.resp_h\tid.resp_p\tduration
                        #types\ttime\tstring\taddr\tport\taddr\tport\tinterval
                        1600000000.1\tC1\t10.0.0.1\t50001\t10.0.0.2\t80\t-
                        1600000001.1\tC2\t10.0.0.2\t50002\t10.0.0.3\t80\t0.5
                        #close\t2020
                        """, "10.0.0.1-10.0.0.2 10.0.0.2-10.0.0.3"),
                Arguments.of("% sym unweighted\n% 2 4 4\n1 2\n2 4\n", "1-2 2-4 3"),
                Arguments.of(
                        "{\"nodes\":[{\"id\":\"a\"},{\"id\":\"b\"},{\"id\":\"c\"}],\"links\":[{\"source\":0,\"target\":2}]}",
                        "a-c b"),
                Arguments.of(
                        "{\"options\":{\"type\":\"mixed\"},\"nodes\":[{\"key\":\"a\"},{\"key\":\"b\"},{\"key\":\"c\"}],"
                                + "\"edges\":[{\"source\":\"a\",\"target\":\"b\"},{\"source\":\"b\",\"target\":\"c\",\"undirected\":true}]}",
                        "a>b b>c c>b"),
                Arguments.of(
                        "<gexf><graph mode='dynamic'><attributes class='edge'><attribute id='weight' title='Gewicht' type='float'/></attributes>"
                                + "<nodes><node id='a'/><node id='b'/></nodes><edges><edge source='a' target='b'><attvalues>"
                                + "<attvalue for='weight' value='2' start='1'/><attvalue for='weight' value='3' start='2'/></attvalues></edge></edges></graph></gexf>",
                        "a-b:5"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("files")
    void aFileIsReadAsItsFormatSays(String text, String expected) {
        assertThat(Reading.describe(Reading.read(text))).isEqualTo(expected);
    }

    private static byte[] zip(Map<String, String> files) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(packed)) {
            for (Map.Entry<String, String> file : new TreeMap<>(files).entrySet()) {
                out.putNextEntry(new ZipEntry(file.getKey()));
                out.write(file.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return packed.toByteArray();
    }

    private static Network read(byte[] bytes) {
        return Reading.load(bytes, ReadOptions.defaults()).network();
    }

    /** Returns a workbook of two links, whose rows and cells do not say where they stand. Style 1 shows a date. */
    private static byte[] workbook(String thirdCell) throws IOException {
        String row = "<row><c t='inlineStr'><is><t>%s</t></is></c><c t='inlineStr'><is><t>%s</t></is></c>" + thirdCell
                + "</row>";
        return zip(Map.of(
                "[Content_Types].xml", "<Types/>",
                "xl/workbook.xml",
                        "<workbook xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'><sheets><sheet name='One' r:id='rId1'/></sheets></workbook>",
                "xl/_rels/workbook.xml.rels",
                        "<Relationships><Relationship Id='rId1' Type='/worksheet' Target='worksheets/sheet1.xml'/><Relationship Id='rId2' Type='/styles' Target='styles.xml'/></Relationships>",
                "xl/styles.xml", "<styleSheet><cellXfs><xf numFmtId='0'/><xf numFmtId='14'/></cellXfs></styleSheet>",
                "xl/worksheets/sheet1.xml",
                        "<worksheet><sheetData>" + row.formatted("ann", "bob") + row.formatted("bob", "cy")
                                + "</sheetData></worksheet>"));
    }

    @Test
    void aDateInAWorkbookIsNoWeight() throws IOException {
        assertThat(Reading.describe(read(workbook("<c><v>44256</v></c>")))).isEqualTo("ann-bob:44256 bob-cy:44256");
        assertThat(Reading.describe(read(workbook("<c s='1'><v>44256</v></c>"))))
                .isEqualTo("ann-bob bob-cy");
        assertThat(Reading.describe(read(workbook("<c t='d'><v>2021-03-01T00:00:00</v></c>"))))
                .isEqualTo("ann-bob bob-cy");
    }

    @Test
    void aFormulaWithNoResultIsRefused() {
        assertThatThrownBy(() -> read(workbook("<c><f>1+1</f><v/></c>"))).hasMessageContaining("no stored result");
    }

    @Test
    void aZipOfLinksAndNodesIsOneNetwork() throws IOException {
        Network network = read(zip(
                Map.of("edges.csv", "source,target\na,b\n", "nodes.csv", "id,role\na,nurse\nb,patient\nc,nurse\n")));
        assertThat(Reading.describe(network)).isEqualTo("a-b c");
        assertThat(network.attribute("role", network.node("c"))).hasValue("nurse");
    }

    @Test
    void aGzipCutAnywhereInALaterMemberIsRefused() throws IOException {
        ByteArrayOutputStream both = new ByteArrayOutputStream();
        both.write(Reading.gzip("1 2\n".getBytes(StandardCharsets.UTF_8)));
        int first = both.size();
        both.write(Reading.gzip("2 3\n".getBytes(StandardCharsets.UTF_8)));
        assertThat(Reading.describe(read(both.toByteArray()))).isEqualTo("1-2 2-3");
        for (int length = first + 1; length < both.size(); length++) {
            byte[] cut = Arrays.copyOf(both.toByteArray(), length);
            assertThatThrownBy(() -> read(cut)).as("%d bytes", length).isInstanceOf(InputException.class);
        }
    }

    @Test
    void whatCannotBeOpenedIsCalledByItsName() throws IOException {
        byte[] locked = zip(Map.of("links.txt", "1 2\n"));
        // The flag of encryption, in the entry's header and in the directory.
        locked[6] |= 1;
        locked[new String(locked, StandardCharsets.ISO_8859_1).indexOf("PK\1\2") + 8] |= 1;
        assertThatThrownBy(() -> read(locked)).hasMessageContaining("password");
        assertThatThrownBy(() -> read(Reading.gzip("RDX3\nX\n\0\0\0\3".getBytes(StandardCharsets.UTF_8))))
                .hasMessageContaining("R data");
    }

    @Test
    void aWrittenCsvIsAPlainTable(@TempDir Path folder) throws IOException {
        Networks.write(Network.builder().link("R&D", "b").node("c").build(), folder.resolve("out.csv"));
        assertThat(Files.readAllLines(folder.resolve("out.csv")))
                .containsExactly("Source,Target,Type", "R&D,b,Undirected", "c,,Undirected");
        assertThat(Reading.describe(Networks.read(folder.resolve("out.csv")))).isEqualTo("R&D-b c");
    }
}
