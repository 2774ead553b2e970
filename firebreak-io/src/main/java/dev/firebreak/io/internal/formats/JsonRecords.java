package dev.firebreak.io.internal.formats;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.firebreak.internal.text.Words;
import dev.firebreak.io.internal.text.ByteSource;
import dev.firebreak.io.internal.text.DecodedText;
import dev.firebreak.io.internal.text.FileFault;
import dev.firebreak.io.internal.text.TabSeparated;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Turns JSON records, one to a line or all in one list, into a table whose header is their keys. Nested keys are joined by dots. */
public final class JsonRecords {
    /** Records with more keys than this between them are no table. */
    private static final int MOST_KEYS = 2_000;

    private interface Receiver {
        void accept(long line, Map<String, String> fields) throws IOException;
    }

    private JsonRecords() {}

    /** Replaces a source's bytes by the table, whose header stands above the first record: so each row is one line further down. */
    public static void convert(ByteSource source, DecodedText text) throws IOException {
        Set<String> keys = new LinkedHashSet<>();
        forEach(text, (line, fields) -> {
            keys.addAll(fields.keySet());
            if (keys.size() > MOST_KEYS) {
                throw new FileFault(
                        line,
                        "the records have more than " + Words.whole(MOST_KEYS)
                                + " keys between them; give every link the same few");
            }
        });
        source.replace(bytes -> {
            TabSeparated table = new TabSeparated(bytes, true);
            table.row(1, List.copyOf(keys));
            forEach(
                    text,
                    (line, fields) -> table.row(
                            line + 1,
                            keys.stream()
                                    .map(key -> fields.getOrDefault(key, ""))
                                    .toList()));
        });
    }

    private static void forEach(DecodedText text, Receiver receiver) throws IOException {
        JsonReader.parse(text, json -> {
            for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
                long line = json.currentLocation().getLineNr();
                if (token == JsonToken.START_OBJECT) {
                    Map<String, String> fields = new LinkedHashMap<>();
                    readFields(json, "", fields);
                    receiver.accept(line, fields);
                } else if (!token.isStructStart() && !token.isStructEnd()) {
                    throw new FileFault(
                            line,
                            "expected a record such as {\"source\": 1, \"target\": 2}, but found "
                                    + Words.quote(json.getText()) + "; write one object for each link");
                }
            }
        });
    }

    private static void readFields(JsonParser json, String prefix, Map<String, String> fields) throws IOException {
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            String key = prefix + json.currentName();
            JsonToken value = json.nextToken();
            if (value == JsonToken.START_OBJECT) {
                readFields(json, key + ".", fields);
            } else {
                fields.put(
                        key,
                        value == JsonToken.START_ARRAY
                                ? TabSeparated.LIST
                                : value == JsonToken.VALUE_NULL ? "" : json.getText());
                json.skipChildren();
            }
        }
    }
}
