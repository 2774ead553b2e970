package dev.firebreak.internal.dynamics;

import dev.firebreak.internal.graph.SparseMatrix;
import dev.firebreak.internal.numeric.Vectors;
import dev.firebreak.internal.timed.TimedContacts;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * One cycle of the SIS node equations on spells, tuned. The spells that are under way join the nodes into clusters. A cluster is
 * brought up to date, by Taylor's series, only when one of its own spells begins or ends. So a change costs as much as its cluster,
 * and not as all the spells that are on. Its plain twin is {@link ReplayDynamics}.
 */
final class SisSpellCycle {
    /** A series ends with a term that is this part of the highest chance. That is far below the noise that a search for a state minds. */
    private static final double LAST_TERM = 1e-11;

    /** A step is a third of the series' radius of convergence, so this many terms always reach that. */
    private static final int MOST_TERMS = 30;

    /** A cluster whose chances change by less than this part of themselves in a step has come to rest. */
    private static final double AT_REST = 1e-12;

    /** A cluster that is not at rest after so many steps needs a method for stiff equations. */
    private static final int STIFF = 3_000;

    private final TimedContacts contacts;
    private final double cycle;
    private final double delta;
    private final int[] byEnd;

    /** Each node's spells that are under way, in a room of its own, and where they end. */
    private final int[] rooms;

    private final int[] underWay;
    private final int[] roomEnds;
    private final double[] updated;
    private final double[] risks;

    /** The cluster at hand: its nodes, each one's place among them or -1, and who presses on each at what rate. */
    private final int[] members;

    private final int[] places;
    private final int[] firstArcs;
    private final int[] pressers;
    private final double[] rates;

    /** By order, the terms of the members' chances and of their pressures. */
    private final double[][] terms = new double[MOST_TERMS + 1][0];

    private final double[][] pressures = new double[MOST_TERMS + 1][0];
    private double[] chances = new double[0];
    private double beta;
    private double infectiousTime;

    SisSpellCycle(TimedContacts contacts, double cycle, double delta) {
        this.contacts = contacts;
        this.cycle = cycle;
        this.delta = delta;
        byEnd = IntStream.range(0, contacts.size()).filter(contacts::isSpell).toArray();
        IntArrays.mergeSort(byEnd, (one, other) -> Double.compare(contacts.end(one), contacts.end(other)));
        int nodes = contacts.nodes();
        rooms = new int[nodes + 1];
        for (int spell : byEnd) {
            rooms[contacts.source(spell) + 1]++;
            rooms[contacts.target(spell) + 1]++;
        }
        SparseMatrix.accumulate(rooms);
        underWay = new int[rooms[nodes]];
        roomEnds = new int[nodes];
        updated = new double[nodes];
        risks = new double[nodes];
        members = new int[nodes];
        places = new int[nodes];
        Arrays.fill(places, -1);
        firstArcs = new int[nodes + 1];
        pressers = new int[underWay.length];
        rates = new double[underWay.length];
    }

    /** Plays a cycle from some chances, and returns its mean prevalence, or NaN if the equations are too stiff. */
    double play(double infectionRate, double[] start, double[] end) {
        beta = infectionRate;
        chances = end;
        System.arraycopy(start, 0, end, 0, start.length);
        System.arraycopy(rooms, 0, roomEnds, 0, roomEnds.length);
        Arrays.fill(updated, 0);
        infectiousTime = 0;
        int ended = 0;
        for (int first = 0;
                first < contacts.size() && !Double.isNaN(infectiousTime);
                first = contacts.nextLater(first)) {
            ended = endUpTo(contacts.start(first), ended);
            begin(first, contacts.nextLater(first));
        }
        endUpTo(cycle, ended);
        for (int node = 0; node < end.length; node++) {
            bringUp(node, cycle);
        }
        return infectiousTime / (cycle * end.length);
    }

    private int endUpTo(double time, int ended) {
        int next = ended;
        for (; next < byEnd.length && contacts.end(byEnd[next]) <= time; next++) {
            int spell = byEnd[next];
            bringUp(contacts.source(spell), contacts.end(spell));
            remove(contacts.source(spell), spell);
            remove(contacts.target(spell), spell);
        }
        return next;
    }

    private void remove(int node, int spell) {
        int place = rooms[node];
        while (underWay[place] != spell) {
            place++;
        }
        underWay[place] = underWay[--roomEnds[node]];
    }

    /** Begins the records of one time. Its instants act together. */
    private void begin(int from, int to) {
        for (int record = from; record < to; record++) {
            int source = contacts.source(record);
            int target = contacts.target(record);
            bringUp(source, contacts.start(record));
            bringUp(target, contacts.start(record));
            if (contacts.isSpell(record)) {
                underWay[roomEnds[source]++] = record;
                underWay[roomEnds[target]++] = record;
            } else {
                double chance = -Math.expm1(-beta * cycle * contacts.amount(record));
                risks[target] += (1 - risks[target]) * chance * chances[source];
                risks[source] += contacts.isOneWay() ? 0 : (1 - risks[source]) * chance * chances[target];
            }
        }
        for (int record = from; record < to; record++) {
            infect(contacts.source(record));
            infect(contacts.target(record));
        }
    }

    private void infect(int node) {
        chances[node] += (1 - chances[node]) * risks[node];
        risks[node] = 0;
    }

    /** Brings a node's cluster, whose members are all as old, up to a time. */
    private void bringUp(int node, double time) {
        double length = time - updated[node];
        if (!(length > 0) || Double.isNaN(infectiousTime)) {
            return;
        }
        if (roomEnds[node] == rooms[node]) {
            infectiousTime -= chances[node] * Math.expm1(-delta * length) / delta;
            chances[node] *= Math.exp(-delta * length);
            updated[node] = time;
            return;
        }
        int size = gather(node);
        follow(size, length);
        for (int place = 0; place < size; place++) {
            chances[members[place]] = terms[0][place];
            updated[members[place]] = time;
            places[members[place]] = -1;
        }
    }

    /** Lists a node's cluster, and returns its size. */
    private int gather(int first) {
        members[0] = first;
        places[first] = 0;
        int size = 1;
        int arcs = 0;
        for (int place = 0; place < size; place++) {
            int node = members[place];
            for (int slot = rooms[node]; slot < roomEnds[node]; slot++) {
                int spell = underWay[slot];
                int partner = contacts.partner(spell, node);
                if (places[partner] < 0) {
                    places[partner] = size;
                    members[size++] = partner;
                }
                if (!contacts.isOneWay() || contacts.target(spell) == node) {
                    pressers[arcs] = places[partner];
                    rates[arcs++] =
                            beta * cycle * contacts.amount(spell) / (contacts.end(spell) - contacts.start(spell));
                }
            }
            firstArcs[place + 1] = arcs;
        }
        for (int order = 0; terms[MOST_TERMS].length < size; order++) {
            terms[order] = new double[2 * size];
            pressures[order] = new double[2 * size];
        }
        for (int place = 0; place < size; place++) {
            terms[0][place] = chances[members[place]];
        }
        return size;
    }

    private void follow(int size, double length) {
        double highestLoad = 0;
        for (int place = 0; place < size; place++) {
            double load = 0;
            for (int arc = firstArcs[place]; arc < firstArcs[place + 1]; arc++) {
                load += rates[arc];
            }
            highestLoad = load > highestLoad ? load : highestLoad;
        }
        double steps = Math.max(1, Math.ceil(length * (delta + highestLoad)));
        for (int step = 0; step < steps; step++) {
            int count = expand(size, length / steps);
            if (step == STIFF) {
                infectiousTime = Double.NaN;
                return;
            }
            if (step + 1 < steps && isAtRest(size)) {
                infectiousTime += (steps - step) / steps * length * Vectors.sum(Arrays.copyOf(terms[0], size));
                return;
            }
            takeStep(size, count, length / steps);
        }
    }

    /** Works out the terms of x′ = p − x·p − δ·x for a step of some length, and returns their count. */
    private int expand(int size, double length) {
        double highest = 0;
        for (int place = 0; place < size; place++) {
            highest = terms[0][place] > highest ? terms[0][place] : highest;
        }
        for (int order = 0; order < MOST_TERMS; order++) {
            double[] own = terms[order];
            double[] next = terms[order + 1];
            for (int place = 0, arc = 0; place < size; place++) {
                double pressure = 0;
                for (; arc < firstArcs[place + 1]; arc++) {
                    pressure += rates[arc] * own[pressers[arc]];
                }
                pressures[order][place] = pressure;
                next[place] = pressure - delta * own[place];
            }
            double factor = length / (order + 1);
            double largest = 0;
            for (int place = 0; place < size; place++) {
                double slope = next[place];
                for (int lower = 0; lower <= order; lower++) {
                    slope -= terms[lower][place] * pressures[order - lower][place];
                }
                next[place] = factor * slope;
                largest += Math.abs(next[place]);
            }
            if (largest <= LAST_TERM * highest) {
                return order + 2;
            }
        }
        return MOST_TERMS + 1;
    }

    private boolean isAtRest(int size) {
        for (int place = 0; place < size; place++) {
            if (Math.abs(terms[1][place]) > AT_REST * terms[0][place]) {
                return false;
            }
        }
        return true;
    }

    private void takeStep(int size, int count, double length) {
        double[] values = terms[0];
        for (int order = 0; order < count; order++) {
            double sum = 0;
            for (int place = 0; place < size; place++) {
                sum += terms[order][place];
                values[place] += order == 0 ? 0 : terms[order][place];
            }
            infectiousTime += sum * length / (order + 1);
        }
    }
}
