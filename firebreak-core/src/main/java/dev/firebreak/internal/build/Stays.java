package dev.firebreak.internal.build;

import dev.firebreak.internal.timed.Presence;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * Who was where, as a source lists it, with times in its own ticks. A stay has a node, and a place in each of some layers. An open end is
 * infinite. In a source without times every stay runs from 0 to 1.
 */
public final class Stays {
    final IntArrayList nodes = new IntArrayList();
    DoubleArrayList starts = new DoubleArrayList();
    DoubleArrayList ends = new DoubleArrayList();

    /** A visit is one stay in one of its places. */
    final IntArrayList visitStays = new IntArrayList();

    final IntArrayList visitPlaces = new IntArrayList();
    final List<String> placeNames = new ArrayList<>();
    final IntArrayList placeLayers = new IntArrayList();
    private final List<Object2IntOpenHashMap<String>> placesByLayer = new ArrayList<>();

    /** Adds a stay whose places and times follow. */
    public void add(int node) {
        SizeLimits.checkLinks(nodes.size() + 1L);
        nodes.add(node);
    }

    /** Gives the last stay its place in a layer. */
    public void addPlace(int layer, String name) {
        while (placesByLayer.size() <= layer) {
            placesByLayer.add(new Object2IntOpenHashMap<>());
        }
        int place = placesByLayer.get(layer).computeIfAbsent(name, (String key) -> {
            placeNames.add(key);
            placeLayers.add(layer);
            return placeNames.size() - 1;
        });
        visitStays.add(nodes.size() - 1);
        visitPlaces.add(place);
    }

    /** Takes over the starts and the ends of all stays. */
    public void setTimes(DoubleArrayList allStarts, DoubleArrayList allEnds) {
        starts = allStarts;
        ends = allEnds;
    }

    /** Moves all times, as by a change of unit. */
    public void moveTimes(DoubleUnaryOperator move) {
        starts.replaceAll(move);
        ends.replaceAll(move);
    }

    public int size() {
        return nodes.size();
    }

    public int node(int stay) {
        return nodes.getInt(stay);
    }

    public double start(int stay) {
        return starts.isEmpty() ? 0 : starts.getDouble(stay) + 0;
    }

    public double end(int stay) {
        return ends.isEmpty() ? 1 : ends.getDouble(stay) + 0;
    }

    public String placeName(int place) {
        return placeNames.get(place);
    }

    /** Returns when each node is present, by the stays that begin before a window closes. */
    Presence presence(int nodeCount, TimeWindow window) {
        Presence.Builder builder = new Presence.Builder();
        for (int stay = 0; stay < size(); stay++) {
            if (window.isOpenAt(start(stay))) {
                builder.add(node(stay), start(stay), end(stay));
            }
        }
        return builder.build(nodeCount);
    }

    public int places() {
        return placeNames.size();
    }

    /** Returns for each node its one place in a layer; -1 if it has none, and -2 if several. */
    public int[] onlyPlaces(int layer, int nodeCount) {
        int[] only = new int[nodeCount];
        Arrays.fill(only, -1);
        for (int visit = 0; visit < visitStays.size(); visit++) {
            int place = visitPlaces.getInt(visit);
            int node = node(visitStays.getInt(visit));
            if (placeLayers.getInt(place) == layer) {
                only[node] = only[node] == -1 || only[node] == place ? place : -2;
            }
        }
        return only;
    }
}
