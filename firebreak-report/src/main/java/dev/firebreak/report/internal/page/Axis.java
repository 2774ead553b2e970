package dev.firebreak.report.internal.page;

/**
 * An axis of a chart.
 *
 * @param name the quantity and its unit
 * @param whole whether the values are counts, so that ticks fall on whole numbers
 * @param share whether the values are parts of 1, which are shown as percentages
 */
public record Axis(String name, boolean logarithmic, boolean whole, boolean share) {
    /** Returns an axis that includes zero. */
    public static Axis linear(String name) {
        return new Axis(name, false, false, false);
    }

    /** Returns a logarithmic axis, which leaves out values that are not above zero. */
    public static Axis log(String name) {
        return new Axis(name, true, false, false);
    }

    /** Returns an axis of percentages. */
    public static Axis share(String name) {
        return new Axis(name, false, false, true);
    }

    /** Returns a logarithmic axis of percentages. */
    public static Axis logShare(String name) {
        return new Axis(name, true, false, true);
    }

    /** Returns a horizontal axis of counts. */
    public static Axis count(String name) {
        return new Axis(name, false, true, false);
    }
}
