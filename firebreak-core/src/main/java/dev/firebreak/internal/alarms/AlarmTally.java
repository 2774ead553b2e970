package dev.firebreak.internal.alarms;

import dev.firebreak.internal.numeric.ExactSum;
import dev.firebreak.internal.sampling.Moments;
import dev.firebreak.internal.sampling.PairedMoments;
import dev.firebreak.measure.Estimate;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** What some choices of sentinels did in many outbreaks. An outbreak's loss is its cases up to the alarm, or for the chance 1 if there is none. */
public final class AlarmTally implements Serializable {
    private final boolean byChance;

    /** The last alternative of each is to have no sentinel. */
    private final PairedMoments cases;

    private final PairedMoments alarms;
    private final long[] casesInDraw;
    private final long[] alarmsInDraw;
    private final List<Sums> sums;
    private final long[] infections;

    /** The sums of one choice. */
    private static final class Sums implements Serializable {
        final ExactSum times = new ExactSum();

        /** For each place, the loss that its sentinel saves beyond those before it. */
        final long[] saved;

        /** For each plan of those that take turns. */
        final long[] draws;

        final long[] cases;
        final long[] alarms;
        long mostCases;

        Sums(List<int[]> plans) {
            saved = new long[plans.stream().mapToInt(plan -> plan.length).max().orElse(0)];
            draws = new long[plans.size()];
            cases = new long[plans.size()];
            alarms = new long[plans.size()];
        }

        void addAll(Sums other) {
            times.addAll(other.times);
            addTo(saved, other.saved);
            addTo(draws, other.draws);
            addTo(cases, other.cases);
            addTo(alarms, other.alarms);
            mostCases = Math.max(mostCases, other.mostCases);
        }

        /** Returns an estimate whose error also covers which plans were drawn. */
        Estimate overPlans(Estimate mean, long[] totals) {
            if (draws.length == 1) {
                return mean;
            }
            double[] means = IntStream.range(0, draws.length)
                    .filter(plan -> draws[plan] > 0)
                    .mapToDouble(plan -> (double) totals[plan] / (double) draws[plan])
                    .toArray();
            return new Estimate(
                    mean.value(), Math.max(mean.error(), Moments.of(means).standardError(0)));
        }
    }

    AlarmTally(List<List<int[]>> choices, boolean byChance, int nodesAtRisk) {
        this.byChance = byChance;
        cases = new PairedMoments(choices.size() + 1, Moments::ofCounts);
        alarms = new PairedMoments(choices.size() + 1, Moments::ofCounts);
        casesInDraw = new long[choices.size() + 1];
        alarmsInDraw = new long[choices.size() + 1];
        sums = choices.stream().map(Sums::new).toList();
        infections = new long[nodesAtRisk];
    }

    private static void addTo(long[] totals, long[] more) {
        Arrays.setAll(totals, index -> totals[index] + more[index]);
    }

    void credit(int choice, int place, long loss) {
        sums.get(choice).saved[place] += loss;
    }

    /** Takes what a choice's plan did in the present draw. Without an alarm, its time is infinite. */
    void add(int choice, int plan, long casesByAlarm, double time) {
        Sums own = sums.get(choice);
        casesInDraw[choice] = casesByAlarm;
        alarmsInDraw[choice] = Double.isFinite(time) ? 1 : 0;
        own.draws[plan]++;
        own.cases[plan] += casesByAlarm;
        own.alarms[plan] += alarmsInDraw[choice];
        own.mostCases = Math.max(own.mostCases, casesByAlarm);
        if (Double.isFinite(time)) {
            own.times.add(time);
        }
    }

    void countInfection(int node) {
        infections[node]++;
    }

    void endDraw(long size) {
        casesInDraw[sums.size()] = size;
        cases.add(casesInDraw);
        alarms.add(alarmsInDraw);
    }

    AlarmTally plus(AlarmTally other) {
        cases.addAll(other.cases);
        alarms.addAll(other.alarms);
        for (int choice = 0; choice < sums.size(); choice++) {
            sums.get(choice).addAll(other.sums.get(choice));
        }
        addTo(infections, other.infections);
        return this;
    }

    long draws() {
        return cases.draws();
    }

    long infections(int node) {
        return infections[node];
    }

    long mostCases(int choice) {
        return sums.get(choice).mostCases;
    }

    /** Returns the mean size of the outbreaks. */
    public Estimate size() {
        return cases.mean(sums.size());
    }

    public Estimate cases(int choice) {
        return sums.get(choice).overPlans(cases.mean(choice), sums.get(choice).cases);
    }

    public Estimate chance(int choice) {
        return sums.get(choice).overPlans(alarms.mean(choice), sums.get(choice).alarms);
    }

    public Estimate objective(int choice) {
        return byChance ? chance(choice) : cases(choice);
    }

    public double loss(int choice) {
        return byChance ? 1 - alarms.mean(choice).value() : cases.mean(choice).value();
    }

    /** Returns by how much one choice is worse than another. */
    public Estimate shortfall(int one, int other) {
        Estimate paired = byChance ? alarms.excess(other, one) : cases.excess(one, other);
        return one == other
                ? paired
                : new Estimate(
                        paired.value(), Math.max(paired.error(), Math.hypot(errorOfPlans(one), errorOfPlans(other))));
    }

    private double errorOfPlans(int choice) {
        return sums.get(choice).draws.length == 1 ? 0 : objective(choice).error();
    }

    /** Returns the mean time to an alarm where there was one, or NaN. */
    public double time(int choice) {
        return sums.get(choice).times.value()
                / (double) Arrays.stream(sums.get(choice).alarms).sum();
    }

    /** Returns the objective after each sentinel of a choice. */
    public double[] curve(int choice) {
        Sums own = sums.get(choice);
        double[] curve = new double[own.saved.length];
        long total = Arrays.stream(byChance ? own.alarms : own.cases).sum();
        for (int place = curve.length - 1; place >= 0; place--) {
            curve[place] = (double) total / (double) draws();
            total += byChance ? -own.saved[place] : own.saved[place];
        }
        return curve;
    }
}
