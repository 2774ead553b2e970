package dev.firebreak.io.internal.table;

import dev.firebreak.internal.build.Stays;
import dev.firebreak.internal.text.Words;
import dev.firebreak.io.internal.read.NetworkDraft;
import dev.firebreak.io.internal.read.RowTimes;
import dev.firebreak.io.internal.read.StayTable;
import dev.firebreak.io.internal.text.CellScanner;
import dev.firebreak.io.internal.text.DecodedText;
import dev.firebreak.io.internal.text.FileFault;
import dev.firebreak.io.internal.text.RowReader;
import java.io.IOException;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** Reads who is present when: a row for each visit, with a name, a start and an end. */
public final class PresenceTable {
    private final NetworkDraft draft;
    private final Predicate<String> isNode;

    private PresenceTable(NetworkDraft draft) {
        this.draft = draft;
        isNode = name -> draft.names().find(name) >= 0;
    }

    /** Gives the visits to a draft that has its nodes, and returns that draft. */
    public static NetworkDraft read(DecodedText text, NetworkDraft draft) throws IOException {
        new PresenceTable(draft).read(text);
        return draft;
    }

    private void read(DecodedText text) throws IOException {
        NetworkDraft side = new NetworkDraft(draft.settings().forSideTable());
        SampleRows sample = new SampleRows(text, null, side);
        TableHeading heading = heading(sample);
        if (heading.data().isEmpty()) {
            throw new FileFault(
                    "the table has no visits; give a row with a name, a start and an end for each, or leave --present out");
        }
        Columns columns = new Columns(sample, heading, side);
        ColumnLayout layout = new ColumnLayout(columns.texts(), heading.header() != null, columns.width());
        new StayColumns(columns).assignVisits(layout, nameColumn(columns, text));
        new TimeColumns(columns, layout, side).settleForms();
        RowTimes times = new RowTimes(side.settings(), layout.hasCompactDates());
        times.takeAsStays(layout.hasDatesAlone());
        Stays visits = new Stays();
        Set<String> strangers = new LinkedHashSet<>();
        BitSet listed = new BitSet();
        try (RowReader rows = sample.reader()) {
            for (CellScanner row = rows.nextFrom(heading.firstLine()); row != null; row = rows.next()) {
                String name = NameSpelling.inSideTable(row.text(layout.column(ColumnLayout.Role.NODE)), isNode);
                boolean isNoVisit = TableHeading.isTotal(row.text(0))
                        || row.texts().equals(layout.names())
                        || draft.settings().dropped().contains(name);
                if (!isNode.test(name) && isNoVisit) {
                    continue;
                }
                if (name.isEmpty()) {
                    throw row.fault("this row has no node name; give it one, or remove the row");
                }
                if (!isNode.test(name) || strangers.contains(name)) {
                    strangers.add(name);
                } else {
                    listed.set(draft.names().find(name));
                }
                visits.add(draft.names().add(name));
                new TimeCells(row, layout, times).read();
            }
        }
        note(listed, strangers, heading);
        draft.setVisits(new StayTable(visits, times, layout.hasDatesAlone(), ""));
    }

    private TableHeading heading(SampleRows sample) {
        List<SampleRows.Row> rows = sample.rows();
        if (rows.isEmpty()) {
            return new TableHeading(List.of(), null, rows);
        }
        int titles = isNode.test(rows.get(0).cell(0)) ? 0 : TableHeading.countTitles(rows, sample.separator());
        boolean isData = rows.get(titles).cells().stream()
                .skip(1)
                .anyMatch(cell -> !cell.isEmpty() && (Character.isDigit(cell.charAt(0)) || cell.charAt(0) == '-'));
        return TableHeading.split(rows, titles, !isData);
    }

    /** The names are in a column that is called so, or else in the first that is no row number. */
    private int nameColumn(Columns columns, DecodedText text) throws IOException {
        if (FrameNames.isFrame(text, isNode)) {
            return new FrameNames(columns.texts(), columns.heading().data(), isNode).column(draft::note);
        }
        return columns.all()
                .filter(column ->
                        StayNames.isPerson(columns.name(column)) || StayNames.mayBePerson(columns.name(column)))
                .boxed()
                .max(Comparator.comparingDouble(
                        column -> columns.content(column).part(isNode)))
                .orElse(columns.width() > 3 && columns.isFiller(0) ? 1 : 0);
    }

    private void note(BitSet listed, Set<String> strangers, TableHeading heading) {
        if (listed.isEmpty()) {
            throw new FileFault(
                    heading.firstLine(),
                    "none of the names, such as " + Words.quoteSome(strangers)
                            + ", is a node of the network, whose names look like "
                            + Words.quote(draft.names().name(0)) + "; put the nodes in a column called name");
        }
        int unlisted = draft.names().size() - strangers.size() - listed.cardinality();
        String ofStrangers = "Added " + Words.count(strangers.size(), "isolated node")
                + " that only the table of visits has, such as " + Words.quoteSome(strangers) + ".";
        String ofUnlisted = "The table of visits leaves out " + Words.count(unlisted, "node") + ", which "
                + (unlisted == 1 ? "counts" : "count") + " as always present.";
        if (unlisted > 0 && !strangers.isEmpty()) {
            draft.warn(
                    "visits-unmatched",
                    ofUnlisted + " " + ofStrangers
                            + " If those are the same nodes, spell them alike; if not, give every node a row.");
        } else if (unlisted > 0) {
            draft.note("visits-missing", ofUnlisted);
        } else if (!strangers.isEmpty()) {
            draft.note("isolated-nodes-added", ofStrangers);
        }
    }
}
