package dev.firebreak.report.internal.results;

import dev.firebreak.internal.text.Words;
import dev.firebreak.model.Scenario;
import dev.firebreak.report.internal.content.ChartAxis;
import java.util.Locale;

/**
 * What a reader calls the nodes, and whether time is known to be in days.
 *
 * @param one a single node
 * @param many several
 */
public record Vocabulary(String one, String many, boolean inDays) {
    public static final Vocabulary USUAL = new Vocabulary("node", "nodes", false);

    /** Returns this, or the same in days if the scenario's own times are. */
    Vocabulary on(Scenario scenario) {
        return new Vocabulary(one, many, inDays || TimeWords.isInDays(scenario));
    }

    String nodes(long count) {
        return Words.whole(count) + " " + (count == 1 ? one : many);
    }

    /** Returns a mean of counts: whole from 10 on, where a fraction tells a reader nothing. */
    static String rounded(double mean) {
        return Math.abs(mean) >= 10 ? Words.whole(Math.round(mean)) : Words.number(mean, 2);
    }

    /** Returns a mean with its noun, as in "2.4 cases". */
    static String mean(double mean, String noun) {
        return rounded(mean) + " " + noun + (rounded(mean).equals("1") ? "" : "s");
    }

    /** Returns a moment, as in "day 10". */
    String moment(double time) {
        return (inDays ? "day " : "time ") + Words.number(time);
    }

    /** Returns a length of time, as in "7 days". */
    String length(double time) {
        return Words.number(time) + (inDays ? " day" : " time unit") + (time == 1 ? "" : "s");
    }

    /** Returns the unit of the time that several nodes spend together, as in "patient-days". */
    String nodeTime() {
        return inDays ? one + "-days" : "units of " + one + "-time";
    }

    ChartAxis timeAxis(Scenario scenario) {
        double origin = TimeWords.origin(scenario);
        return !Double.isNaN(origin)
                ? ChartAxis.dates(origin)
                : ChartAxis.linear(inDays ? "Time (days)" : "Time (in the unit of the rates)");
    }

    static String capitalized(String text) {
        int first = text.isEmpty() ? 0 : text.offsetByCodePoints(0, 1);
        return text.substring(0, first).toUpperCase(Locale.ROOT) + text.substring(first);
    }
}
