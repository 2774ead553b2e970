package dev.firebreak.internal.engine.response;

import dev.firebreak.internal.scenario.Attendance;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.jspecify.annotations.Nullable;

/** The time that hosts spend present and under at least one isolation. The caller keeps each host's place in it. */
final class IsolationLedger {
    private final @Nullable Attendance attendance;
    /** For each place, the host, and when its latest unbroken isolation began and ends. Place 0 is nobody's. */
    private final IntArrayList hosts = new IntArrayList();

    private final DoubleArrayList spans = new DoubleArrayList();
    private double past;

    IsolationLedger(@Nullable Attendance attendance) {
        this.attendance = attendance;
    }

    void clear() {
        hosts.size(1);
        spans.size(2);
        past = 0;
    }

    /** Returns a new place for a host. */
    int open(int host, double time) {
        hosts.add(host);
        spans.add(time);
        spans.add(time);
        return hosts.size() - 1;
    }

    void isolate(int place, double time, double end) {
        if (time > spans.getDouble(2 * place + 1)) {
            past += timePresent(place, time);
            spans.set(2 * place, time);
        }
        spans.set(2 * place + 1, Math.max(end, spans.getDouble(2 * place + 1)));
    }

    /** Returns the sum up to a time after the last isolation began. */
    double total(double end) {
        double sum = past;
        for (int place = 1; place < hosts.size(); place++) {
            sum += timePresent(place, end);
        }
        return sum;
    }

    private double timePresent(int place, double end) {
        double from = spans.getDouble(2 * place);
        double to = Math.min(end, spans.getDouble(2 * place + 1));
        return attendance == null || to <= from
                ? Math.max(0, to - from)
                : attendance.timePresent(hosts.getInt(place), from, to);
    }
}
