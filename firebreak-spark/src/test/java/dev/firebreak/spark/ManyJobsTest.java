package dev.firebreak.spark;

import static org.assertj.core.api.Assertions.assertThat;

import dev.firebreak.Execution;
import dev.firebreak.io.Networks;
import dev.firebreak.measure.Assessment;
import dev.firebreak.measure.AssessmentOptions;
import dev.firebreak.model.Model;
import dev.firebreak.model.Scenario;
import dev.firebreak.network.Network;
import dev.firebreak.simulation.Simulation;
import dev.firebreak.simulation.SimulationOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.spark.scheduler.TaskInfo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(600)
@ExtendWith(LocalCluster.class)
class ManyJobsTest {
    private static final String WARD = "../examples/ward.csv";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "simulate WARD --beta 0.05 --delta 0.25 --runs 203 --json --csv OUT1 --nodes-csv OUT2",
                "simulate WARD --beta 0.05 --infectious-period gamma:mean=4,shape=3 --runs 9 --events-csv OUT1",
                "simulate WARD --model ../examples/hospital.model --runs 20 --until 5 --infected 3 --json",
                "simulate WARD --model sis --time discrete --beta 0.1 --delta 0.5 --until 30 --runs 131 --json",
                "simulate WARD --model sis --beta 0.05 --quasi-stationary --until 50 --runs 5 --json",
                "simulate --degrees poisson:mean=6 --size 2000 --mixing 0.3 --beta 0.3 --runs 10 --final-only --json",
                "sweep WARD --model sis --method homogeneous,node,pair,simulation --beta 0:0.1:7 --until 30 --json --csv OUT1",
                "sweep WARD --method node,message,simulation --beta 0.02:0.2:5 --runs 30",
                "sweep WARD --method simulation --beta 0.1 --runs 50 --json",
                "sweep --degrees poisson:mean=6 --model sis --time discrete --delta 0.5 --second-order --beta 0:1:6 --json",
                "simulate ../examples/ward-contacts.csv --replay --start random --chance 0.05 --delta 0.25 --runs 203 --json --nodes-csv OUT1",
                "sweep ../examples/ward-contacts.csv --replay --model sis --delta 0.25 --chance 0.05,0.1,0.2 --method node,simulation --runs 3 --until 300 --json",
                "assess ../examples/ward-contacts.csv --replay --delta 0.25 --to 2024-03-08 --json",
                "simulate WARD --beta 0.05 --delta 0.25 --runs 203 --response ../examples/responses/test-and-trace.yaml --json --events-csv OUT1",
                "whatif ../examples/school.csv ../examples/responses/class-closure.yaml ../examples/responses/ring-vaccination.yaml --layer setting --attributes ../examples/school-classes.csv --group-by class --r0 3 --runs 101 --json --series-csv OUT1 --nodes-csv OUT2",
                "spreaders WARD --beta 0.05 --delta 0.25 --attributes ../examples/ward-roles.csv --group-by role --runs 203 --json --csv OUT1",
                "spreaders ../examples/ward-contacts.csv --replay --chance 0.05 --delta 0.25 --runs 11 --json",
                "sentinels WARD --beta 0.03..0.07 --delta 0.25 --budget 3 --effort 0.01 --runs 203 --json --csv OUT1",
                "sentinels ../examples/movements.csv --directed --replay --model si --chance 0.2..0.8 --until 30 --check-from 2024-04-15 --budget 3 --objective chance --effort 0.01 --runs 101 --json",
                "simulate ../examples/movements.csv --directed --replay --chance 0.8 --delta 0.02 --response ../examples/responses/standstill.yaml --runs 101 --json",
                "protect WARD --objective cases --beta 0.05 --infectious-period gamma:mean=4,shape=3 --budget 3 --effort 0.02 --runs 301 --strategy optimize,degree --json",
                "infer ../examples/stays.csv --replay --cases ../examples/outbreak/cases.csv --reported 0.4..0.8 --model seir --sigma 0.5 --delta 0.2 --chance 0..0.1 --draws 100 --json --csv OUT1 --draws-csv OUT2",
                "whatif ../examples/stays.csv ../examples/responses/isolation.yaml --replay --cases ../examples/outbreak/cases.csv --reported 0.4..0.8 --model seir --sigma 0.5 --delta 0.2 --chance 0..0.1 --draws 100 --runs 51 --until 14 --json",
                "compare WARD ../examples/ward-cohorts.csv --json --csv OUT1 --html OUT2"
            })
    void printsAndWritesTheSameBytesAsOneMachine(String line) throws Exception {
        List<Path> files = List.of(folder.resolve("first"), folder.resolve("second"));
        String[] arguments = Arrays.stream((line + " --seed 7").split(" "))
                .map(word -> word.replace("WARD", WARD)
                        .replace("OUT1", files.get(0).toString())
                        .replace("OUT2", files.get(1).toString()))
                .toArray(String[]::new);

        Run local = Run.locally(arguments);
        List<String> written = take(files);

        assertThat(local.status()).as(local.err()).isZero();
        assertThat(Run.onSpark(arguments)).isEqualTo(local);
        assertThat(take(files)).isEqualTo(written);
        assertThat(LocalCluster.tasks().stream().map(TaskInfo::executorId).distinct())
                // A timed assessment stays on the driver.
                .hasSize(line.startsWith("assess") ? 0 : 2);
    }

    private static List<String> take(List<Path> files) throws IOException {
        List<String> texts = new ArrayList<>();
        for (Path file : files) {
            texts.add(Files.exists(file) ? Files.readString(file) : "");
            Files.deleteIfExists(file);
        }
        return texts;
    }

    @Test
    void anExecutorKilledInMidJobChangesNothing() throws Exception {
        String[] arguments = {
            "simulate", WARD, "--beta", "0.05", "--delta", "0.25", "--runs", "1001", "--seed", "3", "--json"
        };
        Run local = Run.locally(arguments);

        try (SparkBackend spark = new SparkBackend(() -> LocalCluster.SPARK)) {
            assertThat(Run.on(new DyingBackend(spark, folder.resolve("died").toFile()), arguments))
                    .isEqualTo(local);
        }
        assertThat(local.out()).containsPattern("\"runs\": ?1001");
        assertThat(LocalCluster.tasks()).anyMatch(TaskInfo::failed);
    }

    @Test
    void whatAnExecutorRefusesIsTheSameErrorAndIsNotTriedAgain() throws Exception {
        String[] arguments = {
            "sweep", WARD, "--model", "sis", "--time", "discrete", "--delta", "0.5", "--beta", "0.5,2,3"
        };

        assertThat(Run.onSpark(arguments))
                .isEqualTo(Run.locally(arguments))
                .extracting(Run::status)
                .isEqualTo(2);
        assertThat(LocalCluster.tasks()).isNotEmpty().allMatch(TaskInfo::successful);
    }

    @Test
    void readsTheNetworkFromAHadoopPath() {
        String uri = Path.of(WARD).toAbsolutePath().normalize().toUri().toString();

        assertThat(Run.onSpark("simulate", uri, "--beta", "0.05", "--seed", "1", "--json"))
                .isEqualTo(Run.locally("simulate", WARD, "--beta", "0.05", "--seed", "1", "--json"));
    }

    @Test
    void anInputNamedByItsUriIsNotOverwritten() throws IOException {
        Path copy = Files.copy(Path.of(WARD), folder.resolve("ward.csv"));

        Run run = Run.onSpark("simulate", copy.toUri().toString(), "--beta", "0.05", "--csv", copy.toString());

        assertThat(run.err()).contains("it is also an input");
        assertThat(copy).hasSameBinaryContentAs(Path.of(WARD));
    }

    @Test
    void broadcastsANetworkOnceForAllItsJobs() {
        Network ward = Networks.read(Path.of(WARD));
        Scenario scenario = Scenario.on(ward, Model.sir(0.05, 0.25));
        SimulationOptions options = SimulationOptions.seeded(1);
        Execution spark = SparkExecution.of(LocalCluster.SPARK);
        long start = nextBroadcast();

        double size = Simulation.of(scenario, options.withExecution(spark)).meanSize();
        long between = nextBroadcast();
        Assessment assessment = Assessment.ofEach(
                        List.of(ward), AssessmentOptions.defaults().withExecution(spark))
                .get(0);

        // Spark numbers its broadcasts, and makes one of its own for each job.
        assertThat(List.of(between - start - 1, nextBroadcast() - between - 1)).containsExactly(2L, 1L);
        assertThat(size).isEqualTo(Simulation.of(scenario, options).meanSize());
        assertThat(assessment.network()).isSameAs(ward);
        assertThat(assessment.shares().topNodes(5))
                .isEqualTo(Assessment.of(ward).shares().topNodes(5));
    }

    private static long nextBroadcast() {
        return LocalCluster.CONTEXT.broadcast(0).id();
    }
}
