package dev.firebreak.internal.timed;

import dev.firebreak.Execution;
import dev.firebreak.internal.graph.Components;
import dev.firebreak.internal.graph.NodePartition;
import dev.firebreak.internal.graph.SparseMatrix;
import dev.firebreak.internal.parallel.Workers;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A record as a list of steps "this node hears of all that one has heard of". The chains within one time are worked out once, by
 * condensing their strongly connected components, so that the list can then be run for many first nodes side by side, as bits. Run
 * backwards with each step reversed, it follows the chains against time.
 */
public final class ChainProgram {
    /** For each node. More need fewer passes, but at 100,000 nodes they leave the cache and are slower. */
    private static final int WORDS = 4;

    private static final int NODES_AT_ONCE = WORDS * Long.SIZE;
    /** In place of a source, for a step that empties a spare slot. */
    private static final int CLEAR = -1;

    /** Spells that overlap widely need more steps than this for each record; a search from each node then takes less memory. */
    private static final int MOST_STEPS_PER_RECORD = 40;

    /** About 400 MB, up to which any program may grow. */
    private static final int AFFORDABLE_STEPS = 50_000_000;

    private final TimedContacts contacts;
    /** Source and target in turn. Slots past the nodes hold copies. */
    private final IntArrayList steps = new IntArrayList();

    private final Int2ObjectOpenHashMap<IntArrayList> spellsByNode = new Int2ObjectOpenHashMap<>();
    private int slots;

    private ChainProgram(TimedContacts contacts) {
        this.contacts = contacts;
        slots = contacts.nodes();
    }

    /** Returns the program, or null if it would be too long. With {@code strict}, contacts at one time do not chain. */
    public static @Nullable ChainProgram of(TimedContacts contacts, boolean strict) {
        ChainProgram program = new ChainProgram(contacts);
        long most = Math.max(
                4L * contacts.size() + 4,
                Math.min(AFFORDABLE_STEPS, 1_000_000 + (long) MOST_STEPS_PER_RECORD * contacts.size()));
        for (int first = 0; first < contacts.size(); first = contacts.nextLater(first)) {
            program.addTime(first, strict);
            if (contacts.hasSpells() && program.steps.size() / 2 > most) {
                return null;
            }
        }
        return program;
    }

    private void addTime(int first, boolean strict) {
        IntArrayList together = new IntArrayList();
        IntArrayList chained = new IntArrayList();
        for (int record = first, later = contacts.nextLater(first); record < later; record++) {
            addArcs(record, strict && !contacts.isSpell(record) ? together : chained);
        }
        addTogether(together);
        if (contacts.hasSpells()) {
            addSpellsOnward(contacts.start(first), List.of(together, chained.clone()), chained);
            IntStream.range(first, contacts.nextLater(first))
                    .filter(contacts::isSpell)
                    .forEach(this::begin);
        }
        addChained(chained);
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

    private void begin(int spell) {
        spellsByNode
                .computeIfAbsent(contacts.source(spell), node -> new IntArrayList())
                .add(spell);
        if (!contacts.isOneWay()) {
            spellsByNode
                    .computeIfAbsent(contacts.target(spell), node -> new IntArrayList())
                    .add(spell);
        }
    }

    /** Adds the spells that are under way and lead on from the targets of some arcs. The others have nothing new to pass on. */
    private void addSpellsOnward(double time, List<IntArrayList> fresh, IntArrayList arcs) {
        IntOpenHashSet seen = new IntOpenHashSet();
        IntArrayList waiting = new IntArrayList();
        fresh.forEach(pairs ->
                IntStream.range(0, pairs.size() / 2).forEach(arc -> waiting.add(pairs.getInt(2 * arc + 1))));
        while (!waiting.isEmpty()) {
            int node = waiting.popInt();
            IntArrayList spells = spellsByNode.get(node);
            if (spells != null && seen.add(node)) {
                spells.removeIf(spell -> contacts.end(spell) <= time);
                spells.forEach(spell -> {
                    addPair(arcs, node, contacts.partner(spell, node));
                    waiting.add(contacts.partner(spell, node));
                });
            }
        }
    }

    /** Adds arcs that all act on what their sources had heard before. */
    private void addTogether(IntArrayList arcs) {
        if (isOneContact(arcs)) {
            steps.addAll(arcs);
            return;
        }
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
        if (isOneContact(arcs)) {
            steps.addAll(arcs);
            return;
        }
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

    /** Returns for each node how many others have a chain to it, or with {@code backwards} from it. It runs once for every 256 nodes. */
    public int[] count(boolean backwards, Execution execution) {
        int nodes = contacts.nodes();
        int blocks = (nodes + NODES_AT_ONCE - 1) / NODES_AT_ONCE;
        Workers workers = Workers.of(execution);
        int shares = Math.min(blocks, workers.threads());
        List<int[]> counts = workers.map(shares, share -> {
            long[] heard = new long[Math.multiplyExact(slots, WORDS)];
            int[] own = new int[nodes];
            for (int block = share; block < blocks; block += shares) {
                execution
                        .progress()
                        .report("Following the chains", ((backwards ? 1 : 0) + (double) block / blocks) / 2);
                for (int bit = 0; bit < Math.min(NODES_AT_ONCE, nodes - block * NODES_AT_ONCE); bit++) {
                    heard[(block * NODES_AT_ONCE + bit) * WORDS + bit / Long.SIZE] = 1L << bit;
                }
                run(heard, backwards);
                for (int word = 0; word < nodes * WORDS; word++) {
                    own[word / WORDS] += Long.bitCount(heard[word]);
                }
                Arrays.fill(heard, 0);
            }
            return own;
        });
        return IntStream.range(0, nodes)
                .map(node -> counts.stream().mapToInt(own -> own[node]).sum() - 1)
                .toArray();
    }

    private void run(long[] heard, boolean backwards) {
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
