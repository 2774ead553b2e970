package dev.firebreak.io.internal.read;

import dev.firebreak.Execution;
import dev.firebreak.internal.build.LinkMerger;
import dev.firebreak.io.internal.text.Separator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the user has said about a file. Null leaves a matter to the file.
 *
 * @param columns the role of each column of a table; empty if not given
 */
public record Settings(
        LinkMerger.Reading direction,
        boolean unweighted,
        @Nullable String weight,
        List<String> columns,
        @Nullable Separator separator,
        @Nullable Character decimalMark,
        @Nullable Boolean header,
        Execution execution) {}
