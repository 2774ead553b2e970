package dev.firebreak.cli;

import dev.firebreak.equations.PhaseDiagram;
import dev.firebreak.internal.text.Words;
import dev.firebreak.report.internal.page.Page;
import dev.firebreak.report.internal.results.SweepPage;
import dev.firebreak.simulation.SimulatedDiagram;
import dev.firebreak.simulation.SimulatedSweep;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The curves of a sweep, as JSON, as a tidy table and as a summary. */
final class SweepTable {
    static final String SIMULATION = "simulation";

    private static final int MOST_SHOWN = 41;

    /** Equations and simulation count as apart beyond so many standard errors, and beyond what the table's digits show. */
    private static final int ERRORS_APART = 3;

    private static final double LEAST_APART = 1e-4;

    private final List<Double> betas;
    private final boolean prevalence;
    private final List<Curve> curves = new ArrayList<>();
    private final Set<String> notes = new LinkedHashSet<>();

    /** One method's values at one number of contacts, whose label is empty unless there are several. Only a simulation has points. */
    record Curve(
            String contacts,
            String method,
            OptionalDouble criticalBeta,
            OptionalDouble criticalBetaError,
            List<OptionalDouble> values,
            List<SimulatedDiagram.Point> points) {
        String label() {
            return method + (contacts.isEmpty() ? "" : " (" + contacts + ")");
        }
    }

    SweepTable(List<Double> betas, boolean prevalence) {
        this.betas = betas;
        this.prevalence = prevalence;
    }

    void add(String contacts, PhaseDiagram diagram) {
        curves.add(new Curve(
                contacts,
                JsonObject.key(diagram.method()),
                diagram.criticalBeta(),
                OptionalDouble.empty(),
                diagram.at(betas),
                List.of()));
        notes.addAll(diagram.notes());
        if (diagram.criticalBeta().isEmpty()) {
            notes.add("The " + Words.key(diagram.method()) + " method has no threshold here.");
        }
    }

    void add(String contacts, SimulatedSweep sweep) {
        SimulatedDiagram diagram = sweep.diagram();
        curves.add(new Curve(
                contacts,
                SIMULATION,
                diagram.criticalBeta(),
                sweep.criticalBetaError(),
                diagram.points().stream()
                        .map(point -> OptionalDouble.of(point.value()))
                        .toList(),
                diagram.points()));
        notes.addAll(diagram.notes());
        notes.add(
                diagram.criticalBeta().isPresent()
                        ? "The simulated threshold is the listed rate at which the fluctuations peak, which on a finite network is only near the true one. "
                                + (sweep.criticalBetaError().isPresent()
                                        ? "Its error covers luck and the spacing of the list; more --runs and closer rates narrow it."
                                        : "Too few runs give it no error.")
                        : "The simulation shows no threshold within this range of --beta.");
        if (diagram.points().stream().anyMatch(point -> point.error().isEmpty())) {
            notes.add(
                    "Where fewer than two runs count, the simulation has no error; with no major outbreak its value is 0.");
        }
    }

    List<String> notes() {
        return List.copyOf(notes);
    }

    private String quantity() {
        return prevalence ? "prevalence" : "final_size";
    }

    JsonObject json() {
        Map<String, List<Curve>> byContacts = curves.stream()
                .collect(Collectors.groupingBy(Curve::contacts, LinkedHashMap::new, Collectors.toList()));
        List<JsonObject> rows = new ArrayList<>();
        Map<String, JsonObject> thresholds = new LinkedHashMap<>();
        byContacts.forEach((contacts, own) -> {
            IntStream.range(0, betas.size()).forEach(index -> rows.add(row(contacts, own, index)));
            own.forEach(curve -> thresholds
                    .computeIfAbsent(contacts, key -> new JsonObject())
                    .put(curve.method(), curve.criticalBeta()));
        });
        JsonObject json = JsonObject.of("quantity", quantity())
                .put("rows", rows)
                .put("critical_beta", thresholds.values().iterator().next());
        Map<String, JsonObject> errors = new LinkedHashMap<>();
        curves.stream()
                .filter(curve -> !curve.points().isEmpty())
                .forEach(curve -> errors.put(curve.contacts(), JsonObject.of(SIMULATION, curve.criticalBetaError())));
        errors.values().stream().findFirst().ifPresent(first -> json.put("critical_beta_error", first));
        if (thresholds.size() > 1) {
            json.put("critical_beta_by_contacts", thresholds);
        }
        return errors.size() > 1 ? json.put("critical_beta_error_by_contacts", errors) : json;
    }

    /** Says how the equations stand to the simulation in this very table. */
    private String trust() {
        List<String> sentences = new ArrayList<>();
        for (Curve simulated :
                curves.stream().filter(curve -> !curve.points().isEmpty()).toList()) {
            curves.stream()
                    .filter(curve ->
                            curve.points().isEmpty() && curve.contacts().equals(simulated.contacts()))
                    .forEach(curve -> sentences.add(against(curve, simulated.points())));
        }
        return curves.stream().allMatch(curve -> curve.points().isEmpty())
                ? "Equations are approximations, and can lie above or below the real process; add simulation to --method to see by how much."
                : "The simulation's ± is one standard error." + String.join("", sentences);
    }

    private static String against(Curve equations, List<SimulatedDiagram.Point> points) {
        int compared = 0;
        int above = 0;
        int below = 0;
        for (int index = 0; index < points.size(); index++) {
            double gap = equations.values().get(index).orElse(Double.NaN)
                    - points.get(index).value();
            double margin = ERRORS_APART * points.get(index).error().orElse(Double.NaN) + LEAST_APART;
            compared += Double.isNaN(gap + margin) ? 0 : 1;
            above += gap > margin ? 1 : 0;
            below += gap < -margin ? 1 : 0;
        }
        return compared == 0
                ? ""
                : " Of the " + Words.count(compared, "rate") + " where it has one, '" + equations.label() + "' lies "
                        + (above + below == 0
                                ? "within " + ERRORS_APART + " errors of it at every one."
                                : "more than " + ERRORS_APART + " errors too high at " + Words.count(above, "rate")
                                        + ", and too low at " + Words.count(below, "rate") + ".");
    }

    private JsonObject row(String contacts, List<Curve> own, int index) {
        JsonObject row = (contacts.isEmpty() ? new JsonObject() : JsonObject.of("contacts", contacts))
                .put("beta", betas.get(index));
        for (Curve curve : own) {
            row.put(curve.method(), curve.values().get(index));
            if (!curve.points().isEmpty()) {
                row.put("simulation_error", curve.points().get(index).error())
                        .put(
                                prevalence ? "susceptibility" : "variability",
                                curve.points().get(index).fluctuation());
            }
        }
        return row;
    }

    Table table() {
        return Table.of(
                "beta,method,contacts," + quantity() + ",error",
                row -> curves.forEach(curve -> IntStream.range(0, betas.size())
                        .forEach(index -> row.accept(List.of(
                                betas.get(index),
                                curve.method(),
                                curve.contacts(),
                                curve.values().get(index),
                                curve.points().isEmpty()
                                        ? ""
                                        : curve.points().get(index).error())))));
    }

    String meaning() {
        return prevalence
                ? "The share of nodes that is infectious once the disease is endemic, for each infection rate β."
                : "The share of nodes that an outbreak infects at least once if it takes off, for each infection rate β. Smaller outbreaks are not in it.";
    }

    Page page() {
        return SweepPage.of(
                        betas,
                        curves.stream()
                                .map(curve -> new SweepPage.Curve(
                                        curve.label(),
                                        curve.criticalBeta(),
                                        curve.criticalBetaError(),
                                        curve.values(),
                                        curve.points().stream()
                                                .map(SimulatedDiagram.Point::error)
                                                .toList()))
                                .toList(),
                        prevalence,
                        meaning())
                .method(trust());
    }

    Summary summarize(Summary summary) {
        int stride = (betas.size() + MOST_SHOWN - 1) / MOST_SHOWN;
        Stream<List<String>> rows = IntStream.iterate(0, index -> index < betas.size(), index -> index + stride)
                .mapToObj(index -> Outcome.joined(
                        List.of(Words.number(betas.get(index))),
                        curves.stream().map(curve -> cell(curve, index)).toList()));
        List<String> thresholds = Outcome.joined(
                List.of("threshold"),
                curves.stream()
                        .map(curve -> Summary.number(curve.criticalBeta())
                                + (curve.criticalBetaError().isPresent()
                                        ? " ± "
                                                + Words.number(
                                                        curve.criticalBetaError()
                                                                .getAsDouble(),
                                                        2)
                                        : ""))
                        .toList());
        summary.paragraph(meaning())
                .table(
                        "r".repeat(curves.size() + 1),
                        Outcome.joined(
                                List.of("β"), curves.stream().map(Curve::label).toList()),
                        Stream.concat(rows, Stream.of(thresholds)));
        return summary.heading("How far to trust the methods").paragraph(trust());
    }

    private static String cell(Curve curve, int index) {
        OptionalDouble value = curve.values().get(index);
        OptionalDouble error = curve.points().isEmpty()
                ? OptionalDouble.empty()
                : curve.points().get(index).error();
        return value.isEmpty()
                ? "none"
                : Summary.share(value.getAsDouble())
                        + (error.isPresent() ? " ± " + Summary.share(error.getAsDouble()) : "");
    }
}
