package dev.firebreak.io.internal.table;

import dev.firebreak.internal.build.NameTable;
import dev.firebreak.internal.text.Words;
import dev.firebreak.io.internal.read.NetworkDraft;
import dev.firebreak.io.internal.text.FileFault;
import dev.firebreak.io.internal.text.Numerals;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Warns of the names in an edge table that are probably not the nodes that they became. */
final class NameDoubts {
    /** Slips of the hand are in small tables, and a large one should not pay for the search. */
    private static final int MOST_NODES = 20_000;

    /** More negative numbers than this are names like any others. */
    private static final int MOST_CODES = 8;

    private static final int ENOUGH_RECORDS = 10;
    private static final Pattern ROUNDED = Pattern.compile("\\d[.,]\\d{1,5}E\\+\\d\\d");

    private NameDoubts() {}

    static void checkNames(NetworkDraft draft) {
        NameTable names = draft.names();
        Stream.of(
                        "NA", "N/A", "#N/A", "n/a", "NaN", "nan", "NULL", "null", "None", "?", "-", "---", "unknown",
                        "Unknown", "UNKNOWN", "UNK", "missing")
                .filter(mark -> names.find(mark) >= 0)
                .forEach(mark -> draft.warn(
                        "missing-value-as-node",
                        "One node is called " + Words.quote(mark)
                                + ". If that marks a missing value, give --drop-nodes=" + ColumnLayout.forShell(mark)
                                + "."));
        checkNegatives(names, draft);
        if (names.size() > MOST_NODES) {
            return;
        }
        Map<String, String> spellings = new HashMap<>();
        String twins = "";
        String rounded = "";
        for (int node = 0; node < names.size(); node++) {
            String name = names.name(node);
            String other = name.length() > 2 ? spellings.put(name.toLowerCase(Locale.ROOT), name) : null;
            twins = other != null && twins.isEmpty() ? Words.quote(other) + " and " + Words.quote(name) : twins;
            rounded = rounded.isEmpty() && ROUNDED.matcher(name).matches() ? name : rounded;
        }
        if (!twins.isEmpty()) {
            draft.warn(
                    "names-differ-in-case",
                    "Names that differ only in letter case, such as " + twins
                            + ", are different nodes. If they are one, spell them alike.");
        }
        if (!rounded.isEmpty()) {
            draft.warn(
                    "names-rounded",
                    "Names such as " + Words.quote(rounded)
                            + " look like long numbers that a spreadsheet has rounded, which joins different nodes. If so, save them as text.");
        }
    }

    /** Loggers write -1 for nobody and -2 for a stranger, and either would be the largest hub. */
    private static void checkNegatives(NameTable names, NetworkDraft draft) {
        List<String> negative = (names.size() <= MOST_NODES
                        ? IntStream.range(0, names.size())
                                .mapToObj(names::name)
                                .filter(name -> name.startsWith("-") && Numerals.isNumber(name))
                        : Stream.of("-1", "-2", "-3", "-9", "-99", "-999", "-9999")
                                .filter(name -> names.find(name) >= 0))
                .toList();
        if (!negative.isEmpty() && negative.size() <= MOST_CODES && 2 * negative.size() <= names.size()) {
            draft.warn(
                    "negative-names",
                    "Negative numbers stand among the names. If they are codes for nobody or for strangers, give --drop-nodes="
                            + String.join(",", negative) + ".");
        }
    }

    /** A header with unknown names, or a line of counts, shows as a first link that is unlike the rest. */
    static void checkFirstRow(
            SampleRows.Row first, ColumnLayout layout, long records, boolean commas, NetworkDraft draft) {
        List<String> ends = List.of(
                first.cell(layout.column(ColumnLayout.Role.SOURCE)),
                first.cell(layout.column(ColumnLayout.Role.TARGET)));
        boolean counting = TableHeading.isCounting(first.cells(), 0);
        boolean sure = (counting && commas && first.width() > 2)
                || (records > ENOUGH_RECORDS && first.cell(first.width() - 1).equals(Long.toString(records - 1)));
        boolean wordy = (counting && records > ENOUGH_RECORDS) || ends.stream().noneMatch(Numerals::isNumber);
        if (first.width() == 2 && sure && ends.get(0).matches("\\d{1,9}")) {
            refuseCounts(first, draft);
        }
        draft.doubt(degree -> sure
                        || (wordy
                                && ends.stream()
                                        .mapToInt(draft.names()::find)
                                        .allMatch(node -> node >= 0 && degree.applyAsInt(node) <= 1))
                ? Optional.of("Line " + first.line() + " was read as a link between " + Words.quote(ends.get(0))
                        + " and " + Words.quote(ends.get(1)) + ". If it is a header, give --header.")
                : Optional.empty());
    }

    /** Many programs start a list with the numbers of nodes and of links. */
    private static void refuseCounts(SampleRows.Row first, NetworkDraft draft) {
        draft.doubt(degree -> {
            int links = draft.names().find(first.cell(1));
            if (Integer.parseInt(first.cell(0)) >= draft.names().size() - 2
                    && links >= 0
                    && degree.applyAsInt(links) <= 1) {
                throw new FileFault(
                        first.line(),
                        "this line seems to count the nodes and the links; give --header to pass over it, or --no-header if it is a link");
            }
            return Optional.empty();
        });
    }
}
