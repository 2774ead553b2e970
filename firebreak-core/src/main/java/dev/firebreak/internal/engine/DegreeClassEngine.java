package dev.firebreak.internal.engine;

import dev.firebreak.internal.graph.SparseMatrix;
import dev.firebreak.internal.numeric.SumTree;
import dev.firebreak.internal.numeric.Vectors;
import dev.firebreak.internal.random.RandomStream;
import dev.firebreak.internal.scenario.ClassPopulation;
import dev.firebreak.internal.scenario.CompiledModel;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The method of Moreno, Gómez and Pacheco (Eqs. 4-7) for any model: only the count in each degree class and compartment is
 * kept. Under mixing α a contact rate is a part common to all classes plus a part within the class, so an event costs
 * O(log classes); under a table it costs O(classes).
 */
final class DegreeClassEngine implements Engine {
    /** With those who have been infected kept apart, so that a node counts once towards the size of an outbreak. */
    private final CompiledModel disease;

    private final BitSet naive;
    private final CompiledModel.Rule[] transitions;
    private final double[] degrees;
    private final double[] sizes;
    private final double alpha;
    private final double linkEnds;
    /** Row k′ holds the classes that a node of degree k′ presses on, and how hard. */
    private final @Nullable SparseMatrix pressing;

    private final double leastPressure;
    private final boolean meanSteps;
    private final RunRecord outcome;
    private final long[][] counts;
    private final double[][] pressures;
    /** By compartment, the nodes and the link ends in each class; by transition, the rate that arises within each class. */
    private final SumTree[] nodes;

    private final SumTree[] ends;
    private final SumTree[] within;
    private final boolean[] leaves;
    private final boolean[] meets;
    private final double[] rates;
    private final IntArrayList touched = new IntArrayList();
    private final boolean[] isTouched;
    private RandomStream dice = new RandomStream(0, 0);
    private double now;
    private double wait = Double.NaN;

    DegreeClassEngine(CompiledModel model, ClassPopulation classes, boolean meanSteps, RunRecord outcome) {
        disease = model.withNaiveApart();
        naive = disease.naive();
        this.meanSteps = meanSteps;
        this.outcome = outcome;
        transitions = disease.all().toArray(CompiledModel.Rule[]::new);
        degrees = classes.degrees();
        sizes = classes.sizes();
        SparseMatrix table = classes.table();
        pressing = table == null
                ? null
                : table.reweighted((row, entry) ->
                                sizes[table.column(entry)] == 0 ? 0 : table.weight(entry) / sizes[table.column(entry)])
                        .transposed();
        leastPressure = pressing == null ? 0 : pressing.scales().min().orElse(0) / 2;
        alpha = table == null ? classes.alpha() : 1;
        linkEnds = Math.max(1, Vectors.dot(sizes, degrees));
        counts = new long[disease.count()][degrees.length];
        pressures = new double[disease.count()][table == null ? 0 : degrees.length];
        nodes = trees(disease.count());
        ends = trees(disease.count());
        within = trees(transitions.length);
        leaves = new boolean[disease.count()];
        meets = new boolean[disease.count()];
        disease.spontaneous().forEach(rule -> leaves[rule.from()] = true);
        disease.contacts().forEach(rule -> {
            meets[rule.from()] = true;
            meets[rule.cause()] = true;
        });
        rates = new double[2 * transitions.length];
        isTouched = new boolean[degrees.length];
        for (int group = 0; group < degrees.length; group++) {
            reset(group);
        }
    }

    private SumTree[] trees(int count) {
        return Stream.generate(() -> new SumTree(degrees.length)).limit(count).toArray(SumTree[]::new);
    }

    /** A configuration holds, for each class and compartment but 0 that has nodes, their {@link Engine#entry} and then their count. */
    @Override
    public void start(long[] configuration, RandomStream newDice) {
        dice = newDice;
        for (double[] pressure : pressures) {
            Arrays.fill(pressure, 0);
        }
        touched.forEach(this::reset);
        touched.clear();
        now = 0;
        wait = Double.NaN;
        for (int index = 0; index < configuration.length; index += 2) {
            shift(
                    Engine.host(configuration[index]),
                    0,
                    Engine.compartment(configuration[index]),
                    configuration[index + 1]);
            outcome.place(disease.origin(Engine.compartment(configuration[index])), configuration[index + 1]);
        }
    }

    private void reset(int group) {
        isTouched[group] = false;
        for (int compartment = 0; compartment < counts.length; compartment++) {
            add(group, compartment, (compartment == 0 ? (long) sizes[group] : 0) - counts[compartment][group]);
        }
        for (SumTree tree : within) {
            tree.set(group, 0);
        }
    }

    @Override
    public boolean runUntil(double end) {
        while (true) {
            double total = totalRate();
            if (total == 0) {
                return false;
            }
            wait = Double.isNaN(wait) ? (meanSteps ? 1 : dice.exponential()) / total : wait;
            if (now + wait > end) {
                return true;
            }
            now += wait;
            wait = Double.NaN;
            int choice = choose(total * dice.uniform());
            CompiledModel.Rule rule = transitions[choice / 2];
            SumTree tree =
                    choice % 2 == 1 ? within[choice / 2] : rule.byContact() ? ends[rule.from()] : nodes[rule.from()];
            shift(tree.draw(dice.uniform()), rule.from(), rule.to(), 1);
            outcome.move(now, disease.origin(rule.from()), disease.origin(rule.to()), 1);
            if (rule.infection() && naive.get(rule.from())) {
                outcome.infectAnother();
            }
        }
    }

    private double totalRate() {
        double total = 0;
        for (int index = 0; index < transitions.length; index++) {
            CompiledModel.Rule rule = transitions[index];
            rates[2 * index] = rule.rate()
                    * (rule.byContact()
                            ? (1 - alpha) * ends[rule.from()].total() * ends[rule.cause()].total() / linkEnds
                            : nodes[rule.from()].total());
            rates[2 * index + 1] = rule.rate() * within[index].total();
            total += rates[2 * index] + rates[2 * index + 1];
        }
        return total;
    }

    private int choose(double position) {
        int chosen = 0;
        double left = position;
        for (int index = 0; index < rates.length && left >= 0; index++) {
            chosen = rates[index] > 0 ? index : chosen;
            left -= rates[index];
        }
        return chosen;
    }

    private void shift(int group, int from, int to, long count) {
        if (!isTouched[group]) {
            touched.add(group);
        }
        isTouched[group] = true;
        add(group, from, -count);
        add(group, to, count);
        if (pressing == null) {
            updateWithin(group);
            return;
        }
        for (int entry = pressing.start(group); entry < pressing.end(group); entry++) {
            int other = pressing.column(entry);
            double change = pressing.weight(entry) * (double) count;
            // A pressure far below that of one node is what rounding left when the last cause went.
            pressures[from][other] =
                    pressures[from][other] - change < leastPressure ? 0 : pressures[from][other] - change;
            pressures[to][other] += change;
            if (!isTouched[other]) {
                touched.add(other);
            }
            isTouched[other] = true;
            updateWithin(other);
        }
        updateWithin(group);
    }

    private void add(int group, int compartment, long count) {
        counts[compartment][group] += count;
        if (leaves[compartment]) {
            nodes[compartment].set(group, (double) counts[compartment][group]);
        }
        if (meets[compartment]) {
            ends[compartment].set(group, degrees[group] * (double) counts[compartment][group]);
        }
    }

    private void updateWithin(int group) {
        for (int index = 0; alpha > 0 && index < transitions.length; index++) {
            CompiledModel.Rule rule = transitions[index];
            if (rule.byContact()) {
                double pressure = pressing != null
                        ? pressures[rule.cause()][group]
                        : alpha * degrees[group] * (double) counts[rule.cause()][group] / sizes[group];
                within[index].set(group, pressure * (double) counts[rule.from()][group]);
            }
        }
    }

    @Override
    public long[] snapshot() {
        LongArrayList configuration = new LongArrayList();
        touched.forEach(group -> IntStream.range(1, counts.length)
                .filter(compartment -> counts[compartment][group] > 0)
                .forEach(compartment -> {
                    configuration.add(Engine.entry(group, compartment));
                    configuration.add(counts[compartment][group]);
                }));
        return configuration.toLongArray();
    }
}
