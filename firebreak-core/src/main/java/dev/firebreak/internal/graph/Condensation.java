package dev.firebreak.internal.graph;

import dev.firebreak.internal.random.RandomStream;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * A directed graph with each strongly connected component drawn into one point, which tells how much every node reaches.
 *
 * <p>Ohsaka, Akiba, Yoshida and Kawarabayashi (2014) count what the largest component reaches only once. Here every component
 * inherits the count of its heaviest successor, and searches only for what it reaches besides. That is exact, and also close to
 * linear near a threshold and along chains, where no component is large. On deep one-way networks, such as supply chains, it is
 * quadratic. So the searches have a budget, beyond which large counts come from {@link ReachSketches}.
 */
public final class Condensation {
    private static final int NONE = -1;

    /** Links that the exact searches may look at: a few milliseconds' worth, and so many for each component and link. */
    private static final long FREE_WORK = 1_000_000;

    private static final int WORK_FOR_EACH_PART = 8;

    /** Counts up to this are always exact, which costs no more than their estimates. */
    static final int ALWAYS_EXACT = 32;

    private final int[] components;
    private final double[] sizes;

    /** The links between components. They lead to lower numbers. */
    private final SparseMatrix links;

    /** Finds the components by Tarjan's search (1972), without recursion. */
    public Condensation(SparseMatrix graph) {
        int size = graph.size();
        int[] offsets = graph.offsets();
        int[] targets = graph.columns();
        // A node's mark is 0 until it is met, then its place among the open nodes, and at last the complement of its
        // component.
        int[] marks = new int[size];
        int[] open = new int[size + 1];
        int[] nextEntries = new int[size + 1];
        int[] lowest = new int[size + 1];
        int[] callers = new int[size + 1];
        int[] starts = new int[size + 1];
        int[] successors = new int[graph.entries()];
        int[] pending = new int[graph.entries() + 1];
        int[] firstPending = new int[size + 1];
        int count = 0;
        for (int root = 0; root < size; root++) {
            if (marks[root] != 0) {
                continue;
            }
            int opened = 1;
            int waiting = 0;
            marks[root] = 1;
            open[1] = root;
            lowest[1] = 1;
            nextEntries[1] = offsets[root];
            for (int place = 1; place > 0; ) {
                int entry = nextEntries[place];
                int end = offsets[open[place] + 1];
                int low = lowest[place];
                int unmet = NONE;
                while (entry < end && unmet == NONE) {
                    int target = targets[entry++];
                    int mark = marks[target];
                    if (mark == 0) {
                        unmet = target;
                    } else if (mark < 0) {
                        pending[waiting++] = ~mark;
                    } else {
                        low = Math.min(low, mark);
                    }
                }
                nextEntries[place] = entry;
                lowest[place] = low;
                if (unmet != NONE) {
                    marks[unmet] = ++opened;
                    open[opened] = unmet;
                    lowest[opened] = opened;
                    nextEntries[opened] = offsets[unmet];
                    callers[opened] = place;
                    firstPending[opened] = waiting;
                    place = opened;
                    continue;
                }
                if (low == place) {
                    for (; opened >= place; opened--) {
                        marks[open[opened]] = ~count;
                    }
                    int filled = starts[count];
                    while (waiting > firstPending[place]) {
                        successors[filled++] = pending[--waiting];
                    }
                    pending[waiting++] = count;
                    starts[++count] = filled;
                }
                place = callers[place];
                lowest[place] = Math.min(lowest[place], low);
            }
        }
        sizes = new double[count];
        for (int node = 0; node < size; node++) {
            marks[node] = ~marks[node];
            sizes[marks[node]]++;
        }
        components = marks;
        links = new SparseMatrix(Arrays.copyOf(starts, count + 1), successors, null);
    }

    public int component(int node) {
        return components[node];
    }

    /** Returns for each component the total value of the nodes that it reaches, its own included. The dice serve only estimates. */
    public Reach descendants(double[] nodeValues, RandomStream dice) {
        return reach(links, true, nodeValues, dice);
    }

    /** Returns the same if each node counts as 1. */
    public Reach descendants(RandomStream dice) {
        return reach(links, true, null, dice);
    }

    /** Returns for each component how many nodes reach it, its own included. */
    public Reach ancestors(RandomStream dice) {
        return reach(links.transposed(), false, null, dice);
    }

    /** A value for each component, and the components for which it is an unbiased estimate. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    public record Reach(double[] values, BitSet estimated) {}

    private Reach reach(SparseMatrix acyclic, boolean leadsLower, double @Nullable [] nodeValues, RandomStream dice) {
        double[] sums = sums(acyclic, leadsLower, nodeValues == null ? sizes : totals(nodeValues));
        BitSet estimated = new BitSet();
        for (int component = 0; component < sums.length; component++) {
            if (Double.isNaN(sums[component])) {
                estimated.set(component);
            }
        }
        if (!estimated.isEmpty()) {
            double[] estimates = ReachSketches.of(
                    acyclic, leadsLower, components, nodeValues == null ? node -> 1 : node -> nodeValues[node], dice);
            estimated.stream().forEach(component -> sums[component] = estimates[component]);
        }
        return new Reach(sums, estimated);
    }

    private double[] totals(double[] nodeValues) {
        double[] totals = new double[sizes.length];
        for (int node = 0; node < components.length; node++) {
            totals[components[node]] += nodeValues[node];
        }
        return totals;
    }

    /**
     * Walks the forest in which a component's parent is its heaviest successor, and keeps marked what the present one reaches. Once
     * the budget is spent, it gives up on a component that reaches many, and so on all that lead to it in the forest. Those get NaN.
     */
    private double[] sums(SparseMatrix acyclic, boolean leadsLower, double[] values) {
        int count = sizes.length;
        long workLeft = FREE_WORK + WORK_FOR_EACH_PART * ((long) count + acyclic.entries());
        int[] parents = heaviestSuccessors(acyclic, leadsLower);
        int[] firstChildren = new int[count];
        int[] siblings = new int[count];
        Arrays.fill(firstChildren, NONE);
        for (int component = 0; component < count; component++) {
            if (parents[component] != NONE) {
                siblings[component] = firstChildren[parents[component]];
                firstChildren[parents[component]] = component;
            }
        }
        double[] sums = new double[count];
        Arrays.fill(sums, Double.NaN);
        boolean[] marked = new boolean[count];
        int[] trail = new int[count];
        for (int root = 0; root < count; root++) {
            int length = 0;
            for (int at = parents[root] == NONE ? root : NONE; at != NONE; ) {
                double sum = at == root ? 0 : sums[parents[at]];
                marked[at] = true;
                trail[length++] = at;
                int next = length - 1;
                for (; next < length && (workLeft > 0 || next < ALWAYS_EXACT); next++) {
                    int from = trail[next];
                    sum += values[from];
                    workLeft -= acyclic.length(from);
                    for (int entry = acyclic.start(from); entry < acyclic.end(from); entry++) {
                        int to = acyclic.column(entry);
                        if (!marked[to]) {
                            marked[to] = true;
                            trail[length++] = to;
                        }
                    }
                }
                sums[at] = next < length ? Double.NaN : sum;
                int following = next < length ? NONE : firstChildren[at];
                for (int left = at; following == NONE && left != NONE; left = parents[left]) {
                    do {
                        marked[trail[--length]] = false;
                    } while (trail[length] != left);
                    following = left == root ? NONE : siblings[left];
                }
                at = following;
            }
        }
        return sums;
    }

    /** Returns for each component the successor from which the path with the most nodes starts. */
    private int[] heaviestSuccessors(SparseMatrix acyclic, boolean leadsLower) {
        int[] heaviest = new int[sizes.length];
        int[] pathSizes = new int[sizes.length];
        for (int step = 0; step < sizes.length; step++) {
            int component = leadsLower ? step : sizes.length - 1 - step;
            int most = 0;
            heaviest[component] = NONE;
            for (int entry = acyclic.start(component); entry < acyclic.end(component); entry++) {
                if (pathSizes[acyclic.column(entry)] > most) {
                    most = pathSizes[acyclic.column(entry)];
                    heaviest[component] = acyclic.column(entry);
                }
            }
            pathSizes[component] = most + (int) sizes[component];
        }
        return heaviest;
    }
}
