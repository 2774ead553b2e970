package dev.firebreak.internal.dynamics;

import dev.firebreak.ConvergenceException;
import dev.firebreak.internal.build.LinkMerger;
import dev.firebreak.internal.build.LinkRecords;
import dev.firebreak.internal.graph.SparseMatrix;
import dev.firebreak.internal.numeric.MatrixExponential;
import dev.firebreak.internal.parallel.Workers;
import dev.firebreak.internal.setting.Setting;
import dev.firebreak.internal.timed.TimedContacts;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * A few numbers for each node, which follow linear equations by themselves and interact at replayed contacts. A node is brought up
 * to date only when it meets another, so an instant costs as much as its records. While spells are on, their nodes are followed by
 * Taylor's series, at a cost in proportion to those spells and their rates. One serves one thread.
 */
abstract class ReplayedState {
    /** A step's series ends when its last term is this small beside its first. Errors then stay below 1e-8 over a whole course. */
    private static final double LAST_TERM = 1e-10;

    /** Steps are a third of the series' radius of convergence, so this many terms always reach that. */
    private static final int MOST_TERMS = 30;

    /** Spells whose nodes change by less than this part of themselves in a step have come to rest. */
    private static final double AT_REST = 1e-13;

    /** Spells that work both ways mostly come to rest within this many steps, which is cheaper still. */
    private static final int STEPS_TO_REST = 500;

    /** Beyond this many steps between two changes of the spells, a method for stiff equations is faster. */
    private static final double STIFF = 3_000;

    /** Between two changes of the spells. More would take hours over a record. */
    private static final double MOST_STEPS = 1e7;

    final TimedContacts contacts;
    final double cycle;
    final int width;
    final MatrixExponential flow;
    /** Node by node. */
    final double[] values;
    /** The nodes that the present instant or spells involve. Their work is kept in this order. */
    final IntArrayList involved = new IntArrayList();
    /** For each order of the series, the terms of the involved nodes, and those of the sums over their spells. */
    final double[][] terms = new double[MOST_TERMS + 1][0];

    final double[][] pressures = new double[MOST_TERMS + 1][0];

    private final boolean repeats;
    private final double tolerance;
    private final double topRate;
    private final double[] updated;
    private final int[] places;
    private final IntArrayList spells = new IntArrayList();
    private double[] loads = new double[0];
    private double now;
    private double round;
    private int upcoming;

    /**
     * Prepares a state of zeros.
     *
     * @param topRate the highest total rate of the transitions that one contact can cause
     */
    ReplayedState(
            TimedContacts contacts,
            double cycle,
            boolean repeats,
            double tolerance,
            double[][] generator,
            double topRate) {
        this.contacts = contacts;
        this.cycle = cycle;
        this.repeats = repeats;
        this.tolerance = tolerance;
        this.topRate = topRate;
        width = generator.length;
        flow = new MatrixExponential(generator);
        values = new double[Math.multiplyExact(contacts.nodes(), width)];
        updated = new double[contacts.nodes()];
        places = new int[contacts.nodes()];
        Arrays.fill(places, -1);
    }

    /** Lets a record of some amount act, on the values as they stand, from a node on an involved one. */
    abstract void expose(int source, int place, double amount);

    /** Changes the involved nodes by what they were exposed to at this instant. */
    abstract void react();

    /** Adds to an involved node's terms of the next order what its contacts bring about, times a factor. */
    abstract void addContacts(int order, int place, double factor);

    /** Hears that a stretch of time is about to pass, in which the involved nodes follow so many of the {@link #terms}. */
    void passing(double length, int count) {}

    /** Returns whether {@link #leap} is offered. */
    boolean leaps() {
        return false;
    }

    /** Writes into the first-order terms how the involved nodes change over a stretch, given who presses on whom at what rate for each unit of β. */
    void leap(double length, SparseMatrix intensities) {
        throw new UnsupportedOperationException();
    }

    /** Sets the clock to a time, just before its contacts, with the values as they stand. */
    final void startAt(double time) {
        now = time;
        round = 0;
        Arrays.fill(updated, time);
        spells.clear();
        for (upcoming = 0; upcoming < contacts.size() && contacts.start(upcoming) < time - tolerance; upcoming++) {
            if (contacts.end(upcoming) > time) {
                spells.add(upcoming);
            }
        }
    }

    final double now() {
        return now;
    }

    /** Plays up to a time, and its contacts too. */
    final void playTo(double time) {
        while (contacts.size() > 0) {
            if (upcoming == contacts.size() && repeats && (round + 1) * cycle <= time + tolerance) {
                passTo((round + 1) * cycle);
                spells.clear();
                round++;
                upcoming = 0;
            }
            if (upcoming == contacts.size() || round * cycle + contacts.start(upcoming) > time + tolerance) {
                break;
            }
            playNext();
        }
        passTo(time);
    }

    /** Plays each record once from the start of the cycle, and brings all nodes to its end. */
    final void playCycle(double beginning) {
        startAt(beginning);
        while (upcoming < contacts.size()) {
            playNext();
        }
        passTo(beginning + cycle);
        for (int node = 0; node < contacts.nodes(); node++) {
            refresh(node);
        }
    }

    private void playNext() {
        passTo(round * cycle + contacts.start(upcoming));
        for (int later = contacts.nextLater(upcoming); upcoming < later; upcoming++) {
            if (contacts.isSpell(upcoming)) {
                spells.add(upcoming);
                continue;
            }
            int source = involve(contacts.source(upcoming));
            expose(contacts.source(upcoming), involve(contacts.target(upcoming)), contacts.amount(upcoming));
            if (!contacts.isOneWay()) {
                expose(contacts.target(upcoming), source, contacts.amount(upcoming));
            }
        }
        react();
        release();
    }

    private void passTo(double time) {
        while (now < time) {
            double until = time;
            int kept = 0;
            for (int index = 0; index < spells.size(); index++) {
                double end = round * cycle + contacts.end(spells.getInt(index));
                if (end > now) {
                    until = Math.min(until, end);
                    spells.set(kept++, spells.getInt(index));
                }
            }
            spells.size(kept);
            if (kept == 0) {
                passing(until - now, 0);
            } else {
                followSpells(until);
            }
            now = until;
        }
    }

    private void followSpells(double until) {
        for (int index = 0; index < spells.size(); index++) {
            involve(contacts.source(spells.getInt(index)));
            involve(contacts.target(spells.getInt(index)));
        }
        double from = now;
        double steps = Math.max(1, Math.ceil((until - from) * (flow.norm() + topRate * highestLoad())));
        for (double step = 0; step < steps; step++) {
            if (step > MOST_STEPS) {
                throw new ConvergenceException(
                        "at these rates a spell of contact infects millions of times over, which is too fast to follow; "
                                + "check " + Setting.TIME_UNIT
                                + " and the rates, or shorten the pause between repeats with " + Setting.CYCLE);
            }
            now = from + (until - from) * step / steps;
            int count = expand((until - from) / steps);
            boolean rests = steps > step + 1 && isAtRest();
            boolean isLast = rests || (steps > STIFF && step == STEPS_TO_REST && leaps());
            if (rests) {
                stretchToRest(steps - step);
            } else if (isLast) {
                leap(until - now, intensities());
            }
            passing(isLast ? until - now : (until - from) / steps, isLast ? 2 : count);
            takeStep(isLast ? 2 : count);
            step = isLast ? steps : step;
        }
        involved.forEach(node -> updated[node] = until);
        release();
    }

    /** Returns the rate of a spell for each unit of β. */
    private double intensity(int record) {
        return cycle * contacts.amount(record) / (contacts.end(record) - contacts.start(record));
    }

    private SparseMatrix intensities() {
        LinkRecords pressing = new LinkRecords(false);
        spells.forEach(record -> pressing.add(
                places[contacts.target(record)],
                places[contacts.source(record)],
                intensity(record),
                contacts.isOneWay() ? LinkRecords.Kind.ARC : LinkRecords.Kind.EDGE));
        return LinkMerger.merge(pressing, involved.size(), LinkMerger.Reading.AS_DECLARED, Workers.SERIAL)
                .outgoing();
    }

    private double highestLoad() {
        loads = cleared(loads, involved.size());
        double highest = 0;
        for (int index = 0; index < spells.size(); index++) {
            int record = spells.getInt(index);
            highest = Math.max(highest, loads[places[contacts.target(record)]] += intensity(record));
            highest = Math.max(
                    highest, loads[places[contacts.source(record)]] += contacts.isOneWay() ? 0 : intensity(record));
        }
        return highest;
    }

    /** Works out the terms for a step of some length, and returns their count. */
    private int expand(double length) {
        int size = involved.size() * width;
        terms[0] = cleared(terms[0], size);
        for (int place = 0; place < involved.size(); place++) {
            System.arraycopy(values, involved.getInt(place) * width, terms[0], place * width, width);
        }
        double first = 0;
        for (int order = 0; order < MOST_TERMS; order++) {
            sumPressures(order, size);
            terms[order + 1] = cleared(terms[order + 1], size);
            for (int place = 0; place < involved.size(); place++) {
                flow.addProduct(length / (order + 1), terms[order], terms[order + 1], place * width);
                addContacts(order, place, length / (order + 1));
            }
            double largest = 0;
            for (int index = 0; index < size; index++) {
                double magnitude = Math.abs(terms[order + 1][index]);
                largest = magnitude > largest ? magnitude : largest;
            }
            first = order == 0 ? largest : first;
            if (largest <= LAST_TERM * first) {
                return order + 2;
            }
        }
        return MOST_TERMS + 1;
    }

    private void sumPressures(int order, int size) {
        double[] sums = cleared(pressures[order], size);
        pressures[order] = sums;
        double[] own = terms[order];
        for (int index = 0; index < spells.size(); index++) {
            int record = spells.getInt(index);
            int source = places[contacts.source(record)] * width;
            int target = places[contacts.target(record)] * width;
            double forward = intensity(record);
            double backward = contacts.isOneWay() ? 0 : forward;
            for (int part = 0; part < width; part++) {
                sums[target + part] += forward * own[source + part];
                sums[source + part] += backward * own[target + part];
            }
        }
    }

    /** Returns how many of a node's values are its state. Those after them only add up what has happened. */
    int stateWidth() {
        return width;
    }

    private boolean isAtRest() {
        for (int index = 0; index < involved.size() * width; index++) {
            if (index % width < stateWidth() && Math.abs(terms[1][index]) > AT_REST * Math.abs(terms[0][index])) {
                return false;
            }
        }
        return true;
    }

    /** Makes the first-order terms those of so many steps in which the state stands still. */
    private void stretchToRest(double steps) {
        for (int index = 0; index < involved.size() * width; index++) {
            terms[1][index] *= index % width < stateWidth() ? 0 : steps;
        }
    }

    /** Adds up so many terms. */
    void takeStep(int count) {
        for (int place = 0; place < involved.size(); place++) {
            for (int part = 0; part < width; part++) {
                double sum = 0;
                for (int order = count - 1; order >= 0; order--) {
                    sum += terms[order][place * width + part];
                }
                values[involved.getInt(place) * width + part] = sum;
            }
        }
    }

    /** Brings a node up to date. */
    final void refresh(int node) {
        flow.advance(now - updated[node], values, node * width);
        updated[node] = now;
    }

    private int involve(int node) {
        if (places[node] < 0) {
            refresh(node);
            places[node] = involved.size();
            involved.add(node);
        }
        return places[node];
    }

    private void release() {
        for (int place = 0; place < involved.size(); place++) {
            places[involved.getInt(place)] = -1;
        }
        involved.clear();
    }

    private static double[] cleared(double[] array, int size) {
        if (array.length < size) {
            return new double[2 * size];
        }
        Arrays.fill(array, 0, size, 0);
        return array;
    }
}
