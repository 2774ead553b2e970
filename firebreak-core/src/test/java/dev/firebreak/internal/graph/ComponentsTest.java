package dev.firebreak.internal.graph;

import static org.assertj.core.api.Assertions.assertThat;

import dev.firebreak.generate.Generators;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class ComponentsTest {
    @Property(tries = 100, seed = "8")
    void theShortcutForSymmetricMatricesFindsTheSameComponents(
            @ForAll long seed, @ForAll @IntRange(max = 400) int links) {
        SparseMatrix matrix = Generators.erdosRenyi(200, links, seed).storage().incoming();
        NodePartition plain = Components.connected(matrix, Components.byFallingLength(matrix));
        NodePartition quick = Components.ofSymmetric(matrix, Components.byFallingLength(matrix));
        assertThat(IntStream.range(0, 200).map(quick::label).toArray())
                .containsExactly(IntStream.range(0, 200).map(plain::label).toArray());
    }
}
