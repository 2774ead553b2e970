package dev.firebreak.cli;

import dev.firebreak.internal.graph.Outline;
import dev.firebreak.internal.text.Words;
import dev.firebreak.measure.Assessment;
import dev.firebreak.measure.ClosedForms;
import dev.firebreak.measure.CurvePoint;
import dev.firebreak.measure.Estimate;
import dev.firebreak.measure.Measure;
import dev.firebreak.measure.Shares;
import dev.firebreak.measure.Threshold;
import dev.firebreak.measure.ViralConductance;
import dev.firebreak.network.WorstFirstCase;
import dev.firebreak.report.internal.results.Verdicts;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Explains an assessment to someone who has never heard of viral conductance. */
final class AssessSummary {
    private static final int MOST_GROUPS = 20;

    private final Assessment result;
    private final Outline network;
    private final @Nullable WorstFirstCase worst;
    private final Summary summary = new Summary();

    AssessSummary(Assessment result, @Nullable WorstFirstCase worst) {
        this.worst = worst;
        this.result = result;
        this.network = result.outline();
    }

    Summary write(String title, @Nullable CurvePoint disease, int top, @Nullable String groupBy) {
        summary.heading(title);
        if (result.spectralRadius() == 0) {
            return summary.heading(Verdicts.withoutCycles(network, worst))
                    .paragraph(
                            (network.links() == 0 ? "The" : "No chain of links leads back to where it started, so the")
                                    + " spectral radius, viral conductance (VC) and SIR vulnerability (Ψ) are all 0.")
                    .paragraph(network.directed() ? Verdicts.oneWayReach(worst, network.nodes()) : "");
        }
        if (network.directed()) {
            summary.heading("One-way links").paragraph(Verdicts.oneWayReach(worst, network.nodes()));
        }
        if (result.measures().contains(Measure.VC)) {
            viralConductance(result.viralConductance());
        }
        if (result.measures().contains(Measure.PSI)) {
            sirVulnerability(result.sirVulnerability());
        }
        thresholds();
        if (disease != null) {
            disease(disease);
        }
        if (result.measures().contains(Measure.SHARES)) {
            shares(top, groupBy);
        }
        return summary;
    }

    private void viralConductance(ViralConductance vc) {
        double even = ClosedForms.regularViralConductance(network.meanStrength());
        summary.heading("Viral conductance (VC): " + Summary.estimate(vc.value(), vc.error()))
                .paragraph(
                        "The share of nodes that stays infected by a disease one can catch again (SIS), summed over every strength of disease. Higher is more vulnerable.")
                .paragraph("An evenly connected network of the same density has " + Words.number(even, 4)
                        + ", so this one is " + against(vc.value(), even) + ".");
        vc.heuristic()
                .ifPresent(paper -> summary.paragraph(
                        "The published heuristic would give " + Words.number(paper.value(), 4) + "."));
    }

    private void sirVulnerability(Estimate psi) {
        double even = ClosedForms.regularSirVulnerability(network.meanStrength());
        summary.heading("SIR vulnerability (Ψ): " + Summary.estimate(psi.value(), psi.error()))
                .paragraph(
                        "The share of nodes that one outbreak reaches when recovery gives immunity (SIR), summed likewise. The even network has "
                                + Words.number(even, 4) + ", so this one is " + against(psi.value(), even) + ".");
    }

    private static String against(double value, double even) {
        double ratio = value / even;
        if (Math.abs(ratio - 1) < 0.001) {
            return "as vulnerable";
        }
        return ratio >= 2
                ? Words.number(ratio, 3) + " times as vulnerable"
                : Words.percent(Math.abs(ratio - 1)) + (ratio > 1 ? " more" : " less") + " vulnerable";
    }

    private void thresholds() {
        summary.heading("Epidemic threshold: " + Words.number(1 / result.spectralRadius()) + " (spectral radius "
                        + Words.number(result.spectralRadius(), 8) + ")")
                .paragraph(Verdicts.BELOW_THRESHOLD + " β is its infection rate "
                        + (network.weighted() ? "for each unit of weight" : "along a link")
                        + " and δ its recovery rate. The even network's threshold is "
                        + Words.number(1 / network.meanStrength(), 4) + ".");
        if (result.measures().contains(Measure.THRESHOLDS)
                && result.threshold(Threshold.DEGREE_SIS).isPresent()) {
            summary.table(
                    "lrr",
                    List.of(
                            List.of("other estimates", "SIS", "SIR"),
                            List.of(
                                    "from the degrees",
                                    threshold(Threshold.DEGREE_SIS),
                                    threshold(Threshold.DEGREE_SIR)),
                            List.of(
                                    "with their correlations",
                                    threshold(Threshold.CORRELATED_SIS),
                                    threshold(Threshold.CORRELATED_SIR)),
                            List.of("non-backtracking (the sharpest)", "", threshold(Threshold.NON_BACKTRACKING))));
        }
    }

    private String threshold(Threshold kind) {
        return Summary.number(result.threshold(kind));
    }

    private void disease(CurvePoint disease) {
        double strength = result.spectralRadius() / disease.s();
        summary.heading("Your disease: β/δ = " + Words.number(1 / disease.s(), 4) + ", which is "
                        + Verdicts.besideOne(strength) + " times the threshold")
                .paragraph(
                        strength <= 1
                                ? "It cannot persist, but one outbreak can still infect many; 'firebreak simulate' counts them."
                                : "If it can be caught again, " + Words.percent(disease.prevalence())
                                        + " of the nodes stay infected. If not, one epidemic reaches "
                                        + Words.percent(disease.finalSize())
                                        + ". Both come from equations, which usually overstate an epidemic and leave out outbreaks that never take off; check with 'firebreak simulate'.");
    }

    private void shares(int top, @Nullable String groupBy) {
        double vc = result.viralConductance().value();
        if (top > 0) {
            summary.heading("Nodes that contribute most")
                    .paragraph(
                            "Share: how much of VC a node's links cause. Exposure: the node's own risk, on VC's scale.")
                    .table(
                            "lrrrr",
                            List.of("node", "share", "of VC", "exposure", "degree"),
                            result.shares().topNodes(top).stream()
                                    .map(node -> List.of(
                                            node.name(),
                                            Words.number(node.share(), 3),
                                            Words.percent(node.share() / vc),
                                            Words.number(node.exposure(), 3),
                                            Words.whole(node.degree()))));
        }
        if (groupBy != null) {
            List<Shares.Group> groups = result.shares().groups(groupBy);
            summary.heading("Groups by " + groupBy
                            + (groups.size() > MOST_GROUPS
                                    ? " (the first " + MOST_GROUPS + " of " + groups.size() + ")"
                                    : ""))
                    .table(
                            "lrrrr",
                            List.of("group", "share", "of VC", "nodes", "of all"),
                            groups.stream()
                                    .limit(MOST_GROUPS)
                                    .map(group -> List.of(
                                            group.name().isEmpty() ? "(no value)" : group.name(),
                                            Words.number(group.share(), 3),
                                            Words.percent(group.share() / vc),
                                            Words.whole(group.nodes()),
                                            Words.percent((double) group.nodes() / network.nodes()))));
        }
    }
}
