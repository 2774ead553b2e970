package dev.firebreak.report.internal.results;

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
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** The tables and the chart of a protection: a plan, the strategies, what smaller budgets buy, and simulated outbreaks. */
final class PlanTables {
    private static final String NO_PLAN = "no plan";

    private final Protection result;
    private final Network network;
    private final boolean nodes;

    private record Outcome(String strategy, Vulnerability left, String meaning) {}

    private record CurveStep(Plan plan, Protection.Step step) {}

    private record Cases(String strategy, Estimate cases, Estimate averted) {}

    PlanTables(Protection result) {
        this.result = result;
        network = result.network();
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

    /** Returns the part of the objective that is gone, and 0 for a change within rounding. */
    double fall(double after) {
        double before = result.before().of(result.objective());
        return after < before * (1 - 1e-9) ? 1 - after / before : 0;
    }

    double fall(Plan plan) {
        return fall(plan.after().of(result.objective()));
    }

    private String meaning(Plan plan) {
        boolean nodes = result.removal() == Removal.NODES;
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
                };
        return choice
                + plan.draws()
                        .map(draws -> " (mean of " + draws.count() + " draws, s.d. "
                                + Words.number(draws.deviation().of(result.objective()), 2) + ")")
                        .orElse("");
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
            return NodeTables.withContacts(
                    table.column("name", "Node", Format.TEXT, names::get).saved("rank", place -> place + 1),
                    network,
                    Format.WHOLE,
                    place -> network.node(names.get(place)));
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
        result.plans().forEach(plan -> rows.add(new Outcome(Words.key(plan.strategy()), plan.after(), meaning(plan))));
        rows.add(new Outcome(NO_PLAN, result.before(), "The network as it is"));
        return new DataTable<>("strategies", "Strategies, best first", rows)
                .shown("Strategy", Format.TEXT, Outcome::strategy)
                .shown(
                        "Fall in " + name(result.objective()),
                        Format.SHARE_BAR,
                        row -> fall(row.left().of(result.objective())))
                .shown("VC", Format.NUMBER, row -> row.left().viralConductance())
                .shown("Ψ", Format.NUMBER, row -> row.left().sirVulnerability())
                .shown("Radius", Format.NUMBER, row -> row.left().spectralRadius())
                .shown(explained ? "What it chooses" : "", Format.TEXT, Outcome::meaning)
                .caption(
                        "The viral conductance (VC), SIR vulnerability (Ψ) and spectral radius that each plan leaves. Lower means that less can persist.")
                .wide();
    }

    DataTable<Protection.Step> bestCurve() {
        return new DataTable<>("curve", "The best plan, carried out in order", result.curve(result.best()))
                .column("removed", nodes ? "Nodes" : "Links", Format.WHOLE, Protection.Step::removed)
                .column(
                        key(result.objective()),
                        "Its " + name(result.objective()),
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
                .saved(key(result.objective()), row -> row.step().value());
    }

    Exhibit benefit() {
        Chart chart = new Chart(
                "What does the budget buy?",
                ChartAxis.count(nodes ? "Budget (nodes immunized)" : "Budget (links cut)"),
                ChartAxis.share("Fall in " + name(result.objective())));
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
            List<Protection.Step> steps = result.curve(plan);
            chart.add(ChartSeries.line(
                            Words.key(plan.strategy()) + (colour == Colour.GREEN ? " (the best rule of thumb)" : ""),
                            Phrases.column(steps, Protection.Step::removed),
                            Phrases.column(steps, step -> fall(step.value())))
                    .coloured(colour));
        }
        return chart.caption(
                        "Each plan, carried out in order; higher is better, and lines that agree hide each other. A search for a smaller budget may beat the start of a larger plan.")
                .caption(
                        result.plans().stream().anyMatch(plan -> plan.draws().isPresent())
                                ? "A random strategy is shown by its most typical draw."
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
