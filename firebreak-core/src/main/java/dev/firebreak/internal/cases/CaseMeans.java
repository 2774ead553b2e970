package dev.firebreak.internal.cases;

import dev.firebreak.internal.sampling.Moments;
import dev.firebreak.internal.sampling.PairedMoments;
import dev.firebreak.measure.Estimate;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The mean cases under each of some strategies, and the mean differences between them, over the same draws. */
public final class CaseMeans implements Serializable {
    private final int[] choices;
    private final PairedMoments cases;

    /** For each turn of the random plans, the cases under each strategy. */
    private final Moments[] turns;

    /**
     * Prepares for strategies that each use so many plans in turn.
     *
     * @param most a bound on the cases of a draw
     */
    CaseMeans(int[] choices, double most) {
        this.choices = choices;
        cases = new PairedMoments(choices.length, cells -> Moments.ofReals(cells, most));
        turns = Stream.generate(() -> Moments.ofReals(choices.length, most))
                .limit(Arrays.stream(choices).max().orElse(1))
                .toArray(Moments[]::new);
    }

    void add(long draw, double[] found) {
        Moments turn = turns[(int) (draw % turns.length)];
        long[] whole = Arrays.stream(found).mapToLong(turn::whole).toArray();
        cases.add(whole);
        for (int strategy = 0; strategy < whole.length; strategy++) {
            turn.add(strategy, whole[strategy]);
        }
        turn.countDraws(1);
    }

    /** Adds other draws to these, and returns these. */
    CaseMeans addAll(CaseMeans other) {
        cases.addAll(other.cases);
        IntStream.range(0, turns.length).forEach(turn -> turns[turn].addAll(other.turns[turn]));
        return this;
    }

    public Estimate cases(int strategy) {
        Estimate mean = cases.mean(strategy);
        return choices[strategy] == 1 ? mean : acrossTurns(mean.value(), turn -> turn.mean(strategy));
    }

    /** Returns how many more cases one strategy leaves than another. */
    public Estimate excess(int one, int other) {
        Estimate excess = cases.excess(one, other);
        return choices[one] == 1 && choices[other] == 1
                ? excess
                : acrossTurns(excess.value(), turn -> turn.mean(one) - turn.mean(other));
    }

    /** Draws that share a random plan are not independent, so the error comes from the scatter between the turns. */
    private Estimate acrossTurns(double mean, ToDoubleFunction<Moments> meanInTurn) {
        List<Moments> used =
                Arrays.stream(turns).filter(turn -> turn.draws() > 0).toList();
        double usualDraws = used.stream().mapToLong(Moments::draws).average().orElseThrow();
        double[] deviations = used.stream()
                .mapToDouble(turn -> (meanInTurn.applyAsDouble(turn) - mean) * (double) turn.draws() / usualDraws)
                .toArray();
        return new Estimate(mean, Moments.of(deviations).standardError(0));
    }
}
