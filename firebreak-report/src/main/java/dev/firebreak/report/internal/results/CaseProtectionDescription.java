package dev.firebreak.report.internal.results;

import dev.firebreak.Note;
import dev.firebreak.SettingNames;
import dev.firebreak.internal.setting.Setting;
import dev.firebreak.internal.text.Words;
import dev.firebreak.measure.Estimate;
import dev.firebreak.protection.CaseComparison;
import dev.firebreak.protection.CaseObjective;
import dev.firebreak.protection.Plan;
import dev.firebreak.protection.Protection;
import dev.firebreak.protection.Removal;
import dev.firebreak.protection.Strategy;
import dev.firebreak.report.internal.content.DataTable;
import dev.firebreak.report.internal.content.Description;
import dev.firebreak.report.internal.content.JsonObject;
import dev.firebreak.report.internal.content.Narrative;
import dev.firebreak.report.internal.content.Population;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;

/** Where to cut against one disease: the cases that the best plan averts, beside the rules of thumb. */
public final class CaseProtectionDescription implements Description {
    private final Protection result;
    private final CaseComparison cases;
    private final CaseObjective aim;
    private final PlanTables tables;
    private final PlanWords planWords;
    private final PlanQuantities planQuantities;
    private final Plan featured;

    public CaseProtectionDescription(Protection result) {
        this.result = result;
        cases = result.cases().orElseThrow();
        aim = cases.objective();
        tables = new PlanTables(result);
        planWords = new PlanWords(result);
        planQuantities = new PlanQuantities(result, tables);
        featured = planWords.featured();
    }

    @Override
    public Population population() {
        return Population.of(result.network().outline());
    }

    @Override
    public List<Note> notes() {
        return result.codedNotes();
    }

    @Override
    public OptionalLong seed() {
        return OptionalLong.of(result.seed());
    }

    @Override
    public JsonObject quantities(SettingNames names) {
        return ScenarioWords.withPast(
                planQuantities
                        .quantities()
                        .put("model", ValueWords.quantities(cases.scenario()))
                        .put("runs", cases.runs()),
                cases.scenario(),
                cases.pastCases());
    }

    @Override
    public List<DataTable<?>> tables() {
        return List.of(tables.plan("The plan", result.best()), tables.curves());
    }

    @Override
    public void tell(Narrative story) {
        boolean isKnown = !aim.firstCases().names().isEmpty();
        boolean isUnderWay = cases.pastCases().isPresent();
        story.open("Protection", finding())
                .lead(planWords.start())
                .lead(planWords.terms())
                .lead(surplus())
                .lead(comparison())
                .lead(ValueWords.model(cases.scenario()))
                .lead(ScenarioWords.start(cases.scenario())
                        + (isUnderWay ? " Immunizing a node that is already infected does nothing." : "")
                        + (isKnown || isUnderWay || result.removal() == Removal.LINKS
                                ? ""
                                : " They are drawn from those whom a plan does not immunize."))
                .lead(ScenarioWords.periods(aim.disease(), aim.periods()))
                .lead(aim.valueAttribute()
                        .map(attribute -> "Each case counts for its node's " + Phrases.list(List.of(attribute)) + ".")
                        .orElse(""));
        if (story.isFull()) {
            String unit = aim.valueAttribute().isPresent() ? "Value" : "Cases";
            number(story, unit + " averted", cases.averted(featured), "On average, in one outbreak.");
            number(
                    story,
                    unit + " left",
                    cases.after(featured),
                    isUnderWay ? "With the past cases." : "With the first cases.");
            number(
                    story,
                    "Without a plan",
                    cases.before(),
                    isUnderWay
                            ? "With the past cases."
                            : "The mean over all outbreaks, also those that die out early.");
            story.number(
                    result.removal() == Removal.NODES ? "Nodes to immunize" : "Links to cut",
                    Words.whole(featured.size()),
                    "Of " + Words.whole(result.candidates()) + " to choose from.");
        }
        tables.addPlans(story);
        story.section("The strategies compared")
                .table(tables.strategies(story.isFull()), PlanTables.ROWS_IN_BRIEF)
                .method(
                        "Each draw gives every node its infectious period, and keeps each link with the chance that it would transmit in that time; an outbreak infects what its first cases reach (Kenah and Robins 2007). The search asks in many draws which cases hang on each node or link, as GreedyReplace does (Xie et al. 2024). All plans are then measured on fresh draws, the same for each.")
                .trust(
                        "These are means of the real, random outbreak; a single one can be far larger. They take the plan to be carried out fully "
                                + (isUnderWay ? "right now" : "before the outbreak starts")
                                + ", and the links to be always there.")
                .trust("The plan is for this disease"
                        + (isKnown
                                        || isUnderWay
                                        || !aim.firstCases().candidates().isEmpty()
                                ? " and these first cases, and may do little against any other start"
                                : "")
                        + ". For a disease that is unknown or can be caught again, use " + Setting.OBJECTIVE.is("vc")
                        + "; to keep any from persisting, " + Setting.OBJECTIVE.is("threshold") + ".");
    }

    private static void number(Narrative story, String label, Estimate mean, String meaning) {
        story.number(label, Vocabulary.rounded(mean.value()), Phrases.estimate(mean.value(), mean.error()), meaning);
    }

    /** Leads with what can still be averted. */
    private String findingFromNow(double past) {
        String toCome = aim.valueAttribute().isPresent() ? "value of the new cases" : "new cases";
        String before = Vocabulary.rounded(cases.before().value() - past);
        return (featured.size() == 0
                        ? "The plan removes nothing, and leaves the " + toCome + " at " + before
                        : planWords.action(featured)
                                + (isClear(cases.averted(featured))
                                        ? " lowers the " + toCome + " to expect from " + before + " to "
                                                + Vocabulary.rounded(Math.max(
                                                        0, cases.after(featured).value() - past))
                                        : " does not clearly lower the " + toCome + " to expect, of " + before))
                + ". The totals below also hold the " + amount(past) + " so far.";
    }

    private String finding() {
        if (cases.pastCases().isPresent()) {
            return findingFromNow(cases.pastCases().getAsDouble());
        }
        String without = amount(cases.before().value());
        if (featured.size() == 0) {
            return "The plan removes nothing, and leaves " + without + " in an average outbreak.";
        }
        Estimate averted = cases.averted(featured);
        if (cases.after(featured).value() == 0
                && result.codedNotes().stream().anyMatch(note -> note.code().equals("first-cases-immunized"))) {
            return planWords.action(featured)
                    + " leaves no case only because it takes the nodes that may be first cases. Without it, an average outbreak has "
                    + without + ".";
        }
        String action = planWords.action(featured);
        if (!isClear(averted)) {
            return action + " does not clearly lower the " + tables.name() + ", of "
                    + Vocabulary.rounded(cases.before().value()) + " in an average outbreak.";
        }
        String change = tables.name() + " in an average outbreak from "
                + Words.number(cases.before().value(), 3) + " to "
                + Words.number(cases.after(featured).value(), 3) + ", by "
                + Words.percent(Math.abs(tables.fall(featured)));
        if (averted.value() < 0) {
            return action + " raises the " + change
                    + ", but only because the first cases are then drawn from the other nodes. Immunizing harms nobody.";
        }
        return action + " lowers the " + change
                + (featured.draws().isPresent() ? ", on average over such plans." : ".");
    }

    /** Returns how few of the best plan's items did as well as all, as far as its curve shows. */
    private int enough() {
        List<Protection.Step> steps = tables.bestSteps();
        return steps.stream()
                .filter(step -> step.value() <= steps.get(steps.size() - 1).value())
                .findFirst()
                .orElseThrow()
                .removed();
    }

    private String surplus() {
        return enough() == result.best().size()
                        || enough() == 0
                        || result.best().draws().isPresent()
                ? ""
                : "In these draws the first " + Words.whole(enough()) + " of the best plan did as well as all "
                        + Words.whole(result.best().size()) + ".";
    }

    private String amount(double mean) {
        return aim.valueAttribute().isPresent()
                ? "cases worth " + Vocabulary.rounded(mean)
                : Vocabulary.mean(mean, "case");
    }

    private static boolean isClear(Estimate difference) {
        return Math.abs(difference.value()) > 2 * difference.error() + 1e-9;
    }

    /** Says how the search's plan compares with the user's own, or else with the best rule of thumb. */
    private String comparison() {
        Optional<Plan> searched = result.plans().stream()
                .filter(plan -> plan.strategy() == Strategy.OPTIMIZE)
                .findFirst();
        Optional<Plan> other = featured.strategy() == Strategy.OWN
                ? Optional.of(featured)
                : result.plans().stream()
                        .filter(plan -> plan.strategy() != Strategy.OPTIMIZE)
                        .findFirst();
        if (searched.isEmpty() || searched.get().size() == 0) {
            return "";
        }
        return (other.map(plan -> {
                                    String name = plan.strategy() == Strategy.OWN
                                            ? "your plan"
                                            : "the best rule of thumb, '" + Words.key(plan.strategy()) + "'";
                                    Estimate gap = cases.excess(plan, searched.get());
                                    return isClear(gap)
                                            ? "The search's plan leaves "
                                                    + Words.number(
                                                            cases.after(searched.get())
                                                                    .value(),
                                                            4) + ", against "
                                                    + Words.number(
                                                            cases.after(plan).value(), 4) + " with " + name + ". "
                                            : "These draws cannot tell the search's plan from " + name + ". ";
                                })
                                .orElse("")
                        + (mayImprove(searched.get()) ? "A higher " + Setting.EFFORT + " may find a better plan." : ""))
                .strip();
    }

    private boolean mayImprove(Plan plan) {
        double floor = cases.pastCases().isPresent()
                ? cases.pastCases().getAsDouble() * (1 + 1e-6)
                : aim.valueAttribute().isPresent()
                        ? 0
                        : (double) aim.firstCases()
                                .count()
                                .wholeOf(result.network().nodeCount());
        return cases.after(plan).value() > floor
                && plan.size() < result.candidates()
                && enough() == result.best().size();
    }
}
