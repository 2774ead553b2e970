package dev.firebreak.spark;

import dev.firebreak.Execution;
import dev.firebreak.spark.internal.tasks.SparkCluster;
import org.apache.spark.sql.SparkSession;

/**
 * Spreads many independent jobs over a cluster: the runs of a simulation, the rates of a phase diagram, and the networks
 * of {@code Assessment.ofEach}. The results are those of one machine.
 *
 * <pre>{@code
 * SimulationOptions options = SimulationOptions.seeded(1).withRuns(100_000).withExecution(SparkExecution.of(spark));
 * Simulation runs = Simulation.of(Scenario.on(ward, Model.sir(0.05, 0.25)), options);
 * }</pre>
 */
public final class SparkExecution {
    private SparkExecution() {}

    /** Returns an execution on this session's executors. It broadcasts each network once, however often it is used. */
    public static Execution of(SparkSession spark) {
        return Execution.defaults().withCluster(new SparkCluster(() -> spark));
    }
}
