package dev.firebreak.report.internal.page;

/**
 * An axis of a chart.
 *
 * @param name the quantity and its unit
 * @param share whether the values are parts of 1, which are shown as percentages
 */
public record Axis(String name, boolean logarithmic, boolean share) {
    /** Returns an axis that includes zero. */
    public static Axis linear(String name) {
        return new Axis(name, false, false);
    }

    /** Returns a logarithmic axis, which leaves out values that are not above zero. */
    public static Axis log(String name) {
        return new Axis(name, true, false);
    }

    /** Returns an axis of percentages. */
    public static Axis share(String name) {
        return new Axis(name, false, true);
    }
}
