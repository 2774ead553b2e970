package dev.firebreak.report.internal.write;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.samskivert.mustache.Escapers;
import com.samskivert.mustache.Mustache;
import dev.firebreak.Note;
import dev.firebreak.internal.text.Words;
import dev.firebreak.report.internal.content.DataTable;
import dev.firebreak.report.internal.content.Document;
import dev.firebreak.report.internal.content.Exhibit;
import dev.firebreak.report.internal.content.Narrative;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Writes a report in full, as one page: it fills the template with the texts, the data, and the scripts and style
 * that they need.
 */
public final class HtmlWriter {
    /** A table takes only as many rows as keep the page small enough to mail. */
    private static final int MOST_ROWS = 5000;

    private static final int MOST_TABLE_BYTES = 700_000;

    private static final String WEBJARS = "/META-INF/resources/webjars/";
    private static final String ECHARTS = WEBJARS + "echarts/5.3.1/";
    private static final String D3_FORCE = WEBJARS + "d3-force/3.0.0/";
    private static final List<String> LIBRARIES = List.of(
            ECHARTS + "dist/echarts.min.js",
            WEBJARS + "d3-dispatch/3.0.1/dist/d3-dispatch.min.js",
            WEBJARS + "d3-quadtree/3.0.1/dist/d3-quadtree.min.js",
            WEBJARS + "d3-timer/3.0.1/dist/d3-timer.min.js",
            D3_FORCE + "dist/d3-force.min.js");
    /** A page is a copy of those libraries, and their licences ask that these travel with it. */
    private static final List<String> LICENCES =
            List.of(ECHARTS + "NOTICE", ECHARTS + "LICENSE", ECHARTS + "licenses/LICENSE-d3", D3_FORCE + "LICENSE");

    private static final List<String> SCRIPTS = List.of(
            "text.js",
            "save.js",
            "figure.js",
            "traces.js",
            "chart.js",
            "slider.js",
            "bars.js",
            "chains.js",
            "lanes.js",
            "layout.js",
            "drawing.js",
            "table.js",
            "start.js");

    private HtmlWriter() {}

    /** The same report always gives the same text, which declares itself as UTF-8. */
    public static void write(Document document, Writer out) throws IOException {
        Narrative story = Narrative.inFull(document.description());
        String libraries = "/*\n" + resources(LICENCES) + "*/\n" + resources(LIBRARIES);
        String script = "'use strict';\n" + resources(SCRIPTS);
        List<Map<String, Object>> data = new ArrayList<>();
        Map<String, Object> view = texts(document, story);
        view.put(
                "sections",
                story.sections().stream()
                        .map(section -> Map.of(
                                "heading",
                                section.heading(),
                                "blocks",
                                section.items().stream()
                                        .map(item -> place(item.exhibit(), data))
                                        .toList()))
                        .toList());
        view.put("data", Json.inScript(data));
        view.put("style", resource("page.css"));
        view.put("libraries", libraries);
        view.put("script", script);
        view.put("hashes", Stream.of(libraries, script).map(HtmlWriter::hash).collect(joining(" ")));
        out.write(Mustache.compiler()
                .emptyStringIsFalse(true)
                .withEscaper(text -> Escapers.HTML.escape(Words.printable(document.named(text))))
                .compile(resource("page.mustache"))
                .execute(view));
    }

    private static Map<String, Object> texts(Document document, Narrative story) {
        List<String> method =
                Stream.concat(story.method().stream(), story.trust().stream()).toList();
        List<String> notes = Stream.concat(
                        document.readings().stream(), document.laterNotesAt(Note.Level.REMARK).stream())
                .toList();
        Map<String, Object> view = new HashMap<>();
        view.put("topic", story.topic());
        view.put("title", document.title());
        view.put("subject", document.subjectWithoutFolders());
        view.put("finding", story.finding());
        view.put("lead", String.join(" ", story.lead()));
        view.put(
                "numbers",
                story.numbers().stream()
                        .map(each -> Map.of("label", each.label(), "value", each.value(), "meaning", each.meaning()))
                        .toList());
        view.put("method", method);
        view.put("notes", notes);
        view.put(
                "warnings",
                Stream.concat(
                                Stream.of(document.firstOfAll()).filter(text -> !text.isEmpty()),
                                document.laterNotesAt(Note.Level.WARNING).stream())
                        .toList());
        view.put("command", document.command());
        view.put("words", List.of(document.command().split(" ", -1)));
        view.put("version", Version.number());
        view.put(
                "seed",
                document.description().seed().stream().mapToObj(Long::toString).collect(joining()));
        view.put("hasNumbers", !story.numbers().isEmpty());
        view.put("hasMethod", !method.isEmpty());
        view.put("hasNotes", !notes.isEmpty());
        return view;
    }

    /** Adds an exhibit's data to the list, whose order is that of the page, and returns what the template shows of it. */
    private static Map<String, Object> place(Exhibit exhibit, List<Map<String, Object>> data) {
        Map<String, Object> own = new HashMap<>(exhibit.data());
        own.put("kind", exhibit.kind());
        own.put("title", exhibit.title());
        data.add(own);
        String caption = exhibit.caption();
        if (exhibit instanceof DataTable<?> table) {
            List<List<?>> rows = firstRows(table);
            own.put("rows", rows);
            caption += rows.size() < table.rowCount()
                    ? " This page holds only the first " + Words.whole(rows.size()) + " of "
                            + Words.count(table.rowCount(), "row") + "."
                    : "";
        }
        return Map.of(
                "kind",
                exhibit.kind(),
                "title",
                exhibit.title(),
                "caption",
                caption.strip(),
                "wide",
                exhibit.isWide(),
                "isFigure",
                !(exhibit instanceof DataTable));
    }

    private static List<List<?>> firstRows(DataTable<?> table) {
        List<List<?>> rows = new ArrayList<>();
        long bytes = 0;
        for (Iterator<? extends List<?>> remaining = table.shownRows().iterator();
                rows.size() < MOST_ROWS && remaining.hasNext(); ) {
            List<?> row = remaining.next();
            bytes += Json.size(row);
            if (bytes > MOST_TABLE_BYTES) {
                break;
            }
            rows.add(row);
        }
        return rows;
    }

    private static String resources(List<String> names) {
        return names.stream().map(HtmlWriter::resource).collect(joining("\n"));
    }

    private static String resource(String name) {
        try (InputStream in = requireNonNull(HtmlWriter.class.getResourceAsStream(name), name)) {
            // A browser drops carriage returns before it checks a script's hash.
            return new String(in.readAllBytes(), UTF_8).replace("\r", "");
        } catch (IOException failed) {
            throw new UncheckedIOException(failed);
        }
    }

    /** Returns the term with which the page's security policy allows this script and no other. */
    private static String hash(String script) {
        try {
            return "'sha256-"
                    + Base64.getEncoder()
                            .encodeToString(MessageDigest.getInstance("SHA-256").digest(script.getBytes(UTF_8)))
                    + "'";
        } catch (NoSuchAlgorithmException missing) {
            throw new IllegalStateException("every Java has SHA-256", missing);
        }
    }
}
