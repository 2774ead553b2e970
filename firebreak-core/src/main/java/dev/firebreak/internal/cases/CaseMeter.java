package dev.firebreak.internal.cases;

import dev.firebreak.Execution;
import dev.firebreak.internal.cluster.Cluster;
import dev.firebreak.internal.parallel.Workers;
import java.util.List;

/** Measures the cases that plans leave, on draws that no search has seen. Every number that is reported comes from here. */
public final class CaseMeter {
    /** The draws are summed in fixed blocks, so that neither threads nor machines change the rounding. */
    private static final int MOST_BLOCKS = 256;

    /** The low streams of a seed belong to the random strategies, and the negative ones to the search. */
    private static final long FIRST_DRAW = 1L << 32;

    private CaseMeter() {}

    /**
     * Measures some strategies on the same draws. One with several plans, drawn at random, uses them in turn; all such have equally many.
     *
     * @param spares at least the size of the largest plan. Draws are the same for the same number
     */
    public static CaseMeans measure(
            CaseProblem problem, List<List<int[]>> strategies, int spares, long runs, Execution execution) {
        int count = (int) Math.min(MOST_BLOCKS, runs);
        Cluster cluster = execution.cluster();
        Cluster.Task<Cluster.Slice, List<CaseMeans>> task =
                blocks -> blocks(problem, strategies, spares, runs, blocks, execution);
        return (cluster == null
                        ? List.of(task.run(new Cluster.Slice(0, count)))
                        : cluster.map(cluster.slices(0, count), task))
                .stream().flatMap(List::stream).reduce(CaseMeans::addAll).orElseThrow();
    }

    private static List<CaseMeans> blocks(
            CaseProblem problem,
            List<List<int[]>> strategies,
            int spares,
            long runs,
            Cluster.Slice blocks,
            Execution execution) {
        OutbreakDraws source = new OutbreakDraws(problem);
        long count = Math.min(MOST_BLOCKS, runs);
        return Workers.of(execution).map((int) blocks.count(), index -> {
            long block = blocks.first() + index;
            OutbreakWalk walk = new OutbreakWalk(problem.items().areNodes());
            int[] scratch = source.scratch();
            boolean[] removed = source.marks(new int[0]);
            CaseMeans means =
                    new CaseMeans(strategies.stream().mapToInt(List::size).toArray());
            double[] cases = new double[strategies.size()];
            for (long number = runs * block / count; number < runs * (block + 1) / count; number++) {
                execution.progress().report("Counting the cases", (double) block / (double) count);
                DrawnOutbreak draw = source.draw(FIRST_DRAW + number, spares, scratch);
                for (int strategy = 0; strategy < cases.length; strategy++) {
                    List<int[]> plans = strategies.get(strategy);
                    int[] plan = plans.get((int) (number % plans.size()));
                    mark(plan, removed, true);
                    cases[strategy] = source.cases(draw, removed, walk);
                    mark(plan, removed, false);
                }
                means.add(number, cases);
            }
            return means;
        });
    }

    private static void mark(int[] plan, boolean[] removed, boolean isRemoved) {
        for (int item : plan) {
            removed[item] = isRemoved;
        }
    }
}
