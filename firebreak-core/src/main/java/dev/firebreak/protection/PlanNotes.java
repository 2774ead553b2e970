package dev.firebreak.protection;

import dev.firebreak.Note;
import dev.firebreak.internal.cases.CaseProblem;
import dev.firebreak.internal.search.RemovableItems;
import dev.firebreak.internal.setting.Setting;
import dev.firebreak.internal.text.Words;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** What to keep in mind about the plans of a {@link Protection}, once they are ranked. */
final class PlanNotes {
    private final Protection result;
    private final RemovableItems items;

    PlanNotes(Protection result, RemovableItems items) {
        this.result = result;
        this.items = items;
    }

    List<Note> all(ProtectionOptions options, List<Note> ofRules) {
        Optional<CaseProblem> problem = result.cases().map(CaseComparison::problem);
        List<Note> notes = new ArrayList<>();
        options.groupWarning(result.network()).ifPresent(notes::add);
        problem.flatMap(CaseProblem::rounding).ifPresent(notes::add);
        notes.addAll(onOwnPlan());
        problem.filter(each -> each.scenario().present() == null)
                .map(this::onLostFirstCases)
                .ifPresent(notes::addAll);
        problem.map(each -> each.scenario().present()).ifPresent(present -> {
            notes.addAll(present.notes());
            present.fewerDraws(result.cases().orElseThrow().runs()).ifPresent(notes::add);
        });
        notes.addAll(ofRules);
        notes.addAll(onRanking());
        return List.copyOf(notes);
    }

    /** Says where the user's own plan is not on the terms of the others. */
    private List<Note> onOwnPlan() {
        List<Note> notes = new ArrayList<>();
        for (Plan plan : result.plans()) {
            if (plan.strategy() == Strategy.OWN) {
                unequalTerms(plan)
                        .ifPresent(terms -> notes.add(
                                Note.remark("own-plan-size", terms + ", so they are not compared on equal terms.")));
                if (!items.areCandidates(plan.removed())) {
                    notes.add(Note.remark(
                            "own-plan-untouchable",
                            "Your own plan removes " + items.noun() + "s that the others may not touch."));
                }
            }
        }
        return notes;
    }

    private Optional<String> unequalTerms(Plan own) {
        if (result.costBudget().isEmpty()) {
            return own.size() == result.budget()
                    ? Optional.empty()
                    : Optional.of("Your own plan removes " + Words.count(own.size(), items.noun()) + " and the others "
                            + Words.whole(result.budget()));
        }
        double cost = own.cost().orElseThrow();
        double budget = result.costBudget().orElseThrow();
        return cost <= budget * (1 + 1e-12)
                ? Optional.empty()
                : Optional.of("Your own plan costs " + Words.number(cost) + " and the others at most "
                        + Words.number(budget));
    }

    /** Warns of a plan that looks good because it immunizes the first cases. */
    private List<Note> onLostFirstCases(CaseProblem problem) {
        List<Note> notes = new ArrayList<>();
        for (Plan plan : result.plans()) {
            IntOpenHashSet immune = new IntOpenHashSet(plan.removed());
            long left = Arrays.stream(problem.entryPoints())
                    .filter(node -> !items.areNodes() || !immune.contains(node))
                    .count();
            if (left < problem.firstCases() && (plan.equals(result.best()) || plan.strategy() == Strategy.OWN)) {
                notes.add(Note.warning(
                        "first-cases-immunized",
                        (plan.strategy() == Strategy.OWN ? "Your plan" : "The best plan")
                                + (left == 0
                                        ? " immunizes every node that may be a first case, so no outbreak starts"
                                        : " leaves only " + Words.count(left, "node") + " for the "
                                                + Words.count(problem.firstCases(), "first case"))
                                + ". Its cases say nothing of a disease that gets in another way; " + Setting.EXCLUDE
                                + " keeps those nodes out of the plans."));
            }
        }
        return notes;
    }

    /** Says how random strategies are ranked, and when all plans tie. */
    private List<Note> onRanking() {
        List<Note> notes = new ArrayList<>();
        boolean byCases = result.cases().isPresent();
        result.plans().stream()
                .flatMap(plan -> plan.draws().stream())
                .findFirst()
                .ifPresent(draws -> notes.add(Note.remark(
                        "random-plans-averaged",
                        "A random strategy's measures are means over " + draws.count()
                                + " draws; its plan is the draw closest to the mean"
                                + (byCases
                                        ? " VC. Its cases are a mean over "
                                                + result.cases().orElseThrow().randomPlans()
                                                + " draws, and their error covers which were drawn."
                                        : "."))));
        if (!byCases && result.before().spectralRadius() == 0) {
            notes.add(Note.remark(
                    "all-plans-tie",
                    "No disease can persist in this network as it is, so all plans tie"
                            + (result.network().linkCount() == 0
                                    ? "."
                                    : " on these measures. They do not see an outbreak that runs down one-way links; use "
                                            + Setting.OBJECTIVE.is("cases") + ".")));
        }
        return notes;
    }
}
