package dev.firebreak.io.internal.table;

import dev.firebreak.io.internal.read.NetworkDraft;
import dev.firebreak.io.internal.read.ReadSettings;
import dev.firebreak.io.internal.read.WeightParser;
import dev.firebreak.io.internal.text.Separator;
import java.io.Serializable;

/** What some consecutive rows of an edge table showed besides their links. */
final class RowFindings implements Serializable {
    private final WeightParser weights;
    private final RowTally tally = new RowTally();
    private long lines;

    RowFindings(ReadSettings settings) {
        weights = new WeightParser(settings);
    }

    /** Adds the next chunk's links to a draft, or throws its fault. */
    void add(LinkChunk chunk, CommentHeader preamble, NetworkDraft draft) {
        chunk.addTo(draft, preamble, lines, weights, tally);
        lines += chunk.lines();
    }

    /** Takes in the rows that follow these. */
    void include(RowFindings later) {
        weights.include(later.weights, lines);
        tally.add(later.tally);
        lines += later.lines;
    }

    void checkMarks(Separator separator, NetworkDraft draft) {
        weights.checkMarks(separator, draft);
    }

    RowTally tally() {
        return tally;
    }

    long lines() {
        return lines;
    }
}
