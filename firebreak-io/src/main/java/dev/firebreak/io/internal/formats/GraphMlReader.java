package dev.firebreak.io.internal.formats;

import dev.firebreak.internal.build.LinkRecords;
import dev.firebreak.internal.text.Words;
import dev.firebreak.io.internal.read.DeclaredNodes;
import dev.firebreak.io.internal.read.LinkWeights;
import dev.firebreak.io.internal.read.NetworkDraft;
import dev.firebreak.io.internal.text.DecodedText;
import dev.firebreak.io.internal.text.FileFault;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import javax.xml.stream.XMLStreamException;

/** Reads GraphML. Nested graphs are flattened, ports are ignored, and hyperedges are refused. */
public final class GraphMlReader {
    private final NetworkDraft draft;
    private final DeclaredNodes nodes;
    private final LinkWeights weights;
    private final XmlAttributes nodeKeys = new XmlAttributes();
    private final XmlAttributes linkKeys = new XmlAttributes();
    private int graphs;
    private int nested;

    private GraphMlReader(NetworkDraft draft) {
        this.draft = draft;
        nodes = new DeclaredNodes(draft);
        weights = new LinkWeights(draft);
    }

    public static void read(DecodedText text, NetworkDraft draft) throws IOException {
        XmlWalker.read(text, "graphml", new GraphMlReader(draft)::readFile);
    }

    private void readFile(XmlWalker xml) throws XMLStreamException {
        while (xml.nextChild()) {
            if (xml.is("key")) {
                readKey(xml);
            } else if (xml.is("graph") && graphs++ == 0) {
                readGraph(xml, false);
            } else {
                xml.skip();
            }
        }
        if (graphs > 1) {
            draft.note(
                    "later-graphs-ignored",
                    "Read the first graph and ignored " + Words.count(graphs - 1, "later one") + ".");
        }
        if (nested > 0) {
            draft.note(
                    "nested-graphs-joined",
                    "Joined " + Words.count(nested, "nested graph")
                            + " into the network; the nodes that hold them stay as nodes.");
        }
        nodeKeys.declareTypes(draft);
        weights.finish();
        nodes.finish();
    }

    private void readKey(XmlWalker xml) throws XMLStreamException {
        List<XmlAttributes> owners =
                switch (xml.attribute("for", "all").toLowerCase(Locale.ROOT)) {
                    case "node" -> List.of(nodeKeys);
                    case "edge" -> List.of(linkKeys);
                    case "all" -> List.of(nodeKeys, linkKeys);
                    default -> List.of();
                };
        XmlAttributes.declare(xml, xml.attribute("attr.name", xml.attribute("id", "")), owners);
    }

    private void readGraph(XmlWalker xml, boolean inherited) throws XMLStreamException {
        boolean directed = choice(xml, "edgedefault", "directed", "undirected", inherited);
        while (xml.nextChild()) {
            if (xml.is("node")) {
                readNode(xml, directed);
            } else if (xml.is("edge")) {
                readLink(xml, directed);
            } else if (xml.is("key")) {
                readKey(xml);
            } else if (xml.is("hyperedge") || xml.is("locator")) {
                throw new FileFault(
                        xml.line(),
                        "hyperedges and graphs kept in other files are not supported; write their links here, as <edge> elements");
            } else {
                xml.skip();
            }
        }
    }

    private void readNode(XmlWalker xml, boolean directed) throws XMLStreamException {
        String id = xml.attribute("id");
        int node = nodes.declare(id, xml.line());
        nodeKeys.defaults().forEach((name, value) -> nodes.set(node, name, value));
        while (xml.nextChild()) {
            if (xml.is("data")) {
                String name = nodeKeys.name(xml.attribute("key", ""));
                XmlWalker.Content content = xml.content();
                nodes.set(
                        node,
                        name,
                        content.text().equals(id)
                                ? content.text()
                                : content.text().strip());
                nodes.set(node, "label", content.drawnLabel());
            } else {
                readOther(xml, directed);
            }
        }
    }

    private void readLink(XmlWalker xml, boolean directed) throws XMLStreamException {
        long line = xml.line();
        int source = nodes.end(xml.attribute("source"), "source", line);
        int target = nodes.end(xml.attribute("target"), "target", line);
        boolean arc = choice(xml, "directed", "true|1", "false|0", directed);
        while (xml.nextChild()) {
            if (xml.is("graph")) {
                throw new FileFault(
                        xml.line(),
                        "a graph inside an edge is not supported; move its nodes and edges to the main graph");
            }
            if (xml.is("data")) {
                linkKeys.offer(
                        weights,
                        linkKeys.name(xml.attribute("key", "")),
                        xml.content().text());
            } else {
                xml.skip();
            }
        }
        linkKeys.offerDefault(weights);
        weights.takeRecords(line)
                .add(source, target, weights.take(line), arc ? LinkRecords.Kind.ARC : LinkRecords.Kind.EDGE);
    }

    private void readOther(XmlWalker xml, boolean directed) throws XMLStreamException {
        if (xml.is("graph")) {
            nested++;
            readGraph(xml, directed);
        } else {
            xml.skip();
        }
    }

    private static boolean choice(XmlWalker xml, String attribute, String yes, String no, boolean otherwise) {
        String value = xml.attribute(attribute);
        if (value == null) {
            return otherwise;
        }
        String word = value.strip().toLowerCase(Locale.ROOT);
        if (!word.matches(yes + "|" + no)) {
            throw new FileFault(
                    xml.line(),
                    attribute + " is " + Words.quote(value) + "; write " + (yes + "|" + no).replace("|", " or "));
        }
        return word.matches(yes);
    }
}
