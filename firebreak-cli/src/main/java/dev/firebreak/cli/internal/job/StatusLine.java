package dev.firebreak.cli.internal.job;

import dev.firebreak.Progress;
import java.io.PrintWriter;
import java.util.Timer;
import java.util.TimerTask;

/** Shows on a terminal what long work is doing, in one line that is rewritten and finally erased. */
public final class StatusLine implements Progress, AutoCloseable {
    /** A run that ends sooner shows no progress, which would only flicker. */
    private static final long QUIET_MILLIS = 800;
    /** Often enough to look alive, and seldom enough to cost nothing. */
    private static final long REFRESH_MILLIS = 200;

    private static final String ERASE = "\r\033[K";

    private final PrintWriter err;
    private final Timer timer = new Timer("firebreak-status", true);
    private final long started = System.nanoTime();
    private volatile String task = "Reading";
    private volatile double done = Double.NaN;
    private boolean shown;
    private boolean closed;

    public StatusLine(PrintWriter err) {
        this.err = err;
        timer.schedule(
                new TimerTask() {
                    @Override
                    public void run() {
                        draw();
                    }
                },
                QUIET_MILLIS,
                REFRESH_MILLIS);
    }

    @Override
    public void report(String newTask, double newDone) {
        task = newTask;
        done = newDone;
    }

    private synchronized void draw() {
        if (!closed) {
            double part = done;
            err.print(ERASE + task + (Double.isNaN(part) ? "" : ": " + (int) (100 * part) + "%") + " ("
                    + (System.nanoTime() - started) / 1_000_000_000 + " s)");
            err.flush();
            shown = true;
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        timer.cancel();
        if (shown) {
            err.print(ERASE);
        }
    }
}
