package dev.firebreak.internal.cases;

import dev.firebreak.measure.Estimate;
import java.io.Serializable;

/** The mean cases under each of some plans, and the mean differences between them, over the same draws (Welford; Chan, Golub and LeVeque). */
public final class CaseMeans implements Serializable {
    private final int plans;

    /** A square table. Its diagonal is for each plan's cases, and the rest for those of the row less those of the column. */
    private final double[] means;

    private final double[] squaredDeviations;
    private double draws;

    CaseMeans(int plans) {
        this.plans = plans;
        means = new double[plans * plans];
        squaredDeviations = new double[means.length];
    }

    void add(double[] cases) {
        draws++;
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
        draws = all;
        return this;
    }

    public Estimate cases(int plan) {
        return estimate(plan * plans + plan);
    }

    /** Returns how many more cases one plan leaves than another. */
    public Estimate excess(int one, int other) {
        return one == other ? new Estimate(0, 0) : estimate(one * plans + other);
    }

    private Estimate estimate(int cell) {
        return new Estimate(means[cell], Math.sqrt(squaredDeviations[cell] / (draws - 1) / draws));
    }
}
