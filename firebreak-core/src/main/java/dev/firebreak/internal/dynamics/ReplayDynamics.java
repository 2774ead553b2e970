package dev.firebreak.internal.dynamics;

import dev.firebreak.internal.graph.SparseMatrix;
import dev.firebreak.internal.numeric.SparseOperator;
import dev.firebreak.internal.numeric.Vectors;
import dev.firebreak.internal.ode.ExtrapolationIntegrator;
import dev.firebreak.internal.ode.Integrator;
import dev.firebreak.internal.ode.StepInterpolant;
import dev.firebreak.internal.parallel.Workers;
import dev.firebreak.internal.scenario.CompiledModel;
import dev.firebreak.internal.scenario.ContactRules;
import dev.firebreak.internal.scenario.Playback;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * The node equations of any model on replayed contacts. At an instant a node escapes each record with the chance 1 − c·x, where x
 * is its partner's chance of being able to act on it; between instants the usual equations hold, with the spells that are on.
 * After its compartments a node has two more values: its cases, and the time that it has been infectious.
 */
final class ReplayDynamics extends ReplayedState implements OutbreakDynamics {
    /** A stretch's slopes are told from the change over this part of it. */
    private static final double NUDGE = 1e-6;

    /** Each round keeps two thirds of a stretch, and near a peak the value is flat, so this many give it to the last digits. */
    private static final int PEAK_ROUNDS = 50;

    private final CompiledModel disease;
    private final CompiledModel.Rule[] contactRules;
    /** For each of those, the total rate of all that have its cause and act on its compartment. */
    private final double[] totalRates;

    private final int count;
    private final int[] infectious;
    private final double[] totals;
    private final double[] startTotals;
    private final double[] chances;
    private final double[] shares;
    private final double[] before;
    private double chancesAmount = Double.NaN;
    /** For each involved node: by compartment the chance that the instant moves it, and by rule that rule's weight in this. */
    private double[] exposures = new double[0];

    private boolean seeksPeak;
    private boolean leaps;
    private double peakTime;
    private double peak;

    ReplayDynamics(CompiledModel disease, Playback playback, double[] seeds) {
        super(
                playback.contacts(),
                playback.cycle(),
                playback.repeats(),
                playback.tolerance(),
                generator(disease),
                disease.beta());
        this.disease = disease;
        count = disease.count();
        contactRules = disease.contacts().toArray(CompiledModel.Rule[]::new);
        ContactRules lookup = new ContactRules(disease);
        totalRates = Arrays.stream(contactRules)
                .mapToDouble(rule -> lookup.rate(rule.cause(), rule.from()))
                .toArray();
        infectious = IntStream.range(0, count).filter(disease::isInfectious).toArray();
        chances = new double[contactRules.length];
        shares = new double[count];
        before = new double[count];
        totals = new double[width];
        seed(seeds);
        startTotals = totals();
        startAt(playback.start());
    }

    private static double[][] generator(CompiledModel disease) {
        int count = disease.count();
        double[][] generator = new double[count + 2][count + 2];
        for (CompiledModel.Rule rule : disease.spontaneous()) {
            generator[rule.from()][rule.from()] -= rule.rate();
            generator[rule.to()][rule.from()] += rule.rate();
            generator[count][rule.from()] += rule.infection() ? rule.rate() : 0;
        }
        for (int compartment = 0; compartment < count; compartment++) {
            generator[count + 1][compartment] = disease.isInfectious(compartment) ? clockRate(disease) : 0;
        }
        return generator;
    }

    /** Time is counted in the shortest mean stay, so that its count is no stiffer than the rest. */
    private static double clockRate(CompiledModel disease) {
        return disease.spontaneous().stream()
                .mapToDouble(CompiledModel.Rule::rate)
                .max()
                .orElse(Double.MIN_NORMAL);
    }

    /** Gives each node its chance of being a first case. */
    void seed(double[] seeds) {
        Arrays.fill(values, 0);
        Arrays.fill(totals, 0);
        for (int node = 0; node < seeds.length; node++) {
            values[node * width] = 1 - seeds[node];
            values[node * width + disease.start()] = seeds[node];
            values[node * width + count] = seeds[node];
            for (int part = 0; part < width; part++) {
                totals[part] += values[node * width + part];
            }
        }
    }

    @Override
    int stateWidth() {
        return count;
    }

    @Override
    void expose(int source, int place, double amount) {
        if (amount != chancesAmount) {
            chancesAmount = amount;
            Arrays.setAll(
                    chances,
                    rule -> -Math.expm1(-totalRates[rule] * cycle * amount)
                            * contactRules[rule].rate()
                            / totalRates[rule]);
        }
        makeRoom();
        int at = place * (count + chances.length);
        for (int rule = 0; rule < chances.length; rule++) {
            double chance = chances[rule] * values[source * width + contactRules[rule].cause()];
            exposures[at + count + rule] += chance;
            shares[contactRules[rule].from()] += chance;
        }
        for (CompiledModel.Rule rule : contactRules) {
            exposures[at + rule.from()] += (1 - exposures[at + rule.from()]) * shares[rule.from()];
            shares[rule.from()] = 0;
        }
    }

    private void makeRoom() {
        int size = involved.size() * (count + chances.length);
        exposures = exposures.length < size ? Arrays.copyOf(exposures, 2 * size) : exposures;
    }

    @Override
    void react() {
        makeRoom();
        for (int place = 0; place < involved.size(); place++) {
            int at = place * (count + chances.length);
            int own = involved.getInt(place) * width;
            for (int rule = 0; rule < chances.length; rule++) {
                int from = contactRules[rule].from();
                shares[from] += exposures[at + count + rule];
                before[from] = values[own + from];
            }
            for (int rule = 0; rule < chances.length; rule++) {
                int from = contactRules[rule].from();
                if (shares[from] > 0) {
                    double moved = before[from] * exposures[at + from] * (exposures[at + count + rule] / shares[from]);
                    move(contactRules[rule], moved, values, own);
                    move(contactRules[rule], moved, totals, 0);
                }
            }
            Arrays.fill(shares, 0);
            Arrays.fill(exposures, at, at + count + chances.length, 0);
        }
        notePeak(now(), prevalence(totals, 0));
    }

    private void move(CompiledModel.Rule rule, double moved, double[] array, int at) {
        array[at + rule.from()] -= moved;
        array[at + rule.to()] += moved;
        array[at + count] += rule.infection() ? moved : 0;
    }

    @Override
    void addContacts(int order, int place, double factor) {
        int at = place * width;
        for (CompiledModel.Rule rule : contactRules) {
            double product = 0;
            for (int lower = 0; lower <= order; lower++) {
                product += terms[lower][at + rule.from()] * pressures[order - lower][at + rule.cause()];
            }
            move(rule, factor * rule.rate() * product, terms[order + 1], at);
        }
    }

    @Override
    void passing(double length, int termCount) {
        addInvolved(-1, Math.min(1, termCount));
        if (seeksPeak) {
            seekPeak(length, termCount);
        }
        flow.advance(length, totals, 0);
        addInvolved(1, termCount);
    }

    private void addInvolved(int sign, int termCount) {
        for (int order = 0; order < termCount; order++) {
            for (int place = 0; place < involved.size(); place++) {
                for (int part = 0; part < width; part++) {
                    totals[part] += sign * terms[order][place * width + part];
                }
            }
        }
    }

    /** Looks for the highest prevalence within a stretch, while the totals are those of the nodes that it does not involve. */
    private void seekPeak(double length, int termCount) {
        double[] polynomial = new double[termCount];
        for (int order = 0; order < termCount; order++) {
            for (int place = 0; place < involved.size(); place++) {
                polynomial[order] += prevalence(terms[order], place * width);
            }
        }
        DoubleUnaryOperator prevalence = part -> {
            double[] others = totals.clone();
            flow.advance(part * length, others, 0);
            double sum = 0;
            for (int order = termCount - 1; order >= 0; order--) {
                sum = sum * part + polynomial[order];
            }
            return sum + prevalence(others, 0);
        };
        double nudge = NUDGE / Math.max(1, length * flow.norm());
        if (prevalence.applyAsDouble(nudge) <= prevalence.applyAsDouble(0)) {
            return;
        }
        double low = prevalence.applyAsDouble(1 - NUDGE) < prevalence.applyAsDouble(1) ? 1 : 0;
        double high = 1;
        for (int round = 0; low < 1 && round < PEAK_ROUNDS; round++) {
            double third = (high - low) / 3;
            boolean rises = prevalence.applyAsDouble(low + third) < prevalence.applyAsDouble(high - third);
            low += rises ? third : 0;
            high -= rises ? 0 : third;
        }
        notePeak(now() + high * length, prevalence.applyAsDouble(high));
    }

    private double prevalence(double[] array, int at) {
        double sum = 0;
        for (int compartment : infectious) {
            sum += array[at + compartment];
        }
        return sum;
    }

    private void notePeak(double time, double prevalence) {
        if (prevalence > peak) {
            peak = prevalence;
            peakTime = time;
        }
    }

    /** Lets SIS cross stiff spells by a method made for them. That is good to 1e-7, and keeps no course within a spell. */
    void allowLeaps() {
        leaps = true;
    }

    @Override
    boolean leaps() {
        return leaps;
    }

    @Override
    void leap(double length, SparseMatrix intensities) {
        int size = involved.size();
        double[] start = IntStream.range(0, size)
                .mapToDouble(place -> terms[0][place * width + 1])
                .toArray();
        MeanFieldUnits units = new MeanFieldUnits(
                new SparseOperator(intensities, Workers.SERIAL),
                Vectors.filled(size, 1.0 / size),
                null,
                place -> place);
        MeanFieldDynamics stiff = new MeanFieldDynamics(disease, units, start, false);
        Integrator integrator = new ExtrapolationIntegrator(
                stiff, 1 / (disease.beta() * Vectors.max(intensities.sums())), Workers.SERIAL);
        double cases = 0;
        while (integrator.time() < length) {
            StepInterpolant piece = integrator.step(length);
            cases = piece.values(piece.to())[count] - stiff.startTotals()[count];
        }
        // Only the totals of the cases and of the infectious time are used, so each node takes an equal part. Every
        // recovery ends a mean stay.
        for (int place = 0; place < size; place++) {
            double gain = stiff.probability(place, 1) - start[place];
            terms[1][place * width] = -gain;
            terms[1][place * width + 1] = gain;
            terms[1][place * width + count] = cases;
            terms[1][place * width + count + 1] = (cases - gain) * clockRate(disease) / disease.delta();
        }
    }

    /** Makes it look for the peak between contacts too, from now on. */
    void seekPeak() {
        seeksPeak = true;
        notePeak(now(), prevalence(totals, 0));
    }

    /** Returns the highest share that has been infectious. */
    double peak() {
        return peak / contacts.nodes();
    }

    double peakTime() {
        return peakTime;
    }

    /** Returns the present totals. */
    double[] totals() {
        return IntStream.rangeClosed(0, count)
                .mapToDouble(part -> totals[part] / contacts.nodes())
                .toArray();
    }

    /** Returns the area under the prevalence so far. */
    double infectiousTime() {
        return totals[count + 1] / clockRate(disease) / contacts.nodes();
    }

    @Override
    public double[] startTotals() {
        return startTotals.clone();
    }

    @Override
    public double probability(int host, int compartment) {
        refresh(host);
        return values[host * width + compartment];
    }

    @Override
    public double trace(int unit) {
        refresh(unit);
        return disease.infected(Arrays.copyOfRange(values, unit * width, unit * width + count));
    }

    /** No step is chosen by the size of a chance, so each is followed as long as a double holds it. */
    @Override
    public double leastTrace() {
        return 0;
    }
}
