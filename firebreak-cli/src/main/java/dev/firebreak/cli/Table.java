package dev.firebreak.cli;

import dev.firebreak.io.internal.write.CsvTable;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A tidy table, whose rows are made only when it is written. */
record Table(List<String> header, RowSource rows) {
    /** Hands over each row's cells. */
    @FunctionalInterface
    interface RowSource {
        void each(Consumer<List<?>> row);
    }

    static Table of(String header, RowSource rows) {
        return new Table(List.of(header.split(",")), rows);
    }

    /** Writes the table as CSV, if a file was asked for. */
    void write(@Nullable Path file, Job job) {
        job.write(file, out -> rows.each(CsvTable.start(out, header)::row));
    }
}
