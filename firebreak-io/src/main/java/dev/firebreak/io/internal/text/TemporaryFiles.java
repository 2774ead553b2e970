package dev.firebreak.io.internal.text;

import java.io.Closeable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Removes temporary files when their work is done, and also when the program is stopped first. */
public final class TemporaryFiles {
    private static final Set<Path> LIVE = ConcurrentHashMap.newKeySet();

    static {
        Runtime.getRuntime()
                .addShutdownHook(
                        new Thread(() -> LIVE.forEach(file -> file.toFile().delete())));
    }

    private TemporaryFiles() {}

    /** Returns what removes the file, if it is still there. */
    public static Closeable removal(Path file) {
        LIVE.add(file);
        return () -> {
            Files.deleteIfExists(file);
            LIVE.remove(file);
        };
    }
}
