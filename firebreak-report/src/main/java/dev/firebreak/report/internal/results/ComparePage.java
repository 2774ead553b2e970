package dev.firebreak.report.internal.results;

import dev.firebreak.internal.text.Words;
import dev.firebreak.measure.Assessment;
import dev.firebreak.measure.ClosedForms;
import dev.firebreak.measure.Comparison;
import dev.firebreak.measure.CurvePoint;
import dev.firebreak.network.Network;
import dev.firebreak.report.internal.page.BarChart;
import dev.firebreak.report.internal.page.Chart;
import dev.firebreak.report.internal.page.ChartAxis;
import dev.firebreak.report.internal.page.ChartSeries;
import dev.firebreak.report.internal.page.Colour;
import dev.firebreak.report.internal.page.DataTable;
import dev.firebreak.report.internal.page.DataTable.Format;
import dev.firebreak.report.internal.page.Exhibit;
import dev.firebreak.report.internal.page.Page;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Several networks, ranked. */
public final class ComparePage {
    private static final int MOST_CURVES = 8;
    private static final int MOST_BARS = 20;

    private final List<Comparison.Entry> ranking;
    private final boolean weighted;
    private final boolean needsFolders;

    private ComparePage(List<Comparison.Entry> ranking) {
        this.ranking = ranking;
        weighted =
                ranking.stream().anyMatch(entry -> entry.assessment().network().isWeighted());
        needsFolders =
                ranking.stream().map(entry -> fileName(entry.name())).distinct().count() < ranking.size();
    }

    /** Makes the page of two or more assessments that have VC, Ψ and the curves. */
    public static Page of(Comparison comparison) {
        return new ComparePage(comparison.ranking()).page(comparison.reversals());
    }

    private Page page(List<Comparison.Reversal> reversals) {
        Comparison.Entry first = ranking.get(0);
        Comparison.Entry last = ranking.get(ranking.size() - 1);
        Page page = new Page("Comparison", finding(first, last))
                .subject(Words.count(ranking.size(), "network"))
                .lead(
                        "The ranking is by viral conductance: how much of a network stays infected, summed over every strength of disease.")
                .lead(weighted ? "It holds only if all the files weigh their links in the same unit." : "")
                .lead(
                        reversals.isEmpty()
                                ? "The epidemic threshold ranks no pair the other way."
                                : "The epidemic threshold alone would rank " + Words.count(reversals.size(), "pair")
                                        + " the other way: weaker diseases survive in "
                                        + name(reversals.get(0).lowerThreshold()) + ", but over all diseases more of "
                                        + name(reversals.get(0).higherConductance()) + " is infected.");
        for (Comparison.Entry entry :
                ranking.size() <= 4 ? ranking : List.of(first, ranking.get(1), ranking.get(2), last)) {
            page.number(
                    (ranking.indexOf(entry) + 1) + ". " + name(entry.name()),
                    Phrases.measure(vc(entry)),
                    "Viral conductance, with " + Phrases.size(entry.assessment().network()) + ".");
        }
        if (vc(first) > 0) {
            page.add(curves(Curves.ENDEMIC, CurvePoint::prevalence, "viral conductance"))
                    .add(curves(Curves.ONE_OUTBREAK, CurvePoint::finalSize, "SIR vulnerability"));
        }
        return page.section("The ranking")
                .add(bars())
                .add(table())
                .method(Phrases.MEASURES)
                .method(Phrases.NODE_EQUATIONS);
    }

    private String finding(Comparison.Entry first, Comparison.Entry last) {
        if (vc(first) == 0) {
            return "No disease can persist in any of these networks, so viral conductance cannot rank them.";
        }
        if (vc(first) < 1.001 * vc(last)) {
            return "These networks are about equally vulnerable.";
        }
        String leader = name(first.name()) + " is ";
        if (ranking.size() == 2 && vc(last) > 0) {
            return leader
                    + Phrases.against(
                            vc(first),
                            vc(last),
                            Phrases.toWhat(first.assessment().network().isDirected()
                                    || last.assessment().network().isDirected()))
                    + " " + name(last.name()) + ".";
        }
        return leader + (vc(first) < 1.001 * vc(ranking.get(1)) ? "among " : "") + "the most vulnerable of these "
                + ranking.size() + " networks.";
    }

    private String name(String path) {
        return needsFolders ? path : fileName(path);
    }

    private static String fileName(String path) {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    private static double vc(Comparison.Entry entry) {
        return entry.assessment().viralConductance().value();
    }

    private Exhibit curves(String title, ToDoubleFunction<CurvePoint> value, String area) {
        Chart chart = new Chart(title, Phrases.cureRatio(weighted), Phrases.ALL_NODES);
        ranking.stream().limit(MOST_CURVES).forEach(entry -> {
            List<CurvePoint> points = entry.assessment().curves();
            chart.add(ChartSeries.line(
                    name(entry.name()), Phrases.column(points, CurvePoint::s), Phrases.column(points, value)));
        });
        return chart.caption(
                        "Diseases grow weaker to the right, and each curve ends at its network's threshold. The area under it is the "
                                + area + ".")
                .caption(onlyFirst(MOST_CURVES));
    }

    private String onlyFirst(int most) {
        return ranking.size() > most ? "Only the " + most + " most vulnerable networks are drawn." : "";
    }

    private Exhibit bars() {
        List<Comparison.Entry> shown = ranking.stream().limit(MOST_BARS).toList();
        return new BarChart(
                        "Most vulnerable first",
                        "Network",
                        shown.stream().map(entry -> name(entry.name())).toList(),
                        ChartAxis.linear("Vulnerability (" + Phrases.unit(weighted) + ")"))
                .add("Viral conductance", Colour.BLUE, Phrases.column(shown, ComparePage::vc))
                .add(
                        "SIR vulnerability",
                        Colour.VERMILION,
                        Phrases.column(
                                shown,
                                entry -> entry.assessment().sirVulnerability().value()))
                .caption(onlyFirst(MOST_BARS))
                .wide();
    }

    private Exhibit table() {
        return new DataTable("All measures")
                .column("Network", Format.TEXT)
                .column("Nodes", Format.WHOLE)
                .column("Links", Format.WHOLE)
                .column("VC", Format.NUMBER)
                .column("VC / even", Format.ROUGH)
                .column("Ψ", Format.NUMBER)
                .column("Threshold", Format.NUMBER)
                .rows(ranking.size(), ranking.stream().map(entry -> {
                    Assessment result = entry.assessment();
                    Network network = result.network();
                    return List.of(
                            name(entry.name()),
                            network.nodeCount(),
                            network.linkCount(),
                            vc(entry),
                            vc(entry) / ClosedForms.regularViralConductance(network.meanStrength()),
                            result.sirVulnerability().value(),
                            1 / result.spectralRadius());
                }))
                .caption(
                        "VC is the viral conductance and Ψ the SIR vulnerability. 'VC / even' compares a network with one that has the same contact spread evenly. "
                                + Verdicts.BELOW_THRESHOLD)
                .wide();
    }
}
