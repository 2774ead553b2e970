package dev.firebreak.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.firebreak.InputException;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Tables that pass for an edge table with its ends in the first two columns, and mean something else. */
class LookalikesTest {
    private static final int ROWS = 60;

    /** Fills a pattern for each of some random links: {i} and {j} are the ends, {k} counts rows and {t} counts slowly. */
    static String rows(String pattern) {
        Random random = new Random(4);
        StringBuilder text = new StringBuilder();
        for (int row = 0; row < ROWS; row++) {
            int from = random.nextInt(12);
            int to = (from + 1 + random.nextInt(11)) % 12;
            text.append(pattern.replace("{i}", Integer.toString(from))
                            .replace("{j}", Integer.toString(to))
                            .replace("{k}", Integer.toString(100 + row))
                            .replace("{t}", Integer.toString(row / 6)))
                    .append('\n');
        }
        return text.toString();
    }

    static Stream<Arguments> readable() {
        return Stream.of(
                Arguments.of("source,target,0\na,b,2\nb,c,3\n", "a-b:2 b-c:3"),
                Arguments.of(",,0\na,a,0.0\na,b,2.0\nb,a,2.0\nb,b,0.0\n", "a-b:2"),
                Arguments.of("level_0,level_1,0\na,b,2\nb,c,3\n", "a-b:2 b-c:3"),
                Arguments.of(",level_0,level_1,0\n0,a,b,2\n1,b,c,3\n2,a,c,0\n", "a-b:2 b-c:3"),
                Arguments.of("a -> b\nb -> c\n", "a-b b-c"),
                Arguments.of("# FromNodeId     ToNodeId\tRelationship\n1\t2\t-1\n2\t3\t1\n", "1-2 2-3"),
                Arguments.of("user,friend,weight\n1,0,2\n2,0,3\n3,0,4\n4,0,5\n", "0-1:2 0-2:3 0-3:4 0-4:5"),
                Arguments.of(
                        "612345678 698765432 2 call\n698765432 655555555 3 text\n",
                        "612345678-698765432:2 655555555-698765432:3"),
                Arguments.of("2009;2013;weight\na;b;2\nb;c;3\n", "a-b:2 b-c:3"),
                Arguments.of("x,y,weight,layer\n1,2,2,7\n2,3,3,9\n3,4,4,8\n", "1-2:2 2-3:3 3-4:4"),
                Arguments.of("i,j,0\nj,k,2\n", "i j-k:2"),
                Arguments.of("0,1,2\n7.0,8.0,0.5\n8.0,9.0,2.0\n9.0,6.0,2.0\n", "6-9:2 7-8:0.5 8-9:2"),
                Arguments.of("7.000 8.000\n8.000 9.000\n9.000 6.000\n", "6-9 7-8 8-9"),
                Arguments.of("17,12,30,41\n0,1,0,0\n1,0,1,0\n0,1,0,1\n0,0,1,0\n", "12-17 12-30 30-41"),
                Arguments.of("17,0,1,0,0\n12,1,0,1,0\n30,0,1,0,1\n41,0,0,1,0\n", "12-17 12-30 30-41"),
                Arguments.of("person1,person2,from,to\na,b,0,20\nb,c,20,60\n", "a-b b-c"),
                Arguments.of("# timestamp,user_a,user_b,rssi\n0,1,2,-80\n0,2,3,-70\n1,1,2,-75\n", "1-2:2 2-3:1"),
                Arguments.of("a;b;1.200\nb;c;0.125\n", "a-b:1.2 b-c:0.125"),
                Arguments.of("# Monday\na 1\n# Tuesday\nb 1\n", "1-a 1-b"));
    }

    @ParameterizedTest
    @MethodSource("readable")
    void whatCanBeToldApartIsRead(String text, String expected) {
        assertThat(Reading.describe(Reading.read(text))).isEqualTo(expected);
    }

    static Stream<Arguments> refused() {
        return Stream.of(
                Arguments.of(rows("Ana{i} Lee{t} Ana{j} Lee{i}"), "--columns"),
                Arguments.of(rows("({i}, {j})"), "bracket"),
                Arguments.of(rows("{t},{i},{j},25"), "--columns source=2,target=3,time=1"),
                Arguments.of(rows("{k}\tclass{t}"), "--attributes"),
                Arguments.of(rows("{k}\tclass{j}\tF"), "--attributes"),
                Arguments.of(rows("{i} {j} {k}"), "--columns source=1,target=2,time=3"),
                Arguments.of("12 " + ROWS + "\n" + rows("{i} {j}"), "--header"),
                Arguments.of("id,date,parasites\n" + rows("cow{i},2020-03-1{t},{j}"), "no two columns"),
                Arguments.of("a;b;850\nb;c;1.200\n", "line 2: the point in the weight '1.200'"),
                Arguments.of("c roads\np sp 3 2\na 1 2 4\na 2 3 4\n", "DIMACS"),
                Arguments.of("1 Ann\n2 Bob\n3 Cy\n#\n1 2\n2 3\n", "TGF"),
                Arguments.of("# a\nb 0.5\nc 2\n# b\nc 1\n# c\nd 1\n", "LGL"),
                Arguments.of("#x.py\n# GMT Mon\n# \na 1\nb {}\nb 0\n", "multi-line adjacency"),
                Arguments.of("Too many requests, please try again later.\n", "download"),
                Arguments.of("error code: 1020", "download"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("refused")
    void whatSpeaksAgainstThePlainReadingIsRefused(String text, String message) {
        assertThatThrownBy(() -> Reading.read(text))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    static Stream<Arguments> noted() {
        return Stream.of(
                Arguments.of("0\t1\n" + rows("p{i}\t1{j}"), "--header"),
                Arguments.of("who,whom,0\na,b,1\nb,c,2\nc,a,1\n", "--header"),
                Arguments.of("# Nodes: 12 Edges: 600\n" + rows("{i} {j}"), "cut short"),
                Arguments.of("from,to,id1,id2\n0,20,a,b\n", "The ends are 'id1' and 'id2'"),
                Arguments.of("from,to\nAna,Ben\nana,Cy\n", "letter case"),
                Arguments.of("from,to\nAna,#N/A\n", "no partner"),
                Arguments.of("from,to\n1.23457E+12,Ana\n", "rounded"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("noted")
    void whatMayBeMeantOtherwiseIsNoted(String text, String note) {
        assertThat(Reading.read(text).notes()).anyMatch(sentence -> sentence.contains(note));
    }

    @Test
    void theAdvisedColumnsGiveTheLinks() {
        assertThat(Reading.describe(Reading.read(
                        rows("{i}\tpp\t{j}"), ReadOptions.defaults().withColumns("source", "skip", "target"))))
                .isEqualTo(Reading.describe(Reading.read(rows("{i} {j}"))));
    }

    @Test
    void twoKindsOfNodeAreNoCauseForDoubt() {
        assertThat(Reading.read(rows("nurse{i} bed{j} {j}.5")).nodeCount()).isEqualTo(24);
    }
}
