package dev.firebreak.cli.internal.bridge;

import dev.firebreak.InputException;
import dev.firebreak.internal.text.Words;
import dev.firebreak.io.NetworkFile;
import dev.firebreak.io.Networks;
import dev.firebreak.io.ReadOptions;
import dev.firebreak.io.internal.memory.ColumnTable;
import dev.firebreak.io.internal.memory.HeldGraph;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A file, table or graph that the caller has handed over, with the network that was last read from it. */
final class HeldNetwork {
    /** A replay and a summed network are often wanted in turn. */
    private static final int MOST_READINGS = 2;

    private final Request source;
    private final Map<List<Object>, Reading> readings = new LinkedHashMap<>();

    /** A network, and the stamp that its file had then. */
    record Reading(NetworkFile file, String stamp) {}

    HeldNetwork(Request source) {
        this.source = source;
    }

    Reading read(String name, ReadOptions options) {
        Path attributes = options.attributes();
        Path presence = options.presence();
        // A side table is told by its content, as it may have changed or be in a new temporary file.
        ReadOptions withoutPaths = attributes == null ? options : options.withAttributes(Path.of(""));
        List<Object> key = List.of(
                name,
                presence == null ? withoutPaths : withoutPaths.withPresence(Path.of("")),
                content(attributes),
                content(presence));
        Reading known = readings.get(key);
        if (known == null) {
            if (readings.size() == MOST_READINGS) {
                readings.remove(readings.keySet().iterator().next());
            }
            known = new Reading(
                    load(name, options), source.tables().isEmpty() ? stamp(Path.of(source.text("file"))) : "");
            readings.put(key, known);
        }
        return known;
    }

    /** Returns a file's size and the time of its last change. */
    static String stamp(Path file) {
        return file.toFile().length() + " " + file.toFile().lastModified();
    }

    private static Object content(@Nullable Path file) {
        if (file == null || !Files.isRegularFile(file)) {
            return String.valueOf(file);
        }
        try {
            return ByteBuffer.wrap(Files.readAllBytes(file));
        } catch (IOException unreadable) {
            throw new InputException(
                    "cannot read " + Words.printable(file.toString()) + "; check its permissions", unreadable);
        }
    }

    private NetworkFile load(String name, ReadOptions options) {
        ColumnTable links = source.tables().get("links");
        ColumnTable nodes = source.tables().get("nodes");
        if (links == null) {
            return Networks.load(Path.of(source.text("file")), options);
        }
        return nodes == null
                ? Networks.load(links, name, options)
                : Networks.load(
                        new HeldGraph(
                                nodes,
                                links,
                                Boolean.parseBoolean(source.text("directed")),
                                source.texts("timed"),
                                source.texts("unused")),
                        name,
                        options);
    }
}
