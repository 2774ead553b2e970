package dev.firebreak.model;

import dev.firebreak.internal.numeric.Vectors;
import dev.firebreak.network.Network;
import dev.firebreak.network.NetworkBuilder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

/** A few timed contacts, and what the specification makes of them, with dense arrays, small steps and nothing of the product's own. */
public record PlainReplay(int nodes, boolean directed, double cycle, List<Contact> contacts) {
    private static final double STEP = 0.002;

    /** An instant if it ends where it starts. Beside spells, its amount is its weight times the shortest length. */
    public record Contact(int source, int target, double start, double end, double weight) {}

    /** Returns contacts at a few shared times, the first at 0, of which some are spells if asked. */
    public static PlainReplay random(long seed, int nodes, int count, boolean directed, boolean spells) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Contact> contacts = new ArrayList<>();
        for (int index = 0; index < count; index++) {
            int source = index < nodes ? index : random.nextInt(nodes);
            int target = (source + 1 + (index < nodes ? 0 : random.nextInt(nodes - 1))) % nodes;
            double start = index == 0 ? 0 : random.nextInt(6) * 0.25;
            contacts.add(new Contact(
                    source,
                    target,
                    start,
                    start + (spells ? random.nextInt(index == 0 ? 1 : 0, 4) * 0.25 : 0),
                    seed % 2 == 0 ? 1 : 0.5 + random.nextInt(4) * 0.5));
        }
        return new PlainReplay(nodes, directed, 2.25, contacts);
    }

    /** Returns so many separate copies as a network. */
    public Network network(int copies) {
        NetworkBuilder builder = Network.builder().nodes(nodes * copies).directed(directed);
        IntStream.range(0, copies)
                .forEach(copy -> contacts.forEach(each -> builder.spell(
                        Integer.toString(nodes * copy + each.source),
                        Integer.toString(nodes * copy + each.target),
                        each.start,
                        each.end,
                        each.weight)));
        return builder.build();
    }

    /** Returns, by target and source, the doses for β = 1 at an instant, or the rates of the spells that are on then. */
    private double[][] doses(double time, boolean ofSpells) {
        double shortest = contacts.stream()
                .mapToDouble(each -> each.end - each.start)
                .filter(length -> length > 0)
                .min()
                .orElse(1);
        double[][] doses = new double[nodes][nodes];
        for (Contact each : contacts) {
            if (ofSpells ? each.start <= time && time < each.end : each.start == time && each.end == time) {
                double dose = cycle * each.weight * (ofSpells ? 1 : shortest);
                doses[each.target][each.source] += dose;
                doses[each.source][each.target] += directed ? 0 : dose;
            }
        }
        return doses;
    }

    /** What is done to a state at an instant, or its slope under some rates. */
    private interface Rule {
        double[] apply(double[] state, double[][] doses);
    }

    private double[] play(double[] first, boolean repeats, double start, double until, Rule jump, Rule slope) {
        double[] state = first;
        double[] times = DoubleStream.concat(
                        contacts.stream().flatMapToDouble(each -> DoubleStream.of(each.start, each.end)),
                        DoubleStream.of(cycle))
                .sorted()
                .distinct()
                .toArray();
        for (int round = 0; round * cycle <= start + until; round++) {
            boolean on = repeats || round == 0;
            for (int index = 0; index + 1 < times.length; index++) {
                double time = round * cycle + times[index];
                if (on && time >= start && time <= start + until) {
                    state = jump.apply(state, doses(times[index], false));
                }
                state = integrate(
                        state,
                        on ? doses(times[index], true) : new double[nodes][nodes],
                        Math.min(start + until, round * cycle + times[index + 1]) - Math.max(start, time),
                        slope);
            }
        }
        return state;
    }

    private static double[] integrate(double[] first, double[][] rates, double length, Rule slope) {
        double[] state = first;
        int steps = (int) Math.ceil(length / STEP);
        for (int step = 0; step < steps; step++) {
            double[] next = state.clone();
            double[] stage = new double[state.length];
            for (int order = 0; order < 4; order++) {
                double[] point = state.clone();
                Vectors.add(point, length / steps * (order == 3 ? 1 : 0.5), stage);
                stage = slope.apply(point, rates);
                Vectors.add(next, length / steps / (order % 3 == 0 ? 6 : 3), stage);
            }
            state = next;
        }
        return state;
    }

    private record Move(int from, int to, int cause, double rate) {}

    private static List<Move> moves(Model model) {
        List<String> names = model.compartments();
        return model.transitions().stream()
                .map(each -> new Move(
                        names.indexOf(each.from()),
                        names.indexOf(each.to()),
                        each.cause().map(names::indexOf).orElse(-1),
                        model.rate(each)))
                .toList();
    }

    /** Returns the chance of each configuration of the real process, from node 0 as the first case. */
    public Map<List<Integer>, Double> exact(Model model, boolean repeats, double start, double until) {
        int count = model.compartments().size();
        int[] powers =
                IntStream.iterate(1, power -> power * count).limit(nodes + 1).toArray();
        int[][] states = IntStream.range(0, powers[nodes])
                .mapToObj(code -> IntStream.range(0, nodes)
                        .map(node -> code / powers[node] % count)
                        .toArray())
                .toArray(int[][]::new);
        List<Move> moves = moves(model);
        Rule jump = (now, doses) -> {
            double[] next = new double[now.length];
            for (int code = 0; code < now.length; code++) {
                double[][] outcomes = outcomes(states[code], moves, doses, count);
                for (int after = 0; now[code] > 0 && after < now.length; after++) {
                    double chance = now[code];
                    for (int node = 0; node < nodes; node++) {
                        chance *= outcomes[node][states[after][node]];
                    }
                    next[after] += chance;
                }
            }
            return next;
        };
        Rule slope = (now, rates) -> {
            double[] change = new double[now.length];
            for (int code = 0; code < now.length; code++) {
                for (int node = 0; now[code] != 0 && node < nodes; node++) {
                    for (Move move : moves) {
                        if (move.from == states[code][node]) {
                            double flow = now[code]
                                    * move.rate
                                    * (move.cause < 0 ? 1 : pressure(states[code], rates[node], move.cause));
                            change[code] -= flow;
                            change[code + (move.to - move.from) * powers[node]] += flow;
                        }
                    }
                }
            }
            return change;
        };
        double[] first = new double[states.length];
        first[model.compartments().indexOf(model.firstCases())] = 1;
        double[] end = play(first, repeats, start, until, jump, slope);
        return IntStream.range(0, end.length)
                .boxed()
                .collect(Collectors.toMap(
                        code -> Arrays.stream(states[code]).boxed().toList(), code -> end[code]));
    }

    private double[][] outcomes(int[] state, List<Move> moves, double[][] doses, int count) {
        double[][] outcomes = new double[nodes][count];
        for (int node = 0; node < nodes; node++) {
            for (Move move : moves) {
                outcomes[node][move.to] += move.from == state[node] && move.cause >= 0
                        ? move.rate * pressure(state, doses[node], move.cause)
                        : 0;
            }
            double dose = Vectors.sum(outcomes[node]);
            Vectors.multiply(outcomes[node], dose > 0 ? -Math.expm1(-dose) / dose : 0);
            outcomes[node][state[node]] = Math.exp(-dose);
        }
        return outcomes;
    }

    private static double pressure(int[] state, double[] doses, int cause) {
        double sum = 0;
        for (int other = 0; other < state.length; other++) {
            sum += state[other] == cause ? doses[other] : 0;
        }
        return sum;
    }

    /** Follows the node equations from some chances, node by node, for a model whose contacts move each compartment only one way. */
    public double[] equations(Model model, double[] first, boolean repeats, double start, double until) {
        int count = model.compartments().size();
        List<Move> moves = moves(model);
        Rule jump = (now, doses) -> {
            double[] next = now.clone();
            for (int node = 0; node < nodes; node++) {
                for (Move channel : moves.stream()
                        .filter(move -> move.cause >= 0)
                        .map(move -> new Move(move.from, move.to, 0, 0))
                        .distinct()
                        .toList()) {
                    double logEscape = 0;
                    for (int other = 0; other < nodes; other++) {
                        double chance = 0;
                        for (Move move : moves) {
                            chance += move.cause >= 0 && move.from == channel.from
                                    ? -Math.expm1(-move.rate * doses[node][other]) * now[other * count + move.cause]
                                    : 0;
                        }
                        logEscape += Math.log1p(-chance);
                    }
                    next[node * count + channel.from] += now[node * count + channel.from] * Math.expm1(logEscape);
                    next[node * count + channel.to] -= now[node * count + channel.from] * Math.expm1(logEscape);
                }
            }
            return next;
        };
        return play(first, repeats, start, until, jump, (now, rates) -> {
            double[] change = new double[now.length];
            for (int node = 0; node < nodes; node++) {
                for (Move move : moves) {
                    double pressure = move.cause < 0 ? 1 : 0;
                    for (int other = 0; move.cause >= 0 && other < nodes; other++) {
                        pressure += rates[node][other] * now[other * count + move.cause];
                    }
                    change[node * count + move.from] -= move.rate * pressure * now[node * count + move.from];
                    change[node * count + move.to] += move.rate * pressure * now[node * count + move.from];
                }
            }
            return change;
        });
    }

    /** Returns the factor by which a trace grows in a cycle, from the dense matrix of the equations at a tiny trace. */
    public double growth(Model model) {
        int count = model.compartments().size();
        int[] infected = IntStream.range(0, nodes * count)
                .filter(place -> model.infected().contains(model.compartments().get(place % count)))
                .toArray();
        double[][] matrix = Arrays.stream(infected)
                .mapToObj(place -> {
                    double[] first = IntStream.range(0, nodes * count)
                            .mapToDouble(other -> other % count == 0 ? 1 : other == place ? 1e-100 : 0)
                            .toArray();
                    double[] end = equations(model, first, true, 0, cycle * (1 - 1e-14));
                    return Arrays.stream(infected)
                            .mapToDouble(other -> end[other] * 1e100)
                            .toArray();
                })
                .toArray(double[][]::new);
        RealMatrix power = MatrixUtils.createRealMatrix(matrix);
        double logarithm = 0;
        for (int squaring = 0; squaring < 50; squaring++) {
            double norm = power.getFrobeniusNorm();
            logarithm += Math.scalb(Math.log(norm), -squaring);
            power = power.scalarMultiply(1 / norm).power(2);
        }
        return Math.exp(logarithm);
    }
}
