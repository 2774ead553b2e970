package dev.firebreak.internal.alarms;

import dev.firebreak.InputException;
import dev.firebreak.internal.build.Layers;
import dev.firebreak.internal.build.LinkMerger;
import dev.firebreak.internal.setting.Setting;
import dev.firebreak.internal.timed.Occupancy;
import dev.firebreak.internal.timed.Presence;
import dev.firebreak.internal.timed.TimedContacts;
import dev.firebreak.internal.timed.TimelineStorage;
import dev.firebreak.model.Replay;
import dev.firebreak.model.Scenario;
import dev.firebreak.network.Network;
import dev.firebreak.network.Timeline;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** A replay of one part of a record, as if that were all. Each contact keeps its dose at the same β. */
public final class RecordPart {
    private final double from;
    private final double to;
    private final double tolerance;

    /** A dose is β times the amount times the cycle, so the amounts make up for the shorter cycle. */
    private final double scale;

    private RecordPart(double from, double to, double cycle) {
        this.from = from;
        this.to = to;
        tolerance = TimelineStorage.SAME_INSTANT * cycle / 2;
        scale = cycle / (to - from);
    }

    /** Returns a scenario on the records before a time, or on those from then on. A fixed start lies as far into the part as into the whole. */
    public static Scenario of(Scenario whole, double cut, boolean later) {
        Replay replay = whole.replay()
                .orElseThrow(() -> new InputException(
                        Setting.CHECK_FROM + " splits a record in time; add " + Setting.REPLAY + ", or leave it out"));
        Network network = whole.network().orElseThrow();
        Timeline timeline = network.timeline().orElseThrow();
        double cycle = replay.cycle(network);
        RecordPart part = new RecordPart(later ? cut : 0, later ? cycle : cut, cycle);
        TimelineStorage storage = TimelineStorage.playable(network.storage().timeline());
        TimedContacts contacts = part.of(storage.contacts());
        if (contacts.size() == 0 || !(cut > 0 && cut < cycle)) {
            throw new InputException(
                    Setting.CHECK_FROM + " must have contacts both before it and from then on; give a time after "
                            + timeline.shown(storage.contacts().start(0)) + ", up to "
                            + timeline.shown(storage.contacts().lastEnd()));
        }
        double start = replay.start().orElse(0);
        if (start >= part.to - part.from) {
            throw new InputException(
                    "with " + Setting.CHECK_FROM + ", the first cases appear as far into each part of the record as "
                            + Setting.START + " lies into the whole, and the " + (later ? "later" : "earlier")
                            + " part is shorter than that; give an earlier one, or " + Setting.START.is("random"));
        }
        Replay played = replay.repeats() ? Replay.repeated() : Replay.once();
        return whole.onNetwork(part.network(network, storage, contacts, later))
                .withReplay(replay.start().isEmpty() ? played.withRandomStart() : played.withStart(start));
    }

    private Network network(Network whole, TimelineStorage storage, TimedContacts contacts, boolean later) {
        Presence presence = storage.presence();
        Occupancy stays = storage.occupancy();
        DoubleUnaryOperator moved = time -> (later ? time : Math.min(time, to)) - from;
        TimedContacts none = TimedContacts.none(whole.nodeCount());
        TimelineStorage timeline = new TimelineStorage(
                contacts,
                none,
                later ? storage.lasting().cut(from, Double.POSITIVE_INFINITY, tolerance, scale) : none,
                storage.clock(),
                storage.origin() + from * storage.clock().ticksInAUnit(),
                to - from,
                contacts.size(),
                storage.medianWeight(),
                storage.weights(),
                presence == null ? null : presence.moved(moved, moved),
                stays == null
                        ? null
                        : new Occupancy(
                                Math.max(0, stays.first() - from),
                                moved.applyAsDouble(stays.last()),
                                stays.places(),
                                List.of()));
        Layers layers = whole.storage().layers();
        TimedContacts layered = layers.contacts();
        Network summed = summed(contacts);
        return new Network(whole.storage()
                .withLinks(new LinkMerger.Merged(summed.storage().outgoing(), summed.isDirected(), List.of()))
                .withTimeline(timeline)
                .withLayers(new Layers(layers.names(), layers.outgoing(), layered == null ? null : of(layered))));
    }

    private TimedContacts of(TimedContacts all) {
        return all.cut(from, to, tolerance, scale);
    }

    /** Each pair is listed one way round, or a meeting could be taken for the mirror of another. */
    private static Network summed(TimedContacts contacts) {
        int[] sources = IntStream.range(0, contacts.size())
                .map(record -> contacts.isOneWay()
                        ? contacts.source(record)
                        : Math.min(contacts.source(record), contacts.target(record)))
                .toArray();
        return Network.builder()
                .directed(contacts.isOneWay())
                .nodes(contacts.nodes())
                .links(
                        sources,
                        IntStream.range(0, sources.length)
                                .map(record -> contacts.partner(record, sources[record]))
                                .toArray(),
                        IntStream.range(0, sources.length)
                                .mapToDouble(contacts::amount)
                                .toArray())
                .build();
    }
}
