package dev.firebreak.io.internal.read;

import dev.firebreak.internal.build.Itineraries;
import dev.firebreak.internal.build.LayeredRecords;
import dev.firebreak.internal.build.LinkMerger;
import dev.firebreak.internal.build.LinkRecords;
import dev.firebreak.internal.build.RecordExtent;
import dev.firebreak.internal.build.StayAssembler;
import dev.firebreak.internal.build.Stays;
import dev.firebreak.internal.build.TimeWindow;
import dev.firebreak.internal.build.TimedRows;
import dev.firebreak.internal.build.TimelineAssembler;
import dev.firebreak.internal.parallel.Workers;
import dev.firebreak.internal.text.Words;
import dev.firebreak.internal.timed.FileClock;
import dev.firebreak.io.internal.text.FileFault;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/** Turns a table of stays into the network of its nodes or of its places, and says what that rests on. */
final class StayNetwork {
    /** If more than one stay in so many has no length, the times are probably days whose last one counts. */
    private static final int ONE_EMPTY_IN = 20;

    /** Fewer finished stays do not show how long one can be. */
    private static final int ENOUGH_FINISHED = 20;

    private final StayTable table;
    private final Stays stays;
    private final NetworkDraft draft;
    private final ReadSettings settings;
    private final LayeredRecords layers;
    private final Workers workers;

    StayNetwork(StayTable table, NetworkDraft draft, LayeredRecords layers, Workers workers) {
        this.table = table;
        this.draft = draft;
        this.layers = layers;
        this.workers = workers;
        stays = table.stays();
        settings = draft.settings();
    }

    TimelineAssembler.Assembled assemble() {
        Double gap = settings.stays().transferGap();
        checkOptions(gap != null);
        RowTimes times = table.times();
        boolean byFrequency = Boolean.TRUE.equals(settings.stays().byFrequency());
        StayAssembler assembler = new StayAssembler(
                stays, draft.records(), layers, byFrequency, draft.names().size(), workers);
        if (times == null) {
            draft.note(
                    "places-shared",
                    "Linked all who share one of the " + Words.count(stays.places(), "place") + ", with weight "
                            + (byFrequency ? "1/(n − 1) for each place of n." : "1 for each place."));
            keepPlacesAsAttributes();
            return assembler.withoutTimes();
        }
        FileClock clock = times.settle(stays::setTimes, draft);
        TimeWindow window =
                TimeWindow.of(clock, settings.times().from(), settings.times().to());
        if (gap != null) {
            return transfers(gap, clock, window);
        }
        draft.note(
                "stays",
                "Two nodes are in contact while they are in one place. A link's weight is the time that they shared"
                        + (clock.isInDays() ? ", in days" : "")
                        + (byFrequency ? ", divided by the number of others there at each moment." : ".")
                        + (table.datesAlone() ? " A stay includes its last day." : ""));
        noteTimes(clock, window);
        keepPlacesAsAttributes();
        return assembler.withTimes(
                clock, window, table.datesAlone(), settings.times().use() == TimeSettings.Use.KEPT);
    }

    private void checkOptions(boolean ofTransfers) {
        if (ofTransfers && table.times() == null) {
            throw new FileFault("--transfers needs the times of the stays; add start= and end= to --columns");
        }
        if (ofTransfers && settings.stays().byFrequency() != null) {
            throw new FileFault(
                    "--contact-rate weighs the contacts within a place, and --transfers makes the places the nodes; give one of them");
        }
        if (!ofTransfers && settings.direction() == LinkMerger.Reading.DIRECTED) {
            throw new FileFault(
                    "those who share a place meet both ways; leave --directed out, or give --transfers for the moves between places");
        }
        if (settings.stays().present() != StaySettings.Present.ALWAYS && (ofTransfers || table.times() != null)) {
            throw new FileFault(
                    (ofTransfers ? "places are always there" : "a table of stays says itself who is present")
                            + "; leave --present out");
        }
    }

    /** So that a rule can be for the same household. It takes a kind of place of which nobody has two. */
    private void keepPlacesAsAttributes() {
        for (int layer = 0; layer < layers.names().size(); layer++) {
            String name = layers.names().get(layer);
            int[] only = stays.onlyPlaces(layer, draft.names().size());
            if (!draft.attributes().columns().containsKey(name)
                    && Arrays.stream(only).allMatch(place -> place >= -1)) {
                IntStream.range(0, only.length)
                        .filter(node -> only[node] >= 0)
                        .forEach(node -> draft.attributes().put(name, node, stays.placeName(only[node])));
            }
        }
    }

    private IntStream all() {
        return IntStream.range(0, stays.size());
    }

    private void noteTimes(FileClock clock, TimeWindow window) {
        long empty = all().filter(stay -> stays.start(stay) == stays.end(stay)).count();
        String ofEmpty = Words.count(empty, "stay")
                + (empty == 1 ? " ends as it starts, and so gives" : " end as they start, and so give")
                + " no contact.";
        if (ONE_EMPTY_IN * empty > stays.size()) {
            draft.warn(
                    "stays-without-length",
                    ofEmpty
                            + " If the times are days and the last one counts, write them as dates alone, or add 1 to each end.");
        } else if (empty > 0) {
            draft.note("stays-without-length", ofEmpty);
        }
        double latest = all().mapToDouble(
                        stay -> Double.isFinite(stays.end(stay)) ? stays.end(stay) : stays.start(stay))
                .max()
                .orElseThrow();
        noteOpenEnds(latest, Double.isFinite(window.to()) ? window.to() : latest, clock);
        BitSet torn = new Itineraries(stays).inTwoPlaces(clock.ticksInAUnit(), latest);
        if (!torn.isEmpty()) {
            draft.warn(
                    "in-two-places",
                    Words.count(torn.cardinality(), "node") + (torn.cardinality() == 1 ? " is" : " are")
                            + " in two places at once for over "
                            + (clock.isInDays() ? "a day" : "a unit of time") + ", such as "
                            + Words.quote(draft.names().name(torn.nextSetBit(0)))
                            + ", and would carry infection between them. Check for ends that are missing, and that the times are those of the place and not of a whole admission.");
        }
    }

    private void noteOpenEnds(double latest, double recordEnd, FileClock clock) {
        int[] open = all().filter(stay -> stays.end(stay) == Double.POSITIVE_INFINITY)
                .toArray();
        if (open.length == 0) {
            return;
        }
        double[] finished = all().mapToDouble(stay -> stays.end(stay) - stays.start(stay))
                .filter(Double::isFinite)
                .toArray();
        double longest = finished.length < ENOUGH_FINISHED
                ? Double.POSITIVE_INFINITY
                : Arrays.stream(finished).max().orElseThrow();
        long overlong = Arrays.stream(open)
                .filter(stay -> Double.isFinite(stays.start(stay)) && latest - stays.start(stay) > 2 * longest)
                .count();
        String lasting = Words.count(open.length, "stay")
                + (open.length == 1 ? " has no end, and lasts" : " have no end, and last")
                + " to the end of the record, " + clock.shown(recordEnd, 0) + ".";
        if (overlong > 0 && !table.endColumn().isEmpty()) {
            draft.warn(
                    "open-stays-overlong",
                    lasting + " That makes " + Words.whole(overlong)
                            + " over twice as long as any stay that has ended. If the ends are only missing, give --where '"
                            + table.endColumn() + "!='.");
        } else {
            draft.note("open-stays", lasting);
        }
    }

    private TimelineAssembler.Assembled transfers(double gap, FileClock clock, TimeWindow window) {
        TimedRows rows = new TimedRows();
        DoubleArrayList times = new DoubleArrayList();
        long late = new Itineraries(stays).forEachTransfer(gap * clock.ticksInAUnit(), (from, to, time) -> {
            int source = draft.names().find(stays.placeName(from));
            int target = draft.names().find(stays.placeName(to));
            if (source >= 0 && target >= 0) {
                rows.add(source, target, 1, LinkRecords.Kind.ARC);
                times.add(time);
            }
        });
        String span = Words.number(gap) + (clock.isInDays() ? (gap == 1 ? " day" : " days") : "");
        if (rows.size() == 0) {
            throw new FileFault("no node begins a stay in another place within " + span + " of the end of its last; "
                    + (late > 0
                            ? "give a longer --gap"
                            : "check that the node column names people, and not admissions"));
        }
        draft.note(
                "transfers",
                "The places are the nodes. Found " + Words.count(rows.size(), "transfer") + ", each a one-way contact."
                        + (late > 0
                                ? " Left out " + Words.count(late, "move") + " with a gap of over " + span
                                        + "; --gap sets that."
                                : ""));
        rows.setTimes(times, new DoubleArrayList());
        return new TimelineAssembler(
                        rows, clock, RecordExtent.of(rows, window), draft.records(), layers, settings.direction())
                .assemble(draft.names().size(), workers);
    }
}
