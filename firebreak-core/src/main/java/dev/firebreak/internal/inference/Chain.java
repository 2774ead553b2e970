package dev.firebreak.internal.inference;

import dev.firebreak.internal.random.RandomStream;
import java.io.Serializable;
import java.util.EnumSet;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntConsumer;

/** A stretch of one Markov chain. It depends only on the history that it starts from, its plan and its random numbers, so it can run anywhere. */
@SuppressWarnings("EnumOrdinal") // the places are never stored
final class Chain {
    /** About a hundredth of a second. */
    private static final long STEPS_BETWEEN_REPORTS = 1_000_000;

    private final History history;
    private final Schedule schedule;
    private final RandomStream dice;
    private final CourseMoves courses;
    private final SourceMoves sources;
    private final RouteMoves routes;
    private final LuckMoves luck;
    private final ValueMoves values;
    private final double[] stepsOfParts = new double[Schedule.Part.values().length];

    /**
     * What all chains do in a round. Sweeps are numbered on from round to round.
     *
     * @param thinning every so many sweeps are noted
     * @param keeping every so many histories are kept whole
     */
    record Plan(long first, int sweeps, int thinning, int keeping, Schedule schedule) implements Serializable {}

    /** What came of a round. The numbers and the histories are by sweep. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Stretch(
            NavigableMap<Long, double[]> numbers,
            NavigableMap<Long, History.Saved> histories,
            NodeTally nodes,
            History.Saved last,
            long steps,
            double[] stepsOfParts)
            implements Serializable {}

    private Chain(History history, Schedule schedule, RandomStream dice) {
        this.history = history;
        this.schedule = schedule;
        this.dice = dice;
        courses = new CourseMoves(history, EnumSet.allOf(CourseMoves.Kind.class), dice);
        sources = new SourceMoves(history, schedule.rivals(), dice);
        routes = new RouteMoves(history, dice);
        luck = new LuckMoves(history, EnumSet.allOf(LuckMoves.Kind.class), dice);
        values = new ValueMoves(history, dice);
    }

    /** The progress is told how many sweeps are done. */
    static Stretch run(Problem problem, History.Saved from, Plan plan, RandomStream dice, IntConsumer progress) {
        History history = new History(problem, from);
        Chain chain = new Chain(history, plan.schedule, dice);
        Monitors monitors = new Monitors(problem);
        NavigableMap<Long, double[]> numbers = new TreeMap<>();
        NavigableMap<Long, History.Saved> histories = new TreeMap<>();
        NodeTally nodes = new NodeTally();
        long reported = 0;
        for (long sweep = plan.first; sweep < plan.first + plan.sweeps; sweep++) {
            chain.sweep(sweep);
            if (sweep % plan.thinning == 0) {
                numbers.put(sweep, monitors.read(history));
                nodes.add(history, plan.thinning);
            }
            if (sweep % plan.keeping == 0) {
                histories.put(sweep, history.save());
            }
            if (history.steps - reported > STEPS_BETWEEN_REPORTS) {
                reported = history.steps;
                progress.accept((int) (sweep - plan.first));
            }
        }
        return new Stretch(numbers, histories, nodes, history.save(), history.steps, chain.stepsOfParts);
    }

    private void sweep(long number) {
        for (Schedule.Part part : Schedule.Part.values()) {
            long before = history.steps;
            int times = schedule.times(part, number);
            switch (part) {
                case COURSES -> {
                    courses.sweep();
                    values.sweep();
                }
                case EARLY -> early(times);
                case SOURCE -> repeat(times, this::moveSource);
                case ROUTES -> repeat(times, routes::move);
                case LUCK -> repeat(times, () -> luck.sweep(schedule.luckMoves()));
            }
            stepsOfParts[part.ordinal()] += (double) (history.steps - before);
        }
    }

    private static void repeat(int times, Runnable move) {
        for (int time = 0; time < times; time++) {
            move.run();
        }
    }

    /** Each tenth of the cases is swept ten times as often. */
    private void early(int times) {
        int sweeps = times;
        for (int level = 0; level < schedule.earlyTimes().length && times > 0; level++, sweeps *= 10) {
            courses.sweepBefore(schedule.earlyTimes()[level], sweeps);
        }
    }

    private void moveSource() {
        sources.move();
        if (history.source() >= 0) {
            courses.visit(
                    Walks.from(history.problem.links, history.source(), dice.below(4), dice),
                    dice.uniform(),
                    Limits.OPEN);
        }
    }
}
