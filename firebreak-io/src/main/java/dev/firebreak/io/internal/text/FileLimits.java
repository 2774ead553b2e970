package dev.firebreak.io.internal.text;

/** Limits far above any real file, which keep a damaged or hostile one from using up time and memory. */
public final class FileLimits {
    /** Bytes in one line of a table, or in one tag, string or token of the other formats. */
    public static final int LINE = 8 << 20;

    /** Far deeper than any real file, and far from the stack's limit. */
    public static final int NESTING = 100;
    /** Unpacked bytes that any archive may hold. */
    static final long FREE_BYTES = 32 << 20;
    /** Beyond those, how many times its own size an archive may hold. */
    static final int EXPANSION = 100;

    private FileLimits() {}

    public static FileFault tooLong(long line, String thing) {
        return new FileFault(
                line,
                "this " + thing
                        + " is longer than the limit of 8 MB; check that the file is a network, with its line ends and closing quotes");
    }

    public static void checkNesting(int depth, long line) {
        if (depth > NESTING) {
            throw new FileFault(
                    line, "the nesting passes the limit of " + NESTING + " levels; check that the file is a network");
        }
    }

    static void checkExpansion(long unpacked, long packed) {
        if (unpacked > FREE_BYTES && unpacked / EXPANSION > packed) {
            throw new FileFault(
                    "it unpacks to more than " + EXPANSION
                            + " times its size, which passes the limit; if it is a real network, unpack it yourself and give that file");
        }
    }
}
