package dev.firebreak.io.internal.table;

import dev.firebreak.internal.text.Words;
import dev.firebreak.io.internal.read.NetworkDraft;
import dev.firebreak.io.internal.text.FileFault;
import dev.firebreak.io.internal.text.Numerals;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the columns beside the ends that matter: the weight, the time, Gephi's type, and the ends' groups. */
final class OtherColumns {
    private static final List<String> GROUPS = ColumnName.list(
            "ci cj classi classj groupi groupj si sj statusa statusb group1 group2 sourcegroup targetgroup");
    private static final Pattern DIRECTION = Pattern.compile("(?i)directed|undirected|mutual|");

    /** Fewer rows, or fewer values, rise by chance. */
    private static final int ENOUGH_ROWS = 10;

    private static final int ENOUGH_VALUES = 5;
    private static final int MOST_LISTED = 8;

    private final Columns columns;
    private final ColumnLayout layout;
    private final NetworkDraft draft;

    OtherColumns(Columns columns, ColumnLayout layout, NetworkDraft draft) {
        this.columns = columns;
        this.layout = layout;
        this.draft = draft;
    }

    private IntStream free() {
        return columns.all().filter(column -> layout.roleOf(column) == null);
    }

    private int source() {
        return layout.column(ColumnLayout.Role.SOURCE);
    }

    private int target() {
        return layout.column(ColumnLayout.Role.TARGET);
    }

    /** Takes networkx's dictionary, or else the column that --weight names. */
    void takeChosenWeight() {
        String chosen = draft.settings().weight();
        boolean dictionary = columns.heading().data().stream()
                        .anyMatch(row -> row.cell(2).startsWith("{")
                                && row.cell(row.width() - 1).endsWith("}"))
                && (columns.texts().size() <= 3 || columns.heading().header() == null);
        layout.assign(ColumnLayout.Role.DICTIONARY, dictionary ? 2 : -1);
        if (chosen == null || dictionary) {
            return;
        }
        int column = columns.all()
                .filter(index -> columns.name(index).text().equalsIgnoreCase(chosen))
                .findFirst()
                .orElse(-1);
        if (column < 0 || (layout.roleOf(column) != null && layout.roleOf(column) != ColumnLayout.Role.WEIGHT)) {
            throw new FileFault("no free column is called " + Words.quote(chosen) + " as --weight says; "
                    + (columns.texts().isEmpty()
                            ? "the table has no header, so use --columns"
                            : "the columns are " + Words.quoteSome(columns.texts())));
        }
        layout.assign(ColumnLayout.Role.WEIGHT, column);
    }

    /** Takes Gephi's column that says whether a link is directed. */
    void takeType() {
        List<SampleRows.Row> data = columns.heading().data();
        layout.assign(
                ColumnLayout.Role.TYPE,
                free().filter(column -> columns.name(column).plain().equals("type")
                                && 2
                                                * data.stream()
                                                        .filter(row -> DIRECTION
                                                                .matcher(row.cell(column))
                                                                .matches())
                                                        .count()
                                        > data.size())
                        .findFirst()
                        .orElse(-1));
    }

    /** Returns the weight and the time that are settled or that the header names, whichever the ends are. */
    Map<ColumnLayout.Role, Integer> namedRoles() {
        Map<ColumnLayout.Role, Integer> roles = new EnumMap<>(ColumnLayout.Role.class);
        roles.put(
                ColumnLayout.Role.WEIGHT,
                layout.has(ColumnLayout.Role.WEIGHT) ? layout.column(ColumnLayout.Role.WEIGHT) : namedWeight());
        roles.put(
                ColumnLayout.Role.TIME,
                layout.has(ColumnLayout.Role.TIME) ? layout.column(ColumnLayout.Role.TIME) : namedTime());
        roles.values().removeIf(column -> column < 0);
        return roles;
    }

    private int namedWeight() {
        if (TableHeading.isPandasSeries(columns.texts())) {
            return columns.texts().size() - 1;
        }
        return free().filter(column -> columns.name(column).weightRank() >= 0
                        && columns.content(column).kind() != ColumnContent.Kind.DATE
                        && !isLengthOfFlow(column)
                        && !(layout.has(ColumnLayout.Role.END)
                                && columns.name(column).plain().equals("duration")))
                .boxed()
                .min(Comparator.comparingInt(column -> columns.name(column).weightRank()))
                .orElse(-1);
    }

    /** A connection that lasted no time, or whose length was not logged, is a contact all the same. */
    private boolean isLengthOfFlow(int column) {
        ColumnContent content = columns.content(column);
        return columns.name(column).plain().equals("duration")
                && (columns.sample().preamble().isZeek()
                        || (columns.all().anyMatch(end -> columns.content(end).isAddress())
                                && (content.filled() < content.rows()
                                        || !content.all(value -> Numerals.parse(value) > 0)
                                        || columns.texts().contains("id.orig_h"))));
    }

    private int namedTime() {
        int exact = free().filter(column -> columns.name(column).hasExactTimeName())
                .boxed()
                .min(Comparator.comparingInt(column -> columns.name(column).timeRank()))
                .orElse(-1);
        if (exact >= 0 || !span().isEmpty()) {
            return exact;
        }
        int dated = free().filter(column -> columns.content(column).isTime()
                        && !columns.name(column).isLifeEvent()
                        && !columns.name(column).isPlaceholder()
                        && (columns.name(column).timeRank() >= 0
                                || columns.content(column).kind() == ColumnContent.Kind.DATE))
                .findFirst()
                .orElse(-1);
        return dated >= 0
                ? dated
                : free().filter(column -> columns.name(column).isPointInTime()
                                && columns.content(column).isNumeric())
                        .findFirst()
                        .orElse(-1);
    }

    /** Returns the columns with the start and the end of each contact, or none. */
    List<Integer> spell() {
        List<Integer> span = span();
        return isSummed(span) ? List.of() : span;
    }

    /** The first and the last time of a pair, beside its count, are no spell. */
    private boolean isSummed(List<Integer> span) {
        return !span.isEmpty()
                && columns.name(span.get(0)).words().contains("first")
                && columns.name(span.get(1)).words().contains("last")
                && columns.all()
                        .anyMatch(column -> columns.content(column).isNumeric()
                                && (columns.name(column).weightRank() >= 0
                                        || columns.name(column).isAmount())
                                && !columns.name(column).isLengthOfTime()
                                && !columns.content(column).isConstant());
    }

    /** Refuses to take times from a table that has only a first and a last one for each pair. */
    void refuseSummedSpans(Refusals refusals) {
        List<Integer> span = span();
        if (isSummed(span) && namedTime() < 0) {
            throw refusals.of(
                    "times are needed, but " + columns.label(span.get(0)) + " and " + columns.label(span.get(1))
                            + " beside a count describe a pair's contacts summed up, and not when they took place; read it without times, or use the single contacts",
                    List.of(refusals.option(
                                    List.of(source()),
                                    List.of(target()),
                                    Map.of(ColumnLayout.Role.TIME, span.get(0), ColumnLayout.Role.END, span.get(1)))
                            + "   if each pair was in contact all that time"));
        }
    }

    private List<Integer> span() {
        IntPredicate timed = column -> columns.content(column).isTime()
                || (columns.content(column).isNumeric()
                        && !columns.name(column).isEntity()
                        && (columns.name(column).isTime()
                                || columns.name(column).words().size() == 1));
        OptionalInt start = free().filter(column -> columns.name(column).startsSpell() && timed.test(column))
                .findFirst();
        OptionalInt end = free().filter(column -> columns.name(column).endsSpell() && timed.test(column))
                .findFirst();
        if (start.isPresent() && end.isPresent()) {
            return List.of(start.getAsInt(), end.getAsInt());
        }
        List<Integer> unnamed = free().filter(column -> columns.name(column).isPlaceholder()
                        && columns.content(column).isTime())
                .boxed()
                .toList();
        if (unnamed.size() == 2 && columns.content(unnamed.get(0)).neverPasses(columns.content(unnamed.get(1)))) {
            return unnamed;
        }
        return endsInPlainSpell() ? List.of(2, 3) : List.of();
    }

    /** In i j start end the last is never below the third, as in i j weight time. But spells are short beside the spread of their starts. */
    private boolean endsInPlainSpell() {
        if (columns.width() != 4
                || !columns.areUnnamed()
                || layout.roleOf(2) != null
                || layout.roleOf(3) != null
                || columns.content(2).distinct() < ENOUGH_VALUES
                || !columns.content(2).neverPasses(columns.content(3))) {
            return false;
        }
        double[] starts = columns.content(2).numbers();
        double[] ends = columns.content(3).numbers();
        double[] lengths = IntStream.range(0, starts.length)
                .mapToDouble(row -> ends[row] - starts[row])
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        DoubleSummaryStatistics spread =
                Arrays.stream(starts).filter(Double::isFinite).summaryStatistics();
        return lengths.length > 0 && lengths[lengths.length / 2] <= spread.getMax() - spread.getMin();
    }

    /** Settles the other roles, once the ends are known. */
    void takeAll(Refusals refusals) {
        namedRoles().forEach((role, column) -> {
            if (!layout.has(role)) {
                layout.assign(role, column);
            }
        });
        List<String> plain = columns.names().stream().map(ColumnName::plain).toList();
        for (int pair = 0; pair < GROUPS.size() && !layout.has(ColumnLayout.Role.SOURCE_GROUP); pair += 2) {
            layout.assignGroups(plain.indexOf(GROUPS.get(pair)), plain.indexOf(GROUPS.get(pair + 1)));
        }
        if (layout.has(ColumnLayout.Role.DICTIONARY)) {
            return;
        }
        takeByPosition(refusals);
        if (!layout.has(ColumnLayout.Role.WEIGHT)) {
            takeTieOfAllPairs(refusals);
        }
    }

    private void takeByPosition(Refusals refusals) {
        int last = Math.max(source(), target());
        List<Integer> spell = spell();
        if (!spell.isEmpty()
                && columns.areUnnamed()
                && !columns.content(spell.get(0)).isTime()) {
            // Reading them as plain links would lose two columns without a word.
            List<Integer> sources = List.of(source());
            List<Integer> targets = List.of(target());
            throw refusals.of(
                    "the last column is never below the third, so they seem to be the start and the end of each contact",
                    List.of(
                            refusals.option(
                                    sources,
                                    targets,
                                    Map.of(ColumnLayout.Role.TIME, spell.get(0), ColumnLayout.Role.END, spell.get(1))),
                            refusals.option(sources, targets, Map.of(ColumnLayout.Role.WEIGHT, spell.get(0)))
                                    + "   if the third is a weight"));
        }
        List<Integer> unused = free().filter(column -> !columns.isFiller(column) && !spell.contains(column))
                .boxed()
                .toList();
        List<Integer> before = unused.stream().filter(column -> column < last).toList();
        List<Integer> after = unused.stream().filter(column -> column > last).toList();
        boolean timeFirst = layout.has(ColumnLayout.Role.TIME);
        if (timeFirst
                && columns.areUnnamed()
                && after.size() == 2
                && before.isEmpty()
                && layout.column(ColumnLayout.Role.TIME) < last) {
            layout.assignGroups(after.get(0), after.get(1));
        }
        int time = timeFirst
                ? -1
                : unused.stream()
                        .filter(column -> columns.name(column).isPlaceholder()
                                && columns.content(column).isTime())
                        .findFirst()
                        .orElse(-1);
        int third = after.isEmpty() ? columns.width() : after.get(0);
        boolean unnamed = (columns.areUnnamed() || third >= columns.texts().size())
                && (columns.heading().header() == null || third < columns.width());
        boolean weighs = unnamed
                && !timeFirst
                && spell.isEmpty()
                && !layout.has(ColumnLayout.Role.WEIGHT)
                && (time < 0 || time > third)
                && (before.isEmpty() || after.size() == 1)
                && !(SampleRows.numericPart(columns.heading().data(), third) < 0.5)
                && (after.isEmpty() || !columns.content(third).isAddress());
        layout.assign(ColumnLayout.Role.TIME, time);
        if (weighs) {
            if (!after.isEmpty() && time < 0 && !draft.settings().unweighted() && mayBeTime(third)) {
                throw timeOrWeight(third, refusals);
            }
            layout.assign(ColumnLayout.Role.WEIGHT, third);
        } else if (!layout.has(ColumnLayout.Role.TIME)
                && !layout.has(ColumnLayout.Role.WEIGHT)
                && spell.isEmpty()
                && columns.areUnnamed()
                && before.size() == 1
                && columns.width() <= 4
                && columns.content(before.get(0)).isNumeric()
                && !columns.content(before.get(0)).isKey()) {
            throw timeOrWeight(before.get(0), refusals);
        }
    }

    private boolean mayBeTime(int column) {
        ColumnContent content = columns.content(column);
        boolean years = content.all(value -> value.matches("(19[5-9]|20[0-4])\\d"));
        return content.rows() >= ENOUGH_ROWS
                && (years
                        || (content.distinct() >= ENOUGH_VALUES
                                && content.rises()
                                && columns.repeats(source(), target()) > 0));
    }

    private FileFault timeOrWeight(int column, Refusals refusals) {
        List<Integer> sources = List.of(source());
        List<Integer> targets = List.of(target());
        return refusals.of(
                "the numbers in " + columns.label(column) + " could be times or weights",
                List.of(
                        refusals.option(sources, targets, Map.of(ColumnLayout.Role.TIME, column))
                                + "   if each row is one contact",
                        refusals.option(sources, targets, Map.of(ColumnLayout.Role.WEIGHT, column))));
    }

    /** Where every pair has a row, the rows say nothing, and the links are in a column that is mostly 0. */
    private void takeTieOfAllPairs(Refusals refusals) {
        Predicate<String> none =
                value -> value.equalsIgnoreCase("false") || Numerals.parse(value.replace(',', '.')) == 0;
        List<Integer> ties = free().filter(column -> columns.content(column).part(none) > 0
                        && !columns.content(column).isConstant()
                        && !columns.isFiller(column)
                        && columns.content(column)
                                .all(value -> none.test(value)
                                        || value.equalsIgnoreCase("true")
                                        || Numerals.parse(value.replace(',', '.')) > 0)
                        && (columns.content(column).part(none) > 0.5
                                || columns.content(column).distinct() == 2))
                .boxed()
                .toList();
        if (ties.isEmpty() || !listsAllPairs()) {
            return;
        }
        if (ties.size() > 1 || columns.content(ties.get(0)).part(none) <= 0.5) {
            throw refusals.of(
                    "nearly every pair of nodes has a row, so the links must be in another column",
                    Stream.concat(
                                    ties.stream()
                                            .limit(MOST_LISTED)
                                            .map(column -> columns.name(column).isPlaceholder()
                                                    ? refusals.option(
                                                            List.of(source()),
                                                            List.of(target()),
                                                            Map.of(ColumnLayout.Role.WEIGHT, column))
                                                    : "--weight "
                                                            + ColumnLayout.forShell(columns.name(column)
                                                                    .text())),
                                    Stream.of(refusals.option(List.of(source()), List.of(target()), namedRoles())
                                            + "   if every row is a link"))
                            .toList());
        }
        layout.assign(ColumnLayout.Role.WEIGHT, ties.get(0));
        draft.note(
                "ties-column-used",
                "Nearly every pair has a row and " + columns.label(ties.get(0))
                        + " is mostly 0, so that is the weight.");
    }

    /** Only the first rows are seen, so it asks whether their sources have a row with every node, and each equally often. */
    private boolean listsAllPairs() {
        ColumnContent sources = columns.content(source());
        ColumnContent targets = columns.content(target());
        Map<List<String>, Long> pairs = columns.pairs(source(), target());
        long listed = pairs.keySet().stream()
                .filter(pair -> !pair.get(0).equals(pair.get(1)))
                .map(Set::copyOf)
                .distinct()
                .count();
        long usual = pairs.values().stream()
                .collect(Collectors.groupingBy(count -> count, Collectors.counting()))
                .values()
                .stream()
                .mapToLong(count -> count)
                .max()
                .orElse(0);
        double shared = sources.shared(targets);
        double possible = (double) sources.distinct() * targets.distinct() - shared * (shared + 1) / 2;
        return Math.min(sources.distinct(), targets.distinct()) > 1
                && possible >= 3
                && (double) listed >= 0.85 * possible
                && (double) usual >= 0.6 * pairs.size();
    }

    /** Says what was left out, and what that loses. */
    void noteUnused(boolean byUser) {
        List<Integer> spell = byUser ? List.of() : spell();
        if (layout.has(ColumnLayout.Role.TIME) || !spell.isEmpty()) {
            draft.warnOfTimes(
                    layout.has(ColumnLayout.Role.TIME)
                            ? columns.label(layout.column(ColumnLayout.Role.TIME))
                            : columns.label(spell.get(0)) + " and " + columns.label(spell.get(1)));
        }
        if (layout.has(ColumnLayout.Role.TIME)
                && !layout.has(ColumnLayout.Role.WEIGHT)
                && !layout.has(ColumnLayout.Role.END)
                && !layout.has(ColumnLayout.Role.DURATION)
                && !draft.settings().unweighted()) {
            draft.note("contacts-counted", "Read as a contact list: a link's weight is its number of records.");
        }
        List<Integer> unused =
                free().filter(column -> !columns.isFiller(column)).boxed().toList();
        unused.forEach(column -> draft.passOverLinkAttribute(
                columns.name(column).text().isEmpty()
                        ? "column " + (column + 1)
                        : columns.name(column).text()));
        boolean hasWeight =
                layout.has(ColumnLayout.Role.WEIGHT) && layout.column(ColumnLayout.Role.WEIGHT) < columns.width();
        if (hasWeight
                && columns.content(layout.column(ColumnLayout.Role.WEIGHT)).isTime()
                && !draft.settings().unweighted()) {
            draft.warn(
                    "weights-in-doubt",
                    "The weights in " + columns.label(layout.column(ColumnLayout.Role.WEIGHT))
                            + " look like times. If they are, give "
                            + ColumnLayout.option(
                                    columns.texts(),
                                    layout.columns(ColumnLayout.Role.SOURCE),
                                    layout.columns(ColumnLayout.Role.TARGET),
                                    Map.of(ColumnLayout.Role.TIME, layout.column(ColumnLayout.Role.WEIGHT)))
                            + ".");
        }
        if (byUser
                || layout.has(ColumnLayout.Role.DICTIONARY)
                || draft.settings().unweighted()
                || (hasWeight && !columns.texts().isEmpty())) {
            return;
        }
        List<Integer> ignored = unused.stream()
                .filter(column -> !spell.contains(column)
                        && !(layout.has(ColumnLayout.Role.END)
                                && columns.name(column).isLengthOfTime())
                        && (columns.texts().isEmpty() || columns.content(column).isNumeric()))
                .sorted(Comparator.<Integer, Boolean>comparing(
                                column -> !columns.name(column).isAmount())
                        .thenComparing(column -> !mayWeigh(column)))
                .toList();
        if (!ignored.isEmpty()) {
            String sentence = "Ignored "
                    + ignored.stream().limit(MOST_LISTED).map(columns::label).collect(Collectors.joining(", "))
                    + (ignored.size() > MOST_LISTED ? " and " + (ignored.size() - MOST_LISTED) + " more" : "")
                    + ". To use a column as the weight, give "
                    + (columns.texts().isEmpty()
                            ? "--columns."
                            : "--weight NAME; to use none, " + withoutWeight() + ".");
            boolean likeWeight = !hasWeight
                    && ignored.stream()
                            .anyMatch(column -> columns.content(column).isNumeric()
                                    && (columns.name(column).isAmount()
                                            || columns.name(column).isPlaceholder()
                                            || mayWeigh(column)));
            if (likeWeight) {
                draft.warn("columns-ignored", sentence);
            } else {
                draft.note("columns-ignored", sentence);
            }
        }
    }

    /** Returns whether a column has unequal numbers that are no times or names, and describe the row and not one of its ends. */
    private boolean mayWeigh(int column) {
        ColumnContent content = columns.content(column);
        ColumnName name = columns.name(column);
        return content.isNumeric()
                && content.distinct() > 1
                && !content.isTime()
                && !content.isCounter()
                && !(name.isTime() || name.isEntity() || name.isCategory() || StayNames.isKey(name))
                && NamedEnds.all(columns.names()).stream()
                        .noneMatch(pair -> pair.source() == column || pair.target() == column);
    }

    /** With times, --unweighted would also make a pair that meets often like one that meets once. */
    private String withoutWeight() {
        return layout.has(ColumnLayout.Role.TIME) ? layout.withoutWeight(draft.settings()) : "--unweighted";
    }
}
