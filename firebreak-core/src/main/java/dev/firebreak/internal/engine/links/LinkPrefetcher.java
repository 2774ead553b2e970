package dev.firebreak.internal.engine.links;

import dev.firebreak.internal.graph.SparseMatrix;

/**
 * Pulls hosts' links into the cache. Java has no prefetch, but loads that do not wait for each other overlap, where an
 * engine that met the hosts one by one would stall on each.
 */
public final class LinkPrefetcher {
    private final int[] offsets;
    private final int[] columns;

    /** Stored only so that the compiler keeps the loads. */
    @SuppressWarnings("UnusedVariable")
    private int kept;

    public LinkPrefetcher(SparseMatrix rows) {
        offsets = rows.offsets();
        columns = rows.entries() == 0 ? new int[1] : rows.columns();
    }

    public void fetch(int host) {
        kept += columns[Math.min(columns.length - 1, offsets[host])] + columns[Math.max(0, offsets[host + 1] - 1)];
    }

    /** Also keeps alive a value that the caller has loaded. */
    public void fetch(int host, int loaded) {
        kept += loaded;
        fetch(host);
    }
}
