package dev.firebreak.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvReader;
import dev.firebreak.io.internal.text.CellScanner;
import dev.firebreak.io.internal.text.Separator;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The scanner of cells against FastCSV, on a million rows of two names and a weight. Each finds every cell's bounds. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 5, time = 1)
public class CsvRace {
    private final byte[] table = new SplittableRandom(1)
            .ints(1_000_000, 0, 100_000)
            .mapToObj(draw -> "farm-" + draw + ",\"market " + draw % 977 + "\",0." + draw + "\n")
            .collect(joining())
            .getBytes(UTF_8);

    @Benchmark
    public long cellScanner() {
        CellScanner cells = new CellScanner(table.clone(), table.length, Separator.COMMA, 1);
        long length = 0;
        while (cells.next()) {
            for (int cell = 0; cell < 3; cell++) {
                length += cells.end(cell) - cells.start(cell);
            }
        }
        return length;
    }

    /** Its quickest way in: a handler that is shown each cell in the buffer, and makes no text of it. */
    @Benchmark
    public long fastCsv() throws IOException {
        long[] length = {0};
        AbstractBaseCsvCallbackHandler<Boolean> handler = new AbstractBaseCsvCallbackHandler<>() {
            @Override
            protected void handleField(int index, char[] buffer, int offset, int letters, boolean quoted) {
                length[0] += letters;
            }

            @Override
            protected Boolean buildRecord() {
                return true;
            }
        };
        try (CsvReader<Boolean> rows = CsvReader.builder().build(handler, new ByteArrayInputStream(table))) {
            rows.forEach(row -> {});
        }
        return length[0];
    }
}
