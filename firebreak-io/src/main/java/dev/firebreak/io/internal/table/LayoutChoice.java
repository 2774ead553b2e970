package dev.firebreak.io.internal.table;

import dev.firebreak.internal.build.LinkMerger;
import dev.firebreak.internal.text.Words;
import dev.firebreak.io.internal.read.ColumnRoles;
import dev.firebreak.io.internal.read.NetworkDraft;
import dev.firebreak.io.internal.read.ReadSettings;
import dev.firebreak.io.internal.text.FileFault;
import dev.firebreak.io.internal.text.TabSeparated;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Settles what each column of an edge table means: from the user, or else from names, content and position together. */
final class LayoutChoice {
    private final Columns columns;
    private final NetworkDraft draft;
    private final ColumnLayout layout;
    private final OtherColumns others;
    private final Refusals refusals;

    private LayoutChoice(SampleRows sample, TableHeading heading, NetworkDraft draft) {
        this.draft = draft;
        columns = new Columns(sample, heading, draft);
        layout = new ColumnLayout(columns.texts(), heading.header() != null, columns.width());
        others = new OtherColumns(columns, layout, draft);
        refusals = new Refusals(columns, others);
    }

    /** Returns the layout. {@code contacts} is true or false if the user said whether the first column is a time. */
    static ColumnLayout of(SampleRows sample, TableHeading heading, @Nullable Boolean contacts, NetworkDraft draft)
            throws IOException {
        return new LayoutChoice(sample, heading, draft).choose(contacts);
    }

    private ColumnLayout choose(@Nullable Boolean contacts) throws IOException {
        ColumnRoles given = draft.settings().columns();
        TimeColumns times = draft.settings().times().areKept() ? new TimeColumns(columns, layout, draft) : null;
        GivenColumns.takeLayer(draft.settings().layer(), columns, layout);
        layout.keepOnly(columns.filter());
        if (given.areOfStays() || (given.isEmpty() && !Boolean.TRUE.equals(contacts) && seemsOfStays())) {
            return chooseStays(given);
        }
        if (draft.settings().stays().optionForStays() != null) {
            throw refusals.of(
                    draft.settings().stays().optionForStays()
                            + " needs a table of stays, and this one's columns do not plainly say who was where",
                    Stream.concat(
                                    new StayColumns(columns).options().stream(),
                                    Stream.of("--columns node=1,place=2,start=3,end=4   with your own columns"))
                            .toList());
        }
        if (!given.isEmpty()) {
            GivenColumns.assign(given, columns, layout);
            others.takeChosenWeight();
            if (!given.inTurn()) {
                others.takeType();
            }
        } else if (columns.sample().preamble().isKonect() && columns.texts().isEmpty()) {
            layout.assign(ColumnLayout.Role.SOURCE, 0);
            layout.assign(ColumnLayout.Role.TARGET, 1);
            layout.assign(
                    ColumnLayout.Role.TIME,
                    columns.width() > 3
                            ? 3
                            : columns.width() == 3 && columns.content(2).isTime() ? 2 : -1);
            layout.assign(ColumnLayout.Role.WEIGHT, 2);
        } else if (columns.texts().isEmpty()
                && columns.areTwoOfNumbers()
                && draft.settings().weight() == null
                && draft.settings().layer() == null
                && columns.heading().data().stream().allMatch(row -> row.width() == 2)) {
            layout.assign(ColumnLayout.Role.SOURCE, 0);
            layout.assign(ColumnLayout.Role.TARGET, 1);
            // Rows further down may have one.
            layout.assign(ColumnLayout.Role.WEIGHT, 2);
        } else {
            others.takeChosenWeight();
            others.takeType();
            takeEnds(contacts);
            if (times != null) {
                others.refuseSummedSpans(refusals);
                times.takeSpells(others.spell(), refusals);
            }
            others.takeAll(refusals);
            if (times != null) {
                times.joinParts();
            }
        }
        if (!layout.has(ColumnLayout.Role.SOURCE) || !layout.has(ColumnLayout.Role.TARGET)) {
            throw new FileFault(
                    "--layer names one of the links' ends; name the column that says where each takes place");
        }
        if (times != null) {
            times.settleForms();
            times.warnOfMisreadings();
        }
        layout.spell(NameSpelling.of(columns, layout, draft.hasDeclaredNames()));
        layout.expect(EndOddities.of(columns, layout));
        others.noteUnused(!given.isEmpty());
        if (!layout.has(ColumnLayout.Role.DICTIONARY)) {
            draft.offerWithoutWeight(layout.withoutWeight(draft.settings()));
        }
        warnOfDirection();
        warnOfTwoKinds();
        return described();
    }

    private boolean seemsOfStays() {
        return columns.width() > 3
                && !columns.areUnnamed()
                && !draft.settings().twoMode()
                && !draft.hasDeclaredNames()
                && new StayColumns(columns).areNamed();
    }

    private ColumnLayout chooseStays(ColumnRoles given) {
        ReadSettings settings = draft.settings();
        if (given.isEmpty()) {
            StayColumns found = new StayColumns(columns);
            found.assign(layout, refusals);
            draft.note(
                    "stays-recognised",
                    "The header names a table of stays, as with " + layout.option() + "."
                            + found.roomsBeside(layout).stream()
                                    .findFirst()
                                    .map(room -> " For the contacts in " + columns.label(room) + " too, give "
                                            + layout.optionWith(List.of(
                                                    layout.places().get(0),
                                                    List.of(
                                                            layout.places()
                                                                    .get(0)
                                                                    .get(0),
                                                            room)))
                                            + ".")
                                    .orElse(""));
        } else {
            GivenColumns.assign(given, columns, layout);
        }
        if (settings.weight() != null || settings.twoMode()) {
            throw new FileFault("in a table of stays, "
                    + (settings.twoMode()
                            ? "places are no nodes; leave --two-mode out"
                            : "a link's weight is the time shared; leave --weight out")
                    + ", or name a source and a target with --columns");
        }
        new TimeColumns(columns, layout, draft).settleForms();
        layout.spell(NameSpelling.of(columns, layout, false));
        StayDoubts.checkColumns(columns, layout, draft);
        return described();
    }

    private ColumnLayout described() {
        int shown = Math.max(
                columns.texts().size(),
                columns.heading().data().stream()
                        .mapToInt(SampleRows.Row::width)
                        .max()
                        .orElse(0));
        draft.details()
                .put(
                        "columns",
                        layout.describe(
                                layout.has(ColumnLayout.Role.DICTIONARY)
                                        ? layout.column(ColumnLayout.Role.DICTIONARY) + 1
                                        : Math.min(shown, layout.width())));
        return layout;
    }

    private void takeEnds(@Nullable Boolean contacts) throws IOException {
        List<Integer> free = columns.all()
                .filter(column -> layout.roleOf(column) == null
                        && column < layout.column(ColumnLayout.Role.DICTIONARY)
                        && !columns.isFiller(column))
                .boxed()
                .collect(Collectors.toCollection(ArrayList::new));
        if (columns.sample().preamble().isOwn()
                || columns.heading().data().isEmpty()
                || TableHeading.isPandasSeries(columns.texts())) {
            // Nothing is in doubt, whatever the names of the nodes look like.
            boolean pandas = TableHeading.isPandasSeries(columns.texts());
            layout.assign(ColumnLayout.Role.SOURCE, pandas ? columns.width() - 3 : 0);
            layout.assign(ColumnLayout.Role.TARGET, pandas ? columns.width() - 2 : 1);
            return;
        }
        if (free.size() >= 3 && !NamedEnds.areIn(columns.texts()) && startsWithTime(contacts, free)) {
            layout.assign(ColumnLayout.Role.TIME, free.remove(0));
        }
        EndsChoice.Verdict verdict = new EndsChoice(columns, free).verdict(refusals);
        EndsScore ends = verdict.ends();
        layout.assign(ColumnLayout.Role.SOURCE, ends.source());
        layout.assign(ColumnLayout.Role.TARGET, ends.target());
        if (columns.heading().data().stream()
                .allMatch(
                        row -> row.cell(Math.min(ends.source(), ends.target())).matches("[(\\[]+[^)\\]]*"))) {
            throw new FileFault(
                    columns.heading().firstLine(),
                    "the first name, "
                            + Words.quote(columns.heading().data().get(0).cell(ends.source()))
                            + ", opens a bracket that it does not close; remove the brackets, or put each name in quotes");
        }
        for (int end : List.of(ends.source(), ends.target())) {
            if (columns.content(end).count(TabSeparated.LIST) > 0) {
                throw new FileFault(columns.label(end)
                        + " holds lists, where a link needs one name; write one record for each pair");
            }
        }
        explain(ends, free);
        verdict.coarser().stream()
                .limit(1)
                .forEach(other -> draft.warn(
                        "other-ends-possible",
                        "The ends are " + columns.label(ends.source()) + " and "
                                + columns.label(ends.target()) + ". For the network between "
                                + columns.label(other.source())
                                + " and " + columns.label(other.target()) + " instead, give " + refusals.option(other)
                                + "."));
    }

    private boolean startsWithTime(@Nullable Boolean contacts, List<Integer> free) throws IOException {
        if (contacts != null) {
            return contacts && !others.namedRoles().containsKey(ColumnLayout.Role.TIME);
        }
        LeadingTimes.Answer answer =
                columns.areUnnamed() ? LeadingTimes.in(columns, free.subList(0, 3)) : LeadingTimes.Answer.NO;
        if (answer == LeadingTimes.Answer.PERHAPS) {
            throw refusals.of(
                    "the columns could be time, i, j or source, target, weight",
                    List.of(
                            refusals.option(
                                    free.subList(1, 2),
                                    free.subList(2, 3),
                                    Map.of(ColumnLayout.Role.TIME, free.get(0))),
                            refusals.option(
                                    free.subList(0, 1),
                                    free.subList(1, 2),
                                    Map.of(ColumnLayout.Role.WEIGHT, free.get(2)))));
        }
        return answer == LeadingTimes.Answer.YES;
    }

    /** Says why these are the ends, unless they are called so or there is no other choice. */
    private void explain(EndsScore ends, List<Integer> free) {
        NamedEnds named = ends.named();
        boolean first = free.size() > 1 && ends.source() == free.get(0) && ends.target() == free.get(1);
        if ((named != null && named.stem().words().isEmpty() && named.points() >= NamedEnds.CONVENTIONAL)
                || (first && (free.size() == 2 || columns.areUnnamed()))) {
            return;
        }
        List<String> reasons = new ArrayList<>();
        if (named != null) {
            reasons.add("their names are a pair");
        }
        if (columns.content(ends.source()).shared(columns.content(ends.target())) > 0 && ends.content() > 1) {
            reasons.add("they draw on one set of values");
        }
        draft.note(
                "ends-chosen",
                "The ends are " + columns.label(ends.source()) + " and " + columns.label(ends.target()) + ", as "
                        + (reasons.isEmpty()
                                ? "the other columns are times, measurements or kinds, or stand after them"
                                : String.join(" and ", reasons))
                        + ". To choose others, give --columns.");
    }

    private Optional<NamedEnds> namePair() {
        Set<Integer> ends = new HashSet<>(
                List.of(layout.column(ColumnLayout.Role.SOURCE), layout.column(ColumnLayout.Role.TARGET)));
        return NamedEnds.all(columns.names()).stream()
                .filter(pair -> ends.contains(pair.source()) && ends.contains(pair.target()))
                .max(Comparator.comparingInt(NamedEnds::points));
    }

    private void warnOfDirection() {
        int source = layout.column(ColumnLayout.Role.SOURCE);
        int target = layout.column(ColumnLayout.Role.TARGET);
        if (draft.settings().direction() != LinkMerger.Reading.AS_DECLARED
                || layout.has(ColumnLayout.Role.TYPE)
                || (columns.texts().isEmpty() && columns.width() == 2)
                || columns.sample().preamble().declaresDirection()) {
            return;
        }
        boolean datedMoves = columns.name(source).plain().equals("from") && layout.has(ColumnLayout.Role.TIME);
        boolean arrows = Math.abs(target - source) == 2
                && columns.content(Math.min(source, target) + 1).all(value -> value.matches("[-=]*>"));
        if (arrows
                || datedMoves
                || namePair().map(NamedEnds::oneWay).orElseGet(() -> NamedEnds.namesTheSource(columns.name(source)))) {
            draft.warn(
                    "direction-implied",
                    "The table implies a direction, from " + columns.label(source) + " to " + columns.label(target)
                            + ", but links were read as working both ways, which can overstate the risk many times over. If infection goes only that way, give --directed; if not, --undirected.");
        }
    }

    private void warnOfTwoKinds() {
        int source = layout.column(ColumnLayout.Role.SOURCE);
        int target = layout.column(ColumnLayout.Role.TARGET);
        if (columns.areUnnamed()
                || draft.settings().twoMode()
                || namePair().isPresent()
                || NamedEnds.namesTheSource(columns.name(source))
                || layout.columns(ColumnLayout.Role.SOURCE).size() > 1) {
            return;
        }
        ColumnContent one = columns.content(source);
        ColumnContent other = columns.content(target);
        boolean place = isPlace(source) != isPlace(target);
        boolean meetThemselves = one.agreements(other) > 0 || one.chanceAgreements(other) < 3;
        if (place && one.shared(other) == 0 && draft.settings().columns().isEmpty()) {
            boolean placeFirst = isPlace(source);
            draft.warn(
                    "places-as-nodes",
                    "The places in " + columns.label(placeFirst ? source : target)
                            + " were read as nodes, which fall ill and rank among the spreaders. If only those who share a place meet, give "
                            + new StayColumns(columns)
                                    .option(placeFirst ? target : source, placeFirst ? source : target, List.of())
                            + "; if places are nodes too, --two-mode.");
        }
        if (one.shared(other) > 0 && (place || (one.isNumeric() && meetThemselves))) {
            draft.warn(
                    "may-be-two-mode",
                    columns.label(source) + " and " + columns.label(target)
                            + " may be two kinds of node, yet they share " + Words.count(one.shared(other), "name")
                            + ", each of which was read as one node. If they are different things, give --two-mode.");
        }
    }

    private boolean isPlace(int column) {
        return columns.name(column).isPlace() || StayNames.placeRank(columns.name(column)) >= 0;
    }
}
