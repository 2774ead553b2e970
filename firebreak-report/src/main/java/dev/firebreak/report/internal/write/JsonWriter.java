package dev.firebreak.report.internal.write;

import dev.firebreak.Note;
import dev.firebreak.report.internal.content.BarChart;
import dev.firebreak.report.internal.content.Chart;
import dev.firebreak.report.internal.content.Document;
import dev.firebreak.report.internal.content.JsonObject;
import dev.firebreak.report.internal.content.Narrative;
import java.io.IOException;
import java.io.Writer;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes a report's quantities as one object, after the keys that every report has. */
public final class JsonWriter {
    private static final int SCHEMA = 1;

    private JsonWriter() {}

    public static Map<String, @Nullable Object> quantities(Document document) {
        return JsonObject.of("schema", SCHEMA)
                .put("network", document.description().population().quantities())
                .put("notes", document.notesAt(Note.Level.values()))
                .put("warnings", document.notesAt(Note.Level.WARNING))
                .putAll(document.description().quantities(document.names()))
                .asMap();
    }

    public static void write(Document document, Writer out) throws IOException {
        Json.indented(quantities(document), out);
    }

    /** Returns the charts and bar charts of the full telling, on one line. */
    public static String charts(Document document) {
        return Json.inScript(Narrative.inFull(document.description()).sections().stream()
                .flatMap(section -> section.items().stream())
                .map(Narrative.Item::exhibit)
                .filter(exhibit -> exhibit instanceof Chart || exhibit instanceof BarChart)
                .map(chart -> Map.of("kind", chart.kind(), "title", chart.title(), "data", chart.data()))
                .toList());
    }
}
