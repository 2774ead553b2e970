package dev.firebreak.model;

import dev.firebreak.internal.numeric.Vectors;
import dev.firebreak.network.Examples;
import dev.firebreak.network.Network;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.distribution.discrete.PoissonDistribution;

/** The exact Markov chain of a scenario on a few nodes, from {@link PlainChain}'s moves and nothing of the product's own. */
public final class ExactProcess {
    private final List<List<Integer>> states = new ArrayList<>();
    private final Map<List<Integer>, Integer> numbers = new HashMap<>();
    private final List<int[]> targets = new ArrayList<>();
    private final List<double[]> chances = new ArrayList<>();
    private final double[] start;
    private final Model model;

    /** The rate of the uniformized chain's jumps, or NaN in discrete time. */
    private final double pace;

    /** Takes a scenario with one first case, named or at random. */
    public ExactProcess(Scenario scenario, boolean exactContacts) {
        model = scenario.model();
        Network whole = scenario.network().orElseThrow();
        IntPredicate isHost = node -> !scenario.immune().contains(whole.name(node));
        Network network = Examples.of(
                whole.nodeCount(),
                whole.isDirected(),
                links -> whole.forEachLink((source, target, weight) -> {
                    if (isHost.test(source) && isHost.test(target)) {
                        links.add(source, target, weight);
                    }
                }));
        double contacts =
                scenario.contacts().map(each -> each.common().orElseThrow()).orElse(Double.NaN);
        pace = Double.isNaN(contacts) ? 1 + PlainChain.pace(network, model) : Double.NaN;
        Function<List<Integer>, Map<List<Integer>, Double>> moves = Double.isNaN(contacts)
                ? state -> PlainChain.jump(network, model, state, pace)
                : exactContacts
                        ? PlainChain.countedStep(network, model, (int) contacts, scenario.reinfection())
                        : state -> PlainChain.step(network, model, contacts, scenario.reinfection(), state);
        List<String> named = scenario.firstCases().names();
        IntStream.range(0, network.nodeCount())
                .filter(node -> isHost.test(node) && (named.isEmpty() || named.contains(whole.name(node))))
                .forEach(first -> number(IntStream.range(0, network.nodeCount())
                        .mapToObj(node -> node == first ? model.compartments().indexOf(model.firstCases()) : 0)
                        .toList()));
        int starts = states.size();
        for (int state = 0; state < states.size(); state++) {
            List<Map.Entry<List<Integer>, Double>> next = moves.apply(states.get(state)).entrySet().stream()
                    .filter(move -> move.getValue() > 1e-14)
                    .toList();
            targets.add(next.stream().mapToInt(move -> number(move.getKey())).toArray());
            chances.add(next.stream().mapToDouble(Map.Entry::getValue).toArray());
        }
        start = IntStream.range(0, states.size())
                .mapToDouble(state -> state < starts ? 1.0 / starts : 0)
                .toArray();
    }

    private int number(List<Integer> state) {
        return numbers.computeIfAbsent(state, key -> {
            states.add(key);
            return states.size() - 1;
        });
    }

    private double[] advance(double[] now) {
        double[] next = new double[now.length];
        for (int state = 0; state < now.length; state++) {
            for (int move = 0; move < targets.get(state).length; move++) {
                next[targets.get(state)[move]] += now[state] * chances.get(state)[move];
            }
        }
        return next;
    }

    /** Returns the distribution at a time. */
    public double[] at(double time) {
        boolean discrete = Double.isNaN(pace);
        double[] result = new double[start.length];
        double[] now = start;
        for (int jump = 0;
                jump <= (discrete ? time : pace * time + 10 * Math.sqrt(pace * time) + 20);
                jump++, now = advance(now)) {
            Vectors.add(
                    result,
                    discrete ? (jump == time ? 1 : 0) : new PoissonDistribution(pace * time).probability(jump),
                    now);
        }
        return result;
    }

    /** Returns the distribution in the long run. */
    public double[] atEnd() {
        return limit(this::advance);
    }

    /** Returns the leading eigenvector among the states with a case. Half of each step stays, so that it cannot cycle. */
    public double[] quasiStationary() {
        double[] alive = states.stream()
                .mapToDouble(state -> count(state, model.infected()::contains) > 0 ? 1 : 0)
                .toArray();
        return limit(now -> {
            double[] next = advance(now);
            Arrays.setAll(next, state -> alive[state] * (next[state] + now[state]));
            Vectors.multiply(next, 1 / Vectors.sum(next));
            return next;
        });
    }

    private double[] limit(UnaryOperator<double[]> step) {
        double[] now = start;
        for (int round = 0; round < 1_000_000; round++) {
            double[] next = step.apply(now);
            double[] change = next.clone();
            Vectors.add(change, -1, now);
            if (Vectors.sumOfSizes(change) < 1e-11) {
                return next;
            }
            now = next;
        }
        throw new AssertionError("the exact chain did not converge");
    }

    private long count(List<Integer> state, Predicate<String> compartments) {
        return state.stream()
                .map(model.compartments()::get)
                .filter(compartments)
                .count();
    }

    /** Returns the mean of a function of how many nodes are in some compartments. */
    public double mean(double[] distribution, Predicate<String> compartments, DoubleUnaryOperator function) {
        return IntStream.range(0, states.size())
                .mapToDouble(state ->
                        distribution[state] * function.applyAsDouble((double) count(states.get(state), compartments)))
                .sum();
    }
}
