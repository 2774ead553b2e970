package dev.firebreak.report.internal.content;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** Named values in order, kept as plain maps, lists, texts, numbers and booleans. What is absent or not finite is null. */
public final class JsonObject {
    private final Map<String, @Nullable Object> fields = new LinkedHashMap<>();

    public static JsonObject of(String key, @Nullable Object value) {
        return new JsonObject().put(key, value);
    }

    /** Returns a constant's name as a key. */
    public static String key(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    public JsonObject put(String key, @Nullable Object value) {
        fields.put(key, plain(value));
        return this;
    }

    public JsonObject putAll(JsonObject other) {
        fields.putAll(other.fields);
        return this;
    }

    public Map<String, @Nullable Object> asMap() {
        return Collections.unmodifiableMap(fields);
    }

    /** Returns a value in its plain form. */
    public static @Nullable Object plain(@Nullable Object value) {
        if (value instanceof JsonObject object) {
            return object.asMap();
        }
        if (value instanceof Map<?, ?> map) {
            JsonObject object = new JsonObject();
            map.forEach((key, inner) -> object.put(key.toString(), inner));
            return object.asMap();
        }
        if (value instanceof List<?> items) {
            return items.stream().map(JsonObject::plain).toList();
        }
        if (value instanceof double[] numbers) {
            return plain(Arrays.stream(numbers).boxed().toList());
        }
        if (value instanceof OptionalDouble optional) {
            return plain(optional.orElse(Double.NaN));
        }
        if (value instanceof Optional<?> optional) {
            return plain(optional.orElse(null));
        }
        return value instanceof Double number && !Double.isFinite(number) ? null : value;
    }
}
