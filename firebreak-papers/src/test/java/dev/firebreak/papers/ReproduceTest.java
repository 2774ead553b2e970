package dev.firebreak.papers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import dev.firebreak.generate.Generators;
import dev.firebreak.io.Networks;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs every experiment once, on small networks, and checks what theory fixes at any size. */
class ReproduceTest {
    @TempDir
    static Path root;

    private record Run(int status, String out, String err) {}

    private static Run run(String... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        return new Run(
                Reproduce.execute(new PrintWriter(out, true), new PrintWriter(err, true), arguments),
                out.toString(),
                err.toString());
    }

    private static Run runSmall(Path folder, String... more) {
        return run(Stream.concat(Stream.of("--nodes=500", "--effort=0.02", "--out=" + folder), Stream.of(more))
                .toArray(String[]::new));
    }

    @BeforeAll
    static void reproduceAll() {
        // Stand-ins whose answers are known: K(2,8), and a network in which every node has 20 neighbours.
        Networks.write(Generators.bipartite(2, 8), root.resolve("whois.csv"));
        Networks.write(Generators.regular(50, 20, 1), root.resolve("airports.csv"));
        Run all = runSmall(root, "--whois=" + root.resolve("whois.csv"), "--airports=" + root.resolve("airports.csv"));
        assertThat(all.err()).isEmpty();
        assertThat(all.status()).isZero();
    }

    /** Returns the rows of a table that have all these cells. */
    private static List<NamedCsvRecord> rows(String table, String... cells) throws IOException {
        try (CsvReader<NamedCsvRecord> reader = CsvReader.builder().ofNamedCsvRecord(root.resolve(table + ".csv"))) {
            List<NamedCsvRecord> found = reader.stream()
                    .filter(row -> row.getFields().containsAll(List.of(cells)))
                    .toList();
            assertThat(found).isNotEmpty();
            return found;
        }
    }

    private static double number(NamedCsvRecord row, String column) {
        return Double.parseDouble(row.getField(column));
    }

    @ParameterizedTest
    @CsvSource({"youssef-scoglio, 5", "youssef-kooij-scoglio, 11", "moreno, 4", "gomez, 4", "xia, 9"})
    void everyFigureIsDrawnAndJudged(String paper, int figures) throws IOException {
        String page = Files.readString(root.resolve(paper).resolve("figures.html"));
        for (int figure = 1; figure <= figures; figure++) {
            assertThat(Pattern.compile("Fig\\. " + figure + "[a-d]?: ")
                            .matcher(page)
                            .find())
                    .as("Fig. %d", figure)
                    .isTrue();
            rows(paper + "/findings", "Fig. " + figure);
        }
    }

    @Test
    void verdictsFollowFromTheResults() throws IOException {
        rows("youssef-scoglio/findings", "Disassortative networks are the more vulnerable, and Ψ grows with k", "yes");
        rows("youssef-kooij-scoglio/findings", "At equal ρ, ER has the higher VC", "yes");
        rows("xia/findings", "It solves the homogeneous equation", "yes");
        // The stand-in is nothing like WHOIS.
        assertThat(rows("youssef-kooij-scoglio/findings", "Table 3").get(0).getField("Holds?"))
                .isEqualTo("no");
    }

    @Test
    void theSuppliedMapIsMeasuredExactly() throws IOException {
        NamedCsvRecord ours =
                rows("youssef-kooij-scoglio/table-3", "WHOIS", "ours").get(0);
        assertThat(number(ours, "rho")).isCloseTo(4, within(1e-9));
        assertThat(number(ours, "exact VC")).isCloseTo(1.772102, within(1e-4));
    }

    @Test
    void pairedNetworksHaveOneThreshold() throws IOException {
        double attached = number(rows("youssef-kooij-scoglio/table-1", "PA2").get(0), "rho, ours");
        double random = number(
                rows("youssef-kooij-scoglio/table-1", "ER at the rho of our PA2")
                        .get(0),
                "rho, ours");
        assertThat(random).isBetween(attached, attached + 0.02);
    }

    @Test
    void immunizingTheStrongestRespondentsBeatsChance() throws IOException {
        String table = "youssef-kooij-scoglio/table-4";
        assertThat(rows(table))
                .hasSize(9)
                .allSatisfy(row -> assertThat(number(row, "VC")).isBetween(0.0, number(row, "rho")));
        assertThat(number(rows(table, "strongest").get(0), "VC"))
                .isLessThan(number(rows(table, "random").get(0), "VC"));
    }

    @Test
    void airportsOfEqualDegreeFollowTheirOneEquation() throws IOException {
        List<NamedCsvRecord> curve = rows("gomez/fig-2", "λ = 10");
        double meeting = 1 - Math.pow(1 - 1 / 20.0, 10);
        for (NamedCsvRecord point : curve) {
            double share = number(point, "prevalence");
            assertThat(share).isCloseTo(1 - Math.pow(1 - number(point, "β") * meeting * share, 20), within(1e-6));
            assertThat(share > 0).isEqualTo(number(point, "β") * meeting * 20 > 1);
        }
    }

    @Test
    void largeOutbreaksOnDegreeClassesHaveTheSizeOfTheirEquations() throws IOException {
        // One outbreak among 5,000 varies by about 1/√N, and this allows three times that.
        for (NamedCsvRecord row : rows("moreno/fig-1-errors", "0.15")) {
            assertThat(number(row, "size if so")).isCloseTo(number(row, "Eqs. 1-3"), within(3 / Math.sqrt(5000)));
        }
    }

    @Test
    void xiasEarlyCasesAreOursTimesTheDegreeOverOneLess() throws IOException {
        Matcher both = Pattern.compile("are ([\\d.]+) times .* is ([\\d.]+)")
                .matcher(rows("xia/findings", "It gives the early prevalence of SI")
                        .get(0)
                        .getField("Firebreak"));
        assertThat(both.find()).isTrue();
        assertThat(Double.parseDouble(both.group(1)))
                .isCloseTo(16.0 / 15, within(1e-3))
                .isCloseTo(Double.parseDouble(both.group(2)), within(2e-4));
    }

    @Test
    void onePaperRunsAloneRepeatsAndSaysWhatItSkips(@TempDir Path other) {
        Run alone = runSmall(other, "gomez");
        assertThat(alone.status()).isZero();
        assertThat(alone.out()).contains("Fig. 2 is skipped", "--airports");
        assertThat(other.toFile().list()).containsExactly("gomez");
        assertThat(other.resolve("gomez/fig-3.csv")).hasSameBinaryContentAs(root.resolve("gomez/fig-3.csv"));
    }

    @ParameterizedTest
    @CsvSource({
        "--effort=0, --effort must",
        "--effort=NaN, --effort must",
        "--nodes=5, --nodes must",
        "--whois=absent.csv, absent.csv",
        "newton, youssef-scoglio"
    })
    void badInputIsRefusedBeforeAnythingIsWritten(String argument, String message, @TempDir Path other) {
        Run refused = run("--out=" + other, argument);
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains(message);
        assertThat(other).isEmptyDirectory();
    }
}
