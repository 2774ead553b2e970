package dev.firebreak.io;

import dev.firebreak.Execution;
import dev.firebreak.InputException;
import dev.firebreak.Internal;
import dev.firebreak.internal.build.LinkMerger;
import dev.firebreak.internal.setting.Setting;
import dev.firebreak.internal.text.Words;
import dev.firebreak.io.internal.read.ColumnRoles;
import dev.firebreak.io.internal.read.ReadSettings;
import dev.firebreak.io.internal.read.RowCondition;
import dev.firebreak.io.internal.read.StaySettings;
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
import java.util.stream.Stream;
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
    private List<RowCondition> where = List.of();
    private @Nullable ContactRate contactRate;
    private @Nullable Double transferGap;
    private StaySettings.Present present = StaySettings.Present.ALWAYS;
    private @Nullable Path presence;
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
     *
     * <p>A table of stays has a node and one or more places in place of the source and the target, as in {@code "node=patient", "place=ward",
     * "start=in", "end=out"}. Nodes are then linked by the time that they share, and each place column is a layer.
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

    /**
     * Returns a copy that keeps only the rows of a table that pass one more test, such as {@code "action=ACCEPT,ALLOW"} or {@code "bytes>=900"}.
     * The tests are =, !=, and for numbers &lt;, &lt;=, &gt; and &gt;=. An empty value stands for a missing one. The nodes of the other rows stay.
     *
     * @since 0.3.0
     */
    public ReadOptions withRowsWhere(String condition) {
        List<RowCondition> all = Stream.concat(where.stream(), Stream.of(RowCondition.parse(condition)))
                .toList();
        return copy(options -> options.where = all);
    }

    /**
     * Returns a copy that weighs the contacts in a table of stays this way. The default is {@link ContactRate#DENSITY}.
     *
     * @since 0.3.0
     */
    public ReadOptions withContactRate(ContactRate rate) {
        return copy(options -> options.contactRate = rate);
    }

    /**
     * Returns a copy that makes the places in a table of stays the nodes. A stay in another place than its node's last one is a one-way contact
     * between the two, if it begins within a gap of that one's end.
     *
     * @param gap in days, or in the file's numbers if their unit is not known
     * @since 0.3.0
     */
    public ReadOptions withTransfers(double gap) {
        if (!(gap >= 0)) {
            throw new InputException(Setting.GAP + " must be 0 or more, not " + Words.number(gap));
        }
        return copy(options -> options.transferGap = gap);
    }

    /**
     * Returns a copy that reads who is present when from a table of visits, each with a name, a start and an end. A node without a row is always
     * present. The contacts of an absent node are left out, and links without times act while both their nodes are present.
     *
     * @since 0.3.0
     */
    public ReadOptions withPresence(Path table) {
        return copy(options -> {
            options.present = StaySettings.Present.BY_TABLE;
            options.presence = table;
        });
    }

    /**
     * Returns a copy in which each node is present from its first contact to its last, both included.
     *
     * @since 0.3.0
     */
    public ReadOptions withPresenceFromRecord() {
        return copy(options -> {
            options.present = StaySettings.Present.FIRST_TO_LAST;
            options.presence = null;
        });
    }

    /** Returns whether the network is to be made from timed contacts. */
    @Internal
    public boolean keepsTimes() {
        return timeUse == TimeSettings.Use.KEPT
                || from != null
                || to != null
                || columns.hasSpells()
                || present != StaySettings.Present.ALWAYS;
    }

    /** Returns whether the options ask for what only one process can read: times, layers, stays or some of the rows. */
    @Internal
    public boolean needsOneMachine() {
        return keepsTimes()
                || layer != null
                || !where.isEmpty()
                || columns.areOfStays()
                || contactRate != null
                || transferGap != null;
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
        copy.where = where;
        copy.contactRate = contactRate;
        copy.transferGap = transferGap;
        copy.present = present;
        copy.presence = presence;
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

    /** Returns the table of who is present when, or null. */
    @Internal
    public @Nullable Path presence() {
        return presence;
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
                where,
                new StaySettings(
                        contactRate == null ? null : contactRate == ContactRate.FREQUENCY, transferGap, present),
                new TimeSettings(
                        keepsTimes() && timeUse != TimeSettings.Use.KEPT ? TimeSettings.Use.IMPLIED : timeUse,
                        timeUnit,
                        (dateOrder == null || dateOrder == DateOrder.YMD) ? null : dateOrder == DateOrder.MDY,
                        dateOrder == DateOrder.YMD,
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
                to,
                where,
                contactRate,
                transferGap,
                present,
                presence);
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
