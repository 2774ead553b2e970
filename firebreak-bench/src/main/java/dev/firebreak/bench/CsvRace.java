package dev.firebreak.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvReader;
import dev.firebreak.io.internal.text.CellScanner;
import dev.firebreak.io.internal.text.Separator;
import it.unimi.dsi.fastutil.ints.IntArrayList;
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

/**
 * The scanner of cells against FastCSV, on a million rows. With two names and a weight, each finds every cell's bounds; with two
 * node numbers, as most large files have, each reads those.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(2)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 5, time = 1)
public class CsvRace {
    private final byte[] table = new SplittableRandom(1)
            .ints(1_000_000, 0, 100_000)
            .mapToObj(draw -> "farm-" + draw + ",\"market " + draw % 977 + "\",0." + draw + "\n")
            .collect(joining())
            .getBytes(UTF_8);
    private final byte[] pairs = new SplittableRandom(1)
            .ints(1_000_000, 0, 100_000)
            .mapToObj(draw -> draw + "," + draw * 977 % 100_003 + "\n")
            .collect(joining())
            .getBytes(UTF_8);
    /** The scanner unquotes in place, so it works on a copy, as on a chunk of a file. */
    private final byte[] chunk = new byte[table.length];

    @Benchmark
    public long cellScanner() {
        System.arraycopy(table, 0, chunk, 0, table.length);
        CellScanner cells = new CellScanner(chunk, table.length, Separator.COMMA, 1);
        long length = 0;
        while (cells.next()) {
            for (int cell = 0; cell < 3; cell++) {
                length += cells.end(cell) - cells.start(cell);
            }
        }
        return length;
    }

    @Benchmark
    public long fastCsv() throws IOException {
        long[] length = {0};
        visit(table, (buffer, offset, letters) -> length[0] += letters);
        return length[0];
    }

    @Benchmark
    public IntArrayList cellScannerOnNumbers() {
        System.arraycopy(pairs, 0, chunk, 0, pairs.length);
        return new CellScanner(chunk, pairs.length, Separator.COMMA, 1).nextNumberPairs();
    }

    @Benchmark
    public IntArrayList fastCsvOnNumbers() throws IOException {
        IntArrayList numbers = new IntArrayList();
        visit(pairs, (buffer, offset, letters) -> {
            int number = 0;
            for (int at = offset; at < offset + letters; at++) {
                number = 10 * number + buffer[at] - '0';
            }
            numbers.add(number);
        });
        return numbers;
    }

    private interface CellVisitor {
        void visit(char[] buffer, int offset, int letters);
    }

    /** FastCSV's quickest way in: a handler that is shown each cell in the buffer, and makes no text of it. */
    private static void visit(byte[] text, CellVisitor visitor) throws IOException {
        AbstractBaseCsvCallbackHandler<Boolean> handler = new AbstractBaseCsvCallbackHandler<>() {
            @Override
            protected void handleField(int index, char[] buffer, int offset, int letters, boolean quoted) {
                visitor.visit(buffer, offset, letters);
            }

            @Override
            protected Boolean buildRecord() {
                return true;
            }
        };
        try (CsvReader<Boolean> rows = CsvReader.builder().build(handler, new ByteArrayInputStream(text))) {
            rows.forEach(row -> {});
        }
    }
}
