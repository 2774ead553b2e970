package dev.firebreak.io.internal.formats;

import dev.firebreak.internal.build.LinkRecords;
import dev.firebreak.internal.text.Words;
import dev.firebreak.io.internal.read.DeclaredNodes;
import dev.firebreak.io.internal.read.LinkWeights;
import dev.firebreak.io.internal.read.NetworkDraft;
import dev.firebreak.io.internal.text.DecodedText;
import dev.firebreak.io.internal.text.FileFault;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiConsumer;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/** Reads GEXF 1.1 to 1.3. Nested nodes are flattened, and a dynamic graph is read as all the links that ever exist, unless its times are kept. */
public final class GexfReader {
    private final NetworkDraft draft;
    private final DeclaredNodes nodes;
    private final LinkWeights weights;
    private final XmlAttributes nodeAttributes = new XmlAttributes();
    private final XmlAttributes linkAttributes = new XmlAttributes();
    private final @Nullable GexfTimes times;
    private String defaultType = "undirected";
    private int graphs;
    private long nested;
    private long changing;

    private GexfReader(NetworkDraft draft) {
        this.draft = draft;
        nodes = new DeclaredNodes(draft);
        weights = new LinkWeights(draft);
        times = draft.settings().times().areKept() ? new GexfTimes(draft) : null;
        if (times != null && draft.settings().layer() != null) {
            throw new FileFault(
                    "layers and times together are read only from tables; save the contacts as one, or leave --layer out");
        }
    }

    public static void read(DecodedText text, NetworkDraft draft) throws IOException {
        XmlWalker.read(text, "gexf", new GexfReader(draft)::readFile);
    }

    private void readFile(XmlWalker xml) throws XMLStreamException {
        while (xml.nextChild()) {
            if (xml.is("graph") && graphs++ == 0) {
                defaultType = xml.attribute("defaultedgetype", defaultType);
                if (xml.attribute("mode", "").equalsIgnoreCase("dynamic")) {
                    draft.warnOfTimes("this dynamic graph");
                }
                if (times != null) {
                    times.setZone(xml.attribute("timezone", ""), xml.line());
                    times.setGraph(times.read(xml));
                }
                readElements(xml);
            } else {
                xml.skip();
            }
        }
        if (times != null) {
            times.finish();
        }
        if (graphs > 1) {
            draft.note(
                    "later-graphs-ignored",
                    "Read the first graph and ignored " + Words.count(graphs - 1, "later one") + ".");
        }
        if (nested > 0) {
            draft.note(
                    "nested-graphs-joined",
                    "Joined the nodes nested in " + Words.count(nested, "node")
                            + " into the network; those stay as nodes.");
        }
        if (changing > 0) {
            draft.note(
                    "timed-weights-added",
                    "Added up the weights of " + Words.count(changing, "link") + " whose weight changes over time.");
        }
        nodeAttributes.declareTypes(draft);
        weights.finish();
        nodes.finish();
    }

    private void readElements(XmlWalker xml) throws XMLStreamException {
        while (xml.nextChild()) {
            if (xml.is("nodes") || xml.is("edges")) {
                readElements(xml);
            } else if (xml.is("node")) {
                readNode(xml);
            } else if (xml.is("edge")) {
                readLink(xml);
            } else if (xml.is("attributes")) {
                boolean ofLinks = xml.attribute("class", "node").equalsIgnoreCase("edge");
                while (xml.nextChild()) {
                    String title = xml.attribute("title", xml.attribute("id", ""));
                    // The weight is known by its id, whatever its title.
                    boolean isWeight =
                            ofLinks && xml.attribute("id", "").equalsIgnoreCase("weight") && weights.rank(title) < 2;
                    XmlAttributes.declare(
                            xml, isWeight ? "weight" : title, List.of(ofLinks ? linkAttributes : nodeAttributes));
                }
            } else {
                xml.skip();
            }
        }
    }

    private void readNode(XmlWalker xml) throws XMLStreamException {
        int node = nodes.declare(xml.attribute("id"), xml.line());
        nodeAttributes.defaults().forEach((name, value) -> nodes.set(node, name, value));
        nodes.set(node, "label", xml.attribute("label", ""));
        List<GexfTimes.Span> life = times == null ? List.of() : times.read(xml);
        while (xml.nextChild()) {
            if (times != null && (xml.is("spells") || xml.is("slices"))) {
                times.readSpells(xml, life);
            } else if (xml.is("attvalues")) {
                readValues(xml, nodeAttributes, (name, value) -> nodes.set(node, name, value));
            } else if (xml.is("nodes") || xml.is("edges")) {
                nested += xml.is("nodes") ? 1 : 0;
                readElements(xml);
            } else {
                xml.skip();
            }
        }
        if (times != null) {
            times.setLife(node, life);
        }
    }

    private void readLink(XmlWalker xml) throws XMLStreamException {
        long line = xml.line();
        int source = nodes.end(xml.attribute("source"), "source", line);
        int target = nodes.end(xml.attribute("target"), "target", line);
        LinkRecords.Kind kind =
                switch (xml.attribute("type", defaultType).strip().toLowerCase(Locale.ROOT)) {
                    case "directed" -> LinkRecords.Kind.ARC;
                    case "undirected", "mutual", "mixed" -> LinkRecords.Kind.EDGE;
                    default ->
                        throw new FileFault(
                                line,
                                "the edge type " + Words.quote(xml.attribute("type", defaultType))
                                        + " is not known; write directed, undirected or mutual");
                };
        String ownWeight = xml.attribute("weight");
        List<GexfTimes.Span> spans = times == null ? List.of() : times.read(xml);
        List<GexfTimes.Span> periods = new ArrayList<>();
        DoubleArrayList listed = new DoubleArrayList();
        Set<String> seen = new HashSet<>();
        while (xml.nextChild()) {
            if (times != null && (xml.is("spells") || xml.is("slices"))) {
                times.readSpells(xml, spans);
                continue;
            }
            if (!xml.is("attvalues")) {
                xml.skip();
                continue;
            }
            readValues(xml, linkAttributes, (name, value) -> {
                List<GexfTimes.Span> own = times == null || weights.rank(name) == 0 ? List.of() : times.read(xml);
                if (!own.isEmpty()) {
                    linkAttributes.offer(weights, name, value);
                    double weight = weights.take(line);
                    own.forEach(period -> periods.add(period.withWeight(weight)));
                    return;
                }
                // A weight that changes over time is listed once for each period.
                if (!seen.add(name) && weights.rank(name) > 0) {
                    listed.add(weights.take(line));
                }
                linkAttributes.offer(weights, name, value);
            });
        }
        if (ownWeight != null) {
            weights.offer("weight", ownWeight);
        }
        linkAttributes.offerDefault(weights);
        changing += listed.isEmpty() ? 0 : 1;
        double weight = weights.take(line) + listed.doubleStream().sum();
        if (times == null) {
            weights.takeRecords(line).add(source, target, weight, kind);
        } else {
            times.addLink(source, target, kind, spans, periods, weight);
        }
    }

    private static void readValues(XmlWalker xml, XmlAttributes declared, BiConsumer<String, String> receiver)
            throws XMLStreamException {
        while (xml.nextChild()) {
            receiver.accept(declared.name(xml.attribute("for", xml.attribute("id", ""))), xml.attribute("value", ""));
            xml.skip();
        }
    }
}
