package dev.firebreak.papers;

import static dev.firebreak.papers.Numbers.matches;
import static dev.firebreak.papers.Wording.change;
import static dev.firebreak.papers.Wording.text;

import dev.firebreak.generate.Rewiring;
import dev.firebreak.measure.Assessment;
import dev.firebreak.measure.Heuristic;
import dev.firebreak.measure.Measure;
import dev.firebreak.measure.ViralConductance;
import dev.firebreak.network.Network;
import dev.firebreak.network.Structure;

/** Youssef, Kooij and Scoglio, Table 3: a map of the Internet before and after its degrees are evened out. */
final class InternetMaps {
    private static final double[] PRINTED = {6.0708, 9.7964, 41.5197, 150.86, 135.6138};
    private static final double[] PRINTED_REGULARIZED = {7.6082, 7.61, 7.6130, 15.23, 15.224};

    private InternetMaps() {}

    static void run(ExperimentSettings lab, Chapter out) {
        lab.whois()
                .ifPresentOrElse(
                        whois -> compare(whois, lab, out), () -> out.skip("Table 3", "The WHOIS rows", "--whois"));
        out.untested("Table 3", "The SKITTER and BGP rows", "We do not have those snapshots");
    }

    private static void compare(Network whois, ExperimentSettings lab, Chapter out) {
        out.method(text(
                "The WHOIS file has %,d nodes and k = %.2f (paper: 7,485 and 15.22). It is regularized once.",
                whois.nodeCount(), whois.meanStrength()));
        ResultTable table = out.table(
                "table-3",
                "Table 3: the WHOIS map",
                "network",
                "source",
                "lower bound",
                "heuristic",
                "upper bound",
                "rho",
                "heterogeneity",
                "exact VC");
        ViralConductance before = row("WHOIS", whois, PRINTED, table, out);
        ViralConductance after =
                row("regularized WHOIS", Rewiring.regularize(whois, lab.seed()), PRINTED_REGULARIZED, table, out);
        out.claim(
                "Table 3",
                "Regularizing lowers VC",
                text("The exact VC goes from %.2f to %.2f", before.value(), after.value()),
                after.value() < before.value());
        double heuristic = before.heuristic().orElseThrow().value();
        out.claim(
                "Table 3",
                "The heuristic can stand in for VC on such a map",
                "Off by " + change(heuristic / before.value()),
                matches(heuristic, before.value()));
    }

    private static ViralConductance row(
            String name, Network network, double[] printed, ResultTable table, Chapter out) {
        Assessment result = ExperimentSettings.assess(network, Measure.VC);
        Heuristic estimate = result.viralConductance().heuristic().orElseThrow();
        double[] ours = {
            estimate.lowerBound(),
            estimate.value(),
            estimate.upperBound(),
            result.spectralRadius(),
            Structure.of(network).heterogeneity().orElseThrow()
        };
        table.row(name, "paper", printed[0], printed[1], printed[2], printed[3], printed[4], Double.NaN);
        table.row(
                name,
                "ours",
                ours[0],
                ours[1],
                ours[2],
                ours[3],
                ours[4],
                result.viralConductance().value());
        out.numbers("Table 3", "Lower bound, heuristic, upper bound, ρ and κ of " + name, 2, printed, ours);
        return result.viralConductance();
    }
}
