package dev.firebreak.internal.engine;

import dev.firebreak.internal.random.RandomStream;
import dev.firebreak.internal.random.SeededGenerators;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import org.apache.commons.rng.UniformRandomProvider;

/** In a discrete step several neighbours may infect a node at once; this picks one of them evenly, for the record of who infected whom. */
final class InfectorChoice {
    private final Int2IntOpenHashMap chosen = new Int2IntOpenHashMap();
    private final Int2IntOpenHashMap offers = new Int2IntOpenHashMap();
    private final boolean wanted;
    /** A stream of its own, so that keeping the record does not change the run. */
    private UniformRandomProvider random = SeededGenerators.of(0);

    InfectorChoice(boolean wanted) {
        this.wanted = wanted;
        chosen.defaultReturnValue(InfectionLog.NOBODY);
    }

    void start(RandomStream dice) {
        random = SeededGenerators.of(dice.stream().nextLong());
    }

    void offer(int source, int target) {
        if (wanted && random.nextInt(offers.addTo(target, 1) + 1) == 0) {
            chosen.put(target, source);
        }
    }

    int of(int target) {
        return wanted ? chosen.get(target) : InfectionLog.NOBODY;
    }

    void clear() {
        chosen.clear();
        offers.clear();
    }
}
