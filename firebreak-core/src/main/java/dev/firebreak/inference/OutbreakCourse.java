package dev.firebreak.inference;

import dev.firebreak.Internal;
import dev.firebreak.internal.inference.Histories;
import dev.firebreak.internal.inference.Monitors;
import dev.firebreak.internal.inference.Problem;
import dev.firebreak.simulation.Simulation;
import dev.firebreak.simulation.SimulationOptions;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The course of a fitted outbreak in bins of time, for a page: its infections so far, those to come, and its seen cases beside the fitted model's.
 * Times count from the first bin.
 */
@Internal
public final class OutbreakCourse {
    private static final int MOST_BINS = 60;
    private static final int RUNS = 200;

    /** The forecast looks so many generations ahead, or as far as the outbreak has come if that is less. */
    private static final double GENERATIONS_AHEAD = 4;

    /** An outbreak of the model with less than this part of the real one's seen cases would hardly have been studied. */
    private static final double NOTICED = 0.2;

    private final Posterior posterior;
    private final Problem problem;
    private final Histories histories;
    private final double unit;
    private final double width;
    private final int bins;

    /** The middle 90% of some runs, with their mean, at each of some times. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    public record Band(double[] low, double[] mean, double[] high, int runs) {
        static Band of(List<double[]> runs, int length) {
            DoubleFunction<double[]> quantile = level -> IntStream.range(0, length)
                    .mapToDouble(point -> runs.stream()
                            .mapToDouble(run -> run[point])
                            .sorted()
                            .skip((long) (level * runs.size()))
                            .findFirst()
                            .orElse(Double.NaN))
                    .toArray();
            return new Band(
                    quantile.apply(0.05),
                    IntStream.range(0, length)
                            .mapToDouble(point -> runs.stream()
                                    .mapToDouble(run -> run[point])
                                    .average()
                                    .orElse(Double.NaN))
                            .toArray(),
                    quantile.apply(0.95),
                    runs.size());
        }
    }

    /** Chooses the bins. */
    public OutbreakCourse(Posterior posterior) {
        this.posterior = posterior;
        problem = posterior.fit().problem();
        histories = new Histories(posterior.fit());
        double start = posterior.parameters().stream()
                .filter(value -> value.name().equals(Monitors.START))
                .mapToDouble(FittedValue::low)
                .findFirst()
                .orElse(problem.start().from());
        double span = Math.max(posterior.now() - start, problem.generation() / 10);
        unit = span >= 3 ? 1 : Math.pow(10, Math.floor(Math.log10(span / 3)));
        width = unit * Math.ceil(span / unit / MOST_BINS);
        bins = (int) Math.ceil(span / width - 1e-6);
    }

    /** Returns the power of ten of which a bin's width is a multiple. */
    public double unit() {
        return unit;
    }

    /** Returns a bin's width. */
    public double width() {
        return width;
    }

    /** Returns how many bins lie before now. */
    public int bins() {
        return bins;
    }

    /** Returns where the first bin begins. */
    public double origin() {
        return posterior.now() - bins * width;
    }

    /** Returns the mean infections in each bin, of the seen or of the unseen cases. */
    public double[] infections(boolean seen) {
        return histories.infections(seen, width, bins);
    }

    /** Returns the infections in some bins after now, if nothing more is done. */
    public Band forecast() {
        int ahead = (int) Math.max(3, Math.min(bins, Math.ceil(GENERATIONS_AHEAD * problem.generation() / width)));
        List<double[]> runs =
                Stream.generate(() -> new double[ahead]).limit(RUNS).toList();
        Simulation.of(
                posterior.fromNow(),
                SimulationOptions.seeded(posterior.options().seed())
                        .withExecution(posterior.options().execution())
                        .withRuns(RUNS)
                        .withUntil(ahead * width)
                        .withFinalOnly()
                        .withListener((run, time, source, target) ->
                                runs.get((int) run)[Math.min(ahead - 1, (int) (time / width + 1e-6))] +=
                                        time > 0 || source >= 0 ? 1 : 0));
        return Band.of(runs, ahead);
    }

    /** Returns the median time of infection of some nodes. */
    public double[] infectionTimes(int[] nodes) {
        return Arrays.stream(histories.medianInfections(nodes))
                .map(time -> time - origin())
                .toArray();
    }

    /** Returns how many cases had been seen at the start of each bin, and now. */
    public double[] seenSoFar() {
        return counted(histories.sightings());
    }

    /** Returns the same for those outbreaks of the fitted model that would have been noticed, out of {@link #replicates}. */
    public Band seenInModel() {
        double least = NOTICED * histories.sightings().length;
        return Band.of(
                histories
                        .replicatedSightings(
                                RUNS,
                                posterior.options().seed(),
                                posterior.options().execution())
                        .stream()
                        .filter(times -> times.length >= least)
                        .map(this::counted)
                        .toList(),
                bins + 1);
    }

    /** Returns how many outbreaks of the model are drawn. */
    public int replicates() {
        return RUNS;
    }

    private double[] counted(double[] times) {
        return IntStream.rangeClosed(0, bins)
                .mapToDouble(bin -> bin == bins
                        ? times.length
                        : (double) Arrays.stream(times)
                                .filter(time -> time < origin() + bin * width)
                                .count())
                .toArray();
    }
}
