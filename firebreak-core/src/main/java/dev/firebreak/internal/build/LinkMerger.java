package dev.firebreak.internal.build;

import dev.firebreak.Note;
import dev.firebreak.internal.graph.SparseMatrix;
import dev.firebreak.internal.parallel.Workers;
import dev.firebreak.internal.setting.Setting;
import dev.firebreak.internal.text.Words;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * The merging rules, in one place for every source: direction, mirrors, repeats, self-loops and missing weights. Each
 * decision that changes the network leaves a note with a count. Time is linear but for sorting each row. A network that
 * is too large for one process is merged in bands of rows.
 */
public final class LinkMerger implements Serializable {
    /** The share of pairs listed both ways from which the source may really be directed. */
    private static final double MANY_BOTH_WAYS = 0.05;

    /** Records are put into rows in shares, side by side. Each share takes memory for every node, so there are few. */
    private static final int MOST_SHARES = 4;

    /** Fewer do not repay a thread's own table of all nodes. */
    private static final int RECORDS_A_SHARE = 100_000;

    private final RecordCounts records;

    /** The counts of the whole source, of which a window may keep only a part. They settle the rules, and the others word the notes. */
    private final RecordCounts whole;

    private final boolean oneWay;

    /** A network's outgoing links with sorted rows, and what was decided on the way. */
    public record Merged(SparseMatrix outgoing, boolean directed, List<Note> notes) {}

    /** Whether the records' own direction holds, or the user's word. */
    public enum Reading {
        AS_DECLARED,
        DIRECTED,
        UNDIRECTED
    }

    /**
     * The merged links of some consecutive nodes, in sorted rows.
     *
     * @param listedBothWays how many entries of an undirected source came from records in both orders
     */
    public record Band(SparseMatrix outgoing, SparseMatrix incoming, long listedBothWays) {}

    /** Settles the rules for a source with these records in all. */
    public LinkMerger(RecordCounts records, Reading reading) {
        this(records, records, reading);
    }

    LinkMerger(RecordCounts records, RecordCounts whole, Reading reading) {
        this.records = records;
        this.whole = whole;
        oneWay = reading == Reading.DIRECTED || (reading == Reading.AS_DECLARED && whole.arcs() > 0);
    }

    /** Merges the records, and uses them up. */
    public static Merged merge(LinkRecords records, int nodes, Reading reading, Workers workers) {
        LinkMerger merger = records.merger(reading);
        int shares = (int) Math.min(Math.min(MOST_SHARES, workers.threads()), 1 + records.count() / RECORDS_A_SHARE);
        RowAssembler rows = RowAssembler.assemble(
                nodes,
                merger.isWeighted(),
                workers,
                IntStream.range(0, shares)
                        .<Consumer<RowAssembler.Sink>>mapToObj(
                                share -> sink -> records.forShare(share, shares, merger.entriesTo(sink)))
                        .toList());
        records.release();
        SparseMatrix outgoing = rows.matrix();
        boolean symmetric = !merger.oneWay || outgoing.equals(outgoing.transposed());
        return new Merged(outgoing, !symmetric, merger.notes(outgoing.entries(), rows.listedBothWays(), symmetric));
    }

    /** Merges the links of so many nodes from the first on. The source gives every record that touches them, several times over. */
    public Band band(Consumer<LinkRecords.Visitor> source, int first, int size) {
        RowAssembler rows = assemble(source, first, size, false);
        SparseMatrix outgoing = rows.matrix();
        return new Band(
                outgoing, oneWay ? assemble(source, first, size, true).matrix() : outgoing, rows.listedBothWays());
    }

    private RowAssembler assemble(Consumer<LinkRecords.Visitor> source, int first, int size, boolean transposed) {
        return RowAssembler.assemble(
                size,
                isWeighted(),
                Workers.SERIAL,
                List.of(sink -> source.accept(entriesTo((from, to, weight, reversed) -> {
                    int row = (transposed ? to : from) - first;
                    if (row >= 0 && row < size) {
                        sink.add(row, transposed ? from : to, weight, reversed);
                    }
                }))));
    }

    /** Returns what turns each record into its entries of the outgoing matrix. */
    private LinkRecords.Visitor entriesTo(RowAssembler.Sink sink) {
        boolean halved = isHalved();
        boolean mixed = isMixed();
        return (source, target, weight, arc) -> {
            if (!halved || source < target) {
                sink.add(source, target, weight, false);
                if (!oneWay || (mixed && !arc)) {
                    sink.add(target, source, weight, true);
                }
            }
        };
    }

    private boolean isWeighted() {
        return whole.weighted() > 0;
    }

    /** Returns whether links work one way only, even if their sums come out symmetric. */
    boolean isOneWay() {
        return oneWay;
    }

    boolean isMixed() {
        return oneWay && whole.arcs() > 0 && whole.count() > whole.arcs();
    }

    boolean isHalved() {
        return !oneWay && isWeighted() && whole.allMirrored();
    }

    /** Returns what was decided, given the entries of the whole outgoing matrix and whether it is symmetric. */
    public List<Note> notes(long entries, long listedBothWays, boolean symmetric) {
        List<Note> notes = new ArrayList<>();
        noteLosses(notes);
        if (oneWay) {
            noteDirected(entries, symmetric, notes);
        } else {
            noteUndirected(entries / 2, listedBothWays / 2, notes);
        }
        return notes;
    }

    private void noteLosses(List<Note> notes) {
        if (records.selfLoops() > 0) {
            notes.add(Note.remark(
                    "self-loops-dropped",
                    "Dropped " + Words.count(records.selfLoops(), "self-loop") + "; the nodes stay."));
        }
        if (records.zeros() > 0) {
            notes.add(Note.remark(
                    "zero-weights-dropped",
                    "Dropped " + Words.count(records.zeros(), "record")
                            + " of weight 0, which is no link; the nodes stay."));
        }
        if (isWeighted() && records.weighted() < records.count()) {
            notes.add(Note.remark(
                    "default-weight",
                    "Gave weight 1 to " + Words.count(records.count() - records.weighted(), "record")
                            + " without a weight."));
        }
    }

    private void noteDirected(long entries, boolean symmetric, List<Note> notes) {
        long edges = isMixed() ? records.count() - records.arcs() : 0;
        if (edges > 0) {
            notes.add(Note.remark(
                    "arcs-and-edges",
                    "Arcs and edges are mixed, so each of the " + Words.count(edges, "edge") + " became two arcs."));
        }
        noteRepeats(records.count() + edges - entries, notes);
        if (symmetric && entries > 0) {
            noteMirrors(entries / 2, notes);
        }
    }

    private void noteUndirected(long links, long bothWays, List<Note> notes) {
        if (records.arcs() > 0) {
            notes.add(Note.remark(
                    "direction-ignored",
                    "Ignored the direction of " + Words.count(records.arcs(), "record") + ", as asked."));
        }
        if ((isHalved() && links > 0) || (!isWeighted() && links > 0 && bothWays == links)) {
            noteMirrors(links, notes);
            noteRepeats(isHalved() ? records.count() / 2 - links : records.count() - 2 * links, notes);
            return;
        }
        noteRepeats(records.count() - links, notes);
        if (records.arcs() == 0 && (double) bothWays > MANY_BOTH_WAYS * (double) links) {
            notes.add(Note.remark(
                    "listed-both-ways",
                    "Of " + Words.count(links, "pair") + ", " + Words.whole(bothWays) + (bothWays == 1 ? " is" : " are")
                            + " listed both ways" + (isWeighted() ? ", and both records count" : "")
                            + ". If the order of the two ends matters, use " + Setting.DIRECTED
                            + "."));
        }
    }

    private static void noteMirrors(long links, List<Note> notes) {
        notes.add(Note.remark(
                "mirrored-links",
                "Every link is listed both ways with equal weight, so the network is undirected, with "
                        + Words.count(links, "link") + "."));
    }

    private void noteRepeats(long repeats, List<Note> notes) {
        if (repeats > 0) {
            notes.add(Note.remark(
                    "repeats-merged",
                    "Merged " + Words.count(repeats, "repeated record")
                            + (isWeighted() ? " by adding up the weights." : "; each pair is one link of weight 1.")));
        }
    }
}
