package dev.firebreak.internal.scenario;

import dev.firebreak.InputException;
import dev.firebreak.Note;
import dev.firebreak.internal.parallel.Lazy;
import dev.firebreak.internal.setting.Setting;
import dev.firebreak.internal.text.Words;
import dev.firebreak.internal.timed.Presence;
import dev.firebreak.internal.timed.TimedContacts;
import dev.firebreak.internal.timed.TimelineStorage;
import dev.firebreak.internal.timed.WrittenTime;
import dev.firebreak.model.Replay;
import dev.firebreak.network.Network;
import dev.firebreak.network.Timeline;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A replay made ready: the contacts among the hosts, and the cycle and start with which they are played. */
public final class Playback {
    /** The code of the warning that a forecast runs out of contacts. */
    public static final String UNKNOWN_FUTURE = "future-contacts-unknown";

    /** A case that lasts less than this part of the record suggests rates in another unit than the file's. */
    private static final double SUSPECT_STAY = 1e-3;

    /** In days. A longer silence than a night and a day is taken for a weekend. */
    private static final double WEEKEND_GAP = 1.5;

    private static final int WEEK = 7;

    private final Replay replay;
    private final Timeline timeline;
    private final TimelineStorage storage;
    private final TimedContacts recorded;
    private final Supplier<TimedContacts> contacts;
    private final @Nullable Attendance attendance;
    private final Supplier<TimedContacts> layered;
    private final double cycle;
    private final boolean goesOn;
    private final String withoutWeight;

    /** Prepares a replay on a whole network. */
    public Playback(Network network, Replay replay) {
        this(network, replay, network.nodeCount(), node -> node);
    }

    /** Prepares a replay among hosts. */
    public Playback(Hosts hosts, Replay replay) {
        this(hosts.network(), replay, hosts.size(), hosts::host);
    }

    private Playback(Network network, Replay replay, int hosts, IntUnaryOperator host) {
        this.replay = replay;
        cycle = replay.cycle(network);
        timeline = network.timeline().orElseThrow();
        withoutWeight = network.storage().provenance().withoutWeight();
        storage = TimelineStorage.playable(network.storage().timeline());
        recorded = storage.contacts().among(hosts, host);
        TimedContacts lasting =
                repeats() ? TimedContacts.none(hosts) : storage.lasting().among(hosts, host);
        goesOn = lasting.size() > 0;
        contacts = new Lazy<>(() -> recorded.followedBy(lasting));
        TimedContacts withLayers = network.storage().layers().contacts();
        layered = () ->
                withLayers == null ? contacts() : withLayers.among(hosts, host).followedBy(lasting);
        Presence presence = storage.presence();
        attendance =
                presence == null ? null : new Attendance(presence.among(hosts, host), cycle, repeats(), tolerance());
        double start = replay.start().orElse(0);
        if (start < -tolerance() || (start >= cycle && !replay.isResumed())) {
            throw new InputException(
                    Setting.START + " " + timeline.shown(start) + " lies outside the cycle, which runs from "
                            + timeline.shown(0) + " up to " + timeline.shown(cycle) + "; give a time within it"
                            + (start < 0 ? ", or begin the cycle earlier with " + Setting.FROM : ""));
        }
    }

    /** Returns the contacts that are played. In a record that is played once, the spells without an end go on after it. */
    public TimedContacts contacts() {
        return contacts.get();
    }

    /** Returns the contacts of one cycle. */
    public TimedContacts recorded() {
        return recorded;
    }

    /** Returns whether a time comes after which nobody meets. */
    public boolean contactsEnd() {
        return !repeats() && !goesOn;
    }

    /** Returns who is present when, or null if all always are. */
    public @Nullable Attendance attendance() {
        return attendance;
    }

    /** Returns whether each record leads from a source to a target that receives it. */
    public boolean hasReceipts() {
        return storage.contacts().isOneWay();
    }

    /** Returns those records, as the hosts receive them. */
    public Receipts receipts(Hosts hosts) {
        return new Receipts(storage.contacts(), hosts, this);
    }

    /** Returns when the record ends for the first time. */
    public double recordEnd() {
        return timeline.last();
    }

    /** Returns the contacts with their layers, in which one pair may have several records at one time. */
    public TimedContacts layeredContacts() {
        return layered.get();
    }

    public double cycle() {
        return cycle;
    }

    public boolean repeats() {
        return replay.repeats();
    }

    /** Returns when the first cases appear, or NaN if each run draws that. */
    public double start() {
        return Math.max(0, replay.start().orElse(Double.NaN));
    }

    /** Returns how far apart two times may be and still be one instant. A long pause between repeats must not blur the record. */
    public double tolerance() {
        return TimelineStorage.SAME_INSTANT * Math.min(cycle, storage.cycle());
    }

    /** Returns what must be said of this replay, for a disease whose cases are infectious for some time on average. */
    public List<Note> notes(double infectiousPeriod) {
        List<Note> notes = new ArrayList<>();
        notes.add(
                repeats()
                        ? Note.remark(
                                "cycle",
                                "The record repeats every " + length(cycle) + ", from " + timeline.shown(0) + "; "
                                        + Setting.CYCLE + " sets another period."
                                        + (cycle % WEEK != 0 && hasWeekends()
                                                ? " To keep its weekends in step, give "
                                                        + Setting.CYCLE.is(Words.number(WEEK * Math.ceil(cycle / WEEK)))
                                                        + "."
                                                : ""))
                        : playedOnce());
        if (!timeline.isInDays() && infectiousPeriod < SUSPECT_STAY * timeline.last()) {
            notes.add(Note.warning(
                    "time-unit-unknown",
                    "Rates are in the file's own numbers, in which the record lasts " + Words.number(timeline.last())
                            + " and a case only " + Words.number(infectiousPeriod, 3)
                            + ". If the rates are per day, say what the file counts in, as in "
                            + Setting.TIME_UNIT.is("s") + "; otherwise the outbreak is far too small."));
        }
        (replay.isResumed() ? unknownFuture(infectiousPeriod) : idleStart(infectiousPeriod)).ifPresent(notes::add);
        if (storage.weights() == TimelineStorage.Weights.ALL_ONE) {
            notes.add(
                    Note.remark(
                            "amounts-scaled",
                            "Every link has weight 1, which its records share, so a contact counts for more where a pair meets seldom."));
        }
        return notes;
    }

    private Note playedOnce() {
        String end = timeline.shown(timeline.last());
        return Note.remark(
                "played-once",
                "The record is played once, as a cycle of " + length(cycle) + ". "
                        + (goesOn
                                ? "After its end at " + end
                                        + ", the contacts without an end go on, and no new ones begin."
                                : "Nobody is infected after its last contact at " + end
                                        + ", so an outbreak that is still going then is cut short."));
    }

    /** Says what a β means for a usual contact, where weights make that unlike one of amount 1. */
    public Optional<Note> weighedChance(double beta) {
        double median = storage.medianWeight();
        return median == 1 || beta >= Replay.CERTAIN
                ? Optional.empty()
                : Optional.of(Note.warning(
                        "chance-weighted",
                        Setting.CHANCE + " is that of a contact of weight 1. The median contact has weight "
                                + Words.number(median, 3) + ", and so infects with a chance of "
                                + Words.percent(-Math.expm1(-beta * cycle * median))
                                + "."
                                + (withoutWeight.isEmpty()
                                        ? ""
                                        : " To count each record once, give " + withoutWeight + ".")));
    }

    /** Warns where the first cases are likely to be over before anybody meets, which would pass for safety. */
    private Optional<Note> idleStart(double infectiousPeriod) {
        if (Double.isNaN(start())) {
            double idle = cycle - (timeline.last() - timeline.first());
            return idle > cycle / 2 && idle > infectiousPeriod
                    ? Optional.of(Note.warning(
                            "start-without-contacts",
                            Words.percent(idle / cycle)
                                    + " of the cycle lies outside the record, so most first cases meet nobody. "
                                    + "If those contacts are only unknown, fit " + Setting.FROM + ", " + Setting.TO
                                    + " and " + Setting.CYCLE + " to the record."))
                    : Optional.empty();
        }
        TimedContacts all = storage.contacts();
        double next = IntStream.range(0, all.size())
                .filter(record -> all.end(record) >= start() - tolerance())
                .mapToDouble(all::start)
                .findFirst()
                .orElse(afterRecord());
        boolean outside = start() < timeline.first() || start() > timeline.last();
        return next == Double.POSITIVE_INFINITY || (outside && next - start() > infectiousPeriod)
                ? Optional.of(Note.warning(
                        "start-without-contacts",
                        "The first cases appear at " + timeline.shown(start()) + ", and "
                                + (next == Double.POSITIVE_INFINITY
                                        ? "no contact is left then"
                                        : "the next contact comes " + length(next - start())
                                                + " later, when most are over")
                                + ". That says little about the risk; give a " + Setting.START + " between "
                                + timeline.shown(timeline.first()) + " and " + timeline.shown(timeline.last()) + "."))
                : Optional.empty();
    }

    /** Returns when the next contact comes once the record is over. */
    private double afterRecord() {
        if (repeats()) {
            return cycle + timeline.first();
        }
        return goesOn ? start() : Double.POSITIVE_INFINITY;
    }

    private String length(double time) {
        return !timeline.isInDays()
                ? Words.number(time) + " units of time"
                : time == 1 ? "1 day" : Words.number(time) + " days";
    }

    private boolean hasWeekends() {
        if (!timeline.isInDays() || timeline.last() > 52 * WEEK) {
            return false;
        }
        if (storage.clock().kind() == WrittenTime.Kind.DATE) {
            LocalDate first = LocalDate.ofEpochDay((long) Math.floor(storage.origin() / WrittenTime.SECONDS_IN_A_DAY));
            return first.datesUntil(first.plusDays((long) Math.ceil(storage.cycle())))
                    .anyMatch(day -> day.getDayOfWeek().compareTo(DayOfWeek.FRIDAY) > 0);
        }
        TimedContacts all = storage.contacts();
        return timeline.last() > WEEK
                || (!all.hasSpells()
                        && IntStream.range(1, all.size())
                                .anyMatch(record -> all.start(record) - all.start(record - 1) > WEEKEND_GAP));
    }

    /** Warns where a forecast runs out of contacts while its cases are still infectious, which would pass for the end of the outbreak. */
    private Optional<Note> unknownFuture(double infectiousPeriod) {
        if (repeats() || timeline.last() > start() + 2 * infectiousPeriod) {
            return Optional.empty();
        }
        return Optional.of(Note.warning(
                UNKNOWN_FUTURE,
                "The record ends at " + timeline.shown(timeline.last()) + ", and after that "
                        + (goesOn
                                ? "those who are present stay for good, and nobody comes"
                                : "nobody meets anybody, so the forecast has too few cases")
                        + ". Add the "
                        + (timeline.isOfStays()
                                ? "stays that you expect."
                                : "contacts that you expect, or leave " + Setting.NO_REPEAT + " out.")));
    }
}
