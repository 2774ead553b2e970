package dev.firebreak.internal.cases;

import dev.firebreak.Execution;
import dev.firebreak.internal.numeric.Vectors;
import dev.firebreak.internal.sampling.MonteCarlo;
import dev.firebreak.internal.sampling.Sampler;
import dev.firebreak.internal.sampling.Streams;
import java.util.List;

/** Measures the cases that plans leave, on draws that no search has seen. Every number that is reported comes from here. */
public final class CaseMeter implements Sampler<CaseMeans> {
    private final OutbreakDraws source;
    private final List<List<int[]>> strategies;
    private final int spares;

    private CaseMeter(CaseProblem problem, List<List<int[]>> strategies, int spares) {
        source = new OutbreakDraws(problem);
        this.strategies = strategies;
        this.spares = spares;
    }

    /**
     * Measures some strategies on the same draws. One with several plans, drawn at random, uses them in turn; all such have equally many.
     *
     * @param spares at least the size of the largest plan. Draws are the same for the same number
     */
    public static CaseMeans measure(
            CaseProblem problem, List<List<int[]>> strategies, int spares, long runs, Execution execution) {
        return new MonteCarlo(execution, "Counting the cases")
                .tally(() -> new CaseMeter(problem, strategies, spares), 0, runs);
    }

    @Override
    public CaseMeans newTally() {
        return new CaseMeans(
                strategies.stream().mapToInt(List::size).toArray(),
                Vectors.sum(source.problem().values()));
    }

    @Override
    public Drawer<CaseMeans> newDrawer(Runnable progress) {
        OutbreakWalk walk = new OutbreakWalk(source.problem().items().areNodes());
        int[] scratch = source.scratch();
        boolean[] removed = source.marks(new int[0]);
        double[] cases = new double[strategies.size()];
        return (index, means) -> {
            DrawnOutbreak draw = source.draw(Streams.FRESH_DRAWS, index, spares, scratch);
            for (int strategy = 0; strategy < cases.length; strategy++) {
                List<int[]> plans = strategies.get(strategy);
                int[] plan = plans.get((int) (index % plans.size()));
                mark(plan, removed, true);
                cases[strategy] = source.cases(draw, removed, walk);
                mark(plan, removed, false);
            }
            means.add(index, cases);
        };
    }

    @Override
    public CaseMeans merge(CaseMeans one, CaseMeans other) {
        return one.addAll(other);
    }

    private static void mark(int[] plan, boolean[] removed, boolean isRemoved) {
        for (int item : plan) {
            removed[item] = isRemoved;
        }
    }
}
