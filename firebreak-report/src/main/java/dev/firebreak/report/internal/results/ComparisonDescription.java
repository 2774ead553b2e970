package dev.firebreak.report.internal.results;

import static java.util.Objects.requireNonNull;

import dev.firebreak.InputException;
import dev.firebreak.Note;
import dev.firebreak.SettingNames;
import dev.firebreak.internal.note.Notes;
import dev.firebreak.internal.text.Words;
import dev.firebreak.measure.Assessment;
import dev.firebreak.measure.ClosedForms;
import dev.firebreak.measure.Comparison;
import dev.firebreak.measure.CurvePoint;
import dev.firebreak.measure.Measure;
import dev.firebreak.report.internal.content.BarChart;
import dev.firebreak.report.internal.content.Chart;
import dev.firebreak.report.internal.content.ChartAxis;
import dev.firebreak.report.internal.content.ChartSeries;
import dev.firebreak.report.internal.content.Colour;
import dev.firebreak.report.internal.content.DataTable;
import dev.firebreak.report.internal.content.DataTable.Format;
import dev.firebreak.report.internal.content.Description;
import dev.firebreak.report.internal.content.Exhibit;
import dev.firebreak.report.internal.content.JsonObject;
import dev.firebreak.report.internal.content.Narrative;
import dev.firebreak.report.internal.content.Population;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/** Several networks, ranked. */
public final class ComparisonDescription implements Description {
    /** There are so many colours that can be told apart. */
    private static final int MOST_CURVES = 8;

    private static final int MOST_BARS = 20;
    private static final int MOST_REVERSALS = 8;

    private final Comparison result;
    private final List<Comparison.Entry> ranking;
    private final Map<String, AssessmentDescription> each = new LinkedHashMap<>();
    private final AssessmentDescription.Choices choices;
    private final boolean weighted;
    private final boolean needsFolders;

    public ComparisonDescription(Comparison result, AssessmentDescription.Choices choices) {
        this.result = result;
        this.choices = choices;
        ranking = result.ranking();
        if (ranking.size() < 2) {
            throw new InputException("a comparison needs at least 2 networks, not " + ranking.size());
        }
        result.entries()
                .forEach(entry -> each.put(entry.name(), new AssessmentDescription(entry.assessment(), choices)));
        weighted =
                ranking.stream().anyMatch(entry -> entry.assessment().outline().weighted());
        needsFolders =
                ranking.stream().map(entry -> fileName(entry.name())).distinct().count() < ranking.size();
    }

    @Override
    public Population population() {
        return new Population(
                Words.count(ranking.size(), "network"),
                described(ranking.get(0)).population().quantities(),
                List.of());
    }

    private AssessmentDescription described(Comparison.Entry entry) {
        return requireNonNull(each.get(entry.name()));
    }

    private static List<Note> notesOf(AssessmentDescription one) {
        return Notes.joined(one.population().notes(), one.notes());
    }

    @Override
    public List<Note> notes() {
        List<Note> notes = new ArrayList<>();
        each.forEach((name, one) -> notesOf(one).forEach(note -> notes.add(note.about(name))));
        if (weighted) {
            notes.add(
                    Note.remark(
                            "units-must-agree",
                            "VC is in the units of the link weights, so the ranking holds only if all the networks use the same unit."));
        }
        return notes;
    }

    @Override
    public JsonObject quantities(SettingNames names) {
        return JsonObject.of(
                        "networks",
                        ranking.stream()
                                .map(entry -> JsonObject.of("name", entry.name())
                                        .put(
                                                "network",
                                                described(entry).population().quantities())
                                        .put(
                                                "notes",
                                                notesOf(described(entry)).stream()
                                                        .map(note -> note.text(names))
                                                        .toList())
                                        .putAll(described(entry).quantities(names)))
                                .toList())
                .put("reversals", reversals().records());
    }

    @Override
    public List<DataTable<?>> tables() {
        return List.of(table());
    }

    private DataTable<Comparison.Entry> table() {
        boolean hasPsi =
                ranking.stream().allMatch(entry -> entry.assessment().measures().contains(Measure.PSI));
        return new DataTable<>("ranking", "All measures, most vulnerable first", ranking)
                .saved("name", Comparison.Entry::name)
                .shown("Network", Format.TEXT, entry -> name(entry.name()))
                .column(
                        "nodes",
                        "Nodes",
                        Format.WHOLE,
                        entry -> entry.assessment().outline().nodes())
                .column(
                        "links",
                        "Links",
                        Format.WHOLE,
                        entry -> entry.assessment().outline().links())
                .column("viral_conductance", "VC", Format.NUMBER, ComparisonDescription::vc)
                .saved(
                        "viral_conductance_error",
                        entry -> entry.assessment().viralConductance().error())
                .shown(
                        "VC / even",
                        Format.ROUGH,
                        entry -> vc(entry)
                                / ClosedForms.regularViralConductance(
                                        entry.assessment().outline().meanStrength()))
                .column(
                        "sir_vulnerability",
                        hasPsi ? "Ψ" : "",
                        Format.NUMBER,
                        entry -> hasPsi ? psi(entry) : Double.NaN)
                .saved("spectral_radius", entry -> entry.assessment().spectralRadius())
                .shown(
                        "Threshold",
                        Format.NUMBER,
                        entry -> 1 / entry.assessment().spectralRadius())
                .caption(
                        "VC is the viral conductance" + (hasPsi ? ", and Ψ the same for the reach of one outbreak" : "")
                                + ". 'VC / even' compares a network with one that has the same contact spread evenly. "
                                + Verdicts.BELOW_THRESHOLD)
                .wide();
    }

    private DataTable<Comparison.Reversal> reversals() {
        return new DataTable<>("reversals", "Pairs that the threshold ranks the other way", result.reversals())
                .saved("higher_conductance", Comparison.Reversal::higherConductance)
                .saved("lower_threshold", Comparison.Reversal::lowerThreshold)
                .shown("More is infected in", Format.TEXT, pair -> name(pair.higherConductance()))
                .shown("Weaker diseases survive in", Format.TEXT, pair -> name(pair.lowerThreshold()));
    }

    @Override
    public void tell(Narrative story) {
        if (story.isFull()
                && !ranking.stream()
                        .allMatch(entry ->
                                entry.assessment().measures().containsAll(Set.of(Measure.PSI, Measure.CURVES)))) {
            Map<String, Assessment> fuller = new LinkedHashMap<>();
            result.entries()
                    .forEach(entry ->
                            fuller.put(entry.name(), entry.assessment().including(Measure.PSI, Measure.CURVES)));
            new ComparisonDescription(Comparison.of(fuller), choices).tell(story);
            return;
        }
        List<Comparison.Reversal> reversals = result.reversals();
        Comparison.Entry first = ranking.get(0);
        Comparison.Entry last = ranking.get(ranking.size() - 1);
        story.open("Comparison", finding(first, last))
                .lead(
                        "The ranking is by viral conductance: how much of a network stays infected, summed over every strength of disease."
                                + (weighted
                                        ? " It holds only if all the files weigh their links in the same unit."
                                        : ""))
                .lead(
                        reversals.isEmpty()
                                ? "The epidemic threshold ranks no pair the other way."
                                : "The epidemic threshold alone would rank " + Words.count(reversals.size(), "pair")
                                        + " the other way: weaker diseases survive in "
                                        + name(reversals.get(0).lowerThreshold()) + ", but over all diseases more of "
                                        + name(reversals.get(0).higherConductance()) + " is infected.");
        ranking.forEach(entry -> described(entry)
                .worstFirstCase()
                .ifPresent(worst -> story.lead(name(entry.name())
                        + " has one-way links, down which an outbreak can run unseen by this ranking. "
                        + Verdicts.worstCase(worst, entry.assessment().outline().nodes()))));
        if (story.isFull()) {
            for (Comparison.Entry entry :
                    ranking.size() <= 4 ? ranking : List.of(first, ranking.get(1), ranking.get(2), last)) {
                story.number(
                        (ranking.indexOf(entry) + 1) + ". " + name(entry.name()),
                        Phrases.measure(vc(entry)),
                        "Viral conductance, with "
                                + Phrases.size(entry.assessment().outline()) + ".");
            }
        }
        if (vc(first) > 0) {
            story.detail(() -> curves(OutbreakCurves.ENDEMIC, CurvePoint::prevalence, "viral conductance"))
                    .detail(() -> curves(OutbreakCurves.ONE_OUTBREAK, CurvePoint::finalSize, "SIR vulnerability"));
        }
        story.section("The ranking")
                .detail(this::bars)
                .table(table(), ranking.size())
                .method(Phrases.MEASURES)
                .trust(Phrases.NODE_EQUATIONS);
        if (reversals.size() > 1) {
            story.table(reversals(), MOST_REVERSALS);
        }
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
                            Phrases.toWhat(first.assessment().outline().directed()
                                    || last.assessment().outline().directed()))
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

    private static double psi(Comparison.Entry entry) {
        return entry.assessment().sirVulnerability().value();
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
                .add("Viral conductance", Colour.BLUE, Phrases.column(shown, ComparisonDescription::vc))
                .add("SIR vulnerability", Colour.VERMILION, Phrases.column(shown, ComparisonDescription::psi))
                .caption(onlyFirst(MOST_BARS))
                .wide();
    }
}
