package dev.firebreak.report.internal.content;

import java.util.List;
import java.util.Map;

/** Nodes on one time axis, each in a lane of its own. */
public final class LaneChart extends Exhibit {
    private final Map<String, Object> data;

    /**
     * A span of time, or a moment if it has no length.
     *
     * @param when its time as the file writes it
     */
    public record Mark(String name, double from, double to, String when, String colour) {
        public Mark(String name, double from, double to, String when, Colour colour) {
            this(name, from, to, when, colour.code);
        }
    }

    public record Lane(String name, List<Mark> marks) {}

    /** Draws the lanes in their order, on an axis from one time to another. */
    public LaneChart(String title, List<Lane> lanes, ChartAxis axis, double start, double end) {
        super("lanes", title);
        data = Map.of("lanes", lanes, "axis", axis, "start", start, "end", end);
    }

    @Override
    public Map<String, Object> data() {
        return data;
    }
}
