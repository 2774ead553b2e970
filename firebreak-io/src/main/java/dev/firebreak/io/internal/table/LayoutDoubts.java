package dev.firebreak.io.internal.table;

import dev.firebreak.internal.text.Words;
import dev.firebreak.io.internal.read.Draft;
import dev.firebreak.io.internal.text.Fault;
import dev.firebreak.io.internal.text.Numerals;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Holds the roles that columns got by their position against the first rows, since any table can pass for links. */
final class LayoutDoubts {
    private static final int ENOUGH_NAMES = 5;
    private static final int ENOUGH_ROWS = 20;
    private static final int MOST_COLUMNS = 20;

    private final Layout layout;
    private final List<Sample.Row> data;
    private final Draft draft;
    private final int source;
    private final int target;

    LayoutDoubts(Layout layout, List<Sample.Row> data, Draft draft) {
        this.layout = layout;
        this.data = data;
        this.draft = draft;
        source = layout.column(Layout.Role.SOURCE);
        target = layout.column(Layout.Role.TARGET);
    }

    /** Refuses or notes ends that do not look like ends. */
    void checkEnds() {
        if (data.isEmpty()) {
            return;
        }
        if (data.stream().allMatch(row -> row.cell(source).matches("[(\\[]+[^)\\]]*"))) {
            throw new Fault(
                    data.get(0).line(),
                    "the first name, " + Words.quote(data.get(0).cell(source))
                            + ", opens a bracket that it does not close; remove the brackets, or put each name in quotes");
        }
        Set<String> sources = values(source);
        Set<String> targets = values(target);
        if (sources.stream().anyMatch(targets::contains)) {
            return;
        }
        refuseBetterPartner(source, target);
        refuseBetterPartner(target, source);
        if (data.size() >= ENOUGH_ROWS
                && values(0).size() == data.size()
                && 3 * targets.size() <= data.size()
                && isText(target)) {
            draft.note("Each row has its own first cell, and " + layout.label(target) + " has only "
                    + Words.count(targets.size(), "value")
                    + ". If this table describes nodes and not links, give it with --attributes, beside the network.");
        }
    }

    /** Refuses a word that was taken for an end while the other end shares its names with a third column. */
    private void refuseBetterPartner(int end, int word) {
        if (!isText(word)) {
            return;
        }
        Set<String> names = values(end);
        boolean sign = values(word).stream().allMatch(value -> value.matches("<?[-=]+>?|<|>"));
        for (int other = 0; other < Math.min(layout.width(), MOST_COLUMNS); other++) {
            if (other != end && other != word && (sign ? other == word + 1 : sharesNames(end, names, other))) {
                int first = Math.min(end, other);
                int last = Math.max(end, other);
                throw new Fault(
                        data.get(0).line(),
                        "by their position the ends would be " + layout.label(source) + " and " + layout.label(target)
                                + ", but " + layout.label(first) + " and " + layout.label(last)
                                + " look more like them; say which they are, as in --columns "
                                + "skip,".repeat(first) + "source," + "skip,".repeat(last - first - 1) + "target");
            }
        }
    }

    private boolean sharesNames(int end, Set<String> names, int other) {
        Set<String> others = values(other);
        long shared = others.stream().filter(names::contains).count();
        long equal = data.stream()
                .filter(row -> row.cell(end).equals(row.cell(other)))
                .count();
        return shared >= ENOUGH_NAMES && 2 * shared >= names.size() + others.size() - shared && 4 * equal < data.size();
    }

    /** Notes unnamed weights that look like times. */
    void checkWeights() {
        int weight = layout.column(Layout.Role.WEIGHT);
        if (data.isEmpty() || draft.settings().unweighted()) {
            return;
        }
        boolean unix = data.stream().allMatch(row -> row.cell(weight).matches("(9\\d{8}|1\\d{9})(\\d{3}|\\.\\d*)?"));
        if (unix || (data.size() >= ENOUGH_ROWS && rises(weight) && pairsRepeat())) {
            draft.note("The weights in " + layout.label(weight)
                    + (unix ? " look like Unix times" : " only rise and pairs repeat, as with times")
                    + ". If they are times, give --columns source,target,time.");
        }
    }

    private boolean rises(int column) {
        return values(column).size() >= ENOUGH_NAMES
                && IntStream.range(1, data.size())
                        .allMatch(row -> Numerals.parse(data.get(row).cell(column))
                                >= Numerals.parse(data.get(row - 1).cell(column)));
    }

    private boolean pairsRepeat() {
        return data.stream()
                        .map(row -> List.of(row.cell(source), row.cell(target)))
                        .distinct()
                        .count()
                < data.size();
    }

    private boolean isText(int column) {
        return Sample.numericPart(data, column) < 0.5
                || data.stream().allMatch(row -> TimeEvidence.isDate(row.cell(column)));
    }

    private Set<String> values(int column) {
        return data.stream()
                .map(row -> row.cell(column))
                .filter(cell -> !cell.isEmpty())
                .collect(Collectors.toSet());
    }
}
