package dev.firebreak.internal.engine.response;

import dev.firebreak.internal.random.KeyedStream;
import dev.firebreak.internal.scenario.CompiledRule;
import dev.firebreak.internal.scenario.SirStages;
import dev.firebreak.response.Action;
import dev.firebreak.response.Rule;
import dev.firebreak.response.Trigger;
import dev.firebreak.response.Whom;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.DoubleSupplier;

/**
 * Rules by which a case detects and isolates only itself. All that they will do to it follows from its own stays, so it is worked out when the case
 * is infected. What it costs is counted when the end of the run is known.
 */
public final class OwnRules {
    private static final double NEVER = Double.POSITIVE_INFINITY;

    private final SirStages stages;
    private final CompiledRule[] rules;
    private final long[] ruleKeys;
    private final DoubleSupplier[] delays;
    private final DoubleSupplier[] spans;
    private final KeyedStream luck = new KeyedStream();
    private final DoubleArrayList tests = new DoubleArrayList();
    private final DoubleArrayList detections = new DoubleArrayList();

    /** The beginning and the end of each isolation. Those of one case are in order, and do not overlap. */
    private final DoubleArrayList isolations = new DoubleArrayList();

    private int firstIsolation;
    private double onset;
    private double recovery;
    private double detection;

    public OwnRules(List<CompiledRule> rules, SirStages stages) {
        this.stages = stages;
        this.rules = rules.toArray(CompiledRule[]::new);
        ruleKeys = Responder.keys(rules);
        delays = rules.stream()
                .map(rule ->
                        rule.rule().delay().map(delay -> delay.sampler(luck)).orElse(() -> 0))
                .toArray(DoubleSupplier[]::new);
        spans = rules.stream()
                .map(rule -> rule.rule().span().map(span -> span.sampler(luck)).orElse(() -> NEVER))
                .toArray(DoubleSupplier[]::new);
    }

    public static boolean includes(Rule rule) {
        return (rule.trigger() instanceof Trigger.Enters || rule.trigger() instanceof Trigger.Detected)
                && rule.whom() instanceof Whom.Self
                && rule.count().isEmpty()
                && rule.layers().isEmpty()
                && (rule.action() instanceof Action.Detect || rule.action() instanceof Action.Isolate);
    }

    public void clear() {
        tests.clear();
        detections.clear();
        isolations.clear();
    }

    /** Takes up a case. One that skips the latent stage was infected at NaN. */
    public void follow(long key, double infection, double becomesInfectious, double recovers) {
        onset = becomesInfectious;
        recovery = recovers;
        detection = NEVER;
        firstIsolation = isolations.size();
        for (CompiledRule rule : rules) {
            fire(rule, key, timeOfEntering(rule.entered(), infection));
        }
        double detected = detection;
        if (detected < NEVER) {
            detections.add(detected);
            for (CompiledRule rule : rules) {
                fire(rule, key, rule.entered() == CompiledRule.NONE ? detected : NEVER);
            }
        }
    }

    /** Returns a time a little later, so that times that differ by rounding alone count as one instant. */
    private static double past(double time) {
        return time * (1 + Agenda.ROUNDING);
    }

    private void fire(CompiledRule compiled, long caseKey, double time) {
        Rule rule = compiled.rule();
        if (!(past(time) >= rule.from() && past(time) < rule.until())) {
            return;
        }
        long key = KeyedStream.key(caseKey, ruleKeys[compiled.index()]);
        double draw = KeyedStream.uniform(key);
        if (draw >= rule.chance()) {
            return;
        }
        luck.of(key);
        double due = time + delays[compiled.index()].getAsDouble();
        boolean works = draw < rule.chance() * rule.efficacy()
                && compiled.reaches(
                        past(due) < onset
                                ? stages.entered()
                                : past(due) < recovery ? stages.infectious() : stages.recovered());
        if (rule.action() instanceof Action.Detect) {
            tests.add(due);
            detection = works ? Math.min(detection, due) : detection;
        } else if (works) {
            isolate(due, due + spans[compiled.index()].getAsDouble());
        }
    }

    /** Adds an isolation to the case's others, joined with those that it overlaps. */
    private void isolate(double begins, double ends) {
        int place = firstIsolation;
        while (place < isolations.size() && isolations.getDouble(place + 1) < begins) {
            place += 2;
        }
        double from = begins;
        double to = ends;
        while (place < isolations.size() && isolations.getDouble(place) <= to) {
            from = Math.min(from, isolations.removeDouble(place));
            to = Math.max(to, isolations.removeDouble(place));
        }
        isolations.add(place, from);
        isolations.add(place + 1, to);
    }

    /** Returns when the latest case does what it would have done at some time, had it never been isolated. */
    public double delayed(double unhindered) {
        double time = unhindered;
        for (int place = firstIsolation; place < isolations.size() && isolations.getDouble(place) <= time; place += 2) {
            time += Math.max(0, isolations.getDouble(place + 1) - Math.max(onset, isolations.getDouble(place)));
        }
        return time;
    }

    /** Returns the costs up to the end of a run, with the actions of that very instant or without them. */
    public RunCosts costs(double end, boolean inclusive, long peak) {
        double isolated = 0;
        for (int place = 0; place < isolations.size(); place += 2) {
            isolated += Math.max(0, Math.min(end, isolations.getDouble(place + 1)) - isolations.getDouble(place));
        }
        DoublePredicate counts = time -> inclusive ? time <= past(end) : past(time) < end;
        return new RunCosts(
                detections.doubleStream().filter(counts).count(),
                tests.doubleStream().filter(counts).count(),
                0,
                isolated,
                peak);
    }

    private double timeOfEntering(int compartment, double infection) {
        if (compartment == stages.infectious()) {
            return onset;
        }
        if (compartment == stages.entered()) {
            return infection;
        }
        return compartment == stages.recovered() ? recovery : NEVER;
    }
}
