package dev.firebreak.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.firebreak.Execution;
import dev.firebreak.InputException;
import dev.firebreak.network.Network;
import dev.firebreak.network.NetworkBuilder;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Rows of two plain numbers have a reader of their own. A space at the end of each row sends them to the general one. */
class LargeTablesTest {
    private static final List<String> ODD_NAMES =
            List.of("007", "0", "00", "999999999", "1000000000", "-1", "1a", "\"5\"");

    private static List<String> rows(long seed, int count, String separator, double oddShare) {
        Random random = new Random(seed);
        Supplier<String> name = () -> random.nextDouble() < oddShare
                ? ODD_NAMES.get(random.nextInt(ODD_NAMES.size()))
                : Integer.toString(random.nextInt(1 + random.nextInt(count / 2)));
        return IntStream.range(0, count)
                .mapToObj(row -> random.nextDouble() < oddShare ? "# a remark" : name.get() + separator + name.get())
                .toList();
    }

    private static void assertSame(Network found, Network plain) {
        assertThat(found.storage().outgoing()).isEqualTo(plain.storage().outgoing());
        assertThat(found.notes()).isEqualTo(plain.notes());
        assertThat(IntStream.range(0, plain.nodeCount())
                        .allMatch(node -> found.name(node).equals(plain.name(node))))
                .isTrue();
    }

    @Property(tries = 40, seed = "8")
    void bothReadersAgree(@ForAll long seed, @ForAll boolean windows, @ForAll boolean endsLine) {
        String separator = List.of(" ", "\t", ",", ";").get(Math.floorMod(seed, 4));
        List<String> rows = rows(seed, 3000, separator, Math.floorMod(seed, 3) * 0.001);
        String lineEnd = windows ? "\r\n" : "\n";
        assertSame(
                Reading.read(String.join(lineEnd, rows) + (endsLine ? lineEnd : "")),
                Reading.read(String.join(" " + lineEnd, rows)));
    }

    @Test
    void manyChunksOnManyThreadsGiveTheNetworkOfOneRowAfterAnother() {
        List<String> rows = rows(1, 900_000, " ", 0);
        NetworkBuilder builder = Network.builder();
        rows.forEach(row -> builder.link(row.substring(0, row.indexOf(' ')), row.substring(row.indexOf(' ') + 1)));
        Network plain = builder.build();
        for (int threads : new int[] {1, 3}) {
            ReadOptions options =
                    ReadOptions.defaults().withExecution(Execution.defaults().withThreads(threads));
            assertSame(Reading.read(String.join("\n", rows), options), plain);
        }
    }

    @Test
    void aFaultAfterManyPlainRowsNamesItsLine() {
        String text = String.join("\n", rows(2, 50_000, " ", 0)) + "\n17\n1 2\n";
        assertThatThrownBy(() -> Reading.read(text))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("line 50001");
    }

    @Test
    void aWeightAfterManyPlainRowsStillPairsThemWithTheirMirrors() {
        String mirrored = IntStream.range(0, 20_000)
                .mapToObj(node -> node + "," + (node + 1) + "\n" + (node + 1) + "," + node + "\n")
                .collect(Collectors.joining());
        Network network = Reading.read("source,target,weight\n" + mirrored + "a,b,2\nb,a,2\n");
        assertThat(network.weight(network.node("19999"), network.node("20000"))).isEqualTo(1);
        assertThat(network.weight(network.node("a"), network.node("b"))).isEqualTo(2);
    }
}
