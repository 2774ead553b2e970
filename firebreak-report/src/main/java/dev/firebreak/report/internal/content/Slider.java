package dev.firebreak.report.internal.content;

import java.util.List;

/**
 * A control that steps through computed cases, so that it never shows an interpolated number.
 *
 * @param name what it changes
 * @param left what its left end means
 * @param right what its right end means
 * @param meters the name of each value that a stop has, in the order of the chart's traces
 * @param stops the cases, from left to right
 * @param start the index of the one that is shown first
 */
public record Slider(String name, String left, String right, List<String> meters, List<Stop> stops, int start) {
    /**
     * One case.
     *
     * @param x its place on the chart
     * @param text what it is, in words
     * @param shares a part of 1 for each meter
     */
    public record Stop(double x, String text, List<Double> shares) {}
}
