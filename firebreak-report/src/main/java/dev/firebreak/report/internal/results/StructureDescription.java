package dev.firebreak.report.internal.results;

import static java.util.Objects.requireNonNull;

import dev.firebreak.Note;
import dev.firebreak.SettingNames;
import dev.firebreak.internal.note.Notes;
import dev.firebreak.internal.setting.Setting;
import dev.firebreak.internal.setting.Work;
import dev.firebreak.internal.text.Words;
import dev.firebreak.internal.timed.TimelineStorage;
import dev.firebreak.io.NetworkFile;
import dev.firebreak.network.DegreeClass;
import dev.firebreak.network.Network;
import dev.firebreak.network.Structure;
import dev.firebreak.network.Timeline;
import dev.firebreak.report.internal.content.DataTable;
import dev.firebreak.report.internal.content.DataTable.Format;
import dev.firebreak.report.internal.content.Description;
import dev.firebreak.report.internal.content.JsonObject;
import dev.firebreak.report.internal.content.Narrative;
import dev.firebreak.report.internal.content.Population;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What a network is like, and how its file was read. */
public final class StructureDescription implements Description {
    private static final int NAMES_SHOWN = 5;

    private final Network network;
    private final @Nullable NetworkFile file;
    private final Structure structure;

    public StructureDescription(Network network, @Nullable NetworkFile file, Structure structure) {
        this.network = network;
        this.file = file;
        this.structure = structure;
    }

    @Override
    public Population population() {
        return Population.of(network.outline());
    }

    @Override
    public List<Note> notes() {
        return structure.codedNotes();
    }

    @Override
    public JsonObject quantities(SettingNames names) {
        JsonObject json = file == null ? new JsonObject() : JsonObject.of("file", reading());
        if (network.timeline().isPresent() || Notes.has(network.codedNotes(), TimelineStorage.UNREADABLE)) {
            json.put(
                    "times",
                    network.timeline()
                            .map(times -> JsonObject.of("records", times.records())
                                    .put("first", TimeWords.value(network, times.first()))
                                    .put("last", TimeWords.value(network, times.last()))
                                    .put("cycle", times.cycle())
                                    .put("unit", times.isInDays() ? "day" : null)
                                    .put("spells", times.hasSpells())));
        }
        return json.put("attributes", network.attributeNames())
                .put(
                        "structure",
                        JsonObject.of("mean_degree", structure.meanDegree())
                                .put("mean_square_degree", structure.meanSquareDegree())
                                .put("max_degree", structure.maxDegree())
                                .put("heterogeneity", structure.heterogeneity())
                                .put("assortativity", structure.assortativity())
                                .put("clustering", structure.clustering())
                                .put("components", structure.components())
                                .put("largest_component", structure.largestComponent())
                                .put("isolated", structure.isolated())
                                .put("mean_strength", network.meanStrength()))
                .put("degrees", degrees().records(Long.MAX_VALUE, Set.of("share")));
    }

    private Map<String, String> reading() {
        Map<String, String> facts = new LinkedHashMap<>();
        if (file != null) {
            facts.put("format", Words.key(file.format()));
            facts.putAll(file.details());
        }
        return facts;
    }

    @Override
    public List<DataTable<?>> tables() {
        return List.of(degrees());
    }

    private DataTable<DegreeClass> degrees() {
        return new DataTable<>("degrees", "Degrees", structure.degreeClasses())
                .saved("degree", DegreeClass::degree)
                .saved("nodes", DegreeClass::nodes)
                .saved("share", each -> (double) each.nodes() / network.nodeCount())
                .saved("neighbour_degree", DegreeClass::neighbourDegree);
    }

    @Override
    public void tell(Narrative story) {
        boolean whole = structure.components() == 1;
        story.open(
                        "Structure",
                        "This network has " + Phrases.size(network.outline())
                                + (whole
                                        ? ", in one piece."
                                        : ", in " + Words.whole(structure.components()) + " separate pieces."))
                .lead(
                        whole
                                ? ""
                                : "The largest piece has " + Words.count(structure.largestComponent(), "node")
                                        + ", and no outbreak can cross from one piece to another."
                                        + (structure.isolated() > 0
                                                ? " Without any link: " + Words.count(structure.isolated(), "node")
                                                        + "."
                                                : ""))
                .lead("The best-connected node has " + Words.count(structure.maxDegree(), "neighbour")
                        + ". To see how vulnerable the network is, run " + Work.ASSESS + ".")
                .number(
                        "Mean degree",
                        Words.number(structure.meanDegree(), 4),
                        "How many neighbours a node has, on average.")
                .number(
                        "Heterogeneity",
                        Words.number(structure.heterogeneity(), 4),
                        "The mean degree of a neighbour. Far above the mean degree, hubs drive the spread.")
                .number(
                        "Assortativity",
                        Words.number(structure.assortativity(), 3),
                        "Above 0, hubs link to hubs; below 0, to small nodes.")
                .number(
                        "Clustering",
                        Words.number(structure.clustering(), 3),
                        "How often two neighbours of a node are linked too.")
                .detail(() -> NetworkPicture.byDegree(network).wide());
        network.timeline().ifPresent(times -> tellTimes(story, times));
        if (story.isFull()) {
            DegreeFigures.addTo(story, network, structure);
        } else {
            story.table(degreeRanges(), Integer.SIZE);
        }
        story.section("The best-connected nodes")
                .detail(() -> NodeTables.byDegree(network))
                .section("The input")
                .table(facts(), Integer.MAX_VALUE)
                .method(
                        "Degrees, clustering and pieces (connected components) count neighbours, and ignore the weight and direction of links. Heterogeneity is ⟨k²⟩/⟨k⟩, "
                                + "assortativity is Pearson's correlation of the degrees at the two ends of a link, and clustering is the global coefficient.");
    }

    private void tellTimes(Narrative story, Timeline times) {
        TimelineStorage storage = requireNonNull(network.storage().timeline());
        story.lead((times.isOfStays() ? "Its links come from " : "Its contacts have times: ")
                        + times
                        + (storage.isPlayedOnce()
                                ? ", which a replay plays once."
                                : ", which a replay repeats every " + TimeWords.length(times.cycle(), times.isInDays())
                                        + ".")
                        + (times.isInDays()
                                ? ""
                                : " Say what those numbers count with " + Setting.TIME_UNIT
                                        + ", and results are in days."))
                .lead(PresenceFigures.sentence(network, OptionalDouble.empty(), Vocabulary.USUAL));
        PresenceFigures.addTo(story, network, OptionalDouble.empty(), Vocabulary.USUAL);
        if (!storage.isPlayedOnce()) {
            story.detail(() -> TimelineFigures.contactsOverTime(network));
        }
    }

    /** Returns what a user can hold against the file to see that it was read rightly. */
    private DataTable<Map.Entry<String, String>> facts() {
        Map<String, String> facts = reading();
        facts.put(
                "first nodes",
                Words.quoteSome(IntStream.range(0, Math.min(NAMES_SHOWN, network.nodeCount()))
                        .mapToObj(network::name)
                        .toList()));
        if (network.isWeighted()) {
            DoubleSummaryStatistics weights = new DoubleSummaryStatistics();
            network.forEachLink((source, target, weight) -> weights.accept(weight));
            facts.put(
                    "weights",
                    "from " + Words.number(weights.getMin()) + " to " + Words.number(weights.getMax()) + ", mean "
                            + Words.number(weights.getAverage(), 4));
        }
        if (!network.attributeNames().isEmpty()) {
            facts.put("attributes", Words.quoteSome(network.attributeNames()));
        }
        return new DataTable<>(
                        "reading",
                        file == null ? "What it holds" : "How the file was read",
                        List.copyOf(facts.entrySet()))
                .shown("What", Format.TEXT, fact -> fact.getKey().replace('_', ' '))
                .shown("Found", Format.TEXT, Map.Entry::getValue)
                .wide();
    }

    /** Returns the distribution in ranges that double, so that it stays short. */
    private DataTable<List<DegreeClass>> degreeRanges() {
        Map<Integer, List<DegreeClass>> ranges = structure.degreeClasses().stream()
                .collect(Collectors.groupingBy(
                        each -> Integer.highestOneBit(each.degree()), TreeMap::new, Collectors.toList()));
        ToIntFunction<List<DegreeClass>> nodes =
                range -> range.stream().mapToInt(DegreeClass::nodes).sum();
        return new DataTable<>("ranges", "Degrees", List.copyOf(ranges.values()))
                .shown(
                        "Degree",
                        Format.TEXT,
                        range -> range.get(0).degree()
                                + (range.size() > 1
                                        ? " to " + range.get(range.size() - 1).degree()
                                        : ""))
                .shown("Nodes", Format.WHOLE, nodes::applyAsInt)
                .shown(
                        "Neighbours' mean degree",
                        Format.ROUGH,
                        range -> range.stream()
                                        .mapToDouble(each -> each.nodes()
                                                * each.neighbourDegree().orElse(Double.NaN))
                                        .sum()
                                / nodes.applyAsInt(range));
    }
}
