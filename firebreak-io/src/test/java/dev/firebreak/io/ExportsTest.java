package dev.firebreak.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.firebreak.internal.text.Words;
import dev.firebreak.network.Network;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files as their own programs write them, against those programs' specifications. */
class ExportsTest {
    private static Network read(String text, ReadOptions options) {
        return Networks.load(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), "export", options)
                .network();
    }

    private static List<String> links(String text, ReadOptions options) {
        Network network = read(text, options);
        List<String> links = new ArrayList<>();
        network.forEachLink((source, target, weight) ->
                links.add(network.name(source) + " " + network.name(target) + " " + Words.number(weight)));
        return links;
    }

    private static List<String> links(String text) {
        return links(text, ReadOptions.defaults());
    }

    @Test
    void zeekHasNoQuotesAndMarksWhatIsUnset() {
        assertThat(
                        links(
                                "#separator \\x09\n#unset_field\t-\n#fields\tid.orig_h\tid.resp_h\tnote\na\tb\t\"open\nb\tc\t(empty)\nc\t-\tx\"\n"))
                .containsExactly("a b 1", "b c 1");
    }

    @Test
    void dotKeepsDefaultsWithinTheirSubgraphAndMergesStrictLinks() {
        assertThat(links("graph { subgraph s { edge [weight=3]; a -- b } b -- c; subgraph s { c -- d } }"))
                .containsExactly("a b 3", "b c 1", "c d 3");
        assertThat(links("strict graph { a -- b [weight=2]; b -- a [weight=5] }"))
                .containsExactly("a b 5");
    }

    @Test
    void aListInACellIsSeveralPartners() {
        assertThat(links("source,target\n1,\"2,3\"\n2,4\n3,4\n4,5\n"))
                .containsExactlyInAnyOrder("1 2 1", "1 3 1", "2 4 1", "3 4 1", "4 5 1");
    }

    @Test
    void firstAndLastTimesBesideACountDescribeASummedPair() {
        assertThat(links("source,target,first_time,last_time,count\na,b,10,500,3\nb,c,20,20,1\n"))
                .containsExactly("a b 3", "b c 1");
    }

    @ParameterizedTest
    @CsvSource({"36:00:00,1.5", "PT90M,0.0625", "90 mins,0.0625"})
    void aDurationMayHaveItsOwnUnit(String length, String days) {
        assertThat(links(
                        "source,target,start,duration\na,b,2024-03-01 08:00," + length + "\n",
                        ReadOptions.defaults().withTimes()))
                .containsExactly("a b " + days);
    }

    @Test
    void aYearOfTwoDigitsNeedsItsOrder() {
        String table = "date,source,target\n24-03-01,a,b\n24-03-02,b,c\n";
        assertThatThrownBy(() -> read(table, ReadOptions.defaults().withTimes()))
                .hasMessageContaining("ymd");
        assertThat(read(table, ReadOptions.defaults().withTimes().withDateOrder(DateOrder.YMD))
                        .timeline()
                        .orElseThrow()
                        .format(1))
                .isEqualTo("2024-03-02");
    }

    @Test
    void unixTimesTakeDatesAsAWindow() {
        String table = "time,source,target\n1709251200,a,b\n1709337600,b,c\n1709424000,c,d\n";
        assertThat(links(
                        table,
                        ReadOptions.defaults()
                                .withTimes()
                                .withTimeUnit(Duration.ofSeconds(1))
                                .withFrom("2024-03-02")
                                .withTo("2024-03-02")))
                .containsExactly("b c 1");
    }

    @Test
    void aHospitalsExportIsReadByItsHeader() {
        String transfers = """
                row_id,subject_id,hadm_id,eventtype,careunit,intime,outtime
                1,10,100,admit,MICU,2150-01-01 00:00:00,2150-01-03 00:00:00
                2,11,101,admit,MICU,2150-01-02 00:00:00,2150-01-04 12:00:00
                3,10,100,transfer,CCU,2150-01-03 00:00:00,2150-01-05 06:00:00
                4,12,102,admit,CCU,2150-01-05 00:00:00,2150-01-06 00:00:00
                """;
        assertThat(links(transfers)).containsExactly("10 11 1", "10 12 0.25");
    }
}
