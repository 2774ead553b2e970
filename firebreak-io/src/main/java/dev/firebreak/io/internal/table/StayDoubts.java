package dev.firebreak.io.internal.table;

import dev.firebreak.internal.build.Stays;
import dev.firebreak.internal.text.Words;
import dev.firebreak.io.internal.read.NetworkDraft;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Warns where the columns or the places of a table of stays are probably not what they became. */
final class StayDoubts {
    private static final Pattern UNKNOWN = Pattern.compile("(?i)unknown|unk|missing|unassigned|\\?|--+|-\\d+");

    private StayDoubts() {}

    static void checkColumns(Columns columns, ColumnLayout layout, NetworkDraft draft) {
        warnOfKeyAsNode(columns, layout, draft);
        if (!layout.has(ColumnLayout.Role.TIME) && !columns.areUnnamed()) {
            StayColumns named = new StayColumns(columns);
            if (named.hasTimes()) {
                draft.warn(
                        "stay-times-ignored",
                        "All who were ever in one place are linked, though the table says when. To link only those who were there together, give "
                                + named.option(
                                        layout.column(ColumnLayout.Role.NODE),
                                        layout.column(ColumnLayout.Role.PLACE),
                                        List.of())
                                + ".");
            }
        }
        List<List<Integer>> places = layout.places();
        for (int inner = 0; inner < places.size(); inner++) {
            for (int outer = 0; outer < places.size(); outer++) {
                if (inner != outer
                        && places.get(inner).size() == 1
                        && places.get(outer).size() == 1) {
                    warnOfSharedRoom(columns, layout, inner, outer, draft);
                }
            }
        }
    }

    private static void warnOfKeyAsNode(Columns columns, ColumnLayout layout, NetworkDraft draft) {
        int node = layout.column(ColumnLayout.Role.NODE);
        columns.all()
                .filter(column -> StayNames.isKey(columns.name(node))
                        && layout.roleOf(column) == null
                        && StayNames.isPerson(columns.name(column))
                        && columns.content(column).distinct()
                                < columns.content(node).distinct())
                .limit(1)
                .forEach(person -> draft.warn(
                        "key-as-node",
                        "The nodes are from " + columns.label(node) + ", of which one " + columns.label(person)
                                + " has several, so an infection ends with each. " + "To follow people, give node="
                                + ColumnLayout.reference(columns.texts(), person) + " in --columns."));
    }

    /** Room 1 of one ward is not room 1 of the next. Households and schools cross each other too, and rightly, but nobody is in both at once. */
    private static void warnOfSharedRoom(
            Columns columns, ColumnLayout layout, int inner, int outer, NetworkDraft draft) {
        int room = layout.places().get(inner).get(0);
        int ward = layout.places().get(outer).get(0);
        int roomRank = StayNames.placeRank(columns.name(room));
        int wardRank = StayNames.placeRank(columns.name(ward));
        boolean byRank = (roomRank == 2) != (wardRank == 2) || (roomRank + wardRank == 1 && roomRank * wardRank == 0);
        boolean isInner = byRank ? roomRank == 2 || (roomRank == 0 && wardRank == 1) : inner > outer;
        boolean mayNest = layout.has(ColumnLayout.Role.TIME)
                || (StayNames.isWithinAnother(columns.name(room))
                        && !columns.name(ward).plain().matches("h(ouse)?h(old)?.*|home.*|family.*"));
        Optional<String> shared =
                isInner && mayNest && split(columns, ward, room).isPresent()
                        ? split(columns, room, ward)
                        : Optional.empty();
        shared.ifPresent(name -> {
            List<List<Integer>> joined = new ArrayList<>(layout.places());
            joined.set(inner, List.of(ward, room));
            draft.warn(
                    "place-in-several",
                    "In the column " + columns.label(room) + ", " + Words.quote(name) + " comes with several values of "
                            + columns.label(ward) + ", and was read as one place. If those are different places, give "
                            + layout.optionWith(joined) + ".");
        });
    }

    /** Returns a value of one column that comes with several of another. */
    private static Optional<String> split(Columns columns, int own, int other) {
        Map<String, String> seen = new HashMap<>();
        return columns.pairs(own, other).keySet().stream()
                .filter(pair -> !pair.contains("") && seen.put(pair.get(0), pair.get(1)) != null)
                .map(pair -> pair.get(0))
                .sorted()
                .findFirst();
    }

    static void checkPlaces(Stays stays, NetworkDraft draft) {
        Map<String, String> spellings = new HashMap<>();
        String twins = "";
        String unknown = "";
        for (int place = 0; place < stays.places(); place++) {
            String name = stays.placeName(place);
            String other = spellings.put(
                    Normalizer.normalize(name, Normalizer.Form.NFKC)
                            .toLowerCase(Locale.ROOT)
                            .replaceFirst("[.]$", ""),
                    name);
            twins = other != null && !other.equals(name) && twins.isEmpty()
                    ? Words.quote(other) + " and " + Words.quote(name)
                    : twins;
            unknown = unknown.isEmpty()
                            && name.length() < 12
                            && UNKNOWN.matcher(name).matches()
                    ? name
                    : unknown;
        }
        if (!twins.isEmpty() && draft.settings().stays().transferGap() == null) {
            draft.warn(
                    "names-differ-in-case",
                    "Places that differ only in letter case, width or a full stop, such as " + twins
                            + ", are different places. If they are one, spell them alike.");
        }
        if (!unknown.isEmpty() && draft.settings().stays().transferGap() == null) {
            draft.warn(
                    "missing-value-as-place",
                    "One place is called " + Words.quote(unknown)
                            + ", and all who are in it meet. If that marks a missing value, leave those cells blank, or those rows out with --where.");
        }
    }
}
