package dev.firebreak.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The options that say how a network is read or generated, each on a file that reads differently without it. */
class NetworkOptionsTest {
    @TempDir
    Path folder;

    /** A slash ends a line of the file. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a b/b a/b c                              | --directed                         | /network/links           | 3
            digraph { a -> b; b -> a }               | --undirected                       | /network/links           | 1
            source,target,weight/a,b,4               | --unweighted                       | /structure/mean_strength | 1
            source,target,weight,hours/a,b,4,7       | --weight hours                     | /structure/mean_strength | 7
            a,x,b/a,y,b                              | --columns source,skip,target       | /network/nodes           | 2
            1 1/2 1                                  | --two-mode                         | /network/nodes           | 3
            a b/b c/c d                              | --drop-nodes a,b                   | /network/nodes           | 2
            a,b/c,d                                  | --header                           | /network/nodes           | 2
            source,target/c,d                        | --no-header                        | /network/nodes           | 4
            a,x;b/a,y;b                              | --separator semicolon              | /structure/max_degree    | 2
            a;x,b/a;y,c                              | --separator ,                      | /structure/max_degree    | 1
            source;target;weight/a;b;1,500           | --decimal comma                    | /structure/mean_strength | 1.5
            1 2 3/4 5 6                              | --format adjlist                   | /network/links           | 4
            source,target,time/a,b,1/b,c,2/c,d,5     | --from 2                           | /times/first             | 2
            source,target,time/a,b,1/b,c,2/c,d,5     | --to 2                             | /times/last              | 2
            source,target,time/a,b,0/b,c,1           | --time-unit 1.5d                   | /times/cycle             | 3
            source,target,time/a,b,0/b,c,1           | --time-unit w                      | /times/cycle             | 14
            source,target,date/a,b,01.02.2024/b,c,02.02.2024 | --date-order dmy           | /times/cycle             | 2
            """)
    void aReadingOptionChangesWhatIsRead(String file, String options, String pointer, double expected) {
        assertThat(Run.with(file.replace('/', '\n') + "\n", "info - --json " + options)
                        .number(pointer))
                .isCloseTo(expected, within(1e-12));
    }

    @Test
    void anEncodingDecidesTheNames() throws IOException {
        Path file = Files.write(folder.resolve("towns.txt"), new byte[] {(byte) 0xB3, ' ', 'b', '\n'});
        assertThat(Run.of("info " + file + " --encoding ISO-8859-2").succeeded().out())
                .contains("'ł', 'b'");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--directed",
                "--undirected",
                "--unweighted",
                "--two-mode",
                "--from 1",
                "--to 1",
                "--time-unit h",
                "--date-order dmy",
                "--layer kind",
                "--no-header"
            })
    void aReadingOptionIsRefusedWhereNoFileIsRead(String option) {
        Run.of("predict --beta 1 --degrees poisson:mean=4 " + option).refused("none is read here");
    }

    @Test
    void readingOptionsThatContradictAreRefused() {
        Run.with("a b\n", "info - --directed --undirected").refused("--directed and --undirected");
        Run.with("a b\n", "info - --unweighted --weight hours").refused("--weight and --unweighted");
    }

    private Run generate(String options) {
        return Run.of("generate " + options + " --seed 1 --json --out " + folder.resolve("made.graphml"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            erdos-renyi --nodes 10 --mean-degree 3                    | 10 | 15
            erdos-renyi --nodes 10 --links 7                          | 10 | 7
            regular --nodes 10 --mean-degree 3                        | 10 | 15
            ring --nodes 10                                           | 10 | 10
            watts-strogatz --nodes 10 --mean-degree 4 --rewire 0.5    | 10 | 20
            bipartite --sides 2,5                                     | 7  | 10
            blocks --sizes 3,5 --p-in 1 --p-out 0                     | 8  | 13
            blocks --sizes 3,5 --p-in 0 --p-out 1                     | 8  | 15
            blocks --sizes 3,5 --probabilities 1,1/1,0                | 8  | 18
            """)
    void aGeneratorMakesTheSizeAskedFor(String options, int nodes, int links) {
        JsonNode network = generate(options).json().get("network");
        assertThat(List.of(network.get("nodes").asInt(), network.get("links").asInt()))
                .containsExactly(nodes, links);
    }

    @Test
    void eachNewNodeBringsHalfTheMeanDegree() {
        // Only the few nodes at the start bring fewer.
        assertThat(generate("barabasi-albert --nodes 200 --mean-degree 6").number("/network/links"))
                .isBetween(590.0, 600.0);
        generate("barabasi-albert --nodes 200 --mean-degree 5").refused("must be even");
    }

    @Test
    void aGeneratorRefusesWhatItWouldIgnore() {
        generate("star --nodes 5 --mean-degree 2").refused("--mean-degree has no meaning for star");
        generate("bipartite --sides 2,3,4").refused("takes two sizes");
    }
}
