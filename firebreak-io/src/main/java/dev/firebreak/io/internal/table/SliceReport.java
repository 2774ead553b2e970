package dev.firebreak.io.internal.table;

import dev.firebreak.io.internal.read.NetworkDraft;
import dev.firebreak.io.internal.read.ReadSettings;
import dev.firebreak.io.internal.text.FileFault;
import dev.firebreak.io.internal.text.Separator;
import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a slice of a {@link SlicedTable} held besides its links. Joined in order, reports count lines as one reader would. */
public final class SliceReport implements Serializable {
    private final ReadSettings settings;
    private final RowFindings findings;
    private final @Nullable FileFault fault;
    private final Separator separator;
    private final String layout;
    private final @Nullable String guessedEncoding;

    SliceReport(
            ReadSettings settings,
            RowFindings findings,
            @Nullable FileFault fault,
            Separator separator,
            String layout,
            @Nullable String guessedEncoding) {
        this.settings = settings;
        this.findings = findings;
        this.fault = fault;
        this.separator = separator;
        this.layout = layout;
        this.guessedEncoding = guessedEncoding;
    }

    /** Joins the reports on all slices of one file, or throws the first fault in it. */
    public static SliceReport ofFile(List<SliceReport> slices) {
        SliceReport whole = joined(slices);
        if (slices.stream()
                .anyMatch(slice ->
                        slice.guessedEncoding != null && !slice.guessedEncoding.equals(whole.guessedEncoding))) {
            throw new FileFault(
                    "some of the text is UTF-8 and some is not; save the whole file as UTF-8, or name its encoding with --encoding");
        }
        whole.findings.checkMarks(whole.separator, new NetworkDraft(whole.settings));
        return whole;
    }

    /** Joins reports, such as those on the files of a folder. */
    public static SliceReport joined(List<SliceReport> parts) {
        SliceReport first = parts.get(0);
        RowFindings all = new RowFindings(first.settings);
        String encoding = null;
        for (SliceReport part : parts) {
            if (part.fault != null) {
                throw part.fault.below(all.lines());
            }
            all.include(part.findings);
            encoding = encoding == null ? part.guessedEncoding : encoding;
        }
        return new SliceReport(first.settings, all, null, first.separator, first.layout, encoding);
    }

    public boolean hasRecords() {
        return findings.tally().records > 0;
    }

    /** Says how the columns were read. */
    public String layout() {
        return layout;
    }

    /** Returns whether the text is not UTF-8 and does not say what it is. */
    public boolean isAssumedWindows() {
        return guessedEncoding != null && !guessedEncoding.equals(StandardCharsets.UTF_8.name());
    }

    RowTally tally() {
        return findings.tally();
    }
}
