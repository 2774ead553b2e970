package dev.firebreak.internal.inference;

import static java.util.Objects.requireNonNull;

import dev.firebreak.Execution;
import dev.firebreak.internal.numeric.Vectors;
import dev.firebreak.internal.parallel.Workers;
import dev.firebreak.internal.sampling.MonteCarlo;
import dev.firebreak.internal.sampling.Sampler;
import dev.firebreak.internal.sampling.Streams;
import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Runs chains in ever longer rounds until they agree and have drawn enough, or have used up their steps. The first part of every chain is left out.
 * A round's length and moves follow from the rounds before it alone, so neither threads nor a cluster change the result.
 */
public final class Fit {
    /** Half of them start with few cases, and half with many. */
    public static final int CHAINS = 4;

    private static final String TASK = "Fitting";
    private static final int FIRST_SWEEPS = 16;

    /** Fewer could miss a slow drift. */
    private static final int LEAST_SWEEPS = 160;

    /** From here on the diagnostics guide the moves and tell the progress. */
    private static final int SWEEPS_TO_JUDGE = 64;

    /** Each round adds this part to the chains. */
    private static final double GROWTH = 0.25;

    /** The rounds that begin in this first part of the chains are left out. */
    private static final double WARM_UP = 0.25;

    /** The bound for all chains together: about a minute on two cores, or for a large outbreak so many sweeps. */
    private static final double BASE_STEPS = 5e9;

    private static final double BASE_SWEEPS = 12_000;

    /** Chains that would reach their draws within so many times the base steps go on until then. */
    private static final double OVERTIME = 5;

    /** The bound grows with the draws beyond so many. */
    private static final double DRAWS_OF_BASE = 1_000;

    /** The cases of the histories that are kept whole, at about 70 bytes each. */
    private static final double MOST_KEPT_CASES = 2e6;

    private final Problem problem;
    private final long seed;
    private final long wanted;
    private final Execution execution;
    private final Monitors monitors;
    private final Deque<Round> rounds = new ArrayDeque<>();
    private final Map<String, Diagnostics> diagnostics = new LinkedHashMap<>();
    private List<History.Saved> last;
    private Schedule schedule = Schedule.FIRST;
    private long sweeps;
    private double steps;
    private int thinning = 1;
    private int keeping = 1;
    private NodeTally nodes = new NodeTally();

    private record Round(Chain.Plan plan, List<Chain.Stretch> chains) {}

    /**
     * Fits an outbreak.
     *
     * @param wanted the effective draws to reach
     * @param patience what the usual bound on the steps is multiplied by
     */
    public Fit(Problem problem, long seed, long wanted, double patience, Execution execution) {
        this.problem = problem;
        this.seed = seed;
        this.wanted = wanted;
        this.execution = execution;
        monitors = new Monitors(problem);
        execution.progress().report("Finding first histories", Double.NaN);
        FirstHistories.check(problem);
        last = onEachChain(chain -> new FirstHistories(problem, Streams.CHAINS.of(seed, chain))
                .find(chain % 2 == 1)
                .save());
        double bound = Limits.OPEN;
        double done = Double.NaN;
        for (int round = 1; ; round++) {
            Chain.Plan plan = plan(bound);
            double stepsBefore = steps;
            run(plan, round, done, Math.min(1, done * (1 + GROWTH)));
            double allowance = patience * Math.max(1, (double) wanted / DRAWS_OF_BASE);
            bound = allowance * Math.max(BASE_STEPS, BASE_SWEEPS * (steps - stepsBefore) / CHAINS / plan.sweeps());
            if (steps >= bound || sweeps >= SWEEPS_TO_JUDGE) {
                diagnose();
            }
            double withOvertime = allowance * OVERTIME * BASE_STEPS;
            if (sweeps >= LEAST_SWEEPS && steps * (double) wanted < withOvertime * effectiveDraws()) {
                bound = Math.max(bound, withOvertime);
            }
            boolean isSpent = steps >= bound;
            if (isSpent || converged()) {
                return;
            }
            reschedule();
            if (!diagnostics.isEmpty()) {
                double enough = Math.min((double) sweeps / LEAST_SWEEPS, effectiveDraws() / (double) wanted);
                done = Math.max(Double.isNaN(done) ? 0 : done, Math.min(0.99, Math.max(steps / bound, enough)));
            }
        }
    }

    private interface Work<T> extends IntFunction<T>, Serializable {}

    private <T> List<T> onEachChain(Work<T> work) {
        Sampler.Source<SortedMap<Long, T>> chains = () -> Sampler.keepingEach(() -> chain -> work.apply((int) chain));
        return List.copyOf(new MonteCarlo(execution.withProgress((task, done) -> {}), TASK)
                .tally(chains, 0, CHAINS)
                .values());
    }

    private Chain.Plan plan(double bound) {
        double cases = last.stream()
                .mapToInt(history -> history.hosts().length)
                .average()
                .orElseThrow();

        double affordable = sweeps == 0 ? FIRST_SWEEPS : (bound - steps) / steps * (double) sweeps + 1;
        int length = (int) Math.max(FIRST_SWEEPS, Math.min(Math.min(GROWTH * (double) sweeps, affordable), 1e8));
        long planned = sweeps + length;
        while ((double) planned / thinning > 4 * Math.max(DRAWS_OF_BASE, (double) wanted)) {
            thinning *= 2;
        }
        while (CHAINS * (double) planned / keeping
                > Math.max(100, Math.min(8.0 * Math.max(DRAWS_OF_BASE, (double) wanted), MOST_KEPT_CASES / cases))) {
            keeping *= 2;
        }
        return new Chain.Plan(sweeps, length, thinning, keeping, schedule);
    }

    private void run(Chain.Plan plan, int round, double doneBefore, double doneAfter) {
        Problem sent = problem;
        List<History.Saved> from = last;
        long ownSeed = seed;
        Execution reporting = execution;
        execution.progress().report(TASK, doneBefore);
        List<Chain.Stretch> stretches = onEachChain(chain -> Chain.run(
                sent,
                from.get(chain),
                plan,
                Streams.CHAINS.of(ownSeed, (long) CHAINS * round + chain),
                done -> reporting
                        .progress()
                        .report(
                                TASK,
                                doneBefore
                                        + (doneAfter - doneBefore)
                                                * (chain + (double) done / plan.sweeps())
                                                / CHAINS)));
        last = stretches.stream().map(Chain.Stretch::last).toList();
        steps += (double) stretches.stream().mapToLong(Chain.Stretch::steps).sum();
        sweeps += plan.sweeps();
        rounds.add(new Round(plan, stretches));
        while (rounds.size() > 1 && (double) rounds.getFirst().plan.first() < WARM_UP * (double) sweeps) {
            rounds.removeFirst();
        }
        nodes = new NodeTally();
        for (Round kept : rounds) {
            for (Chain.Stretch stretch : kept.chains) {
                nodes.addAll(stretch.nodes());
                stretch.numbers().keySet().removeIf(sweep -> sweep % thinning != 0);
                stretch.histories().keySet().removeIf(sweep -> sweep % keeping != 0);
            }
        }
    }

    private void reschedule() {
        List<Chain.Stretch> latest = rounds.getLast().chains;
        double[] stepsOfParts = new double[Schedule.Part.values().length];
        latest.forEach(stretch -> Vectors.add(stepsOfParts, 1, stretch.stepsOfParts()));
        Map<Boolean, Double> least = deciding().entrySet().stream()
                .collect(Collectors.toMap(
                        each -> List.of(Monitors.SOURCE, Monitors.START).contains(each.getKey()),
                        each -> each.getValue().effectiveDraws(),
                        Math::min));
        schedule = schedule.next(
                problem,
                last,
                nodes,
                stepsOfParts,
                2 * least.getOrDefault(true, Limits.OPEN) < least.getOrDefault(false, 0.0));
    }

    private void diagnose() {
        List<String> names = monitors.names();
        List<Diagnostics> found =
                Workers.of(execution).map(names.size(), index -> Diagnostics.of(draws(names.get(index))));
        IntStream.range(0, names.size()).forEach(index -> diagnostics.put(names.get(index), found.get(index)));
    }

    /** Returns the diagnostics that decide, by name; those of the source are for whether the likeliest is the one. */
    public Map<String, Diagnostics> deciding() {
        Map<String, Diagnostics> chosen = new LinkedHashMap<>(diagnostics);
        chosen.keySet().removeAll(List.of(Monitors.UNSEEN, Monitors.INFECTED_NOW));
        chosen.values().removeIf(each -> Double.isNaN(each.effectiveDraws()));
        return chosen;
    }

    public Diagnostics diagnostics(String name) {
        return requireNonNull(diagnostics.get(name));
    }

    /** Returns the least effective draws of anything that decides; all draws, if nothing varies. */
    public double effectiveDraws() {
        return deciding().values().stream()
                .mapToDouble(Diagnostics::effectiveDraws)
                .min()
                .orElseGet(() -> CHAINS * draws(Monitors.CASES)[0].length);
    }

    /** Returns the R-hat that still passes: 1.01, or up to 1.05 where so few draws are wanted that chance alone would exceed that. */
    public double largestRHat() {
        return Vectors.clamp(1 + 10.0 / (double) wanted, 1.01, 1.05);
    }

    public boolean converged() {
        return !diagnostics.isEmpty()
                && sweeps >= LEAST_SWEEPS
                && effectiveDraws() >= (double) wanted
                && deciding().values().stream().allMatch(each -> each.rHat() <= largestRHat());
    }

    /** Returns the draws of a monitor by chain. The source's are 1 where the likeliest is the first case. */
    public double[][] draws(String name) {
        int column = monitors.names().indexOf(name);
        int likeliest = !name.equals(Monitors.SOURCE)
                ? -1
                : Arrays.stream(nodes.hosts())
                        .boxed()
                        .max(Comparator.comparingDouble(host -> nodes.chance(host, NodeTally.State.SOURCE)))
                        .orElse(-1);
        return IntStream.range(0, CHAINS)
                .mapToObj(chain -> rounds.stream()
                        .flatMap(round -> round.chains.get(chain).numbers().values().stream())
                        .mapToDouble(
                                row -> !name.equals(Monitors.SOURCE) ? row[column] : row[column] == likeliest ? 1 : 0)
                        .toArray())
                .toArray(double[][]::new);
    }

    /** Returns the names of the uncertain values and the start. */
    public List<String> parameters() {
        return monitors.parameters();
    }

    public NodeTally nodes() {
        return nodes;
    }

    /** Returns how many sweeps each chain made, with those that were left out. */
    public long sweeps() {
        return sweeps;
    }

    /** Returns the histories that were kept whole, with the chains taking turns. */
    List<History.Saved> histories() {
        List<History.Saved> all = new ArrayList<>();
        for (Round round : rounds) {
            round.chains
                    .get(0)
                    .histories()
                    .keySet()
                    .forEach(sweep -> round.chains.forEach(stretch ->
                            all.add(requireNonNull(stretch.histories().get(sweep)))));
        }
        return all.isEmpty() ? last : all;
    }

    public Problem problem() {
        return problem;
    }
}
