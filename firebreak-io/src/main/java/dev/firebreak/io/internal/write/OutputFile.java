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
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashSet;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPOutputStream;

/** Writes a file beside its place and then moves it there, so that it appears whole or not at all. */
public final class OutputFile {
    /** As many as Linux follows. */
    private static final int MOST_LINKS = 40;

    private static final Pattern DESCRIPTOR = Pattern.compile("(?:/dev|/proc/[^/]+(?:/task/[^/]+)?)/fd/(\\d{1,9})");

    /** Writes a file's text. */
    @FunctionalInterface
    public interface Content {
        void writeTo(Writer out) throws IOException;
    }

    private OutputFile() {}

    /** Throws unless the file can be written. */
    public static void check(Path file) {
        Path folder = file.toAbsolutePath().getParent();
        String problem = null;
        if (Files.isDirectory(file) || folder == null) {
            problem = "it is a folder; give a file's name";
        } else if (!Files.isDirectory(folder)) {
            problem = "its folder does not exist; create that first";
        } else if (!Files.isWritable(Files.exists(file) ? file : folder)) {
            problem = "permission is denied; choose another place";
        }
        if (problem != null) {
            throw new InputException("cannot write " + Words.printable(file.toString()) + ": " + problem);
        }
    }

    /** Returns the number of the open file that a name such as /dev/stdout or /dev/fd/3 stands for, if it is such a name. */
    public static OptionalInt descriptor(Path file) {
        try {
            Matcher matcher = DESCRIPTOR.matcher(followed(file).toString());
            return matcher.matches() ? OptionalInt.of(Integer.parseInt(matcher.group(1))) : OptionalInt.empty();
        } catch (IOException unreadable) {
            return OptionalInt.empty();
        }
    }

    /** Follows symbolic links, also to a file that does not exist yet, but not beyond the name of an open file. */
    private static Path followed(Path file) throws IOException {
        Path at = file.toAbsolutePath();
        for (int links = 0; links < MOST_LINKS; links++) {
            Path folder = at.getParent();
            at = folder == null ? at : folder.toRealPath().resolve(at.getFileName());
            if (!Files.isSymbolicLink(at) || DESCRIPTOR.matcher(at.toString()).matches()) {
                return at;
            }
            at = at.resolveSibling(Files.readSymbolicLink(at));
        }
        throw new FileSystemException(file.toString(), null, "its symbolic links form a loop");
    }

    /** Writes UTF-8 text, packed if the name ends in .gz. A file that is replaced keeps its permissions. */
    public static void write(Path file, Content content) {
        check(file);
        try {
            if (descriptor(file).isPresent() || (Files.exists(file) && !Files.isRegularFile(file))) {
                // A pipe or a device cannot be replaced, and a file that the shell has opened may hold earlier output.
                writeText(Files.newOutputStream(file, StandardOpenOption.APPEND), false, content);
                return;
            }
            Path target = followed(file);
            Path partial = target.resolveSibling(
                    ".firebreak-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".part");
            Closeable removal = TemporaryFiles.removal(partial);
            try (removal) {
                PosixFileAttributeView replaced =
                        Files.exists(target) ? Files.getFileAttributeView(target, PosixFileAttributeView.class) : null;
                if (replaced != null) {
                    // Nobody else may open it before it has the permissions of the old one.
                    Files.createFile(
                            partial,
                            PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
                }
                writeText(Files.newOutputStream(partial), isPacked(file), content);
                if (replaced != null) {
                    inherit(replaced.readAttributes(), partial);
                }
                Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
            }
        } catch (IOException failed) {
            throw new UncheckedIOException(
                    "cannot write " + Words.printable(file.toString()) + ": " + failed.getMessage()
                            + "; check the space and permissions there",
                    failed);
        }
    }

    private static void inherit(PosixFileAttributes old, Path file) throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(file, PosixFileAttributeView.class);
        Set<PosixFilePermission> permissions = new HashSet<>(old.permissions());
        try {
            view.setGroup(old.group());
            view.setOwner(old.owner());
        } catch (FileSystemException notAllowed) {
            // Only root may give a file away. What the old group was allowed must not pass to another.
            if (!view.readAttributes().group().equals(old.group())) {
                permissions.removeIf(permission -> permission.name().startsWith("GROUP"));
            }
        }
        if (!view.readAttributes().permissions().equals(permissions)) {
            view.setPermissions(permissions);
        }
    }

    /** Returns whether a file of this name is written packed. */
    public static boolean isPacked(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".gz");
    }

    private static void writeText(OutputStream bytes, boolean packed, Content content) throws IOException {
        try (bytes;
                Writer out = new BufferedWriter(
                        new OutputStreamWriter(packed ? new GZIPOutputStream(bytes, 1 << 16) : bytes, UTF_8),
                        1 << 16)) {
            content.writeTo(out);
        }
    }
}
