package dev.firebreak.io.internal.side;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.firebreak.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DegreeTablesTest {
    @TempDir
    Path folder;

    private Map<Integer, Double> read(String header, IntUnaryOperator second) throws IOException {
        String rows = IntStream.range(0, 30)
                .mapToObj(first -> first + "," + second.applyAsInt(first) + "\n")
                .collect(Collectors.joining());
        return DegreeTables.degrees(Files.writeString(folder.resolve("degrees.csv"), header + rows));
    }

    @Test
    void rowsThatMayBeNodesNeedAHeader() throws IOException {
        IntUnaryOperator small = row -> 2 + row % 2;
        assertThatThrownBy(() -> read("", small))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("degrees.csv", "node,degree", "degree,count");
        assertThat(read("node,degree\n", small)).isEqualTo(Map.of(2, 15.0, 3, 15.0));
        assertThat(read("degree,count\n", small)).hasSize(30).containsEntry(29, 3.0);
    }

    @Test
    void countsTooLargeForDegreesNeedNone() throws IOException {
        assertThat(read("", degree -> 100 - degree)).hasSize(30).containsEntry(29, 71.0);
    }
}
