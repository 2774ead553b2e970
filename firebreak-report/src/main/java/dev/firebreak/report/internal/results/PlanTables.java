package dev.firebreak.report.internal.results;

import dev.firebreak.internal.text.Words;
import dev.firebreak.network.Network;
import dev.firebreak.protection.Link;
import dev.firebreak.protection.Objective;
import dev.firebreak.protection.Plan;
import dev.firebreak.protection.Protection;
import dev.firebreak.protection.Removal;
import dev.firebreak.protection.Strategy;
import dev.firebreak.protection.Trial;
import dev.firebreak.protection.Vulnerability;
import dev.firebreak.report.internal.page.DataTable;
import dev.firebreak.report.internal.page.DataTable.Format;
import dev.firebreak.report.internal.page.Exhibit;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The tables of a protection: a plan, the strategies, and their simulated outbreaks. */
final class PlanTables {
    private static final String NO_PLAN = "no plan";

    private final Protection result;
    private final Network network;

    PlanTables(Protection result) {
        this.result = result;
        network = result.network();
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

    Exhibit plan(String title, Plan plan) {
        DataTable table = new DataTable(title).column("Order", Format.WHOLE);
        table.caption(plan.strategy() == Strategy.OWN ? "Your own plan, in the order given." : "In order of priority.");
        if (result.removal() == Removal.NODES) {
            List<String> names = plan.nodes();
            return table.column("Node", Format.TEXT)
                    .column("Degree", Format.WHOLE)
                    .column("Strength", Format.NUMBER)
                    .rows(plan.size(), IntStream.range(0, plan.size()).mapToObj(place -> {
                        int node = network.node(names.get(place));
                        return List.of(place + 1, names.get(place), network.degree(node), network.strength(node));
                    }))
                    .caption(
                            "Degree: a node's number of neighbours. Strength: the total weight of the links along which it can infect others.");
        }
        List<Link> links = plan.links();
        return table.column("Source", Format.TEXT)
                .column("Target", Format.TEXT)
                .column("Weight", Format.NUMBER)
                .rows(plan.size(), IntStream.range(0, plan.size()).mapToObj(place -> {
                    Link link = links.get(place);
                    return List.of(
                            place + 1,
                            link.source(),
                            link.target(),
                            network.weight(network.node(link.source()), network.node(link.target())));
                }));
    }

    Exhibit strategies() {
        List<List<?>> rows = new ArrayList<>();
        result.plans().forEach(plan -> rows.add(row(Words.key(plan.strategy()), plan.after(), meaning(plan))));
        rows.add(row(NO_PLAN, result.before(), "The network as it is"));
        return new DataTable("Best first")
                .column("Strategy", Format.TEXT)
                .column("Fall in " + name(result.objective()), Format.SHARE_BAR)
                .column("VC", Format.NUMBER)
                .column("Ψ", Format.NUMBER)
                .column("Radius", Format.NUMBER)
                .column("What it chooses", Format.TEXT)
                .rows(rows)
                .caption(
                        "The viral conductance (VC), SIR vulnerability (Ψ) and spectral radius that each plan leaves. Lower means that less can persist.")
                .wide();
    }

    private List<?> row(String strategy, Vulnerability left, String meaning) {
        return List.of(
                strategy,
                fall(left.of(result.objective())),
                left.viralConductance(),
                left.sirVulnerability(),
                left.spectralRadius(),
                meaning);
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
                        .map(draws -> " (mean of " + draws.count() + " draws)")
                        .orElse("");
    }

    static Exhibit trial(Trial trial) {
        List<List<?>> rows = new ArrayList<>();
        trial.results()
                .forEach(each -> rows.add(List.of(
                        Words.key(each.plan().strategy()),
                        each.cases().value(),
                        each.cases().error(),
                        each.averted().value(),
                        each.averted().error())));
        rows.add(List.of(
                NO_PLAN,
                trial.unprotectedCases().value(),
                trial.unprotectedCases().error(),
                Double.NaN,
                Double.NaN));
        return new DataTable("Simulated outbreaks")
                .column("Strategy", Format.TEXT)
                .column("Cases", Format.ROUGH)
                .column("Error of cases", Format.ROUGH)
                .column("Averted", Format.ROUGH)
                .column("Error of averted", Format.ROUGH)
                .rows(rows)
                .caption("The mean number of nodes ever infected, over "
                        + Words.count(trial.unprotected().runs(), "run")
                        + " for each plan, from first cases at random. Errors are standard errors.")
                .wide();
    }
}
