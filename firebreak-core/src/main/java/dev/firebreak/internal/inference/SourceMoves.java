package dev.firebreak.internal.inference;

import static java.util.Objects.requireNonNull;

import dev.firebreak.internal.inference.CourseLaw.Weighted;
import dev.firebreak.internal.random.RandomStream;
import dev.firebreak.model.TimeRange;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/** Moves the beginning of an outbreak: another host becomes the first case, and the old one an ordinary case or none. */
final class SourceMoves {
    private final History history;
    private final Problem problem;
    private final RandomStream dice;
    private final CourseProposals proposals;
    private final IntArrayList rivals;

    /** The rivals are hosts that have often been the first case, among which it is moved most. */
    SourceMoves(History history, int[] rivals, RandomStream dice) {
        this.rivals = IntArrayList.wrap(rivals);
        this.history = history;
        this.dice = dice;
        problem = history.problem;
        proposals = new CourseProposals(history, dice);
    }

    void move() {
        if (!problem.hasFirstCase) {
            moveStart();
            return;
        }
        history.steps += 10;
        int source = history.source();
        switch (dice.below(8)) {
            case 0 -> swap(problem.candidates[dice.below(problem.candidates.length)], 0, false);
            case 1 -> swap(history.cases().get(dice.below(history.cases().size())).host, 0, true);
            case 2, 3, 4 -> {
                if (rivals.contains(source)) {
                    swap(rivals.getInt(dice.below(rivals.size())), 0, false);
                }
            }
            default -> {
                int other = Walks.from(problem.links, source, dice.below(3) == 0 ? 2 : 1, dice);
                if (other != source) {
                    swap(other, Walks.logBack(problem.links, source, other), false);
                }
            }
        }
    }

    /** Without a first case, the start only says from when on the outside and the imports act. */
    private void moveStart() {
        if (problem.start.isExact()) {
            return;
        }
        TimeRange cell = dice.below(2) == 0 ? problem.start : proposals.cellAround(history.start());
        double from = Math.max(cell.from(), problem.start.from());
        double to = Math.min(Math.min(cell.to(), problem.start.to()), history.earliestBut(-1));
        double time = from + dice.uniform() * (to - from);
        if (to > from
                && Logs.accepts(
                        problem.logStart(time, -1, history.values()),
                        problem.logStart(history.start(), -1, history.values()),
                        dice)) {
            history.setStart(time);
        }
    }

    /** @param staysCase whether the other was drawn from the cases, so that the way back needs the old source among them */
    private void swap(int other, double logBack, boolean staysCase) {
        int source = history.source();
        Limits ofOther = problem.evidence.of(other).limits;
        if (other == source
                || !problem.isCandidate(other)
                || ofOther.earliest(null) > problem.start.to()
                || ofOther.earliest(null) >= ofOther.latest(null)) {
            return;
        }
        Course first = requireNonNull(history.course(source));
        Course second = history.course(other);
        TimeRange cell = dice.below(2) == 0 ? TimeRange.UNKNOWN : proposals.cellAround(history.start());
        history.set(other, null);
        history.set(source, null);
        double latest = problem.isOpen ? history.earliestBut(-1) : Math.min(firstOrphan(source), firstOrphan(other));
        latest = Math.min(cell.to(), latest + problem.tolerance / 2);
        boolean adoptsAll = dice.below(2) == 0;
        confineFirst(other, cell.from(), latest, adoptsAll);
        Weighted newFirst = proposals.drawFirst();
        Weighted newSecond = Weighted.IMPOSSIBLE;
        if (newFirst.logWeight() > Logs.IMPOSSIBLE) {
            history.set(other, newFirst.course());
            confineSecond(source, staysCase);
            newSecond = proposals.draw(dice.uniform());
            history.set(other, null);
        }
        double logOld = 0;
        if (newSecond.logWeight() > Logs.IMPOSSIBLE) {
            confineFirst(source, cell.from(), latest, adoptsAll);
            logOld = proposals.logWeightOfFirst(first);
            history.set(source, first);
            confineSecond(other, staysCase);
            logOld += proposals.logWeight(second);
        }
        boolean swaps = logOld > Logs.IMPOSSIBLE
                && Logs.accepts(newFirst.logWeight() + newSecond.logWeight() + logBack, logOld, dice);
        history.set(source, swaps ? newSecond.course() : first);
        history.set(other, swaps ? newFirst.course() : second);
    }

    private double firstOrphan(int host) {
        proposals.targets.gather(host);
        return proposals.targets.firstOrphan();
    }

    /** A first case may be made to adopt all the orphans that it can, or leave some to the second. */
    private void confineFirst(int host, double from, double to, boolean adoptsAll) {
        proposals.gather(host);
        Limits limits = problem.evidence.of(host).limits.infected(from, to);
        proposals.confineFirst(adoptsAll ? proposals.targets.narrow(limits) : limits);
    }

    private void confineSecond(int host, boolean staysCase) {
        proposals.gather(host);
        proposals.confine(
                proposals.targets.narrow(problem.evidence.of(host).limits),
                !staysCase && !proposals.targets.needHost());
    }
}
