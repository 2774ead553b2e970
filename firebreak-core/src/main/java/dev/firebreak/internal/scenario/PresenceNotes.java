package dev.firebreak.internal.scenario;

import dev.firebreak.Note;
import dev.firebreak.internal.numeric.Vectors;
import dev.firebreak.internal.setting.Setting;
import dev.firebreak.internal.text.Words;
import dev.firebreak.internal.timed.Headcount;
import dev.firebreak.internal.timed.Presence;
import dev.firebreak.internal.timed.TimedContacts;
import dev.firebreak.internal.timed.TimelineStorage;
import dev.firebreak.model.Replay;
import dev.firebreak.model.Scenario;
import dev.firebreak.network.Network;
import dev.firebreak.network.Timeline;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Warns where who is present, or the lack of that knowledge, would make an outbreak look smaller than it is. */
public final class PresenceNotes {
    /** A node that is seen for less than this part of the record is taken for a visitor. */
    private static final double BRIEF = 0.25;

    private final Scenario scenario;
    private final Network network;
    private final Timeline timeline;
    private final TimelineStorage storage;
    private final Replay replay;

    private PresenceNotes(Scenario scenario) {
        this.scenario = scenario;
        network = scenario.network().orElseThrow();
        storage = TimelineStorage.playable(network.storage().timeline());
        timeline = network.timeline().orElseThrow();
        replay = scenario.replay().orElseThrow();
    }

    /** Returns none without a replay. */
    public static List<Note> of(Scenario scenario) {
        return scenario.replay().isEmpty() ? List.of() : new PresenceNotes(scenario).all();
    }

    /** Returns a time at which the usual number are present, or failing that anybody, as a setting to give. */
    static String betterStart(Network network) {
        TimelineStorage storage = TimelineStorage.playable(network.storage().timeline());
        Timeline timeline = network.timeline().orElseThrow();
        Headcount present =
                Optional.ofNullable(storage.presence()).orElseThrow().headcount();
        int usual = Math.max(1, present.median(0, timeline.last()));
        double time = present.firstWith(usual, 0);
        double whole = Math.ceil(time + offset(storage)) - offset(storage);
        return Double.isNaN(time)
                ? Setting.START.toString()
                : Setting.START.is(
                        timeline.shown(whole < storage.cycle() && 4 * present.at(whole) > 3 * usual ? whole : time));
    }

    /** Returns how far into a day, or a unit of the file's time, the cycle begins. */
    private static double offset(TimelineStorage storage) {
        return storage.origin() / storage.clock().ticksInAUnit() % 1;
    }

    private List<Note> all() {
        Presence presence = storage.presence();
        if (presence == null) {
            return comingAndGoing().stream().toList();
        }
        List<Note> notes = new ArrayList<>();
        absentFirstCases(presence).ifPresent(notes::add);
        replay.start().ifPresent(start -> fewAtStart(presence, start).ifPresent(notes::add));
        return notes;
    }

    private double justAfter(double time) {
        return Math.max(0, time) + TimelineStorage.SAME_INSTANT * storage.cycle() / 2;
    }

    private Optional<Note> absentFirstCases(Presence presence) {
        List<String> absent = scenario.firstCases().names().stream()
                .filter(name -> replay.start().isPresent()
                        ? !presence.isPresent(
                                network.node(name), justAfter(replay.start().getAsDouble()))
                        : presence.timePresent(network.node(name), 0, timeline.last())
                                < timeline.last() * (1 - TimelineStorage.SAME_INSTANT))
                .toList();
        if (absent.isEmpty()) {
            return Optional.empty();
        }
        int node = network.node(absent.get(0));
        String visit = IntStream.range(presence.firstVisit(node), presence.firstVisit(node + 1))
                .filter(each -> presence.end(each) > 0 && presence.start(each) < storage.cycle())
                .mapToObj(each -> ", such as " + Setting.START.is(timeline.shown(Math.max(0, presence.start(each))))
                        + " for " + Words.quote(absent.get(0)))
                .findFirst()
                .orElse("");
        return Optional.of(Note.warning(
                "first-case-absent",
                "Of the first cases, " + Words.quoteSome(absent) + (absent.size() == 1 ? " is" : " are") + " absent at "
                        + (replay.start().isPresent() ? "the start" : "some of the random starts")
                        + ". An absent case infects nobody, and its disease runs its course. Start when they are present"
                        + visit + "."));
    }

    private Optional<Note> fewAtStart(Presence presence, double start) {
        Headcount present = presence.headcount();
        int usual = present.median(0, timeline.last());
        int atStart = present.at(justAfter(start));
        // Imported cases come whoever is there at first.
        return 2 * atStart >= usual || scenario.firstCases().count().exactlyOf(1) == 0
                ? Optional.empty()
                : Optional.of(Note.warning(
                        "few-present-at-start",
                        "At the start, " + timeline.shown(start) + ", only " + Words.count(atStart, "node")
                                + (atStart == 1 ? " is" : " are")
                                + " present, against " + Words.whole(usual)
                                + " at most times. A record often lacks those who came before it began, "
                                + "and an outbreak among so few understates the risk. Give a time when it is fuller, such as "
                                + betterStart(network) + "."));
    }

    private Optional<Note> comingAndGoing() {
        TimedContacts contacts = storage.contacts();
        if (contacts.isOneWay()) {
            return Optional.empty();
        }
        double[] firsts = Vectors.filled(contacts.nodes(), Double.NaN);
        double[] lasts = Vectors.filled(contacts.nodes(), Double.NEGATIVE_INFINITY);
        for (int record = contacts.size() - 1; record >= 0; record--) {
            for (int end = 0; end < 2; end++) {
                int node = end == 0 ? contacts.source(record) : contacts.target(record);
                firsts[node] = contacts.start(record);
                lasts[node] = Math.max(lasts[node], contacts.end(record));
            }
        }
        double length = timeline.last() - timeline.first();
        long seen = IntStream.range(0, firsts.length)
                .filter(node -> !Double.isNaN(firsts[node]))
                .count();
        long brief = IntStream.range(0, firsts.length)
                .filter(node -> lasts[node] - firsts[node] < BRIEF * length)
                .count();
        return 2 * brief <= seen
                ? Optional.empty()
                : Optional.of(Note.warning(
                        "nodes-come-and-go",
                        Words.whole(brief) + " of the " + Words.count(seen, "node")
                                + " with contacts are seen for under a quarter of the record, so they may come and go. "
                                + "All count as present throughout, so most random first cases meet nobody, and the absent are tested too. If they do come and go, give "
                                + Setting.PRESENT.is("record") + ", or " + Setting.PRESENT
                                + " with a table of their visits. " + Setting.R0 + " then understates the spread, and "
                                + Setting.SECONDARY + " does not."));
    }
}
