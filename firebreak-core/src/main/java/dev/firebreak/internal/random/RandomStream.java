package dev.firebreak.internal.random;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** One run's random stream, with the draws that the engines need. */
public final class RandomStream {
    private final UniformRandomProvider random;
    private final ZigguratSampler.Exponential exponential;

    public RandomStream(long seed, long run) {
        this(SeededGenerators.of(seed, run));
    }

    RandomStream(UniformRandomProvider random) {
        this.random = random;
        exponential = ZigguratSampler.Exponential.of(random);
    }

    public UniformRandomProvider stream() {
        return random;
    }

    /** Returns an exponential number of mean 1. */
    public double exponential() {
        return exponential.sample();
    }

    /** Returns a number from 0 up to but not including 1. */
    public double uniform() {
        return random.nextDouble();
    }

    public int below(int bound) {
        return random.nextInt(bound);
    }

    /** Returns 64 bits of which each is set with some probability, by comparing 64 uniform numbers with it one binary place at a time. */
    public long bits(double probability, long wanted) {
        long set = 0;
        long undecided = wanted;
        for (double rest = probability; undecided != 0 && rest > 0; ) {
            long below = random.nextLong();
            rest *= 2;
            if (rest >= 1) {
                rest -= 1;
                set |= undecided & below;
                undecided &= ~below;
            } else {
                undecided &= below;
            }
        }
        return probability >= 1 ? wanted : set;
    }
}
