package dev.firebreak.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.IntStream;

/** The shapes that a figure put on the screen, in the units of its axes. */
record Drawn(JsonNode shapes) {
    static final String BLUE = "#0072b2";
    static final String VERMILION = "#d55e00";
    static final String GREEN = "#009e73";
    static final String BLACK = "#222222";
    /** About half a pixel, on an axis from 0 to 1. */
    static final double CLOSE = 0.002;

    static String script() {
        try (InputStream in = Drawn.class.getResourceAsStream("shapes.js")) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException failed) {
            throw new UncheckedIOException(failed);
        }
    }

    /** Returns the shapes whose stroke or fill is this. */
    List<JsonNode> with(String key, String value) {
        return shapes.valueStream()
                .filter(shape -> shape.get(key).asText().equals(value))
                .toList();
    }

    /** Returns the corners of the longest line of a colour. */
    JsonNode line(String colour) {
        return with("stroke", colour).stream()
                .map(shape -> shape.get("corners"))
                .reduce((one, other) -> other.size() > one.size() ? other : one)
                .orElseThrow();
    }

    /** Checks that the line of a colour passes through all these points. */
    void hasLine(String colour, double[] x, double[] y) {
        hasLine(colour, x, y, 1);
    }

    /** Checks the same for shares that are drawn as counts among so many nodes. */
    void hasLine(String colour, double[] x, double[] y, int nodes) {
        assertThat(x).hasSizeGreaterThan(1).hasSameSizeAs(y);
        JsonNode corners = line(colour);
        IntStream.range(0, x.length)
                .forEach(point -> assertThat(height(corners, x[point]) / nodes)
                        .as("at " + x[point])
                        .isCloseTo(y[point], within(CLOSE)));
    }

    private static double height(JsonNode corners, double x) {
        int next = 1;
        while (next < corners.size() - 1 && x(corners.get(next)) < x) {
            next++;
        }
        JsonNode from = corners.get(next - 1);
        JsonNode to = corners.get(next);
        return y(from) + (y(to) - y(from)) * (x - x(from)) / (x(to) - x(from));
    }

    /** Returns the area that a shape's outline encloses. */
    static double area(JsonNode corners) {
        return Math.abs(IntStream.range(0, corners.size())
                        .mapToDouble(index -> {
                            JsonNode next = corners.get((index + 1) % corners.size());
                            return x(corners.get(index)) * y(next) - x(next) * y(corners.get(index));
                        })
                        .sum())
                / 2;
    }

    static double x(JsonNode point) {
        return point.get(0).asDouble();
    }

    static double y(JsonNode point) {
        return point.get(1).asDouble();
    }

    static double[] numbers(JsonNode array) {
        return array.valueStream().mapToDouble(JsonNode::asDouble).toArray();
    }

    static double[] column(JsonNode rows, String key) {
        return rows.valueStream()
                .mapToDouble(row -> row.required(key).asDouble())
                .toArray();
    }
}
