package dev.firebreak.report.internal.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import dev.firebreak.report.internal.content.JsonObject;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Writes maps, lists, records, texts and numbers as JSON. What is absent or not finite becomes null. */
final class Json {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .build();

    private Json() {}

    /** Writes a value with a line for each field. */
    static void indented(Object value, Writer out) throws IOException {
        try (JsonGenerator json = FACTORY.createGenerator(out)) {
            Separators spacing = Separators.createDefaultInstance()
                    .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                    .withArrayEmptySeparator("")
                    .withObjectEmptySeparator("");
            json.setPrettyPrinter(
                    new DefaultPrettyPrinter(spacing).withObjectIndenter(new DefaultIndenter("  ", "\n")));
            write(value, json);
            json.writeRaw('\n');
        }
    }

    /** Returns a value as one line that is safe inside a script element. */
    static String inScript(Object value) {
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
        return inScript(value).getBytes(UTF_8).length;
    }

    private static void write(@Nullable Object value, JsonGenerator json) throws IOException {
        if (value instanceof Map<?, ?> map) {
            // The order of Map.of changes from run to run, so on a page, which has no indents, keys are sorted.
            writeFields(json.getPrettyPrinter() == null ? new TreeMap<>(map) : map, json);
        } else if (value instanceof List<?> items) {
            json.writeStartArray();
            for (Object item : items) {
                write(item, json);
            }
            json.writeEndArray();
        } else if (value instanceof Record fields) {
            writeFields(components(fields), json);
        } else if (value instanceof double[]) {
            write(JsonObject.plain(value), json);
        } else {
            json.writeObject(JsonObject.plain(value));
        }
    }

    private static void writeFields(Map<?, ?> fields, JsonGenerator json) throws IOException {
        json.writeStartObject();
        for (Map.Entry<?, ?> field : fields.entrySet()) {
            json.writeFieldName(field.getKey().toString());
            write(field.getValue(), json);
        }
        json.writeEndObject();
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
