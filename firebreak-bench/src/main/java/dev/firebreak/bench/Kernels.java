package dev.firebreak.bench;

import static java.util.Objects.requireNonNull;

import dev.firebreak.Execution;
import dev.firebreak.internal.graph.Components;
import dev.firebreak.internal.graph.SparseMatrix;
import dev.firebreak.internal.numeric.Operator;
import dev.firebreak.internal.numeric.SparseOperator;
import dev.firebreak.internal.numeric.Vectors;
import dev.firebreak.internal.parallel.RangeSplit;
import dev.firebreak.internal.parallel.Workers;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The product that all solvers rest on, beside a plain read of as many bytes, which is the fastest that it could be. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 5, time = 1)
public class Kernels {
    private static final int GIGABYTE_OF_LONGS = 125_000_000;

    private final Workers workers = Workers.of(Execution.defaults());
    private @Nullable Operator matrix;
    private @Nullable Operator plainRows;
    private double[] vector = new double[0];
    private double[] product = new double[0];
    private long[] memory = new long[0];

    @Setup
    public void prepare(SampleNetwork sample) {
        SparseMatrix rows = sample.network().storage().incoming();
        SparseMatrix ordered = rows.among(SparseOperator.bestOrder(rows), workers);
        matrix = SparseOperator.fastest(ordered, ordered.transposed(), workers);
        plainRows = new SparseOperator(rows.among(Components.byFallingLength(rows), workers), workers);
        vector = Vectors.filled(rows.size(), 1);
        product = new double[rows.size()];
        memory = new long[GIGABYTE_OF_LONGS];
        Arrays.fill(memory, 1);
    }

    @Benchmark
    public double[] product() {
        requireNonNull(matrix).apply(vector, product);
        return product;
    }

    @Benchmark
    public double[] productByRows() {
        requireNonNull(plainRows).apply(vector, product);
        return product;
    }

    @Benchmark
    public double readOneGigabyte() {
        return RangeSplit.even(memory.length, workers).sum((from, to) -> {
            long sum = 0;
            for (int index = from; index < to; index++) {
                sum += memory[index];
            }
            return (double) sum;
        });
    }
}
