package dev.firebreak.cli.internal.bridge;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.firebreak.internal.text.Words;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes a table column by column: texts as a list, and numbers as their bytes in Base64, which is exact and quick to read. */
final class ColumnWriter {
    private final DoubleArrayList numbers = new DoubleArrayList();
    private final List<@Nullable String> texts = new ArrayList<>();
    private boolean hasText;
    private boolean hasFraction;

    static void write(Call.NamedRows table, JsonGenerator json) throws IOException {
        List<ColumnWriter> columns =
                Stream.generate(ColumnWriter::new).limit(table.columns().size()).toList();
        table.rows().forEachOrdered(row -> {
            for (int index = 0; index < row.size(); index++) {
                columns.get(index).add(row.get(index));
            }
        });
        json.writeStartArray();
        for (int index = 0; index < columns.size(); index++) {
            json.writeStartObject();
            json.writeStringField("name", table.columns().get(index));
            columns.get(index).writeCells(json);
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void add(@Nullable Object cell) {
        numbers.add(cell instanceof Number number ? number.doubleValue() : Double.NaN);
        texts.add(cell == null || cell instanceof Number ? null : cell.toString());
        hasText |= cell != null && !(cell instanceof Number);
        hasFraction |= !(cell instanceof Long || cell instanceof Integer);
    }

    private void writeCells(JsonGenerator json) throws IOException {
        json.writeStringField("type", hasText ? "text" : hasFraction ? "real" : "whole");
        if (hasText) {
            json.writeArrayFieldStart("cells");
            for (int row = 0; row < texts.size(); row++) {
                double number = numbers.getDouble(row);
                json.writeString(Double.isNaN(number) ? texts.get(row) : Words.number(number, 15));
            }
            json.writeEndArray();
        } else {
            ByteBuffer bytes = ByteBuffer.allocate(Math.multiplyExact(Double.BYTES, numbers.size()))
                    .order(ByteOrder.LITTLE_ENDIAN);
            bytes.asDoubleBuffer().put(numbers.elements(), 0, numbers.size());
            json.writeBinaryField("cells", bytes.array());
        }
    }
}
