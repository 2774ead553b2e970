package dev.firebreak.internal.build;

import dev.firebreak.InputException;
import dev.firebreak.Note;
import dev.firebreak.internal.parallel.Workers;
import dev.firebreak.internal.setting.Setting;
import dev.firebreak.internal.setting.Work;
import dev.firebreak.internal.text.Words;
import dev.firebreak.internal.timed.FileClock;
import dev.firebreak.internal.timed.Headcount;
import dev.firebreak.internal.timed.Occupancy;
import dev.firebreak.internal.timed.TimedContacts;
import dev.firebreak.internal.timed.TimelineStorage;
import dev.firebreak.internal.timed.WrittenTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Makes the network of those who share places: its links, its layers, and a timeline that knows who is present. */
public final class StayAssembler {
    /** A figure has no more colours that can be told apart. */
    private static final int PLACES_SHOWN = 6;

    private final Stays stays;
    private final LinkRecords records;
    private final LayeredRecords layers;
    private final boolean byFrequency;
    private final int nodes;
    private final Workers workers;

    /** The layers have their names, and neither they nor the plain records hold links yet. */
    public StayAssembler(
            Stays stays, LinkRecords records, LayeredRecords layers, boolean byFrequency, int nodes, Workers workers) {
        this.stays = stays;
        this.records = records;
        this.layers = layers;
        this.byFrequency = byFrequency;
        this.nodes = nodes;
        this.workers = workers;
    }

    /** Links all who share a place, in a source without times. */
    public TimelineAssembler.Assembled withoutTimes() {
        return summed(new PlaceVisits(stays, each(stays::start), each(stays::end)), 1, 1);
    }

    /**
     * Links all who are in a place at one time.
     *
     * @param wholeDays whether the times are dates alone, so that the record takes in the day of its latest start
     * @param playable whether each contact is kept with its times, which takes twice the memory
     */
    public TimelineAssembler.Assembled withTimes(
            FileClock clock, TimeWindow given, boolean wholeDays, boolean playable) {
        TimeWindow window = closed(given, wholeDays);
        // What is on at the window's last instant ends just after it, so that a chain can still use that instant.
        double last = window.endsAtMidnight() ? window.to() : Math.nextUp(window.to());
        double[] starts = each(stay -> Math.max(window.from(), stays.start(stay)));
        double[] ends = each(stay -> Math.min(last, stays.end(stay)));
        int[] inside = IntStream.range(0, stays.size())
                .filter(stay -> starts[stay] < ends[stay])
                .toArray();
        if (inside.length == 0 || window.to() <= window.from()) {
            throw new InputException(whyEmpty(clock, given));
        }
        PlaceVisits visits = new PlaceVisits(stays, starts, ends);
        TimelineAssembler.Assembled built = playable ? played(visits, clock, window) : described(visits, clock, window);
        double first =
                IntStream.of(inside).mapToDouble(stay -> starts[stay]).min().orElseThrow();
        double latest = Math.min(
                window.to(),
                IntStream.of(inside).mapToDouble(stay -> ends[stay]).max().orElseThrow());
        long outside = IntStream.range(0, stays.size())
                        .filter(stay -> stays.start(stay) < stays.end(stay))
                        .count()
                - inside.length;
        List<Note> notes = new ArrayList<>();
        if (outside > 0) {
            notes.add(Note.remark(
                    "outside-window",
                    "Left out " + Words.count(outside, "stay") + " outside the window; the nodes stay."));
        }
        return built.withNotes(notes)
                .withTimeline(timeline -> timeline.withPresence(stays.presence(nodes, window), false)
                        .ofStays(
                                inside.length,
                                new Occupancy(
                                        timeline.inUnits(first),
                                        timeline.inUnits(latest),
                                        visits.places(),
                                        busiest(visits, window.from(), latest))));
    }

    private double[] each(IntToDoubleFunction value) {
        return IntStream.range(0, stays.size()).mapToDouble(value).toArray();
    }

    private TimeWindow closed(TimeWindow given, boolean wholeDays) {
        DoubleSummaryStatistics times = RecordExtent.finite(
                IntStream.range(0, stays.size())
                        .boxed()
                        .flatMapToDouble(stay -> DoubleStream.of(
                                stays.start(stay),
                                stays.start(stay) + (wholeDays ? WrittenTime.SECONDS_IN_A_DAY : 0),
                                stays.end(stay))),
                given);
        return given.closedAt(times.getMin(), times.getMax(), wholeDays);
    }

    private String whyEmpty(FileClock clock, TimeWindow given) {
        if (given.equals(TimeWindow.WHOLE)) {
            return "no stay lasts any time; check the starts and the ends, or say with " + Setting.TO
                    + " when the record stops";
        }
        TimeWindow whole = closed(TimeWindow.WHOLE, false);
        return "the window holds no stay: they run from " + clock.shown(whole.from(), 0) + " to "
                + clock.shown(whole.to(), 0) + "; move " + Setting.FROM + " or " + Setting.TO;
    }

    /** A single layer is the network itself, and is not built twice. */
    private boolean hasSeveralLayers() {
        return layers.names().size() > 1;
    }

    private Layers singleLayer(LinkMerger.Merged links) {
        return layers.names().isEmpty() ? Layers.NONE : new Layers(layers.names(), List.of(links.outgoing()), null);
    }

    private TimelineAssembler.Assembled summed(PlaceVisits visits, double last, double ticksInAUnit) {
        IntFunction<LinkRecords> byLayer = hasSeveralLayers() ? layers::records : layer -> records;
        new Overlaps(stays, visits, byFrequency).addLinks(byLayer, last, ticksInAUnit);
        if (hasSeveralLayers()) {
            LayeredRecords.Summed sum = layers.sum(nodes, LinkMerger.Reading.UNDIRECTED, workers);
            return new TimelineAssembler.Assembled(sum.links(), null, sum.layers()).withNotes(List.of());
        }
        LinkMerger.Merged links = LinkMerger.merge(records, nodes, LinkMerger.Reading.UNDIRECTED, workers);
        return new TimelineAssembler.Assembled(links, null, singleLayer(links)).withNotes(List.of());
    }

    private TimelineAssembler.Assembled described(PlaceVisits visits, FileClock clock, TimeWindow window) {
        TimelineAssembler.Assembled sum = summed(visits, window.to(), clock.ticksInAUnit());
        TimedContacts none = TimedContacts.none(nodes);
        double cycle = TimelineAssembler.cycle(window.to() - window.from(), clock);
        return new TimelineAssembler.Assembled(
                sum.links(),
                new TimelineStorage(
                        none,
                        none,
                        none,
                        clock,
                        window.from(),
                        cycle,
                        0,
                        1,
                        TimelineStorage.Weights.UNRELATED,
                        null,
                        null),
                sum.layers());
    }

    private TimelineAssembler.Assembled played(PlaceVisits visits, FileClock clock, TimeWindow window) {
        TimedRows rows = new Overlaps(stays, visits, byFrequency).spells(hasSeveralLayers());
        if (rows.size() == 0) {
            throw new InputException(
                    "no two nodes are ever in one place at one time, so there is no contact; check the places and the times with "
                            + Work.INFO);
        }
        PlaceVisits stillThere = new PlaceVisits(
                stays,
                each(stay -> window.to()),
                each(stay -> stays.end(stay) == Double.POSITIVE_INFINITY && window.isOpenAt(stays.start(stay))
                        ? stays.end(stay)
                        : window.to()));
        RecordExtent extent =
                new RecordExtent(window, new Overlaps(stays, stillThere, byFrequency).spells(hasSeveralLayers()));
        TimelineAssembler.Assembled timed = new TimelineAssembler(
                        rows, clock, extent, records, layers, LinkMerger.Reading.UNDIRECTED)
                .assemble(nodes, workers);
        return hasSeveralLayers()
                ? timed
                : new TimelineAssembler.Assembled(timed.links(), timed.timeline(), singleLayer(timed.links()));
    }

    private List<Occupancy.Place> busiest(PlaceVisits visits, double from, double to) {
        double[] spent = IntStream.range(0, visits.places())
                .mapToDouble(visits::timeSpent)
                .toArray();
        double step = (to - from) / Occupancy.STEPS;
        return IntStream.range(0, spent.length)
                .filter(place -> stays.placeLayers.getInt(place) == 0 && spent[place] > 0)
                .boxed()
                .sorted(Comparator.<Integer>comparingDouble(place -> -spent[place])
                        .thenComparing(stays::placeName))
                .limit(PLACES_SHOWN)
                .map(place -> {
                    Headcount present = visits.headcount(place);
                    return new Occupancy.Place(
                            stays.placeName(place),
                            IntStream.range(0, Occupancy.STEPS)
                                    .mapToObj(index -> present.mean(from + index * step, from + (index + 1) * step))
                                    .toList());
                })
                .toList();
    }
}
