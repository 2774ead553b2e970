package dev.firebreak.internal.cases;

import dev.firebreak.internal.numeric.Vectors;
import dev.firebreak.internal.parallel.Workers;
import dev.firebreak.internal.random.KeyedStream;
import dev.firebreak.internal.search.Appraiser;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Appraises plans on a fixed sample of outbreaks. Sums are kept as whole numbers, so the threads leave no trace.
 *
 * <p>With first cases at random, a node that happens to lie next to one seems to hold a whole outbreak, and a few such accidents would
 * drown what it does in all the others. The first view therefore discounts them. With one first case they are made up for by following
 * outbreaks backwards too, where the same node holds off a few possible sources in nearly every draw.
 */
final class CaseAppraiser implements Appraiser {
    /** Threads take so many draws at a time, or fewer if there are few. */
    private static final int MOST_IN_BATCH = 64;

    /** A single accident may count for this part of what a node gets by holding one case in every draw. */
    private static final double ACCIDENT = 0.125;

    private static final int PILOT_DRAWS = 4;

    private enum View {
        DISCOUNTED_CUTS,
        DISCOUNTED_FLOWS,
        CUTS,
        FLOWS
    }

    private final OutbreakDraws source;
    private final CaseProblem problem;
    private final List<DrawnOutbreak> draws;
    private final List<DrawnOutbreak> reversed;
    private final List<View> views;
    private final Workers workers;
    private final List<Tally> tallies;

    /** What turns a value into a whole number, so that no sum over the draws can overflow. */
    private final double scale;

    /** For each node, 1 if it may be a first case. */
    private final double[] entries;

    private final int[] valuedNodes;

    /** One thread's sums. */
    private final class Tally implements OutbreakWalk.Credit {
        final OutbreakWalk walk = new OutbreakWalk(problem.items().areNodes());
        final long[] effects = new long[problem.items().count()];
        long total;
        double weight;
        boolean discounts;

        @Override
        public void add(int item, double value, double cases, double outbreak) {
            double limit = Math.max(16, ACCIDENT * draws.size());
            double part = !discounts || outbreak <= limit
                    ? 0.5
                    : Math.max(1 - (cases - 1) / outbreak, cases <= limit ? 0.5 : 0.5 * limit / cases);
            effects[item] += (long) (weight * part * value);
        }

        double credit(View view) {
            discounts = view == View.DISCOUNTED_CUTS || view == View.DISCOUNTED_FLOWS;
            double value =
                    view == View.CUTS || view == View.DISCOUNTED_CUTS ? walk.creditCuts(this) : walk.creditFlows(this);
            walk.creditStops(this);
            return value;
        }
    }

    CaseAppraiser(OutbreakDraws source, List<DrawnOutbreak> draws, Workers workers) {
        this.source = source;
        this.draws = draws;
        this.workers = workers;
        problem = source.problem();
        reversed = problem.hasAnySingleStart()
                ? workers.map(draws.size(), index -> source.reversed(draws.get(index)))
                : List.of();
        views = problem.hasKnownStart()
                ? List.of(View.CUTS, View.FLOWS)
                : List.of(View.DISCOUNTED_CUTS, View.DISCOUNTED_FLOWS, View.CUTS);
        tallies = Stream.generate(Tally::new).limit(workers.threads()).toList();
        double[] values = problem.values();
        valuedNodes = IntStream.range(0, values.length)
                .filter(node -> values[node] > 0)
                .toArray();
        entries = new double[values.length];
        Arrays.stream(problem.entryPoints()).forEach(node -> entries[node] = 1);
        scale = 0x1p59 / draws.size() / Math.max(Double.MIN_NORMAL * 0x1p59, Vectors.max(values) * valuedNodes.length);
    }

    @Override
    public double value(int[] plan) {
        boolean[] removed = source.marks(plan);
        return overDraws(
                (tally, index) -> tally.total += (long) (scale * source.cases(draws.get(index), removed, tally.walk)));
    }

    @Override
    public int views() {
        return views.size();
    }

    @Override
    public double[] effects(int[] plan, int viewNumber) {
        boolean[] removed = source.marks(plan);
        View view = views.get(viewNumber);
        tallies.forEach(tally -> Arrays.fill(tally.effects, 0));
        int walks = problem.hasAnySingleStart() ? walksInDraw(removed) : 1;
        double cases = overDraws((tally, index) -> {
            if (problem.hasAnySingleStart()) {
                creditBothWays(tally, index, removed, view, walks);
            } else {
                tally.weight = 2 * scale;
                tally.walk.begin(draws.get(index), removed, problem.values()).fromFirstCases(problem.firstCases());
                tally.total += (long) (scale * tally.credit(view));
            }
        });
        double[] effects = new double[removed.length];
        for (int item = 0; item < effects.length; item++) {
            long sum = 0;
            for (Tally tally : tallies) {
                sum += tally.effects[item];
            }
            effects[item] = (double) sum / scale / draws.size();
        }
        if (problem.hasAnySingleStart() && problem.items().areNodes()) {
            // Another node takes an immune one's place as the first case.
            long left = Arrays.stream(problem.entryPoints())
                    .filter(node -> !removed[node])
                    .count();
            Arrays.stream(problem.entryPoints()).forEach(node -> effects[node] -= cases / (double) Math.max(1, left));
        }
        return effects;
    }

    /** Returns how many outbreaks of a draw hold about as many cases as there are nodes. */
    private int walksInDraw(boolean[] removed) {
        OutbreakWalk walk = tallies.get(0).walk;
        int size = entries.length;
        long cases = 0;
        long walks = 0;
        for (DrawnOutbreak draw : draws.subList(0, Math.min(PILOT_DRAWS, draws.size()))) {
            for (long goal = cases + size; cases < goal; walks++) {
                walk.begin(draw, removed, entries)
                        .from((int) (KeyedStream.uniform(KeyedStream.key(-1, walks)) * size))
                        .value();
                cases += 1 + walk.cases();
            }
        }
        return (int) Math.max(1, walks * size / cases / 2);
    }

    private void creditBothWays(Tally tally, int index, boolean[] removed, View view, int walks) {
        int[] entryPoints = problem.entryPoints();
        double offset = KeyedStream.uniform(KeyedStream.key(problem.seed(), index));
        int forward = Math.min(walks, entryPoints.length);
        tally.weight = scale / forward;
        for (int step = 0; step < forward; step++) {
            tally.walk
                    .begin(draws.get(index), removed, problem.values())
                    .from(spaced(entryPoints, step + offset, forward));
            tally.total += (long) (tally.weight * tally.credit(view));
        }
        int backward = Math.min(walks, valuedNodes.length);
        for (int step = 0; step < backward; step++) {
            int victim = spaced(valuedNodes, step + offset, backward);
            tally.weight = scale * problem.values()[victim] * valuedNodes.length / backward / entryPoints.length;
            tally.walk.begin(reversed.get(index), removed, entries).from(victim);
            tally.credit(view);
        }
    }

    /** Returns one of so many evenly spaced nodes. */
    private static int spaced(int[] nodes, double position, int count) {
        return nodes[Math.min(nodes.length - 1, (int) (position * nodes.length / count))];
    }

    /** Visits every draw, and returns the mean of what the tallies' totals gained. */
    private double overDraws(ObjIntConsumer<Tally> visit) {
        AtomicInteger next = new AtomicInteger();
        int batch = Math.min(MOST_IN_BATCH, 1 + draws.size() / MOST_IN_BATCH);
        workers.forEach(tallies.size(), thread -> {
            Tally tally = tallies.get(thread);
            tally.total = 0;
            for (int first = next.getAndAdd(batch); first < draws.size(); first = next.getAndAdd(batch)) {
                for (int index = first; index < Math.min(draws.size(), first + batch); index++) {
                    visit.accept(tally, index);
                }
            }
        });
        return (double) tallies.stream().mapToLong(tally -> tally.total).sum() / scale / draws.size();
    }

    @Override
    public long work() {
        return tallies.stream().mapToLong(tally -> tally.walk.work()).sum();
    }
}
