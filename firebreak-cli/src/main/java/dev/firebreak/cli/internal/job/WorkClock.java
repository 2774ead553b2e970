package dev.firebreak.cli.internal.job;

import dev.firebreak.Progress;
import java.util.Optional;
import java.util.function.LongSupplier;

/** Puts the progress of some work into words, with the time that its present task still needs at the pace so far. */
public final class WorkClock implements Progress {
    /** A pace from less time than this is mostly that of Java's warming up. */
    private static final long LEAST_WATCHED_MILLIS = 3_000;

    /** A shorter wait needs no estimate. */
    private static final double LEAST_SECONDS_SHOWN = 10;

    private final LongSupplier millis;
    private final long started;
    private volatile Task task;
    private volatile double done = Double.NaN;

    /** What is being done, since when, and how far it had come then. */
    private record Task(String name, long since, double doneThen) {}

    public WorkClock(String firstTask) {
        this(firstTask, () -> System.nanoTime() / 1_000_000);
    }

    WorkClock(String firstTask, LongSupplier millis) {
        this.millis = millis;
        started = millis.getAsLong();
        task = new Task(firstTask, started, Double.NaN);
    }

    @Override
    public void report(String name, double newDone) {
        Task last = task;
        // Threads report a little out of order, so only a large step back is a new start.
        if (!last.name.equals(name) || (!Double.isNaN(newDone) && !(newDone > done - 0.5))) {
            task = new Task(name, millis.getAsLong(), newDone);
        }
        done = newDone;
    }

    public long elapsedMillis() {
        return millis.getAsLong() - started;
    }

    /** Returns the line for a terminal. */
    public String status() {
        double part = done;
        double left = secondsLeft();
        return task.name + (Double.isNaN(part) ? "" : ": " + (int) (100 * part) + "%") + " (" + elapsedMillis() / 1_000
                + " s" + (left >= LEAST_SECONDS_SHOWN ? ", about " + span(left) + " left" : "") + ")";
    }

    /** Returns a sentence if the present task needs over a minute more. */
    Optional<String> longWait() {
        double left = secondsLeft();
        return left > 60 ? Optional.of(task.name + " will take about " + span(left) + " more.") : Optional.empty();
    }

    String task() {
        return task.name;
    }

    private double secondsLeft() {
        Task present = task;
        double part = done;
        long watched = millis.getAsLong() - present.since;
        return watched >= LEAST_WATCHED_MILLIS && part > present.doneThen
                ? watched / 1e3 * (1 - part) / (part - present.doneThen)
                : Double.NaN;
    }

    private static String span(double seconds) {
        if (seconds < 90) {
            return 10 * Math.round(seconds / 10) + " s";
        }
        return seconds < 90 * 60 ? Math.round(seconds / 60) + " min" : Math.round(seconds / 3_600) + " h";
    }
}
