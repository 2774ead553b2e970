package dev.firebreak.internal.build;

import dev.firebreak.InputException;
import dev.firebreak.internal.text.Words;

/** The largest network that the compressed rows can hold. */
public final class SizeLimits {
    /** Keeps the tables of names within the length of one array. */
    public static final int NODES = 200_000_000;

    /** Both directions of every link must fit one array. */
    public static final int LINKS = 1_000_000_000;

    /** The contacts that places may make. So many take 8 GB as links, and a place of 20,000 at once is no room. */
    public static final int OVERLAPS = 200_000_000;

    private SizeLimits() {}

    public static void checkNodes(long count) {
        check(count, NODES, "nodes");
    }

    public static void checkLinks(long count) {
        check(count, LINKS, "links");
    }

    private static void check(long count, int limit, String things) {
        if (count > limit) {
            throw new InputException(Words.whole(count) + " " + things + " are too many: the limit is "
                    + Words.whole(limit) + ". Check that number, or use a part of the network");
        }
    }
}
