package dev.firebreak.internal.timed;

import dev.firebreak.internal.graph.SparseMatrix;
import it.unimi.dsi.fastutil.ints.IntArrayFIFOQueue;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The chains through a record with spells, in one direction of time. A node passes on what it has heard, along its spells that are
 * under way, only when it hears something new. So the cost follows the news, and not how many spells overlap.
 *
 * <p>Time counts in steps, two for each start. The first is for contacts that do not chain, and the second for all that do.
 */
final class SpellChains {
    private static final int WORDS = ChainCounts.WORDS;

    private final int nodes;

    /** The parity of the steps whose contacts chain. */
    private final int chaining;

    /** Where the arcs that begin at each step lie in the arrays below. */
    private final int[] firstArcs;

    private final int[] sources;
    private final int[] targets;
    private final int[] lastSteps;

    /** Where each node's room for its arcs begins. */
    private final int[] rooms;

    /** With {@code strict}, instants at one time do not chain. */
    SpellChains(TimedContacts contacts, boolean strict, boolean backwards) {
        nodes = contacts.nodes();
        chaining = backwards ? 0 : 1;
        double[] times = IntStream.iterate(0, record -> record < contacts.size(), contacts::nextLater)
                .mapToDouble(contacts::start)
                .toArray();
        int[] firsts = new int[contacts.size()];
        int[] lasts = new int[contacts.size()];
        int ways = contacts.isOneWay() ? 1 : 2;
        firstArcs = new int[2 * times.length + 1];
        for (int record = 0, time = 0; record < firsts.length; record++) {
            time += times[time] < contacts.start(record) ? 1 : 0;
            int first = 2 * time + (strict && !contacts.isSpell(record) ? 0 : 1);
            int last = contacts.isSpell(record) ? 2 * countBelow(times, contacts.end(record)) - 1 : first;
            firsts[record] = backwards ? 2 * times.length - 1 - last : first;
            lasts[record] = backwards ? 2 * times.length - 1 - first : last;
            firstArcs[firsts[record] + 1] += ways;
        }
        SparseMatrix.accumulate(firstArcs);
        sources = new int[ways * firsts.length];
        targets = new int[sources.length];
        lastSteps = new int[sources.length];
        rooms = new int[nodes + 1];
        int[] next = firstArcs.clone();
        for (int record = 0; record < firsts.length; record++) {
            int source = backwards ? contacts.target(record) : contacts.source(record);
            for (int way = 0; way < ways; way++) {
                int arc = next[firsts[record]]++;
                sources[arc] = source;
                targets[arc] = contacts.partner(record, source);
                lastSteps[arc] = lasts[record];
                rooms[source + 1]++;
                source = targets[arc];
            }
        }
        SparseMatrix.accumulate(rooms);
    }

    private static int countBelow(double[] times, double time) {
        int found = Arrays.binarySearch(times, time);
        return found >= 0 ? found : -found - 1;
    }

    ChainCounts.Pass newPass() {
        return new Flood();
    }

    private final class Flood implements ChainCounts.Pass {
        /** In each node's room, the target and the last step of its arcs that have begun and were not yet found to be over. */
        private final int[] begun = new int[2 * sources.length];

        private final int[] ends = new int[nodes];
        private final boolean[] waits = new boolean[nodes];
        private final IntArrayFIFOQueue waiting = new IntArrayFIFOQueue();
        private final LongArrayList before = new LongArrayList();

        @Override
        public int slots() {
            return nodes;
        }

        @Override
        public void run(long[] heard) {
            System.arraycopy(rooms, 0, ends, 0, nodes);
            for (int step = 0; step + 1 < firstArcs.length; step++) {
                if ((step & 1) == chaining) {
                    chain(heard, step);
                } else if (firstArcs[step] < firstArcs[step + 1]) {
                    actTogether(heard, firstArcs[step], firstArcs[step + 1]);
                }
            }
            waiting.clear();
            Arrays.fill(waits, false);
        }

        private void actTogether(long[] heard, int from, int to) {
            before.clear();
            for (int arc = from; arc < to; arc++) {
                before.addElements(before.size(), heard, sources[arc] * WORDS, WORDS);
            }
            for (int arc = from; arc < to; arc++) {
                tell(before.elements(), arc - from, heard, targets[arc]);
            }
        }

        private void chain(long[] heard, int step) {
            for (int arc = firstArcs[step]; arc < firstArcs[step + 1]; arc++) {
                int place = ends[sources[arc]]++;
                begun[2 * place] = targets[arc];
                begun[2 * place + 1] = lastSteps[arc];
                tell(heard, sources[arc], heard, targets[arc]);
            }
            while (!waiting.isEmpty()) {
                int node = waiting.dequeueInt();
                waits[node] = false;
                for (int place = ends[node] - 1; place >= rooms[node]; place--) {
                    if (begun[2 * place + 1] >= step) {
                        tell(heard, node, heard, begun[2 * place]);
                    } else {
                        int last = --ends[node];
                        begun[2 * place] = begun[2 * last];
                        begun[2 * place + 1] = begun[2 * last + 1];
                    }
                }
            }
        }

        private void tell(long[] known, int source, long[] heard, int target) {
            long news = 0;
            for (int word = 0; word < WORDS; word++) {
                news |= known[source * WORDS + word] & ~heard[target * WORDS + word];
                heard[target * WORDS + word] |= known[source * WORDS + word];
            }
            if (news != 0 && !waits[target]) {
                waits[target] = true;
                waiting.enqueue(target);
            }
        }
    }
}
