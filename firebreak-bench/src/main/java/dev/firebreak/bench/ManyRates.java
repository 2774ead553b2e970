package dev.firebreak.bench;

import dev.firebreak.generate.Generators;
import dev.firebreak.model.Model;
import dev.firebreak.model.Scenario;
import dev.firebreak.simulation.SimulatedDiagram;
import dev.firebreak.simulation.Simulation;
import dev.firebreak.simulation.SimulationOptions;
import dev.firebreak.study.Sweep;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** What it costs to give every run its own rate, against the same number of runs at one rate. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@State(Scope.Benchmark)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
public class ManyRates {
    private static final int RUNS = 200;
    private static final SimulationOptions OPTIONS = SimulationOptions.seeded(1).withFinalOnly();

    /** With ten contacts each, these lie evenly around an R0 of 2. */
    private static final List<Double> RATES = Sweep.range(0.15, 0.35, RUNS);

    /** A ward, and a town. */
    @Param({"37", "20000"})
    public int nodes;

    private Scenario scenario = outbreak(11);

    private static Scenario outbreak(int nodes) {
        return Scenario.on(Generators.erdosRenyi(nodes, 5L * nodes, 1), Model.sir(0.25, 1));
    }

    @Setup
    public void generate() {
        scenario = outbreak(nodes);
    }

    @Benchmark
    public SimulatedDiagram oneRate() {
        return SimulatedDiagram.of(scenario, List.of(0.25), OPTIONS.withRuns(RUNS));
    }

    @Benchmark
    public SimulatedDiagram aRateForEachRun() {
        return SimulatedDiagram.of(scenario, RATES, OPTIONS.withRuns(1));
    }

    /** As a program would write it that knows of no sweep. */
    @Benchmark
    public double aSimulationForEachRun() {
        return IntStream.range(0, RUNS)
                .mapToDouble(run -> Simulation.of(
                                scenario.withModel(Model.sir(RATES.get(run), 1)),
                                OPTIONS.withFirstRun(run).withRuns(1))
                        .meanSize())
                .sum();
    }
}
