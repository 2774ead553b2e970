package dev.firebreak.io.internal.table;

import dev.firebreak.internal.text.Words;
import dev.firebreak.io.internal.read.NetworkDraft;
import dev.firebreak.io.internal.text.CellScanner;
import java.io.Serializable;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;

/** Counts of what was passed over or changed in the rows of a table. */
final class RowTally implements Serializable {
    long records;
    long rowLikeComments;
    long repeatedHeaders;
    long apostrophes;
    long floatNames;
    long changedGroups;
    long dictionaryWeights;
    long noBreakSpaces;
    long withoutPartner;
    long withoutNames;
    long zeroWeights;
    long listsOfPartners;
    long totals;
    long droppedEnds;

    /** The rows that pass the tests of --where, and those that fail them. */
    long passed;

    long filtered;

    /** The records that have the name of {@link EndOddities#common} as their source, and as their target. */
    final long[] withCommonEnd = new long[2];

    final Set<String> droppedNames = new HashSet<>();
    final Set<String> valuesFound = new HashSet<>();

    /** Changed groups are left out, as they depend on all the rows above. */
    void add(RowTally other) {
        records += other.records;
        rowLikeComments += other.rowLikeComments;
        repeatedHeaders += other.repeatedHeaders;
        apostrophes += other.apostrophes;
        floatNames += other.floatNames;
        dictionaryWeights += other.dictionaryWeights;
        noBreakSpaces += other.noBreakSpaces;
        withoutPartner += other.withoutPartner;
        withoutNames += other.withoutNames;
        zeroWeights += other.zeroWeights;
        listsOfPartners += other.listsOfPartners;
        totals += other.totals;
        droppedEnds += other.droppedEnds;
        passed += other.passed;
        filtered += other.filtered;
        withCommonEnd[0] += other.withCommonEnd[0];
        withCommonEnd[1] += other.withCommonEnd[1];
        droppedNames.addAll(other.droppedNames);
        valuesFound.addAll(other.valuesFound);
    }

    /** Returns whether a row passes a filter, and counts it. */
    boolean passes(RowFilter filter, CellScanner row) {
        if (filter.isEmpty()) {
            return true;
        }
        boolean passes = filter.passes(row::text, row.line(), valuesFound::add);
        passed += passes ? 1 : 0;
        filtered += passes ? 0 : 1;
        return passes;
    }

    /** Notes the rows that were no data, and the names that were not taken as they stand. */
    void noteRewritings(NetworkDraft draft) {
        noteIf(totals, "totals-skipped", "Skipped %s of totals.", "row", draft);
        noteIf(
                droppedEnds,
                "nodes-dropped",
                "Dropped the nodes that were named, and with them %s of links; their partners stay.",
                "end",
                draft);
        noteIf(noBreakSpaces, "no-break-spaces", "Read the no-break spaces in %s as spaces.", "name", draft);
        noteIf(repeatedHeaders, "repeated-headers", "Skipped %s of the header.", "repeat", draft);
        noteIf(
                apostrophes,
                "apostrophes-removed",
                "Removed from %s the apostrophe that keeps a spreadsheet from seeing a formula.",
                "cell",
                draft);
        noteIf(floatNames, "names-as-whole-numbers", "Read %s such as 1.0 or 1e+05 as whole numbers.", "name", draft);
        noteIf(
                changedGroups,
                "group-changes",
                "A node's group changes in %s; the last one given is kept.",
                "record",
                draft);
        noteIf(
                listsOfPartners,
                "lists-in-cells",
                "Read %s as a list of several nodes, with a link for each.",
                "cell",
                draft);
    }

    static void noteIf(long count, String code, String sentence, String noun, NetworkDraft draft) {
        if (count > 0) {
            draft.note(code, String.format(Locale.ROOT, sentence, Words.count(count, noun)));
        }
    }
}
