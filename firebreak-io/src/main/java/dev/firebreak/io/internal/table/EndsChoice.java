package dev.firebreak.io.internal.table;

import dev.firebreak.internal.text.Words;
import dev.firebreak.io.internal.text.FileFault;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Scores every pair of columns as the ends of the links, and takes a clear winner or refuses. */
final class EndsChoice {
    /** A winner must lead every other reading by this many points. */
    private static final double MARGIN = 1.5;

    /** And it must have this many, which standing first in a narrow table gives. */
    private static final double LEAST = 2.4;

    /** Beyond this many columns, only those with matching names are scored. */
    private static final int MOST_SCORED = 60;

    private static final int MOST_OFFERED = 3;

    /** In fewer rows, the two ends of real links often share no name. */
    private static final int ENOUGH_ROWS = 10;

    private static final String NO_ENDS = "no two columns look like the ends of links, by name or by content";

    private final Columns columns;
    private final List<Integer> free;
    private final List<NamedEnds> namePairs;
    private final List<EndsScore> ranking = new ArrayList<>();

    /** Scores the pairs among some columns. */
    EndsChoice(Columns columns, List<Integer> free) {
        this.columns = columns;
        this.free = free;
        namePairs = NamedEnds.all(columns.names()).stream()
                .sorted(Comparator.comparingInt(pair -> -pair.points()))
                .toList();
        Set<List<Integer>> scored = new HashSet<>();
        List<Integer> possible = free.stream()
                .limit(MOST_SCORED)
                .filter(column -> EndsScore.against(columns, column) == 0
                        && !(columns.content(column).isTime() && column.equals(free.get(0)) && isLeadingTime()))
                .toList();
        List<Integer> leading =
                possible.size() >= 2 ? possible.subList(0, 2) : free.subList(0, Math.min(2, free.size()));
        double position = leading.size() < 2 ? 0 : position(leading, possible);
        BiConsumer<List<Integer>, @Nullable NamedEnds> score = (pair, named) -> {
            if (scored.add(pair)) {
                ranking.add(
                        EndsScore.of(columns, pair.get(0), pair.get(1), named, pair.equals(leading) ? position : 0));
            }
        };
        namePairs.stream()
                .filter(pair -> (free.contains(pair.source()) && free.contains(pair.target()))
                        || (pair.points() >= NamedEnds.CONVENTIONAL && free.size() < 3))
                .limit(MOST_SCORED)
                .forEach(pair -> score.accept(
                        List.of(Math.min(pair.source(), pair.target()), Math.max(pair.source(), pair.target())), pair));
        possible.forEach(one -> possible.stream()
                .filter(other -> other > one)
                .forEach(other -> score.accept(List.of(one, other), null)));
        if (leading.size() == 2) {
            score.accept(leading, null);
        }
        ranking.sort(Comparator.comparingDouble(each -> -each.points()));
    }

    /** Returns whether the first column, which looks like times, cannot be names that merely do. */
    private boolean isLeadingTime() {
        if (free.size() <= 2) {
            return false;
        }
        ColumnContent second = columns.content(free.get(1));
        // Two times are a start and an end.
        return !second.isTime()
                || (columns.content(free.get(0)).neverPasses(second)
                        && free.stream()
                                        .skip(2)
                                        .filter(column -> EndsScore.against(columns, column) == 0)
                                        .count()
                                >= 2);
    }

    /** Returns what standing first is worth: less among many columns or under a header, and nothing against the content. */
    private double position(List<Integer> leading, List<Integer> possible) {
        ColumnContent one = columns.content(leading.get(0));
        ColumnContent other = columns.content(leading.get(1));
        boolean apart = one.shared(other) == 0;
        boolean betterPartner = apart
                && leading.stream()
                        .anyMatch(end -> possible.stream()
                                .filter(column -> !leading.contains(column))
                                .anyMatch(column -> {
                                    ColumnContent own = columns.content(end);
                                    double content = EndsScore.content(own, columns.content(column));
                                    return own.isNumeric()
                                            ? content > 3 && one.isNumeric() != other.isNumeric()
                                            : own.shared(columns.content(column)) > 0 && content > 2;
                                }));
        boolean crowded = possible.size() > (columns.areUnnamed() ? 4 : 3) && (apart || !columns.areUnnamed());
        if (!betterPartner
                && leading.equals(List.of(0, 1))
                && columns.width() > 2
                && columns.name(2).weightRank() == 0) {
            // Two columns and then their weight is how edge tables are laid out.
            return 7;
        }
        if (betterPartner || crowded) {
            return betterPartner ? 0 : 1.5;
        }
        return columns.areUnnamed() ? 5 : 3.5;
    }

    /** Returns the likeliest readings, the best first. */
    List<EndsScore> likeliest() {
        return ranking.stream()
                .filter(each -> each.points() > Math.min(0, ranking.get(0).points() - 0.1))
                .limit(MOST_OFFERED)
                .toList();
    }

    /** The winner, and the other readings whose names also make them ends, but which give a coarser network. */
    record Verdict(EndsScore ends, List<EndsScore> coarser) {}

    /** Returns the winner. */
    Verdict verdict(Refusals refusals) {
        if (ranking.isEmpty()) {
            throw new FileFault(
                    columns.sample()
                            .rows()
                            .get(columns.heading().titles().size())
                            .line(),
                    "found " + Words.count(free.size(), "column")
                            + " of names, but a link needs two ends; if this is an edge table, name its separator with --separator or its columns with --columns");
        }
        EndsScore top = ranking.get(0);
        refuseLists(top, refusals);
        if (top.points() < LEAST && !(isPlain(top) && top.points() > -2)) {
            throw refusals.ofEnds(NO_ENDS, likeliest(), true);
        }
        List<EndsScore> rivals = ranking.stream()
                .filter(each -> each.points() > top.points() - MARGIN
                        || holdsItsPlace(each, top)
                        || (isNamed(each)
                                && isNamed(top)
                                && each.points() > Math.max(NamedEnds.CONVENTIONAL, top.points() - 4)))
                .toList();
        // Names and numbers of the same nodes are one reading, and a town is only an attribute of its stations.
        EndsScore best = rivals.stream()
                .filter(each -> each.points() > top.points() - MARGIN && (each.equals(top) || isNamed(each)))
                .filter(each -> rivals.stream()
                        .allMatch(other -> (other.points() <= top.points() - MARGIN && !holdsItsPlace(other, top))
                                || each.determines(other, columns)))
                .max(Comparator.comparingInt(this::filled)
                        .thenComparingInt(this::distinct)
                        .thenComparingDouble(EndsScore::points))
                .orElseThrow(() -> refusals.ofEnds(
                        "several pairs of columns could be the ends of the links",
                        rivals.stream().limit(MOST_OFFERED).toList(),
                        false,
                        joins(top)));
        refuseSparse(best, refusals);
        refuseLeftovers(best, refusals);
        refuseMembers(best, refusals);
        refuseNodeTable(best, refusals);
        refuseLeastBad(best, refusals);
        return new Verdict(
                best,
                rivals.stream()
                        .filter(each -> isNamed(each)
                                && each.source() != best.source()
                                && each.target() != best.target()
                                && !(each.determines(best, columns) && best.determines(each, columns)))
                        .toList());
    }

    /** Returns whether the table is these two columns and at most a weight. A star or a tree then has a key for an end. */
    private boolean isPlain(EndsScore ends) {
        return free.subList(0, 2).containsAll(List.of(ends.source(), ends.target()))
                && (free.size() == 2
                        || (free.size() == 3
                                && (columns.areUnnamed()
                                        ? columns.content(free.get(2)).isNumeric()
                                        : columns.name(free.get(2)).weightRank() >= 0)));
    }

    /** Small numbers overlap by chance, which is too little to set aside two first columns with nothing against them. */
    private boolean holdsItsPlace(EndsScore first, EndsScore top) {
        return !columns.areUnnamed()
                && !isNamed(top)
                && first.points() > 0
                && free.subList(0, 2).containsAll(List.of(first.source(), first.target()))
                && columns.content(top.source()).isNumeric()
                && top.content() < 4;
    }

    private static boolean isNamed(EndsScore score) {
        return score.named() != null;
    }

    private int filled(EndsScore score) {
        return columns.content(score.source()).filled()
                + columns.content(score.target()).filled();
    }

    private int distinct(EndsScore score) {
        return columns.content(score.source()).distinct()
                + columns.content(score.target()).distinct();
    }

    /** Returns the pairs with matching names that could each be one part of the ends' names. */
    private List<EndsScore> joins(EndsScore ends) {
        return ranking.stream()
                .filter(each -> isNamed(each)
                        && each.points() > -4
                        && each.source() != ends.source()
                        && each.target() != ends.target()
                        && EndsScore.against(columns, each.source()) == 0)
                .limit(1)
                .toList();
    }

    private int complete(EndsScore score) {
        return columns.content(score.source()).filledWith(columns.content(score.target()));
    }

    /** A pair with blanks in most rows does not beat one that is filled, and whose names are as good. */
    private void refuseSparse(EndsScore best, Refusals refusals) {
        int names = best.named() == null ? 0 : best.named().points();
        ranking.stream()
                .filter(other -> other.named() != null
                        && other.named().points() >= names - 2
                        && other.points() > LEAST
                        && complete(other) > 2 * complete(best))
                .findFirst()
                .ifPresent(filled -> {
                    throw refusals.ofEnds(
                            "several pairs of columns could be the ends of the links, and "
                                    + columns.label(best.source()) + " and " + columns.label(best.target())
                                    + " are blank in most rows",
                            List.of(filled, best),
                            false);
                });
    }

    /** Two columns whose names are no pair and whose values have little in common are more likely a node and a key, or a node and a place. */
    private void refuseLeastBad(EndsScore best, Refusals refusals) {
        ColumnContent one = columns.content(best.source());
        ColumnContent other = columns.content(best.target());
        boolean apart = one.shared(other) == 0;
        if (isNamed(best)
                || columns.settings().twoMode()
                || (!apart && best.content() > 1)
                || NamedEnds.namesTheSource(columns.name(best.source()))) {
            return;
        }
        List<ColumnName> names = List.of(columns.name(best.source()), columns.name(best.target()));
        boolean enough = one.rows() >= ENOUGH_ROWS;
        boolean keyed = names.stream().anyMatch(StayNames::isKey)
                || (enough && !isPlain(best) && !columns.areUnnamed() && (one.isKey() || other.isKey()));
        boolean placed = names.stream().anyMatch(name -> name.isPlace() || StayNames.placeRank(name) >= 0);
        boolean bothPeople =
                !keyed && !placed && names.stream().allMatch(name -> name.isEntity() || StayNames.isPerson(name));
        boolean weighed = best.points() >= 7 && !keyed;
        boolean hasRivals = free.stream()
                .anyMatch(column -> column != best.source()
                        && column != best.target()
                        && EndsScore.against(columns, column) == 0
                        && !columns.content(column).isConstant()
                        && (!columns.content(column).isNumeric()
                                || columns.name(column).isEntity()));
        boolean isStay = apart && (enough || placed) && refusals.hasSpans();
        if (!bothPeople
                && (isStay
                        || (keyed && free.size() > 2)
                        || (enough && hasRivals && !weighed && !columns.areUnnamed()))) {
            throw refusals.ofStrangers(best, likeliest());
        }
    }

    /** Numbers that are merely left once the times and measures are set aside are more likely measures too. */
    private void refuseLeftovers(EndsScore best, Refusals refusals) {
        List<Integer> ends = List.of(best.source(), best.target());
        boolean unexplained = ends.stream()
                .anyMatch(end -> columns.content(end).isNumeric()
                        && !columns.name(end).isEntity()
                        && !columns.name(end).isPlace()
                        && !columns.name(end).isPlaceholder());
        if (unexplained
                && !isNamed(best)
                && best.content() <= 1
                && !ends.equals(free.subList(0, 2))
                && columns.content(best.source()).rows() >= 10) {
            throw refusals.ofEnds(NO_ENDS, likeliest(), true);
        }
    }

    /** Member 1 of one household is not member 1 of the next. */
    private void refuseMembers(EndsScore best, Refusals refusals) {
        for (EndsScore other : ranking) {
            NamedEnds named = other.named();
            if (named != null
                    && !other.equals(best)
                    && named.stem().isContainer()
                    && !columns.content(best.source()).isAddress()
                    && other.source() != best.source()
                    && !best.determines(other, columns)
                    && !other.determines(best, columns)) {
                throw refusals.ofEnds(
                        "the same value of " + columns.label(best.source()) + " occurs with several of "
                                + columns.label(other.source()) + ", so it may take both to name a node",
                        List.of(best),
                        false,
                        List.of(other));
            }
        }
    }

    /** A row that lists whom its own node named holds several links. */
    private void refuseLists(EndsScore top, Refusals refusals) {
        for (NamedEnds pair : namePairs) {
            boolean owner = pair.mayBeListed()
                    && pair.source() > 0
                    && IntStream.range(0, pair.source())
                            .mapToObj(columns::content)
                            .anyMatch(own -> own.isKey()
                                    && 2 * own.shared(columns.content(pair.source()))
                                            > columns.content(pair.source()).distinct());
            boolean involved =
                    pair.source() == top.source() || pair.source() == top.target() || pair.target() == top.target();
            if (involved && (owner || pair.runsOn(columns.names()))) {
                throw refusals.of(
                        "each row seems to list several nodes, under " + columns.label(pair.source()) + ", "
                                + columns.label(pair.target()) + " and so on",
                        List.of(
                                "--format adjacency-list   if each row is a node and then its neighbours, with no other columns",
                                refusals.option(top) + "   for the links of these two columns alone"));
            }
        }
    }

    /** One row for each node, with its class beside it, passes for links from nodes to classes. */
    private void refuseNodeTable(EndsScore best, Refusals refusals) {
        NamedEnds named = best.named();
        ColumnContent first = columns.content(Math.min(best.source(), best.target()));
        ColumnContent second = columns.content(Math.max(best.source(), best.target()));
        boolean classes = 3 * second.distinct() <= second.rows()
                && !second.isConstant()
                && (!second.isNumeric() || !columns.areUnnamed());
        // Separate couples have names of one form on both sides.
        boolean labels = second.isKey()
                && (first.isNumeric() != second.isNumeric()
                        || (!columns.areUnnamed()
                                && !first.isNumeric()
                                && (first.pattern().isEmpty()
                                        || !first.pattern().equals(second.pattern()))));
        boolean apart = first.shared(second) == 0
                || (first.isNumeric()
                        && !columns.areUnnamed()
                        && classes
                        && !columns.name(Math.max(best.source(), best.target())).isEntity()
                        && best.points() < 6);
        if (named == null
                && first.isKey()
                && first.rows() >= (columns.areUnnamed() ? 20 : 10)
                && apart
                && (classes || labels)) {
            throw refusals.ofEnds(
                    "each row has a name of its own in " + columns.label(Math.min(best.source(), best.target()))
                            + " that the other end does not share, as in a table of nodes",
                    List.of(best),
                    true);
        }
    }
}
