package dev.firebreak.internal.build;

import dev.firebreak.InputException;
import dev.firebreak.internal.graph.SparseMatrix;
import dev.firebreak.internal.setting.Setting;
import dev.firebreak.internal.text.Words;
import dev.firebreak.internal.timed.Headcount;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The contacts of those who are in one place at one time. They are counted before any is made, and the cost follows their number. A contact
 * has weight 1, or with frequency-dependent contact 1/(n − 1), where n are there at that moment.
 */
final class Overlaps {
    /** The least memory that a pair takes until the network is built: its record, and its two entries in the matrix. */
    private static final int BYTES_A_LINK = 40;

    /** The same for a spell that is also kept with its times. */
    private static final int BYTES_A_SPELL = 72;

    private final Stays stays;
    private final PlaceVisits visits;
    private final boolean byFrequency;

    private interface SpellVisitor {
        void visit(int one, int other, int layer, double start, double end, double weight);
    }

    Overlaps(Stays stays, PlaceVisits visits, boolean byFrequency) {
        this.stays = stays;
        this.visits = visits;
        this.byFrequency = byFrequency;
    }

    /** Lists each overlap in its layer, with its weight summed over its length. No time after the last counts. */
    void addLinks(IntFunction<LinkRecords> byLayer, double last, double ticksInAUnit) {
        checkSize(false);
        for (int place = 0; place < visits.places(); place++) {
            LinkRecords records = byLayer.apply(stays.placeLayers.getInt(place));
            if (!byFrequency) {
                visits.forEachOverlap(
                        place,
                        (one, other, start, end) -> records.add(
                                one, other, (Math.min(end, last) - start) / ticksInAUnit, LinkRecords.Kind.EDGE));
                continue;
            }
            Headcount present = visits.headcount(place);
            double[] summed = summedWeights(present, last);
            visits.forEachOverlap(
                    place,
                    (one, other, start, end) -> records.add(
                            one,
                            other,
                            (summed[present.step(end)] - summed[present.step(start)]) / ticksInAUnit,
                            LinkRecords.Kind.EDGE));
        }
    }

    /** Returns the integral of a pair's weight up to each step, so that an overlap needs no walk along its steps. */
    private static double[] summedWeights(Headcount present, double last) {
        double[] summed = new double[present.steps()];
        for (int step = 1; step < summed.length; step++) {
            double length = Math.min(present.time(step), last) - Math.min(present.time(step - 1), last);
            summed[step] =
                    summed[step - 1] + (present.count(step - 1) > 1 ? length / (present.count(step - 1) - 1) : 0);
        }
        return summed;
    }

    /** Returns the spells in the order of their start, which a counting sort gives. */
    TimedRows spells(boolean withLayers) {
        checkSize(true);
        Headcount moments = visits.headcount();
        int[] next = new int[moments.steps() + 1];
        StepFinder finder = new StepFinder(moments);
        forEachSpell((one, other, layer, start, end, weight) -> next[finder.step(start) + 1]++);
        SparseMatrix.accumulate(next);
        TimedRows rows = TimedRows.ofSpells(next[moments.steps()], withLayers);
        forEachSpell((one, other, layer, start, end, weight) ->
                rows.setSpell(next[finder.step(start)]++, one, other, layer, start, end, weight));
        return rows;
    }

    /** Finds steps by galloping from the last one, as the spells of a place come nearly in order. */
    private static final class StepFinder {
        private final Headcount moments;
        private int last;

        StepFinder(Headcount moments) {
            this.moments = moments;
        }

        int step(double time) {
            int low = last;
            int high = last + 1;
            for (int stride = 1; moments.time(low) > time; stride *= 2) {
                high = low;
                low = Math.max(0, low - stride);
            }
            for (int stride = 1; high < moments.steps() && moments.time(high) <= time; stride *= 2) {
                low = high;
                high = Math.min(moments.steps(), high + stride);
            }
            while (high - low > 1) {
                int middle = (low + high) >>> 1;
                boolean isEarlier = moments.time(middle) <= time;
                low = isEarlier ? middle : low;
                high = isEarlier ? high : middle;
            }
            last = low;
            return low;
        }
    }

    private void forEachSpell(SpellVisitor visitor) {
        for (int place = 0; place < visits.places(); place++) {
            int layer = stays.placeLayers.getInt(place);
            if (!byFrequency) {
                visits.forEachOverlap(
                        place, (one, other, start, end) -> visitor.visit(one, other, layer, start, end, 1));
                continue;
            }
            Headcount present = visits.headcount(place);
            int[] changes = nextChanges(present);
            visits.forEachOverlap(place, (one, other, start, end) -> {
                for (int step = present.step(start); present.time(step) < end; step = changes[step]) {
                    visitor.visit(
                            one,
                            other,
                            layer,
                            present.time(step),
                            Math.min(end, present.time(changes[step])),
                            1.0 / (present.count(step) - 1));
                }
            });
        }
    }

    /** Returns for each step the next at which the count is another. A bed that is filled at once cuts no spell. */
    private static int[] nextChanges(Headcount present) {
        int[] changes = new int[present.steps()];
        for (int step = changes.length - 2; step >= 0; step--) {
            changes[step] = present.count(step + 1) == present.count(step) ? changes[step + 1] : step + 1;
        }
        return changes;
    }

    private void checkSize(boolean asSpells) {
        boolean areCut = asSpells && byFrequency;
        double[] counts = IntStream.range(0, visits.places())
                .mapToDouble(place -> (double) visits.overlaps(place) + (areCut ? cuts(visits.headcount(place)) : 0))
                .toArray();
        double total = Arrays.stream(counts).sum();
        long room = Runtime.getRuntime().maxMemory() / (asSpells ? BYTES_A_SPELL : BYTES_A_LINK);
        if (total <= (double) Math.min(SizeLimits.OVERLAPS, room)) {
            return;
        }
        int largest =
                IntStream.range(0, counts.length).reduce(0, (one, other) -> counts[other] > counts[one] ? other : one);
        Headcount present = visits.headcount(largest);
        throw new InputException("the places make " + Words.whole((long) total) + " contacts, and "
                + (total > SizeLimits.OVERLAPS
                        ? "the limit is " + Words.whole(SizeLimits.OVERLAPS)
                        : "Java's memory holds " + Words.whole(room) + " at most, unless you give it more with -Xmx")
                + ". The largest is " + Words.quote(stays.placeName(largest)) + ", with "
                + Words.whole((long) counts[largest]) + " among up to "
                + Words.count(
                        IntStream.range(0, present.steps())
                                .map(present::count)
                                .max()
                                .orElse(0),
                        "node")
                + " at once. Name smaller places, leave that one out with " + Setting.WHERE
                + (stays.starts.isEmpty() ? "" : ", or shorten the record with " + Setting.FROM + " and " + Setting.TO)
                + (areCut
                        ? ". Each arrival and departure starts new spells for all who are there, which "
                                + Setting.CONTACT_RATE.is("density") + " spares"
                        : ""));
    }

    /** Returns a bound on the spells that begin because the count changes. */
    private static double cuts(Headcount present) {
        return IntStream.range(1, present.steps())
                .filter(step -> present.count(step) != present.count(step - 1))
                .mapToDouble(step -> Math.min(present.count(step), present.count(step - 1)))
                .map(staying -> staying * (staying - 1) / 2)
                .sum();
    }
}
