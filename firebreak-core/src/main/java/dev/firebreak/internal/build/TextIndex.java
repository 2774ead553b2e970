package dev.firebreak.internal.build;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.firebreak.InputException;
import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.bytes.ByteArrays;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.Serializable;
import java.util.Arrays;

/** A hash map from runs of bytes to ids that can be asked about a part of a buffer without copying it. */
final class TextIndex implements Serializable {
    private byte[] pool = new byte[0];
    private final IntArrayList starts = IntArrayList.of(0);
    private final IntArrayList ids = new IntArrayList();
    /** Open addressing. A slot holds the hash in its high half, and the text's place plus one in its low half. */
    private long[] slots = new long[16];

    /** Returns the id stored for this text, or -1. */
    int find(byte[] bytes, int from, int to) {
        int hash = hash(bytes, from, to);
        int mask = slots.length - 1;
        for (int slot = hash & mask; slots[slot] != 0; slot = (slot + 1) & mask) {
            int place = (int) slots[slot] - 1;
            if ((int) (slots[slot] >> 32) == hash
                    && Arrays.equals(pool, starts.getInt(place), starts.getInt(place + 1), bytes, from, to)) {
                return ids.getInt(place);
            }
        }
        return -1;
    }

    /** Stores a text that is not there yet, and returns its place. */
    int put(byte[] bytes, int from, int to, int id) {
        int start = starts.getInt(ids.size());
        if ((long) start + to - from > Integer.MAX_VALUE - 8) {
            throw new InputException("the node names pass the limit of 2 GB in all; give the nodes shorter names");
        }
        pool = ByteArrays.grow(pool, start + to - from);
        System.arraycopy(bytes, from, pool, start, to - from);
        starts.add(start + to - from);
        ids.add(id);
        if (ids.size() > slots.length / 2) {
            long[] old = slots;
            slots = new long[2 * old.length];
            for (long content : old) {
                if (content != 0) {
                    insert(content);
                }
            }
        }
        insert((long) hash(bytes, from, to) << 32 | ids.size());
        return ids.size() - 1;
    }

    String text(int place) {
        return new String(pool, starts.getInt(place), starts.getInt(place + 1) - starts.getInt(place), UTF_8);
    }

    private void insert(long content) {
        int mask = slots.length - 1;
        int slot = (int) (content >> 32) & mask;
        while (slots[slot] != 0) {
            slot = (slot + 1) & mask;
        }
        slots[slot] = content;
    }

    private static int hash(byte[] bytes, int from, int to) {
        long hash = 0xCBF29CE484222325L;
        for (int at = from; at < to; at++) {
            hash = (hash ^ bytes[at]) * 0x100000001B3L;
        }
        return (int) HashCommon.mix(hash);
    }
}
