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
import java.util.Locale;

/** Reads the rows of an edge table or contact list. While some chunks are parsed, the last are added and the next are read. */
final class EdgeTableReader {
    /** Bounds the text that is held while threads parse it. */
    private static final int MOST_CHUNKS_AT_ONCE = 16;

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
    void finish(LinkChunk.Tally tally) {
        CommentHeader preamble = sample.preamble();
        String chosen = draft.settings().weight();
        if (chosen != null && layout.has(ColumnLayout.Role.DICTIONARY) && tally.dictionaryWeights == 0) {
            throw new FileFault("no link has the attribute " + Words.quote(chosen)
                    + " that --weight names; correct it or leave the option out");
        }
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
        if (preamble.declaredRecords() > tally.records + tally.withoutNames) {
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
        noteIf(
                tally.withoutPartner,
                "rows-without-partner",
                "Found %s with no partner; each gives its node and no link.",
                "row");
        noteIf(tally.withoutNames, "rows-without-names", "Skipped %s with no name at either end.", "row");
        noteIf(tally.totals, "totals-skipped", "Skipped %s of totals.", "row");
        noteIf(
                tally.droppedEnds,
                "nodes-dropped",
                "Dropped the nodes that were named, and with them %s of links; their partners stay.",
                "end");
        noteIf(tally.noBreakSpaces, "no-break-spaces", "Read the no-break spaces in %s as spaces.", "name");
        noteIf(tally.repeatedHeaders, "repeated-headers", "Skipped %s of the header.", "repeat");
        noteIf(
                tally.apostrophes,
                "apostrophes-removed",
                "Removed from %s the apostrophe that keeps a spreadsheet from seeing a formula.",
                "cell");
        noteIf(tally.floatNames, "names-as-whole-numbers", "Read %s such as 1.0 or 1e+05 as whole numbers.", "name");
        noteIf(
                tally.changedGroups,
                "group-changes",
                "A node's group changes in %s; the last one given is kept.",
                "record");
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

    private void noteIf(long count, String code, String sentence, String noun) {
        if (count > 0) {
            draft.note(code, String.format(Locale.ROOT, sentence, Words.count(count, noun)));
        }
    }
}
