package dev.firebreak.report.internal.results;

import dev.firebreak.internal.text.Words;
import dev.firebreak.model.Scenario;
import java.util.stream.IntStream;

/** The time that an SI outbreak takes to reach half of the nodes. As nobody recovers, that says more than its size. */
final class HalfTime {
    /** Between points further apart than this part of the time, an interpolation could be far off. */
    private static final double CLOSE = 0.3;

    private HalfTime() {}

    static boolean suits(Scenario scenario) {
        return scenario.model().name().equals("SI");
    }

    /** Says when a rising share reaches half, in a sentence without its full stop. */
    static String sentence(Scenario scenario, double[] times, double[] infected) {
        int after = IntStream.range(0, times.length)
                .filter(point -> infected[point] >= 0.5)
                .findFirst()
                .orElse(-1);
        if (after <= 0) {
            return after == 0
                    ? "half of the nodes are infected from the start"
                    : "fewer than half of the nodes are infected after "
                            + ScenarioWords.duration(scenario, times[times.length - 1]);
        }
        double gap = times[after] - times[after - 1];
        boolean isStep = scenario.contacts().isPresent() && gap == 1;
        // The growth is nearly logistic, so it is nearly straight in the log odds.
        double between = times[after]
                - gap * logOdds(infected[after]) / (logOdds(infected[after]) - logOdds(infected[after - 1]));
        return "half of the nodes are infected after "
                + (isStep
                        ? ScenarioWords.duration(scenario, times[after])
                        : gap <= CLOSE * times[after] && Double.isFinite(between) && infected[after - 1] > 0
                                ? "about "
                                        + ScenarioWords.duration(scenario, Double.parseDouble(Words.number(between, 2)))
                                : Words.number(times[after - 1], 3) + " to "
                                        + ScenarioWords.duration(scenario, times[after]));
    }

    private static double logOdds(double share) {
        return Math.log(share / (1 - share));
    }
}
