package dev.firebreak.report.internal.results;

import dev.firebreak.Note;
import dev.firebreak.SettingNames;
import dev.firebreak.internal.note.Notes;
import dev.firebreak.internal.setting.Setting;
import dev.firebreak.internal.text.Words;
import dev.firebreak.network.Network;
import dev.firebreak.network.WorstFirstCase;
import dev.firebreak.protection.Objective;
import dev.firebreak.protection.Plan;
import dev.firebreak.protection.Protection;
import dev.firebreak.protection.Removal;
import dev.firebreak.protection.Strategy;
import dev.firebreak.protection.Trial;
import dev.firebreak.protection.Vulnerability;
import dev.firebreak.report.internal.content.DataTable;
import dev.firebreak.report.internal.content.Description;
import dev.firebreak.report.internal.content.JsonObject;
import dev.firebreak.report.internal.content.Narrative;
import dev.firebreak.report.internal.content.Population;
import dev.firebreak.study.DiseaseStudy;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Where to cut: the best plan, what each strategy buys for its budget, and what that does to a disease. */
public final class ProtectionDescription implements Description {

    private static final int ROWS_IN_BRIEF = PlanTables.ROWS_IN_BRIEF;

    private final Protection result;
    private final @Nullable DiseaseStudy study;
    private final PlanTables tables;
    private final PlanWords planWords;
    private final PlanQuantities planQuantities;
    private final boolean nodes;
    /** The plan that the report is about: the user's own if there is one, and else the best. */
    private final Plan featured;

    public ProtectionDescription(Protection result, @Nullable DiseaseStudy study) {
        this.result = result;
        this.study = study;
        tables = new PlanTables(result);
        planWords = new PlanWords(result);
        planQuantities = new PlanQuantities(result, tables);
        nodes = result.removal() == Removal.NODES;
        featured = planWords.featured();
    }

    @Override
    public Population population() {
        return Population.of(result.network().outline());
    }

    @Override
    public List<Note> notes() {
        return Notes.joined(result.codedNotes(), study == null ? List.of() : study.codedNotes());
    }

    @Override
    public OptionalLong seed() {
        return OptionalLong.of(result.seed());
    }

    @Override
    public JsonObject quantities(SettingNames names) {
        JsonObject json = planQuantities.quantities();
        return study == null
                ? json
                : json.put(
                        "disease",
                        JsonObject.of("model", model(study))
                                .put("critical_radius", study.criticalRadius())
                                .put("reproduction_number", study.reproductionNumber(result.before()))
                                .put(
                                        "smallest_plan",
                                        study.smallestPlan()
                                                .map(plan -> JsonObject.of("size", plan.size())
                                                        .putAll(planQuantities.quantities(plan))))
                                .put(
                                        "simulation",
                                        study.trial()
                                                .map(trial -> JsonObject.of(
                                                                "runs",
                                                                trial.unprotected()
                                                                        .runs())
                                                        .put(
                                                                "before",
                                                                JsonObject.of(
                                                                                "cases",
                                                                                trial.unprotectedCases()
                                                                                        .value())
                                                                        .put(
                                                                                "cases_error",
                                                                                trial.unprotectedCases()
                                                                                        .error()))
                                                        .put(
                                                                "strategies",
                                                                PlanTables.trial(trial)
                                                                        .records(
                                                                                trial.results()
                                                                                        .size(),
                                                                                Set.of())))));
    }

    @Override
    public List<DataTable<?>> tables() {
        return List.of(tables.plan("The plan", result.best()), tables.curves());
    }

    @Override
    public void tell(Narrative story) {
        story.open("Protection", finding() + casesAverted())
                .lead(planWords.start())
                .lead(planWords.terms())
                .lead(effect())
                .lead(oneWayReach());
        if (story.isFull()) {
            addKeyNumbers(story);
        }
        trial().ifPresent(trial -> story.table(PlanTables.trial(trial), ROWS_IN_BRIEF));
        tables.addPlans(story);
        story.section("The strategies compared")
                .table(tables.strategies(story.isFull()), ROWS_IN_BRIEF)
                .method(
                        "Each strategy chooses a plan, and the network that the plan leaves is then assessed in full. An immunized node loses its links and still counts among the nodes. The spectral radius is the inverse of the epidemic threshold.")
                .method(Phrases.MEASURES)
                .trust(Phrases.NODE_EQUATIONS)
                .trust(
                        "These objectives suit a disease that is unknown or can be caught again. For the fewest cases of a known one that gives immunity, or from a known entry point, use "
                                + Setting.OBJECTIVE.is("cases") + ".");
        if (study != null) {
            tellDisease(story, study);
        }
    }

    private Optional<Trial> trial() {
        return study == null ? Optional.empty() : study.trial();
    }

    private Optional<Trial.Result> featuredTrial() {
        return trial().flatMap(trial -> trial.results().stream()
                        .filter(each -> each.plan().equals(featured))
                        .findFirst())
                .filter(each -> featured.size() > 0);
    }

    /** Says what the plan does in simulated outbreaks; nothing if there are none. */
    private String casesAverted() {
        return featuredTrial()
                .map(outcome -> {
                    String without = Vocabulary.mean(
                            trial().orElseThrow().unprotectedCases().value(), "case");
                    double averted = outcome.averted().value();
                    return " In simulated outbreaks the plan "
                            + (Math.abs(averted) <= 2 * outcome.averted().error()
                                    ? "does not clearly lower the " + without
                                    : averted > 0
                                            ? "averts " + Vocabulary.rounded(averted) + " of " + without
                                            : "adds " + Vocabulary.rounded(-averted) + " to the " + without)
                            + ".";
                })
                .orElse("");
    }

    private String finding() {
        double before = result.before().of(result.objective());
        double after = featured.after().of(result.objective());
        if (before == 0) {
            return Verdicts.withoutCycles(result.network().outline(), WorstFirstCase.of(result.network()));
        }
        if (featured.size() == 0) {
            return "The plan removes nothing, and leaves the network as it is.";
        }
        String action = planWords.action(featured);
        if (after == 0) {
            return action + " leaves no disease a way to persist.";
        }
        if (tables.fall(after) == 0) {
            return action + " does not lower the " + measure() + ".";
        }
        return action
                + (result.objective() == Objective.THRESHOLD
                        ? " means that a disease must be " + Words.percent(before / after - 1) + " stronger to persist."
                        : " makes this network " + Words.percent(tables.fall(after)) + " less vulnerable"
                                + Phrases.toWhat(result.network().isDirected()) + ".");
    }

    /** Says what the best plan buys, beside a random one, and whether another could buy more. */
    private String effect() {
        Plan best = result.best();
        double before = result.before().of(result.objective());
        if (before == 0) {
            return "The " + measure() + " is 0 already, so it cannot tell plans apart.";
        }
        if (best.size() == 0) {
            return "";
        }
        String random = result.plans().stream()
                .filter(plan -> plan.strategy() == Strategy.RANDOM && !plan.equals(best))
                .findFirst()
                .map(plan -> ", against " + Words.percent(tables.fall(plan)) + " for "
                        + (plan.cost().isPresent() ? "nodes" : count(plan)) + " chosen at random")
                .orElse("");
        String change = tables.fall(best) == 0
                ? " leaves the " + measure() + " at " + Words.number(before, 4)
                : " lowers the " + measure() + " from " + Words.number(before, 4) + " to "
                        + Words.number(best.after().of(result.objective()), 4) + ", by "
                        + Words.percent(tables.fall(best)) + random;
        String rivals = best.cost().isPresent() ? "within this budget" : "of this size";
        String ofSearch = result.isOptimal()
                ? " No plan " + rivals + " lowers it more."
                : " It is the best that the search found; a higher " + Setting.EFFORT + " may find a better one.";
        String proof = best.strategy() == Strategy.OPTIMIZE ? ofSearch : "";
        return (featured.equals(best) ? "The plan" : "The best plan found") + ", from the strategy '"
                + Words.key(best.strategy()) + "'," + change
                + (best.draws().isPresent() ? ", on average over such draws." : ".") + proof
                + (result.candidates()
                                < (nodes
                                        ? result.network().nodeCount()
                                        : result.network().linkCount())
                        ? " It could choose from " + Words.whole(result.candidates()) + "."
                        : "");
    }

    private void addKeyNumbers(Narrative story) {
        Vulnerability before = result.before();
        Vulnerability after = featured.after();
        featuredTrial()
                .ifPresent(outcome -> story.number(
                        "Cases averted",
                        Vocabulary.rounded(outcome.averted().value()),
                        "Of "
                                + Vocabulary.rounded(
                                        trial().orElseThrow().unprotectedCases().value())
                                + " without a plan, in simulated outbreaks. Standard error: "
                                + Words.number(outcome.averted().error(), 2) + "."));
        story.number(
                        nodes ? "Nodes to immunize" : "Links to cut",
                        Words.whole(featured.size()),
                        "Of " + Words.whole(result.candidates()) + " to choose from.")
                .number(
                        "Viral conductance after",
                        Phrases.measure(after.viralConductance()),
                        "Vulnerability to a disease one can catch again. It was "
                                + Phrases.measure(before.viralConductance()) + ".")
                .number(
                        "SIR vulnerability after",
                        Phrases.measure(after.sirVulnerability()),
                        "The same, if recovery gives immunity. It was " + Phrases.measure(before.sirVulnerability())
                                + ".")
                .number(
                        "Epidemic threshold after",
                        threshold(after),
                        "A disease cannot persist if β/δ is below this. It was " + threshold(before) + ".");
    }

    private static String threshold(Vulnerability measures) {
        return measures.spectralRadius() > 0 ? Phrases.measure(1 / measures.spectralRadius()) : "infinite";
    }

    private static Set<String> replaced(DiseaseStudy found) {
        return ScenarioWords.replaced(found.scenario());
    }

    private static JsonObject model(DiseaseStudy found) {
        JsonObject model = ScenarioWords.quantities(found.disease(), replaced(found));
        return found.scenario().periods().isEmpty()
                ? model
                : model.put("periods", ScenarioWords.quantities(found.scenario().periods()));
    }

    private void tellDisease(Narrative story, DiseaseStudy found) {
        story.lead("Disease: " + ScenarioWords.model(found.disease(), replaced(found)) + ".")
                .lead(ScenarioWords.periods(found.disease(), found.scenario().periods()))
                .section("Against this disease");
        found.criticalRadius()
                .ifPresent(limit -> story.lead(standing(found) + " The threshold lies at a spectral radius of "
                        + Words.number(limit, 4) + "."));

        found.smallestPlan().filter(plan -> plan.size() > 0).ifPresent(plan -> {
            story.lead("The smallest plan found that puts it below the threshold takes " + count(plan)
                    + (plan.cost().isPresent()
                            ? "; it was chosen without regard to their cost, which is "
                                    + Words.number(plan.cost().getAsDouble()) + "."
                            : "."));
            if (!(plan.nodes().equals(result.best().nodes())
                    && plan.links().equals(result.best().links()))) {
                story.table(
                        tables.plan("The smallest plan found that puts it below the threshold", plan)
                                .caption(plan.size() > ROWS_IN_BRIEF ? Setting.JSON + " holds them all." : ""),
                        ROWS_IN_BRIEF);
            }
        });
    }

    /** Says where a disease stands before and after the best plan, by the node equations. */
    private String standing(DiseaseStudy found) {
        double before = found.reproductionNumber(result.before()).orElseThrow();
        double after = found.reproductionNumber(featured.after()).orElseThrow();
        boolean hasPlan = featured.size() > 0;
        return "By the node equations its reproduction number is " + Verdicts.besideOne(before)
                + (hasPlan
                        ? " now, and " + Verdicts.besideOne(after)
                                + (featured.strategy() == Strategy.OWN ? " with your plan" : " with the plan")
                        : "")
                + (after > 1
                        ? ". That is " + (hasPlan ? "still " : "") + "above 1, so it can persist."
                        : ", so it cannot persist" + (hasPlan && before > 1 ? " then" : "")
                                + ". One outbreak can still infect many: count on the simulated cases.");
    }

    /** Says how far one outbreak can get on a directed network before and after a plan; nothing on an undirected one. */
    private String oneWayReach() {
        Network network = result.network();
        if (!network.isDirected()) {
            return "";
        }
        String before =
                "These measures count only what cycles of links keep going, and miss an outbreak that runs down one-way links. "
                        + Verdicts.worstCase(WorstFirstCase.of(network), network.nodeCount());
        if (featured.size() == 0) {
            return before + " To plan against that, use " + Setting.OBJECTIVE.is("cases") + ".";
        }
        WorstFirstCase after = WorstFirstCase.of(featured.remainingNetwork());
        return before + (featured.strategy() == Strategy.OWN ? " With your" : " With the")
                + " plan, the worst can reach " + (after.isProven() ? "" : "at least ")
                + Words.whole(after.reachableNodes()) + ".";
    }

    private String count(Plan plan) {
        return Words.count(plan.size(), nodes ? "node" : "link");
    }

    private String measure() {
        return PlanTables.name(result.objective());
    }
}
