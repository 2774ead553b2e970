package dev.firebreak.internal.engine.queue;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.function.Consumer;

/**
 * Events by time, at a cost that does not grow with their number. Only the next few dozen are sorted, in a heap. Later ones
 * wait in buckets by the first digit in which the bits of their time differ from the heap's limit, so no bucket width has to
 * suit the rates (a radix heap: Ahuja, Mehlhorn, Orlin and Tarjan 1990).
 */
public final class EventQueue {
    /** A level's 64 buckets are marked in one long, and 11 such digits cover a time's bits. */
    private static final int DIGIT_BITS = 6;

    private static final int LEVELS = 11;
    /** Enough events for the preview's loads to overlap, and few enough for a shallow heap. */
    private static final int FEW = 24;
    /** A fuller bucket is spread over the next level, which costs less than sorting it. */
    private static final int MANY = 96;

    private static final int CROWDED = 4 * MANY;

    private final EventHeap near = new EventHeap();
    private final Consumer<EventHeap> preview;
    /** Each event as the bits of its time, and then itself. */
    private final long[][] buckets = new long[LEVELS << DIGIT_BITS][0];

    private final int[] sizes = new int[buckets.length];
    /** For each level, a bit for each bucket in use. */
    private final long[] used = new long[LEVELS];

    private int waiting;
    /** The bits of the latest time that belongs in the heap. */
    private long limit;
    /** The size of the heap at which the limit is taken back. */
    private int crowded = CROWDED;

    /** The preview sees each batch of events before they are due, so that it can fetch their data side by side. */
    public EventQueue(Consumer<EventHeap> preview) {
        this.preview = preview;
    }

    /** Must be asked before the first event is looked at or removed. */
    public boolean isEmpty() {
        if (near.isEmpty() && waiting > 0) {
            while (near.size() < FEW && waiting > 0) {
                openFirstBucket();
            }
            preview.accept(near);
            crowded = Math.max(CROWDED + waiting / 8, 2 * near.size());
        } else if (near.size() > crowded) {
            takeBackLimit();
        }
        return near.isEmpty();
    }

    public long first() {
        return near.first();
    }

    public double firstTime() {
        return near.firstTime();
    }

    /** Removes the earliest event, and returns it. */
    public long remove() {
        return near.remove();
    }

    public void clear() {
        near.clear();
        if (waiting > 0) {
            Arrays.fill(sizes, 0);
            Arrays.fill(used, 0);
        }
        waiting = 0;
        limit = 0;
        crowded = CROWDED;
    }

    /** Adds an event at a time that is not negative. */
    public void add(double time, long event) {
        long bits = Double.doubleToRawLongBits(time);
        if (bits <= limit) {
            near.add(time, event);
            return;
        }
        int level = (Long.SIZE - 1 - Long.numberOfLeadingZeros(bits ^ limit)) / DIGIT_BITS;
        int digit = (int) (bits >>> (level * DIGIT_BITS)) & (Long.SIZE - 1);
        int bucket = level << DIGIT_BITS | digit;
        int size = sizes[bucket];
        if (size == buckets[bucket].length) {
            buckets[bucket] = Arrays.copyOf(buckets[bucket], 2 * size + 8);
        }
        buckets[bucket][size] = bits;
        buckets[bucket][size + 1] = event;
        sizes[bucket] = size + 2;
        used[level] |= 1L << digit;
        waiting++;
    }

    /** A limit that was set while events were few lies far ahead, and a growing outbreak would put them all in the heap. */
    private void takeBackLimit() {
        LongArrayList later = new LongArrayList();
        long now = Double.doubleToRawLongBits(near.firstTime());
        while (!near.isEmpty()) {
            later.add(Double.doubleToRawLongBits(near.firstTime()));
            later.add(near.remove());
        }
        for (int bucket = 0; bucket < buckets.length; bucket++) {
            later.addElements(later.size(), buckets[bucket], 0, sizes[bucket]);
        }
        clear();
        limit = now;
        for (int index = 0; index < later.size(); index += 2) {
            add(Double.longBitsToDouble(later.getLong(index)), later.getLong(index + 1));
        }
        // Events of one instant stay, so the heap must double before this is tried again.
        crowded = Math.max(CROWDED + waiting / 8, 2 * near.size());
    }

    /** Moves the earliest bucket into the heap, or spreads it over the level below if it is too full. */
    private void openFirstBucket() {
        int level = 0;
        while (used[level] == 0) {
            level++;
        }
        int bucket = level << DIGIT_BITS | Long.numberOfTrailingZeros(used[level]);
        long[] items = buckets[bucket];
        int size = sizes[bucket];
        long lowBits = (1L << (level * DIGIT_BITS)) - 1;
        limit = size <= 2 * MANY ? items[0] | lowBits : items[0] & ~lowBits;
        used[level] &= used[level] - 1;
        sizes[bucket] = 0;
        waiting -= size / 2;
        if (items.length > 64 * MANY) {
            // Kept, the large buckets of a long run would add up to all its events.
            buckets[bucket] = new long[0];
        }
        for (int index = 0; index < size; index += 2) {
            add(Double.longBitsToDouble(items[index]), items[index + 1]);
        }
    }
}
