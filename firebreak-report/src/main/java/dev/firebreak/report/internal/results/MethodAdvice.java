package dev.firebreak.report.internal.results;

import dev.firebreak.equations.Method;
import dev.firebreak.internal.setting.Setting;
import dev.firebreak.internal.setting.Work;
import dev.firebreak.internal.text.Words;
import dev.firebreak.model.Scenario;

/** How far each method of equations can be trusted. */
final class MethodAdvice {
    private MethodAdvice() {}

    static String on(Method method, Scenario scenario) {
        boolean spread = ScenarioWords.isSpread(scenario);
        String exactFor = spread ? " when each node is a first case by its own chance" : "";
        String advice =
                switch (method) {
                    case HOMOGENEOUS ->
                        "gives everyone the same contacts, so it misses hubs, and can be far off in either direction. Use it as a baseline.";
                    case DEGREE ->
                        "knows the degrees but not who is linked to whom. It suits large, well-mixed networks.";
                    case CORRELATED ->
                        "knows the degrees and which degrees meet, but not the links. It suits large networks.";
                    case NODE ->
                        "takes neighbours as independent. "
                                + (method.isUpperBound(scenario)
                                        ? "So it overstates the mean outbreak: on a sparse network often by a tenth or more, and most near the threshold."
                                        : scenario.replay().isPresent()
                                                ? "Where the same pairs meet again and again, that can overstate an outbreak by far."
                                                : "For this disease and kind of time, it can err in either direction.");
                    case MESSAGE ->
                        "is exact on trees" + exactFor
                                + ", and on sparse networks close; short cycles make it overstate.";
                    case PAIR ->
                        "follows linked pairs, so it is usually closer than the node method; it can still be far off near the threshold and around large hubs.";
                    case EXACT -> "gives the exact means of the real process" + exactFor + ".";
                };
        String check = method != Method.EXACT && method != Method.MESSAGE
                ? " Real outbreaks from few cases also often die out by chance. Check with " + Work.SIMULATE + "."
                : spread
                        ? " " + Work.SIMULATE
                                + " draws a fixed number of first cases, so its means differ; name them with "
                                + Setting.INFECTED_NODES + " to compare."
                        : "";
        return "The " + Words.key(method) + " method " + advice + check;
    }
}
