package dev.firebreak.report.internal.results;

import dev.firebreak.internal.scenario.NodeAmounts;
import dev.firebreak.internal.setting.Setting;
import dev.firebreak.internal.text.Words;
import dev.firebreak.measure.Estimate;
import dev.firebreak.network.Network;
import dev.firebreak.protection.Link;
import dev.firebreak.protection.Objective;
import dev.firebreak.protection.Plan;
import dev.firebreak.protection.Protection;
import dev.firebreak.protection.Removal;
import dev.firebreak.protection.Strategy;
import dev.firebreak.protection.Trial;
import dev.firebreak.protection.Vulnerability;
import dev.firebreak.report.internal.content.Chart;
import dev.firebreak.report.internal.content.ChartAxis;
import dev.firebreak.report.internal.content.ChartSeries;
import dev.firebreak.report.internal.content.Colour;
import dev.firebreak.report.internal.content.DataTable;
import dev.firebreak.report.internal.content.DataTable.Format;
import dev.firebreak.report.internal.content.Exhibit;
import dev.firebreak.report.internal.content.Narrative;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The tables and the chart of a protection: a plan, the strategies, what smaller budgets buy, and simulated outbreaks. */
final class PlanTables {
    static final int ROWS_IN_BRIEF = 20;

    private static final String NO_PLAN = "no plan";

    private final Protection result;
    private final Network network;
    private final boolean nodes;
    private final PlanWords words;
    private @Nullable List<Protection.Step> bestSteps;

    private record Outcome(String strategy, @Nullable Plan plan, Vulnerability left, String meaning) {}

    private record CurveStep(Plan plan, Protection.Step step) {}

    private record Cases(String strategy, Estimate cases, Estimate averted) {}

    PlanTables(Protection result) {
        this.result = result;
        network = result.network();
        words = new PlanWords(result);
        nodes = result.removal() == Removal.NODES;
    }

    /** Returns the key of the measure that an objective lowers. */
    static String key(Objective objective) {
        return switch (objective) {
            case VC -> "viral_conductance";
            case PSI -> "sir_vulnerability";
            case THRESHOLD -> "spectral_radius";
        };
    }

    static String name(Objective objective) {
        return switch (objective) {
            case VC -> "viral conductance";
            case PSI -> "SIR vulnerability";
            case THRESHOLD -> "spectral radius";
        };
    }

    private String key() {
        return result.cases().isPresent() ? "cases" : key(result.objective());
    }

    /** Returns what the plans are ranked by. */
    String name() {
        return result.cases()
                .map(cases -> cases.objective().valueAttribute().isPresent() ? "value of the cases" : "cases")
                .orElse(name(result.objective()));
    }

    /** Returns the part of the objective that is gone: 0 for a change within rounding, and below 0 if a plan adds cases. */
    double fall(double after) {
        double before = result.cases()
                .map(cases -> cases.before().value())
                .orElseGet(() -> result.before().of(result.objective()));
        return after < before * (1 - 1e-9) || (result.cases().isPresent() && before > 0 && after > before * (1 + 1e-9))
                ? 1 - after / before
                : 0;
    }

    double fall(Plan plan) {
        return fall(result.cases()
                .map(cases -> cases.after(plan).value())
                .orElse(plan.after().of(result.objective())));
    }

    private double cost(String node) {
        return NodeAmounts.parse(network.attribute(result.costAttribute().orElseThrow(), network.node(node))
                .orElseThrow());
    }

    /** Adds the featured plan, the best one, and what smaller budgets buy. */
    void addPlans(Narrative story) {
        Plan best = result.best();
        boolean isBest = words.featured().equals(best);
        if (!isBest) {
            story.table(plan("Your plan", words.featured()), 0);
        }
        if (best.size() > 0) {
            story.table(
                            plan(isBest ? "The plan" : "The best plan found", best)
                                    .caption(best.size() > ROWS_IN_BRIEF ? Setting.CSV + " holds them all." : ""),
                            ROWS_IN_BRIEF)
                    .figure(this::benefit, this::bestCurve, best.size() > 1 ? ROWS_IN_BRIEF : 0);
        }
    }

    DataTable<Integer> plan(String title, Plan plan) {
        DataTable<Integer> table = DataTable.numbered("plan", title, plan.size())
                .shown("Order", Format.WHOLE, place -> place + 1)
                .caption(
                        plan.strategy() == Strategy.OWN
                                ? "Your own plan, in the order given."
                                : "In order of priority.");
        if (nodes) {
            List<String> names = plan.nodes();
            NodeTables.withContacts(
                    table.column("name", "Node", Format.TEXT, names::get).saved("rank", place -> place + 1),
                    network,
                    Format.WHOLE,
                    place -> network.node(names.get(place)));
            return plan.cost().isEmpty()
                    ? table
                    : table.column("cost", "Cost", Format.NUMBER, place -> cost(names.get(place)));
        }
        List<Link> links = plan.links();
        return NodeTables.withEnds(table, network, place -> {
            int source = network.node(links.get(place).source());
            int target = network.node(links.get(place).target());
            return new NodeTables.NumberedLink(source, target, network.weight(source, target));
        });
    }

    /** Returns what each strategy leaves, and if there is room what it chooses. */
    DataTable<?> strategies(boolean explained) {
        List<Outcome> rows = new ArrayList<>();
        result.plans()
                .forEach(plan ->
                        rows.add(new Outcome(Words.key(plan.strategy()), plan, plan.after(), words.meaning(plan))));
        rows.add(new Outcome(NO_PLAN, null, result.before(), "The network as it is"));
        DataTable<Outcome> table = new DataTable<>("strategies", "Strategies, best first", rows)
                .shown("Strategy", Format.TEXT, Outcome::strategy)
                .shown("Fall in " + name(), Format.SHARE_BAR, row -> row.plan() == null ? 0 : fall(row.plan()));
        result.cases().ifPresent(cases -> {
            Function<Outcome, Estimate> left = row -> row.plan() == null ? cases.before() : cases.after(row.plan());
            Function<Outcome, Estimate> behind =
                    row -> row.plan() == null ? cases.averted(result.best()) : cases.excess(row.plan(), result.best());
            table.shown("Left", Format.TEXT, row -> withError(left.apply(row)))
                    .shown("More than the best", Format.TEXT, row -> withError(behind.apply(row)))
                    .caption("The mean " + name() + " that each plan leaves, over the same "
                            + Words.count(cases.runs(), "draw") + ", with standard errors.");
        });
        if (result.costBudget().isPresent()) {
            table.shown(
                            "Nodes",
                            Format.WHOLE,
                            row -> row.plan() == null ? 0 : row.plan().size())
                    .shown(
                            "Cost",
                            Format.NUMBER,
                            row -> row.plan() == null ? 0 : row.plan().cost().orElseThrow());
        }
        if (result.cases().isEmpty()) {
            table.shown("VC", Format.NUMBER, row -> row.left().viralConductance())
                    .shown("Ψ", Format.NUMBER, row -> row.left().sirVulnerability())
                    .shown("Radius", Format.NUMBER, row -> row.left().spectralRadius())
                    .caption(
                            "The viral conductance (VC), SIR vulnerability (Ψ) and spectral radius that each plan leaves. Lower means that less can persist.");
        }
        return table.shown(explained ? "What it chooses" : "", Format.TEXT, Outcome::meaning)
                .wide();
    }

    private static String withError(Estimate mean) {
        return Phrases.estimate(mean.value(), mean.error());
    }

    synchronized List<Protection.Step> bestSteps() {
        if (bestSteps == null) {
            bestSteps = result.curve(result.best());
        }
        return bestSteps;
    }

    DataTable<Protection.Step> bestCurve() {
        return new DataTable<>("curve", "The best plan, carried out in order", bestSteps())
                .column("removed", nodes ? "Nodes" : "Links", Format.WHOLE, Protection.Step::removed)
                .column(
                        key(),
                        result.cases().isPresent() ? Vocabulary.capitalized(name()) + " left" : "Its " + name(),
                        Format.NUMBER,
                        Protection.Step::value)
                .shown("Fall", Format.SHARE, step -> fall(step.value()));
    }

    DataTable<?> curves() {
        return new DataTable<>(
                        "curves",
                        "Each plan, carried out in order",
                        DataTable.UNCOUNTED,
                        () -> result.plans().stream()
                                .flatMap(plan -> result.curve(plan).stream().map(step -> new CurveStep(plan, step))))
                .saved("strategy", row -> Words.key(row.plan().strategy()))
                .saved("removed", row -> row.step().removed())
                .saved(key(), row -> row.step().value());
    }

    Exhibit benefit() {
        Chart chart = new Chart(
                "What does the budget buy?",
                result.costBudget().isPresent()
                        ? ChartAxis.linear("Budget (sum of costs)")
                        : ChartAxis.count(nodes ? "Budget (nodes immunized)" : "Budget (links cut)"),
                ChartAxis.share("Fall in " + name()));
        Set<Colour> taken = EnumSet.noneOf(Colour.class);
        for (Plan plan : result.plans()) {
            // The plans come best first, so of the rules of thumb only the best gets a line.
            Colour colour =
                    switch (plan.strategy()) {
                        case OPTIMIZE -> Colour.BLUE;
                        case OWN -> Colour.VERMILION;
                        case RANDOM -> Colour.GREY;
                        default -> Colour.GREEN;
                    };
            if (!taken.add(colour)) {
                continue;
            }
            List<Protection.Step> steps = plan.equals(result.best()) ? bestSteps() : result.curve(plan);
            chart.add(ChartSeries.line(
                            Words.key(plan.strategy()) + (colour == Colour.GREEN ? " (the best rule of thumb)" : ""),
                            Phrases.column(
                                    steps,
                                    step -> plan.cost().isEmpty()
                                            ? step.removed()
                                            : plan.nodes().stream()
                                                    .limit(step.removed())
                                                    .mapToDouble(this::cost)
                                                    .sum()),
                            Phrases.column(steps, step -> fall(step.value())))
                    .coloured(colour));
        }
        return chart.caption(
                        "Each plan, carried out in order; higher is better, and lines that agree hide each other. A search for a smaller budget may beat the start of a larger plan.")
                .caption(
                        result.plans().stream().anyMatch(plan -> plan.draws().isPresent())
                                ? "A random strategy is shown by one typical draw."
                                : "");
    }

    /** Returns the cases under each plan, and last those under none. */
    static DataTable<?> trial(Trial trial) {
        List<Cases> rows = new ArrayList<>();
        trial.results()
                .forEach(each -> rows.add(new Cases(Words.key(each.plan().strategy()), each.cases(), each.averted())));
        rows.add(new Cases(NO_PLAN, trial.unprotectedCases(), new Estimate(Double.NaN, Double.NaN)));
        return new DataTable<>("trial", "Simulated outbreaks", rows)
                .column("name", "Strategy", Format.TEXT, Cases::strategy)
                .column("cases", "Cases", Format.ROUGH, row -> row.cases().value())
                .error("cases_error", "Error of cases", row -> row.cases().error())
                .column("averted", "Averted", Format.ROUGH, row -> row.averted().value())
                .error("averted_error", "Error of averted", row -> row.averted().error())
                .caption("The mean number of nodes ever infected, over "
                        + Words.count(trial.unprotected().runs(), "run")
                        + " for each plan, from first cases at random. Errors are standard errors.")
                .wide();
    }
}
