package dev.firebreak.io.internal.table;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * How well two columns would do as the ends of the links, in points. A matching pair of names gives up to 14, values drawn from
 * one set up to 8, and standing first up to 5; so names count for more than content, and content for more than position. What
 * no end is, such as a time or a port, costs more than content can give.
 *
 * @param named their names, if those are a pair
 * @param content the points that their values gave
 */
record EndsScore(
        int source, int target, double points, @Nullable NamedEnds named, double content) {
    private static final double SAME_VALUES = 6;

    /** For numbers that agree in a row far less often than chance would have it, since a node seldom meets itself; or for texts of one form. */
    private static final double CONFIRMED = 2;

    private static final double NO_END = 8;

    /** So many agreements by chance make their absence telling. */
    private static final double TELLING = 5;

    /** Fewer rows than this all differ in most columns. */
    private static final int ENOUGH_FOR_A_KEY = 10;

    /** Scores two columns, given what their position is worth. */
    static EndsScore of(Columns columns, int first, int second, @Nullable NamedEnds named, double position) {
        ColumnContent one = columns.content(first);
        ColumnContent other = columns.content(second);
        double content = content(one, other);
        boolean firstGives = NamedEnds.namesTheSource(columns.name(first));
        boolean secondGives = NamedEnds.namesTheSource(columns.name(second));
        double names = named != null
                ? named.points()
                : (firstGives != secondGives && one.shared(other) > 0 ? 3 : 0)
                        + (columns.name(first).isEntity()
                                        && columns.name(second).isEntity()
                                ? 1
                                : 0);
        if (named != null
                && named.points() < NamedEnds.CONVENTIONAL
                && position == 0
                && one.isNumeric()
                && agreeByChance(one, other)) {
            // Two measurements of one thing have matching names too.
            names = 0;
            content = 0;
        }
        double against = Math.max(against(columns, first), against(columns, second))
                + againstBoth(columns, first, second, named);
        boolean swapped = named != null ? named.source() == second : secondGives && !firstGives;
        return new EndsScore(
                swapped ? second : first,
                swapped ? first : second,
                names + content + position + (second == first + 1 ? 0.5 : 0) - against,
                named,
                content);
    }

    /** Returns the points for drawing on one set of values. */
    static double content(ColumnContent one, ColumnContent other) {
        if (one.kind() == ColumnContent.Kind.DATE
                || other.kind() == ColumnContent.Kind.DATE
                || one.filled() == 0
                || other.filled() == 0) {
            return 0;
        }
        double shared = one.shared(other);
        double all = one.distinct() + other.distinct() - shared;
        int agreements = one.agreements(other);
        double differing = 1 - (double) agreements / Math.min(one.filled(), other.filled());
        if (one.isNumeric() && other.isNumeric()) {
            // Small numbers turn up in any column, so it takes many in common, and most of all there are.
            double same = SAME_VALUES * Math.sqrt(shared / all) * shared / (shared + 4) * differing;
            boolean avoid = one.chanceAgreements(other) >= TELLING
                    && agreements < one.chanceAgreements(other) / 10
                    && 5 * shared > all;
            return avoid ? same + CONFIRMED : agreeByChance(one, other) ? same / 2 : same;
        }
        boolean alike = !one.pattern().isEmpty() && one.pattern().equals(other.pattern());
        // Two columns of yes and no share all their values, and name nobody.
        return differing
                * (SAME_VALUES
                                * Math.sqrt(shared / Math.min(one.distinct(), other.distinct()))
                                * Math.min(1, (all - 1) / 4)
                        + (alike ? CONFIRMED : 0));
    }

    private static boolean agreeByChance(ColumnContent one, ColumnContent other) {
        double expected = one.chanceAgreements(other);
        return expected >= TELLING / 2 && one.agreements(other) >= expected / 2;
    }

    /** Returns the points against one column being an end. */
    static double against(Columns columns, int column) {
        ColumnContent content = columns.content(column);
        ColumnName name = columns.name(column);
        boolean measured = content.kind() != ColumnContent.Kind.TEXT
                ? name.isMeasure()
                : name.weightRank() >= 0
                        && name.plain().length() > 1
                        && !name.plain().equals("contacts");
        if (content.kind() == ColumnContent.Kind.DATE
                || measured
                || name.isCategory()
                || content.all(value -> value.matches("(?i)true|false|<?[-=]+>?|<|>"))) {
            return NO_END;
        }
        return content.kind() == ColumnContent.Kind.FRACTION || content.kind() == ColumnContent.Kind.EMPTY
                ? NO_END / 2
                : 0;
    }

    private static double againstBoth(Columns columns, int first, int second, @Nullable NamedEnds named) {
        ColumnContent one = columns.content(first);
        ColumnContent other = columns.content(second);
        String stem = named == null ? "" : named.stem().plain();
        boolean measures = named != null
                && one.isNumeric()
                && (named.stem().isMeasure() || named.stem().isCategory() || stem.matches("idp|[xyz]|.*port"));
        boolean spell = columns.width() > 3
                && one.neverPasses(other)
                && ((one.isTime() && other.isTime())
                        || (columns.name(first).startsSpell()
                                && columns.name(second).endsSpell()
                                && stem.isEmpty()));
        boolean oneTime = one.isTime() != other.isTime() && one.shared(other) == 0 && columns.width() > 2;
        boolean apart = one.shared(other) == 0;
        boolean key = apart && columns.width() > 2 && one.rows() >= ENOUGH_FOR_A_KEY && one.isKey();
        return (measures && against(columns, first) < NO_END ? NO_END : 0)
                + (spell ? 6 : 0)
                + (oneTime ? NO_END : 0)
                + (one.agreements(other) == one.rows() ? 6 : 0)
                + (key ? 2 : 0)
                + (apart && other.isConstant() ? 2.5 : 0)
                + (apart && one.isConstant() ? 1 : 0);
    }

    /** Returns whether these ends tell those of another reading, as a station tells its town, or a name its number. */
    boolean determines(EndsScore other, Columns columns) {
        Map<String, String> images = new HashMap<>();
        Set<String> unsure = new HashSet<>();
        for (int[] side : new int[][] {{source, other.source}, {target, other.target}}) {
            ColumnContent own = columns.content(side[0]);
            ColumnContent theirs = columns.content(side[1]);
            for (int row = 0; row < own.rows(); row++) {
                String image = theirs.cell(row);
                if (!own.cell(row).isEmpty()
                        && !image.isEmpty()
                        && !images.computeIfAbsent(own.cell(row), key -> image).equals(image)) {
                    unsure.add(own.cell(row));
                }
            }
        }
        // A few are renamed or move.
        return 20 * unsure.size() <= images.size();
    }
}
