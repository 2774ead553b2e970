package dev.firebreak.internal.dynamics;

import static java.util.Objects.requireNonNull;

import dev.firebreak.Progress;
import dev.firebreak.internal.scenario.CompiledModel;
import dev.firebreak.internal.scenario.Playback;
import dev.firebreak.internal.text.Words;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;

/** A course on replayed contacts. It jumps at every instant, so it is kept only at the times at which it was stopped. */
final class ReplayCourse implements TimeCourse {
    /** While it waits for rest, it is looked at in whole cycles, and at most this often in the slowest stay. */
    private static final int LOOKS_IN_A_STAY = 4;

    /** In looks. Only an outbreak within about 1% of the threshold needs longer. */
    private static final int LONGEST_WAIT = 10_000;

    private final CompiledModel disease;
    private final ReplayDynamics dynamics;
    private final Playback playback;
    private final Progress progress;
    private final FaintTraces faintTraces;
    private final NavigableMap<Double, double[]> stops = new TreeMap<>();
    private boolean complete = true;
    private double lastMean;

    ReplayCourse(CompiledModel disease, ReplayDynamics dynamics, Playback playback, Progress progress) {
        this.disease = disease;
        this.dynamics = dynamics;
        this.playback = playback;
        this.progress = progress;
        faintTraces = new FaintTraces(disease, dynamics, 0);
        stopAt(0);
    }

    void stopAt(double time) {
        dynamics.playTo(playback.start() + time);
        stops.put(time, dynamics.totals());
    }

    /** Runs until one cycle is like the last, or a record that is played once is over and its cases are too. */
    void settle() {
        double stay = 1
                / disease.spontaneous().stream()
                        .mapToDouble(CompiledModel.Rule::rate)
                        .min()
                        .orElse(1 / playback.cycle());
        double earliest = playback.repeats() ? stay : playback.cycle() - playback.start();
        double step = playback.repeats()
                ? playback.cycle() * Math.max(1, Math.floor(stay / LOOKS_IN_A_STAY / playback.cycle()))
                : Math.max(stay / LOOKS_IN_A_STAY, 10 * earliest / LONGEST_WAIT);
        SettlingCriterion settling =
                new SettlingCriterion(disease, dynamics, playback.contacts().nodes());
        complete = false;
        for (int look = 1; !complete && look <= LONGEST_WAIT; look++) {
            double last = end();
            double area = dynamics.infectiousTime();
            stopAt(look * step);
            lastMean = (dynamics.infectiousTime() - area) / step;
            complete = settling.hasSettled(
                            this,
                            DoubleStream.concat(DoubleStream.of(last), SettlingCriterion.lookedBack(end()))
                                    .toArray())
                    && end() >= earliest;
            progress.report("Following the outbreak, time " + Words.number(end(), 3), Double.NaN);
        }
    }

    @Override
    public double lastingPrevalence(CompiledModel followed) {
        return lastMean;
    }

    @Override
    public double end() {
        return stops.lastKey();
    }

    @Override
    public boolean isComplete() {
        return complete;
    }

    /** Returns the totals at the last stop up to a time. */
    @Override
    public double[] totals(double time) {
        return requireNonNull(stops.floorEntry(time)).getValue().clone();
    }

    /** Returns the mean rate of new cases since the stop before, as at an instant it has no value. */
    @Override
    public double incidence(double time) {
        Double earlier = stops.lowerKey(time);
        return earlier == null
                ? 0
                : Math.max(
                                0,
                                totals(time)[disease.count()]
                                        - (earlier == 0 ? dynamics.startTotals() : totals(earlier))[disease.count()])
                        / (time - earlier);
    }

    @Override
    public DoubleStream steps() {
        return stops.keySet().stream().mapToDouble(time -> time);
    }

    @Override
    public FaintTraces faintTraces() {
        return faintTraces;
    }

    @Override
    public double peakTime() {
        double time = Math.min(end(), dynamics.peakTime() - playback.start());
        return time > 0 && disease.prevalence(totals(end())) >= dynamics.peak() * (1 - 1e-7) ? end() : time;
    }

    @Override
    public double peak(CompiledModel followed) {
        return dynamics.peak();
    }
}
