package dev.firebreak.internal.engine;

import dev.firebreak.internal.numeric.SumTree;
import dev.firebreak.internal.numeric.Vectors;
import dev.firebreak.internal.random.RandomStream;
import dev.firebreak.internal.scenario.ClassPopulation;
import dev.firebreak.internal.scenario.CompiledModel;
import dev.firebreak.model.Scenario;
import java.util.Arrays;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** The starts of runs on degree classes, in the form that {@link DegreeClassEngine} takes. */
final class StartsOnClasses implements StartingStates {
    private final ClassPopulation classes;
    private final int compartment;
    private final long caseCount;

    StartsOnClasses(Scenario scenario, CompiledModel disease, ClassPopulation classes) {
        this.classes = classes;
        compartment = disease.start();
        caseCount = Math.min(
                (long) Vectors.sum(classes.candidates()),
                scenario.firstCases().count().wholeOf(scenario.size()));
    }

    @Override
    public long caseCount() {
        return caseCount;
    }

    @Override
    public long[] firstCases(long count, RandomStream dice) {
        return draw(classes.candidates(), count, dice);
    }

    private long[] draw(double[] available, long wanted, RandomStream dice) {
        SumTree left = new SumTree(available.length);
        IntStream.range(0, available.length).forEach(group -> left.set(group, available[group]));
        long[] drawn = new long[available.length];
        for (long count = 0; count < wanted; count++) {
            int group = left.draw(dice.uniform());
            left.set(group, available[group] - (double) ++drawn[group]);
        }
        return configuration(group -> drawn[group]);
    }

    @Override
    public long[] manyCases(RandomStream dice) {
        return configuration(group -> (long) classes.sizes()[group]);
    }

    @Override
    public long[] withCase(long[] configuration, RandomStream dice) {
        long[] added = draw(classes.sizes(), 1, dice);
        int group = Engine.host(added[0]);
        long[] others = configuration.clone();
        // The node leaves its compartment, which needs no entry if that is the first.
        long place = (long) (dice.uniform() * classes.sizes()[group]);
        for (int index = 0; index < others.length && place >= 0; index += 2) {
            place -= Engine.host(others[index]) == group ? others[index + 1] : 0;
            others[index + 1] -= place < 0 ? 1 : 0;
        }
        return LongStream.concat(Arrays.stream(others), Arrays.stream(added)).toArray();
    }

    private long[] configuration(IntToLongFunction cases) {
        return IntStream.range(0, classes.count())
                .filter(group -> cases.applyAsLong(group) > 0)
                .boxed()
                .flatMapToLong(group -> LongStream.of(Engine.entry(group, compartment), cases.applyAsLong(group)))
                .toArray();
    }

    @Override
    public long withinReach() {
        return (long) Vectors.sum(classes.sizes());
    }

    @Override
    public boolean hasNoWayBack() {
        return false;
    }
}
