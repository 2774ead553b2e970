package dev.firebreak.io;

import dev.firebreak.Execution;
import dev.firebreak.InputException;
import dev.firebreak.Internal;
import dev.firebreak.internal.build.LinkMerger;
import dev.firebreak.internal.text.Words;
import dev.firebreak.io.internal.read.ColumnRoles;
import dev.firebreak.io.internal.read.ReadSettings;
import dev.firebreak.io.internal.read.TimeSettings;
import dev.firebreak.io.internal.text.Separator;
import dev.firebreak.network.Timeline;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.text.Normalizer;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What you can say about a file when it does not say so itself, or says it wrongly. Immutable.
 *
 * @serial exclude
 */
@SuppressWarnings("InvalidBlockTag") // Javadoc 17 crashes on the serialized form, whose types are internal
public final class ReadOptions implements Serializable {

    private @Nullable Format format;
    private LinkMerger.Reading direction = LinkMerger.Reading.AS_DECLARED;
    private boolean unweighted;
    private @Nullable String weight;
    private @Nullable String layer;
    private ColumnRoles columns = ColumnRoles.NONE;
    private boolean twoMode;
    private Set<String> dropped = Set.of();
    private @Nullable Separator separator;
    private @Nullable Character decimalMark;
    private @Nullable Boolean header;
    private transient @Nullable Charset encoding;
    private @Nullable String sheet;
    private @Nullable Path attributes;
    private TimeSettings.Use timeUse = TimeSettings.Use.NONE;
    private @Nullable Duration timeUnit;
    private @Nullable DateOrder dateOrder;
    private @Nullable String from;
    private @Nullable String to;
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

    /**
     * Returns a copy that gives a table's columns their roles, and ignores the other columns. The roles are source, target, weight and time, or for spells start with end or duration. Either list them in the columns' order, with skip for none, or name a column for each, as in
     * {@code "source=from", "target=3"}. A number counts from 1, and {@code "source=house+member"} joins columns into one name.
     */
    public ReadOptions withColumns(String... roles) {
        ColumnRoles parsed = ColumnRoles.parse(List.of(roles));
        return copy(options -> options.columns = parsed);
    }

    /**
     * Returns a copy that splits the links into layers by the column or link attribute with this name; a column may also go by its number, from 1.
     * Repeats merge within a layer, and the network is the sum of its layers.
     */
    public ReadOptions withLayer(String name) {
        return copy(options -> options.layer = name);
    }

    /** Returns a copy that keeps a table's two ends apart, so that person 1 is not place 1. Each name then starts with that of its column. */
    public ReadOptions withTwoMode() {
        return copy(options -> options.twoMode = true);
    }

    /** Returns a copy that leaves out these nodes and their links, such as the -1 that stands for nobody. Their partners stay. */
    public ReadOptions withoutNodes(Collection<String> names) {
        Set<String> composed = names.stream()
                .map(name -> Normalizer.normalize(name, Normalizer.Form.NFC))
                .collect(Collectors.toUnmodifiableSet());
        return copy(options -> options.dropped = composed);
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

    /**
     * Returns a copy that keeps when each contact took place, as the network's {@link Timeline}, and refuses a file without usable times.
     * Columns such as start and end are then spells, which count by their length. A window, or columns with a start and an end, imply this.
     */
    public ReadOptions withTimes() {
        return copy(options -> options.timeUse = TimeSettings.Use.KEPT);
    }

    /**
     * Returns a copy that reads the same network as without times, but adds a {@link Timeline} to look at if the file has one, and a note
     * if its times are unusable. That timeline cannot be replayed.
     */
    public ReadOptions withTimesDescribed() {
        return copy(
                options -> options.timeUse = timeUse == TimeSettings.Use.KEPT ? timeUse : TimeSettings.Use.DESCRIBED);
    }

    /** Returns a copy that knows what the file's times or durations count, if they are numbers. All rates and results are then in days. */
    public ReadOptions withTimeUnit(Duration unit) {
        if (unit.isZero() || unit.isNegative()) {
            throw new InputException("the unit of time must be above 0");
        }
        return copy(options -> options.timeUnit = unit);
    }

    /** Returns a copy that knows the order of day and month, where the file's dates leave that open. */
    public ReadOptions withDateOrder(DateOrder order) {
        return copy(options -> options.dateOrder = order);
    }

    /** Returns a copy that leaves out the contacts before a time, which is written as the file's are. Their nodes stay. */
    public ReadOptions withFrom(String time) {
        return copy(options -> options.from = time);
    }

    /** Returns a copy that leaves out the contacts after a time. A date takes in its whole day. */
    public ReadOptions withTo(String time) {
        return copy(options -> options.to = time);
    }

    /** Returns whether the network is to be made from timed contacts. */
    @Internal
    public boolean keepsTimes() {
        return timeUse == TimeSettings.Use.KEPT || from != null || to != null || columns.hasSpells();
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
        copy.layer = layer;
        copy.columns = columns;
        copy.twoMode = twoMode;
        copy.dropped = dropped;
        copy.separator = separator;
        copy.decimalMark = decimalMark;
        copy.header = header;
        copy.encoding = encoding;
        copy.sheet = sheet;
        copy.attributes = attributes;
        copy.timeUse = timeUse;
        copy.timeUnit = timeUnit;
        copy.dateOrder = dateOrder;
        copy.from = from;
        copy.to = to;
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

    /** Returns the table of node attributes, or null. */
    @Internal
    public @Nullable Path attributes() {
        return attributes;
    }

    /** Workbooks and JSON records reach the readers as tab-separated text. */
    ReadSettings settings(boolean converted) {
        return new ReadSettings(
                direction,
                unweighted,
                weight,
                layer,
                columns,
                twoMode,
                dropped,
                converted ? Separator.TAB : separator,
                decimalMark,
                header,
                new TimeSettings(
                        keepsTimes() ? TimeSettings.Use.KEPT : timeUse,
                        timeUnit,
                        dateOrder == null ? null : dateOrder == DateOrder.MDY,
                        from,
                        to),
                execution);
    }

    /** The execution is left out, as it changes no result. */
    private List<@Nullable Object> values() {
        return Arrays.asList(
                format,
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
                encoding,
                sheet,
                attributes,
                timeUse,
                timeUnit,
                dateOrder,
                from,
                to);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ReadOptions that && values().equals(that.values());
    }

    @Override
    public int hashCode() {
        return values().hashCode();
    }

    /** A charset is not serializable, so its name travels. */
    private void writeObject(ObjectOutputStream out) throws IOException {
        out.defaultWriteObject();
        out.writeUTF(encoding == null ? "" : encoding.name());
    }

    private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
        in.defaultReadObject();
        String name = in.readUTF();
        encoding = name.isEmpty() ? null : Charset.forName(name);
    }
}
