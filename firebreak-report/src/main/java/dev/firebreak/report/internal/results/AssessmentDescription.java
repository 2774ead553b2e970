package dev.firebreak.report.internal.results;

import dev.firebreak.Note;
import dev.firebreak.SettingNames;
import dev.firebreak.internal.note.Notes;
import dev.firebreak.internal.setting.Setting;
import dev.firebreak.internal.setting.Work;
import dev.firebreak.internal.text.Words;
import dev.firebreak.measure.Assessment;
import dev.firebreak.measure.ClosedForms;
import dev.firebreak.measure.CurvePoint;
import dev.firebreak.measure.Estimate;
import dev.firebreak.measure.Heuristic;
import dev.firebreak.measure.Measure;
import dev.firebreak.measure.Shares;
import dev.firebreak.measure.Threshold;
import dev.firebreak.measure.ViralConductance;
import dev.firebreak.network.NetworkOutline;
import dev.firebreak.network.Structure;
import dev.firebreak.network.WorstFirstCase;
import dev.firebreak.report.internal.content.DataTable;
import dev.firebreak.report.internal.content.Description;
import dev.firebreak.report.internal.content.JsonObject;
import dev.firebreak.report.internal.content.Narrative;
import dev.firebreak.report.internal.content.Population;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How vulnerable a network is, and which nodes make it so. */
public final class AssessmentDescription implements Description {
    private static final int NAMED_NODES = 3;

    /** Without a disease of the user's, a page starts from one at this multiple of the threshold. */
    private static final double EXAMPLE_STRENGTH = 2;

    /** The codes of the notes which say that shares would usually be there. */
    private static final List<String> SHARES_MISSING =
            List.of("shares-left-out", "shares-failed", "cluster-leaves-out");

    private final Assessment result;
    private final Choices choices;
    private final NetworkOutline network;
    private final double radius;
    private final @Nullable WorstFirstCase worst;
    private final @Nullable CurvePoint disease;

    /** What to show beside the measures. */
    public record Choices(
            int top, @Nullable String groupBy, @Nullable Rates disease, boolean listsCurves) {}

    /** A disease's rates of infection and recovery. */
    public record Rates(double beta, double delta) {}

    public AssessmentDescription(Assessment given, Choices choices) {
        this.choices = choices;
        result = choices.groupBy() == null ? given : given.including(Measure.SHARES);
        network = result.outline();
        radius = result.spectralRadius();
        worst = result.worstFirstCase().orElse(null);
        Rates rates = choices.disease();
        disease = rates == null ? null : result.disease(rates.beta(), rates.delta());
    }

    @Override
    public Population population() {
        return Population.of(network);
    }

    @Override
    public List<Note> notes() {
        return !network.directed() || worst != null
                ? result.codedNotes()
                : Notes.joined(
                        result.codedNotes(),
                        List.of(
                                Note.remark(
                                        "no-worst-first-case",
                                        "The worst first case is not found on Spark. One outbreak along one-way links can be far larger than these measures suggest.")));
    }

    Optional<WorstFirstCase> worstFirstCase() {
        return Optional.ofNullable(worst);
    }

    private boolean has(Measure measure) {
        return result.measures().contains(measure);
    }

    @Override
    public JsonObject quantities(SettingNames names) {
        JsonObject json = measures();
        String groupBy = choices.groupBy();
        if (has(Measure.SHARES)) {
            json.put("top_nodes", nodes().records(choices.top(), Set.of("strength")));
        } else if (SHARES_MISSING.stream().anyMatch(code -> Notes.has(notes(), code))) {
            json.put("top_nodes", null);
        }
        if (choices.listsCurves()) {
            json.put("curves", curves().records());
        }
        if (groupBy != null) {
            json.put("groups", groups(groupBy).records());
        }
        Rates rates = choices.disease();
        if (rates != null && disease != null) {
            json.put(
                    "disease",
                    JsonObject.of("beta", rates.beta())
                            .put("delta", rates.delta())
                            .put("reproduction_number", radius / disease.s())
                            .putAll(curves().withRows(List.of(disease))
                                    .records()
                                    .get(0)));
        }
        return json;
    }

    private JsonObject measures() {
        JsonObject json = JsonObject.of("spectral_radius", radius);
        if (network.directed()) {
            json.put(
                    "worst_first_case",
                    worstFirstCase()
                            .map(first -> JsonObject.of("name", first.name())
                                    .put("reachable_nodes", first.reachableNodes())
                                    .put("proven", first.isProven())));
        }
        if (has(Measure.THRESHOLDS)) {
            JsonObject thresholds = new JsonObject();
            Stream.of(Threshold.values()).forEach(kind -> thresholds.put(JsonObject.key(kind), result.threshold(kind)));
            json.put("thresholds", thresholds);
        }
        if (has(Measure.VC)) {
            ViralConductance vc = result.viralConductance();
            json.put(
                    "viral_conductance",
                    JsonObject.of("value", vc.value())
                            .put("error", vc.error())
                            .put("mean_prevalence", vc.meanPrevalence())
                            .put("heuristic", vc.heuristic().map(Heuristic::value))
                            .put("lower_bound", vc.heuristic().map(Heuristic::lowerBound))
                            .put("upper_bound", vc.heuristic().map(Heuristic::upperBound)));
        }
        if (has(Measure.PSI)) {
            json.put(
                    "sir_vulnerability",
                    JsonObject.of("value", result.sirVulnerability().value())
                            .put("error", result.sirVulnerability().error()));
        }
        return json;
    }

    @Override
    public List<DataTable<?>> tables() {
        return !has(Measure.SHARES)
                ? List.of(curves())
                : List.of(
                        curves(),
                        nodes(),
                        NodeTables.links(result.network())
                                .saved("share", link -> result.shares().link(link.source(), link.target())));
    }

    private DataTable<CurvePoint> curves() {
        return OutbreakCurves.table(() -> result.including(Measure.CURVES).curves());
    }

    private DataTable<Integer> nodes() {
        return NodeTables.byShare(result.network(), result.shares(), vc(), choices.groupBy());
    }

    private DataTable<Shares.Group> groups(String attribute) {
        return NodeTables.groups(result.network(), result.shares().groups(attribute), vc(), attribute);
    }

    private double vc() {
        return result.viralConductance().value();
    }

    @Override
    public void tell(Narrative story) {
        if (story.isFull() && !(has(Measure.VC) && has(Measure.PSI) && has(Measure.CURVES))) {
            new AssessmentDescription(result.including(Measure.VC, Measure.PSI, Measure.CURVES), choices).tell(story);
            return;
        }
        if (radius > 0) {
            open(story);
        } else {
            story.open("Vulnerability", Verdicts.withoutCycles(network, worst))
                    .lead(
                            (network.links() == 0 ? "The" : "No chain of links leads back to where it started, so the")
                                    + " spectral radius, viral conductance (VC) and SIR vulnerability (Ψ) are all 0, and there is no threshold.");
        }
        story.lead(network.directed() ? Verdicts.oneWayReach(worst, network.nodes()) : "")
                .method(Phrases.MEASURES);
        Optional<Structure> structure = story.isFull() ? result.structure() : Optional.empty();
        if (has(Measure.SHARES) && radius > 0) {
            tellShares(story);
        } else if (structure.isPresent()) {
            story.detail(() -> NetworkPicture.byDegree(result.network())
                            .caption(
                                    radius > 0
                                            ? "For exposure and shares, which were not computed, add "
                                                    + Setting.MEASURES.is("thresholds,shares") + "."
                                            : ""))
                    .section("The best-connected nodes")
                    .table(NodeTables.byDegree(result.network()), 0);
        }
        structure.ifPresent(measured -> DegreeFigures.addTo(story, result.network(), measured));
        if (has(Measure.THRESHOLDS) && radius > 0) {
            story.section("When a disease takes hold")
                    .table(OutbreakCurves.thresholds(result), Threshold.values().length);
        }
        if (story.isFull()) {
            story.method("The estimated numerical error is "
                    + Words.number(result.viralConductance().error(), 2) + " for VC and "
                    + Words.number(result.sirVulnerability().error(), 2)
                    + " for Ψ. The even network gives every node the mean amount of contact.");
        }
        story.trust(radius > 0 ? Phrases.NODE_EQUATIONS : "");
    }

    private void open(Narrative story) {
        double evenVc = ClosedForms.regularViralConductance(network.meanStrength());
        story.open(
                        "Vulnerability",
                        has(Measure.VC)
                                ? "This network is " + Phrases.against(vc(), evenVc, Phrases.toWhat(network.directed()))
                                        + " it would be with its contacts spread evenly."
                                : "A disease cannot persist here if β/δ is below " + Phrases.measure(1 / radius)
                                        + ", though one outbreak can still infect many.")
                .lead(has(Measure.SHARES) ? culprits() : "");
        if (has(Measure.VC)) {
            ViralConductance vc = result.viralConductance();
            story.number(
                            "Viral conductance (VC)",
                            Phrases.measure(vc.value()),
                            Phrases.estimate(vc.value(), vc.error()),
                            "The share of nodes that stays infected by a disease one can catch again (SIS), summed over every strength of disease. An evenly connected network has "
                                    + Phrases.measure(evenVc) + ".")
                    .method(vc.heuristic()
                            .map(paper -> "The published heuristic would give a VC of " + Words.number(paper.value(), 4)
                                    + ".")
                            .orElse(""));
        }
        if (has(Measure.PSI)) {
            Estimate psi = result.sirVulnerability();
            story.number(
                    "SIR vulnerability (Ψ)",
                    Phrases.measure(psi.value()),
                    Phrases.estimate(psi.value(), psi.error()),
                    "The share of nodes that one outbreak reaches when recovery gives immunity (SIR), summed over every strength of disease. An even network has "
                            + Phrases.measure(ClosedForms.regularSirVulnerability(network.meanStrength())) + ".");
        }
        story.number(
                "Epidemic threshold",
                Phrases.measure(1 / radius),
                Words.number(1 / radius) + " (spectral radius " + Words.number(radius, 8) + ")",
                Verdicts.BELOW_THRESHOLD + " β is its infection rate "
                        + (network.weighted() ? "for each unit of weight" : "along a link")
                        + " and δ its recovery rate.");
        if (disease != null || story.isFull()) {
            tellReach(story, disease != null ? disease : result.disease(EXAMPLE_STRENGTH, radius), disease != null);
        }
    }

    private void tellReach(Narrative story, CurvePoint point, boolean isUsers) {
        String which = isUsers
                ? "Your disease, with β/δ = " + Words.number(1 / point.s(), 4) + ", is at "
                        + Verdicts.besideOne(radius / point.s()) + " times the threshold."
                : "Take a disease at twice the threshold.";
        story.lead(which
                + (point.s() >= radius
                        ? " It is too weak to persist here, though one outbreak can still infect many; " + Work.SIMULATE
                                + " counts them."
                        : " By the equations, " + Words.percent(point.prevalence())
                                + " of the nodes stay infected if it can be caught again. If not, one epidemic reaches "
                                + Words.percent(point.finalSize()) + "."));
        if (point.s() < radius) {
            story.number(
                    "Reach of an epidemic",
                    Words.percent(point.finalSize()),
                    "For " + (isUsers ? "your disease" : "a disease at twice the threshold")
                            + ", by the node equations. Outbreaks that never take off are not in it.");
        }
        story.detail(() -> OutbreakCurves.chart(result, point, isUsers));
    }

    private void tellShares(Narrative story) {
        String groupBy = choices.groupBy();
        story.detail(() -> NetworkPicture.byExposure(result.network(), result.shares(), groupBy))
                .section("Who makes it vulnerable");
        if (groupBy != null) {
            story.figure(
                    () -> NodeTables.groupBars(result.network(), result.shares().groups(groupBy), vc(), groupBy),
                    () -> groups(groupBy),
                    NodeTables.MOST_GROUPS);
        }
        story.table(nodes(), choices.top())
                .method(
                        "A link's share is how much VC would fall if the link were weakened: 1% less weight takes away 1% of its share. A node has half the shares of its links, "
                                + "and all shares add up to VC. A node's exposure is the area under its own chance of being infected. Both are good to about three digits.");
    }

    /** Names the leading nodes, unless they hardly stand out, when the choice among them would be arbitrary. */
    private String culprits() {
        List<Shares.Node> top = result.shares().topNodes(network.nodes() < 4 * NAMED_NODES ? 1 : NAMED_NODES).stream()
                .filter(node -> node.share() > 0)
                .toList();
        double part = top.stream().mapToDouble(Shares.Node::share).sum() / vc();
        if (part < 1.1 * top.size() / network.nodes()) {
            return "No node stands out: none contributes much more than the average.";
        }
        return "Of its " + Words.count(network.nodes(), "node") + ", "
                + Phrases.list(top.stream().map(Shares.Node::name).toList())
                + (top.size() == 1 ? " matters most: it causes " : " matter most: together they cause ")
                + Words.percent(part) + " of the vulnerability.";
    }
}
