package dev.firebreak.internal.cases;

import dev.firebreak.Execution;
import dev.firebreak.internal.numeric.Vectors;
import dev.firebreak.internal.parallel.Workers;
import dev.firebreak.internal.sampling.MonteCarlo;
import dev.firebreak.internal.sampling.Sampler;
import dev.firebreak.internal.sampling.Streams;
import dev.firebreak.internal.search.Appraiser;
import dev.firebreak.internal.search.Budget;
import dev.firebreak.internal.search.BudgetSearch;
import dev.firebreak.internal.search.ExhaustiveSearch;
import dev.firebreak.internal.search.RemovableItems;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Searches for the plan that leaves the fewest cases.
 *
 * <p>Like GreedyReplace (Xie, Zhang, Wang, Liu, Lin and Zhang 2024) it picks by subtrees of dominators and then exchanges. It starts from
 * several plans, explores on a small sample of outbreaks, and refines on a larger one, which the exploring cannot have fitted itself to.
 */
public final class CaseOptimizer {
    /** The allowance in visits to a link: a few seconds on any network, and more in step with its outbreaks. */
    private static final double BASE_WORK = 2.5e8;

    private static final double WORK_IN_OUTBREAKS = 5_000;

    /** How many times the work would cover each sample. */
    private static final double PASSES_TO_EXPLORE = 500;

    private static final double PASSES_TO_REFINE = 40;

    /** The nodes and links that a sample may hold, at 8 to 16 bytes each. */
    private static final double MOST_STORED = 2e7;

    private static final int FEWEST_DRAWS = 4;
    private static final int MOST_DRAWS = 100_000;
    private static final int PILOT_DRAWS = 30;
    private static final int FINALISTS = 8;

    /** All plans are tried if each can have so many draws. */
    private static final int DRAWS_TO_TRY_ALL = 2_000;

    private final OutbreakDraws source;
    private final CaseProblem problem;
    private final RemovableItems items;
    private final Budget budget;
    private final double effort;
    private final Execution execution;
    private final Workers workers;
    private long drawn;

    public CaseOptimizer(CaseProblem problem, Budget budget, double effort, Execution execution) {
        this.problem = problem;
        this.budget = budget;
        this.effort = effort;
        this.execution = execution;
        items = problem.items();
        source = new OutbreakDraws(problem);
        workers = Workers.of(execution);
    }

    /** Returns the best plan found, in order of priority. The search starts from the plans given, of which there is at least one. */
    public int[] best(List<int[]> given) {
        List<DrawnOutbreak> pilot = sample(problem.hasAnySingleStart() ? 1 : PILOT_DRAWS);
        double size = pilot.stream().mapToInt(DrawnOutbreak::size).average().orElseThrow();
        Appraiser trial = new CaseAppraiser(source, pilot, workers);
        trial.effects(given.get(0), 0);
        // What a plan leaves of an outbreak is only roughly known, so no draw is taken to be far cheaper than a whole
        // one.
        double drawWork =
                Math.max((double) trial.work() / pilot.size(), problem.hasAnySingleStart() ? 10 * size : size);
        double allowance = effort * (BASE_WORK + WORK_IN_OUTBREAKS * size);
        IntUnaryOperator storable = wanted ->
                (int) Math.max(FEWEST_DRAWS, Math.min(Math.min(wanted, MOST_DRAWS), MOST_STORED / (size + 30)));

        int rough = storable.applyAsInt((int) (allowance / drawWork / PASSES_TO_EXPLORE));
        BudgetSearch exploring = search(rough);
        int largest = given.stream().mapToInt(plan -> plan.length).max().orElseThrow();
        int steps = (int) Vectors.clamp(allowance / drawWork / rough / 30, 1, Math.max(1, largest));
        long patience = (long) (effort * (60 + 20.0 * largest));
        Optional<List<int[]>> all = ExhaustiveSearch.plans(
                items.candidates(), budget, allowance / drawWork / Math.min(DRAWS_TO_TRY_ALL, rough * 10.0));
        List<int[]> finalists = new ArrayList<>();
        if (all.isPresent()) {
            finalists.addAll(search(storable.applyAsInt(
                            (int) (allowance / drawWork / all.get().size())))
                    .leaders(all.get(), FINALISTS));
        } else {
            finalists.addAll(exploring.leaders(given, 2));
            finalists.addAll(starts(exploring, trial.views(), steps));
            finalists.add(exploring.improve(
                    exploring.leaders(finalists, 1).get(0), (long) (allowance / 3) - exploring.work(), patience));
        }
        BudgetSearch refining = search(storable.applyAsInt((int) (allowance / drawWork / PASSES_TO_REFINE)));
        int[] best = refining.leaders(finalists, 1).get(0);
        if (all.isEmpty()) {
            best = refining.improve(best, (long) (2 * allowance / 3), patience / 4);
        }
        return exploring.ordered(best, Math.min(steps, 10));
    }

    /** Returns a greedy plan for each view, and one that first walls known first cases in, and then opens where that matters least. */
    private List<int[]> starts(BudgetSearch search, int views, int steps) {
        List<int[]> starts = new ArrayList<>();
        for (int view = 0; view < views; view++) {
            starts.add(search.fitted(new int[0], view, steps));
        }
        if (problem.hasKnownStart()) {
            IntStream.Builder wall = IntStream.builder();
            for (int node : problem.entryPoints()) {
                items.network().forEachLinkFrom(node, (from, to, weight) -> wall.add(items.between(from, to)));
            }
            starts.add(search.fitted(
                    wall.build()
                            .distinct()
                            .filter(item -> items.areCandidates(new int[] {item}))
                            .toArray(),
                    0,
                    steps));
        }
        return starts;
    }

    private BudgetSearch search(int draws) {
        return new BudgetSearch(
                items.candidates(),
                budget,
                new CaseAppraiser(source, sample(draws), workers),
                problem.seed() + drawn,
                execution);
    }

    private List<DrawnOutbreak> sample(int count) {
        Sampler<SortedMap<Long, DrawnOutbreak>> sampler = Sampler.keepingEach(() -> {
            int[] scratch = source.scratch();
            return index -> source.draw(Streams.SEARCH_DRAWS, index, problem.firstCases() / 2 + 3, scratch);
        });
        drawn += count;
        return List.copyOf(new MonteCarlo(execution, "Drawing outbreaks")
                .tallyHere(sampler, drawn - count, count)
                .values());
    }
}
