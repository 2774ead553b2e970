package dev.firebreak.internal.build;

import dev.firebreak.InputException;
import dev.firebreak.Note;
import dev.firebreak.internal.graph.SparseMatrix;
import dev.firebreak.internal.parallel.Workers;
import dev.firebreak.internal.text.Words;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Link records by their layer. Each layer is merged on its own, and the network is the sum. */
public final class LayeredRecords {
    private final boolean ignoreWeights;
    private final Map<String, Integer> numbers = new LinkedHashMap<>();
    private final List<LinkRecords> records = new ArrayList<>();

    /** The summed links, and the layers behind them. */
    public record Summed(LinkMerger.Merged links, Layers layers) {}

    public LayeredRecords(boolean ignoreWeights) {
        this.ignoreWeights = ignoreWeights;
    }

    /** Returns a layer's number, and adds the layer if it is new. */
    public int number(String name) {
        Integer known = numbers.get(name);
        if (known != null) {
            return known;
        }
        if (name.isEmpty()) {
            throw new InputException("this link has no layer; give it one, such as 'other'");
        }
        String composed = Normalizer.normalize(name, Normalizer.Form.NFC);
        if (!composed.equals(name)) {
            return number(composed);
        }
        if (records.size() == Layers.MOST) {
            throw new InputException("there are more than " + Layers.MOST + " layers, such as " + Words.quote(name)
                    + "; a layer is a kind of setting, such as home or school, so name a column with fewer values");
        }
        numbers.put(name, records.size());
        records.add(new LinkRecords(ignoreWeights));
        return records.size() - 1;
    }

    public LinkRecords records(int layer) {
        return records.get(layer);
    }

    public List<String> names() {
        return List.copyOf(numbers.keySet());
    }

    /** Merges the records, and uses them up. */
    public Summed sum(int nodes, LinkMerger.Reading reading, Workers workers) {
        List<LinkMerger.Merged> layers = records.stream()
                .map(layer -> LinkMerger.merge(layer, nodes, reading, workers))
                .toList();
        boolean oneWay = layers.stream().anyMatch(LinkMerger.Merged::directed);
        LinkRecords all = new LinkRecords(false);
        List<Note> notes = new ArrayList<>();
        for (int layer = 0; layer < layers.size(); layer++) {
            SparseMatrix links = layers.get(layer).outgoing();
            for (int source = 0; source < nodes; source++) {
                for (int entry = links.start(source); entry < links.end(source); entry++) {
                    if (oneWay || source < links.column(entry)) {
                        all.add(
                                source,
                                links.column(entry),
                                links.weight(entry),
                                oneWay ? LinkRecords.Kind.ARC : LinkRecords.Kind.EDGE);
                    }
                }
            }
            for (Note note : layers.get(layer).notes()) {
                notes.add(note.about("Layer " + Words.quote(names().get(layer))));
            }
        }
        LinkMerger.Merged sum = LinkMerger.merge(all, nodes, LinkMerger.Reading.AS_DECLARED, workers);
        return new Summed(
                new LinkMerger.Merged(sum.outgoing(), sum.directed(), notes),
                new Layers(
                        names(),
                        layers.stream().map(LinkMerger.Merged::outgoing).toList(),
                        null));
    }
}
