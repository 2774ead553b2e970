package dev.firebreak.report.internal.results;

import dev.firebreak.internal.text.Words;
import dev.firebreak.report.internal.content.BarChart;
import dev.firebreak.report.internal.content.ChartAxis;
import dev.firebreak.report.internal.content.Colour;
import dev.firebreak.report.internal.content.DataTable;
import dev.firebreak.report.internal.content.JsonObject;
import dev.firebreak.report.internal.content.Narrative;
import dev.firebreak.simulation.MeanCount;
import dev.firebreak.simulation.ResponseComparison;
import dev.firebreak.simulation.ValueBand;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;

/** Whether the best response holds over the range of each uncertain value, and which of them matters most. */
final class ValueBands {
    /** Of so many comparisons one would often pass its 95% interval by luck, so a reversal must pass a wider one. */
    private static final double WIDER = 1.5;

    private final Map<String, List<ValueBand>> bands;
    private final List<ResponseComparison.Outcome> outcomes;
    private final ResponseComparison.Outcome best;

    private record Row(String name, ValueBand band) {}

    ValueBands(ResponseComparison result, ResponseComparison.Outcome best) {
        bands = result.byValue();
        outcomes = result.outcomes();
        this.best = best;
    }

    boolean isEmpty() {
        return bands.isEmpty();
    }

    private static double cases(ValueBand band, ResponseComparison.Outcome outcome) {
        return band.cases(outcome).map(MeanCount::value).orElse(Double.NaN);
    }

    private Optional<ResponseComparison.Outcome> bestIn(ValueBand band) {
        return outcomes.stream()
                .filter(outcome -> band.runs() > 0)
                .min(Comparator.comparingDouble(outcome -> cases(band, outcome)));
    }

    private static boolean clearlyBeats(
            ValueBand band, ResponseComparison.Outcome one, ResponseComparison.Outcome other) {
        return band.excess(other, one)
                .filter(gap -> gap.differsFromZero() && gap.value() > 0)
                .isPresent();
    }

    List<JsonObject> quantities() {
        return bands.entrySet().stream()
                .map(value -> JsonObject.of("name", value.getKey())
                        .put(
                                "bands",
                                value.getValue().stream().map(this::quantities).toList()))
                .toList();
    }

    private JsonObject quantities(ValueBand band) {
        return JsonObject.of("low", band.low())
                .put("high", band.high())
                .put("runs", band.runs())
                .put("best", bestIn(band).map(outcome -> outcome.response().name()))
                .put(
                        "scenarios",
                        outcomes.stream()
                                .map(outcome -> JsonObject.of(
                                                "name", outcome.response().name())
                                        .put("cases", cases(band, outcome))
                                        .put(
                                                "cases_error",
                                                band.cases(outcome)
                                                        .map(MeanCount::error)
                                                        .orElse(OptionalDouble.empty())))
                                .toList());
    }

    private List<Row> rows() {
        return bands.entrySet().stream()
                .flatMap(value -> value.getValue().stream().map(band -> new Row(value.getKey(), band)))
                .toList();
    }

    private static String span(ValueBand band) {
        return Double.isFinite(band.high())
                ? Words.number(band.low(), 3) + " to " + Words.number(band.high(), 3)
                : Words.number(band.low(), 3) + " or more";
    }

    /** Says whether the best response stays the best; nothing if no value is uncertain. */
    String holding() {
        if (bands.isEmpty()) {
            return "";
        }
        List<String> changes = new ArrayList<>();
        for (Row row : rows()) {
            outcomes.stream()
                    .filter(other -> row.band
                            .excess(best, other)
                            .filter(gap -> gap.value() > WIDER * gap.margin().orElse(Double.POSITIVE_INFINITY))
                            .isPresent())
                    .min(Comparator.comparingDouble(other -> cases(row.band, other)))
                    .ifPresent(other ->
                            changes.add(ResponseVerdict.name(other) + " where " + row.name + " is " + span(row.band)));
        }
        String name = ResponseVerdict.name(best);
        if (!changes.isEmpty()) {
            return "The best choice depends on what is not known. Better than " + name + " is "
                    + Phrases.joined(changes) + ".";
        }
        long unclear = rows().stream()
                .filter(row -> outcomes.stream()
                        .anyMatch(other -> !other.equals(best) && !clearlyBeats(row.band, best, other)))
                .count();
        String where = "quarter of the range of " + Phrases.joined(List.copyOf(bands.keySet()));
        return unclear == 0
                ? name + " is clearly best in every " + where + "."
                : "In no " + where + " is anything clearly better than " + name + ", but in " + unclear + " of the "
                        + rows().size() + " the runs cannot tell which is best.";
    }

    private double swing(List<ValueBand> own) {
        DoubleSummaryStatistics means =
                own.stream().mapToDouble(band -> cases(band, outcomes.get(0))).summaryStatistics();
        return means.getMax() - means.getMin();
    }

    private double margin(List<ValueBand> own) {
        return Math.sqrt(2)
                * own.stream()
                        .mapToDouble(band -> band.cases(outcomes.get(0))
                                .map(MeanCount::margin)
                                .orElse(OptionalDouble.empty())
                                .orElse(Double.POSITIVE_INFINITY))
                        .max()
                        .orElseThrow();
    }

    /** Says which value moves the cases most; nothing unless there are several. */
    String mattersMost() {
        if (bands.size() < 2) {
            return "";
        }
        List<Map.Entry<String, List<ValueBand>>> ranked = bands.entrySet().stream()
                .sorted(Comparator.comparingDouble(value -> -swing(value.getValue())))
                .toList();
        List<ValueBand> top = ranked.get(0).getValue();
        List<ValueBand> next = ranked.get(1).getValue();
        if (!(swing(top) - swing(next) > Math.hypot(margin(top), margin(next)))) {
            return "The runs cannot tell which unknown matters most.";
        }
        return "The unknown that matters most is " + ranked.get(0).getKey()
                + ": between its quarters the cases with no response differ by " + Vocabulary.rounded(swing(top))
                + ", and between those of " + ranked.get(1).getKey() + " by " + Vocabulary.rounded(swing(next)) + ".";
    }

    void addTo(Narrative story, Function<ResponseComparison.Outcome, Colour> colours) {
        if (bands.isEmpty()) {
            return;
        }
        story.section("What is not known");
        bands.forEach((name, own) -> story.detail(() -> {
            BarChart bars = new BarChart(
                    "Does the best response change with " + name + "?",
                    name,
                    own.stream().map(ValueBands::span).toList(),
                    ChartAxis.linear("Cases"));
            outcomes.forEach(outcome -> bars.add(
                    Phrases.brief(outcome.response().name()),
                    colours.apply(outcome),
                    Phrases.column(own, band -> cases(band, outcome)),
                    Phrases.column(
                            own,
                            band -> band.cases(outcome)
                                    .map(MeanCount::margin)
                                    .orElse(OptionalDouble.empty())
                                    .orElse(Double.NaN))));
            return bars.caption(
                    "Mean cases in four equally likely bands of " + name + ", with 95% intervals. Shorter is better.");
        }));
        story.table(
                new DataTable<>("by_value", "The fewest cases in each quarter of a range", rows())
                        .shown("Unknown", DataTable.Format.TEXT, Row::name)
                        .shown("Band", DataTable.Format.TEXT, row -> span(row.band))
                        .shown("No response", DataTable.Format.ROUGH, row -> cases(row.band, outcomes.get(0)))
                        .shown(
                                "Fewest with",
                                DataTable.Format.TEXT,
                                row -> bestIn(row.band)
                                        .map(outcome -> outcome.response().name()))
                        .shown(
                                "Cases",
                                DataTable.Format.ROUGH,
                                row -> bestIn(row.band).map(outcome -> cases(row.band, outcome)))
                        .wide(),
                4 * bands.size());
    }
}
