package dev.firebreak.io.internal.memory;

import static java.util.Objects.requireNonNull;

import dev.firebreak.internal.build.LinkRecords;
import dev.firebreak.internal.build.Provenance;
import dev.firebreak.internal.build.SizeLimits;
import dev.firebreak.internal.setting.Setting;
import dev.firebreak.internal.text.Words;
import dev.firebreak.io.internal.read.NetworkDraft;
import dev.firebreak.io.internal.read.ReadSettings;
import dev.firebreak.io.internal.text.FileFault;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A graph whose nodes are declared, so that nothing about them is guessed.
 *
 * @param nodes their names first, and then their attributes
 * @param links the columns source and target, which hold the nodes' places, and then those attributes that are to be used
 * @param onlyIfTimed those of the links' columns that are used only where times are asked for
 * @param unused the names of the links' other attributes
 */
public record HeldGraph(
        ColumnTable nodes, ColumnTable links, boolean directed, List<String> onlyIfTimed, List<String> unused) {
    private static final String SOURCE = "source";
    private static final String TARGET = "target";

    /** Returns the graph with the columns that a reading uses. */
    public HeldGraph readWith(ReadSettings settings) {
        if (settings.times().areKept() || !settings.columns().isEmpty()) {
            return this;
        }
        List<String> leftOut = onlyIfTimed.stream()
                .filter(column -> !column.equals(settings.weight()) && !column.equals(settings.layer()))
                .toList();
        Map<String, Column> used = new LinkedHashMap<>(links.columns());
        leftOut.forEach(used::remove);
        return new HeldGraph(
                nodes,
                new ColumnTable(used),
                directed,
                List.of(),
                Stream.concat(leftOut.stream(), unused.stream()).toList());
    }

    private Column names() {
        return nodes.columns().values().iterator().next();
    }

    private int[] ends(String column) {
        return ((Column.Wholes) requireNonNull(links.columns().get(column))).values();
    }

    /** Gives a draft the nodes and their attributes, and returns each node's number there, or −1 if it is dropped. */
    public int[] declareNodes(NetworkDraft draft) {
        Column names = names();
        Set<String> dropped = draft.settings().dropped();
        int[] numbers = new int[nodes.rows()];
        for (int node = 0, next = 0; node < numbers.length; node++) {
            numbers[node] = !dropped.isEmpty() && dropped.contains(names.text(node)) ? -1 : next++;
            if (numbers[node] >= 0
                    && numbers[node]
                            != (names instanceof Column.Wholes wholes
                                            && wholes.values()[node] >= 0
                                            && wholes.values()[node] < SizeLimits.NODES
                                    ? draft.names().add(wholes.values()[node])
                                    : draft.names().add(checked(names.text(node))))) {
                throw new FileFault(
                        "two nodes are called " + Words.quote(names.text(node)) + "; give each a name of its own");
            }
        }
        nodes.columns().entrySet().stream().skip(1).forEach(attribute -> {
            Column values = attribute.getValue();
            if (!(values instanceof Column.Texts)) {
                draft.declareType(
                        attribute.getKey(),
                        values instanceof Column.Wholes ? Provenance.ValueType.WHOLE : Provenance.ValueType.REAL);
            }
            IntStream.range(0, numbers.length)
                    .filter(node -> numbers[node] >= 0)
                    .forEach(node -> draft.attributes().put(attribute.getKey(), numbers[node], values.text(node)));
        });
        draft.declareNames();
        if (directed) {
            draft.declareDirected();
        }
        unused.forEach(draft::passOverLinkAttribute);
        if (!unused.isEmpty()
                && !hasWeights(draft.settings())
                && !draft.settings().unweighted()) {
            draft.note(
                    "link-attributes-ignored",
                    "The links' " + Words.quoteSome(unused) + " played no part; " + Setting.WEIGHT
                            + " names one that is their weight.");
        }
        return numbers;
    }

    private static String checked(String name) {
        if (name.isEmpty()) {
            throw new FileFault("a node has no name; give it one");
        }
        return name;
    }

    private boolean hasWeights(ReadSettings settings) {
        return links.columns().containsKey(weightName(settings))
                || settings.columns().columns().containsKey("weight");
    }

    /** Returns the user's choice, or else "weight", or else "value". */
    private String weightName(ReadSettings settings) {
        return Objects.requireNonNullElse(
                settings.weight(), links.columns().containsKey("weight") ? "weight" : "value");
    }

    /** Returns whether the links have no more than a weight, so that they need not be read as a table. */
    public boolean isPlain(ReadSettings settings) {
        Column weights = links.columns().get(weightName(settings));
        return links.rows() == 0
                || (settings.columns().isEmpty()
                        && settings.where().isEmpty()
                        && settings.layer() == null
                        && !settings.twoMode()
                        && !(weights instanceof Column.Texts)
                        && (weights != null || settings.weight() == null)
                        && links.columns().size() == (weights == null ? 2 : 3));
    }

    /** Gives a draft the nodes and the plain links. */
    public void fill(NetworkDraft draft) {
        int[] numbers = declareNodes(draft);
        int[] sources = ends(SOURCE);
        int[] targets = ends(TARGET);
        Column weights = links.columns().get(weightName(draft.settings()));
        LinkRecords records = draft.records();
        for (int link = 0; link < sources.length; link++) {
            double weight = weights instanceof Column.Reals reals
                    ? reals.values()[link]
                    : weights instanceof Column.Wholes wholes ? wholes.values()[link] : LinkRecords.NO_WEIGHT;
            if (weight < 0 || weight == Double.POSITIVE_INFINITY) {
                throw new FileFault("the link from " + Words.quote(names().text(sources[link])) + " to "
                        + Words.quote(names().text(targets[link])) + " has the weight " + Words.number(weight)
                        + ", but a weight is a finite rate of contact, 0 or more; correct it");
            }
            if (numbers[sources[link]] >= 0 && numbers[targets[link]] >= 0) {
                records.add(
                        numbers[sources[link]],
                        numbers[targets[link]],
                        weight,
                        directed ? LinkRecords.Kind.ARC : LinkRecords.Kind.EDGE);
            }
        }
    }

    /** Returns the links with the names of their ends. */
    public ColumnTable linksByName() {
        List<String> names =
                IntStream.range(0, nodes.rows()).mapToObj(names()::text).toList();
        Map<String, Column> columns = new LinkedHashMap<>(links.columns());
        Stream.of(SOURCE, TARGET).forEach(end -> columns.put(end, new Column.Texts(ends(end), names)));
        return new ColumnTable(columns);
    }

    /** Throws if reading the links as a table has changed a name, and so made a node of its own. */
    public void checkNames(NetworkDraft draft) {
        int declared = (int) IntStream.range(0, nodes.rows())
                .filter(node -> draft.settings().dropped().isEmpty()
                        || !draft.settings().dropped().contains(names().text(node)))
                .count();
        if (draft.names().size() > declared) {
            throw new FileFault("with times or layers, names are read as in a table, and one became "
                    + Words.quote(draft.names().name(declared)) + "; give that node a plainer name");
        }
    }
}
