package dev.firebreak.report.internal.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;

/** Writes maps, lists, records, texts and numbers as JSON that is safe inside a script element. NaN becomes null. */
final class Json {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .build();

    private Json() {}

    static String of(Object value) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = FACTORY.createGenerator(text)) {
            write(value, json);
        } catch (IOException failed) {
            throw new UncheckedIOException(failed);
        }
        // Without this character, no text can close the element or open a comment in it.
        return text.toString().replace("<", "\\u003c");
    }

    /** Returns how many bytes a value adds to the page. */
    static int size(Object value) {
        return of(value).getBytes(UTF_8).length;
    }

    private static void write(Object value, JsonGenerator json) throws IOException {
        if (value instanceof Map<?, ?> map) {
            json.writeStartObject();
            // Sorted, because the order of Map.of changes from run to run.
            for (Map.Entry<?, ?> field : new TreeMap<>(map).entrySet()) {
                json.writeFieldName(field.getKey().toString());
                write(field.getValue(), json);
            }
            json.writeEndObject();
        } else if (value instanceof List<?> items) {
            json.writeStartArray();
            for (Object item : items) {
                write(item, json);
            }
            json.writeEndArray();
        } else if (value instanceof Record fields) {
            write(components(fields), json);
        } else if (value instanceof double[] numbers) {
            write(Arrays.stream(numbers).boxed().toList(), json);
        } else if (value instanceof OptionalDouble optional) {
            write(optional.orElse(Double.NaN), json);
        } else if (value instanceof Double number && !Double.isFinite(number)) {
            json.writeNull();
        } else {
            json.writeObject(value);
        }
    }

    private static Map<String, Object> components(Record fields) {
        Map<String, Object> components = new TreeMap<>();
        for (RecordComponent component : fields.getClass().getRecordComponents()) {
            try {
                components.put(component.getName(), component.getAccessor().invoke(fields));
            } catch (ReflectiveOperationException hidden) {
                throw new IllegalArgumentException("cannot read " + component, hidden);
            }
        }
        return components;
    }
}
