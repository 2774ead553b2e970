package dev.firebreak.io;

import dev.firebreak.Execution;
import dev.firebreak.InputException;
import dev.firebreak.internal.build.LinkMerger;
import dev.firebreak.internal.text.Words;
import dev.firebreak.io.internal.read.Settings;
import dev.firebreak.io.internal.text.Separator;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What you can say about a file when it does not say so itself, or says it wrongly. Immutable. */
public final class ReadOptions {
    private static final List<String> ROLES = List.of("source", "target", "weight", "time", "skip");

    private @Nullable Format format;
    private LinkMerger.Reading direction = LinkMerger.Reading.AS_DECLARED;
    private boolean unweighted;
    private @Nullable String weight;
    private List<String> columns = List.of();
    private @Nullable Separator separator;
    private @Nullable Character decimalMark;
    private @Nullable Boolean header;
    private @Nullable Charset encoding;
    private @Nullable String sheet;
    private @Nullable Path attributes;
    private Execution execution = Execution.defaults();

    private ReadOptions() {}

    /** Returns options that leave everything to the file. */
    public static ReadOptions defaults() {
        return new ReadOptions();
    }

    /** Returns a copy that reads this format, whatever the file looks like. */
    public ReadOptions withFormat(Format chosen) {
        return copy(options -> options.format = chosen);
    }

    /** Returns a copy that reads links as one-way or as two-way, whatever the file declares. */
    public ReadOptions withDirected(boolean directed) {
        return copy(
                options -> options.direction = directed ? LinkMerger.Reading.DIRECTED : LinkMerger.Reading.UNDIRECTED);
    }

    /** Returns a copy that gives every link weight 1. A weight of 0 is still no link. */
    public ReadOptions withoutWeights() {
        return copy(options -> options.unweighted = true);
    }

    /** Returns a copy that takes the weight from the column or link attribute with this name. */
    public ReadOptions withWeight(String name) {
        return copy(options -> options.weight = name);
    }

    /** Returns a copy that gives a table's columns these roles, in order: source, target, weight, time or skip. */
    public ReadOptions withColumns(String... roles) {
        List<String> plain = Arrays.stream(roles)
                .map(role -> role.strip().toLowerCase(Locale.ROOT))
                .toList();
        List<String> used = plain.stream().filter(role -> !role.equals("skip")).toList();
        if (!ROLES.containsAll(plain)
                || !used.containsAll(ROLES.subList(0, 2))
                || new HashSet<>(used).size() < used.size()) {
            throw new InputException(
                    "--columns lists the role of each column: source and target once each, and perhaps weight, time and skip; "
                            + Words.quote(String.join(",", roles)) + " does not");
        }
        return copy(options -> options.columns = plain);
    }

    /** Returns a copy that splits a table at this character: a comma, semicolon, tab, bar, or a space for any white space. */
    public ReadOptions withSeparator(char symbol) {
        Separator chosen = Separator.of(symbol);
        if (chosen == null) {
            throw new InputException("the separator must be a comma, semicolon, tab, bar or space, not "
                    + Words.quote(String.valueOf(symbol)));
        }
        return copy(options -> options.separator = chosen);
    }

    /** Returns a copy that takes this character, a point or a comma, as the decimal mark. The other may separate thousands. */
    public ReadOptions withDecimalMark(char mark) {
        if (mark != '.' && mark != ',') {
            throw new InputException(
                    "the decimal mark must be a point or a comma, not " + Words.quote(String.valueOf(mark)));
        }
        return copy(options -> options.decimalMark = mark);
    }

    /** Returns a copy that knows whether a table's first row is a header. */
    public ReadOptions withHeader(boolean present) {
        return copy(options -> options.header = present);
    }

    /** Returns a copy that decodes text this way, unless it starts with a byte-order mark. */
    public ReadOptions withEncoding(Charset charset) {
        return copy(options -> options.encoding = charset);
    }

    /** Returns a copy that reads this sheet of a workbook. */
    public ReadOptions withSheet(String name) {
        return copy(options -> options.sheet = name);
    }

    /** Returns a copy that adds node attributes from a table whose first column holds the names. */
    public ReadOptions withAttributes(Path table) {
        return copy(options -> options.attributes = table);
    }

    /** Returns a copy that runs this way. */
    public ReadOptions withExecution(Execution how) {
        return copy(options -> options.execution = how);
    }

    private ReadOptions copy(Consumer<ReadOptions> change) {
        ReadOptions copy = new ReadOptions();
        copy.format = format;
        copy.direction = direction;
        copy.unweighted = unweighted;
        copy.weight = weight;
        copy.columns = columns;
        copy.separator = separator;
        copy.decimalMark = decimalMark;
        copy.header = header;
        copy.encoding = encoding;
        copy.sheet = sheet;
        copy.attributes = attributes;
        copy.execution = execution;
        change.accept(copy);
        return copy;
    }

    @Nullable
    Format format() {
        return format;
    }

    @Nullable
    Charset encoding() {
        return encoding;
    }

    @Nullable
    String sheet() {
        return sheet;
    }

    @Nullable
    Path attributes() {
        return attributes;
    }

    /** A workbook reaches the readers as tab-separated text. */
    Settings settings(boolean workbook) {
        return new Settings(
                direction,
                unweighted,
                weight,
                columns,
                workbook ? Separator.TAB : separator,
                decimalMark,
                header,
                execution);
    }
}
