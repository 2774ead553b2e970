package dev.firebreak.io.internal.text;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Searches in bytes, eight at a time. */
final class ByteScan {
    private static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long ONES = 0x0101010101010101L;
    private static final long HIGH_BITS = 0x8080808080808080L;

    private ByteScan() {}

    /** Returns how many bytes at the start are ASCII other than NUL. */
    static int plainLength(byte[] bytes, int end) {
        int at = 0;
        for (; at + Long.BYTES <= end; at += Long.BYTES) {
            long word = (long) WORDS.get(bytes, at);
            if (((word | (word - ONES)) & HIGH_BITS) != 0) {
                break;
            }
        }
        while (at < end && bytes[at] > 0) {
            at++;
        }
        return at;
    }

    static boolean hasQuote(byte[] bytes, int end) {
        int at = 0;
        for (; at + Long.BYTES <= end; at += Long.BYTES) {
            long zeroAtQuotes = (long) WORDS.get(bytes, at) ^ ('"' * ONES);
            if (((zeroAtQuotes - ONES) & ~zeroAtQuotes & HIGH_BITS) != 0) {
                return true;
            }
        }
        while (at < end && bytes[at] != '"') {
            at++;
        }
        return at < end;
    }
}
