package dev.firebreak.report.internal.results;

import dev.firebreak.Note;
import dev.firebreak.internal.text.Words;
import dev.firebreak.network.Network;
import dev.firebreak.protection.Plan;
import dev.firebreak.protection.Protection;
import dev.firebreak.protection.Removal;
import dev.firebreak.protection.Strategy;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The sentences and phrases on the plans of a protection. */
final class PlanWords {
    private static final int NAMED_NODES = 3;

    private final Protection result;
    private final Network network;
    private final boolean nodes;

    PlanWords(Protection result) {
        this.result = result;
        network = result.network();
        nodes = result.removal() == Removal.NODES;
    }

    /** Returns the plan that a report is about: the user's own if there is one, and else the best. */
    Plan featured() {
        return result.plans().stream()
                .filter(plan -> plan.strategy() == Strategy.OWN)
                .findFirst()
                .orElse(result.best());
    }

    /** Says what a plan costs, after a comma; nothing if the nodes have no costs. */
    String price(Plan plan) {
        return plan.cost().isEmpty()
                ? ""
                : ", at a cost of " + Words.number(plan.cost().getAsDouble()) + ",";
    }

    /** Says what a plan does, as the subject of a sentence. */
    String action(Plan plan) {
        String verb = nodes ? "immunizing " : "cutting ";
        return (plan.strategy() == Strategy.OWN ? "Your plan of " + verb : Vocabulary.capitalized(verb))
                + Words.whole(plan.size()) + " of the "
                + (nodes ? Words.count(network.nodeCount(), "node") : Words.count(network.linkCount(), "link"))
                + (plan.draws().isPresent() ? " by chance" : "") + price(plan);
    }

    /** Names the first nodes of the best plan; nothing if the user brought their own. */
    String start() {
        return featured().nodes().isEmpty()
                        || featured().strategy() == Strategy.OWN
                        || featured().draws().isPresent()
                ? ""
                : "Start with "
                        + Phrases.list(
                                featured().nodes().stream().limit(NAMED_NODES).toList()) + ".";
    }

    /** Says what a strategy chooses. */
    String meaning(Plan plan) {
        String choice =
                switch (plan.strategy()) {
                    case OPTIMIZE -> "The best plan that a search found";
                    case ADAPTIVE_DEGREE -> "The most contact, recounted after each choice";
                    case DEGREE -> nodes ? "The nodes with the most contact" : "Links between the best-connected nodes";
                    case NETSHIELD -> "Central nodes that overlap little";
                    case EIGENVECTOR -> nodes ? "The most central nodes" : "Links between the most central nodes";
                    case CORE -> "The nodes in the innermost core";
                    case SHARE -> "The links with the largest shares of VC";
                    case WEIGHT -> "The heaviest links";
                    case ACQUAINTANCE -> "Neighbours of random nodes";
                    case RANDOM -> "At random";
                    case OWN -> "Your own plan";
                    case NEIGHBOURS ->
                        nodes
                                ? "The first cases' neighbours, the strongest first"
                                : "Links from the first cases to strong nodes";
                };
        boolean perCost = plan.cost().isPresent()
                && plan.draws().isEmpty()
                && plan.strategy() != Strategy.OWN
                && plan.strategy() != Strategy.OPTIMIZE;
        return choice
                + (perCost ? ", for the cost" : "")
                + plan.draws()
                        .map(draws -> " (mean of " + draws.count() + " draws"
                                + (result.cases().isPresent()
                                        ? ""
                                        : ", s.d. "
                                                + Words.number(draws.deviation().of(result.objective()), 2))
                                + ")")
                        .orElse("");
    }

    /** Says what the budget is where no plan shows it, and that the user's own plan is on other terms if it is. */
    String terms() {
        return Stream.concat(
                        result.costBudget().stream()
                                .mapToObj(sum -> "The budget is a cost of " + Words.number(sum) + "."),
                        result.codedNotes().stream()
                                .filter(note -> note.code().equals("own-plan-size"))
                                .map(Note::text))
                .collect(Collectors.joining(" "));
    }
}
