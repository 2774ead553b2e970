package dev.firebreak.report.internal.results;

import dev.firebreak.Note;
import dev.firebreak.SettingNames;
import dev.firebreak.equations.GrowthRates;
import dev.firebreak.equations.Prediction;
import dev.firebreak.internal.text.Words;
import dev.firebreak.model.Scenario;
import dev.firebreak.network.Network;
import dev.firebreak.report.internal.content.Chart;
import dev.firebreak.report.internal.content.ChartAxis;
import dev.firebreak.report.internal.content.ChartSeries;
import dev.firebreak.report.internal.content.Colour;
import dev.firebreak.report.internal.content.DataTable;
import dev.firebreak.report.internal.content.Description;
import dev.firebreak.report.internal.content.JsonObject;
import dev.firebreak.report.internal.content.Narrative;
import dev.firebreak.report.internal.content.Population;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;

/** The course of an outbreak, from equations. */
public final class PredictionDescription implements Description {
    private final Prediction result;
    private final Scenario scenario;
    private final double[] times;
    private final double end;

    private record NodeAtTime(int node, int point, List<double[]> courses) {}

    public PredictionDescription(Prediction result) {
        this.result = result;
        scenario = result.scenario();
        times = result.times();
        end = times[times.length - 1];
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
    public JsonObject quantities(SettingNames names) {
        JsonObject finals = new JsonObject();
        result.compartments().forEach(compartment -> finals.put(compartment, result.finalShare(compartment)));
        GrowthRates growth = result.growthRates();
        return TimeWords.withReplay(
                        JsonObject.of("model", ScenarioWords.quantities(scenario.model(), Set.of())), scenario, true)
                .put("method", JsonObject.key(result.method()))
                .put("series", course().whole().lists())
                .put(
                        "peak",
                        JsonObject.of("time", result.peak().time())
                                .put("value", result.peak().value()))
                .put("final", finals)
                .put(
                        "growth_rate",
                        JsonObject.of("homogeneous", growth.homogeneous())
                                .put("degree", growth.degree())
                                .put("node", growth.node())
                                .put("xia", growth.xia()))
                .put("critical_beta", result.criticalBeta())
                .put("reproduction_number", result.reproductionNumber());
    }

    private CourseTable course() {
        return new CourseTable("series", "Shares of all nodes", times, result.compartments(), result::series)
                .saved("incidence", result.incidence())
                .saved("cases", result.cases());
    }

    @Override
    public List<DataTable<?>> tables() {
        List<DataTable<?>> tables = new ArrayList<>(List.of(course().whole()));
        scenario.network().ifPresent(network -> {
            DataTable<Integer> nodes = DataTable.numbered("nodes", "Nodes at the end", network.nodeCount())
                    .saved("name", network::name);
            result.compartments()
                    .forEach(compartment -> nodes.saved(compartment, node -> result.probability(node, compartment)));
            tables.add(nodes);
            if (result.hasNodeCourses()) {
                tables.add(nodeCourses(network));
            }
        });
        return tables;
    }

    private DataTable<NodeAtTime> nodeCourses(Network network) {
        List<String> compartments = result.compartments();
        DataTable<NodeAtTime> table = new DataTable<>(
                "node_series",
                "Nodes over time",
                (long) network.nodeCount() * times.length,
                () -> IntStream.range(0, network.nodeCount()).boxed().flatMap(node -> {
                    List<double[]> courses = compartments.stream()
                            .map(each -> result.nodeCourse(node, each))
                            .toList();
                    return IntStream.range(0, times.length).mapToObj(point -> new NodeAtTime(node, point, courses));
                }));
        table.saved("name", row -> network.name(row.node())).saved("time", row -> times[row.point()]);
        IntStream.range(0, compartments.size())
                .forEach(index -> table.saved(
                        compartments.get(index), row -> row.courses().get(index)[row.point()]));
        return table;
    }

    @Override
    public void tell(Narrative story) {
        Prediction.Peak peak = result.peak();
        boolean turns = peak.time() > 0 && peak.time() < end;
        String cases = Words.number(100 * result.cases()[times.length - 1], 3);
        String shape = turns
                ? "peaks at " + Words.percent(peak.value()) + " at time " + Words.number(peak.time(), 4)
                : peak.time() == 0
                        ? "never rises above its start of " + Words.percent(peak.value())
                        : "rises to " + Words.percent(peak.value()) + " at the end";
        story.open(
                        "Prediction",
                        (HalfTime.suits(scenario)
                                        ? Vocabulary.capitalized(HalfTime.sentence(scenario, times, result.series("I")))
                                        : "The infectious share " + shape)
                                + ". By time " + Words.number(end, 4) + " there have been "
                                + (PresenceFigures.isKnown(scenario)
                                        ? Vocabulary.mean(
                                                        result.cases()[times.length - 1] * (double) scenario.size(),
                                                        "case")
                                                + "."
                                        : cases + " cases for every 100 nodes."))
                .lead("Model: " + ScenarioWords.model(scenario.model(), Set.of()) + ", by the "
                        + Words.key(result.method()) + " method.")
                .lead(ScenarioWords.start(scenario, result.method()))
                .lead(TimeWords.replay(scenario, true))
                .lead(threshold(scenario, result))
                .trust(MethodAdvice.on(result.method(), scenario));
        result.doublingTime()
                .ifPresent(time -> story.lead("Once they are spread out, and while they are few, cases double every "
                        + ScenarioWords.duration(scenario, time) + "."));
        if (!story.isFull()) {
            story.table(course().inBrief(), CourseTable.ROWS_IN_BRIEF);
            return;
        }
        CourseFigures figures = new CourseFigures(scenario, times, result.compartments(), result::series);
        Chart chart = figures.compartments(
                "How does the outbreak unfold?", "Each line is the predicted share of the nodes in one compartment.");
        story.number("Peak", Words.percent(peak.value()), "The most that are infectious at once.")
                .number("Cases for every 100 nodes", cases, "A node counts each time that it is infected.")
                .number(
                        hasReproductionNumber(result) ? "Reproduction number" : "Times the threshold",
                        Words.number(result.reproductionNumber(), 3),
                        "The infection rate β over the critical one, for the whole network.")
                .number(
                        "Critical infection rate",
                        Words.number(result.criticalBeta(), 4),
                        "The β below which the disease cannot persist, by this method.")
                .detail(() -> (turns ? chart.mark("peak", peak.time(), Colour.GREY) : chart).wide())
                .detail(() -> figures.chart(
                                "New cases",
                                ChartAxis.linear("New cases per node and "
                                        + (scenario.contacts().isPresent()
                                                ? "step"
                                                : TimeWords.isInDays(scenario) ? "day" : "unit of time")))
                        .add(ChartSeries.area("New cases", times, result.incidence())
                                .coloured(Colour.VERMILION))
                        .caption("The epidemic curve: how fast new infections occur"
                                + (scenario.replay().isPresent() ? ", on average since the point before." : ".")))
                .detail(() -> figures.chart("Cases so far", ChartAxis.linear("Cases per node"))
                        .add(ChartSeries.area("Cases so far", times, result.cases())
                                .coloured(Colour.PURPLE))
                        .caption("All infections up to each time, the first cases included."));
        PresenceFigures.addTo(story, scenario, Vocabulary.USUAL);
    }

    private static boolean hasReproductionNumber(Prediction result) {
        return result.method().hasReproductionNumber()
                && result.scenario().replay().isEmpty();
    }

    /** Says how a prediction's β stands to the method's threshold; nothing if there is none above 0. */
    private static String threshold(Scenario scenario, Prediction result) {
        if (result.reproductionNumber().isEmpty()) {
            return "";
        }
        String ratio = Verdicts.besideOne(result.reproductionNumber().getAsDouble());
        double critical = result.criticalBeta().orElseThrow();
        OptionalDouble reached = result.criticalBetaWithinReach();
        return (hasReproductionNumber(result)
                        ? "The reproduction number is " + ratio
                        : "β is " + ratio + " times the threshold")
                + ": by this method the disease can take hold when β is above " + Words.number(critical, 4)
                + (scenario.contacts().isPresent() && critical > 1
                        ? ", which no probability is."
                        : scenario.replay()
                                .filter(replay ->
                                        TimeWords.hasChance(scenario.network().orElseThrow()))
                                .map(replay -> ", a chance of "
                                        + TimeWords.chance(scenario.network().orElseThrow(), replay, critical)
                                        + (replay.repeats() ? "." : ", if the record repeats."))
                                .orElse("."))
                + (reached.equals(result.criticalBeta())
                        ? ""
                        : " That is so in a part of the network that the first cases cannot reach; within their reach "
                                + (reached.isEmpty()
                                        ? "there is no threshold."
                                        : "it takes β above " + Words.number(reached.getAsDouble(), 4) + "."));
    }
}
