package dev.firebreak.internal.inference;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Adds up instants and spells, link after link, into the curves of {@link HostLinks}. */
final class CurveBuilder {
    private final double cycle;
    private final double tolerance;
    private final IntArrayList others = new IntArrayList();
    private final IntArrayList layers = new IntArrayList();
    private final IntArrayList offsets = IntArrayList.of(0);
    private final DoubleArrayList knots = new DoubleArrayList();
    private final List<Change> changes = new ArrayList<>();

    private record Change(double time, double slope, double jump) {}

    /** The cycle is infinite for a record that is played once. */
    CurveBuilder(double cycle, double tolerance) {
        this.cycle = cycle;
        this.tolerance = tolerance;
    }

    void addInstant(double time, double exposure) {
        changes.add(new Change(time, 0, exposure));
    }

    void addSpell(double start, double end, double slope) {
        if (slope > 0 && end > start) {
            changes.add(new Change(start, slope, 0));
            if (end < Double.POSITIVE_INFINITY) {
                changes.add(new Change(end, -slope, 0));
            }
        }
    }

    /** Makes a link of what has been added since the last. */
    CurveBuilder endLink(int other, int layer) {
        changes.sort(Comparator.comparingDouble(Change::time));
        double exposure = 0;
        double slope = 0;
        double last = 0;
        int open = 0;
        for (int index = 0; index < changes.size(); ) {
            double first = changes.get(index).time;
            double time = first;
            double slopeBefore = slope;
            double jump = 0;
            for (; index < changes.size() && changes.get(index).time - first < tolerance / 2; index++) {
                Change change = changes.get(index);
                // An instant keeps its own time, which is how other links know it.
                time = change.jump > 0 ? change.time : time;
                jump += change.jump;
                open += (int) Math.signum(change.slope);
                slope = open == 0 ? 0 : slope + change.slope;
            }
            exposure = exposure + slopeBefore * (time - last) + jump;
            knots.addElements(knots.size(), new double[] {time, exposure, slope, jump});
            last = time;
        }
        changes.clear();
        others.add(other);
        layers.add(layer);
        offsets.add(knots.size() / HostLinks.KNOT);
        return this;
    }

    HostLinks build() {
        byte[] layerBytes = new byte[layers.size()];
        for (int link = 0; link < layerBytes.length; link++) {
            layerBytes[link] = (byte) layers.getInt(link);
        }
        return new HostLinks(
                others.toIntArray(),
                layerBytes,
                new HostLinks.Curves(offsets.toIntArray(), knots.toDoubleArray(), cycle, tolerance));
    }
}
