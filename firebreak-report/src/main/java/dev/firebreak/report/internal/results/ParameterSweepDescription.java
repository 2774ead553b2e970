package dev.firebreak.report.internal.results;

import dev.firebreak.Note;
import dev.firebreak.SettingNames;
import dev.firebreak.internal.text.Words;
import dev.firebreak.model.Contacts;
import dev.firebreak.report.internal.content.Chart;
import dev.firebreak.report.internal.content.ChartAxis;
import dev.firebreak.report.internal.content.ChartSeries;
import dev.firebreak.report.internal.content.DataTable;
import dev.firebreak.report.internal.content.Description;
import dev.firebreak.report.internal.content.Exhibit;
import dev.firebreak.report.internal.content.JsonObject;
import dev.firebreak.report.internal.content.Narrative;
import dev.firebreak.report.internal.content.Population;
import dev.firebreak.simulation.SimulatedDiagram;
import dev.firebreak.study.ParameterSweep;
import dev.firebreak.study.Sweep;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Several sweeps in one chart and one table. */
public final class ParameterSweepDescription implements Description {
    private static final int ROWS_IN_BRIEF = 45;

    private final ParameterSweep result;
    private final Sweep first;
    private final boolean hasNetworks;
    private final boolean hasValues;
    /** With one infection rate in each sweep, the other parameter takes the horizontal axis. */
    private final boolean isByValue;

    private record Row(ParameterSweep.Part part, int index) {
        double beta() {
            return part.sweep().betas().get(index);
        }

        OptionalDouble value(int curve) {
            return part.sweep().curves().get(curve).values().get(index);
        }

        OptionalDouble error(int curve) {
            List<SimulatedDiagram.Point> points =
                    part.sweep().curves().get(curve).points();
            return points.isEmpty() ? OptionalDouble.empty() : points.get(index).error();
        }
    }

    private record Cell(Row row, int curve) {}

    public ParameterSweepDescription(ParameterSweep result) {
        this.result = result;
        first = result.parts().get(0).sweep();
        hasNetworks = parts().map(ParameterSweep.Part::network).distinct().count() > 1;
        hasValues = result.parts().get(0).value().isPresent();
        isByValue = hasValues && first.betas().size() == 1;
    }

    private Stream<ParameterSweep.Part> parts() {
        return result.parts().stream();
    }

    private List<Row> rows() {
        return parts().flatMap(
                        part -> IntStream.range(0, part.sweep().betas().size()).mapToObj(index -> new Row(part, index)))
                .toList();
    }

    @Override
    public Population population() {
        Population one = Population.of(first.scenario());
        return !hasNetworks
                ? one
                : new Population(
                        Words.count(
                                parts().map(ParameterSweep.Part::network)
                                        .distinct()
                                        .count(),
                                "network"),
                        one.quantities(),
                        parts().flatMap(part -> Population.of(part.sweep().scenario()).notes().stream()
                                        .map(note -> note.about(part.network())))
                                .distinct()
                                .toList());
    }

    @Override
    public List<Note> notes() {
        return result.codedNotes();
    }

    @Override
    public OptionalLong seed() {
        return new SweepDescription(first).seed();
    }

    private Set<String> leftOut() {
        Set<String> names = new HashSet<>(ScenarioWords.replaced(first.scenario()));
        names.add("beta");
        names.add(result.parameter());
        return names;
    }

    private String quantity() {
        return first.showsPrevalence() ? "prevalence" : "final_size";
    }

    @Override
    public JsonObject quantities(SettingNames names) {
        JsonObject json = JsonObject.of(
                "model",
                ScenarioWords.quantities(first.scenario().model(), leftOut())
                        .put(
                                "periods",
                                ScenarioWords.quantities(first.scenario().periods())));
        seed().ifPresent(seed -> json.put("seed", seed));
        List<JsonObject> rows = new ArrayList<>();
        List<JsonObject> thresholds = new ArrayList<>();
        for (ParameterSweep.Part part : result.parts()) {
            new SweepDescription(part.sweep())
                    .rows()
                    .forEach(row -> rows.add(place(part).putAll(row)));
            part.sweep()
                    .curves()
                    .forEach(curve -> thresholds.add(place(part)
                            .put("method", SweepDescription.method(curve))
                            .put("contacts", curve.contacts().map(Contacts::toString))
                            .put("critical_beta", curve.criticalBeta())));
        }
        return json.put("quantity", quantity())
                .put("parameter", result.parameter())
                .put("rows", rows)
                .put("thresholds", thresholds);
    }

    /** A parameter may be called like a method or another key. */
    private String key() {
        return result.parameter()
                        .matches(
                                "network|method|contacts|chance|error|degree|node|pair|message|homogeneous|correlated|simulation")
                ? "value"
                : result.parameter();
    }

    private JsonObject place(ParameterSweep.Part part) {
        JsonObject json = hasNetworks ? JsonObject.of("network", part.network()) : new JsonObject();
        return hasValues ? json.put(key(), part.value()) : json;
    }

    private <T> DataTable<T> table(String name, String title, List<T> rows, Function<T, ParameterSweep.Part> part) {
        DataTable<T> table = new DataTable<>(name, title, rows);
        if (hasNetworks) {
            table.column(
                    "network",
                    "Network",
                    DataTable.Format.TEXT,
                    row -> part.apply(row).network());
        }
        if (hasValues) {
            table.column(
                    key(),
                    result.parameter(),
                    DataTable.Format.NUMBER,
                    row -> part.apply(row).value());
        }
        return table;
    }

    @Override
    public List<DataTable<?>> tables() {
        List<Cell> cells = rows().stream()
                .flatMap(row -> IntStream.range(0, first.curves().size()).mapToObj(curve -> new Cell(row, curve)))
                .toList();
        return List.of(table("values", "Values", cells, cell -> cell.row.part)
                .saved("beta", cell -> cell.row.beta())
                .saved("method", cell -> SweepDescription.method(first.curves().get(cell.curve)))
                .saved(
                        "contacts",
                        cell -> first.curves()
                                .get(cell.curve)
                                .contacts()
                                .map(Contacts::toString)
                                .orElse(""))
                .saved(quantity(), cell -> cell.row.value(cell.curve))
                .saved("error", cell -> cell.row.error(cell.curve)));
    }

    @Override
    public void tell(Narrative story) {
        story.open("Phase diagram", finding())
                .lead("Model: " + ScenarioWords.model(first.scenario().model(), leftOut()) + ".")
                .lead(ScenarioWords.periods(
                        first.scenario().model(), first.scenario().periods()));
        DataTable<Row> values = table("rates", "The values, as shares of all nodes", rows(), Row::part)
                .shown("Infection rate", DataTable.Format.NUMBER, Row::beta)
                .wide();
        DataTable<ParameterSweep.Part> thresholds = table("thresholds", "The critical β", result.parts(), part -> part);
        for (int index = 0; index < first.curves().size(); index++) {
            int curve = index;
            String name = first.curves().get(curve).toString();
            values.shown(name, DataTable.Format.SHARE, row -> row.value(curve));
            if (first.curves().get(curve).method().isEmpty()) {
                values.error("", name + " error", row -> row.error(curve));
            }
            thresholds.shown(
                    name,
                    DataTable.Format.NUMBER,
                    part -> part.sweep().curves().get(curve).criticalBeta());
        }
        story.detail(this::chart).table(values, ROWS_IN_BRIEF);
        if (parts().anyMatch(part -> part.sweep().curves().stream()
                .anyMatch(curve -> curve.criticalBeta().isPresent()))) {
            story.table(thresholds, ROWS_IN_BRIEF);
        }
        story.trust(
                first.simulationOptions().isPresent()
                        ? "The simulation's errors are standard errors."
                        : SweepDescription.ON_EQUATIONS);
    }

    private String finding() {
        Comparator<Cell> order =
                Comparator.comparingDouble(cell -> cell.row.value(cell.curve).orElseThrow());
        int curve = first.curves().size() - 1;
        List<Cell> cells = rows().stream()
                .filter(row -> row.value(curve).isPresent())
                .map(row -> new Cell(row, curve))
                .sorted(order)
                .toList();
        if (cells.isEmpty()) {
            return "The method has no value for any of these rates.";
        }
        return "By " + Words.quote(first.curves().get(curve).toString())
                + (first.showsPrevalence()
                        ? ", the disease keeps between "
                        : ", an outbreak that takes off reaches between ")
                + where(cells.get(0)) + " and " + where(cells.get(cells.size() - 1)) + " of the nodes"
                + (first.showsPrevalence() ? " infectious." : ".");
    }

    private String where(Cell cell) {
        return Words.percent(cell.row.value(cell.curve).orElseThrow()) + " (" + label(cell.row.part, true) + ", β = "
                + Words.number(cell.row.beta(), 3) + ")";
    }

    private String label(ParameterSweep.Part part, boolean withValue) {
        return Stream.of(
                        hasNetworks ? Words.quote(part.network().replaceFirst(".*[/\\\\](?=.)", "")) : "",
                        hasValues && withValue
                                ? result.parameter() + " = "
                                        + Words.number(part.value().orElseThrow())
                                : "")
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(", "));
    }

    private Exhibit chart() {
        Chart chart = new Chart(
                "Where does the disease end up?",
                ChartAxis.linear(isByValue ? result.parameter() : "Infection rate β (per unit of link weight)"),
                ChartAxis.share((first.showsPrevalence() ? "Prevalence" : "Final size") + " (share of all nodes)"));
        ToDoubleFunction<Row> across = row -> isByValue ? row.part.value().orElseThrow() : row.beta();
        rows().stream()
                .collect(Collectors.groupingBy(
                        row -> List.of(row.part.network(), label(row.part, !isByValue)),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .forEach((key, own) -> {
                    List<Row> rising = own.stream()
                            .sorted(Comparator.comparingDouble(across))
                            .toList();
                    double[] x = Phrases.column(rising, across);
                    for (int index = 0; index < first.curves().size(); index++) {
                        int curve = index;
                        String name = (key.get(1).isEmpty() ? "" : key.get(1) + ": ")
                                + first.curves().get(curve);
                        double[] y =
                                Phrases.column(rising, row -> row.value(curve).orElse(Double.NaN));
                        chart.add(
                                first.curves().get(curve).method().isPresent() && x.length > 1
                                        ? ChartSeries.line(name, x, y)
                                        : ChartSeries.points(
                                                name,
                                                x,
                                                y,
                                                Phrases.column(
                                                        rising,
                                                        row -> row.error(curve).orElse(Double.NaN))));
                    }
                });
        return chart.caption(
                        first.simulationOptions().isPresent()
                                ? "Points are simulated, with bars of one standard error either way."
                                : "")
                .wide();
    }
}
