package dev.firebreak.internal.engine;

import static java.util.Objects.requireNonNull;

import dev.firebreak.InputException;
import dev.firebreak.internal.graph.Rows;
import dev.firebreak.internal.numeric.Vectors;
import dev.firebreak.internal.random.Dice;
import dev.firebreak.internal.scenario.Classes;
import dev.firebreak.internal.scenario.Compartments;
import dev.firebreak.internal.scenario.Hosts;
import dev.firebreak.internal.scenario.Rules;
import dev.firebreak.internal.text.Words;
import dev.firebreak.model.Mixing;
import dev.firebreak.model.Period;
import dev.firebreak.model.Scenario;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** A scenario made ready to simulate: the engine that suits it, and how its first cases are drawn. All threads share it. */
public final class Plan {
    private static final int STAYS_TO_HORIZON = 30;

    private final Rules rules;
    private final Stays stays;
    private final boolean discrete;
    private final long size;
    private final long caseCount;
    private final @Nullable Hosts hosts;
    private final @Nullable Classes classes;
    private final int[] candidates;
    private final Function<Trace, Engine> engines;
    private final boolean timeless;

    /**
     * How to simulate.
     *
     * @param periods the stays that are not exponential at the model's rate, by compartment
     * @param annealed whether a network stands only for its degree classes
     * @param endOnly whether only the state after the outbreak is wanted
     * @param general whether to use the general engines where tuned ones exist, as tests do
     */
    public record Style(
            Map<String, Period> periods, boolean annealed, boolean meanSteps, boolean endOnly, boolean general) {}

    /** Prepares a scenario, with its hosts if it has a network. */
    public Plan(Scenario scenario, @Nullable Hosts networkHosts, Style style) {
        rules = new Rules(scenario.model());
        discrete = scenario.contacts().isPresent();
        boolean onClasses = networkHosts == null || style.annealed();
        check(scenario, style, onClasses);
        stays = new Stays(
                rules,
                style.periods().entrySet().stream()
                        .collect(Collectors.toMap(
                                period -> Compartments.index(scenario, period.getKey()), Map.Entry::getValue)));
        size = networkHosts == null ? scenario.size() : networkHosts.size();
        hosts = onClasses ? null : networkHosts;
        classes = !onClasses
                ? null
                : networkHosts == null
                        ? Classes.of(scenario, scenario.mixing().orElse(Mixing.assortative(0)), true)
                        : Classes.of(networkHosts, scenario.firstCases(), scenario.mixing(), "leave --annealed out");
        candidates = hosts == null ? new int[0] : hosts.candidates(scenario.firstCases());
        caseCount = Math.min(
                classes == null ? candidates.length : (long) Vectors.sum(classes.candidates()),
                scenario.firstCases().count().wholeOf(scenario.size()));
        if (caseCount == 0) {
            throw new InputException("no node has the degree that the first cases need; choose another");
        }
        timeless = hosts != null && style.endOnly() && !style.general() && !discrete && rules.isSir();
        engines = hosts != null
                ? networkEngines(scenario, hosts, style.general())
                : trace -> new ClassEngine(rules, requireNonNull(classes), style.meanSteps(), trace);
    }

    private void check(Scenario scenario, Style style, boolean onClasses) {
        if (discrete) {
            rules.checkProbabilities();
        }
        String problem = onClasses && discrete
                ? "degree classes are simulated in continuous time only; give a network without --annealed, or use 'firebreak predict'"
                : (onClasses || discrete) && !style.periods().isEmpty()
                        ? "periods of other distributions need a network, its links, and continuous time; leave the period out"
                        : !onClasses && style.meanSteps()
                                ? "--mean-steps applies to degree classes only; add --annealed, or leave it out"
                                : !onClasses && scenario.mixing().isPresent()
                                        ? "a network's links take no mixing; add --annealed, or leave --mixing out"
                                        : null;
        if (problem != null) {
            throw new InputException(problem);
        }
        for (String compartment : style.periods().keySet()) {
            if (rules.exitRate(Compartments.index(scenario, compartment)) == 0) {
                throw new InputException(
                        "nodes never leave " + compartment
                                + " by themselves in this model, so it has no period; leave the period out, or give that rate a value above 0");
            }
        }
    }

    private Function<Trace, Engine> networkEngines(Scenario scenario, Hosts among, boolean general) {
        if (discrete) {
            Rows meetings = among.meetings(scenario.contacts().orElseThrow());
            if (!general && rules.isSis() && rules.delta() > 0 && meetings.weights() == null) {
                return trace -> new BitSisEngine(rules, meetings, scenario.reinfection(), trace);
            }
            Links hazards = StepEngine.hazards(meetings);
            return trace -> new StepEngine(rules, stays, hazards, scenario.reinfection(), trace);
        }
        Rows outgoing = among.outgoing();
        if (!general && rules.isSir()) {
            Links links = new Links(outgoing);
            return timeless
                    ? trace -> new FinalSizeEngine(rules, links, stays, trace)
                    : trace -> new SirEngine(rules, links, stays, trace);
        }
        if (!general && rules.isSis() && stays.areExponential() && SisEngine.suits(rules, outgoing)) {
            SisEngine.Shared shared = new SisEngine.Shared(rules, new Links(outgoing));
            return trace -> new SisEngine(shared, trace);
        }
        GeneralEngine.Shared shared = new GeneralEngine.Shared(rules, stays, outgoing);
        return trace -> new GeneralEngine(shared, stays, trace);
    }

    Engine engine(Trace trace) {
        return engines.apply(trace);
    }

    public Rules rules() {
        return rules;
    }

    boolean isDiscrete() {
        return discrete;
    }

    /** Returns the number of nodes that are not immune. */
    public long size() {
        return size;
    }

    /** Returns the hosts, if single nodes are simulated. */
    public @Nullable Hosts hosts() {
        return hosts;
    }

    int hostCount() {
        return hosts == null ? 0 : hosts.size();
    }

    public long caseCount() {
        return caseCount;
    }

    /** Returns whether runs have no clock, and so no duration. */
    public boolean isTimeless() {
        return timeless;
    }

    public List<String> notes() {
        return classes == null ? List.of() : classes.notes();
    }

    /** Returns the longest mean stay, or failing that the time in which a contact acts. */
    double slowTime() {
        return stays.means().max().orElseGet(this::contactTime);
    }

    double fastTime() {
        return Math.min(stays.means().min().orElse(Double.POSITIVE_INFINITY), contactTime());
    }

    private double contactTime() {
        double rate = rules.beta() * (hosts == null ? 1 : hosts.meanStrength());
        return rate > 0 ? 1 / rate : 1;
    }

    /** Returns an end for runs that may never end by themselves, or NaN if they do. */
    public double horizon() {
        double horizon = Double.parseDouble(Words.number(STAYS_TO_HORIZON * slowTime(), 2));
        return !rules.hasCycle()
                ? Double.NaN
                : discrete ? Math.min(1_000_000, Math.max(100, Math.ceil(horizon))) : horizon;
    }

    /** Draws the first cases, in time that depends on their number alone. */
    long[] firstCases(Dice dice) {
        if (classes != null) {
            return drawFromClasses(classes.candidates(), dice);
        }
        // Floyd's algorithm.
        IntOpenHashSet chosen = new IntOpenHashSet((int) caseCount);
        long[] cases = new long[(int) caseCount];
        for (int index = 0; index < cases.length; index++) {
            int last = candidates.length - cases.length + index;
            int pick = dice.below(last + 1);
            pick = chosen.contains(pick) ? last : pick;
            chosen.add(pick);
            cases[index] = Engine.entry(candidates[pick], rules.start());
        }
        return cases;
    }

    private long[] drawFromClasses(double[] available, Dice dice) {
        SumTree left = new SumTree(available.length);
        IntStream.range(0, available.length).forEach(group -> left.set(group, available[group]));
        long[] drawn = new long[available.length];
        for (long count = 0; count < caseCount; count++) {
            int group = left.draw(dice.uniform());
            left.set(group, available[group] - (double) ++drawn[group]);
        }
        return onClasses(group -> drawn[group], available.length);
    }

    /** Returns the configuration in which everyone is infected. */
    long[] everyone() {
        return classes == null
                ? IntStream.range(0, hostCount())
                        .mapToLong(host -> Engine.entry(host, rules.start()))
                        .toArray()
                : onClasses(group -> (long) requireNonNull(classes).sizes()[group], classes.count());
    }

    private long[] onClasses(IntToLongFunction count, int groups) {
        return IntStream.range(0, groups)
                .filter(group -> count.applyAsLong(group) > 0)
                .boxed()
                .flatMapToLong(group -> LongStream.of(Engine.entry(group, rules.start()), count.applyAsLong(group)))
                .toArray();
    }
}
