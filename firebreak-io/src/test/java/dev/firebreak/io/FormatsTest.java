package dev.firebreak.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.firebreak.InputException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormatsTest {
    static Stream<Arguments> files() {
        return Stream.of(
                Arguments.of(
                        "%%MatrixMarket matrix coordinate real symmetric\n% c\n4 4 2\n2 1 .5\n3 2 2\n",
                        "1-2:0.5 2-3:2 4"),
                Arguments.of("%%MatrixMarket matrix array integer general\n2 2\n0\n3\n0\n0\n", "2>1:3"),
                Arguments.of("%%MatrixMarket matrix array real symmetric\n3 3\n0\n1\n0\n0\n2\n0\n", "1-2:1 2-3:2"),
                Arguments.of(
                        "%MatrixMarket matrix coordinate pattern general\n1 2 1\n1 2\n", "column 1 column 2-row 1"),
                Arguments.of(
                        "*Network x\n*Vertices 3\n1 \"a b\" 0.1 0.2\n2 c\n*Arcs\n1 2 2 c Blue\n*Edges\n2 3 c Red\n",
                        "3>c:1 a b>c:2 c>3:1"),
                Arguments.of(
                        "*vertices 3\n*arcs\n*edgeslist\n1 2 3\n*Partition side\n*Vertices 3\n1\n1\n2\n", "1-2 1-3"),
                Arguments.of("*Vertices 3 1\n1 p\n2 x\n3 y\n*Matrix\n0 4\n", "p-y:4 x"),
                Arguments.of(
                        "Creator \"x\"\ngraph [ edge [ source 1 target 2 value 3 graphics [ width 9 ] ] node [ id 1 label \"&Auml;&#38;\" ] node [ id 2 label \"b\" ] directed 1 ]",
                        "Ä&>b:3"),
                Arguments.of(
                        "graph [ node [ id 1 label \"x\" ] node [ id 2 label \"x\" ] edge [ source 1 target 2 ] ]",
                        "1-2"),
                Arguments.of(
                        "<graphml xmlns='urn:any'><key id='w' for='edge' attr.name='Weight'><default>2.5</default></key><key id='n' for='node' attr.name='name'/><graph edgedefault='directed'>"
                                + "<node id='n0'><data key='n'>a</data></node><node id='n1'><data key='n'><![CDATA[<b>]]></data></node><edge source='n0' target='n1'/><edge source='n1' target='n0'><data key='w'>1</data></edge></graph></graphml>",
                        "<b>>a:1 a><b>:2.5"),
                Arguments.of(
                        "<?xml version='1.0'?>\n<gexf version='1.1'><graph><attributes class='edge'><attribute id='0' title='weight'/></attributes><nodes><node id='0' label='a'/><node id='1' label='b'/><node id='2' label='c'/></nodes>"
                                + "<edges><edge source='0' target='1' weight='2'/><edge source='1' target='2'><attvalues><attvalue for='0' value='1' start='1'/><attvalue for='0' value='3' start='2'/></attvalues></edge></edges></graph></gexf>",
                        "a-b:2 b-c:4"),
                Arguments.of(
                        "{\"links\": [{\"source\": \"a\", \"target\": 1, \"weight\": 2}], \"nodes\": [{\"id\": \"a\"}, {\"id\": 1}, {\"id\": [0, 1]}], \"directed\": true, \"graph\": {}}",
                        "(0, 1) a>1:2"),
                Arguments.of(
                        "{\"nodes\": [{\"name\": \"a\"}, {\"name\": \"b\"}], \"links\": [{\"source\": 1, \"target\": 0, \"value\": 5}]}",
                        "a-b:5"),
                Arguments.of(
                        "{\"elements\": {\"nodes\": [{\"data\": {\"id\": \"a\"}}, {\"data\": {\"id\": \"b\"}}], \"edges\": [{\"data\": {\"source\": \"a\", \"target\": \"b\"}}]}}",
                        "a-b"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("files")
    void formatsAreRecognisedAndRead(String text, String expected) {
        assertThat(Reading.describe(Reading.read(text))).isEqualTo(expected);
    }

    static Stream<Arguments> refusals() {
        return Stream.of(
                Arguments.of("%%MatrixMarket matrix coordinate pattern general\n3 3 2\n1 2\n", "cut short"),
                Arguments.of("%%MatrixMarket matrix coordinate complex general\n3 3 0\n", "line 1"),
                Arguments.of(
                        "%%MatrixMarket matrix coordinate pattern general\n2000000000 2000000000 1\n1 2\n", "limit"),
                Arguments.of("*Vertices 90000000000\n", "limit"),
                Arguments.of("*Vertices 2\n*Edges\n1 3\n", "line 3: the node '3' is not declared"),
                Arguments.of(
                        "graph [\nnode [ id 1 ]\nedge [ source 1 target 2 ] ]", "line 3: a link names the node '2'"),
                Arguments.of("graph [ node [ id 1 ]", "cut short"),
                Arguments.of("graph [ " + "a [ ".repeat(500), "limit"),
                Arguments.of("<graphml>" + "<a>".repeat(500), "limit"),
                Arguments.of("{\"a\": " + "[".repeat(500), "limit"),
                Arguments.of("<graphml>\n<graph><node id='a'/><edge sou", "line 2: the XML is malformed"),
                Arguments.of(
                        "<?xml version='1.0'?><!DOCTYPE graphml [<!ENTITY x SYSTEM 'absent.txt'>]><graphml><graph><node id='&x;'/></graph></graphml>",
                        "never expanded"),
                Arguments.of("<graphml><graph><node id='a'/><node id='a'/></graph></graphml>", "twice"),
                Arguments.of("<?xml version='1.0'?><Error><Code>AccessDenied</Code></Error>", "<Error>"),
                Arguments.of("{\"message\": \"Not Found\"}", "download"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("refusals")
    void badFilesAreRefusedWithTheCause(String text, String message) {
        assertThatThrownBy(() -> Reading.read(text))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"a b\nc ", "graph [ x \"", "<graphml><graph a='", "{\"links\": [\""})
    void anEndlessTokenStopsAtTheLimit(String start) {
        assertThatThrownBy(() -> Reading.read(start + "x".repeat(9 << 20)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("limit");
    }

    @Test
    void archivesAreUnpackedWithinLimits() throws IOException {
        byte[] text = "a b\nb c\n".getBytes(UTF_8);
        ByteArrayOutputStream bzip = new ByteArrayOutputStream();
        try (OutputStream out = new BZip2CompressorOutputStream(bzip)) {
            out.write(text);
        }
        for (byte[] packed : List.of(
                Reading.gzip(text),
                bzip.toByteArray(),
                Reading.zip(text, "net.txt", "readme.html"),
                Reading.gzip(Reading.zip(text, "net.txt")))) {
            assertThat(Reading.describe(
                            Reading.load(packed, ReadOptions.defaults()).network()))
                    .isEqualTo("a-b b-c");
            assertThatThrownBy(() -> Reading.load(Arrays.copyOf(packed, packed.length - 9), ReadOptions.defaults()))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("truncated");
        }
        assertThatThrownBy(() -> Reading.load(Reading.zip(text, "one", "two"), ReadOptions.defaults()))
                .hasMessageContaining("'one', 'two'");
        assertThatThrownBy(
                        () -> Reading.load(Reading.gzip("\n".repeat(40 << 20).getBytes(UTF_8)), ReadOptions.defaults()))
                .hasMessageContaining("limit");
    }

    @Property(tries = 2500, seed = "10")
    void aMutatedFileIsANetworkOrAnInputError(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        List<String> samples = Stream.concat(
                        files().map(sample -> sample.get()[0]),
                        TablesTest.tables().map(sample -> sample.get()[1]))
                .map(Object::toString)
                .toList();
        byte[] bytes = samples.get(random.nextInt(samples.size())).getBytes(UTF_8);
        bytes = switch (random.nextInt(20)) {
            case 0 -> Reading.gzip(bytes);
            case 1 -> Reading.zip(bytes, "net");
            case 2 -> Reading.workbook(new Object[] {"a", "b"}, new Object[] {1, 2});
            default -> bytes;
        };
        for (int change = random.nextInt(4); change >= 0; change--) {
            bytes = mutated(bytes, random);
        }
        ReadOptions options = random.nextInt(4) > 0
                ? ReadOptions.defaults()
                : ReadOptions.defaults()
                        .withFormat(List.of(Format.values()).get(random.nextInt(Format.values().length)));
        try {
            assertThat(Reading.load(bytes, options).network().nodeCount()).isPositive();
        } catch (InputException refused) {
            assertThat(refused).hasMessageStartingWith("input").hasMessageNotContaining("Exception");
        }
    }

    private static byte[] mutated(byte[] bytes, Random random) {
        String text = new String(bytes, StandardCharsets.ISO_8859_1);
        int at = random.nextInt(text.length() + 1);
        int until = Math.min(text.length(), at + random.nextInt(6));
        String symbols = "\"',;|\t \n\r#%*[]{}<>&:-.019e\u00ff";
        String changed =
                switch (random.nextInt(5)) {
                    case 0 -> text.substring(0, at);
                    case 1 -> text.substring(0, at) + text.substring(until);
                    case 2 -> text.substring(0, until) + text.substring(at);
                    case 3 ->
                        text.substring(0, at) + symbols.charAt(random.nextInt(symbols.length())) + text.substring(at);
                    default ->
                        text.substring(0, at)
                                + (char) random.nextInt(256)
                                + text.substring(Math.min(text.length(), at + 1));
                };
        return changed.getBytes(StandardCharsets.ISO_8859_1);
    }
}
