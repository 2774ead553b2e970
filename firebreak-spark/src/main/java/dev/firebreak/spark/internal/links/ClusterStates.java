package dev.firebreak.spark.internal.links;

import dev.firebreak.Execution;
import dev.firebreak.Progress;
import dev.firebreak.internal.numeric.AdaptiveQuadrature;
import dev.firebreak.internal.numeric.Probabilities;
import dev.firebreak.internal.numeric.Vectors;
import dev.firebreak.internal.steady.InfectionCurve;
import dev.firebreak.internal.steady.MeanStates;
import dev.firebreak.internal.steady.PassStates;
import dev.firebreak.internal.steady.SteadyStates;
import dev.firebreak.spark.internal.tasks.SparkJobs;
import dev.firebreak.spark.internal.tasks.WorkSizes;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The states of a network on executors, added up over its components: the small ones in bundles, the large ones by passes. */
final class ClusterStates implements MeanStates {
    private final int nodes;
    private final boolean symmetric;
    private final Progress progress;
    private final @Nullable TaskSizedMatrices bundles;
    private final List<Large> large = new ArrayList<>();

    private record Large(MeanStates states, int nodes) {}

    /** A result for some of the nodes, as a mean over them. */
    private record Piece<T>(T result, int nodes) implements Serializable {}

    private interface Question<T> extends Serializable {
        T ask(MeanStates states);
    }

    ClusterStates(BandedMatrix matrix, int[] degrees, boolean directed, WorkSizes tuning, Execution execution) {
        nodes = matrix.size();
        symmetric = !directed;
        progress = execution.progress();
        int[] components = Connectivity.weak(matrix, directed);
        GroupPacking packing = new GroupPacking(components, degrees, tuning);
        bundles = packing.small().targets() == 0 ? null : matrix.gather(packing.small());
        for (int label : packing.large()) {
            IntPredicate inside = node -> components[node] == label;
            BandedMatrix component = matrix.among(inside);
            if (directed) {
                int[] own = IntStream.range(0, nodes)
                        .filter(inside)
                        .map(node -> degrees[node])
                        .toArray();
                addDirected(component, UpstreamRadii.of(component, own, tuning, execution), tuning, execution);
            } else {
                add(component, null, tuning, execution);
            }
        }
    }

    /** Only the nodes that some cycle reaches are ever infected. */
    private void addDirected(BandedMatrix component, double[] reach, WorkSizes tuning, Execution execution) {
        double[] live = Arrays.stream(reach).filter(radius -> radius > 0).toArray();
        if (live.length > 0) {
            add(component.among(node -> reach[node] > 0), live, tuning, execution);
        }
    }

    private void add(BandedMatrix part, double @Nullable [] reach, WorkSizes tuning, Execution execution) {
        double unit = part.unit();
        large.add(new Large(
                new PassStates(
                        part.products(false, unit),
                        unit,
                        reach,
                        tuning.valuesPerPass(part.size(), reach != null),
                        execution),
                part.size()));
    }

    private <T> List<Piece<T>> ask(Question<T> question) {
        boolean undirected = symmetric;
        List<Piece<T>> pieces = new ArrayList<>();
        if (bundles != null) {
            pieces.addAll(bundles.map(rows -> new Piece<>(
                    question.ask(new SteadyStates(rows, undirected, SparkJobs.localExecution())), rows.size())));
        }
        large.forEach(part -> pieces.add(new Piece<>(question.ask(part.states()), part.nodes())));
        return pieces;
    }

    @Override
    public double radius() {
        return ask(MeanStates::radius).stream().mapToDouble(Piece::result).max().orElse(0);
    }

    @Override
    public AdaptiveQuadrature.Value area(InfectionCurve response, double tolerance, String task) {
        progress.report(task, Double.NaN);
        double value = 0;
        double error = 0;
        for (Piece<AdaptiveQuadrature.Value> piece : ask(states -> states.area(response, tolerance, task))) {
            value += piece.result().value() * share(piece);
            error += piece.result().error() * share(piece);
        }
        return new AdaptiveQuadrature.Value(value, error);
    }

    @Override
    public double[] means(InfectionCurve response, double[] cureRatios) {
        double[] means = new double[cureRatios.length];
        ask(states -> states.means(response, cureRatios))
                .forEach(piece -> Vectors.add(means, share(piece), piece.result()));
        return Arrays.stream(means).map(Probabilities::trimmed).toArray();
    }

    private double share(Piece<?> piece) {
        return (double) piece.nodes() / nodes;
    }
}
