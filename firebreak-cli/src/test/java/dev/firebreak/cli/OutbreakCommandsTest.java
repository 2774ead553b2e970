package dev.firebreak.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.firebreak.io.Networks;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutbreakCommandsTest {
    private static final String CLIQUE = "a b\na c\na d\nb c\nb d\nc d\n";

    @Test
    void predictWritesTheCourseAndTheNodes(@TempDir Path folder) throws IOException {
        Run run = Run.with(
                CLIQUE,
                "predict - --model sis --beta 1 --immune-nodes d --points 3 --json --csv " + folder
                        + "/c.csv --nodes-csv " + folder + "/n.csv --node-series-csv " + folder + "/s.csv");
        assertThat(run.number("/final/I")).isCloseTo(0.375, within(1e-7));
        assertThat(run.number("/reproduction_number")).isEqualTo(2);
        assertThat(Files.readAllLines(folder.resolve("c.csv")))
                .hasSize(4)
                .startsWith("time,S,I,immune,incidence,cases");
        assertThat(Files.readAllLines(folder.resolve("n.csv")))
                .startsWith("name,S,I,immune")
                .endsWith("d,0,0,1");
        assertThat(Files.readAllLines(folder.resolve("s.csv"))).hasSize(13);
    }

    @Test
    void aModelFileTakesParametersFromTheCommandLine() {
        double radius =
                Run.of("assess " + Run.WARD + " --measures radius --json").number("/spectral_radius");
        Run run = Run.of("predict " + Run.WARD + " --model ../examples/hospital.model --set admission=0.3 --json");
        assertThat(run.number("/critical_beta")).isCloseTo(1 / (radius * (2 + 0.1 * 0.6 * 10)), within(1e-12));
    }

    @Test
    void sweepSetsMethodsAndContactsSideBySide() {
        Run run = Run.with(
                CLIQUE, "sweep - --model sis --method node,pair,simulation --beta 0:1:3 --seed 1 --until 60 --json");
        assertThat(run.number("/rows/2/node")).isCloseTo(2 / 3.0, within(1e-7));
        assertThat(run.number("/rows/2/simulation_error")).isPositive();
        assertThat(run.number("/critical_beta/pair")).isCloseTo(0.5, within(1e-9));
        Run contacts = Run.with(CLIQUE, "sweep - --model sis --time discrete --delta 0.6 --contacts 1,all --json");
        assertThat(contacts.number("/critical_beta_by_contacts/all/node")).isCloseTo(0.2, within(1e-12));
        assertThat(contacts.json().at("/rows")).hasSize(42);
    }

    @Test
    void simulatePrintsTheSeedThatRepeatsIt(@TempDir Path folder) throws IOException {
        Run first = Run.with(CLIQUE, "simulate - --beta 1 --json");
        String again = "simulate - --beta 1 --json --threads 3 --seed "
                + first.json().at("/seed").asLong();
        assertThat(Run.with(CLIQUE, again + " --events-csv " + folder + "/e.csv --nodes-csv " + folder + "/n.csv")
                        .out())
                .isEqualTo(first.out());
        assertThat(Files.readString(folder.resolve("e.csv"))).startsWith("run,time,source,target\n0,0,,");
        assertThat(Files.readAllLines(folder.resolve("n.csv"))).hasSize(5);
        assertThat(first.json().at("/series/I_q95")).hasSize(101);
    }

    @Test
    void generatedNetworksReadBackWithTheirIsolatedNodes(@TempDir Path folder) throws IOException {
        Run.of("generate erdos-renyi --nodes 50 --links 10 --seed 1 --out " + folder + "/g.txt")
                .succeeded();
        assertThat(Networks.read(folder.resolve("g.txt"))).hasToString("50 nodes, 10 links, undirected, unweighted");
        Run.of("info " + folder + "/g.txt --csv " + folder + "/degrees.csv").succeeded();
        assertThat(Run.of("generate configuration --degrees " + folder + "/degrees.csv --out " + folder
                                + "/h.net --json")
                        .number("/network/links"))
                .isEqualTo(10);
        assertThat(Run.of("generate survey ../examples/survey.csv --transmission 0.01,0.1 --out " + folder
                                + "/s.gml --json")
                        .number("/network/nodes"))
                .isEqualTo(40);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "predict -|--beta",
                "predict --beta 1|--degrees",
                "predict - --beta 1 --model sirs|--omega",
                "predict - --beta 1 --sigma 1|no parameter 'sigma'",
                "predict - --beta -1|0 or more",
                "predict - --beta 1 --infected 2.5|25",
                "predict - --beta 1 --contacts 2|--time discrete",
                "predict - --beta 0.5 --time discrete --until 2.5|whole",
                "predict - --beta 1 --infected-degree 9|such as 3",
                "sweep - --method exact|simulation",
                "sweep - --runs 5|--method simulation",
                "simulate - --beta 1 --infected-nodes nobody|'nobody'",
                "simulate - --beta 1 --infected-nodes a --immune-nodes a|both",
                "simulate - --beta 1 --infectious-period gamma:mean=2|shape=NUMBER",
                "simulate - --beta 1 --latent-period fixed:1|seir",
                "simulate - --beta 1 --quasi-stationary|endemic",
                "generate star --nodes 5 --alpha 1 --out x.txt|--alpha",
                "generate regular --nodes 5 --out x.txt|--mean-degree"
            })
    void mistakesAreRefusedWithTheMend(String command, String mend) {
        Run.with(CLIQUE, command).refused(mend);
    }
}
