package dev.firebreak.io.internal.table;

import dev.firebreak.internal.build.LinkRecords;
import dev.firebreak.internal.text.Words;
import dev.firebreak.io.internal.read.NetworkDraft;
import dev.firebreak.io.internal.text.CellScanner;
import dev.firebreak.io.internal.text.Numerals;
import dev.firebreak.io.internal.text.RowReader;
import dev.firebreak.io.internal.text.Separator;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads rows that start with a node and go on with its neighbours: adjacency lists, and Cytoscape's SIF, which has a relation between. */
final class NeighbourLists {
    private static final Pattern USUAL_RELATION = Pattern.compile("p[pdrm]|rc|cr|gl|mp|interacts[-_ ]with");

    /** More kinds of relation than this are more likely names. */
    private static final int MOST_RELATIONS = 30;

    private NeighbourLists() {}

    /** Returns whether the second cells are a few words that name no node, in rows that no edge table has or with SIF's own words. */
    static boolean isSif(SampleRows sample, TableHeading heading) {
        List<SampleRows.Row> rows = sample.rows();
        boolean spaced = sample.separator() == Separator.TAB || sample.separator() == Separator.SPACE;
        if (!spaced
                || heading.header() != null
                || rows.stream().anyMatch(row -> row.width() == 2)
                || rows.stream().noneMatch(row -> row.width() > 2)) {
            return false;
        }
        Set<String> relations = rows.stream()
                .filter(row -> row.width() > 2)
                .map(row -> row.cell(1))
                .collect(Collectors.toSet());
        Set<String> sources = rows.stream().map(row -> row.cell(0)).collect(Collectors.toSet());
        List<String> targets =
                rows.stream().flatMap(row -> row.cells().stream().skip(2)).toList();
        boolean ragged = rows.stream().map(SampleRows.Row::width).distinct().count() > 1;
        boolean oneKind = Stream.concat(sources.stream(), targets.stream())
                        .map(Numerals::isNumber)
                        .distinct()
                        .count()
                == 1;
        boolean apart = relations.size() <= MOST_RELATIONS
                && Stream.concat(sources.stream(), targets.stream()).noneMatch(relations::contains)
                && relations.stream().noneMatch(Numerals::isNumber);
        boolean usual = relations.stream().allMatch(USUAL_RELATION.asMatchPredicate());
        // As in node1 typeA node2: the nodes are numbered names of one form, which no relation has.
        Set<String> forms = Stream.concat(sources.stream(), targets.stream())
                .map(name -> name.replaceAll("\\d++", "9"))
                .collect(Collectors.toSet());
        boolean byForm = ragged
                && forms.size() == 1
                && !forms.contains("9")
                && relations.stream().noneMatch(name -> forms.contains(name.replaceAll("\\d++", "9")));
        if (apart && byForm && rows.stream().anyMatch(row -> row.width() == 1)) {
            return true;
        }
        return apart
                && (usual
                        ? oneKind || rows.stream().allMatch(row -> row.width() <= 3)
                        : ragged
                                && oneKind
                                && 3 * relations.size() <= rows.size()
                                && rows.stream()
                                        .anyMatch(
                                                row -> row.width() > 2 && sources.contains(row.cell(row.width() - 1))));
    }

    /** Each row is a node, perhaps with a colon, and then its neighbours, which start at some cell. */
    static void read(SampleRows sample, long firstLine, int firstNeighbour, NetworkDraft draft) throws IOException {
        LinkRecords.Kind kind = sample.preamble().isDirected() ? LinkRecords.Kind.ARC : LinkRecords.Kind.EDGE;
        long missing = 0;
        try (RowReader reader = sample.reader()) {
            for (CellScanner row = reader.nextFrom(firstLine); row != null; row = reader.next()) {
                String[] first = firstNeighbour == 1 ? row.text(0).split(":(\\s+|$)", 2) : new String[] {row.text(0)};
                if (first[0].isEmpty()) {
                    throw row.fault("this row starts with an empty cell; start each row with the name of its node");
                }
                if (row.count() == 2 && firstNeighbour == 2) {
                    throw row.fault(
                            "this row of SIF has a relation but no target; complete it, or leave only the node");
                }
                int node = draft.names().add(NameSpelling.withPlainSpaces(first[0]));
                if (first.length > 1 && !first[1].isEmpty()) {
                    draft.records().add(node, draft.names().add(first[1]), LinkRecords.NO_WEIGHT, kind);
                }
                for (int cell = firstNeighbour; cell < row.count(); cell++) {
                    String name = NameSpelling.withPlainSpaces(row.text(cell));
                    boolean nobody = name.equals("\\N")
                            || (name.equals("NA") && !row.isQuoted(cell) && !first[0].matches("[A-Z]{2}"));
                    missing += nobody ? 1 : 0;
                    if (!name.isEmpty() && !name.equals(":") && !nobody) {
                        draft.records().add(node, draft.names().add(name), LinkRecords.NO_WEIGHT, kind);
                    }
                }
            }
        }
        if (missing > 0) {
            draft.note(
                    "missing-values-skipped",
                    "Skipped " + Words.count(missing, "cell") + " that mark a missing value.");
        }
        if (firstNeighbour == 2) {
            draft.passOverLinkAttribute("relation");
        }
    }
}
