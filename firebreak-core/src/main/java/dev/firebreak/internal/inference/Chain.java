package dev.firebreak.internal.inference;

import java.util.EnumSet;
import java.util.function.IntConsumer;
import dev.firebreak.internal.random.RandomStream;
import java.io.Serializable;
import java.util.TreeMap;
import java.util.NavigableMap;

/** A stretch of one Markov chain. It depends only on the history that it starts from, its plan and its random numbers, so it can run anywhere. */
final class Chain {
    /** About a hundredth of a second. */
private static final long STEPS_BETWEEN_REPORTS = 1_000_000;

private Chain() {}

    /**
     * What all chains do in a round. Sweeps are numbered on from round to round.
     *
     * @param thinning every so many sweeps are noted
     * @param keeping every so many histories are kept whole
     * @param sourceMoves how many moves a sweep makes at the start of the outbreak
     * @param luckMoves how many moves of luck are made at a time
     * @param luckEvery every so many sweeps
     */
    record Plan(long first, int sweeps, int thinning, int keeping, int sourceMoves, int luckMoves, int luckEvery) implements Serializable {}

    /** What came of a round. The numbers and the histories are by sweep. */
    record Stretch(NavigableMap<Long, double[]> numbers, NavigableMap<Long, History.Saved> histories, NodeTally nodes, History.Saved last, long steps) implements Serializable {}

    /** The progress is told how many sweeps are done. */
    static Stretch run(Problem problem, History.Saved from, Plan plan, RandomStream dice, IntConsumer progress) {
        History history = new History(problem, from);
        CourseMoves courses = new CourseMoves(history, EnumSet.allOf(CourseMoves.Kind.class), dice);
        SourceMoves sources = new SourceMoves(history, dice);
        LuckMoves luck = new LuckMoves(history, EnumSet.allOf(LuckMoves.Kind.class), dice);
        ValueMoves values = new ValueMoves(history, dice);
        Monitors monitors = new Monitors(problem);
        NavigableMap<Long, double[]> numbers = new TreeMap<>();
        NavigableMap<Long, History.Saved> histories = new TreeMap<>();
        NodeTally nodes = new NodeTally();
        long reported = 0;
        for (long sweep = plan.first; sweep < plan.first + plan.sweeps; sweep++) {
            courses.sweep();
            for (int move = 0; move < plan.sourceMoves; move++) {
                sources.move();
                if (problem.hasFirstCase) { courses.visit(Walks.from(problem.links, history.source(), dice.below(4), dice), dice.uniform()); }
            }
            if (sweep % plan.luckEvery == 0) { luck.sweep(plan.luckMoves); }
            values.sweep();
            if (sweep % plan.thinning == 0) { numbers.put(sweep, monitors.read(history)); nodes.add(history, plan.thinning); }
            if (sweep % plan.keeping == 0) { histories.put(sweep, history.save()); }
            if (history.steps - reported > STEPS_BETWEEN_REPORTS) { reported = history.steps; progress.accept((int) (sweep - plan.first)); }
        }
        return new Stretch(numbers, histories, nodes, history.save(), history.steps);
    }
}
