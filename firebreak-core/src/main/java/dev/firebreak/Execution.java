package dev.firebreak;

import dev.firebreak.internal.cluster.Cluster;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** How work is run: on how many threads, and who hears of its progress. Neither ever changes a result. Immutable. */
public final class Execution implements Serializable {
    private final int threads;
    private final transient Progress progress;
    private final transient @Nullable Cluster cluster;

    private Execution(int threads, Progress progress, @Nullable Cluster cluster) {
        this.cluster = cluster;
        this.threads = threads;
        this.progress = progress;
    }

    /** Returns every processor, and no progress reports. */
    public static Execution defaults() {
        return new Execution(Runtime.getRuntime().availableProcessors(), (task, done) -> {}, null);
    }

    /** Returns a copy that uses at most this many threads. */
    public Execution withThreads(int count) {
        if (count < 1) {
            throw new InputException("the number of threads must be at least 1, not " + count);
        }
        return new Execution(count, progress, cluster);
    }

    /** Returns a copy that reports to this listener. */
    public Execution withProgress(Progress listener) {
        return new Execution(threads, listener, cluster);
    }

    /** Returns a copy that hands independent runs, points and networks to a cluster. */
    @Internal
    public Execution withCluster(Cluster machines) {
        return new Execution(threads, progress, machines);
    }

    /** Returns the cluster, or null if all work stays in this process. */
    @Internal
    public @Nullable Cluster cluster() {
        return cluster;
    }

    /** Returns the most threads that are used. */
    public int threads() {
        return threads;
    }

    /** Returns the listener. */
    public Progress progress() {
        return progress;
    }

    /** Threads, listener and cluster belong to one process, so a copy that is sent elsewhere arrives as the defaults there. */
    private Object readResolve() {
        return defaults();
    }
}
