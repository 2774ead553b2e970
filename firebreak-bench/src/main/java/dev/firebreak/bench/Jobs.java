package dev.firebreak.bench;

import static java.util.Objects.requireNonNull;

import dev.firebreak.equations.Prediction;
import dev.firebreak.equations.PredictionOptions;
import dev.firebreak.internal.numeric.Vectors;
import dev.firebreak.io.Networks;
import dev.firebreak.measure.Assessment;
import dev.firebreak.measure.AssessmentOptions;
import dev.firebreak.measure.Measure;
import dev.firebreak.model.Contacts;
import dev.firebreak.model.Count;
import dev.firebreak.model.FirstCases;
import dev.firebreak.model.Model;
import dev.firebreak.model.Scenario;
import dev.firebreak.network.Network;
import dev.firebreak.simulation.Simulation;
import dev.firebreak.simulation.SimulationOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** Whole jobs in a warm JVM, on all threads. The diseases are scaled to a mean of ten contacts. */
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Fork(1)
@Warmup(iterations = 1)
@Measurement(iterations = 2)
public class Jobs {
    private static final SimulationOptions RUNS = SimulationOptions.seeded(1).withRuns(4);

    /** The network as an edge list on disk. */
    @State(Scope.Benchmark)
    public static class Saved {
        private Path file = Path.of("");

        @Setup
        public void write(SampleNetwork sample) throws IOException {
            file = Files.createTempFile("network", ".txt");
            Networks.write(sample.network(), file);
        }

        @TearDown
        public void delete() throws IOException {
            Files.delete(file);
        }
    }

    @Benchmark
    public Network read(Saved saved) {
        return Networks.read(saved.file);
    }

    @Benchmark
    public Assessment radius(SampleNetwork sample) {
        return Assessment.of(sample.network(), AssessmentOptions.defaults().withMeasures(Measure.RADIUS));
    }

    @Benchmark
    public Assessment vc(SampleNetwork sample) {
        return Assessment.of(sample.network(), AssessmentOptions.defaults().withMeasures(Measure.VC));
    }

    @Benchmark
    public Prediction course(SampleNetwork sample) {
        return Prediction.of(
                outbreak(sample, Model.sir(0.2, 1)),
                PredictionOptions.defaults().withUntil(10));
    }

    @Benchmark
    public Simulation sir(SampleNetwork sample) {
        return Simulation.of(outbreak(sample, Model.sir(0.2, 1)), RUNS);
    }

    @Benchmark
    public Simulation sirFinal(SampleNetwork sample) {
        return Simulation.of(outbreak(sample, Model.sir(0.2, 1)), RUNS.withFinalOnly());
    }

    @Benchmark
    public Simulation sis(SampleNetwork sample) {
        return Simulation.of(outbreak(sample, Model.sis(0.2, 1)), RUNS.withUntil(10));
    }

    @Benchmark
    public Simulation discrete(SampleNetwork sample) {
        return Simulation.of(
                outbreak(sample, Model.sis(0.1, 0.5)).inDiscreteTime(Contacts.all(), false), RUNS.withUntil(100));
    }

    private static Scenario outbreak(SampleNetwork sample, Model model) {
        Network network = sample.network();
        double contacts = Vectors.sum(network.storage().incoming().sums()) / network.nodeCount();
        double beta = requireNonNull(model.parameters().get("beta")) * 10 / contacts;
        return Scenario.on(network, model.with("beta", beta)).withFirstCases(FirstCases.random(Count.share(0.01)));
    }
}
