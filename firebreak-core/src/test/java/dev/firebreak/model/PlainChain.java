package dev.firebreak.model;

import dev.firebreak.network.Examples;
import dev.firebreak.network.Network;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hipparchus.distribution.discrete.PoissonDistribution;

/** The exact distribution over configurations, the plain way: a map from each list of compartments to its probability. */
public final class PlainChain {
    private PlainChain() {}

    private static Map<List<Integer>, Double> start(Network network, Model model) {
        return Map.of(
                IntStream.range(0, network.nodeCount())
                        .mapToObj(node -> node == 0 ? model.compartments().indexOf(model.firstCases()) : 0)
                        .toList(),
                1.0);
    }

    /** Returns the distribution at a time after node 0 is infected, by uniformization. */
    public static Map<List<Integer>, Double> continuous(Network network, Model model, double time) {
        double pace = pace(network, model);
        Map<List<Integer>, Map<List<Integer>, Double>> moves = new HashMap<>();
        Map<List<Integer>, Double> result = new HashMap<>();
        Map<List<Integer>, Double> now = start(network, model);
        PoissonDistribution jumps = new PoissonDistribution(pace * time);
        for (int jump = 0; jump < pace * time + 10 * Math.sqrt(pace * time) + 20; jump++) {
            double weight = jumps.probability(jump);
            now.forEach((state, chance) -> result.merge(state, weight * chance, Double::sum));
            now = advance(now, state -> moves.computeIfAbsent(state, key -> jump(network, model, key, pace)));
        }
        return result;
    }

    /** Returns a rate that no configuration's total passes. */
    static double pace(Network network, Model model) {
        return model.transitions().stream()
                .mapToDouble(each -> model.rate(each)
                        * network.nodeCount()
                        * (each.cause().isPresent() ? network.meanStrength() : 1))
                .sum();
    }

    static Map<List<Integer>, Double> jump(Network network, Model model, List<Integer> state, double pace) {
        Map<List<Integer>, Double> next = new HashMap<>(Map.of(state, 1.0));
        for (int node = 0; node < state.size(); node++) {
            for (Transition each : model.transitions()) {
                double rate = each.cause().isEmpty() ? model.rate(each) : 0;
                for (int other = 0; other < state.size(); other++) {
                    rate += model.compartments()
                                    .get(state.get(other))
                                    .equals(each.cause().orElse(""))
                            ? model.rate(each) * network.weight(other, node)
                            : 0;
                }
                if (model.compartments().get(state.get(node)).equals(each.from())) {
                    next.merge(with(state, node, model.compartments().indexOf(each.to())), rate / pace, Double::sum);
                    next.merge(state, -rate / pace, Double::sum);
                }
            }
        }
        return next;
    }

    /** Returns the distribution after some steps, for models in which contact leads from each compartment to at most one other. */
    public static Map<List<Integer>, Double> discrete(
            Network network, Model model, double contacts, boolean reinfection, int steps) {
        Map<List<Integer>, Double> now = start(network, model);
        for (int step = 0; step < steps; step++) {
            now = advance(now, state -> step(network, model, contacts, reinfection, state));
        }
        return now;
    }

    static Map<List<Integer>, Double> step(
            Network network, Model model, double contacts, boolean reinfection, List<Integer> state) {
        Map<List<Integer>, Double> joint = Map.of(state, 1.0);
        for (int index = 0; index < state.size(); index++) {
            int node = index;
            Map<Integer, Double> own = nodeStep(network, model, contacts, reinfection, state, node);
            joint = advance(
                    joint,
                    partial -> own.entrySet().stream()
                            .collect(
                                    Collectors.toMap(each -> with(partial, node, each.getKey()), Map.Entry::getValue)));
        }
        return joint;
    }

    /** Returns the step in which every node makes exactly so many tries, by listing who may meet whom. */
    static Function<List<Integer>, Map<List<Integer>, Double>> countedStep(
            Network network, Model model, int tries, boolean reinfection) {
        int nodes = network.nodeCount();
        Map<Set<Integer>, Double> meetings = Map.of(Set.of(), 1.0);
        for (int turn = 0; turn < nodes * tries; turn++) {
            int source = turn / tries;
            Map<Set<Integer>, Double> more = new HashMap<>();
            meetings.forEach((met, chance) -> IntStream.range(0, nodes)
                    .filter(target -> network.weight(source, target) > 0)
                    .forEach(target -> {
                        Set<Integer> grown = new HashSet<>(met);
                        grown.add(source * nodes + target);
                        more.merge(
                                grown, chance * network.weight(source, target) / network.strength(source), Double::sum);
                    }));
            meetings = more.isEmpty() ? meetings : more;
        }
        Map<Network, Double> networks = new LinkedHashMap<>();
        meetings.forEach((met, chance) -> networks.put(
                Examples.of(nodes, true, links -> met.forEach(pair -> links.add(pair / nodes, pair % nodes))), chance));
        return state -> {
            Map<List<Integer>, Double> next = new HashMap<>();
            networks.forEach((met, chance) -> step(met, model, Double.POSITIVE_INFINITY, reinfection, state)
                    .forEach((target, part) -> next.merge(target, chance * part, Double::sum)));
            return next;
        };
    }

    private static Map<Integer, Double> nodeStep(
            Network network, Model model, double contacts, boolean reinfection, List<Integer> state, int node) {
        Map<Integer, Double> result = new HashMap<>();
        List<String> names = model.compartments();
        BiFunction<String, Double, Double> expose = (compartment, mass) -> {
            double left = mass;
            for (Transition each : model.transitions()) {
                for (int other = 0; other < state.size(); other++) {
                    if (each.from().equals(compartment)
                            && names.get(state.get(other)).equals(each.cause().orElse(""))
                            && network.weight(other, node) > 0) {
                        double caught = left
                                * model.rate(each)
                                * (1 - Math.pow(1 - network.weight(other, node) / network.strength(other), contacts));
                        result.merge(names.indexOf(each.to()), caught, Double::sum);
                        left -= caught;
                    }
                }
            }
            return left;
        };
        String own = names.get(state.get(node));
        double untouched = expose.apply(own, 1.0);
        result.merge(state.get(node), untouched, Double::sum);
        for (Transition each : model.transitions()) {
            if (each.cause().isEmpty() && each.from().equals(own)) {
                double moved = untouched * model.rate(each);
                boolean again = reinfection
                        && model.infected().contains(own)
                        && !model.infected().contains(each.to());
                result.merge(state.get(node), -moved, Double::sum);
                result.merge(names.indexOf(each.to()), again ? expose.apply(each.to(), moved) : moved, Double::sum);
            }
        }
        return result;
    }

    private static Map<List<Integer>, Double> advance(
            Map<List<Integer>, Double> now, Function<List<Integer>, Map<List<Integer>, Double>> moves) {
        Map<List<Integer>, Double> next = new HashMap<>();
        now.forEach((state, chance) ->
                moves.apply(state).forEach((target, part) -> next.merge(target, chance * part, Double::sum)));
        return next;
    }

    private static List<Integer> with(List<Integer> state, int node, int compartment) {
        List<Integer> changed = new ArrayList<>(state);
        changed.set(node, compartment);
        return changed;
    }

    public static double marginal(Map<List<Integer>, Double> distribution, int node, int compartment) {
        return distribution.entrySet().stream()
                .filter(each -> each.getKey().get(node) == compartment)
                .mapToDouble(Map.Entry::getValue)
                .sum();
    }
}
