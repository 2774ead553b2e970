package dev.firebreak.cli;

import dev.firebreak.internal.text.Words;
import dev.firebreak.measure.Estimate;
import dev.firebreak.protection.Objective;
import dev.firebreak.protection.Plan;
import dev.firebreak.protection.Protection;
import dev.firebreak.protection.Removal;
import dev.firebreak.protection.Strategy;
import dev.firebreak.protection.Trial;
import dev.firebreak.protection.Vulnerability;
import dev.firebreak.report.internal.results.Verdicts;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/** Says in words what protect found. */
final class ProtectSummary {
    private static final int MOST_NODES_LISTED = 20;
    private static final int MOST_LINKS_LISTED = 10;

    private final ProtectFindings findings;
    private final Protection result;
    private final boolean nodes;
    private final Summary summary = new Summary();

    ProtectSummary(ProtectFindings findings) {
        this.findings = findings;
        result = findings.result();
        nodes = result.removal() == Removal.NODES;
    }

    Summary write(String title) {
        Plan best = result.best();
        summary.heading(title)
                .heading((nodes ? "Immunize " : "Cut ") + count(best) + ", of " + Words.whole(result.candidates())
                        + " that can be");
        summary.paragraph(finding(result));
        list(best);
        if (result.network().isDirected()) {
            summary.heading("One-way links").paragraph(Verdicts.oneWayReach(result));
        }
        summary.heading("Strategies, best first (seed " + findings.seed() + ")")
                .table(
                        "lrrrrl",
                        List.of("", "VC", "Ψ", "radius", column() + " falls by", ""),
                        Stream.concat(
                                Stream.of(row("before", result.before(), "", "")),
                                result.plans().stream()
                                        .map(plan -> row(
                                                Words.key(plan.strategy()),
                                                plan.after(),
                                                fall(value(plan)),
                                                spread(plan)))));
        if (findings.curve().size() > 2) {
            summary.heading("The best plan, carried out in order")
                    .table(
                            "rrr",
                            List.of(nodes ? "nodes" : "links", column(), "falls by"),
                            findings.curve().stream()
                                    .skip(1)
                                    .map(step -> List.of(
                                            Words.whole(step.removed()), number(step.value()), fall(step.value()))));
        }
        if (findings.study() != null) {
            disease(findings.study());
        }
        return summary;
    }

    /** Says what the best plan buys, in a sentence or two. */
    static String finding(Protection result) {
        Plan best = result.best();
        double before = result.before().of(result.objective());
        double after = best.after().of(result.objective());
        String measure =
                switch (result.objective()) {
                    case VC -> "viral conductance";
                    case PSI -> "the SIR vulnerability Ψ";
                    case THRESHOLD -> "the spectral radius";
                };
        String effect = after < before * (1 - 1e-9)
                ? "This lowers " + measure + " from " + Words.number(before, 4) + " to " + Words.number(after, 4)
                        + ", by " + Words.percent(1 - after / before)
                : "This leaves " + measure + " at " + Words.number(before, 4);
        String proof = before == 0
                ? " As that is 0 already, it cannot tell plans apart."
                : best.strategy() != Strategy.OPTIMIZE || best.size() == 0
                        ? ""
                        : result.isOptimal()
                                ? " No plan of this size lowers it more."
                                : " It is the best that the search found; a higher --effort may find a better one.";
        return effect + (best.draws().isPresent() ? ", on average over such draws." : ".") + proof;
    }

    private void list(Plan plan) {
        if (plan.size() == 0) {
            return;
        }
        String lead = plan.strategy() == Strategy.OWN ? "Your own plan:" : "In order of priority:";
        int shown = Math.min(plan.size(), nodes ? MOST_NODES_LISTED : MOST_LINKS_LISTED);
        String rest = "and " + Words.whole(plan.size() - (long) shown) + " more; "
                + (plan.equals(result.best()) ? "--csv" : "--json") + " holds them all.";
        if (nodes) {
            summary.paragraph(lead + " " + String.join(", ", plan.nodes().subList(0, shown))
                    + (shown < plan.size() ? ", " + rest : "."));
            return;
        }
        String joint = result.network().isDirected() ? "->" : "--";
        summary.paragraph(lead)
                .table(
                        "lll",
                        plan.links().stream()
                                .limit(shown)
                                .map(link -> List.of(link.source(), joint, link.target()))
                                .toList());
        if (shown < plan.size()) {
            summary.paragraph(rest);
        }
    }

    private void disease(TrialOptions.Study study) {
        summary.heading("Disease: " + ModelOptions.describe(study.disease(), Set.of()));
        study.criticalRadius().ifPresent(limit -> {
            summary.paragraph(Verdicts.diseaseAndPlan(result, limit) + " The threshold lies at a spectral radius of "
                    + Words.number(limit, 4) + ".");
            study.smallest().filter(plan -> plan.size() > 0).ifPresent(plan -> {
                summary.paragraph(
                        "The smallest plan found that puts it below the threshold takes " + count(plan) + ".");
                if (!plan.equals(result.best())) {
                    list(plan);
                }
            });
        });
        study.trial().ifPresent(this::trial);
    }

    private void trial(Trial trial) {
        summary.heading("Nodes ever infected, over "
                        + Words.count(trial.unprotected().runs(), "simulated outbreak")
                        + " each from random first cases; ± is one standard error")
                .table(
                        "lrr",
                        List.of("", "cases", "averted"),
                        Stream.concat(
                                Stream.of(List.of("before", estimate(trial.unprotectedCases()), "")),
                                trial.results().stream()
                                        .map(each -> List.of(
                                                Words.key(each.plan().strategy()),
                                                estimate(each.cases()),
                                                estimate(each.averted())))));
    }

    private static String estimate(Estimate estimate) {
        return Summary.estimate(estimate.value(), estimate.error());
    }

    private String count(Plan plan) {
        return Words.count(plan.size(), nodes ? "node" : "link");
    }

    private String column() {
        return result.objective() == Objective.VC ? "VC" : result.objective() == Objective.PSI ? "Ψ" : "radius";
    }

    private double value(Plan plan) {
        return plan.after().of(result.objective());
    }

    private String fall(double after) {
        double before = result.before().of(result.objective());
        return Summary.share(before > after ? 1 - after / before : 0);
    }

    private String spread(Plan plan) {
        return plan.draws()
                .map(draws -> "mean of " + draws.count() + ", s.d. "
                        + Words.number(draws.deviation().of(result.objective()), 2))
                .orElse("");
    }

    private static List<String> row(String name, Vulnerability measures, String fall, String remark) {
        return List.of(
                name,
                number(measures.viralConductance()),
                number(measures.sirVulnerability()),
                number(measures.spectralRadius()),
                fall,
                remark);
    }

    /** Keeps trailing zeros, so that a column lines up. */
    private static String number(double value) {
        return value == 0 ? "0" : String.format(Locale.ROOT, "%.5g", value);
    }
}
