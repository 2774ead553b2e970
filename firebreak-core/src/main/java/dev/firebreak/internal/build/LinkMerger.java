package dev.firebreak.internal.build;

import dev.firebreak.internal.graph.Rows;
import dev.firebreak.internal.parallel.Workers;
import dev.firebreak.internal.text.Words;
import java.util.ArrayList;
import java.util.List;

/**
 * The merging rules, in one place for every source: direction, mirrors, repeats, self-loops and missing weights. Each
 * decision that changes the network leaves a note with a count. Time is linear but for sorting each row.
 */
public final class LinkMerger {
    /** The share of pairs listed both ways from which the source may really be directed. */
    private static final double MANY_BOTH_WAYS = 0.05;

    private final LinkRecords records;
    private final int nodes;
    private final Workers workers;
    private final List<String> notes = new ArrayList<>();

    /** A network's outgoing links with sorted rows, and what was decided on the way. */
    public record Merged(Rows outgoing, boolean directed, List<String> notes) {}

    /** Whether the records' own direction holds, or the user's word. */
    public enum Reading {
        AS_DECLARED,
        DIRECTED,
        UNDIRECTED
    }

    private LinkMerger(LinkRecords records, int nodes, Workers workers) {
        this.records = records;
        this.nodes = nodes;
        this.workers = workers;
    }

    public static Merged merge(LinkRecords records, int nodes, Reading reading, Workers workers) {
        LinkMerger merger = new LinkMerger(records, nodes, workers);
        merger.noteLosses();
        boolean directed = reading == Reading.DIRECTED || (reading == Reading.AS_DECLARED && records.arcs() > 0);
        return directed ? merger.directed() : merger.undirected();
    }

    private void noteLosses() {
        if (records.selfLoops() > 0) {
            notes.add("Dropped " + Words.count(records.selfLoops(), "self-loop") + "; the nodes stay.");
        }
        if (records.zeros() > 0) {
            notes.add("Dropped " + Words.count(records.zeros(), "record")
                    + " of weight 0, which is no link; the nodes stay.");
        }
        if (isWeighted() && records.weighted() < records.count()) {
            notes.add("Gave weight 1 to " + Words.count(records.count() - records.weighted(), "record")
                    + " without a weight.");
        }
    }

    private boolean isWeighted() {
        return records.weighted() > 0;
    }

    private Merged directed() {
        long edges = records.count() - records.arcs();
        boolean mixed = records.arcs() > 0 && edges > 0;
        if (mixed) {
            notes.add("Arcs and edges are mixed, so each of the " + Words.count(edges, "edge") + " became two arcs.");
        }
        RowAssembler rows = RowAssembler.assemble(
                nodes,
                isWeighted(),
                workers,
                sink -> records.forEach((source, target, weight, arc) -> {
                    sink.add(source, target, weight, false);
                    if (mixed && !arc) {
                        sink.add(target, source, weight, true);
                    }
                }));
        Rows outgoing = rows.matrix();
        noteRepeats(records.count() + (mixed ? edges : 0) - outgoing.entries());
        boolean symmetric = outgoing.equals(outgoing.transposed());
        if (symmetric && outgoing.entries() > 0) {
            noteMirrors(outgoing);
        }
        return new Merged(outgoing, !symmetric, notes);
    }

    private Merged undirected() {
        if (records.arcs() > 0) {
            notes.add("Ignored the direction of " + Words.count(records.arcs(), "record") + ", as asked.");
        }
        boolean halved = isWeighted() && records.allMirrored();
        RowAssembler rows = RowAssembler.assemble(
                nodes,
                isWeighted(),
                workers,
                sink -> records.forEach((source, target, weight, arc) -> {
                    if (!halved || source < target) {
                        sink.add(source, target, weight, false);
                        sink.add(target, source, weight, true);
                    }
                }));
        Rows outgoing = rows.matrix();
        long links = outgoing.entries() / 2;
        long bothWays = rows.listedBothWays() / 2;
        if (halved || (!isWeighted() && links > 0 && bothWays == links)) {
            noteMirrors(outgoing);
            noteRepeats(halved ? records.count() / 2 - links : records.count() - 2 * links);
            return new Merged(outgoing, false, notes);
        }
        noteRepeats(records.count() - links);
        if (records.arcs() == 0 && bothWays > MANY_BOTH_WAYS * links) {
            notes.add(
                    "Of " + Words.count(links, "pair") + ", " + Words.whole(bothWays) + (bothWays == 1 ? " is" : " are")
                            + " listed both ways. If the order of the two ends matters, use --directed.");
        }
        return new Merged(outgoing, false, notes);
    }

    private void noteMirrors(Rows outgoing) {
        notes.add("Every link is listed both ways with equal weight, so the network is undirected, with "
                + Words.count(outgoing.entries() / 2, "link") + ".");
    }

    private void noteRepeats(long repeats) {
        if (repeats > 0) {
            notes.add("Merged " + Words.count(repeats, "repeated record")
                    + (isWeighted() ? " by adding up the weights." : "; each pair is one link of weight 1."));
        }
    }
}
