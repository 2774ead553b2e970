package dev.firebreak.internal.inference;

import dev.firebreak.internal.graph.SparseMatrix;
import dev.firebreak.internal.random.RandomStream;
import dev.firebreak.internal.scenario.Playback;
import dev.firebreak.internal.timed.TimedContacts;
import dev.firebreak.model.FirstCases;
import dev.firebreak.model.ListedCase;
import dev.firebreak.model.Observations;
import dev.firebreak.model.Period;
import dev.firebreak.model.Scenario;
import dev.firebreak.model.TimeRange;
import dev.firebreak.network.Network;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The plain twin of the posterior: outbreaks drawn forwards, record by record, and kept with the chance of what was seen. */
final class PlainOutbreaks {
    private static final double NEVER = Double.POSITIVE_INFINITY;

    /** An outbreak, whose times may lie after now. */
    record Outbreak(Map<String, Double> values, double start, int source, Map<Integer, Life> lives) {}

    record Life(Course.Origin origin, double infected, double infectious, double recovered) {
        String stageAt(double time) {
            return time < infected ? "S" : time < infectious ? "E" : time < recovered ? "I" : "R";
        }
    }

    /** An instant has a dose for each unit of β, and a spell a rate. */
    private record Contact(int source, int target, String layer, double start, double end, double size) {}

    private record Infection(int node, double time, Course.Origin origin) {}

    private final Scenario scenario;
    private final Observations seen;
    private final Network network;
    private final double now;
    private final RandomStream dice;
    private final List<Contact> contacts = new ArrayList<>();
    private final Map<Integer, Double> arrivals = new TreeMap<>();

    PlainOutbreaks(Scenario scenario, Observations seen, long seed) {
        this.scenario = scenario;
        this.seen = seen;
        network = scenario.network().orElseThrow();
        now = seen.now().orElseThrow();
        dice = new RandomStream(seed, 0);
        if (scenario.replay().isPresent()) {
            unroll(new Playback(network, scenario.replay().get()));
            return;
        }
        List<SparseMatrix> layers = network.layerNames().isEmpty()
                ? List.of(network.storage().outgoing())
                : network.storage().layers().outgoing();
        for (int layer = 0; layer < layers.size(); layer++) {
            SparseMatrix links = layers.get(layer);
            for (int node = 0; node < links.size(); node++) {
                for (int entry = links.start(node); entry < links.end(node); entry++) {
                    contacts.add(
                            new Contact(node, links.column(entry), layer(layer), -NEVER, NEVER, links.weight(entry)));
                }
            }
        }
    }

    private String layer(int layer) {
        return network.layerNames().isEmpty() ? "" : "_" + network.layerNames().get(layer);
    }

    private void unroll(Playback playback) {
        TimedContacts all = playback.layeredContacts();
        for (double shift = 0; shift < now; shift += playback.repeats() ? playback.cycle() : NEVER) {
            for (int record = 0; record < all.size(); record++) {
                double size = playback.cycle()
                        * all.amount(record)
                        / (all.isSpell(record) ? all.end(record) - all.start(record) : 1);
                for (int source : all.isOneWay()
                        ? List.of(all.source(record))
                        : List.of(all.source(record), all.target(record))) {
                    contacts.add(new Contact(
                            source,
                            all.partner(record, source),
                            layer(all.layer(record)),
                            shift + all.start(record),
                            shift + all.end(record),
                            size));
                }
            }
        }
        for (int index = 0;
                playback.attendance() != null
                        && index < playback.attendance().firstArrivals().size();
                index++) {
            arrivals.put(
                    playback.attendance().firstArrivals().host(index),
                    playback.attendance().firstArrivals().time(index));
        }
    }

    private boolean isPresent(int node, double time) {
        return scenario.replay().isEmpty() || network.timeline().orElseThrow().isPresent(node, time);
    }

    private double isolated(int node) {
        return row(node).map(ListedCase::isolated).orElse(NEVER);
    }

    private Optional<ListedCase> row(int node) {
        return seen.cases().orElse(List.of()).stream()
                .filter(row -> row.name().equals(network.name(node)))
                .findFirst();
    }

    private double stay(String compartment, Double rate) {
        Period period = scenario.periods().get(compartment);
        return period != null
                ? period.sampler(dice.stream()).getAsDouble()
                : rate == null ? NEVER : dice.exponential() / rate;
    }

    /** Draws from the priors. */
    Outbreak draw() {
        Map<String, Double> values = new HashMap<>(scenario.model().parameters());
        values.putAll(Map.of("outside", scenario.outside(), "imported", scenario.imported()));
        scenario.priors().forEach((name, prior) -> values.put(name, prior.quantile(dice.uniform())));
        values.put("reported", seen.cases().isPresent() ? seen.reported().quantile(dice.uniform()) : 0);
        values.put("sensitivity", seen.sensitivity().quantile(dice.uniform()));
        values.put("specificity", seen.specificity().quantile(dice.uniform()));
        TimeRange range = seen.start().orElseThrow();
        double start = range.from() + dice.uniform() * (range.to() - range.from());
        int[] present = IntStream.range(0, network.nodeCount())
                .filter(node -> isPresent(node, start))
                .toArray();
        int source = scenario.firstCases().equals(FirstCases.none()) ? -1 : present[dice.below(present.length)];
        PriorityQueue<Infection> due =
                new PriorityQueue<>(Comparator.comparingDouble(Infection::time).thenComparing(Infection::origin));
        if (source >= 0) {
            due.add(new Infection(source, start, Course.Origin.FIRST_CASE));
        }
        arrivals.forEach((node, time) -> {
            if (time >= start && dice.uniform() < values.get("imported")) {
                due.add(new Infection(node, time, Course.Origin.IMPORTED));
            }
        });
        for (int node = 0; node < network.nodeCount(); node++) {
            for (double time = start + dice.exponential() / values.get("outside");
                    time < Math.min(now, isolated(node));
                    time += dice.exponential() / values.get("outside")) {
                if (isPresent(node, time)) {
                    due.add(new Infection(node, time, Course.Origin.IN_TIME));
                }
            }
        }
        Map<Integer, Life> lives = new TreeMap<>();
        while (!due.isEmpty() && due.element().time < now) {
            Infection next = due.remove();
            if (!lives.containsKey(next.node)) {
                lives.put(next.node, live(next, values, due));
            }
        }
        return new Outbreak(values, start, source, lives);
    }

    private Life live(Infection infection, Map<String, Double> values, PriorityQueue<Infection> due) {
        double onset = infection.time
                + (infection.origin.isContact() && values.containsKey("sigma") ? stay("E", values.get("sigma")) : 0);
        Life life = new Life(infection.origin, infection.time, onset, onset + stay("I", values.get("delta")));
        for (Contact contact : contacts) {
            if (contact.source == infection.node) {
                double wait = dice.exponential()
                        / (contact.size * values.getOrDefault("beta" + contact.layer, values.get("beta")));
                boolean isInstant = contact.start == contact.end;
                double time = isInstant ? contact.start : Math.max(onset, contact.start) + wait;
                boolean acts = isInstant
                        ? wait < 1 && time >= onset && (time > infection.time || !infection.origin.isContact())
                        : time < contact.end;
                if (acts
                        && time
                                < Math.min(
                                        life.recovered, Math.min(isolated(contact.source), isolated(contact.target)))) {
                    due.add(new Infection(
                            contact.target, time, isInstant ? Course.Origin.AT_INSTANT : Course.Origin.IN_TIME));
                }
            }
        }
        return life;
    }

    /** Draws when a case enters the list, or NaN if it has not. */
    double listing(Outbreak outbreak, Life life) {
        double onset = life == null
                ? NEVER
                : life.infectious
                        + seen.onsetDelay()
                                .map(delay -> delay.sampler(dice.stream()).getAsDouble())
                                .orElse(0.0);
        return onset < now && dice.uniform() < outbreak.values.get("reported") ? onset : Double.NaN;
    }

    boolean isPositive(Outbreak outbreak, int node, double time) {
        Life life = outbreak.lives.get(node);
        boolean isDetectable = life != null
                && (seen.detected().isEmpty() ? List.of("E", "I") : seen.detected()).contains(life.stageAt(time));
        return dice.uniform()
                < (isDetectable ? outbreak.values.get("sensitivity") : 1 - outbreak.values.get("specificity"));
    }

    private boolean fits(Outbreak outbreak) {
        for (int node = 0; node < network.nodeCount(); node++) {
            Life life = outbreak.lives.get(node);
            double onset = listing(outbreak, life);
            if (!row(node)
                    .map(row -> holds(row.onset(), onset)
                            && holds(row.infected(), life.infected)
                            && holds(row.recovered(), life.recovered))
                    .orElse(Double.isNaN(onset))) {
                return false;
            }
        }
        return seen.tests().stream()
                .allMatch(test -> isPositive(outbreak, network.node(test.name()), test.time()) == test.positive());
    }

    private static boolean holds(TimeRange range, double time) {
        return time >= range.from() && (time < range.to() || range.to() == NEVER);
    }

    /** Draws exactly from the posterior. */
    History.Saved drawFitting(Problem problem) {
        Outbreak outbreak =
                Stream.generate(this::draw).filter(this::fits).findFirst().orElseThrow();
        IntUnaryOperator host = node -> node < 0 ? -1 : problem.hosts.host(node);
        DoubleUnaryOperator known = time -> time < now ? time : NEVER;
        return new History.Saved(
                problem.disease.names().stream()
                        .mapToDouble(outbreak.values::get)
                        .toArray(),
                outbreak.start,
                host.applyAsInt(outbreak.source),
                outbreak.lives.keySet().stream().mapToInt(host::applyAsInt).toArray(),
                outbreak.lives.entrySet().stream()
                        .map(each -> problem.course(
                                host.applyAsInt(each.getKey()),
                                each.getValue().origin,
                                each.getValue().infected,
                                known.applyAsDouble(each.getValue().infectious),
                                known.applyAsDouble(each.getValue().recovered)))
                        .toArray(Course[]::new));
    }
}
