package dev.firebreak.io.internal.read;

import java.util.Collections;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The offsets from UTC that a file's times have, hour by hour. Where they follow the seasons, a date means the day by the clocks of its season. */
final class ClockChanges {
    private static final int HOUR = 3600;
    private static final double HALF_A_YEAR = 182.0 * 24 * HOUR;

    private final NavigableMap<Double, Integer> offsets = new TreeMap<>();
    private boolean clash;

    void add(double utcSeconds, int offset) {
        if (!Double.isNaN(utcSeconds)) {
            Integer other = offsets.put(HOUR * Math.floor(utcSeconds / HOUR), offset);
            clash |= other != null && other != offset;
        }
    }

    void include(ClockChanges other) {
        other.offsets.forEach(this::add);
        clash |= other.clash;
    }

    /** Returns from when each offset holds; none if there is just one, or they are those of several places. */
    NavigableMap<Double, Integer> seasons() {
        NavigableMap<Double, Integer> seasons = new TreeMap<>();
        offsets.forEach((hour, offset) -> {
            Map.Entry<Double, Integer> before = offsets.lowerEntry(hour);
            if (before == null || !before.getValue().equals(offset)) {
                // The change lies somewhere between two records, and only the side of each record matters.
                seasons.put(before == null ? Double.NEGATIVE_INFINITY : (before.getKey() + hour + HOUR) / 2, offset);
            }
        });
        boolean areSeasons = !clash
                && seasons.size() > 1
                && seasons.size() <= 3 + (offsets.lastKey() - offsets.firstKey()) / HALF_A_YEAR
                && Collections.max(seasons.values()) - Collections.min(seasons.values()) <= HOUR;
        return areSeasons ? seasons : Collections.emptyNavigableMap();
    }
}
