package dev.firebreak.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.firebreak.Execution;
import dev.firebreak.InputException;
import dev.firebreak.io.Networks;
import dev.firebreak.io.ReadOptions;
import dev.firebreak.measure.Assessment;
import dev.firebreak.measure.AssessmentOptions;
import dev.firebreak.measure.Measure;
import dev.firebreak.network.Network;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Small blocks make small networks take the way of huge ones. */
@Timeout(900)
@ExtendWith(LocalCluster.class)
class HugeNetworkTest {
    private static final String HEADER = "source,target,weight\n";
    private static final AssessmentOptions ROUGH_VC =
            AssessmentOptions.defaults().withMeasures(Measure.VC).withTolerance(1e-3);

    @TempDir
    Path folder;

    @BeforeEach
    void cutSmall() {
        LocalCluster.set("sliceBytes", 8_000);
        LocalCluster.set("blockLinks", 1_200);
    }

    private Path write(String text) throws IOException {
        return Files.writeString(folder.resolve("links.csv"), text);
    }

    @Test
    void agreesWithOneMachineOnALargeComponentAmongSmallOnes() throws Exception {
        Path file = write(HEADER + Twins.randomRows("a", 200, 1_700, true) + Twins.randomRows("b", 150, 70, true)
                + "alone,alone,1\n");
        Network local = Networks.read(file);

        try (SparkNetwork network = SparkNetwork.read(LocalCluster.SPARK, file.toString())) {
            Assessment result = network.assess();

            Twins.assertSameNetwork(network, local);
            Twins.assertSameMeasures(result, local, 1e-6);
            assertThat(result.disease(0.1, 1).prevalence())
                    .isCloseTo(Assessment.of(local, ROUGH_VC).disease(0.1, 1).prevalence(), within(1e-7));
            assertThatThrownBy(result::network).isInstanceOf(IllegalStateException.class);
        }
        assertThat(LocalCluster.tasks())
                .as("tasks, which are many only if the links are passed over")
                .hasSizeGreaterThan(200);
        assertThat(LocalCluster.CONTEXT.getPersistentRDDs()).isEmpty();
    }

    @Test
    void agreesOnADirectedNetworkWithCyclesUpstreamAndDownstream() throws IOException {
        Path file = write(HEADER + Twins.randomRows("a", 120, 1_500, true)
                + "x,y,90\ny,x,30\ny,a1,1\na2,p,1\np,q,2\nq,p,1\nq,sink,1\nspring,a3,5\nfar,away,2\naway,far,3\n");
        ReadOptions directed = ReadOptions.defaults().withDirected(true);
        Network local = Networks.read(file, directed);

        try (SparkNetwork network = SparkNetwork.read(LocalCluster.SPARK, file.toString(), directed)) {
            Twins.assertSameNetwork(network, local);
            Twins.assertSameMeasures(network.assess(ROUGH_VC), local, 1e-3);
        }
    }

    @Test
    void aLargeNetworkWithoutCyclesHasNoEpidemic() {
        Dataset<Row> links =
                LocalCluster.SPARK.range(0, 1_500, 1, 2).selectExpr("id % 3 as source", "id + 3 as target");

        try (SparkNetwork network =
                SparkNetwork.of(links, ReadOptions.defaults().withDirected(true))) {
            Assessment result = network.assess();

            assertThat(network.linkCount()).isEqualTo(1_500);
            assertThat(List.of(
                            result.spectralRadius(), result.viralConductance().value()))
                    .containsOnly(0.0);
        }
    }

    @Test
    void anExecutorKilledInMidJobChangesNoDigit() throws Exception {
        Path file = write("source,target\n" + Twins.randomRows("", 150, 1_800, false));
        AtomicInteger points = new AtomicInteger();
        Execution killing = Execution.defaults().withProgress((task, done) -> {
            if (task.startsWith("Integrating") && done > 0 && points.incrementAndGet() == 1) {
                LocalCluster.kill(1);
            }
        });
        AssessmentOptions options = ROUGH_VC.withExtraMeasures(Measure.PSI);

        try (SparkNetwork network = SparkNetwork.read(LocalCluster.SPARK, file.toString())) {
            Assessment calm = network.assess(options);
            Assessment disturbed = network.assess(options.withExecution(killing));

            assertThat(points).hasPositiveValue();
            assertThat(disturbed.viralConductance()).isEqualTo(calm.viralConductance());
            assertThat(disturbed.sirVulnerability()).isEqualTo(calm.sirVulnerability());
            Twins.assertSameMeasures(disturbed, Networks.read(file), 1e-3);
            assertThat(disturbed.viralConductance().heuristic().orElseThrow().value())
                    .isCloseTo(
                            Assessment.of(Networks.read(file), ROUGH_VC)
                                    .viralConductance()
                                    .heuristic()
                                    .orElseThrow()
                                    .value(),
                            within(1e-8));
        }
    }

    @Test
    void linksThatChangeBeforeTheyAreReadAgainAreRefused() throws IOException {
        Path file = write(HEADER + "a,b,1\nb,c,2\n");

        try (SparkNetwork network = SparkNetwork.read(LocalCluster.SPARK, file.toString())) {
            write(HEADER + "a,b,1\nb,c,3\n");
            LocalCluster.kill(2);

            assertThatThrownBy(network::assess)
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("the links changed");
        }
    }

    @Test
    void theCommandPrintsWhatItDoesOnOneMachine() throws IOException {
        String[] arguments = {
            "assess",
            "../examples/ward.csv",
            "--measures",
            "vc,psi",
            "--beta",
            "0.05",
            "--csv",
            folder + "/curves.csv",
            "--html",
            folder + "/page.html"
        };
        Run local = Run.locally(arguments);
        Run spread = Run.onSpark(arguments);

        assertThat(spread.status()).as(spread.err()).isZero();
        assertThat(withoutErrors(spread.out())).contains("Viral conductance").isEqualTo(withoutErrors(local.out()));
        assertThat(Files.readAllLines(folder.resolve("curves.csv"))).hasSize(102);
    }

    private static String withoutErrors(String summary) {
        return summary.replaceAll("(\\.\\d{3})\\d* ± \\S+", "$1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"--measures=shares", "--measures=thresholds", "--group-by=role"})
    void whatNeedsAllLinksInOneProcessIsRefusedBeforeAnyWork(String option) throws Exception {
        Run run = Run.onSpark("assess", "../examples/ward.csv", option);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("run without Spark");
        assertThat(LocalCluster.tasks()).isEmpty();
    }

    @Test
    void aBadSettingIsNamed() {
        LocalCluster.set("valuesPerPass", 9);

        assertThat(Run.onSpark("assess", "../examples/ward.csv").err())
                .contains("spark.firebreak.valuesPerPass must be a whole number from 1 to 8");
    }
}
