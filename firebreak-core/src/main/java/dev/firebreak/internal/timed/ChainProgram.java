package dev.firebreak.internal.timed;

import dev.firebreak.internal.graph.Components;
import dev.firebreak.internal.graph.NodePartition;
import dev.firebreak.internal.graph.SparseMatrix;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A record of instants as a list of steps "this node hears of all that one has heard of". The chains within one time are worked out once, by
 * condensing their strongly connected components, so that the list can then be run for many first nodes side by side, as bits. Run
 * backwards with each step reversed, it follows the chains against time.
 */
final class ChainProgram {
    private static final int WORDS = ChainCounts.WORDS;

    /** In place of a source, for a step that empties a spare slot. */
    private static final int CLEAR = -1;

    private final TimedContacts contacts;
    /** Source and target in turn. Slots past the nodes hold copies. */
    private final IntArrayList steps = new IntArrayList();

    private int slots;

    /** With {@code strict}, contacts at one time do not chain. */
    ChainProgram(TimedContacts contacts, boolean strict) {
        this.contacts = contacts;
        slots = contacts.nodes();
        for (int record = 0; record < contacts.size(); ) {
            IntArrayList arcs = new IntArrayList();
            for (int later = contacts.nextLater(record); record < later; record++) {
                addArcs(record, arcs);
            }
            if (isOneContact(arcs)) {
                steps.addAll(arcs);
            } else if (strict) {
                addTogether(arcs);
            } else {
                addChained(arcs);
            }
        }
    }

    private void addArcs(int record, IntArrayList arcs) {
        addPair(arcs, contacts.source(record), contacts.target(record));
        if (!contacts.isOneWay()) {
            addPair(arcs, contacts.target(record), contacts.source(record));
        }
    }

    private static void addPair(IntArrayList pairs, int source, int target) {
        pairs.add(source);
        pairs.add(target);
    }

    /** Adds arcs that all act on what their sources had heard before. */
    private void addTogether(IntArrayList arcs) {

        // Who has told each node so far, or the node itself for several. Telling that same one back spoils nothing.
        Int2IntOpenHashMap tellers = new Int2IntOpenHashMap();
        Int2IntOpenHashMap copies = new Int2IntOpenHashMap();
        for (int at = 0; at < arcs.size(); at += 2) {
            int source = arcs.getInt(at);
            int target = arcs.getInt(at + 1);
            tellers.put(target, tellers.getOrDefault(target, source) == source ? source : target);
            if (tellers.getOrDefault(source, target) != target && !copies.containsKey(source)) {
                int slot = contacts.nodes() + copies.size();
                copies.put(source, slot);
                addPair(steps, CLEAR, slot);
                addPair(steps, source, slot);
            }
        }
        slots = Math.max(slots, contacts.nodes() + copies.size());
        for (int at = 0; at < arcs.size(); at += 2) {
            addPair(steps, copies.getOrDefault(arcs.getInt(at), arcs.getInt(at)), arcs.getInt(at + 1));
        }
    }

    private static boolean isOneContact(IntArrayList arcs) {
        return arcs.size() <= 2
                || (arcs.size() == 4 && arcs.getInt(0) == arcs.getInt(3) && arcs.getInt(1) == arcs.getInt(2));
    }

    /** Adds arcs that chain in any order. */
    private void addChained(IntArrayList arcs) {

        int[] nodes = arcs.intStream().sorted().distinct().toArray();
        SparseMatrix local = matrix(arcs, nodes);
        NodePartition parts = Components.strong(local, local.transposed());
        for (int part = 0; part < parts.count(); part++) {
            int[] members = parts.members(part);
            int leader = nodes[members[0]];
            IntStream.range(1, members.length).forEach(other -> addPair(steps, nodes[members[other]], leader));
            IntStream.range(1, members.length).forEach(other -> addPair(steps, leader, nodes[members[other]]));
            for (int member : members) {
                for (int entry = local.start(member); entry < local.end(member); entry++) {
                    if (parts.label(local.column(entry)) != part) {
                        addPair(steps, leader, nodes[local.column(entry)]);
                    }
                }
            }
        }
    }

    private static SparseMatrix matrix(IntArrayList arcs, int[] nodes) {
        int[] ends =
                arcs.intStream().map(node -> Arrays.binarySearch(nodes, node)).toArray();
        int[] offsets = new int[nodes.length + 1];
        IntStream.range(0, ends.length / 2).forEach(arc -> offsets[ends[2 * arc] + 1]++);
        SparseMatrix.accumulate(offsets);
        int[] next = offsets.clone();
        int[] columns = new int[ends.length / 2];
        IntStream.range(0, columns.length).forEach(arc -> columns[next[ends[2 * arc]]++] = ends[2 * arc + 1]);
        return new SparseMatrix(offsets, columns, null);
    }

    ChainCounts.Pass pass(boolean backwards) {
        return new ChainCounts.Pass() {
            @Override
            public int slots() {
                return slots;
            }

            @Override
            public void run(long[] heard) {
                play(heard, backwards);
            }
        };
    }

    private void play(long[] heard, boolean backwards) {
        int[] pairs = steps.elements();
        int count = steps.size() / 2;
        for (int done = 0; done < count; done++) {
            int at = 2 * (backwards ? count - 1 - done : done);
            if (pairs[at] == CLEAR) {
                Arrays.fill(heard, pairs[at + 1] * WORDS, (pairs[at + 1] + 1) * WORDS, 0);
                continue;
            }
            int from = pairs[backwards ? at + 1 : at] * WORDS;
            int to = pairs[backwards ? at : at + 1] * WORDS;
            // Written out, so that the loads of many steps overlap.
            heard[to] |= heard[from];
            heard[to + 1] |= heard[from + 1];
            heard[to + 2] |= heard[from + 2];
            heard[to + 3] |= heard[from + 3];
        }
    }
}
