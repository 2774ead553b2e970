package dev.firebreak.io.internal.side;

import dev.firebreak.Note;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * What reading a selection of nodes needs beside the network.
 *
 * @param files finds a file of names
 * @param notes hears of what was passed over
 */
public record NameSources(Function<String, Path> files, Consumer<Note> notes) {
    /** Takes a file's name as it stands, and keeps no notes. */
    public static final NameSources PLAIN = new NameSources(Path::of, note -> {});
}
