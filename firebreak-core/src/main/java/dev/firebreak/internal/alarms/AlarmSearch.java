package dev.firebreak.internal.alarms;

import dev.firebreak.Execution;
import dev.firebreak.internal.sampling.MonteCarlo;
import dev.firebreak.internal.sampling.Sampler;
import dev.firebreak.internal.scenario.Hosts;
import dev.firebreak.internal.search.Budget;
import dev.firebreak.internal.search.BudgetSearch;
import dev.firebreak.internal.search.ExhaustiveSearch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Searches for the sentinels that leave the least loss, on three sets of outbreaks. The first tells each node's risk. The second is stored,
 * as far as a fixed amount of memory goes, and gives plans by greedy choice and exchanges. Such plans may have fitted themselves to it, so
 * the third, which is not stored, picks among them and the rules of thumb.
 *
 * <p>For the cases, an outbreak matters only up to its alarm. The search follows none beyond the latest alarm that a rule of thumb had in the
 * first set, which on a large network gives it many times the draws. That only lowers losses, so the bound still holds.
 */
public final class AlarmSearch {
    /** The alarms that may be stored, at 16 bytes each. An outbreak takes the room of some more. */
    private static final long MOST_STORED = 12_000_000;

    private static final int ROOM_OF_DRAW = 8;

    /** The cases to draw for each set at the usual effort: a second or so. It grows with the work of measuring. */
    private static final double BASE_CASES = 3e6;

    /** With so many draws, the chance of an alarm is known to about 0.1%. */
    private static final double ENOUGH_DRAWS = 200_000;

    /** Few nodes are told apart by fewer. */
    private static final double DRAWS_FOR_A_NODE = 1_000;

    private static final int FEWEST_DRAWS = 1_000;
    private static final int FIRST_WAVE = 16;

    /** The visits to a stored alarm for the exchanges, and again for the bound: about a second. */
    private static final double BASE_WORK = 2e8;

    /** The search is also kept to so many times the nodes that each rule of thumb takes, where noise has less to choose from. */
    private static final int SHORTLIST = 3;

    private final Outbreaks outbreaks;
    private final int nodes;
    private final boolean byChance;
    private final long runs;
    private final double effort;
    private final Execution execution;
    private final AlarmTally pilot;
    private final long mostCases;
    private long drawn;

    /** The best plan in order of priority, and the least mean loss that any could leave on the stored outbreaks. */
    public static final class Found {
        public final int[] plan;
        public final double bound;

        Found(int[] plan, double bound) {
            this.plan = plan;
            this.bound = bound;
        }
    }

    /** Draws the first set, against some plans of the rules of thumb. In all, the search draws more than some number of runs. */
    public AlarmSearch(
            Outbreaks outbreaks, List<int[]> usual, boolean byChance, long runs, double effort, Execution execution) {
        this.outbreaks = outbreaks;
        this.byChance = byChance;
        this.runs = runs;
        this.effort = effort;
        this.execution = execution;
        nodes = outbreaks.hosts().network().nodeCount();
        pilot = tally(
                "Finding each node's risk",
                outbreaks.toSearch(Long.MAX_VALUE),
                usual,
                true,
                Math.min(runs, FEWEST_DRAWS),
                BASE_CASES);
        mostCases = byChance
                ? Integer.MAX_VALUE
                : IntStream.range(0, usual.size())
                                .mapToLong(pilot::mostCases)
                                .min()
                                .orElse(Integer.MAX_VALUE)
                        + 1;
    }

    /** Returns how often a node was infected in the first set. */
    public double risk(int node) {
        return (double) pilot.infections(node);
    }

    /** Returns how many outbreaks have been drawn. */
    public long drawn() {
        return drawn;
    }

    /**
     * Returns the best plan found.
     *
     * @param orders all candidates, as each rule of thumb ranks them. Ties go by the first
     * @param given more plans that suit the budget
     */
    public Found best(List<int[]> orders, List<int[]> given, Budget budget) {
        int[] candidates = orders.get(0);
        double cases = effort * Math.max(BASE_CASES, pilot.size().value() * (double) Math.min(runs, FEWEST_DRAWS) / 2);
        List<AlarmList> stored = store(candidates, cases);
        AlarmAppraiser appraiser = new AlarmAppraiser(stored, nodes);
        List<int[]> usual = Stream.concat(orders.stream().map(budget::spendOn), given.stream())
                .toList();
        int[] searched = searched(appraiser, candidates, usual, budget);
        double bound = new AlarmBound(stored, nodes, candidates, budget)
                .below(searched, (long) (Math.max(1, effort) * BASE_WORK));

        int[] shortlist = orders.stream()
                .flatMapToInt(order -> Arrays.stream(order).limit((long) SHORTLIST * budget.spendOn(order).length))
                .distinct()
                .toArray();
        List<int[]> finalists = new ArrayList<>(List.of(searched, appraiser.greedy(shortlist, budget, true)));
        finalists.addAll(usual);
        AlarmTally trial = tally(
                "Trying the best choices",
                outbreaks.toSearch(2 * mostCases),
                finalists,
                false,
                Math.max(runs - stored.size(), Math.min(runs, FEWEST_DRAWS)),
                cases);
        int[] winner = finalists.get(IntStream.range(0, finalists.size())
                .boxed()
                .min(Comparator.comparingDouble(trial::loss))
                .orElseThrow());
        return new Found(ordered(appraiser, winner, budget), bound);
    }

    private int[] searched(AlarmAppraiser appraiser, int[] candidates, List<int[]> usual, Budget budget) {
        execution.progress().report("Searching for a better plan", Double.NaN);
        BudgetSearch search = new BudgetSearch(candidates, budget, appraiser, outbreaks.seed(), execution);
        Optional<List<int[]>> all =
                ExhaustiveSearch.plans(candidates, budget, effort * BASE_WORK / (appraiser.entries() + 100.0));
        if (all.isPresent()) {
            return search.leaders(all.get(), 1).get(0);
        }
        List<int[]> starts = new ArrayList<>(List.of(appraiser.greedy(candidates, budget, true)));
        if (!budget.isCount()) {
            starts.add(appraiser.greedy(candidates, budget, false));
        }
        starts.addAll(usual);
        int[] start = search.leaders(starts, 1).get(0);
        return search.improve(start, (long) (effort * BASE_WORK), (long) (effort * (60 + 20.0 * start.length)));
    }

    /** Those that save nothing on the stored outbreaks come last. */
    private static int[] ordered(AlarmAppraiser appraiser, int[] plan, Budget budget) {
        return IntStream.concat(Arrays.stream(appraiser.greedy(plan, budget, true)), Arrays.stream(plan))
                .distinct()
                .toArray();
    }

    /** Returns how many more draws to make: at most as many again, since a few rare outbreaks may hold most cases. */
    private long wave(long done, long fewest, double cases, double casesSoFar) {
        double wanted = Math.max(
                (double) fewest,
                Math.min(
                        effort * Math.min(ENOUGH_DRAWS, DRAWS_FOR_A_NODE * nodes),
                        cases * (double) done / Math.max(1, casesSoFar)));
        return done >= fewest && wanted < 1.02 * (double) done
                ? 0
                : (long) Math.min(Math.ceil(wanted) - (double) done, (double) Math.max(FIRST_WAVE, done));
    }

    private AlarmTally tally(String task, Outbreaks from, List<int[]> plans, boolean risks, long fewest, double cases) {
        List<List<int[]>> choices = plans.stream().map(plan -> List.of(plan)).toList();
        boolean chance = byChance;
        Sampler.Source<AlarmTally> sampler = () -> new AlarmSampler(from, choices, chance, risks);
        MonteCarlo draws = new MonteCarlo(execution, task);
        AlarmTally all = draws.tally(sampler, drawn, fewest);
        for (long more; (more = wave(all.draws(), fewest, cases, all.size().value() * (double) all.draws())) > 0; ) {
            all = all.plus(draws.tally(sampler, drawn + all.draws(), more));
        }
        drawn += all.draws();
        return all;
    }

    private List<AlarmList> store(int[] candidates, double cases) {
        Outbreaks from = outbreaks.toSearch(mostCases);
        Hosts hosts = from.hosts();
        BitSet isCandidate = Arrays.stream(candidates).collect(BitSet::new, BitSet::set, BitSet::or);
        Sampler<SortedMap<Long, AlarmList>> sampler = Sampler.keepingEach(() -> {
            Outbreaks.Runner runner = from.new Runner();
            return index -> AlarmList.of(runner.run(index), hosts, isCandidate, byChance);
        });
        List<AlarmList> stored = new ArrayList<>();
        double room = 0;
        double casesSoFar = 0;
        for (long more = Math.min(runs, FIRST_WAVE); more > 0; ) {
            for (AlarmList draw : new MonteCarlo(execution, "Drawing outbreaks")
                    .tallyHere(sampler, drawn, more)
                    .values()) {
                stored.add(draw);
                room += draw.nodes.length + ROOM_OF_DRAW;
                casesSoFar += draw.size;
            }
            drawn += more;
            long fitting = (long) ((MOST_STORED - room) / room * stored.size());
            more = fitting < 0.02 * stored.size() ? 0 : Math.min(fitting, wave(stored.size(), runs, cases, casesSoFar));
        }
        return stored;
    }
}
