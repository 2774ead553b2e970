package dev.firebreak.io.internal.read;

import dev.firebreak.Execution;
import dev.firebreak.internal.build.LinkMerger;
import dev.firebreak.io.internal.text.Separator;
import java.io.Serializable;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the user has said about a file. Null leaves a matter to the file.
 *
 * @param columns the roles of a table's columns
 * @param twoMode whether the two ends are of different kinds, so that equal names are different nodes
 * @param dropped the names that are no nodes
 * @param where what the rows of a table must all pass
 */
public record ReadSettings(
        LinkMerger.Reading direction,
        boolean unweighted,
        @Nullable String weight,
        @Nullable String layer,
        ColumnRoles columns,
        boolean twoMode,
        Set<String> dropped,
        @Nullable Separator separator,
        @Nullable Character decimalMark,
        @Nullable Boolean header,
        List<RowCondition> where,
        StaySettings stays,
        TimeSettings times,
        Execution execution)
        implements Serializable {
    public ReadSettings keepingTimes() {
        return new ReadSettings(
                direction,
                unweighted,
                weight,
                layer,
                columns,
                twoMode,
                dropped,
                separator,
                decimalMark,
                header,
                where,
                stays,
                times.kept(),
                execution);
    }

    /** Returns what also holds for a table that comes beside the network's: how numbers and times are written. */
    public ReadSettings forSideTable() {
        return new ReadSettings(
                direction,
                false,
                null,
                null,
                ColumnRoles.NONE,
                false,
                Set.of(),
                null,
                decimalMark,
                null,
                List.of(),
                stays,
                times,
                execution);
    }
}
