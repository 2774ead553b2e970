package dev.firebreak.internal.steady;

import dev.firebreak.internal.numeric.Operator;
import dev.firebreak.internal.numeric.Vectors;
import dev.firebreak.internal.parallel.RangeSplit;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A few vectors V, kept in single precision beside their products H = A·V. Any mix V·a then has the known pressure H·a, at the
 * cost of one pass over both and no product. It takes 8 bytes a node for each vector.
 */
final class Subspace {
    /** So many nodes of every vector stay in a core's cache together. */
    static final int CHUNK = 1024;

    /** Smaller parts of the largest value are stored as 0, as some processors are very slow on those at the end of a float's range. */
    private static final double NEGLIGIBLE = 1e-18;

    /** A least-squares fit on so many nodes for each coefficient leaves about 2% more than the fit on all. */
    private static final int SAMPLED_FOR_EACH_VECTOR = 50;

    private static final int SAMPLED_TOGETHER = 1 << 16;

    private final Operator matrix;
    private final RangeSplit blocks;
    private final List<float[]> vectors = new ArrayList<>();
    private final List<float[]> products = new ArrayList<>();
    private final Deque<float[]> spare = new ArrayDeque<>();

    /** Each node's part in the squared lengths of all that was added, which is its claim to be sampled. */
    private final float[] leverage;

    /** For each product, the length of the terms that it was summed from, to which its rounding is in proportion. */
    private final DoubleArrayList grossLengths = new DoubleArrayList();

    private int added;

    /** The vectors and their products at some nodes, each of which stands for as many as its count. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Sample(double[][] vectors, double[][] products, double[] counts, double[] grossLengths) {}

    Subspace(Operator matrix) {
        this.matrix = matrix;
        blocks = matrix.blocks();
        leverage = new float[matrix.size()];
    }

    RangeSplit blocks() {
        return blocks;
    }

    int dimension() {
        return vectors.size();
    }

    /** Adds a vector, given the size of its largest entry. That costs one product, which is written to the room given. */
    void add(double[] vector, double largest, double[] room) {
        if (!(largest > Double.MIN_NORMAL && Double.isFinite(largest))) {
            return;
        }
        float[] stored = spare.isEmpty() ? new float[vector.length] : spare.pop();
        float[] product = spare.isEmpty() ? new float[vector.length] : spare.pop();
        double[] squares = matrix.apply(vector, room, 2, (from, to, sums) -> {
            sums[0] = store(1 / largest, vector, stored, from, to);
            sums[1] = store(1 / largest, room, product, from, to);
        });
        if (!(squares[0] > 0 && squares[1] > 0)) {
            spare.addAll(List.of(stored, product));
            return;
        }
        float vectorScale = (float) (1 / Math.sqrt(squares[0]));
        float productScale = (float) (1 / Math.sqrt(squares[1]));
        blocks.forEach((from, to) -> {
            addSquares(leverage, vectorScale, stored, from, to);
            addSquares(leverage, productScale, product, from, to);
        });
        vectors.add(stored);
        products.add(product);
        grossLengths.add(Math.sqrt(squares[1]));
        added++;
    }

    static double largestSize(double[] values, int from, int to) {
        double largest = 0;
        for (int node = from; node < to; node++) {
            largest = Math.abs(values[node]) > largest ? Math.abs(values[node]) : largest;
        }
        return largest;
    }

    private static double store(double scale, double[] values, float[] stored, int from, int to) {
        double square = 0;
        for (int node = from; node < to; node++) {
            double value = Math.abs(scale * values[node]) < NEGLIGIBLE ? 0 : scale * values[node];
            stored[node] = (float) value;
            square += value * value;
        }
        return square;
    }

    private static void addSquares(float[] sums, float scale, float[] values, int from, int to) {
        for (int node = from; node < to; node++) {
            sums[node] += (scale * values[node]) * (scale * values[node]);
        }
    }

    /** Writes a chunk of V·a. */
    void mixVectors(double[] coefficients, float[] sum, int from, int to) {
        mix(vectors, coefficients, sum, from, to);
    }

    /** Writes a chunk of H·a. */
    void mixProducts(double[] coefficients, float[] sum, int from, int to) {
        mix(products, coefficients, sum, from, to);
    }

    private static void mix(List<float[]> basis, double[] coefficients, float[] sum, int from, int to) {
        Arrays.fill(sum, from, to, 0);
        // The later vectors are small corrections, so they are added first.
        int index = basis.size();
        for (; index >= 4; index -= 4) {
            addFour(basis, coefficients, index - 4, sum, from, to);
        }
        while (index-- > 0) {
            addOne((float) coefficients[index], basis.get(index), sum, from, to);
        }
    }

    // The JIT vectorizes these loops only while they are short, and all their arrays share the index.
    private static void addFour(List<float[]> basis, double[] coefficients, int first, float[] sum, int from, int to) {
        float[] one = basis.get(first);
        float[] two = basis.get(first + 1);
        float[] three = basis.get(first + 2);
        float[] four = basis.get(first + 3);
        float ofOne = (float) coefficients[first];
        float ofTwo = (float) coefficients[first + 1];
        float ofThree = (float) coefficients[first + 2];
        float ofFour = (float) coefficients[first + 3];
        for (int node = from; node < to; node++) {
            sum[node] += (ofOne * one[node] + ofTwo * two[node]) + (ofThree * three[node] + ofFour * four[node]);
        }
    }

    private static void addOne(float coefficient, float[] vector, float[] sum, int from, int to) {
        for (int node = from; node < to; node++) {
            sum[node] += coefficient * vector[node];
        }
    }

    /** Returns the length that H·a would have if none of its terms cancelled. */
    double grossLength(double[] coefficients) {
        double length = 0;
        for (int index = 0; index < coefficients.length; index++) {
            length = Math.hypot(length, coefficients[index] * grossLengths.getDouble(index));
        }
        return length;
    }

    /** Makes anew the product that adds most rounding to a mix, as repeated compression can gather it. It needs room for two vectors. */
    void refresh(double[] coefficients, double[] vector, double[] room) {
        int worst = Vectors.falling(IntStream.range(0, dimension())
                .mapToDouble(index -> Math.abs(coefficients[index]) * grossLengths.getDouble(index))
                .toArray())[0];
        float[] stored = vectors.get(worst);
        float[] product = products.get(worst);
        blocks.forEach((from, to) -> {
            for (int node = from; node < to; node++) {
                vector[node] = stored[node];
            }
        });
        grossLengths.set(
                worst,
                Math.sqrt(matrix.apply(
                                vector, room, 1, (from, to, sums) -> sums[0] = store(1, room, product, from, to))[0]));
    }

    /** Returns H·a. */
    double[] pressure(double[] coefficients) {
        float[] sum = new float[blocks.size()];

        blocks.forEach((from, to) -> mixProducts(coefficients, sum, from, to));
        return IntStream.range(0, sum.length).mapToDouble(node -> sum[node]).toArray();
    }

    /** Replaces the vectors by fewer mixes of them. */
    void keep(List<double[]> mixes) {
        double[] lengths = mixes.stream().mapToDouble(this::grossLength).toArray();
        grossLengths.clear();
        grossLengths.addElements(0, lengths);
        for (List<float[]> basis : List.of(vectors, products)) {
            blocks.forEach((from, to) -> replace(basis, mixes, from, to));
            List<float[]> unused = basis.subList(mixes.size(), basis.size());
            spare.addAll(unused);
            unused.clear();
        }
    }

    private static void replace(List<float[]> basis, List<double[]> mixes, int from, int to) {
        List<float[]> old = basis.stream().map(vector -> new float[2 * CHUNK]).toList();
        float[] sum = new float[2 * CHUNK];
        for (int first = from; first < to; first += sum.length) {
            int length = Math.min(sum.length, to - first);
            for (int index = 0; index < basis.size(); index++) {
                System.arraycopy(basis.get(index), first, old.get(index), 0, length);
            }
            for (int index = 0; index < mixes.size(); index++) {
                mix(old, mixes.get(index), sum, 0, length);
                System.arraycopy(sum, 0, basis.get(index), first, length);
            }
        }
    }

    /** Samples nodes by their leverage (Drineas, Mahoney and Muthukrishnan 2006), so that a vector that sits on a few is still seen. */
    Sample sample() {
        double rate = SAMPLED_FOR_EACH_VECTOR * (dimension() + 4.0) / (2 * added);
        IntArrayList[] chosen = new IntArrayList[(leverage.length + SAMPLED_TOGETHER - 1) / SAMPLED_TOGETHER];
        blocks.withLength(SAMPLED_TOGETHER)
                .forEach((from, to) -> chosen[from / SAMPLED_TOGETHER] = choose(rate, from, to));
        int[] nodes =
                Arrays.stream(chosen).flatMapToInt(IntArrayList::intStream).toArray();
        double[] counts = Arrays.stream(nodes)
                .mapToDouble(node -> Math.max(1, 1 / (rate * leverage[node])))
                .toArray();
        return new Sample(at(vectors, nodes), at(products, nodes), counts, grossLengths.toDoubleArray());
    }

    /** Takes a node whenever the chances add up to one more. */
    private IntArrayList choose(double rate, int from, int to) {
        IntArrayList nodes = new IntArrayList();
        double due = 0.5;
        for (int node = from; node < to; node++) {
            due += Vectors.clamp(rate * leverage[node], 0, 1);
            if (due >= 1) {
                due--;
                nodes.add(node);
            }
        }
        return nodes;
    }

    private static double[][] at(List<float[]> basis, int[] nodes) {
        double[][] values = new double[basis.size()][nodes.length];
        for (int index = 0; index < values.length; index++) {
            float[] stored = basis.get(index);
            for (int place = 0; place < nodes.length; place++) {
                values[index][place] = stored[nodes[place]];
            }
        }
        return values;
    }
}
