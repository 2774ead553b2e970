package dev.firebreak.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.firebreak.InputException;
import dev.firebreak.network.Network;
import dev.firebreak.network.NetworkBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RoundTripTest {
    private static final List<String> NAMES = List.of(
            "a",
            "007",
            "7",
            "0",
            "1",
            "2.0",
            "-1",
            "NA",
            "source",
            "Target",
            "i",
            "j",
            "Zoë",
            "电脑",
            "😀",
            "two words",
            " padded ",
            "Doe, J",
            "a;b",
            "a|b",
            "tab\there",
            "line\nbreak",
            "say \"x\"",
            "#tag",
            "%x",
            "=1+1",
            "'=1+1",
            "@home",
            "{x}",
            "<b>&amp;",
            "*Edges",
            "graph [ x",
            "back\\",
            "%0041",
            "sep=;",
            "\u00a0x",
            "1e3",
            "x\n*Vertices 2");

    @Property(tries = 600, seed = "11")
    void whatIsWrittenReadsBackTheSame(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        NetworkBuilder builder =
                Network.builder().directed(random.nextBoolean()).node(name(random));
        boolean weighted = random.nextBoolean();
        for (int link = random.nextInt(12); link > 0; link--) {
            if (weighted) {
                builder.link(name(random), name(random), Math.pow(10, 40 * random.nextDouble() - 20));
            } else {
                builder.link(name(random), name(random));
            }
        }
        Network network = builder.build();
        Path file = Files.createTempFile(
                "network",
                List.of(".txt", ".csv", ".graphml", ".gml", ".net", ".mtx", ".csv.gz")
                        .get(random.nextInt(7)));
        try {
            Networks.write(network, file);
            assertThat(Reading.describe(Networks.read(file)))
                    .as(file.toString())
                    .isEqualTo(Reading.describe(network));
        } finally {
            Files.delete(file);
        }
    }

    private static String name(Random random) {
        return NAMES.get(random.nextInt(NAMES.size()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"out.graphml", "out.gml"})
    void attributesAndResultsTravelWithTheNodes(String name, @TempDir Path folder) {
        Networks.write(
                Network.builder()
                        .link("a", "b")
                        .attribute("b", "role", "<nurse>")
                        .build(),
                Map.of("share", new double[] {0.25, 1e-7}),
                folder.resolve(name));
        Network read = Networks.read(folder.resolve(name));
        assertThat(read.attribute("role", read.node("b"))).hasValue("<nurse>");
        assertThat(read.attribute("share", read.node("b")).map(Double::valueOf)).hasValue(1e-7);
    }

    @Test
    void csvHoldsNoLiveFormula(@TempDir Path folder) throws IOException {
        Networks.write(Network.builder().link("=cmd()", "+1").node("x,=2").build(), folder.resolve("out.csv"));
        assertThat(Files.readString(folder.resolve("out.csv")))
                .isEqualToNormalizingNewlines("Source,Target,Type\n'=cmd(),'+1,Undirected\n\"x,=2\",,Undirected\n");
    }

    @Test
    void aFailedWriteLeavesTheOldFileAndNothingElse(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("out.graphml"), "old");
        assertThatThrownBy(() ->
                        Networks.write(Network.builder().link("a", "bell\7").build(), file))
                .isInstanceOf(InputException.class);
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("out.graphml");
    }
}
