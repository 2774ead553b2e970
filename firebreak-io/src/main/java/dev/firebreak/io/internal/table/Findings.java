package dev.firebreak.io.internal.table;

import dev.firebreak.io.internal.read.Draft;
import dev.firebreak.io.internal.read.Settings;
import dev.firebreak.io.internal.read.WeightParser;
import dev.firebreak.io.internal.text.Separator;

/** What some consecutive rows of an edge table showed besides their links. */
final class Findings {
    private final WeightParser weights;
    private final LinkChunk.Tally tally = new LinkChunk.Tally();
    private long lines;

    Findings(Settings settings) {
        weights = new WeightParser(settings);
    }

    /** Adds the next chunk's links to a draft, or throws its fault. */
    void add(LinkChunk chunk, Preamble preamble, Draft draft) {
        chunk.addTo(draft, preamble, lines, weights, tally);
        lines += chunk.lines();
    }

    /** Takes in the rows that follow these. */
    void include(Findings later) {
        weights.include(later.weights, lines);
        tally.add(later.tally);
        lines += later.lines;
    }

    void checkMarks(Separator separator, Draft draft) {
        weights.checkMarks(separator, draft);
    }

    LinkChunk.Tally tally() {
        return tally;
    }

    long lines() {
        return lines;
    }
}
