package dev.firebreak.internal.cases;

import dev.firebreak.internal.numeric.Vectors;
import dev.firebreak.measure.Estimate;
import java.io.Serializable;
import java.util.Arrays;

/** The mean cases under each of some plans, and the mean differences between them, over the same draws (Welford; Chan, Golub and LeVeque). */
public final class CaseMeans implements Serializable {
    private final int plans;

    /** A square table. Its diagonal is for each plan's cases, and the rest for those of the row less those of the column. */
    private final double[] means;

    private final double[] squaredDeviations;
    private final int[] choices;

    /** For each turn of the random plans, each row's sum of cases, and last the number of draws. */
    private final double[][] turns;

    private double draws;

    /** Takes for each row the number of plans that it uses in turn. */
    CaseMeans(int[] choices) {
        this.choices = choices;
        plans = choices.length;
        means = new double[plans * plans];
        squaredDeviations = new double[means.length];
        turns = new double[Arrays.stream(choices).max().orElse(1)][plans + 1];
    }

    void add(long number, double[] cases) {
        draws++;
        double[] turn = turns[(int) (number % turns.length)];
        for (int row = 0; row < plans; row++) {
            turn[row] += cases[row];
        }
        turn[plans]++;
        for (int row = 0, cell = 0; row < plans; row++) {
            for (int column = 0; column < plans; column++, cell++) {
                double value = row == column ? cases[row] : cases[row] - cases[column];
                double deviation = value - means[cell];
                means[cell] += deviation / draws;
                squaredDeviations[cell] += deviation * (value - means[cell]);
            }
        }
    }

    /** Adds later draws to these, and returns these. */
    CaseMeans addAll(CaseMeans later) {
        double all = draws + later.draws;
        for (int cell = 0; cell < means.length; cell++) {
            double gap = later.means[cell] - means[cell];
            means[cell] += gap * later.draws / all;
            squaredDeviations[cell] += later.squaredDeviations[cell] + gap * gap * draws * later.draws / all;
        }
        for (int turn = 0; turn < turns.length; turn++) {
            Vectors.add(turns[turn], 1, later.turns[turn]);
        }
        draws = all;
        return this;
    }

    public Estimate cases(int plan) {
        return estimate(plan, plan);
    }

    /** Returns how many more cases one plan leaves than another. */
    public Estimate excess(int one, int other) {
        return one == other ? new Estimate(0, 0) : estimate(one, other);
    }

    /** Draws that share a random plan are not independent, so the error then comes from the scatter between the turns. */
    private Estimate estimate(int row, int column) {
        int cell = row * plans + column;
        if (choices[row] == 1 && choices[column] == 1) {
            return new Estimate(means[cell], Math.sqrt(squaredDeviations[cell] / (draws - 1) / draws));
        }
        double squares = 0;
        for (double[] turn : turns) {
            squares += Math.pow(turn[row] - (row == column ? 0 : turn[column]) - turn[plans] * means[cell], 2);
        }
        double used = Math.min(draws, turns.length);
        return new Estimate(means[cell], Math.sqrt(squares * used / (used - 1)) / draws);
    }
}
