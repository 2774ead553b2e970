package dev.firebreak.internal.scenario;

import dev.firebreak.InputException;
import dev.firebreak.Note;
import dev.firebreak.internal.graph.DegreeClasses;
import dev.firebreak.internal.graph.SparseMatrix;
import dev.firebreak.internal.numeric.Operator;
import dev.firebreak.internal.numeric.SparseOperator;
import dev.firebreak.internal.numeric.SpectralRadius;
import dev.firebreak.internal.numeric.Vectors;
import dev.firebreak.internal.parallel.RangeSplit;
import dev.firebreak.internal.parallel.Workers;
import dev.firebreak.internal.setting.Setting;
import dev.firebreak.internal.text.Words;
import dev.firebreak.model.DegreeDistribution;
import dev.firebreak.model.FirstCases;
import dev.firebreak.model.Mixing;
import dev.firebreak.model.Scenario;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A population as degree classes: their degrees and sizes, how they mix, and where the first cases are. */
public final class ClassPopulation {
    /** The threshold moves by as much as the mean square degree does, and a twentieth is worth a note. */
    private static final double NOTABLE_ROUNDING = 0.05;

    private final double[] degrees;
    private final double[] sizes;
    private final double alpha;
    private final @Nullable SparseMatrix table;
    private final double[] candidates;
    private final IntUnaryOperator classOfHost;
    private final List<Note> notes = new ArrayList<>();

    private ClassPopulation(
            double[] degrees,
            double[] sizes,
            double[] candidates,
            Mixing mixing,
            @Nullable SparseMatrix measured,
            IntUnaryOperator classOfHost) {
        this.degrees = degrees;
        this.sizes = sizes;
        this.candidates = candidates;
        this.classOfHost = classOfHost;
        alpha = mixing.alpha().orElse(0);
        table = measured != null || mixing.alpha().isPresent() ? measured : tabulate(mixing.rows());
    }

    /** Returns the refusal of weights and one-way links, with what else could be done. */
    public static String needsPlainLinks(String instead) {
        return "degree classes need an unweighted, undirected network; " + instead + ", or read the file with "
                + Setting.UNWEIGHTED + " " + Setting.UNDIRECTED;
    }

    /** Returns the classes of an unweighted, undirected network's hosts, with the given correlations or else its own. */
    public static ClassPopulation of(Hosts hosts, FirstCases cases, Optional<Mixing> mixing) {
        DegreeClasses classes = new DegreeClasses(hosts.incoming());
        double[] candidates = new double[classes.count()];
        for (int host : hosts.candidates(cases)) {
            candidates[classes.classOf(host)]++;
        }

        return new ClassPopulation(
                IntStream.range(0, classes.count()).mapToDouble(classes::degree).toArray(),
                IntStream.range(0, classes.count()).mapToDouble(classes::nodes).toArray(),
                candidates,
                mixing.orElse(Mixing.assortative(0)),
                mixing.isPresent() ? null : contactsOfEach(classes),
                classes::classOf);
    }

    private static SparseMatrix contactsOfEach(DegreeClasses classes) {
        SparseMatrix ends = classes.linkEnds(Workers.SERIAL);
        return ends.reweighted((row, entry) -> ends.weight(entry) / classes.nodes(row));
    }

    /** Returns the classes of a scenario without a network; with {@code whole}, rounded to whole nodes. */
    public static ClassPopulation of(Scenario scenario, Mixing mixing, boolean whole) {
        if (!scenario.firstCases().names().isEmpty()
                || !scenario.firstCases().candidates().isEmpty()
                || !scenario.immune().isEmpty()) {
            throw new InputException("without a network the nodes have no names; choose the first cases with "
                    + Setting.INFECTED + " or " + Setting.INFECTED_DEGREE + ", and name no immune nodes");
        }
        DegreeDistribution distribution = scenario.degrees().orElseThrow();
        int[] all = distribution.degrees();
        double[] amounts = whole
                ? Arrays.stream(distribution.counts(scenario.size()))
                        .asDoubleStream()
                        .toArray()
                : Arrays.stream(distribution.shares())
                        .map(share -> share * (double) scenario.size())
                        .toArray();
        int[] kept = IntStream.range(0, all.length)
                .filter(index -> amounts[index] > 0 || mixing.alpha().isEmpty())
                .toArray();
        OptionalInt degree = scenario.firstCases().degree();
        double[] candidates = Arrays.stream(kept)
                .mapToDouble(index -> degree.orElse(all[index]) == all[index] ? amounts[index] : 0)
                .toArray();
        Hosts.checkEnough(
                scenario.firstCases(),
                scenario.size(),
                degree.isEmpty() ? (double) scenario.size() : Vectors.sum(candidates),
                Arrays.stream(kept).filter(index -> amounts[index] >= 1).map(index -> all[index]));
        ClassPopulation classes = new ClassPopulation(
                Arrays.stream(kept).mapToDouble(index -> all[index]).toArray(),
                Arrays.stream(kept).mapToDouble(index -> amounts[index]).toArray(),
                candidates,
                mixing,
                null,
                host -> 0);
        classes.noteRounding(distribution, scenario.size());
        return classes;
    }

    /** Rounding loses every degree that less than about half a node has, and a heavy tail's ⟨k²⟩ lies in just those. */
    private void noteRounding(DegreeDistribution wanted, long nodes) {
        double meanSquare = IntStream.range(0, count())
                        .mapToDouble(index -> sizes[index] * degrees[index] * degrees[index])
                        .sum()
                / (double) nodes;
        if (Math.abs(meanSquare - wanted.moment(2)) > NOTABLE_ROUNDING * wanted.moment(2)) {
            double largest = IntStream.range(0, count())
                    .filter(index -> sizes[index] > 0)
                    .mapToDouble(index -> degrees[index])
                    .max()
                    .orElse(0);
            notes.add(Note.remark(
                    "degrees-rounded",
                    "Rounded to whole nodes, this population has degrees up to " + Words.whole((long) largest)
                            + " and a mean square degree of " + Words.number(meanSquare, 3)
                            + ", where the distribution and the equations have " + Words.number(wanted.moment(2), 3)
                            + ". That moves the threshold; give a larger " + Setting.SIZE
                            + ", or a lower largest degree."));
        }
    }

    /** Returns one class in which everyone has the mean degree. */
    public static ClassPopulation homogeneous(double degree, double size) {
        return new ClassPopulation(
                new double[] {degree},
                new double[] {size},
                new double[] {size},
                Mixing.assortative(0),
                null,
                host -> 0);
    }

    private SparseMatrix tabulate(Map<Integer, Map<Integer, Double>> rows) {
        int[] offsets = new int[count() + 1];
        IntArrayList columns = new IntArrayList();
        DoubleArrayList weights = new DoubleArrayList();
        for (int index = 0; index < count(); index++) {
            int degree = (int) degrees[index];
            if (degree > 0 && !rows.containsKey(degree)) {
                throw new InputException("the mixing table has no row for degree " + degree
                        + "; give P(k'|k) for every degree k that occurs");
            }
            rows.getOrDefault(degree, Map.of()).forEach((other, chance) -> {
                int column = Arrays.binarySearch(degrees, other);
                if (chance > 0 && (column < 0 || other == 0)) {
                    throw new InputException("the mixing table links degree " + degree + " to degree " + other
                            + ", which no linked node has; remove that entry");
                }
                if (chance > 0 && degree > 0) {
                    columns.add(column);
                    weights.add(degree * chance);
                }
            });
            offsets[index + 1] = columns.size();
        }
        SparseMatrix matrix = new SparseMatrix(offsets, columns.toIntArray(), weights.toDoubleArray());
        if (imbalance(matrix) > 0.01) {
            notes.add(
                    Note.remark(
                            "mixing-unbalanced",
                            "No undirected network has this mixing table: it gives unequal numbers of links from degree k to k' and back. It was used as given."));
        }
        return matrix;
    }

    private double imbalance(SparseMatrix matrix) {
        double difference = 0;
        for (int row = 0; row < count(); row++) {
            for (int entry = matrix.start(row); entry < matrix.end(row); entry++) {
                int back = matrix.find(/* row= */ matrix.column(entry), /* column= */ row);
                difference += Math.abs(sizes[row] * matrix.weight(entry)
                        - (back < 0 ? 0 : sizes[matrix.column(entry)] * matrix.weight(back)));
            }
        }
        return difference / Vectors.dot(sizes, degrees);
    }

    public int count() {
        return degrees.length;
    }

    public double[] degrees() {
        return degrees;
    }

    /** Returns the number of nodes in each class. */
    public double[] sizes() {
        return sizes;
    }

    /** Returns how many of each class may be first cases. */
    public double[] candidates() {
        return candidates;
    }

    public int classOf(int host) {
        return classOfHost.applyAsInt(host);
    }

    /** Returns α, which holds if there is no table. */
    public double alpha() {
        return alpha;
    }

    /** Returns the matrix k·P(k′|k), if α does not describe it. */
    public @Nullable SparseMatrix table() {
        return table;
    }

    public List<Note> notes() {
        return notes;
    }

    /** Returns k′P(k′)/⟨k⟩, the chance that a link ends in each class. */
    public double[] endShares() {
        double ends = Vectors.dot(sizes, degrees);
        return IntStream.range(0, count())
                .mapToDouble(index -> ends == 0 ? 0 : sizes[index] * degrees[index] / ends)
                .toArray();
    }

    /** Returns the operator k·P(k′|k). Under α it takes time linear in the classes. */
    public Operator operator(Workers workers) {
        if (table != null) {
            return new SparseOperator(table, workers);
        }
        RangeSplit blocks = RangeSplit.even(count(), workers);
        double[] ends = endShares();
        return new Operator() {
            @Override
            public RangeSplit blocks() {
                return blocks;
            }

            @Override
            public double[] apply(double[] vector, double[] product, int sums, RangeSplit.Terms then) {
                double common = (1 - alpha) * blocks.dot(ends, vector);
                return blocks.sums(sums, (from, to, partial) -> {
                    for (int index = from; index < to; index++) {
                        product[index] = degrees[index] * (common + alpha * vector[index]);
                    }
                    then.over(from, to, partial);
                });
            }
        };
    }

    /** Returns the spectral radius of k·P(k′|k)·factor(k′). */
    public double radius(double[] factors, Workers workers) {
        SparseMatrix matrix = table;
        if (matrix != null) {
            return SpectralRadius.radius(
                    matrix.reweighted((row, entry) -> matrix.weight(entry) * factors[matrix.column(entry)]),
                    false,
                    workers);
        }
        // A diagonal matrix plus one of rank one: the root of the secular equation, above the diagonal.
        double[] ends = endShares();
        double[] reach = IntStream.range(0, count())
                .mapToDouble(index -> degrees[index] * factors[index])
                .toArray();
        double low = alpha * Vectors.max(reach);
        double high = low + (1 - alpha) * Vectors.dot(ends, reach);
        for (double middle = (low + high) / 2; alpha > 0 && low < middle && middle < high; middle = (low + high) / 2) {
            double sum = 0;
            for (int index = 0; index < count(); index++) {
                sum += (1 - alpha) * ends[index] * reach[index] / (middle - alpha * reach[index]);
            }
            if (sum > 1) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high;
    }
}
