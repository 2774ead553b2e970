package dev.firebreak.io.internal.memory;

import dev.firebreak.internal.build.LinkRecords;
import dev.firebreak.internal.build.NameTable;
import dev.firebreak.internal.build.SizeLimits;
import dev.firebreak.io.internal.read.NetworkDraft;
import dev.firebreak.io.internal.read.ReadSettings;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A table that holds just numbered ends and perhaps weights, under their usual names. Nothing in it is in doubt, so it need not become text. */
public record NumberedLinks(Column.Wholes sources, Column.Wholes targets, Column.@Nullable Reals weights) {
    /** Returns a table's links if it is of this kind, and no setting asks for more. */
    public static Optional<NumberedLinks> of(ColumnTable table, ReadSettings settings) {
        Map<String, Column> columns = table.columns();
        Column.Reals weights = columns.get("weight") instanceof Column.Reals reals
                ? reals
                : columns.get("weight") instanceof Column.Wholes wholes
                        ? new Column.Reals(
                                Arrays.stream(wholes.values()).asDoubleStream().toArray(), false)
                        : null;
        boolean isPlain = settings.columns().isEmpty()
                && settings.weight() == null
                && settings.layer() == null
                && !settings.twoMode()
                && settings.dropped().isEmpty()
                && !settings.times().areKept()
                && settings.where().isEmpty()
                && settings.stays().optionForStays() == null
                && columns.size() == (weights == null ? 2 : 3)
                && (weights == null
                        || Arrays.stream(weights.values())
                                .allMatch(weight -> weight >= 0 && weight < Double.POSITIVE_INFINITY));
        return isPlain
                        && columns.get("source") instanceof Column.Wholes sources
                        && columns.get("target") instanceof Column.Wholes targets
                        && areNames(sources)
                        && areNames(targets)
                ? Optional.of(new NumberedLinks(sources, targets, weights))
                : Optional.empty();
    }

    private static boolean areNames(Column.Wholes ends) {
        return Arrays.stream(ends.values()).allMatch(number -> number >= 0 && number < SizeLimits.NODES);
    }

    public void fill(NetworkDraft draft) {
        draft.details()
                .put(
                        "columns",
                        "'source' = source, 'target' = target" + (weights == null ? "" : ", 'weight' = weight"));
        NameTable names = draft.names();
        for (int link = 0; link < sources.rows(); link++) {
            draft.records()
                    .add(
                            names.add(sources.values()[link]),
                            names.add(targets.values()[link]),
                            weights == null ? LinkRecords.NO_WEIGHT : weights.values()[link],
                            LinkRecords.Kind.EDGE);
        }
    }
}
