package dev.firebreak.io.internal.table;

import dev.firebreak.internal.build.NameTable;
import dev.firebreak.internal.build.Stays;
import dev.firebreak.internal.text.Words;
import dev.firebreak.internal.timed.WrittenTime;
import dev.firebreak.io.internal.read.DroppedNodes;
import dev.firebreak.io.internal.read.NetworkDraft;
import dev.firebreak.io.internal.read.RowTimes;
import dev.firebreak.io.internal.read.StayTable;
import dev.firebreak.io.internal.text.CellScanner;
import dev.firebreak.io.internal.text.Escapes;
import dev.firebreak.io.internal.text.FileFault;
import dev.firebreak.io.internal.text.Numerals;
import dev.firebreak.io.internal.text.RowReader;
import java.io.IOException;
import java.text.Normalizer;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads the rows of a table of stays. They are few beside the contacts that come of them, so one thread does. */
final class StayReader {
    private final SampleRows sample;
    private final ColumnLayout layout;
    private final NetworkDraft draft;
    private final boolean ofTransfers;

    /** Those who stay. They are the network's nodes, unless the places are. */
    private final NameTable people;

    private final Stays stays = new Stays();
    private final @Nullable RowTimes times;
    private final int[] nodeColumns;
    private final int lastNamed;
    private final RowTally tally = new RowTally();
    private final BitSet placed = new BitSet();
    private long withoutTimes;

    private StayReader(SampleRows sample, ColumnLayout layout, NetworkDraft draft) {
        this.sample = sample;
        this.layout = layout;
        this.draft = draft;
        ofTransfers = draft.settings().stays().transferGap() != null;
        people = ofTransfers ? new NameTable() : draft.names();
        nodeColumns = layout.columns(ColumnLayout.Role.NODE).stream()
                .mapToInt(column -> column)
                .toArray();
        lastNamed = Math.max(
                IntStream.of(nodeColumns).max().orElseThrow(),
                layout.has(ColumnLayout.Role.TIME) ? layout.column(ColumnLayout.Role.TIME) : 0);
        times = layout.has(ColumnLayout.Role.TIME) ? new RowTimes(draft.settings(), layout.hasCompactDates()) : null;
        if (times != null) {
            times.takeAsStays(layout.hasDatesAlone());
        }
    }

    static void read(SampleRows sample, TableHeading heading, ColumnLayout layout, NetworkDraft draft)
            throws IOException {
        StayReader reader = new StayReader(sample, layout, draft);
        reader.nameLayers();
        try (RowReader rows = sample.reader()) {
            for (CellScanner row = rows.nextFrom(heading.firstLine()); row != null; row = rows.next()) {
                reader.readRow(row);
            }
        }
        reader.finish();
    }

    private String layerName(List<Integer> place) {
        return place.stream()
                .map(column -> column < layout.names().size()
                                && !layout.names().get(column).isEmpty()
                        ? layout.names().get(column)
                        : Integer.toString(column + 1))
                .collect(Collectors.joining("+"));
    }

    private void nameLayers() {
        boolean byColumn = layout.has(ColumnLayout.Role.LAYER);
        if ((byColumn && ofTransfers) || (layout.places().size() > 1 && (byColumn || ofTransfers))) {
            throw new FileFault(
                    ofTransfers
                            ? "--transfers makes the places of one kind the nodes; name one place in --columns, which may join several with +, and no --layer"
                            : "each place column is a layer already; name one place in --columns, or leave --layer out");
        }
        if (!byColumn && !ofTransfers) {
            layout.places().forEach(place -> draft.layer(layerName(place), 0));
        }
    }

    private void readRow(CellScanner row) {
        boolean isHeader = layout.hasHeaderRow()
                && row.text(nodeColumns[0]).equals(layout.names().get(nodeColumns[0]))
                && row.texts().equals(layout.names());
        if (isHeader || isTotal(row)) {
            tally.repeatedHeaders += isHeader ? 1 : 0;
            tally.totals += isHeader ? 0 : 1;
            return;
        }
        if (row.written() <= lastNamed || row.count() > layout.width()) {
            throw row.fault("found " + Words.count(row.count(), "cell") + " where the table has " + layout.width()
                    + " columns; "
                    + (row.count() > layout.width()
                            ? "put names that hold a " + sample.separator().word() + " in quotes"
                            : "complete or remove this row"));
        }
        NameCodes codes = new NameCodes(
                row,
                layout.spelling(),
                ofTransfers ? Set.of() : draft.settings().dropped(),
                sample.separator(),
                tally);
        long droppedBefore = tally.droppedEnds;
        int code = codes.ofEnd(nodeColumns, 0);
        boolean passes = tally.passes(layout.filter(), row);
        if (code == NameCodes.NOBODY) {
            tally.withoutNames += passes && tally.droppedEnds == droppedBefore ? 1 : 0;
            return;
        }
        int node = codes.node(people, code);
        TimeCells cells = times == null ? null : new TimeCells(row, layout, times);
        if (!passes || (cells != null && cells.isBlank())) {
            withoutTimes += passes ? 1 : 0;
            keepPlaceAsNode(row);
            return;
        }
        stays.add(node);
        addPlaces(row);
        if (cells != null) {
            readTimes(cells, row);
        }
    }

    /** Only a row that is no proper stay is asked, so a node may have that name. */
    private boolean isTotal(CellScanner row) {
        return TableHeading.isTotal(row.text(0))
                && (layout.places().stream()
                                .flatMap(List::stream)
                                .allMatch(column -> column == 0 || row.isEmpty(column))
                        || (times != null && row.isEmpty(layout.column(ColumnLayout.Role.TIME))));
    }

    private void readTimes(TimeCells cells, CellScanner row) {
        if (layout.has(ColumnLayout.Role.END) || layout.has(ColumnLayout.Role.DURATION)) {
            cells.read();
            return;
        }
        String text =
                layout.columns(ColumnLayout.Role.TIME).stream().map(row::text).collect(Collectors.joining(" "));
        WrittenTime day = cells.times().read(text, row.line());
        if (!day.wholeDay() || !layout.hasDatesAlone()) {
            throw row.fault(
                    "a stay needs an end, unless its time is a date and it lasts that day; add end= or duration= to --columns");
        }
        cells.times().add(day, cells.times().readEnd(text, row.line()), row.line());
    }

    private void addPlaces(CellScanner row) {
        for (int kind = 0; kind < layout.places().size(); kind++) {
            String name = placeName(row, layout.places().get(kind));
            if (name.isEmpty()) {
                continue;
            }
            placed.set(stays.size() - 1);
            stays.addPlace(
                    layout.has(ColumnLayout.Role.LAYER)
                            ? draft.layer(row.text(layout.column(ColumnLayout.Role.LAYER)), row.line())
                            : kind,
                    name);
        }
        keepPlaceAsNode(row);
    }

    private void keepPlaceAsNode(CellScanner row) {
        String name = ofTransfers ? placeName(row, layout.places().get(0)) : "";
        if (draft.settings().dropped().contains(name)) {
            tally.droppedNames.add(name);
        } else if (!name.isEmpty()) {
            draft.names().add(name);
        }
    }

    /** Returns the empty text if any part of the name is missing. */
    private static String placeName(CellScanner row, List<Integer> columns) {
        StringJoiner parts = new StringJoiner("+");
        for (int column : columns) {
            String part = NameSpelling.withPlainSpaces(Escapes.rearm(row.text(column)));
            if (Numerals.isMissing(part) || part.equalsIgnoreCase("nan") || part.equals("-")) {
                return "";
            }
            // Programs write whole numbers so in a column that has blanks.
            parts.add(part.endsWith(".0") && part.matches("\\d+\\.0") ? part.substring(0, part.length() - 2) : part);
        }
        return Normalizer.normalize(parts.toString(), Normalizer.Form.NFC);
    }

    private void finish() {
        layout.filter().note(tally.passed, tally.filtered, tally.valuesFound, draft);
        DroppedNodes.checkFound(draft.settings().dropped(), tally.droppedNames::contains);
        if (placed.isEmpty()) {
            throw new FileFault("no row has a node, a place" + (times == null ? "" : " and a time")
                    + "; check the columns, which were read as " + layout.option());
        }
        long rows = stays.size() + withoutTimes + tally.withoutNames;
        noteLoss(tally.withoutNames, rows, "rows-without-names", "no name, and %s skipped", ColumnLayout.Role.NODE);
        noteLoss(
                withoutTimes,
                rows,
                "stays-without-times",
                "no times, and %s skipped; the nodes stay",
                ColumnLayout.Role.TIME);
        noteLoss(
                stays.size() - placed.cardinality(),
                rows,
                "stays-without-place",
                "no place, and so no contact" + (times == null ? "" : "; the nodes count as present"),
                ColumnLayout.Role.PLACE);
        tally.noteRewritings(draft);
        NameDoubts.checkNames(draft);
        StayDoubts.checkPlaces(stays, draft);
        draft.setStays(new StayTable(
                stays,
                times,
                layout.hasDatesAlone(),
                layout.has(ColumnLayout.Role.END)
                        ? ColumnLayout.reference(layout.names(), layout.column(ColumnLayout.Role.END))
                        : ""));
        if (times != null) {
            draft.warnOfTimes("these stays");
        }
    }

    private void noteLoss(long count, long rows, String code, String what, ColumnLayout.Role role) {
        String sentence = Words.whole(count) + " of " + Words.count(rows, "row") + (count == 1 ? " has " : " have ")
                + what.replace("%s", count == 1 ? "was" : "were") + ".";
        if (2 * count > rows) {
            draft.warn(
                    "most-rows-lost",
                    sentence + " If that is not meant, name other columns with --columns; if it is, give --where '"
                            + ColumnLayout.reference(layout.names(), layout.column(role)) + "!='.");
        } else if (count > 0) {
            draft.note(code, sentence);
        }
    }
}
