package dev.firebreak.papers;

import static dev.firebreak.papers.Numbers.column;
import static dev.firebreak.papers.Numbers.grid;
import static dev.firebreak.papers.Numbers.isAbove;
import static dev.firebreak.papers.Numbers.rises;
import static dev.firebreak.papers.Wording.list;
import static dev.firebreak.papers.Wording.plain;
import static dev.firebreak.papers.Wording.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hipparchus.stat.StatUtils;

/** Xia et al., Figs. 4-9: how the rates and the degree set the speed of SIS, on scale-free networks and small worlds. */
final class SpreadingSpeed {
    private static final int STEPS = 2000;
    private static final double USUAL_RATE = 0.001;
    private static final int USUAL_DEGREE = 16;

    private record Setting(String label, int degree, double beta, double gamma) {}

    private final Chapter out;
    private final SteppedSis runs;

    private SpreadingSpeed(ExperimentSettings lab, Chapter out) {
        this.out = out;
        runs = new SteppedSis(lab, 0.001, lab.repeats(4), lab.repeats(3));
    }

    static void run(ExperimentSettings lab, Chapter out) {
        SpreadingSpeed experiment = new SpreadingSpeed(lab, out);
        out.method(text(
                "Figs. 4-9 average %d networks with %d runs each (paper: 10 with up to 20). WS networks are fully rewired, and K is half their degree.",
                experiment.runs.networks(), experiment.runs.runs()));
        experiment.pair(
                4,
                400,
                "A lower γ = 0.01, 0.001, 0.0001, 0",
                Stream.of(0.01, 0.001, 0.0001, 0.0)
                        .map(gamma -> new Setting("γ = " + plain(gamma), USUAL_DEGREE, USUAL_RATE, gamma))
                        .toList());
        experiment.pair(
                6,
                500,
                "A higher β = 0.0001, 0.001, 0.01",
                Stream.of(0.0001, 0.001, 0.01)
                        .map(beta -> new Setting("β = " + plain(beta), USUAL_DEGREE, beta, USUAL_RATE))
                        .toList());
        experiment.pair(
                8,
                1000,
                "A higher m or K = 2, 4, 8, 16, 32, 64",
                Stream.of(2, 4, 8, 16, 32, 64)
                        .map(half -> new Setting("k = " + 2 * half, 2 * half, USUAL_RATE, USUAL_RATE))
                        .toList());
    }

    /** Draws a figure on BA and the next on WS. The settings go from the weakest spread to the strongest. */
    private void pair(int figure, int namedStep, String change, List<Setting> settings) {
        List<double[]> attached = figure(figure, Family.BARABASI_ALBERT, change, settings);
        List<double[]> smallWorld = figure(figure + 1, Family.WATTS_STROGATZ, change, settings);
        int point = namedStep * SteppedSis.INTERVALS / STEPS;
        double[] onAttached = column(attached, course -> course[point]);
        double[] onSmallWorld = column(smallWorld, course -> course[point]);
        String item = "Figs. " + figure + "-" + (figure + 1);
        out.claim(
                item,
                "At t = " + namedStep + ", BA has the higher prevalence",
                list(3, onAttached) + " against " + list(3, onSmallWorld),
                settings.size(),
                row -> onAttached[row] > onSmallWorld[row]);
        double[] early = column(attached, SpreadingSpeed::stepsToOnePercent);
        double[] late = column(smallWorld, SpreadingSpeed::stepsToOnePercent);
        out.claim(
                item,
                "Early spread is faster on BA",
                "Steps until 1% is infected: " + steps(early) + " against " + steps(late),
                isAbove(late, early));
    }

    private List<double[]> figure(int figure, Family family, String change, List<Setting> settings) {
        Plot plot =
                out.plot("fig-" + figure, "Fig. " + figure + ": SIS on " + family + " networks", "step", "prevalence");
        List<double[]> courses = new ArrayList<>();
        for (Setting setting : settings) {
            double[] course = runs.course(family, setting.degree(), setting.beta(), setting.gamma(), STEPS);
            plot.line(setting.label(), grid(0, STEPS, SteppedSis.INTERVALS), course);
            courses.add(course);
        }
        double[] means = column(courses, StatUtils::mean);
        out.claim(
                "Fig. " + figure,
                change + " raises the prevalence on " + family,
                text("Its mean over %,d steps: %s", STEPS, list(3, means)),
                rises(means));
        return courses;
    }

    /** Interpolates as if growth were exponential between two points; infinite if 1% is never reached. */
    private static double stepsToOnePercent(double[] course) {
        for (int point = 1; point < course.length; point++) {
            if (course[point] >= 0.01) {
                return (point - Math.log(course[point] / 0.01) / Math.log(course[point] / course[point - 1]))
                        * STEPS
                        / SteppedSis.INTERVALS;
            }
        }
        return Double.POSITIVE_INFINITY;
    }

    private static String steps(double[] counts) {
        return Arrays.stream(counts)
                .mapToObj(count -> Double.isFinite(count) ? list(0, count) : text("over %d", STEPS))
                .collect(Collectors.joining(", "));
    }
}
