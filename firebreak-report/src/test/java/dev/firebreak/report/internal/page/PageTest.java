package dev.firebreak.report.internal.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The pages are opened in a browser by the command line's tests. */
class PageTest {
    @Test
    void partsThatWereNotGivenAreLeftOut() throws IOException {
        assertThat(body(new Page("Figures", "All agree.")))
                .contains("<h1>All agree.</h1>")
                .doesNotContain("<h2>", "<dl", "<figure");
    }

    @Test
    void noTextBecomesMarkup() throws IOException {
        String text = "</script><u>\u0007";
        Page page = new Page(text, text)
                .subject(text)
                .lead(text)
                .number(text, text, text)
                .section(text)
                .method(text)
                .notes(List.of(text))
                .madeBy(text, text)
                .add(new DataTable(text)
                        .column(text, DataTable.Format.TEXT)
                        .rows(List.of(List.of(text)))
                        .caption(text));
        assertThat(body(page))
                .contains("<h1>&lt;/script&gt;&lt;u&gt;\\u0007</h1>")
                .doesNotContain("<u>", "\u0007")
                .containsOnlyOnce("</script>");
    }

    @Test
    void aLongLineIsThinnedButKeepsItsEnds() throws IOException {
        double[] x = IntStream.rangeClosed(0, 100_000).asDoubleStream().toArray();
        Chart chart =
                new Chart("Long", ChartAxis.linear("x"), ChartAxis.linear("y")).add(ChartSeries.line("line", x, x));
        assertThat(body(new Page("", "").add(chart)))
                .contains("thinned to 1,001 points", "[[0.0,0.0],[100.0,100.0],", ",[100000.0,100000.0]]");
    }

    @Test
    void missingNumbersAreNull() {
        assertThat(Json.of(Map.of("b", new double[] {Double.NaN, 1}, "a", List.of(OptionalDouble.empty(), 1 / 0.0))))
                .isEqualTo("{\"a\":[null,null],\"b\":[null,1.0]}");
    }

    @Test
    void columnsOfUnequalLengthAreRefused() {
        assertThatIllegalArgumentException().isThrownBy(() -> ChartSeries.line("line", new double[2], new double[3]));
    }

    /** Returns the page from its body's start to the end of its data. */
    private static String body(Page page) throws IOException {
        StringWriter out = new StringWriter();
        page.writeTo(out);
        return out.toString()
                .substring(out.toString().indexOf("<body>"), out.toString().indexOf("<script>"));
    }
}
