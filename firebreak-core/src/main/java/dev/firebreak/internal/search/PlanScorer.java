package dev.firebreak.internal.search;

import dev.firebreak.Execution;
import dev.firebreak.internal.graph.SparseMatrix;
import dev.firebreak.internal.numeric.SpectralRadius;
import dev.firebreak.internal.parallel.Workers;
import dev.firebreak.internal.steady.InfectionCurve;
import dev.firebreak.internal.steady.SteadyStates;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Measures plans with the solvers of an assessment. Every number that is reported comes from here. */
public final class PlanScorer {
    /** Above this size, plans are measured one at a time on all threads, which takes less memory. */
    private static final long LARGEST_SIDE_BY_SIDE = 400_000;

    /** With fewer plans, a rough pass first would save nothing. */
    private static final int FEWEST_SCREENED = 8;
    /** Good enough to drop the plans that are 2% worse than the best. */
    private static final double ROUGH = 4e-3;

    private final RemovableItems items;
    private final double tolerance;
    private final Execution execution;
    private final Execution inner;
    private final Map<Key, Double> known = new ConcurrentHashMap<>();

    private record Key(SearchTarget objective, IntArrayList removed) {}

    public PlanScorer(RemovableItems items, double tolerance, Execution execution) {
        this.items = items;
        this.tolerance = tolerance;
        this.execution = execution;
        inner = Execution.defaults().withThreads(items.passWork() > LARGEST_SIDE_BY_SIDE ? execution.threads() : 1);
    }

    /** Returns the objective after a plan. A plan is measured once, so equal plans tie exactly. */
    public double value(SearchTarget objective, int[] removed) {
        Key key = new Key(
                objective, IntArrayList.wrap(Arrays.stream(removed).sorted().toArray()));
        Double value = known.get(key);
        if (value == null) {
            value = measure(objective, removed, tolerance);
            known.put(key, value);
        }
        return value;
    }

    /** Measures a plan to some relative accuracy, without keeping the result. */
    double measure(SearchTarget objective, int[] removed, double accuracy) {
        boolean symmetric = !items.network().isDirected();
        SparseMatrix outgoing = items.outgoingWithout(removed);
        SparseMatrix incoming = symmetric ? outgoing : outgoing.transposed();
        if (incoming.entries() == 0) {
            return 0;
        }
        return objective == SearchTarget.THRESHOLD
                ? SpectralRadius.radius(incoming, symmetric, Workers.of(inner))
                : new SteadyStates(incoming, symmetric, inner)
                        .area(response(objective), accuracy, "")
                        .value();
    }

    static InfectionCurve response(SearchTarget objective) {
        return objective == SearchTarget.PSI ? InfectionCurve.FINAL_SIZE : InfectionCurve.ENDEMIC;
    }

    /** Applies a measurement to many plans, and reports its progress. */
    public <T> List<T> each(String task, List<int[]> plans, Function<int[], T> measurement) {
        AtomicInteger done = new AtomicInteger();
        Workers workers = inner.threads() > 1 ? Workers.SERIAL : Workers.of(execution);
        return workers.map(plans.size(), index -> {
            execution.progress().report(task, (double) done.getAndIncrement() / plans.size());
            return measurement.apply(plans.get(index));
        });
    }

    /** Returns the first of the plans with the lowest objective. Those that are clearly worse are measured only roughly. */
    public int[] best(SearchTarget objective, List<int[]> plans) {
        List<int[]> close = objective == SearchTarget.THRESHOLD || plans.size() < FEWEST_SCREENED
                ? plans
                : contenders(objective, plans);
        List<Double> values = each("Comparing plans", close, plan -> value(objective, plan));
        return close.get(values.indexOf(Collections.min(values)));
    }

    private List<int[]> contenders(SearchTarget objective, List<int[]> plans) {
        double rough = Math.max(ROUGH, tolerance);
        List<Double> values = each("Comparing plans", plans, plan -> measure(objective, plan, rough));
        double limit = Collections.min(values) * (1 + 5 * rough);
        return IntStream.range(0, plans.size())
                .filter(index -> values.get(index) <= limit)
                .mapToObj(plans::get)
                .toList();
    }
}
