package dev.firebreak.io.internal.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.firebreak.InputException;
import dev.firebreak.internal.text.Words;
import dev.firebreak.io.internal.text.TemporaryFiles;
import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Locale;
import java.util.concurrent.ThreadLocalRandom;
import java.util.zip.GZIPOutputStream;

/** Writes a file beside its place and then moves it there, so that it appears whole or not at all. */
public final class OutputFile {
    /** Writes a file's text. */
    @FunctionalInterface
    public interface Content {
        void writeTo(Writer out) throws IOException;
    }

    private OutputFile() {}

    /** Throws unless the file can be written. */
    public static void check(Path file) {
        Path folder = file.toAbsolutePath().getParent();
        String problem = Files.isDirectory(file) || folder == null
                ? "it is a folder; give a file's name"
                : !Files.isDirectory(folder)
                        ? "its folder does not exist; create that first"
                        : !Files.isWritable(Files.exists(file) ? file : folder)
                                ? "permission is denied; choose another place"
                                : null;
        if (problem != null) {
            throw new InputException("cannot write " + Words.printable(file.toString()) + ": " + problem);
        }
    }

    /** Writes UTF-8 text, packed if the name ends in .gz. */
    public static void write(Path file, Content content) {
        check(file);
        try {
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                // A pipe or a device cannot be replaced.
                writeDirectly(file, false, content);
                return;
            }
            Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
            Path partial = target.resolveSibling(
                    ".firebreak-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".part");
            Closeable removal = TemporaryFiles.removal(partial);
            try (removal) {
                writeDirectly(partial, isPacked(file), content);
                Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
            }
        } catch (IOException failed) {
            throw new UncheckedIOException(
                    "cannot write " + Words.printable(file.toString()) + ": " + failed.getMessage()
                            + "; check the space and permissions there",
                    failed);
        }
    }

    static boolean isPacked(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".gz");
    }

    private static void writeDirectly(Path file, boolean packed, Content content) throws IOException {
        try (OutputStream bytes = Files.newOutputStream(file);
                Writer out = new BufferedWriter(
                        new OutputStreamWriter(packed ? new GZIPOutputStream(bytes, 1 << 16) : bytes, UTF_8),
                        1 << 16)) {
            content.writeTo(out);
        }
    }
}
