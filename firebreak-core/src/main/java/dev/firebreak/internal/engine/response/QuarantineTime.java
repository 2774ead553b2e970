package dev.firebreak.internal.engine.response;

import dev.firebreak.internal.scenario.CompiledRule;
import dev.firebreak.internal.scenario.Receipts;
import dev.firebreak.response.Rule;
import it.unimi.dsi.fastutil.ints.IntList;

/**
 * The time in isolation that a {@link CompiledRule#isQuarantine quarantine} brings to the hosts that no outbreak meets. It follows from the
 * record alone: each receipt adds the rule's span, or the time to the host's next receipt if that is less.
 */
final class QuarantineTime {
    private final Receipts receipts;
    private final Rule rule;
    private final double span;
    private final double delay;

    /** What the receipts of one round add up to before each, where no end cuts them short. */
    private final double[] sums;

    QuarantineTime(CompiledRule quarantine, Receipts receipts) {
        this.receipts = receipts;
        rule = quarantine.rule();
        span = rule.span().orElseThrow().mean();
        delay = quarantine.meanDelay();
        sums = new double[receipts.inRound() + 1];
        for (int number = 0; number < receipts.inRound(); number++) {
            sums[number + 1] = sums[number] + added(number, Long.MAX_VALUE, Double.POSITIVE_INFINITY);
        }
    }

    /** Returns the sum from the start of a run to its end, over all hosts but some. */
    double without(IntList met, double start, double end) {
        double open = Math.min(start + rule.until(), end - delay);
        long first = receipts.countBefore(start + rule.from());
        long last = receipts.countBefore(open);
        if (last <= first) {
            return 0;
        }
        long firstCut = Math.max(first, receipts.countBefore(open - span));
        double sum = sumBefore(firstCut) - sumBefore(first);
        for (long number = firstCut; number < last; number++) {
            sum += added(number, last, end);
        }
        for (int index = 0; index < met.size(); index++) {
            for (long number = receipts.firstOf(met.getInt(index), first);
                    number != Receipts.NONE && number < last;
                    number = receipts.nextOfSameHost(number)) {
                sum -= added(number, last, end);
            }
        }
        return Math.max(0, sum);
    }

    private double sumBefore(long number) {
        long rounds = number / receipts.inRound();
        return (double) rounds * sums[receipts.inRound()] + sums[(int) (number % receipts.inRound())];
    }

    /** Receipts from the last on do not fire the rule. */
    private double added(long number, long last, double end) {
        long next = receipts.nextOfSameHost(number);
        double over = next != Receipts.NONE && next < last ? receipts.time(next) : end - delay;
        return Math.min(span, over - receipts.time(number));
    }
}
