package dev.firebreak.report.internal.write;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.firebreak.Note;
import dev.firebreak.report.Figure;
import dev.firebreak.report.Report;
import dev.firebreak.report.ReportWriter;
import dev.firebreak.report.Table;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The pages are opened in a browser by the command line's tests. */
class HtmlWriterTest {
    @Test
    void partsThatWereNotGivenAreLeftOut() {
        assertThat(body(Report.builder("Figures", "All agree.").section("Empty").build()))
                .contains("<h1>All agree.</h1>", Version.number())
                .doesNotContain("Empty", "Method", "<pre", "<dl", "<figure");
    }

    @Test
    void noTextBecomesMarkup() {
        String text = "</script><u>\u0007";
        Report report = Report.builder(text, text)
                .subject(text)
                .section(text)
                .method(text)
                .add(Table.of(text, text, List.of(text), List.of(List.of(text))))
                .add(Figure.of(text, text, text).withLine(text, new double[1], new double[1]))
                .build()
                .withSource(text)
                .withCommand(text)
                .withNotes(List.of(Note.remark(text, text), Note.warning(text, text)));
        assertThat(body(report))
                .contains("<h1>&lt;/script&gt;&lt;u&gt;\\u0007</h1>")
                .doesNotContain("<u>", "\u0007")
                .containsOnlyOnce("</script>");
        assertThat(report.toString()).contains("<u>\\u0007").doesNotContain("\u0007");
    }

    @Test
    void aLongLineIsThinnedButKeepsItsEnds() {
        double[] x = IntStream.rangeClosed(0, 100_000).asDoubleStream().toArray();
        assertThat(body(Report.builder("", "")
                        .add(Figure.of("Long", "x", "y").withLine("line", x, x))
                        .build()))
                .contains("thinned to 1,001 points", "[[0.0,0.0],[100.0,100.0],", ",[100000.0,100000.0]]");
    }

    @Test
    void missingNumbersAreNull() {
        assertThat(Json.inScript(
                        Map.of("b", new double[] {Double.NaN, 1}, "a", List.of(OptionalDouble.empty(), 1 / 0.0))))
                .isEqualTo("{\"a\":[null,null],\"b\":[null,1.0]}");
    }

    @Test
    void columnsOfUnequalLengthAreRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Figure.of("", "", "").withLine("line", new double[2], new double[3]));
    }

    /** Returns the page from its body's start to the end of its data. */
    private static String body(Report report) {
        String page = ReportWriter.HTML.format(report);
        return page.substring(page.indexOf("<body>"), page.indexOf("<script>"));
    }
}
