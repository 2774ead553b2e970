package dev.firebreak.report.internal.content;

import java.util.function.UnaryOperator;

/**
 * An axis of a chart.
 *
 * @param name the quantity and its unit
 * @param whole whether the values are counts, so that ticks fall on whole numbers
 * @param share whether the values are parts of 1, which are shown as percentages
 * @param origin for dates, what 0 stands for, in days since 1970; otherwise NaN
 */
public record ChartAxis(String name, boolean logarithmic, boolean whole, boolean share, double origin) {
    private ChartAxis(String name, boolean logarithmic, boolean whole, boolean share) {
        this(name, logarithmic, whole, share, Double.NaN);
    }

    /** Returns a horizontal axis of days since a moment, which shows them as dates. */
    public static ChartAxis dates(double origin) {
        return new ChartAxis("Date", false, false, false, origin);
    }

    ChartAxis reworded(UnaryOperator<String> wording) {
        return new ChartAxis(wording.apply(name), logarithmic, whole, share, origin);
    }

    /** Returns an axis that includes zero. */
    public static ChartAxis linear(String name) {
        return new ChartAxis(name, false, false, false);
    }

    /** Returns a logarithmic axis, which leaves out values that are not above zero. */
    public static ChartAxis log(String name) {
        return new ChartAxis(name, true, false, false);
    }

    /** Returns an axis of percentages. */
    public static ChartAxis share(String name) {
        return new ChartAxis(name, false, false, true);
    }

    /** Returns a logarithmic axis of percentages. */
    public static ChartAxis logShare(String name) {
        return new ChartAxis(name, true, false, true);
    }

    /** Returns a horizontal axis of counts. */
    public static ChartAxis count(String name) {
        return new ChartAxis(name, false, true, false);
    }
}
