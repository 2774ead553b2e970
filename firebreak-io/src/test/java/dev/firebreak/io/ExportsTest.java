package dev.firebreak.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.firebreak.InputException;
import dev.firebreak.network.Network;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tables that were made for something else. All are synthetic, and each holds the links of one plain list. */
class ExportsTest {
    private static final ReadOptions UNWEIGHTED = ReadOptions.defaults().withoutWeights();

    private static String table(String header, String pattern) {
        return (header.isEmpty() ? "" : header + "\n") + LookalikesTest.rows(pattern);
    }

    private static String arcs(String text, ReadOptions options) {
        return Reading.describe(Reading.read(text, options.withoutWeights().withDirected(true)));
    }

    private static String plainArcs(String name) {
        return arcs(table("source,target", name.replace("#", "{i}") + "," + name.replace("#", "{j}")), UNWEIGHTED);
    }

    @ParameterizedTest(name = "{0} {1}")
    @CsvSource(delimiter = '|', textBlock = """
            time_step,user1_id,user2_id,distance_m | {t},{i},{j},7 | #
            move_id,date,qty,departure_cph,dest_cph | {k},2021-03-1{t},{j},0{i}/1,0{j}/1 | 0#/1
            Dur,Proto,SrcAddr,Sport,DstAddr,Dport | 0.{k},tcp,10.0.0.{i},4{k},10.0.0.{j},443 | 10.0.0.#
            row,receiver,note,sender | {k},u{j},hello,u{i} | u#
            Datum,Person,Kontakt | 1{t}.03.2020,p{i},p{j} | p#
            rivi,laji,kuka,kenet | {k},lehma,x{i},x{j} | x#
            '' | {i} pp {j} | #
            '' | {i} {j} 1600000{k} | #
            '' | ZZ,{k},A{i},B,A{j} | A#
            """)
    void theEndsAreFoundWhereverTheyStand(String header, String pattern, String name) {
        assertThat(arcs(table(header, pattern), UNWEIGHTED)).isEqualTo(plainArcs(name));
    }

    @ParameterizedTest(name = "{0} {1}")
    @CsvSource(delimiter = '|', textBlock = """
            '' | {t},{i},{j},25
            '' | {i} {j} {k}
            """)
    void theFirstAdviceOfARefusalGivesTheNetwork(String header, String pattern) {
        String text = table(header, pattern);
        String message = catchThrowable(() -> Reading.read(text)).getMessage();
        Matcher advice = Pattern.compile("\n  --columns (\\S+)").matcher(message);
        assertThat(advice.find()).as(message).isTrue();
        assertThat(message).contains("[1]  [2]  [3]");
        assertThat(arcs(text, UNWEIGHTED.withColumns(advice.group(1).split(","))))
                .isEqualTo(plainArcs("#"));
    }

    @Test
    void unixTimesAreNeverSummed() {
        assertThat(Reading.describe(Reading.read("a b 1600000000\na b 1600000020\nb c 1600000040\n")))
                .isEqualTo("a-b:2 b-c:1");
    }

    @Test
    void datesSavedAsSerialNumbersAreStillTimes() {
        assertThat(Reading.describe(Reading.read("move_date,source,target\n44256,a,b\n44257,a,b\n44257,b,c\n")))
                .isEqualTo("a-b:2 b-c:1");
    }

    @Test
    void columnsAreNamedNumberedAndJoined() {
        String text = "h1,m1,h2,m2,w\nA,1,A,2,3\nB,1,A,1,4\n";
        Network joined =
                Reading.read(text, ReadOptions.defaults().withColumns("source=h1+m1", "target=3+4", "weight=w"));
        assertThat(joined.nodeCount()).isEqualTo(3);
        assertThat(joined.linkCount()).isEqualTo(2);
        assertThat(joined.isWeighted()).isTrue();
        assertThatThrownBy(() -> Reading.read(text, ReadOptions.defaults().withColumns("source=h9", "target=h2")))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("'h9'", "'h1'");
    }

    @Test
    void anImpliedDirectionIsWarnedOfUntilItIsSettled() {
        String text = "origin,destination\na,b\nb,c\n";
        assertThat(Reading.read(text).warnings()).singleElement().asString().contains("--directed");
        assertThat(Reading.read(text, ReadOptions.defaults().withDirected(true)).warnings())
                .isEmpty();
        assertThat(Reading.read(text, ReadOptions.defaults().withDirected(false))
                        .warnings())
                .isEmpty();
    }

    private static String allPairs(String header, int ties) {
        StringBuilder text = new StringBuilder(header + "\n");
        for (int ego = 1; ego <= 6; ego++) {
            for (int alter = 1; alter <= 6; alter++) {
                text.append(ego + "," + alter + (alter == ego + 1 ? ",1" : ",0").repeat(ties) + "\n");
            }
        }
        return text.toString();
    }

    @Test
    void whereEveryPairHasARowTheTieIsTheWeight() {
        assertThat(Reading.describe(Reading.read(allPairs("ego,alter,friend", 1))))
                .isEqualTo("1-2 2-3 3-4 4-5 5-6");
        assertThatThrownBy(() -> Reading.read(allPairs("ego,alter,friend,advice", 2)))
                .hasMessageContainingAll("--weight friend", "--weight advice");
    }

    @Test
    void aRowWithNoPartnerGivesANode() {
        assertThat(Reading.describe(Reading.read("source,target\nann,bob\ncy,\nNA,dee\neve,\\N\n")))
                .isEqualTo("ann-bob cy dee eve");
        assertThat(Reading.describe(Reading.read("source,target\nZA,NA\nBW,ZA\nAO,BW\n")))
                .contains("NA-ZA");
        assertThatThrownBy(() -> Reading.read("source,target\nann,bob\ncy\n")).hasMessageContaining("line 3");
    }

    @Test
    void aClosingRowOfTotalsIsDropped() {
        assertThat(Reading.describe(Reading.read("source,target,weight\na,b,2\nb,c,3\nTotal,,5\n")))
                .isEqualTo("a-b:2 b-c:3");
    }

    @Test
    void pseudoNodesAreWarnedOfAndDropped() {
        String text = "source,target\n1,2\n2,-1\n3,-1\n3,4\n";
        assertThat(Reading.read(text).warnings()).anyMatch(warning -> warning.contains("--drop-nodes"));
        assertThat(Reading.describe(Reading.read(text, ReadOptions.defaults().withoutNodes(List.of("-1")))))
                .isEqualTo("1-2 3-4");
    }

    @Test
    void twoKindsAreWarnedOfAndKeptApart() {
        String text = "person,place\n1,1\n1,2\n2,2\n3,1\n";
        assertThat(Reading.read(text).warnings()).anyMatch(warning -> warning.contains("--two-mode"));
        Network apart = Reading.read(text, ReadOptions.defaults().withTwoMode());
        assertThat(apart.nodeCount()).isEqualTo(5);
        assertThat(apart.linkCount()).isEqualTo(4);
        assertThat(apart.warnings()).isEmpty();
    }

    @Test
    void oneNameSpeltTwoWaysIsOneNode() {
        assertThat(Reading.describe(Reading.read("source,target\n1e+05,7\n100000,8\n")))
                .isEqualTo("100000-7 100000-8");
        assertThat(Reading.read("source,target\nAnn\u00a0Lee,Bob\nAnn Lee,Cy\n").nodeCount())
                .isEqualTo(3);
    }

    @Test
    void theWarningOfOtherSheetsGoesWhenOneIsChosen() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(out, "test", "1.0")) {
            for (String name : List.of("May", "June")) {
                Worksheet sheet = book.newWorksheet(name);
                List<String> cells = List.of("source", "target", "a", name);
                IntStream.range(0, 4).forEach(cell -> sheet.value(cell / 2, cell % 2, cells.get(cell)));
            }
        }
        assertThat(Reading.load(out.toByteArray(), ReadOptions.defaults())
                        .network()
                        .warnings())
                .singleElement()
                .asString()
                .contains("--sheet");
        Network june = Reading.load(out.toByteArray(), ReadOptions.defaults().withSheet("June"))
                .network();
        assertThat(june.warnings()).isEmpty();
        assertThat(Reading.describe(june)).isEqualTo("June-a");
    }
}
