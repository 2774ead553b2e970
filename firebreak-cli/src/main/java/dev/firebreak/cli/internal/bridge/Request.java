package dev.firebreak.cli.internal.bridge;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import dev.firebreak.io.internal.memory.Column;
import dev.firebreak.io.internal.memory.ColumnTable;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One request: a line of JSON, and the bytes of the columns that it describes. */
final class Request {
    private static final JsonFactory JSON = JsonFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxStringLength(Integer.MAX_VALUE)
                    .build())
            .build();

    private static final int BUFFER = 1 << 16;

    private final Map<?, ?> fields;
    private final Map<String, ColumnTable> tables = new HashMap<>();

    private Request(Map<?, ?> fields) {
        this.fields = fields;
    }

    /** Reads the next request, or returns null at the end. */
    static @Nullable Request read(DataInputStream in) throws IOException {
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        for (int next = in.read(); next != '\n'; next = in.read()) {
            if (next < 0) {
                return null;
            }
            line.write(next);
        }
        try (JsonParser json = JSON.createParser(line.toByteArray())) {
            json.nextToken();
            Request request = new Request((Map<?, ?>) value(json));
            for (Request table : request.parts("tables")) {
                Map<String, Column> columns = new LinkedHashMap<>();
                for (Request column : table.parts("columns")) {
                    columns.put(column.text("name"), column.readColumn(Integer.parseInt(table.text("rows")), in));
                }
                request.tables.put(table.text("name"), new ColumnTable(columns));
            }
            return request;
        }
    }

    /** Returns maps, lists and texts. Numbers and truth values stay as they are written. */
    private static Object value(JsonParser json) throws IOException {
        if (json.currentToken() == JsonToken.START_OBJECT) {
            Map<String, Object> map = new LinkedHashMap<>();
            for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
                json.nextToken();
                map.put(key, value(json));
            }
            return map;
        }
        if (json.currentToken() == JsonToken.START_ARRAY) {
            List<Object> list = new ArrayList<>();
            while (json.nextToken() != JsonToken.END_ARRAY) {
                list.add(value(json));
            }
            return list;
        }
        return json.getText();
    }

    private Column readColumn(int rows, DataInputStream in) throws IOException {
        boolean isReal = text("type").matches("real|days");
        int width = isReal ? Double.BYTES : Integer.BYTES;
        double[] reals = new double[isReal ? rows : 0];
        int[] wholes = new int[isReal ? 0 : rows];
        ByteBuffer bytes = ByteBuffer.allocate(BUFFER).order(ByteOrder.LITTLE_ENDIAN);
        for (int row = 0; row < rows; row += BUFFER / width) {
            int count = Math.min(BUFFER / width, rows - row);
            in.readFully(bytes.array(), bytes.arrayOffset(), count * width);
            if (isReal) {
                bytes.asDoubleBuffer().get(reals, row, count);
            } else {
                bytes.asIntBuffer().get(wholes, row, count);
            }
        }
        return isReal
                ? new Column.Reals(reals, text("type").equals("days"))
                : text("type").equals("text") ? new Column.Texts(wholes, texts("levels")) : new Column.Wholes(wholes);
    }

    /** Returns a field, or the empty text. */
    String text(String key) {
        return Objects.toString(fields.get(key), "");
    }

    List<String> texts(String key) {
        return list(key).stream().map(String.class::cast).toList();
    }

    List<Request> parts(String key) {
        return list(key).stream().map(part -> new Request((Map<?, ?>) part)).toList();
    }

    /** Returns the part in a list that has a name. */
    Optional<Request> part(String key, String name) {
        return parts(key).stream()
                .filter(part -> part.text("name").equals(name))
                .findFirst();
    }

    private List<?> list(String key) {
        return fields.get(key) instanceof List<?> list ? list : List.of();
    }

    Map<String, ColumnTable> tables() {
        return tables;
    }
}
