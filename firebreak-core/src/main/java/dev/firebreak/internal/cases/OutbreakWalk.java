package dev.firebreak.internal.cases;

import dev.firebreak.internal.graph.SparseMatrix;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;

/**
 * Follows one drawn outbreak past what a plan removes, and finds the cases that hang on each item. One thread uses it again and again.
 * The nodes that it reaches are numbered from 1 as they are met; 0 stands for the outside, from which the first cases come.
 */
final class OutbreakWalk {
    /** The number of a place that is spoken for: a first case whose turn is to come, or one that a restored item would let in. */
    private static final int TAKEN = -1;

    private static final int NO_ITEM = -1;

    /** Hears what hangs on an item: the value of some cases, how many they are, and how many the outbreak has with them. */
    @FunctionalInterface
    interface Credit {
        void add(int item, double value, double cases, double outbreak);
    }

    private final boolean removesNodes;
    private final DominatorTree dominators = new DominatorTree();
    private final IntArrayList starts = new IntArrayList();

    /** The removed items that the outbreak met, each with the place behind it. */
    private final IntArrayList stops = new IntArrayList();

    private final IntOpenHashSet restored = new IntOpenHashSet();
    private DrawnOutbreak draw =
            new DrawnOutbreak(new int[0], new SparseMatrix(new int[1], new int[0], null), new int[0], 0, 0);
    private boolean[] removed = new boolean[0];
    private double[] values = new double[0];
    private int[] numbers = new int[0];
    private int[] places = new int[1];
    private int[] cursors = new int[1];
    private int[] arrivals = new int[1];
    private double[] hangingValues = new double[1];
    private double[] hangingCases = new double[1];
    private int count;
    private long work;

    OutbreakWalk(boolean removesNodes) {
        this.removesNodes = removesNodes;
    }

    /** Starts anew, with no first case. The values are by node. */
    OutbreakWalk begin(DrawnOutbreak next, boolean[] removedItems, double[] nodeValues) {
        for (; count > 0; count--) {
            numbers[places[count]] = 0;
        }
        if (numbers.length < next.nodes().length) {
            int room = Math.max(next.nodes().length, 2 * numbers.length) + 1;
            numbers = new int[room - 1];
            places = new int[room];
            cursors = new int[room];
            arrivals = new int[room];
            hangingValues = new double[room];
            hangingCases = new double[room];
        }
        draw = next;
        removed = removedItems;
        values = nodeValues;
        starts.clear();
        stops.clear();
        work += 20;
        return this;
    }

    /** Makes the node at a place a first case, unless it is immune. */
    OutbreakWalk from(int place) {
        if (removesNodes && removed[draw.nodes()[place]] && draw.canImmunize(place)) {
            stop(draw.nodes()[place], place);
        } else {
            starts.add(place);
        }
        return this;
    }

    /** Takes so many of the draw's own first cases as are not immune. */
    OutbreakWalk fromFirstCases(int wanted) {
        for (int place = 0; place < draw.starts() && (starts.size() < wanted || draw.isUnderWay()); place++) {
            from(place);
        }
        return this;
    }

    private void stop(int item, int place) {
        stops.add(item);
        stops.add(place);
    }

    /** Returns the value of all cases. */
    double value() {
        int end = 0;
        for (int index = 0; index < starts.size(); index++) {
            numbers[starts.getInt(index)] = TAKEN;
            places[++end] = starts.getInt(index);
        }
        count = spread(1, end);
        return valueOf(1, count);
    }

    /** Adds all that some numbers reach, and returns the last number. */
    private int spread(int first, int last) {
        int[] offsets = draw.links().offsets();
        int[] targets = draw.links().columns();
        int[] guards = draw.guards();
        int end = last;
        for (int number = first; number <= end; number++) {
            int place = places[number];
            for (int entry = offsets[place]; entry < offsets[place + 1]; entry++) {
                int target = targets[entry];
                if (numbers[target] == 0 && !removed[guards[entry]]) {
                    numbers[target] = TAKEN;
                    places[++end] = target;
                }
            }
            work += 1 + offsets[place + 1] - offsets[place];
        }
        return end;
    }

    private double valueOf(int first, int last) {
        double sum = 0;
        for (int number = first; number <= last; number++) {
            sum += values[draw.nodes()[places[number]]];
        }
        return sum;
    }

    /** Credits each item with the cases that its removal alone would prevent: its subtree among the dominators. Returns the value of all. */
    double creditCuts(Credit credit) {
        int[] offsets = draw.links().offsets();
        int[] targets = draw.links().columns();
        int[] guards = draw.guards();
        dominators.clear(draw.nodes().length, draw.links().entries());
        for (int index = 0; index < starts.size(); index++) {
            numbers[starts.getInt(index)] = TAKEN;
        }
        for (int index = 0; index < starts.size(); index++) {
            for (int number = meet(starts.getInt(index), 0, NO_ITEM); number > 0; ) {
                if (cursors[number] == offsets[places[number] + 1]) {
                    number = dominators.parent(number);
                    continue;
                }
                int entry = cursors[number]++;
                int known = numbers[targets[entry]];
                if (removed[guards[entry]]) {
                    stop(guards[entry], targets[entry]);
                } else if (known == 0) {
                    number = meet(targets[entry], number, guards[entry]);
                } else if (known > 0) {
                    dominators.addLink(number, known);
                }
                work += 2;
            }
        }
        dominators.solve(!removesNodes);
        hangingValues[0] = 0;
        for (int number = count; number > 0; number--) {
            hangingValues[dominators.dominator(number)] += hangingValues[number];
            if (removesNodes
                    ? draw.canImmunize(places[number])
                    : arrivals[number] != NO_ITEM && dominators.hangsOnOneLink(number)) {
                credit.add(
                        removesNodes ? draw.nodes()[places[number]] : arrivals[number],
                        hangingValues[number],
                        dominators.size(number),
                        count);
            }
        }
        work += 4L * count;
        return hangingValues[0];
    }

    private int meet(int place, int parent, int guard) {
        numbers[place] = ++count;
        places[count] = place;
        cursors[count] = draw.links().start(place);
        arrivals[count] = guard;
        hangingValues[count] = values[draw.nodes()[place]];
        dominators.addNode(parent);
        return count;
    }

    /**
     * Credits each item with the cases that pass through it on shortest ways, each case being split among those that lead to it. So items
     * that shield a group only together get their part, which dominators deny them. Returns the value of all cases.
     */
    double creditFlows(Credit credit) {
        SparseMatrix links = draw.links();
        int[] guards = draw.guards();
        int[] depths = cursors;
        for (int index = 0; index < starts.size(); index++) {
            enqueue(starts.getInt(index), 0);
        }
        for (int number = 1; number <= count; number++) {
            for (int entry = links.start(places[number]); entry < links.end(places[number]); entry++) {
                int target = links.column(entry);
                if (removed[guards[entry]]) {
                    stop(guards[entry], target);
                    continue;
                }
                int next = numbers[target] == 0 ? enqueue(target, depths[number] + 1) : numbers[target];
                arrivals[next] += depths[next] > depths[number] ? 1 : 0;
            }
        }
        for (int number = count; number > 0; number--) {
            for (int entry = links.start(places[number]); entry < links.end(places[number]); entry++) {
                int next = numbers[links.column(entry)];
                if (!removed[guards[entry]] && depths[next] > depths[number]) {
                    hangingValues[number] += hangingValues[next] / arrivals[next];
                    hangingCases[number] += hangingCases[next] / arrivals[next];
                    if (!removesNodes) {
                        credit.add(
                                guards[entry],
                                hangingValues[next] / arrivals[next],
                                hangingCases[next] / arrivals[next],
                                count);
                    }
                }
            }
            if (removesNodes && draw.canImmunize(places[number])) {
                credit.add(draw.nodes()[places[number]], hangingValues[number], hangingCases[number], count);
            }
            work += 3L + 3L * links.length(places[number]);
        }
        return valueOf(1, count);
    }

    private int enqueue(int place, int depth) {
        numbers[place] = ++count;
        places[count] = place;
        cursors[count] = depth;
        arrivals[count] = 0;
        hangingValues[count] = values[draw.nodes()[place]];
        hangingCases[count] = 1;
        return count;
    }

    /** After the cuts or flows, credits each removed item with the cases that there would be more if it alone were restored. */
    void creditStops(Credit credit) {
        restored.clear();
        for (int index = 0; index < stops.size(); index += 2) {
            int item = stops.getInt(index);
            int place = stops.getInt(index + 1);
            if (numbers[place] == 0 && restored.add(item)) {
                numbers[place] = TAKEN;
                places[count + 1] = place;
                int last = spread(count + 1, count + 1);
                credit.add(item, valueOf(count + 1, last), last - count, last);
                for (; last > count; last--) {
                    numbers[places[last]] = 0;
                }
            }
        }
        work += 2L * stops.size();
    }

    /** Returns how many cases the last outbreak had. */
    int cases() {
        return count;
    }

    void addWork(long steps) {
        work += steps;
    }

    long work() {
        return work;
    }
}
