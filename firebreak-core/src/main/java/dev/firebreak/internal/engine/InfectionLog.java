package dev.firebreak.internal.engine;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.Serializable;

/** Who infected whom in one run, in order of time. */
public final class InfectionLog implements Serializable {
    /** The source of a first case, or of an infection that happens by itself. */
    public static final int NOBODY = -1;

    private final DoubleArrayList times = new DoubleArrayList();
    private final IntArrayList ends = new IntArrayList();

    void add(double time, int source, int target) {
        times.add(time);
        ends.add(source);
        ends.add(target);
    }

    public InfectionLog copy() {
        InfectionLog copy = new InfectionLog();
        copy.times.addAll(times);
        copy.ends.addAll(ends);
        return copy;
    }

    void clear() {
        times.clear();
        ends.clear();
    }

    public int size() {
        return times.size();
    }

    public double time(int index) {
        return times.getDouble(index);
    }

    public int source(int index) {
        return ends.getInt(2 * index);
    }

    public int target(int index) {
        return ends.getInt(2 * index + 1);
    }
}
