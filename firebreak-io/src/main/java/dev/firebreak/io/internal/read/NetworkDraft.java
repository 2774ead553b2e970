package dev.firebreak.io.internal.read;

import dev.firebreak.InputException;
import dev.firebreak.Note;
import dev.firebreak.internal.build.AttributeTable;
import dev.firebreak.internal.build.LayeredRecords;
import dev.firebreak.internal.build.Layers;
import dev.firebreak.internal.build.LinkMerger;
import dev.firebreak.internal.build.LinkRecords;
import dev.firebreak.internal.build.NameTable;
import dev.firebreak.internal.build.NetworkStorage;
import dev.firebreak.internal.build.PresenceCut;
import dev.firebreak.internal.build.Provenance;
import dev.firebreak.internal.build.RecordExtent;
import dev.firebreak.internal.build.SizeLimits;
import dev.firebreak.internal.build.TimeWindow;
import dev.firebreak.internal.build.TimedRows;
import dev.firebreak.internal.build.TimelineAssembler;
import dev.firebreak.internal.note.Notes;
import dev.firebreak.internal.parallel.Workers;
import dev.firebreak.internal.setting.Setting;
import dev.firebreak.internal.setting.Work;
import dev.firebreak.internal.text.Words;
import dev.firebreak.internal.timed.FileClock;
import dev.firebreak.internal.timed.Presence;
import dev.firebreak.internal.timed.TimelineStorage;
import dev.firebreak.io.internal.text.FileFault;
import dev.firebreak.network.Network;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A network while a reader fills it: nodes, link records and notes, before the merging rules are applied. */
public final class NetworkDraft {
    /** They are only listed in a note. */
    private static final int MOST_LINK_ATTRIBUTES = 50;

    private final ReadSettings settings;
    private final LinkRecords records;
    private final AttributeTable attributes = new AttributeTable();
    private final List<Note> notes = new ArrayList<>();

    private final Map<String, Provenance.ValueType> attributeTypes = new HashMap<>();
    private final Set<String> linkAttributes = new LinkedHashSet<>();
    private final List<Function<IntUnaryOperator, Optional<String>>> doubts = new ArrayList<>();
    private final Map<String, String> details = new LinkedHashMap<>();
    private NameTable names = new NameTable();
    private final TimedRows timedRows = new TimedRows();
    private @Nullable RowTimes times;
    private @Nullable TimelineStorage described;
    private @Nullable StayTable stays;
    private @Nullable StayTable visits;
    private boolean declaredDirected;
    private boolean declaredNames;
    private String withoutWeight = "";
    private final BitSet lengthsInDays = new BitSet();
    private final LayeredRecords layers;

    public NetworkDraft(ReadSettings settings) {
        this.settings = settings;
        records = new LinkRecords(settings.unweighted());
        layers = new LayeredRecords(settings.unweighted());
    }

    public ReadSettings settings() {
        return settings;
    }

    public NameTable names() {
        return names;
    }

    public LinkRecords records() {
        return records;
    }

    /** Returns the contacts whose times are kept. The plain records then hold only rows that are no contact. */
    public TimedRows timedRows() {
        return timedRows;
    }

    /** Returns the times of those, in the same order. */
    public RowTimes times(boolean compactDates) {
        times = times == null ? new RowTimes(settings, compactDates) : times;
        return times;
    }

    /** Takes the stays from which the links are to be made. */
    public void setStays(StayTable table) {
        stays = table;
    }

    public boolean hasStays() {
        return stays != null;
    }

    /** Takes the table of who is present when. */
    public void setVisits(StayTable table) {
        visits = table;
    }

    /** Returns the columns that a workbook or a data frame holds as lengths of time. */
    public BitSet lengthsInDays() {
        return lengthsInDays;
    }

    /** Returns the number of the layer that a line names. */
    public int layer(String name, long line) {
        try {
            return layers.number(name);
        } catch (InputException unusable) {
            throw new FileFault(line, String.valueOf(unusable.getMessage()));
        }
    }

    /** Returns the records of one layer. */
    public LinkRecords records(int layer) {
        return layers.records(layer);
    }

    public AttributeTable attributes() {
        return attributes;
    }

    /** Returns what was recognised, such as the separator, for the user to check. */
    public Map<String, String> details() {
        return details;
    }

    public void note(String code, String sentence) {
        notes.add(Note.remark(code, sentence));
    }

    public void note(Note note) {
        notes.add(note);
    }

    /** Adds a note that may change the answer. */
    public void warn(String code, String sentence) {
        notes.add(Note.warning(code, sentence));
    }

    /** Warns that contacts have times, which only a replay and the chains follow. Their results leave this note out. */
    public void warnOfTimes(String where) {
        warn(
                TimelineStorage.ORDER_DROPPED,
                "The times in " + where
                        + " are added up, so the order of contacts is lost: an outbreak can also run along chains that go back in time, and is often overstated, though bursts of contact can also lower the threshold. "
                        + Setting.REPLAY + " keeps the order, in " + Work.SIMULATE
                        + " and wherever else it is offered.");
    }

    public boolean hasTimes() {
        return Notes.has(notes, TimelineStorage.ORDER_DROPPED);
    }

    /** Takes the times of another reading of the same file, to be described. */
    public void describeTimesOf(NetworkDraft timed) {
        FileClock clock = timed.settleTimes();
        described = timed.assembler(timed.timedRows, clock, timed.window(clock)).timelineAlone(timed.names.size());
        timed.notes.stream()
                .filter(
                        note -> note.code()
                                .matches(
                                        "date-order|time-column-ignored|time-column-chosen|dates-as-numbers|zones-differ|unix-times"))
                .forEach(notes::add);
    }

    private FileClock settleTimes() {
        if (times == null) {
            throw new FileFault(
                    "times are needed, and this file has none; they are read from tables, workbooks, KONECT and dynamic GEXF");
        }
        FileClock clock = times.settle(timedRows::setTimes, this);
        times = null;
        return clock;
    }

    private TimeWindow window(FileClock clock) {
        return TimeWindow.of(clock, settings.times().from(), settings.times().to());
    }

    private TimelineAssembler assembler(TimedRows rows, FileClock clock, TimeWindow window) {
        RecordExtent extent = RecordExtent.of(rows, window);
        if (extent.lasting().size() > 0) {
            note(
                    "open-spells",
                    Words.count(extent.lasting().size(), "spell")
                            + (extent.lasting().size() == 1 ? " has no end, and lasts" : " have no end, and last")
                            + " to the end of the record, "
                            + clock.shown(extent.window().to(), 0)
                            + ". If the ends are only missing, leave those rows out with --where.");
        }
        return new TimelineAssembler(rows, clock, extent, records, layers, direction());
    }

    private TimelineAssembler.Assembled assemble(Workers workers) {
        if (stays == null && settings.times().areKept() && (times != null || visits == null)) {
            return timedContacts(workers);
        }
        TimelineAssembler.Assembled links =
                stays != null ? new StayNetwork(stays, this, layers, workers).assemble() : fixedLinks(workers);
        return visits == null ? links : new PresentContacts(visits, null, this).of(links, workers);
    }

    private TimelineAssembler.Assembled fixedLinks(Workers workers) {
        if (settings.layer() == null) {
            return new TimelineAssembler.Assembled(
                    LinkMerger.merge(records, names.size(), direction(), workers), described, Layers.NONE);
        }
        LayeredRecords.Summed sum = layers.sum(names.size(), direction(), workers);
        return new TimelineAssembler.Assembled(sum.links(), described, sum.layers());
    }

    private TimelineAssembler.Assembled timedContacts(Workers workers) {
        FileClock clock = settleTimes();
        BiFunction<TimedRows, TimeWindow, TimelineAssembler.Assembled> assemble =
                (rows, window) -> assembler(rows, clock, window).assemble(names.size(), workers);
        if (visits != null) {
            return new PresentContacts(visits, clock, this).of(timedRows, window(clock), assemble);
        }
        Presence seen = settings.stays().present() == StaySettings.Present.FIRST_TO_LAST
                ? PresenceCut.firstToLast(timedRows, names.size())
                : null;
        return assemble.apply(timedRows, window(clock))
                .withTimeline(timeline -> seen == null ? timeline : timeline.withPresence(seen, true));
    }

    private LinkMerger.Reading direction() {
        return declaredDirected && settings.direction() == LinkMerger.Reading.AS_DECLARED
                ? LinkMerger.Reading.DIRECTED
                : settings.direction();
    }

    /** Notes the type of a node attribute. One with values of several types is text, unless all are numbers. */
    public void declareType(String attribute, Provenance.ValueType type) {
        Set<Provenance.ValueType> numbers = Set.of(Provenance.ValueType.WHOLE, Provenance.ValueType.REAL);
        attributeTypes.merge(
                attribute,
                type,
                (old, other) -> old == other
                        ? old
                        : numbers.containsAll(List.of(old, other))
                                ? Provenance.ValueType.REAL
                                : Provenance.ValueType.TEXT);
    }

    /** Notes an attribute of links that the network does not keep. */
    public void passOverLinkAttribute(String name) {
        if (linkAttributes.size() < MOST_LINK_ATTRIBUTES) {
            linkAttributes.add(name);
        }
    }

    /** Notes the option that reads the same table without its weights. */
    public void offerWithoutWeight(String option) {
        withoutWeight = option;
    }

    /** Adds a check that needs each node's degree in the finished network, and may yield a warning. */
    public void doubt(Function<IntUnaryOperator, Optional<String>> check) {
        doubts.add(check);
    }

    /** Takes every name in a table as it stands, as the nodes are known already. */
    public void declareNames() {
        declaredNames = true;
    }

    public boolean hasDeclaredNames() {
        return declaredNames;
    }

    /** Takes every record as an arc, for a file that says so only after its links. */
    public void declareDirected() {
        declaredDirected = true;
    }

    /** Takes over the names of records that are kept elsewhere. */
    public void useNames(NameTable all) {
        names = all;
    }

    /** Makes the nodes 1 to count, as formats with a count in their header do. */
    public void numberNodes(long count, long line) {
        checkCount(() -> SizeLimits.checkNodes(count), line);
        names = NameTable.numbered(1, (int) count);
    }

    /** Makes the nodes of a two-mode network whose sides are both numbered from 1. */
    public void numberSides(long rows, long columns, long line) {
        checkCount(() -> SizeLimits.checkNodes(rows + columns), line);
        for (int node = 0; node < rows + columns; node++) {
            names.add(node < rows ? "row " + (node + 1) : "column " + (node - rows + 1));
        }
        noteSides();
    }

    public void noteSides() {
        note(
                "two-mode",
                "The file is two-mode, with each side numbered from 1, so its nodes are called 'row 1', 'column 1' and so on.");
    }

    /** Runs a check of a limit, and places its failure on a line. */
    public static void checkCount(Runnable check, long line) {
        try {
            check.run();
        } catch (InputException tooMany) {
            throw new FileFault(line, String.valueOf(tooMany.getMessage()));
        }
    }

    /** Names the nodes by their labels if those all differ, and otherwise keeps the ids. A node without one uses its id. */
    public void useLabels(IntFunction<@Nullable String> labels) {
        if (IntStream.range(0, names.size()).allMatch(node -> labels.apply(node) == null)) {
            return;
        }
        NameTable labelled = new NameTable();
        for (int node = 0; node < names.size(); node++) {
            String label = labels.apply(node);
            String name = label == null || label.isEmpty() ? names.name(node) : label;
            if (labelled.add(name) != node) {
                note(
                        "labels-repeat",
                        "Nodes are named by their ids, since the labels do not all differ (" + Words.quote(name)
                                + " is used twice); the labels are the attribute 'label'.");
                for (int each = 0; each < names.size(); each++) {
                    attributes.put("label", each, Objects.requireNonNullElse(labels.apply(each), ""));
                }
                return;
            }
        }
        names = labelled;
    }

    public Network finish() {
        if (names.size() == 0) {
            throw new FileFault("the file has no nodes and no links");
        }
        settings.execution().progress().report("Building the network", Double.NaN);
        TimelineAssembler.Assembled built = assemble(Workers.of(settings.execution()));
        if (settings.layer() != null) {
            passOverLinkAttribute(settings.layer());
        }
        if (!layers.names().isEmpty()) {
            details.put("layers", String.join(", ", layers.names()));
        }
        LinkMerger.Merged merged = built.links();
        NetworkStorage storage = NetworkStorage.of(names, merged, attributes.columns())
                .withTimeline(built.timeline())
                .withLayers(built.layers());
        return new Network(storage.withProvenance(provenance(merged.notes(), new Network(storage)::degree)));
    }

    /** Returns all notes and what else is known of the source, given the notes of the merging and the degrees that came of it. */
    public Provenance provenance(List<Note> merging, IntUnaryOperator degree) {
        List<Note> doubted = doubts.stream()
                .flatMap(check -> check.apply(degree).stream())
                .map(sentence -> Note.warning("first-row-in-doubt", sentence))
                .toList();
        return new Provenance(
                Stream.of(notes, merging, doubted).flatMap(List::stream).toList(),
                attributeTypes,
                List.copyOf(linkAttributes),
                withoutWeight);
    }

    /** Returns what has been noted so far. */
    public List<Note> notes() {
        return List.copyOf(notes);
    }
}
