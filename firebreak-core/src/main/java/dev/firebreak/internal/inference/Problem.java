package dev.firebreak.internal.inference;

import static java.util.Objects.requireNonNull;

import dev.firebreak.Execution;
import dev.firebreak.InputException;
import dev.firebreak.internal.engine.ImportedCases;
import dev.firebreak.internal.graph.NodePartition;
import dev.firebreak.internal.past.Calendar;
import dev.firebreak.internal.sampling.PreparedNetwork;
import dev.firebreak.internal.scenario.Attendance;
import dev.firebreak.internal.scenario.Hosts;
import dev.firebreak.internal.scenario.Playback;
import dev.firebreak.internal.setting.Setting;
import dev.firebreak.internal.text.Words;
import dev.firebreak.internal.timed.TimelineStorage;
import dev.firebreak.model.FirstCases;
import dev.firebreak.model.Observations;
import dev.firebreak.model.Prior;
import dev.firebreak.model.Scenario;
import dev.firebreak.model.TimeRange;
import it.unimi.dsi.fastutil.ints.Int2DoubleOpenHashMap;
import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An outbreak to fit, made ready: all that no move changes. All threads share it, and a cluster's machines prepare their own. */
public final class Problem implements Serializable {
    /** By default an outbreak began up to so many mean courses before the first thing seen. */
    private static final double COURSES_BEFORE = 5;

    /** Times that are large beside their span, as dates are, carry errors of rounding up to about this part of them. */
    private static final double ROUNDING = 1e-12;

    private final Source given;
    final Hosts hosts;
    final Disease disease;
    final KnownSoFar known;
    final Evidence evidence;
    final Exposures links;

    /** The values at the means of their priors. */
    final Values usual;

    /** Two instants of contact are further apart than this. */
    final double tolerance;

    /** Where knowledge ends, just before or just after any contacts at that time. */
    final double now;

    final TimeRange start;
    final boolean hasFirstCase;

    /** Whether infections can come from the outside or by import. */
    final boolean isOpen;

    final int[] candidates;
    private final BitSet isCandidate = new BitSet();
    final boolean isReplayed;
    private final @Nullable HostLinks presentCandidates;
    private final @Nullable HostLinks everyone;

    /** Each host's first arrival, if cases are imported. */
    private final Int2DoubleOpenHashMap arrivalOfHost = new Int2DoubleOpenHashMap();

    private final Attendance.@Nullable Arrivals arrivals;

    private record Source(Scenario scenario, Observations seen, Execution execution) implements Serializable {
        private Object readResolve() {
            return new Problem(scenario, seen, execution);
        }
    }

    /** Checks that the scenario and the observations fit together. */
    public Problem(Scenario scenario, Observations seen, Execution execution) {
        given = new Source(scenario, seen, execution);
        disease = new Disease(scenario, seen, execution);
        known = KnownSoFar.of(seen);
        PreparedNetwork network = requireNonNull(PreparedNetwork.of(scenario, execution));
        hosts = network.hosts();
        Playback playback = network.playback();
        isReplayed = playback != null;
        start = start(scenario, seen, new Values(disease, disease.means(), known.now()));
        tolerance = playback != null ? playback.tolerance() : tolerance(known, start.from());
        now = known.now() + (known.includesNow() || start.from() == known.now() ? tolerance : -tolerance);
        usual = values(disease.means());
        known.cases().stream()
                .filter(row -> usual.infectious.mean() == Limits.OPEN
                        && row.recovered().to() < Limits.OPEN)
                .findFirst()
                .ifPresent(row -> {
                    throw new InputException("the list says that " + Words.quote(row.name())
                            + " recovered, and in this model nobody does; give " + Setting.MODEL.is("sir")
                            + ", or leave the recoveries out");
                });
        evidence = new Evidence(hosts, known, usual, tolerance);
        links = new Exposures(network, usual.rates.length > 1, now);
        FirstCases first = scenario.firstCases();
        hasFirstCase = first.count().exactlyOf(1) > 0;
        if (hasFirstCase && first.count().wholeOf(scenario.size()) != 1) {
            throw new InputException("an outbreak is fitted with one first case, or none; for more, let them come by "
                    + Setting.OUTSIDE + " or " + Setting.IMPORTED);
        }
        candidates =
                hasFirstCase ? Arrays.stream(hosts.candidates(first)).sorted().toArray() : new int[0];
        Arrays.stream(candidates).forEach(isCandidate::set);
        Attendance attendance = playback == null ? null : playback.attendance();
        presentCandidates =
                attendance != null && hasFirstCase && first.names().isEmpty() ? links.headcount(candidates) : null;
        everyone = usual.outside > 0 ? links.headcount(NodePartition.identity(hosts.size())) : null;
        isOpen = usual.outside > 0 || usual.imported > 0;
        arrivals = ImportedCases.of(scenario.withImported(usual.imported), playback) == null
                ? null
                : requireNonNull(attendance).firstArrivals();
        for (int index = 0; arrivals != null && index < arrivals.size(); index++) {
            arrivalOfHost.put(arrivals.host(index), arrivals.time(index));
        }
        arrivalOfHost.defaultReturnValue(Double.NaN);
    }

    /** Returns the mean infectious period; where nobody recovers, the time since the outbreak may have begun. */
    public static double infectiousTime(Scenario scenario, Observations seen, Execution execution) {
        Disease disease = new Disease(scenario, seen, execution);
        double mean = disease.infectious(disease.means()).mean();
        return mean < Limits.OPEN ? mean : new Problem(scenario, seen, execution).span();
    }

    private TimeRange start(Scenario scenario, Observations seen, Values means) {
        double played =
                scenario.replay().map(replay -> replay.start().orElse(0)).orElse(0.0);
        TimeRange range = seen.start().orElse(played > 0 ? TimeRange.exactly(played) : TimeRange.UNKNOWN);
        double course = means.infectious.mean() + (means.latent == null ? 0 : means.latent.mean());
        double earliest = isReplayed ? 0 : Math.min(known.first(), range.to()) - COURSES_BEFORE * course;
        double from = range.from() > -Limits.OPEN ? range.from() : earliest;
        if (from == -Limits.OPEN) {
            throw new InputException(
                    "where nobody recovers, the outbreak could have begun at any time; say when with " + Setting.START);
        }
        if (from > known.now() || from > range.to()) {
            throw new InputException("the outbreak cannot begin at " + shown(from) + ", which is after "
                    + shown(Math.min(known.now(), range.to())) + "; correct " + Setting.START + ", " + Setting.NOW
                    + " or the times of what was seen");
        }
        if (isReplayed && from < 0) {
            throw new InputException(Setting.START + " begins at " + shown(from) + ", before the contacts do at "
                    + shown(0) + "; give a later one, or begin the cycle earlier with " + Setting.FROM);
        }
        return new TimeRange(from, Math.min(range.to(), known.now()));
    }

    /** The tolerance follows the times that were seen, as a start that is long before them must not blur them. */
    private static double tolerance(KnownSoFar known, double earliest) {
        double span = known.now() - (known.first() < known.now() ? known.first() : Math.max(earliest, known.now() - 1));
        double rounding = ROUNDING * Math.max(Math.abs(known.now()), Math.abs(earliest) / 100);
        return Math.max(ROUNDING * ROUNDING, Math.max(TimelineStorage.SAME_INSTANT * span, rounding));
    }

    private Object writeReplace() {
        return given;
    }

    public Scenario scenario() {
        return given.scenario;
    }

    public Observations observations() {
        return given.seen;
    }

    public KnownSoFar known() {
        return known;
    }

    public TimeRange start() {
        return start;
    }

    /** Returns how times are written. */
    public Calendar calendar() {
        TimelineStorage timeline = isReplayed ? hosts.network().storage().timeline() : null;
        return timeline == null
                ? new Calendar(given.seen.clock(), 0)
                : new Calendar(timeline.clock(), timeline.origin());
    }

    String shown(double time) {
        return calendar().shown(time);
    }

    String name(int host) {
        return hosts.network().name(hosts.node(host));
    }

    int size() {
        return hosts.size();
    }

    /** Returns the time over which the outbreak may have run. */
    double span() {
        return Math.max(tolerance, now - start.from());
    }

    Values values(double[] numbers) {
        return new Values(disease, numbers, now);
    }

    /** A stay takes in the contacts of its first instant, but not that which infected it, nor those of its end. */
    Course course(int host, Course.Origin origin, double infected, double infectious, double recovered) {
        double lead = isReplayed ? tolerance / 2 : 0;
        double justAfter = origin == Course.Origin.AT_INSTANT ? infected + lead : infected;
        return new Course(
                origin,
                infected,
                infectious,
                recovered,
                origin == Course.Origin.IN_TIME ? infected : infected - lead,
                origin.isContact() ? Math.max(justAfter, infectious - lead) : infectious - lead,
                Math.min(now, Math.min(recovered, evidence.of(host).isolated) - tolerance / 2));
    }

    /** Returns up to when contacts and the outside can infect a host. */
    double exposedUntil(int host) {
        return Math.min(now, evidence.of(host).isolated - tolerance / 2);
    }

    /** Returns when a host may be imported in an outbreak that starts at some time, or NaN. */
    double arrival(int host, double from) {
        double time = arrivals == null ? Double.NaN : arrivalOfHost.get(host);
        return time >= from - tolerance / 2 && time < now ? Math.max(time, from) : Double.NaN;
    }

    /** Returns how many hosts may be imported, but for the first case. */
    int arrivals(double from, int source) {
        return arrivals == null
                ? 0
                : arrivals.before(now)
                        - arrivals.before(from - tolerance / 2)
                        - (source < 0 || Double.isNaN(arrival(source, from)) ? 0 : 1);
    }

    /** Returns the time that all hosts together are present from some time until now, if there is an outside. */
    double timePresent(double from) {
        return everyone == null ? 0 : everyone.exposure(0, from, now);
    }

    boolean isCandidate(int host) {
        return isCandidate.get(host);
    }

    /** Returns whether the first case is drawn from those who are present. */
    boolean needsPresence() {
        return presentCandidates != null;
    }

    /** Returns the logarithm of the chance that a host is the first case at some time, but for a constant. */
    double logChosen(int host, double time) {
        if (!isCandidate(host) || presentCandidates == null) {
            return isCandidate(host) ? 0 : Logs.IMPOSSIBLE;
        }
        double justAfter = time + tolerance / 2;
        return links.outside(host).intensity(0, justAfter, false) == 0
                ? Logs.IMPOSSIBLE
                : -Logs.log(Math.max(1, presentCandidates.intensity(0, justAfter, false)));
    }

    /** Returns the terms of the density that depend on the start and the first case alone, which is -1 if there is none. */
    double logStart(double time, int source, Values values) {
        return (source < 0 ? 0 : logChosen(source, time))
                - values.outside * timePresent(time)
                + values.logNotImported * arrivals(time, source);
    }

    public Hosts hosts() {
        return hosts;
    }

    /** Returns the mean infectious period, which may be infinite. */
    public double infectiousTime() {
        return usual.infectious.mean();
    }

    /** Returns the mean time from an infection to the next, roughly. */
    public double generation() {
        return usual.generation(span());
    }

    /** Returns whether a host is present now, and neither listed nor ever positive. */
    public boolean isWorthTesting(int host) {
        return !evidence.of(host).isSeen() && links.outside(host).intensity(0, known.now() + tolerance / 2, false) > 0;
    }

    public boolean isSeen(int host) {
        return evidence.of(host).isSeen();
    }

    /** Returns the prior of an uncertain value, or null if it follows from others. */
    public @Nullable Prior prior(String name) {
        return disease.names().contains(name) ? disease.prior(disease.names().indexOf(name)) : null;
    }

    /** Returns whether some listed case has a contact at the very instant with which the day or step of its onset begins. */
    public boolean hasContactsAtOnsets() {
        return known.cases().stream()
                .filter(row -> !row.onset().isExact() && row.onset().from() >= 0)
                .anyMatch(row -> {
                    HostLinks own = links.from(hosts.host(hosts.network().node(row.name())));
                    return IntStream.range(own.first, own.end)
                            .anyMatch(link -> own.intensity(link, row.onset().from(), true) > 0);
                });
    }
}
