package dev.firebreak.report.internal.results;

import dev.firebreak.Note;
import dev.firebreak.SettingNames;
import dev.firebreak.inference.FittedValue;
import dev.firebreak.inference.NodeChances;
import dev.firebreak.inference.Posterior;
import dev.firebreak.internal.parallel.Lazy;
import dev.firebreak.internal.past.Calendar;
import dev.firebreak.internal.text.Words;
import dev.firebreak.model.Observations;
import dev.firebreak.model.Scenario;
import dev.firebreak.network.Network;
import dev.firebreak.report.internal.content.DataTable;
import dev.firebreak.report.internal.content.Description;
import dev.firebreak.report.internal.content.JsonObject;
import dev.firebreak.report.internal.content.Narrative;
import dev.firebreak.report.internal.content.Population;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What an outbreak under way tells. */
public final class PosteriorDescription implements Description {
    /** From these chances on, a sentence names the first case as almost certain, as probable, and at all. */
    private static final double ALMOST_CERTAIN = 0.95;

    private static final double PROBABLE = 0.7;
    private static final double WORTH_NAMING = 0.5;
    private static final int SOURCES_SHOWN = 5;

    private final Posterior result;
    private final int top;
    private final Scenario scenario;
    private final Calendar calendar;
    private final PosteriorTables tables;

    public PosteriorDescription(Posterior result, int top) {
        this.result = result;
        this.top = top;
        scenario = result.scenario();
        calendar = result.fit().problem().calendar();
        tables = new PosteriorTables(result);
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
        return OptionalLong.of(result.options().seed());
    }

    @Override
    public JsonObject quantities(SettingNames names) {
        JsonObject json = JsonObject.of(
                        "model",
                        ScenarioWords.quantities(scenario.model(), ValueWords.notFixed(scenario))
                                .put("periods", ScenarioWords.quantities(scenario.periods())))
                .put("seed", result.options().seed())
                .put("now", calendar.value(result.now()))
                .put("converged", result.converged())
                .put("effective_draws", result.effectiveDraws())
                .put("parameters", tables.parameters().records());
        for (FittedValue count : List.of(result.cases(), result.unseenCases(), result.infectedNow())) {
            json.put(
                    count.name(),
                    JsonObject.of("mean", count.mean())
                            .put("low", (long) count.low())
                            .put("high", (long) count.high()));
        }
        json.put("nodes", tables.nodes().records(top, Set.of()))
                .put("test_next", tables.testNext(top).records())
                .put("sources", tables.sources(top).records())
                .put("diagnostics", tables.diagnostics().records());
        result.maximumLikelihood()
                .ifPresent(fit -> json.put(
                        "maximum_likelihood",
                        JsonObject.of("log_likelihood", fit.logLikelihood())
                                .put("parameters", tables.likeliest(fit).records())));
        return json;
    }

    @Override
    public List<DataTable<?>> tables() {
        return List.of(tables.nodes(), tables.links(), tables.draws());
    }

    @Override
    public void tell(Narrative story) {
        story.open("Outbreak", finding()).lead(source()).lead(elsewhere());
        count(story, "Cases so far", result.cases(), "");
        count(story, "Unseen", result.unseenCases(), "Neither listed nor ever positive. ");
        count(
                story,
                "Infected now",
                result.infectedNow(),
                scenario.model().infected().size() > 1 ? "Infectious, or not yet. " : "");
        if (story.isFull()) {
            result.parameters().stream()
                    .filter(value -> value.name().matches("secondary|r0|chance|beta"))
                    .findFirst()
                    .ifPresent(rate -> story.number(
                            rateLabel(rate.name()),
                            Words.number(rate.median(), 2),
                            "The median. 95% interval: " + tables.interval(rate) + "."));
        }
        Supplier<PosteriorFigures> figures = new Lazy<>(() -> new PosteriorFigures(result, tables));
        story.detail(() -> figures.get().curve());
        if (story.isFull()) {
            figures.get().tree().ifPresent(tree -> story.detail(() -> tree));
        }
        if (top > 0 && !result.testNext().isEmpty()) {
            story.table(tables.testNext(top), top);
        }
        if (top > 0 && result.converged() && result.sources().size() > 1) {
            story.detail(() -> tables.sources(Math.min(top, SOURCES_SHOWN)));
        }
        story.section("What the data say of the disease");
        if (!result.parameters().isEmpty()) {
            story.table(tables.parameters(), result.parameters().size());
        }
        result.maximumLikelihood()
                .ifPresent(fit -> story.table(tables.likeliest(fit), fit.rates().size()));
        if (story.isFull()) {
            figures.get().addPriors(story);
            story.section("Does the model fit?").detail(figures.get()::check);
            PresenceFigures.addTo(story, scenario, Vocabulary.USUAL);
            figures.get().addChains(story.section("The chains"));
        }
        story.trust(assumptions())
                .trust(
                        result.converged()
                                ? "Four chains, started with too few and too many cases, agree, and are worth "
                                        + Words.whole((long) result.effectiveDraws()) + " independent draws."
                                : "")
                .trust(
                        "The intervals hold what the data leave open, if the contacts and the model are right. Infections through contacts that the file lacks are put down to those that it has.")
                .method(
                        "The fit draws whole histories of the outbreak from their exact posterior in continuous time, by Markov chain Monte Carlo. It moves single cases (O'Neill and Roberts 1999) and whole branches (Neal and Roberts 2005), and is judged by the diagnostics of Vehtari et al. (2021).");
    }

    private static String rateLabel(String name) {
        return switch (name) {
            case "secondary" -> "Infected by a first case";
            case "r0" -> "R0 of the equations";
            case "chance" -> "Chance in a contact";
            default -> "Infection rate β";
        };
    }

    private static boolean isSure(FittedValue count) {
        return count.standardDeviation() == 0;
    }

    private static String about(FittedValue count) {
        return (isSure(count) ? "" : "about ") + Vocabulary.rounded(count.mean());
    }

    private static String interval(FittedValue count) {
        return Words.whole((long) count.low()) + " to " + Words.whole((long) count.high());
    }

    private static void count(Narrative story, String label, FittedValue count, String meaning) {
        story.number(
                label,
                Vocabulary.rounded(count.mean()),
                meaning + (isSure(count) ? "The same in every draw." : "95% interval: " + interval(count) + "."));
    }

    private String finding() {
        FittedValue now = result.infectedNow();
        return (result.converged() ? "Up to " : "By chains that have not converged, up to ")
                + calendar.end(result.now()) + ", " + about(result.cases()) + " of the "
                + Words.count(scenario.size(), "node")
                + (Vocabulary.rounded(result.cases().mean()).equals("1") ? " has" : " have") + " been infected"
                + (result.unseenCases().mean() == 0
                        ? ""
                        : ", " + Vocabulary.rounded(result.unseenCases().mean()) + " of them unseen")
                + ". "
                + (now.mean() == 0
                        ? "In no draw is any still infected."
                        : Vocabulary.capitalized(about(now))
                                + (Vocabulary.rounded(now.mean()).equals("1") ? " is" : " are") + " infected now"
                                + (isSure(now) ? "." : " (" + interval(now) + ")."));
    }

    /** A source can be a person, so it is named only as firmly as its chance allows. */
    private String source() {
        List<NodeChances> sources = result.sources();
        if (sources.isEmpty() || !scenario.firstCases().names().isEmpty()) {
            return "";
        }
        if (!result.converged()) {
            return "Without convergence, nobody can be named as the first case.";
        }
        double chance = sources.get(0).source();
        String name = Phrases.list(List.of(sources.get(0).name()));
        if (chance >= ALMOST_CERTAIN) {
            return "If the model is right, the first case was almost certainly " + name + " ("
                    + (chance > 0.99 ? "over 99%" : Math.round(100 * chance) + "%") + ").";
        }
        return chance >= WORTH_NAMING
                ? (chance >= PROBABLE
                                ? "The first case was probably " + name
                                : "The likeliest first case is " + name + ", but it may well have been another")
                        + " (" + Math.round(100 * chance) + "% for that one)."
                : "The data do not tell who was the first case: the likeliest has a chance of only "
                        + Words.number(100 * chance, 2) + "%.";
    }

    private String elsewhere() {
        Network network = scenario.network().orElseThrow();
        return scenario.outside() == 0 && scenario.imported() == 0
                ? ""
                : "About "
                        + Vocabulary.rounded(IntStream.range(0, network.nodeCount())
                                .mapToDouble(node -> result.node(node).outside())
                                .sum())
                        + " of the cases caught it outside"
                        + (result.sources().isEmpty() ? "." : ", besides the first.");
    }

    private String assumptions() {
        Observations seen = result.observations();
        Stream<String> seeing = Stream.of(
                seen.cases().isEmpty() || !seen.reported().isExact()
                        ? ""
                        : "A case is listed with a chance of "
                                + Words.percent(seen.reported().mean()) + ".",
                seen.onsetDelay()
                        .map(delay -> "The delay from becoming infectious to the onset is " + delay + ".")
                        .orElse(""),
                seen.tests().isEmpty()
                        ? ""
                        : "Tests detect "
                                + Phrases.joined(
                                        seen.detected().isEmpty()
                                                ? scenario.model().infected()
                                                : seen.detected())
                                + ", with a sensitivity of " + seen.sensitivity() + " and a specificity of "
                                + seen.specificity() + ".");
        return Stream.concat(
                        Stream.of(
                                "Fitted to " + result.evidence() + ".",
                                ValueWords.fittedModel(scenario),
                                ScenarioWords.periods(scenario.model(), scenario.periods()),
                                calendar.isInDays() ? "Rates and times are in days." : "",
                                ScenarioWords.start(withoutFittedRates()),
                                scenario.replay().isPresent() ? "The contacts are played in their order." : ""),
                        seeing)
                .filter(sentence -> !sentence.isEmpty())
                .collect(Collectors.joining(" "));
    }

    /** The mean of a prior must not pass for what was found. */
    private Scenario withoutFittedRates() {
        return scenario.withOutside(scenario.priors().containsKey("outside") ? 0 : scenario.outside())
                .withImported(scenario.priors().containsKey("imported") ? 0 : scenario.imported());
    }
}
