package dev.firebreak.io.internal.table;

import dev.firebreak.internal.parallel.Workers;
import dev.firebreak.internal.text.Words;
import dev.firebreak.io.internal.read.DroppedNodes;
import dev.firebreak.io.internal.read.NetworkDraft;
import dev.firebreak.io.internal.text.CellScanner;
import dev.firebreak.io.internal.text.FileFault;
import dev.firebreak.io.internal.text.RowChunks;
import dev.firebreak.io.internal.text.Separator;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads the rows of an edge table or contact list. While some chunks are parsed, the last are added and the next are read. */
final class EdgeTableReader {
    /** Bounds the text that is held while threads parse it. */
    private static final int MOST_CHUNKS_AT_ONCE = 16;

    /** In fewer rows, one node is often at most ends by chance. */
    private static final int ENOUGH_ROWS = 20;

    private final SampleRows sample;
    private final TableHeading heading;
    private final ColumnLayout layout;
    private final NetworkDraft draft;
    private final RowFindings findings;

    EdgeTableReader(SampleRows sample, TableHeading heading, ColumnLayout layout, NetworkDraft draft) {
        this.sample = sample;
        this.heading = heading;
        this.layout = layout;
        this.draft = draft;
        findings = new RowFindings(draft.settings());
    }

    void read() throws IOException {
        Workers workers = Workers.of(draft.settings().execution());
        try (RowChunks chunks = new RowChunks(sample.text(), sample.separator())) {
            // Until the heading is behind, each chunk needs to know its first line.
            while (findings.lines() < heading.firstLine()) {
                CellScanner rows = chunks.next(1);
                if (rows == null) {
                    break;
                }
                add(List.of(parse(rows, heading.firstLine() - findings.lines())));
            }
            int batch = Math.min(MOST_CHUNKS_AT_ONCE, 2 * workers.threads());
            List<LinkChunk> parsed = List.of();
            List<CellScanner> unparsed = readAhead(chunks, batch);
            while (!parsed.isEmpty() || !unparsed.isEmpty()) {
                List<CellScanner> next = new ArrayList<>();
                List<LinkChunk> added = parsed;
                parsed = advance(workers, added, unparsed, () -> next.addAll(readAhead(chunks, batch)));
                added.forEach(chunk -> chunks.recycle(chunk.rows()));
                unparsed = next;
            }
            chunks.checkEnd(findings.lines() + 1);
        }
        findings.checkMarks(sample.separator(), draft);
        finish(findings.tally());
    }

    private List<LinkChunk> advance(
            Workers workers, List<LinkChunk> parsed, List<CellScanner> unparsed, Runnable readNext) {
        LinkChunk[] results = new LinkChunk[unparsed.size()];
        workers.forEach(2 + unparsed.size(), task -> {
            switch (task) {
                case 0 -> add(parsed);
                case 1 -> readNext.run();
                default -> results[task - 2] = parse(unparsed.get(task - 2), 1);
            }
        });
        return List.of(results);
    }

    private static List<CellScanner> readAhead(RowChunks chunks, int most) {
        List<CellScanner> batch = new ArrayList<>();
        try {
            for (CellScanner rows = chunks.next(1); rows != null; rows = batch.size() < most ? chunks.next(1) : null) {
                batch.add(rows);
            }
        } catch (IOException failed) {
            throw new UncheckedIOException(failed);
        }
        return batch;
    }

    private LinkChunk parse(CellScanner rows, long firstLine) {
        return new LinkChunk(rows, firstLine, layout, sample.separator(), draft.settings());
    }

    private void add(List<LinkChunk> chunks) {
        for (LinkChunk chunk : chunks) {
            findings.add(chunk, sample.preamble(), draft);
        }
        draft.settings().execution().progress().report("Reading line " + Words.whole(findings.lines()), Double.NaN);
    }

    /** Checks and notes what only shows once all rows have been read. */
    void finish(RowTally tally) {
        CommentHeader preamble = sample.preamble();
        String chosen = draft.settings().weight();
        if (chosen != null && layout.has(ColumnLayout.Role.DICTIONARY) && tally.dictionaryWeights == 0) {
            throw new FileFault("no link has the attribute " + Words.quote(chosen)
                    + " that --weight names; correct it or leave the option out");
        }
        layout.filter().note(tally.passed, tally.filtered, tally.valuesFound, draft);
        DroppedNodes.checkFound(draft.settings().dropped(), tally.droppedNames::contains);
        List<String> prefixes = layout.spelling().prefixes();
        if (preamble.isTwoMode()) {
            draft.noteSides();
        } else if (!prefixes.isEmpty()) {
            draft.note(
                    "two-mode",
                    "The two kinds of node are kept apart by names that start with " + Words.quote(prefixes.get(0))
                            + " and " + Words.quote(prefixes.get(1)) + ".");
        }
        if (layout.filter().isEmpty() && preamble.declaredRecords() > tally.records + tally.withoutNames) {
            draft.warn(
                    "row-count-differs",
                    "The header promises " + Words.count(preamble.declaredRecords(), "row") + " but there are "
                            + Words.whole(tally.records) + ", so the file may be cut short.");
        }
        if (tally.rowLikeComments > 0) {
            draft.warn(
                    "comments-like-rows",
                    "Skipped " + Words.count(tally.rowLikeComments, "comment line")
                            + " that could be rows. To read a name that starts with # or %, put it in quotes.");
        }
        noteLosses(tally);
        tally.noteRewritings(draft);
        if (!draft.hasDeclaredNames()) {
            NameDoubts.checkNames(draft);
        }
        if (heading.header() == null
                && draft.settings().header() == null
                && layout.names().isEmpty()
                && tally.records > 2) {
            NameDoubts.checkFirstRow(
                    heading.data().get(0), layout, tally.records, sample.separator() == Separator.COMMA, draft);
        }
    }

    /** Says how many rows gave no link, in a warning if that may be a misreading. */
    private void noteLosses(RowTally tally) {
        long rows = layout.filter().isEmpty() ? tally.records + tally.withoutNames : tally.passed;
        long blank = tally.withoutPartner + tally.withoutNames;
        String weight = ColumnLayout.reference(layout.names(), layout.column(ColumnLayout.Role.WEIGHT));
        // The files that Firebreak writes have a row for each isolated node.
        boolean losesMost =
                2 * (blank + tally.zeroWeights) > rows && !layout.spelling().exact();
        if (losesMost) {
            String whereFilled = layout.nameColumns().stream()
                    .map(end -> "--where '" + ColumnLayout.reference(layout.names(), end) + "!='")
                    .collect(Collectors.joining(" "));
            String causes = Stream.of(
                            blank > 0 ? Words.whole(blank) + " lack an end" : "",
                            tally.zeroWeights > 0 ? Words.whole(tally.zeroWeights) + " have weight 0" : "")
                    .filter(cause -> !cause.isEmpty())
                    .collect(Collectors.joining(" and "));
            draft.warn(
                    "most-rows-lost",
                    "No link came of " + Words.whole(blank + tally.zeroWeights) + " of the " + Words.count(rows, "row")
                            + ", as " + causes
                            + ". If they are contacts too, name other columns with --columns. If not, give "
                            + (blank >= tally.zeroWeights
                                    ? whereFilled
                                    : "--where '" + weight + "!=0"
                                            + (sample.rows().stream()
                                                            .anyMatch(row -> row.cell(
                                                                            layout.column(ColumnLayout.Role.WEIGHT))
                                                                    .equalsIgnoreCase("false"))
                                                    ? ",FALSE,False,false"
                                                    : "")
                                            + "'")
                            + ".");
        }
        RowTally.noteIf(
                tally.withoutPartner,
                "rows-without-partner",
                "Found %s with no partner; each gives its node and no link.",
                "row",
                draft);
        RowTally.noteIf(
                tally.withoutNames, "rows-without-names", "Skipped %s with no name at either end.", "row", draft);
        if (!losesMost
                && tally.zeroWeights > 0
                && layout.has(ColumnLayout.Role.TIME)
                && ColumnName.of(weight).isLengthOfTime()) {
            draft.warn(
                    "brief-contacts-dropped",
                    "Dropped " + Words.count(tally.zeroWeights, "contact") + " with a "
                            + layout.label(layout.column(ColumnLayout.Role.WEIGHT))
                            + " of 0, though each has a time and so took place. To count every row as one contact, give "
                            + layout.withoutWeight(draft.settings()) + ".");
        }
        for (int side = 0; side < 2; side++) {
            long count = tally.withCommonEnd[side];
            // In a star every row has the hub.
            if (rows >= ENOUGH_ROWS && 2 * count > rows && count < rows - blank) {
                String name = layout.oddities().common().get(side);
                draft.warn(
                        "placeholder-node",
                        Words.whole(count) + " of the " + Words.count(rows, "row") + " have " + Words.quote(name)
                                + " in " + layout.label(layout.nameColumns().get(side))
                                + ", which makes it the main hub. If it stands for nobody or for many, give --drop-nodes="
                                + ColumnLayout.forShell(name) + ".");
            }
        }
    }
}
