package dev.firebreak;

/** How work is run: on how many threads, and who hears of its progress. Neither ever changes a result. Immutable. */
public final class Execution {
    private final int threads;
    private final Progress progress;

    private Execution(int threads, Progress progress) {
        this.threads = threads;
        this.progress = progress;
    }

    /** Returns every processor, and no progress reports. */
    public static Execution defaults() {
        return new Execution(Runtime.getRuntime().availableProcessors(), (task, done) -> {});
    }

    /** Returns a copy that uses at most this many threads. */
    public Execution withThreads(int count) {
        if (count < 1) {
            throw new InputException("the number of threads must be at least 1, not " + count);
        }
        return new Execution(count, progress);
    }

    /** Returns a copy that reports to this listener. */
    public Execution withProgress(Progress listener) {
        return new Execution(threads, listener);
    }

    /** Returns the most threads that are used. */
    public int threads() {
        return threads;
    }

    /** Returns the listener. */
    public Progress progress() {
        return progress;
    }
}
