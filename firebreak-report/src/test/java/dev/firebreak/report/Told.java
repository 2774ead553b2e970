package dev.firebreak.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.firebreak.Note;
import dev.firebreak.report.internal.content.Chart;
import dev.firebreak.report.internal.content.DataTable;
import dev.firebreak.report.internal.content.Exhibit;
import dev.firebreak.report.internal.content.Narrative;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a report tells people, taken apart so that a test can hold each piece against a known answer. */
record Told(Report report, Narrative story) {
    /** Shares of VC are good to about three digits, and everything else here to more. */
    private static final double RELATIVE_ERROR = 2e-3;

    static Told onPage(Report report) {
        return new Told(report, Narrative.inFull(report.document().description()));
    }

    static Told inSummary(Report report) {
        return new Told(report, Narrative.inBrief(report.document().description()));
    }

    static List<Object> row(Object... cells) {
        return Arrays.asList(cells);
    }

    String finding() {
        return named(List.of(story.finding()));
    }

    String lead() {
        return named(story.lead());
    }

    String trust() {
        return named(story.trust());
    }

    String method() {
        return named(story.method());
    }

    private String named(List<String> paragraphs) {
        return report.document().named(String.join(" ", paragraphs));
    }

    List<String> noteCodes() {
        return report.codedNotes().stream().map(Note::code).toList();
    }

    /** Returns each key number as "label: value". */
    List<String> numbers() {
        return story.numbers().stream()
                .map(number -> number.label() + ": " + number.value())
                .toList();
    }

    Narrative.KeyNumber number(String label) {
        return story.numbers().stream()
                .filter(number -> number.label().equals(label))
                .findFirst()
                .orElseThrow(() -> new AssertionError("no '" + label + "' among " + numbers()));
    }

    private Stream<Exhibit> exhibits() {
        return story.sections().stream()
                .flatMap(section -> section.items().stream())
                .map(Narrative.Item::exhibit);
    }

    List<String> titles() {
        return exhibits().map(Exhibit::title).toList();
    }

    Exhibit exhibit(String title) {
        return exhibits()
                .filter(exhibit -> exhibit.title().equals(title))
                .findFirst()
                .orElseThrow(() -> new AssertionError("no '" + title + "' among " + titles()));
    }

    String caption(String title) {
        return named(List.of(exhibit(title).caption()));
    }

    List<List<Object>> shownRows(String title) {
        return ((DataTable<?>) exhibit(title)).shownRows().toList();
    }

    /** Returns the points of a chart's series, or of the band with this label. */
    List<double[]> points(String title, String label) {
        return ((List<?>) part(title, "traces", "label", label).get("rows"))
                .stream().map(double[].class::cast).toList();
    }

    private Map<?, ?> part(String title, String parts, String key, String name) {
        return ((List<?>) exhibit(title).data().get(parts))
                .stream()
                        .<Map<?, ?>>map(part -> (Map<?, ?>) part)
                        .filter(part -> name.equals(part.get(key)))
                        .findFirst()
                        .orElseThrow(() -> new AssertionError("no '" + name + "' in '" + title + "'"));
    }

    /** Returns a value of the JSON by a path such as "scenarios/1/cases". */
    Object quantity(String path) {
        Object found = report.quantities();
        for (String step : path.split("/", -1)) {
            if (found instanceof List<?> list) {
                found = list.get(Integer.parseInt(step));
            } else {
                assertThat(((Map<?, ?>) found).containsKey(step)).as(path).isTrue();
                found = ((Map<?, ?>) found).get(step);
            }
        }
        return found;
    }

    /** Checks values of the JSON under one path, given as a key and its value in turn. */
    void hasQuantities(String prefix, Object... keysAndValues) {
        for (int index = 0; index < keysAndValues.length; index += 2) {
            String path = prefix + keysAndValues[index];
            assertClose(path, quantity(path), keysAndValues[index + 1]);
        }
    }

    void shows(String title, List<?>... rows) {
        assertClose(title, shownRows(title), Arrays.asList(rows));
    }

    void saves(String table, List<?>... rows) {
        assertClose(table, report.table(table).rows().toList(), Arrays.asList(rows));
    }

    void draws(String title, String label, List<?>... points) {
        assertClose(title, points(title, label), Arrays.asList(points));
    }

    /** Checks a chart's uprights, each as its label and its place. */
    void marks(String title, List<?>... uprights) {
        assertClose(
                title,
                ((List<?>) exhibit(title).data().get("marks"))
                        .stream()
                                .map(Chart.Mark.class::cast)
                                .map(mark -> row(mark.label(), mark.x()))
                                .toList(),
                Arrays.asList(uprights));
    }

    /** Checks one series of bars, each as its name, its length and any margin. */
    void hasBars(String title, String series, List<?>... bars) {
        List<?> names = (List<?>) exhibit(title).data().get("names");
        Map<?, ?> drawn = part(title, "series", "name", series);
        double[] values = (double[]) drawn.get("values");
        double[] margins = (double[]) drawn.get("margins");
        assertClose(
                title,
                IntStream.range(0, names.size())
                        .mapToObj(bar -> margins.length == 0
                                ? row(names.get(bar), values[bar])
                                : row(names.get(bar), values[bar], margins[bar]))
                        .toList(),
                Arrays.asList(bars));
    }

    /** Compares texts exactly, numbers closely whatever their type, and lists item by item. */
    static void assertClose(String what, Object found, Object expected) {
        if (found instanceof double[] numbers) {
            assertClose(what, Arrays.stream(numbers).boxed().toList(), expected);
        } else if (found instanceof List<?> items && expected instanceof List<?> others) {
            assertThat(items).as(what).hasSameSizeAs(others);
            for (int index = 0; index < items.size(); index++) {
                assertClose(what + " / " + index, items.get(index), others.get(index));
            }
        } else if (found instanceof Number number && expected instanceof Number exact) {
            assertThat(number.doubleValue())
                    .as(what)
                    .isCloseTo(exact.doubleValue(), within(1e-7 + RELATIVE_ERROR * Math.abs(exact.doubleValue())));
        } else {
            assertThat(found).as(what).isEqualTo(expected);
        }
    }
}
