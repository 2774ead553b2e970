package dev.firebreak.internal.engine.response;

import static java.util.Objects.requireNonNull;

import dev.firebreak.InputException;
import dev.firebreak.internal.random.KeyedStream;
import dev.firebreak.internal.scenario.Attendance;
import dev.firebreak.internal.scenario.CompiledResponse;
import dev.firebreak.internal.scenario.CompiledRule;
import dev.firebreak.internal.scenario.Receipts;
import dev.firebreak.response.Action;
import dev.firebreak.response.Rule;
import dev.firebreak.response.Trigger;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.function.DoubleSupplier;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Carries out a response during a run: fires its rules, takes their actions in order, and counts what they cost. */
public final class Responder {
    private static final int NOBODY = -1;

    /** Far more actions for each host at one instant than any response that comes to an end would take. */
    private static final long MOST_AT_ONCE = 1_000;

    /** Time that moves on by less than this part of itself has as good as stopped. */
    private static final double STALL = 1e-9;

    /** A cycle of moves that keeps its pace has a few actions waiting for each host. One that multiplies soon has this many. */
    private static final long MOST_WAITING_FOR_A_HOST = 20;

    private static final long MOST_WAITING_BESIDES = 100_000;

    /** What actions need of the engine. */
    public interface Outbreak {
        void move(double time, int host, int compartment);

        /** Says that the rates of a host's links may have changed. */
        void rescaled(double time, int host);

        void rescaledAll(double time);

        /** Says that the contacts of an instant are over. */
        void passed(double time);
    }

    private record Due(CompiledRule rule, long number, double time, int subject, double fired, long key)
            implements Comparable<Due> {
        @Override
        public int compareTo(Due other) {
            return rule == other.rule ? Long.compare(number, other.number) : rule.index() - other.rule.index();
        }
    }

    private final List<CompiledRule> rules;

    /** The moves that can fire themselves again. If each firing makes several more, their actions pile up without end. */
    private final BitSet recurring;

    private final CompiledRule[][] onEntering;
    private final CompiledRule[] onDetection;
    private final CompiledRule[] onCases;
    private final CompiledRule[] onDetections;
    private final long[] ruleKeys;
    private final DoubleSupplier[] delays;
    private final @Nullable Attendance attendance;
    private final HostStates hosts;
    private final Agenda agenda;
    private final Effects effects;
    private final Recipients recipients;
    private final Outbreak outbreak;
    private final @Nullable ReceiptFirings byReceipts;

    /** For each rule, to how many hosts it has offered its action. */
    private final long[] offered;

    private final KeyedStream luck = new KeyedStream();
    private final PriorityQueue<Due> due = new PriorityQueue<>();

    private double start;
    private double stopped;
    private double lastAction;
    private double stalledUntil;
    private long runKey;
    private long numbered;
    private long takenAtOnce;
    private long recurringWaiting;
    private long cases;
    private long detections;
    private long tests;
    private long doses;

    public Responder(PreparedResponse shared, HostStates hosts, Agenda agenda, Effects effects, Outbreak outbreak) {
        CompiledResponse response = shared.response();
        int compartments = shared.disease().count();
        attendance = shared.attendance();
        rules = response.rules();
        recurring = response.firingThemselves(rule -> true);
        this.hosts = hosts;
        this.agenda = agenda;
        this.effects = effects;
        this.outbreak = outbreak;
        recipients = new Recipients(rules, compartments, hosts, shared.tracer(), attendance);
        onEntering = IntStream.range(0, compartments)
                .mapToObj(compartment -> where(rule -> rule.entered() == compartment))
                .toArray(CompiledRule[][]::new);
        onDetection = where(rule -> rule.rule().trigger() instanceof Trigger.Detected);
        onCases = where(rule -> rule.rule().trigger() instanceof Trigger.Cases);
        onDetections = where(rule -> rule.rule().trigger() instanceof Trigger.Detections);
        delays = rules.stream()
                .map(rule ->
                        rule.rule().delay().map(delay -> delay.sampler(luck)).orElse(() -> 0))
                .toArray(DoubleSupplier[]::new);
        ruleKeys = keys(rules);
        offered = new long[rules.size()];
        Receipts receipts = shared.receipts();
        byReceipts =
                receipts == null ? null : new ReceiptFirings(rules, receipts, attendance == null, this, hosts, agenda);
        if (byReceipts != null) {
            effects.awaits(byReceipts);
        }
    }

    /** Luck goes by what a rule is and not by where it stands, so that responses with a rule in common share it. */
    static long[] keys(List<CompiledRule> rules) {
        Map<String, Integer> earlier = new HashMap<>();
        return rules.stream()
                .map(rule -> rule.rule().trigger().getClass().getSimpleName()
                        + rule.entered()
                        + rule.rule().whom().getClass().getSimpleName()
                        + rule.rule().action().getClass().getSimpleName())
                .mapToLong(kind -> Long.MIN_VALUE
                        | (long) earlier.merge(kind, 1, Integer::sum) << 32
                        | Integer.toUnsignedLong(kind.hashCode()))
                .toArray();
    }

    private CompiledRule[] where(Predicate<CompiledRule> test) {
        return rules.stream().filter(test).toArray(CompiledRule[]::new);
    }

    /** Starts a run whose first cases appear at some time. */
    public void start(double time, long key) {
        start = time;
        runKey = key;
        stopped = Double.POSITIVE_INFINITY;
        lastAction = time;
        due.clear();
        recipients.clear();
        stalledUntil = -1;
        recurringWaiting = 0;
        cases = 0;
        detections = 0;
        tests = 0;
        doses = 0;
        Arrays.fill(offered, 0);
        if (byReceipts != null) {
            byReceipts.start(time);
        }
        for (CompiledRule rule : rules) {
            boolean byArrivals = attendance != null && rule.rule().trigger() instanceof Trigger.Arrives;
            scheduleTick(rule, byArrivals ? firstArrival(rule.rule()) : 0);
        }
    }

    /** Ends the response, and the counting of its costs. */
    public void stop(double time) {
        stopped = Math.min(stopped, time);
        due.clear();
    }

    public boolean isStopped() {
        return stopped < Double.POSITIVE_INFINITY;
    }

    /** Returns the number of the first arrival after the start that a rule is open for. */
    private long firstArrival(Rule rule) {
        return requireNonNull(attendance)
                .arrivalAfter(Math.max(start, start + rule.from() - agenda.slack(start + rule.from())));
    }

    /** Schedules a rule's firing with some number, by the clock or at an arrival. */
    private void scheduleTick(CompiledRule compiled, long number) {
        Rule rule = compiled.rule();
        double time = Double.NaN;
        int subject = NOBODY;
        if (rule.trigger() instanceof Trigger.Every every) {
            time = start + (rule.from() + (double) number * every.interval());
        } else if (rule.trigger() instanceof Trigger.At at && number == 0) {
            time = start + at.time();
        } else if (rule.trigger() instanceof Trigger.Arrives && attendance != null) {
            time = attendance.arrivalTime(number);
            subject = Double.isNaN(time) ? NOBODY : attendance.arrivingHost(number);
        }
        // An arrival just before the window opens must not end the series.
        if (isOpen(rule, time) || time < start + rule.from()) {
            agenda.add(Agenda.TICK, time, subject, 0, compiled.index(), 0, number, 0, 0);
        }
    }

    boolean isOpen(Rule rule, double time) {
        double since = time - start + agenda.slack(time) / 2;
        return since >= rule.from() && since < rule.until() && !isStopped();
    }

    /** Takes a tick or an action whose time has come. */
    public void receive(long event) {
        CompiledRule rule = rules.get(agenda.link(event));
        long key = agenda.key(event);
        if (Agenda.kind(event) == Agenda.TICK && byReceipts != null && rule.isByReceipt()) {
            outbreak.passed(agenda.time(event));
            byReceipts.receive(rule, key);
        } else if (Agenda.kind(event) == Agenda.TICK) {
            fire(rule, agenda.time(event), agenda.host(event), key);
            scheduleTick(rule, key + 1);
        } else {
            due.add(new Due(rule, numbered++, agenda.time(event), agenda.host(event), agenda.until(event), key));
        }
    }

    /** Hears that a host is about to begin a stay, before the actions of that instant. */
    public void meets(double time, int host) {
        if (byReceipts != null) {
            byReceipts.meet(host, time - agenda.slack(time) / 2);
        }
    }

    /** Hears that a host starts in a compartment, without entering it. */
    public void placed(int host, int compartment) {
        recipients.moved(host, 0, compartment);
    }

    /** Hears that a host has begun a stay, and whether that makes it a case. */
    public void entered(double time, int host, int from, int to, boolean isCase) {
        recipients.moved(host, from, to);
        for (CompiledRule rule : onEntering[to]) {
            fire(rule, time, host, hosts.version(host));
        }
        if (isCase) {
            hosts.unmark(host, HostStates.DETECTED);
            countCase(time);
        }
    }

    /** Counts one more case, which may be one that is over. */
    public void countCase(double time) {
        cases++;
        for (CompiledRule rule : onCases) {
            if (((Trigger.Cases) rule.rule().trigger()).count() == cases) {
                fire(rule, time, NOBODY, 0);
            }
        }
    }

    /** Shuts a host off for good by an isolation that began before the run, and is no cost of the response. */
    public void close(int host) {
        hosts.mark(host, HostStates.CLOSED);
    }

    /** Fires a rule; the number tells this firing from the others by the same subject. */
    private void fire(CompiledRule rule, double time, int subject, long number) {
        fire(rule, time, subject, number, Double.NEGATIVE_INFINITY);
    }

    /** The same for a rule that was put off, whose action on its subject is taken at once if it was due by some time. */
    void fire(CompiledRule rule, double time, int subject, long number, double past) {
        if (isOpen(rule.rule(), time)) {
            long key = KeyedStream.key(KeyedStream.key(runKey, ruleKeys[rule.index()]), (number << 32) + subject);
            luck.of(KeyedStream.key(key, NOBODY));
            double delay = delays[rule.index()].getAsDouble();
            if (recurring.get(rule.index())
                    && ++recurringWaiting > MOST_WAITING_FOR_A_HOST * hosts.size() + MOST_WAITING_BESIDES) {
                throw new InputException(rule.place()
                        + ": this move fires itself again through other rules, and each round fires it more often than the last; "
                        + "give the moves of that cycle 'whom: self', or fire one with 'every'");
            }
            if (time + delay <= past) {
                offer(rule, time + delay, subject, KeyedStream.key(key, subject));
            } else if (delay == 0) {
                due.add(new Due(rule, numbered++, time, subject, time, key));
            } else {
                agenda.add(Agenda.ACTION, time + delay, subject, 0, rule.index(), 0, key, time, 0);
            }
        }
    }

    /** Returns the instant at which actions are waiting, or NaN if none is. One at a receipt waits as long as that instant's contacts. */
    public double dueTime() {
        if (due.isEmpty()) {
            return Double.NaN;
        }
        Due first = due.element();
        return first.rule.isByReceipt() && first.time == first.fired
                ? first.time + agenda.slack(first.time)
                : first.time;
    }

    /** Takes the waiting action of the earliest rule. */
    public void act() {
        Due action = due.remove();
        CompiledRule rule = action.rule;
        recurringWaiting -= recurring.get(rule.index()) ? 1 : 0;
        if (action.time > stalledUntil) {
            stalledUntil = action.time + STALL * (1 + action.time);
            takenAtOnce = 0;
        }
        if (++takenAtOnce > MOST_AT_ONCE * (hosts.size() + 1L) * rules.size()) {
            throw new InputException(
                    rule.place()
                            + ": this rule keeps firing while no time passes; give the rules that fire each other a longer 'after'");
        }
        // A standstill costs nothing, and must not lengthen the run in which other costs are counted.
        lastAction = rule.isByReceipt() && rule.rule().action() instanceof Action.Scale
                ? lastAction
                : Math.max(lastAction, action.time);
        if (effects.beginForAll(rule, action.time, action.key)) {
            outbreak.rescaledAll(action.time);
            return;
        }
        IntArrayList chosen = recipients.of(
                rule, action.subject, action.fired, action.time, luck.of(KeyedStream.key(action.key, NOBODY - 1)));
        for (int index = 0; index < chosen.size(); index++) {
            offer(rule, action.time, chosen.getInt(index), KeyedStream.key(action.key, chosen.getInt(index)));
        }
    }

    private void offer(CompiledRule compiled, double time, int host, long key) {
        Rule rule = compiled.rule();
        offered[compiled.index()]++;
        double draw = KeyedStream.uniform(key);
        if (draw >= rule.chance()) {
            return;
        }
        boolean detects = rule.action() instanceof Action.Detect;
        tests += detects ? 1 : 0;
        if (rule.action() instanceof Action.Vaccinate) {
            doses++;
            hosts.mark(host, HostStates.DOSED);
        }
        // Below the chance, the same draw is as good as a new one for the efficacy.
        if (!compiled.reaches(hosts.compartment(host)) || draw >= rule.chance() * rule.efficacy()) {
            return;
        }
        if (detects) {
            detect(time, host);
        } else if (compiled.destination() == CompiledRule.NONE) {
            if (rule.action() instanceof Action.Isolate && byReceipts != null && byReceipts.hasQuarantine()) {
                meets(time, host);
            }
            effects.begin(compiled, host, time, key);
            outbreak.rescaled(time, host);
        } else if (compiled.destination() != hosts.compartment(host)) {
            outbreak.move(time, host, compiled.destination());
        }
    }

    public void detect(double time, int host) {
        if (hosts.is(host, HostStates.DETECTED)) {
            return;
        }
        hosts.mark(host, HostStates.DETECTED);
        detections++;
        for (CompiledRule rule : onDetection) {
            fire(rule, time, host, hosts.version(host));
        }
        for (CompiledRule rule : onDetections) {
            if (((Trigger.Detections) rule.rule().trigger()).count() == detections) {
                fire(rule, time, NOBODY, 0);
            }
        }
    }

    /** Returns the costs up to a time. If that is infinite, the run ended with its last change or action. */
    public RunCosts costs(double end, double lastChange, long peak) {
        double last = isStopped() ? stopped : end;
        if (Double.isInfinite(last)) {
            last = Math.max(Math.max(lastAction, lastChange), byReceipts == null ? start : byReceipts.lastAction());
        }
        // A run that is stopped ends before the actions of that instant, and any other after them.
        long unmet = byReceipts == null
                ? 0
                : byReceipts.unmetTests(isStopped() ? stopped : end + agenda.slack(end), offered, runKey);
        double quarantined = byReceipts == null ? 0 : byReceipts.unmetIsolation(last);
        return new RunCosts(
                detections,
                tests + unmet,
                doses,
                effects.isolatedTime(last) + quarantined,
                effects.effectiveIsolatedTime(last) + quarantined,
                peak);
    }
}
