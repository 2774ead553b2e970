package dev.firebreak.io.internal.read;

import static java.util.Objects.requireNonNull;

import dev.firebreak.internal.build.PresenceCut;
import dev.firebreak.internal.build.Stays;
import dev.firebreak.internal.build.TimeWindow;
import dev.firebreak.internal.build.TimedRows;
import dev.firebreak.internal.build.TimelineAssembler;
import dev.firebreak.internal.parallel.Workers;
import dev.firebreak.internal.text.Words;
import dev.firebreak.internal.timed.FileClock;
import dev.firebreak.internal.timed.WrittenTime;
import dev.firebreak.io.internal.text.FileFault;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Holds a network's contacts against a table of visits, and keeps those of nodes that are both present. */
final class PresentContacts {
    private final NetworkDraft draft;
    private final FileClock ownClock;
    private final PresenceCut cut;

    /** Settles the times of the visits, in the ticks of the contacts if those have times. */
    PresentContacts(StayTable table, @Nullable FileClock ofContacts, NetworkDraft draft) {
        this.draft = draft;
        Stays visits = table.stays();
        RowTimes times = requireNonNull(table.times());
        if (ofContacts != null) {
            times.assumeOrder(ofContacts.monthFirst());
        }
        ownClock = FileFault.naming("the table of --present", () -> times.settle(visits::setTimes, draft));
        if (ofContacts != null) {
            convert(visits, ofContacts);
        }
        cut = PresenceCut.byStays(visits, draft.names().size());
    }

    private void convert(Stays visits, FileClock clock) {
        double ownZone = ownClock.zone() == WrittenTime.NO_ZONE ? 0 : ownClock.zone();
        if (clock.unixTimes() && ownClock.kind() == WrittenTime.Kind.DATE) {
            visits.moveTimes(time -> (time - ownZone) * (clock.ticksInADay() / WrittenTime.SECONDS_IN_A_DAY));
        } else if (clock.kind() != ownClock.kind()) {
            throw new FileFault(
                    "the times of --present are not written as those of the contacts; write both as numbers, or both as dates");
        } else if (ownClock.zone() != WrittenTime.NO_ZONE && clock.zone() == WrittenTime.NO_ZONE) {
            throw new FileFault(
                    "the times of --present have a time zone, and the contacts have none; give both one, or neither");
        } else if (ownClock.zone() != WrittenTime.NO_ZONE) {
            visits.moveTimes(time -> time - ownZone + clock.zone());
        } else {
            visits.moveTimes(clock::fromLocal);
        }
    }

    /** Returns the network of what is left of some timed contacts. */
    TimelineAssembler.Assembled of(
            TimedRows rows,
            TimeWindow window,
            BiFunction<TimedRows, TimeWindow, TimelineAssembler.Assembled> assembler) {
        TimedRows kept = cut.of(rows);
        String lost = "Left out " + Words.whole(cut.lost()) + " of " + Words.count(rows.size(), "contact")
                + " as a node was absent"
                + (cut.shortened() > 0 ? ", and shortened " + Words.count(cut.shortened(), "spell") : "") + ".";
        if (2 * cut.lost() > rows.size()) {
            draft.warn(
                    "most-contacts-absent",
                    lost + " Check the times in --present, where a visit runs up to its end and not through it.");
        } else if (cut.lost() + cut.shortened() > 0) {
            draft.note("contacts-absent", lost);
        }
        return withPresence(assembler.apply(kept, PresenceCut.from(rows, window)));
    }

    /** Returns the network in which links without times act while both their nodes are present. */
    TimelineAssembler.Assembled of(TimelineAssembler.Assembled fixed, Workers workers) {
        TimeSettings times = draft.settings().times();
        draft.note(
                "links-while-present",
                "The links have no times, so each acts while both its nodes are present. Its summed weight is its own times the share of the record for which they are.");
        return withPresence(cut.ofLinks(
                fixed.links(), fixed.layers(), ownClock, TimeWindow.of(ownClock, times.from(), times.to()), workers));
    }

    private TimelineAssembler.Assembled withPresence(TimelineAssembler.Assembled network) {
        return network.withTimeline(timeline -> timeline.withPresence(cut.presence(), false));
    }
}
