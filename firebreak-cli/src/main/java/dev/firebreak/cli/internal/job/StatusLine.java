package dev.firebreak.cli.internal.job;

import dev.firebreak.Progress;
import java.io.PrintWriter;
import java.util.HashSet;
import java.util.Set;
import java.util.Timer;
import java.util.TimerTask;

/**
 * Shows what long work is doing. A terminal gets one line that is rewritten and finally erased. A log gets one line for each task
 * that will take over a minute.
 */
public final class StatusLine implements Progress, AutoCloseable {
    /** A run that ends sooner shows no progress, which would only flicker. */
    private static final long QUIET_MILLIS = 800;
    /** Often enough to look alive, and seldom enough to cost nothing. */
    private static final long REFRESH_MILLIS = 200;

    private static final String ERASE = "\r\033[K";

    private final PrintWriter err;
    private final Timer timer = new Timer("firebreak-status", true);
    private final boolean terminal;
    private final WorkClock clock = new WorkClock("Reading");
    private final Set<String> announced = new HashSet<>();
    private boolean shown;
    private boolean closed;

    public StatusLine(PrintWriter err, boolean terminal) {
        this.err = err;
        this.terminal = terminal;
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
    public void report(String task, double done) {
        clock.report(task, done);
    }

    private synchronized void draw() {
        if (closed) {
            return;
        }
        if (terminal) {
            err.print(ERASE + clock.status());
            shown = true;
        } else {
            clock.longWait()
                    .filter(sentence -> announced.add(clock.task()))
                    .ifPresent(sentence -> err.println("firebreak: " + sentence));
        }
        err.flush();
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
