package dev.firebreak.report.internal.results;

import dev.firebreak.Note;
import dev.firebreak.SettingNames;
import dev.firebreak.internal.setting.Setting;
import dev.firebreak.internal.text.Words;
import dev.firebreak.model.Contacts;
import dev.firebreak.model.Replay;
import dev.firebreak.model.Scenario;
import dev.firebreak.network.WorstFirstCase;
import dev.firebreak.report.internal.content.DataTable;
import dev.firebreak.report.internal.content.DataTable.Format;
import dev.firebreak.report.internal.content.Description;
import dev.firebreak.report.internal.content.JsonObject;
import dev.firebreak.report.internal.content.Narrative;
import dev.firebreak.report.internal.content.Population;
import dev.firebreak.simulation.SimulationOptions;
import dev.firebreak.study.Sweep;
import dev.firebreak.study.SweepCurve;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The phase diagram, by several methods side by side. */
public final class SweepDescription implements Description {
    static final String ON_EQUATIONS =
            "Equations are approximations, and can lie above or below the real process; add simulation to "
                    + Setting.METHOD + " to see by how much.";

    private static final int MOST_KEY_NUMBERS = 6;
    private static final int ROWS_IN_BRIEF = 41;

    private final Sweep result;
    private final Scenario scenario;
    private final List<Double> betas;
    private final List<SweepCurve> curves;

    /** The indices of the rates, lowest first, since they can be given in any order. */
    private final List<Integer> rising;

    private record Cell(SweepCurve curve, int index) {}

    public SweepDescription(Sweep result) {
        this.result = result;
        scenario = result.simulationOptions()
                .map(options -> options.complete(result.scenario()))
                .orElse(result.scenario());
        betas = result.betas();
        curves = result.curves();

        rising = IntStream.range(0, betas.size())
                .boxed()
                .sorted(Comparator.comparing(betas::get))
                .toList();
    }

    @Override
    public Population population() {
        return Population.of(scenario);
    }

    @Override
    public List<Note> notes() {
        return result.codedNotes();
    }

    @Override
    public OptionalLong seed() {
        return result.simulationOptions().stream()
                .mapToLong(SimulationOptions::seed)
                .findFirst();
    }

    private Set<String> leftOut() {
        Set<String> parameters = new HashSet<>(ScenarioWords.replaced(scenario));
        parameters.add("beta");
        return parameters;
    }

    static String method(SweepCurve curve) {
        return curve.method().map(JsonObject::key).orElse("simulation");
    }

    private static String contacts(SweepCurve curve) {
        return curve.contacts().map(Contacts::toString).orElse("");
    }

    private static OptionalDouble error(SweepCurve curve, int index) {
        return curve.points().isEmpty()
                ? OptionalDouble.empty()
                : curve.points().get(index).error();
    }

    private String quantity() {
        return result.showsPrevalence() ? "prevalence" : "final_size";
    }

    @Override
    public JsonObject quantities(SettingNames names) {
        Map<String, JsonObject> thresholds = new LinkedHashMap<>();
        Map<String, JsonObject> errors = new LinkedHashMap<>();
        byContacts().forEach((contacts, own) -> {
            for (SweepCurve curve : own) {
                thresholds.computeIfAbsent(contacts, key -> new JsonObject()).put(method(curve), curve.criticalBeta());
                if (curve.method().isEmpty()) {
                    errors.put(contacts, JsonObject.of(method(curve), curve.criticalBetaError()));
                }
            }
        });
        JsonObject json = JsonObject.of(
                "model",
                ScenarioWords.quantities(scenario.model(), leftOut())
                        .put("periods", ScenarioWords.quantities(scenario.periods())));
        seed().ifPresent(seed -> json.put("seed", seed));
        TimeWords.withReplay(json, scenario, false);
        json.put("quantity", quantity())
                .put("rows", rows())
                .put("critical_beta", thresholds.values().iterator().next());
        errors.values().stream().findFirst().ifPresent(first -> json.put("critical_beta_error", first));
        if (thresholds.size() > 1) {
            json.put("critical_beta_by_contacts", thresholds);
        }
        return errors.size() > 1 ? json.put("critical_beta_error_by_contacts", errors) : json;
    }

    private Map<String, List<SweepCurve>> byContacts() {
        return curves.stream()
                .collect(Collectors.groupingBy(SweepDescription::contacts, LinkedHashMap::new, Collectors.toList()));
    }

    List<JsonObject> rows() {
        return byContacts().entrySet().stream()
                .flatMap(each ->
                        IntStream.range(0, betas.size()).mapToObj(index -> row(each.getKey(), each.getValue(), index)))
                .toList();
    }

    private JsonObject row(String contacts, List<SweepCurve> own, int index) {
        JsonObject row = (contacts.isEmpty() ? new JsonObject() : JsonObject.of("contacts", contacts))
                .put("beta", betas.get(index));
        scenario.replay().ifPresent(replay -> row.put("chance", chance(replay, index)));
        for (SweepCurve curve : own) {
            row.put(method(curve), curve.values().get(index));
            if (curve.method().isEmpty()) {
                row.put("simulation_error", error(curve, index))
                        .put(
                                result.showsPrevalence() ? "susceptibility" : "variability",
                                curve.points().get(index).fluctuation());
            }
        }
        return row;
    }

    @Override
    public List<DataTable<?>> tables() {
        return List.of(new DataTable<>(
                        "values",
                        "Values",
                        curves.stream()
                                .flatMap(curve ->
                                        IntStream.range(0, betas.size()).mapToObj(index -> new Cell(curve, index)))
                                .toList())
                .saved("beta", cell -> betas.get(cell.index()))
                .saved("method", cell -> method(cell.curve()))
                .saved("contacts", cell -> contacts(cell.curve()))
                .saved(quantity(), cell -> cell.curve().values().get(cell.index()))
                .saved("error", cell -> error(cell.curve(), cell.index())));
    }

    @Override
    public void tell(Narrative story) {
        boolean prevalence = result.showsPrevalence();
        story.open("Phase diagram", finding())
                .lead(reach(prevalence))
                .lead("Model: " + ScenarioWords.model(scenario.model(), leftOut()) + ".")
                .lead(TimeWords.replay(scenario, false))
                .lead(ScenarioWords.periods(scenario.model(), scenario.periods()));
        result.simulationOptions()
                .ifPresent(options -> story.lead(ScenarioWords.classes(scenario, options))
                        .lead(curves.stream()
                                .map(curve ->
                                        ScenarioWords.contacts(curve.contacts().or(scenario::contacts), options))
                                .max(Comparator.naturalOrder())
                                .orElse("")));
        scenario.network()
                .filter(network -> network.isDirected()
                        && curves.stream().anyMatch(curve -> curve.method().isPresent()))
                .ifPresent(network -> story.lead(
                        "The equations count only what cycles of links keep going, and miss an outbreak that runs down one-way links. "
                                + Verdicts.worstCase(WorstFirstCase.of(network), network.nodeCount())));
        if (story.isFull() && curves.size() <= MOST_KEY_NUMBERS) {
            curves.forEach(curve -> story.number(
                    "Threshold: " + curve,
                    Words.number(curve.criticalBeta(), 4),
                    curve.method().isPresent()
                            ? "The β above which this method lets the disease take hold."
                            : "The listed β at which the simulated fluctuations peak."
                                    + (curve.criticalBetaError().isPresent()
                                            ? " Standard error: " + Words.number(curve.criticalBetaError(), 2) + "."
                                            : "")));
        } else {
            story.table(
                    new DataTable<>("thresholds", "Thresholds", curves)
                            .shown("Method", Format.TEXT, SweepCurve::toString)
                            .shown("Critical β", Format.NUMBER, SweepCurve::criticalBeta)
                            .error("", "Its error", SweepCurve::criticalBetaError),
                    curves.size());
        }
        String meaning = prevalence
                ? "The share of nodes that is infectious once the disease is endemic, "
                        + (scenario.replay().isPresent() ? "on average over a cycle, " : "")
                        + "for each infection rate β."
                : "The share of nodes that an outbreak infects at least once if it takes off, for each infection rate β. Smaller outbreaks are not in it.";
        int stride = story.isFull() ? 1 : (betas.size() + ROWS_IN_BRIEF - 1) / ROWS_IN_BRIEF;
        DataTable<Integer> values = new DataTable<>(
                        "rates",
                        "The values, as shares of all nodes",
                        IntStream.iterate(0, place -> place < betas.size(), place -> place + stride)
                                .mapToObj(rising::get)
                                .toList())
                .shown("Infection rate", Format.NUMBER, betas::get)
                .caption(story.isFull() ? "" : meaning)
                .wide();
        scenario.replay()
                .ifPresent(replay -> values.shown("Chance for amount 1", Format.SHARE, index -> chance(replay, index)));
        for (SweepCurve curve : curves) {
            values.shown(curve.toString(), Format.SHARE, curve.values()::get);
            if (curve.method().isEmpty()) {
                values.error("", curve + " error", index -> error(curve, index));
            }
        }
        story.detail(() -> new SweepChart(betas, curves, rising).chart(prevalence, meaning))
                .table(values, ROWS_IN_BRIEF)
                .trust(trust());
    }

    private double chance(Replay replay, int index) {
        return replay.chance(scenario.network().orElseThrow(), betas.get(index));
    }

    private String finding() {
        DoubleSummaryStatistics thresholds = curves.stream()
                .flatMapToDouble(curve -> curve.criticalBeta().stream())
                .summaryStatistics();
        if (thresholds.getCount() == 0) {
            return "No epidemic threshold was found for this disease and these infection rates.";
        }
        String lowest = Words.number(thresholds.getMin(), 3);
        String highest = Words.number(thresholds.getMax(), 3);
        return thresholds.getMax() == 0
                ? "Any infection rate above 0 lets the disease take hold."
                : "By these methods the disease can take hold once its infection rate passes "
                        + (lowest.equals(highest) ? lowest : "a threshold between " + lowest + " and " + highest) + ".";
    }

    private String reach(boolean prevalence) {
        int top = rising.get(rising.size() - 1);
        DoubleSummaryStatistics values = curves.stream()
                .flatMapToDouble(curve -> curve.values().get(top).stream())
                .summaryStatistics();
        if (values.getCount() == 0 || values.getMax() == 0) {
            return "";
        }
        String lowest = Words.percent(values.getMin());
        String highest = Words.percent(values.getMax());
        return "At the highest rate tried, β = " + Words.number(betas.get(top))
                + (prevalence ? ", it keeps " : ", an outbreak that takes off reaches ")
                + (lowest.equals(highest) ? lowest : lowest + " to " + highest) + " of the nodes"
                + (prevalence ? " infectious." : ".")
                + (lowest.equals(highest) ? "" : " Ranges span the curves below.");
    }

    /** Says how the equations stand to the simulation in this very table. */
    private String trust() {
        if (result.simulationOptions().isEmpty()) {
            return ON_EQUATIONS;
        }
        StringBuilder sentences = new StringBuilder("The simulation's errors are standard errors.");
        for (SweepCurve simulated :
                curves.stream().filter(curve -> curve.method().isEmpty()).toList()) {
            curves.stream()
                    .filter(curve ->
                            curve.method().isPresent() && curve.contacts().equals(simulated.contacts()))
                    .forEach(curve -> sentences.append(against(curve, curve.against(simulated))));
        }
        return sentences.toString();
    }

    private static String against(SweepCurve equations, SweepCurve.Agreement agreement) {
        return agreement.compared() == 0
                ? ""
                : " Of the " + Words.count(agreement.compared(), "rate") + " where it has one, '" + equations
                        + "' lies "
                        + (agreement.above() + agreement.below() == 0
                                ? "within 3 errors of it at every one."
                                : "more than 3 errors too high at " + Words.count(agreement.above(), "rate")
                                        + ", and too low at " + Words.count(agreement.below(), "rate") + ".");
    }
}
