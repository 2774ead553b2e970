package dev.firebreak.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.firebreak.cli.internal.command.CommandRunner;
import dev.firebreak.io.Networks;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AssessCommandsTest {
    private static final String TRIANGLE = "a b\nb c\nc a\n";

    @Test
    void everyHelpHasAnExample() {
        assertThat(Run.of("--help").succeeded().out())
                .contains("Example")
                .contains(CommandRunner.commands().keySet());
        CommandRunner.commands()
                .keySet()
                .forEach(name ->
                        assertThat(Run.of(name + " --help").succeeded().out()).contains("  firebreak " + name + " "));
        assertThat(Run.of("--version").succeeded().out()).startsWith("firebreak ");
    }

    @Test
    void jsonHoldsTheContract() {
        Run run = Run.with(TRIANGLE, "assess - --json --beta 1 --delta 0.5");
        assertThat(run.json().fieldNames())
                .toIterable()
                .containsExactly(
                        "schema",
                        "network",
                        "notes",
                        "warnings",
                        "spectral_radius",
                        "thresholds",
                        "viral_conductance",
                        "sir_vulnerability",
                        "top_nodes",
                        "disease");
        assertThat(run.number("/viral_conductance/value")).isCloseTo(1, within(1e-6));
        assertThat(run.number("/top_nodes/0/share")).isCloseTo(1 / 3.0, within(1e-6));
        assertThat(run.number("/disease/prevalence")).isCloseTo(0.75, within(1e-7));
        assertThat(run.json().at("/thresholds/non_backtracking").isNull()).isTrue();
        assertThat(run.err()).startsWith("Note: The non-backtracking");
        assertThat(Run.with(TRIANGLE, "assess - --quiet").succeeded().err()).isEmpty();
    }

    @Test
    void numbersDoNotFollowTheLocale() {
        Locale before = Locale.getDefault();
        String plain = Run.of("assess " + Run.WARD).succeeded().out();
        Locale.setDefault(Locale.forLanguageTag("tr-TR"));
        try {
            assertThat(Run.of("assess " + Run.WARD).out()).isEqualTo(plain).contains("evenly connected");
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void namesCannotSteerTheTerminal() {
        assertThat(Run.with("\033[2Jx b\n", "assess -").succeeded().out())
                .contains("\\u001b[2Jx")
                .doesNotContain("\033");
    }

    @Test
    void tablesAndTheAnnotatedNetworkAreWritten(@TempDir Path folder) throws IOException {
        Run.with(
                        "=a b\n",
                        "assess - --csv " + folder + "/curves.csv --nodes-csv " + folder + "/nodes.csv --links-csv "
                                + folder + "/links.csv --out " + folder + "/out.graphml")
                .succeeded();
        assertThat(Files.readAllLines(folder.resolve("curves.csv")))
                .hasSize(102)
                .startsWith("s,prevalence,final_size", "0,1,1")
                .endsWith("1,0,0");
        assertThat(Files.readString(folder.resolve("nodes.csv")))
                .startsWith("name,share,exposure,degree,strength\n")
                .contains("\n'=a,0.2");
        assertThat(Files.readString(folder.resolve("links.csv"))).startsWith("source,target,weight,share\n'=a,b,1,0.");
        assertThat(Networks.read(folder.resolve("out.graphml")).attributeNames())
                .containsExactly("share", "exposure", "degree");
    }

    @Test
    void infoSaysHowTheFileWasRead() {
        JsonNode json = Run.with("weight;to;from\n1,5;a;b\n", "info - --json").json();
        assertThat(json.at("/file/separator").asText()).isEqualTo("semicolon");
        assertThat(json.at("/file/columns").asText()).isEqualTo("'weight' = weight, 'to' = target, 'from' = source");
        assertThat(json.at("/structure/mean_strength").asDouble()).isEqualTo(1.5);
    }

    @Test
    void compareRanksTheFiles() {
        Run run = Run.with(TRIANGLE, "compare - " + Run.WARD + " --json");
        assertThat(run.json().at("/networks/0/name").asText()).isEqualTo(Run.WARD);
        assertThat(run.number("/networks/1/viral_conductance/value")).isCloseTo(1, within(1e-6));
    }

    @Test
    void mistakesGetOneMessageAndLeaveNoFile(@TempDir Path folder) throws IOException {
        Path input = Files.writeString(folder.resolve("net.csv"), TRIANGLE);
        Run.of("assess absent.csv --csv " + folder + "/out.csv").refused("absent.csv", "no such file");
        Run.of("assess " + input + " --csv " + folder + "/./net.csv").refused("also an input");
        Run.of("assess " + input + " --csv " + folder + "/a.csv --nodes-csv " + folder + "/a.csv")
                .refused("another output");
        Run.of("assess " + input + " --csv " + folder + "/absent/out.csv").refused("folder does not exist");
        Run.of("info " + input + " --out " + folder + "/out.xyz").refused(".graphml");
        Run.of("assess " + input + " --measures vx").refused("'vx'", "vc");
        Run.of("assess " + input + " --tolerance 0").refused("1e-10");
        Run.of("assess " + input + " --beta 0,5").refused("--beta", "'0,5'");
        Run.of("assess " + input + " --group-by role").refused("'role'", "--attributes");
        Run.of("asses " + input).refused("assess");
        assertThat(folder.toFile().list()).containsExactly("net.csv");
        assertThat(input).hasContent(TRIANGLE);
    }
}
