package dev.firebreak.report.internal.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.samskivert.mustache.Escapers;
import com.samskivert.mustache.Mustache;
import dev.firebreak.internal.text.Words;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Fills the template with a page's texts, its data, and the scripts and style that it needs. */
final class Html {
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
            "layout.js",
            "drawing.js",
            "table.js",
            "start.js");

    private Html() {}

    static void write(Page page, Writer out) throws IOException {
        String libraries = "/*\n" + resources(LICENCES) + "*/\n" + resources(LIBRARIES);
        String script = "'use strict';\n" + resources(SCRIPTS);
        List<Map<String, Object>> data = new ArrayList<>();
        Map<String, Object> view = texts(page);
        view.put(
                "sections",
                page.sections.stream()
                        .map(section -> Map.of(
                                "heading",
                                section.heading(),
                                "blocks",
                                section.blocks().stream()
                                        .map(block -> place(block, data))
                                        .toList()))
                        .toList());
        view.put("data", Json.of(data));
        view.put("style", resource("page.css"));
        view.put("libraries", libraries);
        view.put("script", script);
        view.put("hashes", Stream.of(libraries, script).map(Html::hash).collect(joining(" ")));
        out.write(Mustache.compiler()
                .emptyStringIsFalse(true)
                .withEscaper(text -> Escapers.HTML.escape(Words.printable(text)))
                .compile(resource("page.mustache"))
                .execute(view));
    }

    private static Map<String, Object> texts(Page page) {
        Map<String, Object> view = new HashMap<>();
        view.put("topic", page.topic);
        view.put("subject", page.subject);
        view.put("finding", page.finding);
        view.put("lead", String.join(" ", page.lead));
        view.put(
                "numbers",
                page.numbers.stream()
                        .map(each -> Map.of("label", each.label(), "value", each.value(), "meaning", each.meaning()))
                        .toList());
        view.put("method", page.method);
        view.put("notes", page.notes);
        view.put("warnings", page.warnings);
        view.put("command", page.command);
        view.put("words", List.of(page.command.split(" ", -1)));
        view.put("version", page.version);
        view.put("seed", page.seed.isPresent() ? Long.toString(page.seed.getAsLong()) : "");
        view.put("hasNumbers", !page.numbers.isEmpty());
        view.put("hasMethod", !page.method.isEmpty());
        view.put("hasNotes", !page.notes.isEmpty());
        return view;
    }

    /** Adds a block's data to the list, whose order is that of the page, and returns what the template shows of it. */
    private static Map<String, Object> place(Exhibit block, List<Map<String, Object>> data) {
        Map<String, Object> own = new HashMap<>(block.data());
        own.put("kind", block.kind);
        own.put("title", block.title);
        data.add(own);
        return Map.of(
                "kind",
                block.kind,
                "title",
                block.title,
                "caption",
                block.caption,
                "wide",
                block.wide,
                "isFigure",
                !(block instanceof DataTable));
    }

    private static String resources(List<String> names) {
        return names.stream().map(Html::resource).collect(joining("\n"));
    }

    private static String resource(String name) {
        try (InputStream in = requireNonNull(Html.class.getResourceAsStream(name), name)) {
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
