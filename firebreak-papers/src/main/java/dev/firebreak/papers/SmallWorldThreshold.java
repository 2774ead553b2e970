package dev.firebreak.papers;

import static dev.firebreak.papers.Numbers.column;
import static dev.firebreak.papers.Numbers.grid;
import static dev.firebreak.papers.Numbers.last;
import static dev.firebreak.papers.Wording.list;
import static dev.firebreak.papers.Wording.plain;
import static dev.firebreak.papers.Wording.text;

import java.util.ArrayList;
import java.util.List;

/** Xia et al., Fig. 3: SIS on a small world of degree 6, on both sides of the homogeneous threshold 1/6. */
final class SmallWorldThreshold {
    private static final int DEGREE = 6;
    private static final int MEAN_STAYS = 100;
    private static final List<Double> BELOW = List.of(0.1, 0.12, 0.14, 0.16);
    private static final List<Double> ABOVE = List.of(0.18, 0.2, 0.22, 0.24);
    /** Less than this share after a hundred mean stays counts as dying out. */
    private static final double RARE = 0.005;

    private SmallWorldThreshold() {}

    static void run(ExperimentSettings lab, Chapter out) {
        SteppedSis runs = new SteppedSis(lab, 0.1, lab.repeats(2), lab.repeats(4));
        out.method(text(
                "Networks have %,d nodes. Fig. 3 gives no γ, so it is run with γ = 1 and with γ = 0.01, each for %d mean infectious periods, on %d networks with %d runs each.",
                lab.nodes(), MEAN_STAYS, runs.networks(), runs.runs()));
        for (double gamma : List.of(1.0, 0.01)) {
            double[] below = panel("a", BELOW, gamma, runs, out);
            double[] above = panel("b", ABOVE, gamma, runs, out);
            out.claim(
                    "Fig. 3",
                    "SIS dies out at λ = 0.1, 0.12, 0.14, 0.16 and stays at 0.18, 0.2, 0.22, 0.24",
                    "With γ = " + plain(gamma) + ", the final prevalence is " + list(3, below) + " and "
                            + list(3, above),
                    below.length,
                    row -> below[row] < RARE && above[row] >= RARE);
        }
    }

    /** Draws one panel, and returns the final prevalences. */
    private static double[] panel(String panel, List<Double> rates, double gamma, SteppedSis runs, Chapter out) {
        Plot plot = out.plot(
                        "fig-3" + panel + "-gamma-" + plain(gamma),
                        "Fig. 3" + panel + ": WS network, γ = " + plain(gamma),
                        "step",
                        "prevalence")
                .logY();
        int steps = (int) Math.round(MEAN_STAYS / gamma);
        List<Double> ends = new ArrayList<>();
        for (double rate : rates) {
            double[] course = runs.course(Family.WATTS_STROGATZ, DEGREE, rate * gamma, gamma, steps);
            plot.line("λ = " + plain(rate), grid(0, steps, SteppedSis.INTERVALS), course);
            ends.add(last(course));
        }
        return column(ends, each -> each);
    }
}
