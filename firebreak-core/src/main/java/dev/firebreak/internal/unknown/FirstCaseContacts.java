package dev.firebreak.internal.unknown;

import static java.util.Objects.requireNonNull;

import dev.firebreak.internal.numeric.Vectors;
import dev.firebreak.internal.scenario.Attendance;
import dev.firebreak.internal.scenario.CompiledModel;
import dev.firebreak.internal.scenario.Hosts;
import dev.firebreak.internal.scenario.Playback;
import dev.firebreak.internal.scenario.SojournTimes;
import dev.firebreak.internal.timed.Headcount;
import dev.firebreak.internal.timed.Presence;
import dev.firebreak.internal.timed.TimedContacts;
import dev.firebreak.model.Period;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;
import org.jspecify.annotations.Nullable;

/**
 * The replayed contacts of the nodes that may be the first case, pair by pair, from which follows how many one of them infects.
 * With a fixed start that is exact. A random start is averaged over evenly spaced times, and a very large record over evenly spaced nodes.
 */
final class FirstCaseContacts {
    /** One evaluation looks at about so many contacts. */
    private static final int WORK = 2_000_000;

    private static final int MOST_STARTS = 50_000;

    /** What is less likely than this is left out. */
    private static final double NEGLIGIBLE = 1e-12;

    private static final GaussIntegrator PANEL = new GaussIntegratorFactory().legendre(6, 0, 1);

    private final Playback playback;
    private final List<Candidate> candidates = new ArrayList<>();

    /** A stretch of time in which a pair meets at one intensity, or an instant. */
    private record Stretch(double start, double end, double amount) {}

    private record Start(double time, double weight) {}

    private record Candidate(List<Start> starts, List<List<Stretch>> pairs) {}

    /** Takes the hosts that may be first cases, and whether they are drawn only while present. */
    FirstCaseContacts(Hosts hosts, Playback playback, int[] possible, boolean onlyPresent) {
        this.playback = playback;
        TimedContacts contacts = playback.contacts();
        double entries = 2.0 * contacts.size() * possible.length / hosts.size();
        boolean isRandom = Double.isNaN(playback.start());
        int stride = (int) Math.ceil(Math.max(1, entries / (2 * WORK)));
        int starts = isRandom ? (int) Vectors.clamp(WORK / (entries + possible.length), 1, MOST_STARTS) : 1;
        Map<Integer, Map<Integer, List<Integer>>> records = new HashMap<>();
        for (int index = 0; index < possible.length; index += stride) {
            records.put(possible[index], new TreeMap<>());
        }
        for (int record = 0; record < contacts.size(); record++) {
            for (int end = 0; end < (contacts.isOneWay() ? 1 : 2); end++) {
                int host = end == 0 ? contacts.source(record) : contacts.target(record);
                Map<Integer, List<Integer>> own = records.get(host);
                if (own != null) {
                    own.computeIfAbsent(contacts.partner(record, host), partner -> new ArrayList<>())
                            .add(record);
                }
            }
        }
        Presence presence = isRandom && onlyPresent
                ? requireNonNull(hosts.network().storage().timeline()).presence()
                : null;
        BitSet chosen = Arrays.stream(possible).map(hosts::node).collect(BitSet::new, BitSet::set, BitSet::or);
        Headcount rivals = presence == null
                ? null
                : presence.among(presence.nodes() + 1, node -> chosen.get(node) ? node : -1)
                        .headcount();
        new TreeMap<>(records)
                .forEach((host, own) -> candidates.add(new Candidate(
                        isRandom ? randomStarts(host, starts, rivals) : List.of(new Start(playback.start(), 1)),
                        own.values().stream()
                                .map(pair -> stretches(contacts, pair))
                                .toList())));
    }

    /** A start is even over the cycle, and the case is then drawn from its rivals who are present. */
    private List<Start> randomStarts(int host, int count, @Nullable Headcount rivals) {
        // Hosts take their times at different offsets, so that their errors cancel.
        double offset = (0.5 + host * (Math.sqrt(5) - 1) / 2) % 1;
        Attendance attendance = playback.attendance();
        DoubleStream parts = IntStream.range(0, count).mapToDouble(index -> (index + offset) / count);
        if (rivals == null || attendance == null) {
            return parts.mapToObj(part -> new Start(part * playback.cycle(), 1)).toList();
        }
        double present = attendance.timePresent(host, 0, playback.cycle());
        return parts.map(part -> attendance.timeOfPresence(host, part))
                .filter(Double::isFinite)
                .mapToObj(time -> new Start(time, present / Math.max(1, rivals.at(time))))
                .toList();
    }

    /** Returns a pair's records as stretches that do not overlap, in their order. */
    private static List<Stretch> stretches(TimedContacts contacts, List<Integer> records) {
        // At each time: the change in the number of spells, that in their intensity, and the amount of any instant.
        TreeMap<Double, double[]> changes = new TreeMap<>();
        for (int record : records) {
            double[] begins = changes.computeIfAbsent(contacts.start(record), time -> new double[3]);
            if (contacts.isSpell(record)) {
                double intensity = contacts.amount(record) / (contacts.end(record) - contacts.start(record));
                double[] ends = changes.computeIfAbsent(contacts.end(record), time -> new double[3]);
                begins[0]++;
                ends[0]--;
                begins[1] += intensity;
                ends[1] -= intensity;
            } else {
                begins[2] += contacts.amount(record);
            }
        }
        List<Stretch> stretches = new ArrayList<>();
        double spells = 0;
        double intensity = 0;
        double since = 0;
        for (Map.Entry<Double, double[]> change : changes.entrySet()) {
            double time = change.getKey();
            if (spells > 0) {
                stretches.add(new Stretch(since, time, intensity * (time - since)));
            }
            if (change.getValue()[2] > 0) {
                stretches.add(new Stretch(time, time, change.getValue()[2]));
            }
            spells += change.getValue()[0];
            intensity = spells > 0 ? intensity + change.getValue()[1] : 0;
            since = time;
        }
        return stretches;
    }

    /** Returns the mean number infected. */
    double reach(CompiledModel disease, SojournTimes stays) {
        Course course = new Course(disease, stays);
        double sum = 0;
        double weights = 0;
        for (Candidate candidate : candidates) {
            for (Start start : candidate.starts) {
                weights += start.weight;
                for (List<Stretch> pair : candidate.pairs) {
                    sum += start.weight * course.chance(pair, start.time);
                }
            }
        }
        return sum / weights;
    }

    /** A first case's infectious stage. */
    private final class Course {
        private final double dose;
        private final @Nullable Period period;
        private final double exitRate;
        private final double horizon;
        private final double tolerance = playback.tolerance();

        Course(CompiledModel disease, SojournTimes stays) {
            Period own = stays.period(disease.start());
            dose = SecondaryCases.rate(disease, disease.start()) * playback.cycle();
            // A fixed period is a stage that nobody leaves, up to its horizon.
            period = own == null || own.isFixed() ? null : own;
            exitRate = own == null ? stays.exitRate(disease.start()) : 0;
            horizon = own == null ? Double.POSITIVE_INFINITY : own.outlasted(NEGLIGIBLE);
        }

        private double survival(double age) {
            return period == null ? StrictMath.exp(-exitRate * age) : period.survival(age);
        }

        /** Returns the chance that the partner is infected. */
        double chance(List<Stretch> pair, double start) {
            // Without memory every cycle is like the first, and they add up as a geometric series.
            boolean isSeries = playback.repeats() && Double.isInfinite(horizon);
            double last = isSeries ? playback.cycle() : horizon;
            double chance = 0;
            double received = 0;
            for (double shift = -start;
                    shift < last && dose > 0;
                    shift += playback.repeats() ? playback.cycle() : Double.POSITIVE_INFINITY) {
                for (Stretch stretch : pair) {
                    double from = stretch.start + shift;
                    double to = Math.min(last, stretch.end + shift);
                    if (from >= last - tolerance) {
                        break;
                    }
                    if (stretch.start == stretch.end && from >= -tolerance) {
                        chance -= StrictMath.exp(-received)
                                * survival(Math.max(0, from))
                                * StrictMath.expm1(-dose * stretch.amount);
                        received += dose * stretch.amount;
                    } else if (stretch.start < stretch.end && to > tolerance / 2) {
                        double rate = dose * stretch.amount / (stretch.end - stretch.start);
                        chance += StrictMath.exp(-received) * inSpell(rate, Math.max(0, from), to);
                        received += rate * (to - Math.max(0, from));
                    }
                }
            }
            return isSeries && chance > 0
                    ? -chance / StrictMath.expm1(-received - exitRate * playback.cycle())
                    : chance;
        }

        private double inSpell(double rate, double from, double to) {
            if (period == null) {
                return -survival(from) * rate / (rate + exitRate) * StrictMath.expm1(-(rate + exitRate) * (to - from));
            }
            double length = Math.min(to - from, -StrictMath.log(NEGLIGIBLE) / rate);
            double sum = 0;
            for (double done = 0; done < length; ) {
                double begins = done;
                double width = Math.min(length - done, Math.min(2 / rate, Math.max(period.mean(), from + done) / 8));
                sum += rate
                        * width
                        * PANEL.integrate(part -> StrictMath.exp(-rate * (begins + part * width))
                                * survival(from + begins + part * width));
                done = width == length - done ? length : done + width;
            }
            return sum;
        }
    }
}
