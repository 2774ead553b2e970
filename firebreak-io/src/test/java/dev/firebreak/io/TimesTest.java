package dev.firebreak.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.firebreak.InputException;
import dev.firebreak.Note;
import dev.firebreak.internal.text.Words;
import dev.firebreak.internal.timed.TimedContacts;
import dev.firebreak.model.Replay;
import dev.firebreak.network.Network;
import dev.firebreak.network.Timeline;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimesTest {
    private static final ReadOptions TIMED = ReadOptions.defaults().withTimes();

    private static Timeline timeline(String text, ReadOptions options) {
        return Reading.read(text, options).timeline().orElseThrow();
    }

    /** Returns each record as source-target@start[..end][:amount]. */
    private static String contacts(String text, ReadOptions options) {
        Network network = Reading.read(text, options);
        TimedContacts all = network.storage().timeline().contacts();
        return IntStream.range(0, all.size())
                .mapToObj(record -> network.name(all.source(record)) + (all.isOneWay() ? ">" : "-")
                        + network.name(all.target(record)) + "@" + Words.number(all.start(record))
                        + (all.isSpell(record) ? ".." + Words.number(all.end(record)) : "")
                        + (all.amount(record) == 1 ? "" : ":" + Words.number(all.amount(record))))
                .collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    source,target,date_reported,date_of_movement;a,b,2024-03-09,2024-03-01;b,c,2024-03-10,2024-03-02 | time-column-chosen
    source,target,date;a,b,25032024;b,c,01042024                                                   | dates-as-numbers
    source,target,date;a,b,202412;b,c,202501                                                       | dates-as-numbers
    source,target,time;a,b,2024-03-30 09:00+01:00;b,c,2024-04-01 09:00+02:00                       | zones-differ
    source,target,start,end;a,b,2024-03-01,2024-03-02;b,c,2024-03-02,2024-03-04                    | dates-at-midnight
    source,target,time;a,b,2024-03-01;b,c,2024-03-02 09:00                                         | dates-at-midnight
    """)
    void whatWasAssumedOfTimesIsSaid(String rows, String code) {
        assertThat(Reading.read(rows.replace(';', '\n'), TIMED).codedNotes())
                .extracting(Note::code)
                .contains(code);
        assertThat(Reading.read("source,target,date\na,b,2024-03-01\nb,c,2024-03-02\n", TIMED)
                        .codedNotes())
                .extracting(Note::code)
                .doesNotContain(code);
    }

    @Test
    void aSpellsLengthIsNotOfferedAsItsWeight() {
        String spells = "source,target,start,end,duration\na,b,0,4,4\nb,c,5,7,2\n";
        assertThat(Reading.read(spells, TIMED).warnings()).noneMatch(warning -> warning.contains("duration"));
        assertThat(Reading.read(spells, TIMED.withWeight("duration")).codedNotes())
                .extracting(Note::code)
                .contains("length-counted-twice");
    }

    @ParameterizedTest
    @CsvSource({"[hh]:mm:ss", "h:mm", "mm:ss"})
    void aWorkbooksLengthsOfTimeAreNotTakenForPlainNumbers(String format) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(out, "test", "1.0")) {
            Worksheet sheet = book.newWorksheet("Contacts");
            List<String> texts = List.of("source", "target", "start", "duration", "a", "b", "2024-03-01 09:00");
            IntStream.range(0, texts.size()).forEach(cell -> sheet.value(1 + cell / 4, 1 + cell % 4, texts.get(cell)));
            sheet.value(2, 4, 1 / 96.0);
            sheet.style(2, 4).format(format).set();
        }
        Network network = Networks.load(
                        new ByteArrayInputStream(out.toByteArray()), "book", TIMED.withTimeUnit(Duration.ofMinutes(1)))
                .network();
        assertThat(network.timeline().orElseThrow().last()).isCloseTo(1 / 96.0, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        2024-03-01                        | 2024-03-01
        2024-03-01 09:30:15               | 2024-03-01T09:30:15
        2024-03-01T09:30:15.250Z          | 2024-03-01T09:30:15.250
        2024-03-01 09:30:00+01:00         | 2024-03-01T09:30
        2024-03-01 09:30:00 UTC           | 2024-03-01T09:30
        2024-03-01 09:30:00 +0100 CET     | 2024-03-01T09:30
        2024/3/1 9:30                     | 2024-03-01T09:30
        20240301                          | 2024-03-01
        20240301T0930                     | 2024-03-01T09:30
        202403010930                      | 2024-03-01T09:30
        25.03.2024 09:30                  | 2024-03-25T09:30
        3/25/24 12:05 AM                  | 2024-03-25T00:05
        3/25/2024, 1:05:00 PM             | 2024-03-25T13:05
        1-Mar-24                          | 2024-03-01
        01MAR2024:09:30:00                | 2024-03-01T09:30
        Friday, March 1, 2024             | 2024-03-01
        Fri, 01 Mar 2024 09:30:00 GMT     | 2024-03-01T09:30
        Fri Mar 01 09:30:00 +0000 2024    | 2024-03-01T09:30
        01/Mar/2024:09:30:00 -0700        | 2024-03-01T09:30
        2 days 09:30:00                   | 2 days 09:30
        09:30                             | 09:30
        1.5e3                             | 1500
        -0.1                              | -0.1
        1709285415250                     | 1709285415250
        """)
    void timesAreReadAsPeopleWriteThem(String written, String meant) {
        Timeline times = timeline("source\ttarget\ttime\na\tb\t" + written + "\n", TIMED);
        assertThat(times.format(times.first())).isEqualTo(meant);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        time,source,target;3,b,c;1,a,b;1,b,a;1,a,b                                  | b-a@0:3 b-c@2
        time,source,target,weight;1,a,b,2;1,b,a,2;2,b,c,1;2,c,b,1                   | a-b@0:2 b-c@1
        time,source,target,type;0,a,b,directed;1,b,c,undirected                     | a>b@0 b>c@1 c>b@1
        source,target,start,end,duration;a,b,0,2,120;b,c,1,1,0;a,c,3,7,240          | a-b@0..2:2 b-c@1:2 a-c@3..7:4
        source,target,start,duration,weight;a,b,1,2,3;b,c,2,1,1                     | a-b@0..2:6 b-c@1..2
        onset,terminus,tail,head;0,2,1,2;1,3,2,3                                    | 1-2@0..2:2 2-3@1..3:2
        date,time,source,target;2024-03-02,06:00,a,b;2024-03-01,18:00,b,c           | b-c@0 a-b@0.5
        source,target,date,start,end;a,b,2024-03-01,06:00,12:00;b,c,2024-03-02,06:00,18:00 | a-b@0..0.25:0.25 b-c@1..1.5:0.5
        source,target,start_date,start_time,end_date,end_time;a,b,2024-03-01,18:00,2024-03-02,06:00 | a-b@0..0.5:0.5
        source,target,year,month,day;a,b,2024,2,28;b,c,2024,3,1                     | a-b@0 b-c@2
        source,target,day,time;a,b,1,18:00;b,c,2,06:00                              | a-b@0 b-c@0.5
        source,target,date;a,b,20240229;b,c,20240301                                | a-b@0 b-c@1
        source,target,date;a,b,02/03/2024;b,c,2024-03-03;c,d,13/03/2024             | a-b@0 b-c@1 c-d@11
        source,target,time;a,b,2024-03-31 01:00+01:00;b,c,2024-03-31 14:00+02:00    | a-b@0 b-c@0.5
        source,target,time;a,b,1;c,,;b,c,2                                          | a-b@0 b-c@1
        % sym positive;1 2 3 100;2 3 1 90                                           | 2-3@0 1-2@10:3
        """)
    void recordsKeepTheirOrderAndAddUpToTheLinks(String rows, String expected) {
        String text = rows.replace(';', '\n') + "\n";
        assertThat(contacts(text, TIMED)).isEqualTo(expected);
        Network network = Reading.read(text, TIMED);
        assertThat(network.storage().timeline().contacts().incomingAmounts())
                .containsExactly(network.storage().incoming().sums(), within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        source,target,time;a,b,1;b,c,soon                            | line 3: the time 'soon' cannot be read
        source,target,time;a,b,1;b,c,NA                              | line 3: this contact has no time
        source,target,time;a,b,2024-02-30                            | line 2: the time '2024-02-30' cannot be read
        source,target,time;a,b,2024-03-01 09:00 IST                  | line 2: the time
        source,target,time;a,b,2024-03-01;b,c,5                      | line 3: the time '5' cannot be compared
        source,target,time;a,b,2024-03-01 09:00Z;b,c,2024-03-01 10:00 | give every time a zone
        source,target,start,end;a,b,1,2;b,c,5,4                      | line 3: this contact ends before it starts
        source,target,date;a,b,02/03/2024;b,c,01/04/2024             | --date-order
        source,target,date;a,b,13/03/2024;b,c,03/14/2024             | line 3: the date '03/14/2024' has its month first
        source,target,start,duration;a,b,2024-03-01 09:00,15         | --time-unit
        source,target,time,start,end;a,b,1,1,2;b,c,2,3,4             | instants at 'time' or spells
        source,target;a,b                                            | no column of them was found
        graph [ node [ id 1 ] ]                                      | this file has none
        """)
    void badTimesAreRefusedWithTheLineAndTheMend(String rows, String message) {
        assertThatThrownBy(() -> Reading.read(rows.replace(';', '\n') + "\n", TIMED))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void theOrderOfDayAndMonthIsSettledFromTheWholeColumn() {
        String text = "source,target,date\n" + "a,b,02/03/2024\n".repeat(200_000) + "b,c,02/13/2024\n";
        assertThat(timeline(text, TIMED).format(0)).isEqualTo("2024-02-03");
        assertThatThrownBy(() -> timeline(text, TIMED.withDateOrder(DateOrder.DMY)))
                .hasMessageContaining("line 200002");
        assertThat(timeline("source,target,date\na,b,02/03/2024\n", TIMED.withDateOrder(DateOrder.DMY))
                        .format(0))
                .isEqualTo("2024-03-02");
    }

    @Test
    void theCycleFollowsTheWindowTheGapsAndTheUnit() {
        String numbers = "time,source,target\n10,a,b\n14,b,c\n20,c,d\n";
        assertThat(timeline(numbers, TIMED).cycle()).isEqualTo(14);
        assertThat(timeline(numbers, TIMED.withFrom("5").withTo("16")).cycle()).isEqualTo(15);
        assertThat(timeline(numbers, TIMED.withTimeUnit(Duration.ofHours(2))).cycle())
                .isEqualTo(2);
        assertThat(timeline("source,target,start,end\na,b,1,4\nb,c,2,3\n", TIMED)
                        .cycle())
                .isEqualTo(3);
        String dates = "time,source,target\n2024-03-01 09:00,a,b\n2024-03-03 23:59,b,c\n2024-03-04 00:00,c,d\n";
        Timeline window = timeline(dates, TIMED.withFrom("2024-03-01").withTo("2024-03-03"));
        assertThat(List.of(window.cycle(), window.records())).containsExactly(3.0, 2L);
        assertThatThrownBy(() -> timeline(dates, TIMED.withFrom("2025-01-01")))
                .hasMessageContaining("holds no contact: they run from 2024-03-01T09:00 to 2024-03-04");
        assertThatThrownBy(() -> timeline(dates, TIMED.withFrom("7"))).hasMessageContaining("give a date");
        assertThatThrownBy(() -> Replay.repeated().withCycle(9).cycle(Reading.read(numbers, TIMED)))
                .hasMessageContaining("give a longer one");
    }

    @Test
    void aWindowCutsSpellsAndKeepsTheNodes() {
        Network network = Reading.read(
                "source,target,start,end\na,b,0,4\nb,c,5,9\nc,d,8,9\n",
                ReadOptions.defaults().withFrom("3").withTo("8"));
        assertThat(Reading.describe(network)).isEqualTo("a-b:1 b-c:3 d");
    }

    @Test
    void withoutWeightsTheRecordsOfALinkShareItsOne() {
        assertThat(contacts("time,source,target,weight\n0,a,b,5\n1,a,b,2\n2,b,c,7\n", TIMED.withoutWeights()))
                .isEqualTo("a-b@0:0.5 a-b@1:0.5 b-c@2");
    }

    @Test
    void describingTheTimesChangesNoNetworkAndRefusesNoFile() {
        ReadOptions described = ReadOptions.defaults().withTimesDescribed();
        String spells = "source,target,start,end\na,b,0,4\na,b,5,9\n";
        assertThat(Reading.describe(Reading.read(spells, described))).isEqualTo("a-b");
        assertThat(timeline(spells, described).last()).isEqualTo(9);
        assertThatThrownBy(() -> Replay.repeated().cycle(Reading.read(spells, described)))
                .hasMessageContaining("withTimes");
        Network unclear = Reading.read("source,target,date\na,b,02/03/2024\n", described);
        assertThat(unclear.timeline()).isEmpty();
        assertThat(unclear.notes()).anyMatch(note -> note.contains("--date-order"));
        assertThat(Reading.read(spells).timeline()).isEmpty();
    }

    @Test
    void aWorkbookKeepsItsDates() throws IOException {
        byte[] book = Reading.workbook(
                new Object[] {"source", "target", "date"},
                new Object[] {"a", "b", "2024-03-05"},
                new Object[] {"b", "c", "2024-03-01"});
        assertThat(Reading.load(book, TIMED).network().timeline().orElseThrow())
                .hasToString("2 records from 2024-03-01 to 2024-03-05");
    }

    @Test
    void aDynamicGexfHasSpellsInstantsLivesAndChangingWeights() {
        String gexf = """
            <gexf version="1.3"><graph mode="dynamic" start="0" end="10">
            <attributes class="edge" mode="dynamic"><attribute id="weight" title="Weight" type="float"/></attributes>
            <nodes><node id="a"/><node id="b"/><node id="c"><spells><spell start="2" end="4"/><spell start="8"/></spells></node><node id="d"/></nodes>
            <edges><edge source="a" target="b" start="0" end="3"><attvalues><attvalue for="weight" value="5" start="1" end="2"/></attvalues></edge>
            <edge source="b" target="c"/><edge source="a" target="d" timestamps="&lt;[5, 6]&gt;"/>
            <edge source="b" target="d"><spells><spell start="7" end="9"/></spells></edge></edges></graph></gexf>""";
        assertThat(contacts(gexf, TIMED))
                .isEqualTo("a-b@0..1 a-b@1..2:5 a-b@2..3 b-c@2..4:2 a-d@5 a-d@6 b-d@7..9:2 b-c@8..10:2");
        assertThat(contacts(gexf, TIMED.withoutNodes(List.of("b")))).isEqualTo("a-d@5 a-d@6");
    }
}
