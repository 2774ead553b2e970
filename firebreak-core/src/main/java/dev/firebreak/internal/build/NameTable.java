package dev.firebreak.internal.build;

import static java.nio.charset.StandardCharsets.UTF_8;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.Serializable;
import java.text.Normalizer;
import java.util.Arrays;

/**
 * Gives names dense ids in order of first appearance, with no object for each. A name that is a plain whole number is
 * kept as an int, and any other as UTF-8 bytes in Unicode form NFC. Not safe for threads while names are added.
 */
public final class NameTable implements Serializable {
    /** Numbers are looked up by position while the table stays within this many slots a node. */
    private static final int SLOTS_PER_NODE = 8;

    /** A table by number may always take 16 MB, however few of its numbers occur. */
    private static final int FREE_SLOTS = 1 << 22;
    /** Any number of so many digits fits an int. */
    private static final int MOST_DIGITS = 9;

    /** For each id, its number, or the complement of its place in {@link #texts}. */
    private final IntArrayList codes = new IntArrayList();
    /** For each small number, its id plus one. */
    private int[] byNumber = new int[0];

    private Int2IntOpenHashMap byLargeNumber = new Int2IntOpenHashMap();
    private final TextIndex texts = new TextIndex();

    /** Returns a table of the names first, first + 1, and so on. */
    public static NameTable numbered(int first, int count) {
        SizeLimits.checkNodes(count);
        NameTable table = new NameTable();
        for (int index = 0; index < count; index++) {
            table.add(first + index);
        }
        return table;
    }

    /** Returns the value of a name that is a whole number written the one plain way (so not 007 or +7), else -1. */
    public static int numberIn(byte[] bytes, int from, int to) {
        if (!isPlainLength(bytes, from, to)) {
            return -1;
        }
        int number = 0;
        for (int at = from; at < to; at++) {
            int digit = bytes[at] - '0';
            if (digit < 0 || digit > 9) {
                return -1;
            }
            number = 10 * number + digit;
        }
        return number;
    }

    /** Returns whether some digits are few enough for an int and have no zero in front. */
    public static boolean isPlainLength(byte[] digits, int from, int to) {
        int length = to - from;
        return length > 0 && length <= MOST_DIGITS && (digits[from] != '0' || length == 1);
    }

    public int size() {
        return codes.size();
    }

    public String name(int id) {
        int code = codes.getInt(id);
        return code >= 0 ? Integer.toString(code) : texts.text(~code);
    }

    /** Returns the id of a name, or -1. */
    public int find(String name) {
        byte[] bytes = composed(name).getBytes(UTF_8);
        int number = numberIn(bytes, 0, bytes.length);
        if (number < 0) {
            return texts.find(bytes, 0, bytes.length);
        }
        return (number < byNumber.length ? byNumber[number] : byLargeNumber.get(number)) - 1;
    }

    /** Returns the id of a name, adding it if it is new. */
    public int add(String name) {
        byte[] bytes = name.getBytes(UTF_8);
        return add(bytes, 0, bytes.length);
    }

    /** Returns the id of a name in UTF-8, adding it if it is new. */
    public int add(byte[] bytes, int from, int to) {
        int number = numberIn(bytes, from, to);
        if (number >= 0) {
            return add(number);
        }
        int id = texts.find(bytes, from, to);
        if (id >= 0) {
            return id;
        }
        if (!isAscii(bytes, from, to)) {
            String spelling = new String(bytes, from, to - from, UTF_8);
            String composed = composed(spelling);
            if (!composed.equals(spelling)) {
                id = add(composed);
                texts.put(bytes, from, to, id);
                return id;
            }
        }
        return append(~texts.put(bytes, from, to, size()));
    }

    /** Returns the id of a name that {@link #numberIn} gave, adding it if it is new. */
    public int add(int number) {
        return number < byNumber.length && byNumber[number] > 0 ? byNumber[number] - 1 : addUnlisted(number);
    }

    private int addUnlisted(int number) {
        if (number >= byNumber.length) {
            widenFor(number);
        }
        int known = number < byNumber.length ? byNumber[number] : byLargeNumber.get(number);
        if (known > 0) {
            return known - 1;
        }
        int id = append(number);
        if (number < byNumber.length) {
            byNumber[number] = id + 1;
        } else {
            byLargeNumber.put(number, id + 1);
        }
        return id;
    }

    private void widenFor(int number) {
        int slots = Math.max(64, 2 * Integer.highestOneBit(number));
        if (slots > FREE_SLOTS + (long) SLOTS_PER_NODE * size()) {
            return;
        }
        byNumber = Arrays.copyOf(byNumber, slots);
        Int2IntOpenHashMap stillLarge = new Int2IntOpenHashMap(byLargeNumber.size());
        byLargeNumber.int2IntEntrySet().fastForEach(known -> {
            if (known.getIntKey() < slots) {
                byNumber[known.getIntKey()] = known.getIntValue();
            } else {
                stillLarge.put(known.getIntKey(), known.getIntValue());
            }
        });
        byLargeNumber = stillLarge;
    }

    private int append(int code) {
        SizeLimits.checkNodes(size() + 1L);
        codes.add(code);
        return size() - 1;
    }

    private static String composed(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFC);
    }

    private static boolean isAscii(byte[] bytes, int from, int to) {
        for (int at = from; at < to; at++) {
            if (bytes[at] < 0) {
                return false;
            }
        }
        return true;
    }
}
