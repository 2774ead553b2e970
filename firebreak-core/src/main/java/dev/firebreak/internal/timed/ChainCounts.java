package dev.firebreak.internal.timed;

import dev.firebreak.Execution;
import dev.firebreak.internal.parallel.Workers;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** For each node, exactly how many others have a chain of contacts to it, and from it. A pass follows 256 first nodes, as bits. */
public final class ChainCounts {
    /** For each node. More need fewer passes, but at 100,000 nodes they leave the cache and are slower. */
    static final int WORDS = 4;

    private static final int NODES_AT_ONCE = WORDS * Long.SIZE;

    private final int[] ingoing;
    private final int[] outgoing;

    /** Plays the record once. One serves one thread. */
    interface Pass {
        /** Returns for how many nodes, and spare ones after them, it needs bits. */
        int slots();

        /** Adds to each node's bits those of the nodes that have a chain to it. */
        void run(long[] heard);
    }

    /** With {@code strict}, contacts at one time do not chain. */
    public ChainCounts(TimedContacts contacts, boolean strict, Execution execution) {
        if (contacts.hasSpells()) {
            ingoing = count(contacts.nodes(), new SpellChains(contacts, strict, false)::newPass, 0, execution);
            outgoing = count(contacts.nodes(), new SpellChains(contacts, strict, true)::newPass, 1, execution);
        } else {
            ChainProgram program = new ChainProgram(contacts, strict);
            ingoing = count(contacts.nodes(), () -> program.pass(false), 0, execution);
            outgoing = count(contacts.nodes(), () -> program.pass(true), 1, execution);
        }
    }

    public int ingoing(int node) {
        return ingoing[node];
    }

    public int outgoing(int node) {
        return outgoing[node];
    }

    private static int[] count(int nodes, Supplier<Pass> passes, int halvesDone, Execution execution) {
        int blocks = (nodes + NODES_AT_ONCE - 1) / NODES_AT_ONCE;
        Workers workers = Workers.of(execution);
        int shares = Math.min(blocks, workers.threads());
        List<int[]> counts = workers.map(shares, share -> {
            Pass pass = passes.get();
            long[] heard = new long[Math.multiplyExact(pass.slots(), WORDS)];
            int[] own = new int[nodes];
            for (int block = share; block < blocks; block += shares) {
                execution.progress().report("Following the chains", (halvesDone + (double) block / blocks) / 2);
                for (int bit = 0; bit < Math.min(NODES_AT_ONCE, nodes - block * NODES_AT_ONCE); bit++) {
                    heard[(block * NODES_AT_ONCE + bit) * WORDS + bit / Long.SIZE] = 1L << bit;
                }
                pass.run(heard);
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
}
