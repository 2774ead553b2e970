package dev.firebreak.simulation;

import dev.firebreak.model.FirstCases;
import dev.firebreak.model.Model;
import dev.firebreak.model.Period;
import dev.firebreak.model.Scenario;
import dev.firebreak.network.Network;
import dev.firebreak.network.NetworkBuilder;
import dev.firebreak.response.Action;
import dev.firebreak.response.Response;
import dev.firebreak.response.Rule;
import dev.firebreak.response.Trigger;
import dev.firebreak.response.Whom;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;

/**
 * The exact Markov chain of SIR under {@link #response}, whose delays and spans are exponential. It is written from the rules' definitions, and
 * shares nothing with the engine. An effect that was given twice lasts while either of its two clocks runs.
 */
final class TracingChain {
    static final double BETA = 0.9;
    static final double DELTA = 0.6;
    static final int NODES = 3;

    /** For the layers home and work, the weight from each node to each other. */
    private static final double[][][] WEIGHTS = {
        {{0, 2, 0}, {0.5, 0, 0}, {0, 1, 0}}, {{0, 0.5, 1}, {0, 0, 4}, {0, 0, 0}}
    };

    private static final double DELAY = 0.5;
    private static final double FOUND = 0.8;
    private static final double ISOLATION = 1.5;
    private static final double CAUTION = 0.7;
    private static final double DOSED = 0.4;
    private static final double EFFICACY = 0.6;

    /** The digits of a node's state. A dose is 1 if it failed and 2 if it worked. */
    private enum Digit {
        COMPARTMENT(0),
        TEST_DUE(1),
        ISOLATED(2),
        CAUTIONS(3),
        DOSE(4);

        final int place;

        Digit(int place) {
            this.place = place;
        }
    }

    /** Means up to some time. */
    record Means(double cases, double detections, double tests, double doses, double isolatedTime) {}

    private record Jump(int to, double rate) {}

    private final double factor;
    private final Map<Long, Integer> numbers = new HashMap<>();
    private final List<Long> states = new ArrayList<>();

    /** Takes what a contact's caution multiplies its links by. */
    TracingChain(double factor) {
        this.factor = factor;
    }

    Scenario scenario() {
        NetworkBuilder builder = Network.builder().directed(true).nodes(NODES);
        for (int layer = 0; layer < 2; layer++) {
            builder.layer(layer == 0 ? "home" : "work");
            for (int pair = 0; pair < NODES * NODES; pair++) {
                if (WEIGHTS[layer][pair / NODES][pair % NODES] > 0) {
                    builder.link("" + pair / NODES, "" + pair % NODES, WEIGHTS[layer][pair / NODES][pair % NODES]);
                }
            }
        }
        return Scenario.on(builder.build(), Model.sir(BETA, DELTA)).withFirstCases(FirstCases.named(List.of("0")));
    }

    Response response() {
        Trigger detected = new Trigger.Detected();
        return Response.named("tracing")
                .with(Rule.when(new Trigger.Enters("I"), new Action.Detect())
                        .withDelay(Period.exponential(DELAY))
                        .withEfficacy(FOUND))
                .with(Rule.when(detected, new Action.Isolate())
                        .withSpan(Period.exponential(ISOLATION))
                        .withLayers(List.of("work")))
                .with(Rule.when(detected, new Action.Scale(factor, Action.Side.BOTH))
                        .withWhom(new Whom.Contacts(1))
                        .withSpan(Period.exponential(CAUTION)))
                .with(Rule.when(detected, new Action.Vaccinate())
                        .withWhom(new Whom.Contacts(1))
                        .withChance(DOSED)
                        .withEfficacy(EFFICACY));
    }

    private static int get(long state, int node, Digit digit) {
        return (int) ((state >> (2 * (5 * node + digit.place))) & 3);
    }

    private static long plus(long state, int node, Digit digit, long change) {
        return state + (change << (2 * (5 * node + digit.place)));
    }

    private static long infected(long state, int node) {
        return plus(plus(state, node, Digit.COMPARTMENT, 1), node, Digit.TEST_DUE, 1);
    }

    private double force(long state, int target) {
        double force = 0;
        for (int source = 0; source < NODES; source++) {
            boolean atWork = get(state, source, Digit.ISOLATED) + get(state, target, Digit.ISOLATED) == 0;
            int careful =
                    Math.min(1, get(state, source, Digit.CAUTIONS)) + Math.min(1, get(state, target, Digit.CAUTIONS));
            if (get(state, source, Digit.COMPARTMENT) == 1) {
                force += BETA
                        * Math.pow(factor, careful)
                        * (WEIGHTS[0][source][target] + (atWork ? WEIGHTS[1][source][target] : 0));
            }
        }
        return get(state, target, Digit.COMPARTMENT) == 0 && get(state, target, Digit.DOSE) < 2 ? force : 0;
    }

    private void jump(List<Jump> jumps, long to, double rate) {
        if (rate > 0) {
            jumps.add(new Jump(
                    numbers.computeIfAbsent(to, state -> {
                        states.add(state);
                        return states.size() - 1;
                    }),
                    rate));
        }
    }

    /** Goes through a detected node's contacts from one on, with each way in which their doses can fall. */
    private void trace(List<Jump> jumps, long state, int node, int other, double rate) {
        if (other == NODES) {
            jump(jumps, state, rate);
            return;
        }
        if (Arrays.stream(WEIGHTS).allMatch(layer -> layer[node][other] + layer[other][node] == 0)) {
            trace(jumps, state, node, other + 1, rate);
            return;
        }
        long warned = plus(state, other, Digit.CAUTIONS, 1);
        double[] chances = get(state, other, Digit.DOSE) > 0
                ? new double[] {1}
                : new double[] {1 - DOSED, DOSED * (1 - EFFICACY), DOSED * EFFICACY};
        for (int dose = 0; dose < chances.length; dose++) {
            trace(jumps, plus(warned, other, Digit.DOSE, dose), node, other + 1, rate * chances[dose]);
        }
    }

    private List<Jump> jumps(long state) {
        List<Jump> jumps = new ArrayList<>();
        for (int node = 0; node < NODES; node++) {
            boolean isIll = get(state, node, Digit.COMPARTMENT) == 1;
            jump(jumps, infected(state, node), force(state, node));
            jump(jumps, plus(state, node, Digit.COMPARTMENT, 1), isIll ? DELTA : 0);
            jump(jumps, plus(state, node, Digit.ISOLATED, -1), get(state, node, Digit.ISOLATED) / ISOLATION);
            jump(jumps, plus(state, node, Digit.CAUTIONS, -1), get(state, node, Digit.CAUTIONS) / CAUTION);
            if (get(state, node, Digit.TEST_DUE) == 1) {
                long tested = plus(state, node, Digit.TEST_DUE, -1);
                jump(jumps, tested, (isIll ? 1 - FOUND : 1) / DELAY);
                trace(jumps, plus(tested, node, Digit.ISOLATED, 1), node, 0, isIll ? FOUND / DELAY : 0);
            }
        }
        return jumps;
    }

    /** Solves the chain by uniformization. */
    Means until(double end) {
        jump(new ArrayList<>(), infected(0, 0), 1);
        List<List<Jump>> rows = new ArrayList<>();
        while (rows.size() < states.size()) {
            rows.add(jumps(states.get(rows.size())));
        }
        double top = rows.stream()
                .mapToDouble(row -> row.stream().mapToDouble(Jump::rate).sum())
                .max()
                .orElseThrow();
        double[] now = new double[rows.size()];
        double[] atEnd = now.clone();
        double[] spent = now.clone();
        now[0] = 1;
        double poisson = Math.exp(-top * end);
        double tail = 1;
        for (int step = 1; tail > 1e-9; poisson *= top * end / step++) {
            tail -= poisson;
            double[] next = now.clone();
            for (int from = 0; from < now.length; from++) {
                atEnd[from] += poisson * now[from];
                spent[from] += tail / top * now[from];
                for (Jump jump : rows.get(from)) {
                    next[from] -= now[from] * jump.rate / top;
                    next[jump.to] += now[from] * jump.rate / top;
                }
            }
            now = next;
        }
        return new Means(
                sum(atEnd, (state, node) -> get(state, node, Digit.COMPARTMENT) > 0),
                FOUND
                        / DELAY
                        * sum(
                                spent,
                                (state, node) -> get(state, node, Digit.TEST_DUE) == 1
                                        && get(state, node, Digit.COMPARTMENT) == 1),
                sum(spent, (state, node) -> get(state, node, Digit.TEST_DUE) == 1) / DELAY,
                sum(atEnd, (state, node) -> get(state, node, Digit.DOSE) > 0),
                sum(spent, (state, node) -> get(state, node, Digit.ISOLATED) == 1));
    }

    private double sum(double[] weights, BiPredicate<Long, Integer> counts) {
        return IntStream.range(0, weights.length)
                .mapToDouble(index -> weights[index]
                        * IntStream.range(0, NODES)
                                .filter(node -> counts.test(states.get(index), node))
                                .count())
                .sum();
    }
}
