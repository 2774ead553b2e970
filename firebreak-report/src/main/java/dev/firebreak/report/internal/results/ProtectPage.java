package dev.firebreak.report.internal.results;

import dev.firebreak.internal.text.Words;
import dev.firebreak.network.WorstFirstCase;
import dev.firebreak.protection.Objective;
import dev.firebreak.protection.Plan;
import dev.firebreak.protection.Protection;
import dev.firebreak.protection.Removal;
import dev.firebreak.protection.Strategy;
import dev.firebreak.protection.Trial;
import dev.firebreak.report.internal.page.Chart;
import dev.firebreak.report.internal.page.ChartAxis;
import dev.firebreak.report.internal.page.ChartSeries;
import dev.firebreak.report.internal.page.Exhibit;
import dev.firebreak.report.internal.page.Page;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** Where to cut: the best plan, and what each strategy buys for its budget. */
public final class ProtectPage {
    private static final int NAMED_NODES = 3;

    private final Protection result;
    private final PlanTables tables;
    private final boolean nodes;
    private final Page page;

    /** Starts the page, with what the best plan buys in a sentence or two. This measures every strategy at smaller budgets. */
    public ProtectPage(Protection result, String effect) {
        this.result = result;
        tables = new PlanTables(result);
        nodes = result.removal() == Removal.NODES;
        Plan best = result.best();
        page = new Page("Protection", finding())
                .method("The best plan comes from the strategy '" + Words.key(best.strategy()) + "'. " + effect);
        if (nodes && best.size() > 0 && best.strategy() != Strategy.OWN) {
            page.lead("Start with "
                    + Phrases.list(best.nodes().stream().limit(NAMED_NODES).toList()) + ".");
        }
        result.plans().stream()
                .filter(plan -> plan.strategy() == Strategy.RANDOM && !plan.equals(best) && best.size() > 0)
                .forEach(random -> page.lead(
                        "The plan lowers the " + measure() + " by " + Words.percent(tables.fall(best)) + ", against "
                                + Words.percent(tables.fall(random)) + " for as many chosen at random."));
        page.lead(Verdicts.oneWayReach(result));
        page.number(
                        nodes ? "Nodes to immunize" : "Links to cut",
                        Words.whole(best.size()),
                        "Of " + Words.whole(result.candidates()) + " to choose from. Best strategy: "
                                + Words.key(best.strategy()) + ".")
                .number(
                        "Viral conductance after",
                        Phrases.measure(best.after().viralConductance()),
                        "Vulnerability to a disease one can catch again. It was "
                                + Phrases.measure(result.before().viralConductance()) + ".")
                .number(
                        "SIR vulnerability after",
                        Phrases.measure(best.after().sirVulnerability()),
                        "The same, if recovery gives immunity. It was "
                                + Phrases.measure(result.before().sirVulnerability()) + ".")
                .number(
                        "Epidemic threshold after",
                        threshold(best.after().spectralRadius()),
                        "A disease cannot persist if β/δ is below this. It was "
                                + threshold(result.before().spectralRadius()) + ".");
        if (best.size() > 0) {
            page.add(benefit()).add(tables.plan("The plan", best));
        }
        page.section("The strategies compared")
                .add(tables.strategies())
                .method(
                        "Each strategy chooses a plan, and the network that the plan leaves is then assessed in full. An immunized node loses its links and still counts among the nodes. The spectral radius is the inverse of the epidemic threshold.")
                .method(Phrases.MEASURES)
                .method(Phrases.NODE_EQUATIONS);
    }

    /**
     * Adds what the plans do to one disease.
     *
     * @param criticalRadius the spectral radius below which it cannot persist, if there is one
     * @param smallest the smallest plan that was found to bring it there
     */
    public void addDisease(
            String description, OptionalDouble criticalRadius, Optional<Plan> smallest, Optional<Trial> trial) {
        page.lead("Disease: " + description + ".");
        criticalRadius.ifPresent(limit -> page.lead(Verdicts.diseaseAndPlan(result, limit)));
        smallest.filter(plan -> plan.size() > 0)
                .ifPresent(plan -> page.lead(
                        "The smallest plan found that puts it below the threshold takes " + count(plan) + "."));
        Optional<Plan> other = smallest.filter(plan -> plan.size() > 0 && !plan.equals(result.best()));
        if (other.isPresent() || trial.isPresent()) {
            page.section("Against this disease");
        }
        trial.ifPresent(runs -> page.add(PlanTables.trial(runs)));
        other.ifPresent(
                plan -> page.add(tables.plan("The smallest plan found that puts it below the threshold", plan)));
    }

    /** Returns the page. */
    public Page page() {
        return page;
    }

    private String finding() {
        Plan best = result.best();
        double before = result.before().of(result.objective());
        double after = best.after().of(result.objective());
        if (before == 0) {
            return Verdicts.withoutCycles(result.network().outline(), WorstFirstCase.of(result.network()));
        }
        if (best.size() == 0) {
            return "The plan removes nothing, and leaves the network as it is.";
        }
        String action = (nodes ? "Immunizing " : "Cutting ") + Words.whole(best.size()) + " of the "
                + (nodes
                        ? Words.count(result.network().nodeCount(), "node")
                        : Words.count(result.network().linkCount(), "link"));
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

    private String count(Plan plan) {
        return Words.count(plan.size(), nodes ? "node" : "link");
    }

    private String measure() {
        return PlanTables.name(result.objective());
    }

    private static String threshold(double radius) {
        return radius > 0 ? Phrases.measure(1 / radius) : "infinite";
    }

    private Exhibit benefit() {
        Chart chart = new Chart(
                "What does the budget buy?",
                ChartAxis.count(nodes ? "Budget (nodes immunized)" : "Budget (links cut)"),
                ChartAxis.share("Fall in " + measure()));
        for (Plan plan : result.plans()) {
            List<Protection.Step> steps = result.curve(plan);
            chart.add(ChartSeries.line(
                    Words.key(plan.strategy()),
                    Phrases.column(steps, Protection.Step::removed),
                    Phrases.column(steps, step -> tables.fall(step.value()))));
        }
        return chart.caption(
                        "Each strategy's plan, carried out in order; higher is better, and lines that agree hide each other. A search for a smaller budget may beat the start of a larger plan.")
                .caption(
                        result.plans().stream().anyMatch(plan -> plan.draws().isPresent())
                                ? "A random strategy is shown by its most typical draw."
                                : "");
    }
}
