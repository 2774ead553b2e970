package dev.firebreak.network;

import dev.firebreak.Execution;
import dev.firebreak.InputException;
import dev.firebreak.internal.build.AttributeTable;
import dev.firebreak.internal.build.LayeredRecords;
import dev.firebreak.internal.build.LinkMerger;
import dev.firebreak.internal.build.LinkRecords;
import dev.firebreak.internal.build.NameTable;
import dev.firebreak.internal.build.NetworkStorage;
import dev.firebreak.internal.build.RecordExtent;
import dev.firebreak.internal.build.SizeLimits;
import dev.firebreak.internal.build.TimeWindow;
import dev.firebreak.internal.build.TimedRows;
import dev.firebreak.internal.build.TimelineAssembler;
import dev.firebreak.internal.parallel.Workers;
import dev.firebreak.internal.text.Words;
import dev.firebreak.internal.timed.FileClock;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Puts a network together from named links or from arrays, under the same rules as a file: self-loops and weights of 0
 * are dropped, repeated links add up their weights (or count once, if no link has a weight), and links that are all
 * listed both ways with equal weights make an undirected network. {@link Network#notes()} says what was done.
 *
 * <pre>{@code
 * Network ward = Network.builder().link("Ana", "Ben", 2).link("Ben", "Cy", 0.5).node("Dee").build();
 * }</pre>
 *
 * <p>A builder builds one network, and is not safe to share between threads.
 */
public final class NetworkBuilder {
    private final NameTable names = new NameTable();
    private final LinkRecords records = new LinkRecords(false);
    private final AttributeTable attributes = new AttributeTable();
    private final TimedRows contacts = new TimedRows();
    private final DoubleArrayList starts = new DoubleArrayList();
    private final DoubleArrayList ends = new DoubleArrayList();
    private boolean directed;
    private final LayeredRecords layers = new LayeredRecords(false);
    private int layer = -1;
    private boolean built;

    NetworkBuilder() {}

    /** Sets whether a link lets only its source infect its target. By default links work both ways. */
    public NetworkBuilder directed(boolean oneWay) {
        directed = oneWay;
        return this;
    }

    /**
     * Puts the links or contacts that follow in a layer, such as home or work, to which a response can keep an effect. A pair may be in several.
     * Repeats merge within a layer, and the network is the sum of its layers. Either every link has a layer, or none.
     */
    public NetworkBuilder layer(String name) {
        if (layer < 0 && (records.count() > 0 || !starts.isEmpty())) {
            throw new InputException("some links have no layer; name the first layer before the first link");
        }
        layer = layers.number(name);
        return this;
    }

    /** Adds a node, which need not have a link. Nodes are numbered in the order of their first mention. */
    public NetworkBuilder node(String name) {
        add(name);
        return this;
    }

    /** Adds the nodes named 0 to count - 1. Called first, it makes each node's number equal to its name. */
    public NetworkBuilder nodes(int count) {
        SizeLimits.checkNodes(count);
        for (int number = 0; number < count; number++) {
            add(number);
        }
        return this;
    }

    /** Sets an attribute of a node, adding the node if it is new. */
    public NetworkBuilder attribute(String node, String attribute, String value) {
        attributes.put(attribute, add(node), value);
        return this;
    }

    /** Adds a link without a weight, and its ends if they are new. */
    public NetworkBuilder link(String source, String target) {
        layerRecords().add(add(source), add(target), LinkRecords.NO_WEIGHT, LinkRecords.Kind.EDGE);
        return this;
    }

    /** Adds a link with a finite weight of 0 or more, and its ends if they are new. */
    public NetworkBuilder link(String source, String target, double weight) {
        LinkRecords.checkWeight(weight);
        layerRecords().add(add(source), add(target), weight, LinkRecords.Kind.EDGE);
        return this;
    }

    /** Adds a contact at an instant, whose amount is its weight. Times are in the unit of the rates. A network has either links or contacts. */
    public NetworkBuilder contact(String source, String target, double time, double weight) {
        return spell(source, target, time, time, weight);
    }

    /**
     * Adds a contact from a start up to an end, whose amount is its weight times its length. Beside spells, an instant counts as long
     * as the shortest of them.
     */
    public NetworkBuilder spell(String source, String target, double start, double end, double weight) {
        LinkRecords.checkWeight(weight);
        if (!(Double.isFinite(start) && Double.isFinite(end) && start <= end)) {
            throw new InputException(
                    "a contact needs finite times, and cannot end before it starts; this one runs from "
                            + Words.number(start) + " to " + Words.number(end));
        }
        contacts.add(add(source), add(target), weight, LinkRecords.Kind.EDGE);
        if (layer >= 0) {
            contacts.addLayer(layer);
        }
        starts.add(start);
        ends.add(end);
        return this;
    }

    /** Adds a link from each source to the target at the same index. The numbers are the nodes' names. */
    public NetworkBuilder links(int[] sources, int[] targets) {
        checkLength(sources, targets.length, "targets");
        return addAll(sources, targets, index -> LinkRecords.NO_WEIGHT);
    }

    /** Adds a weighted link from each source to the target at the same index. The numbers are the nodes' names. */
    public NetworkBuilder links(int[] sources, int[] targets, double[] weights) {
        checkLength(sources, targets.length, "targets");
        checkLength(sources, weights.length, "weights");
        Arrays.stream(weights).forEach(LinkRecords::checkWeight);
        return addAll(sources, targets, index -> weights[index]);
    }

    /**
     * Builds the network.
     *
     * @throws InputException if it has no node
     */
    public Network build() {
        checkOpen();
        built = true;
        LinkMerger.Reading reading = directed ? LinkMerger.Reading.DIRECTED : LinkMerger.Reading.UNDIRECTED;
        Workers workers = Workers.of(Execution.defaults());
        if (starts.isEmpty() && layer >= 0) {
            LayeredRecords.Summed sum = layers.sum(names.size(), reading, workers);
            return new Network(
                    NetworkStorage.of(names, sum.links(), attributes.columns()).withLayers(sum.layers()));
        }
        if (starts.isEmpty()) {
            return new Network(NetworkStorage.of(
                    names, LinkMerger.merge(records, names.size(), reading, workers), attributes.columns()));
        }
        if (records.count() > 0
                || IntStream.range(0, layers.names().size())
                        .anyMatch(each -> layers.records(each).count() > 0)) {
            throw new InputException(
                    "some links have times and others have none; add every one as a contact or a spell");
        }
        contacts.setTimes(starts, ends);
        TimelineAssembler.Assembled timed = new TimelineAssembler(
                        contacts,
                        FileClock.PLAIN_NUMBERS,
                        RecordExtent.of(contacts, TimeWindow.WHOLE),
                        records,
                        layers,
                        reading)
                .assemble(names.size(), workers);
        return new Network(NetworkStorage.of(names, timed.links(), attributes.columns())
                .withTimeline(timed.timeline())
                .withLayers(timed.layers()));
    }

    private NetworkBuilder addAll(int[] sources, int[] targets, IntToDoubleFunction weights) {
        for (int index = 0; index < sources.length; index++) {
            layerRecords()
                    .add(add(sources[index]), add(targets[index]), weights.applyAsDouble(index), LinkRecords.Kind.EDGE);
        }
        return this;
    }

    private LinkRecords layerRecords() {
        return layer < 0 ? records : layers.records(layer);
    }

    private int add(int number) {
        checkOpen();
        return number >= 0 && number < SizeLimits.NODES ? names.add(number) : names.add(Integer.toString(number));
    }

    private int add(String name) {
        checkOpen();
        if (name.isEmpty()) {
            throw new InputException("a node's name must not be empty");
        }
        return names.add(name);
    }

    private void checkOpen() {
        if (built) {
            throw new IllegalStateException("this builder has built its network; start another with Network.builder()");
        }
    }

    private static void checkLength(int[] sources, int length, String others) {
        if (sources.length != length) {
            throw new InputException("there are " + sources.length + " sources but " + length + " " + others
                    + "; give one of each for every link");
        }
    }
}
