package dev.firebreak.spark.internal.read;

import dev.firebreak.InputException;
import dev.firebreak.internal.text.Words;
import dev.firebreak.io.internal.text.FileFault;
import java.io.BufferedInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.Serializable;
import java.net.SocketException;
import java.net.UnknownHostException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.io.input.BoundedInputStream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.UnsupportedFileSystemException;
import org.apache.hadoop.security.AccessControlException;
import org.apache.spark.sql.execution.datasources.CodecStreams;
import org.jspecify.annotations.Nullable;

/** A file on any of Hadoop's file systems, whose failures read as those of a local file. */
public final class HadoopFile implements Serializable {
    private static final long serialVersionUID = 1L;

    private final String name;
    private final Path path;
    private final long size;

    private HadoopFile(String name, FileStatus status) {
        this.name = name;
        path = status.getPath();
        size = status.getLen();
    }

    /** Returns the file at a path, or else those in that folder or matching that pattern, less Hadoop's markers and empty files. */
    public static List<HadoopFile> find(String name, Configuration conf) {
        return FileFault.naming(
                name,
                () -> translated(() -> {
                    Path path = path(name);
                    FileSystem files = fileSystem(path, conf);
                    FileStatus[] matches =
                            files.exists(path) ? new FileStatus[] {files.getFileStatus(path)} : files.globStatus(path);
                    if (matches == null || matches.length == 0) {
                        throw new NoSuchFileException(name);
                    }
                    if (matches[0].isFile() && matches[0].getPath().equals(files.makeQualified(path))) {
                        return List.of(new HadoopFile(name, matches[0]));
                    }
                    List<HadoopFile> found = new ArrayList<>();
                    collect(files, matches, found);
                    if (found.isEmpty()) {
                        throw new FileFault("there is no file with any data here; check the name");
                    }
                    return found;
                }));
    }

    /** Returns whether a path lies on the driver's own disk. */
    public static boolean isLocal(String name, Configuration conf) {
        return !name.matches("(?s)[A-Za-z][\\w+.-]+:/.*")
                && "file".equals(FileSystem.getDefaultUri(conf).getScheme());
    }

    static Path path(String name) {
        try {
            return new Path(name.matches("(?s)[A-Za-z][\\w+.-]+:/.*|[^:]*|/.*") ? name : "./" + name);
        } catch (IllegalArgumentException invalid) {
            throw new InputException("this is not a path that Hadoop accepts", invalid);
        }
    }

    private static FileSystem fileSystem(Path path, Configuration conf) throws IOException {
        try {
            return path.getFileSystem(conf);
        } catch (UnsupportedFileSystemException | RuntimeException failed) {
            throw new InputException(
                    "Spark cannot open this file system (" + Words.printable(String.valueOf(failed.getMessage()))
                            + "); check the start of the path, and that spark-submit has its connector",
                    failed);
        }
    }

    private static void collect(FileSystem files, FileStatus[] entries, List<HadoopFile> found) throws IOException {
        Arrays.sort(entries);
        for (FileStatus entry : entries) {
            if (entry.isDirectory()) {
                collect(files, files.listStatus(entry.getPath(), inner -> !isMarker(inner)), found);
            } else if (entry.getLen() > 0 && !isMarker(entry.getPath())) {
                found.add(new HadoopFile(entry.getPath().toString(), entry));
            }
        }
    }

    /** Such as _SUCCESS and checksums. A name with = is a partition of the data. */
    private static boolean isMarker(Path path) {
        return path.getName().matches("(?s)\\..*|_[^=]*");
    }

    private static <T> T translated(FileFault.Reading<T> work) throws IOException {
        try {
            return work.run();
        } catch (AccessControlException denied) {
            throw (IOException) new AccessDeniedException("").initCause(denied);
        } catch (FileNotFoundException missing) {
            boolean denied = String.valueOf(missing.getMessage()).contains("Permission denied");
            throw (IOException)
                    (denied ? new AccessDeniedException("") : new NoSuchFileException("")).initCause(missing);
        } catch (SocketException | UnknownHostException | InterruptedIOException unreachable) {
            throw new InputException(
                    "its file system does not answer (" + Words.printable(String.valueOf(unreachable.getMessage()))
                            + "); check the address",
                    unreachable);
        }
    }

    /** Returns what to call it in messages. */
    public String name() {
        return name;
    }

    /** Returns its path on its own file system. */
    public String pathOnly() {
        return path.toUri().getPath();
    }

    String uri() {
        return path.toString();
    }

    long size() {
        return size;
    }

    public FSDataInputStream open(Configuration conf) throws IOException {
        return translated(() -> fileSystem(path, conf).open(path));
    }

    /** Returns whether it is packed in one of the ways that Hadoop has and one machine lacks. */
    boolean hasCodec() {
        return path.getName().matches("(?s).*\\.(snappy|lz4|deflate|zst|zstd)");
    }

    public InputStream openUnpacked(Configuration conf) throws IOException {
        return hasCodec() ? translated(() -> CodecStreams.createInputStream(conf, path)) : open(conf);
    }

    /** Returns "parquet" or "orc", or null for text. */
    @Nullable
    String columnarFormat(Configuration conf) {
        String head = FileFault.naming(name, () -> {
            try (InputStream in = open(conf)) {
                return new String(in.readNBytes(8), StandardCharsets.ISO_8859_1);
            }
        });
        // A table may start with these letters too, but not with a control byte after them.
        boolean orc = head.startsWith("ORC")
                && (path.getName().endsWith(".orc") || head.chars().anyMatch(letter -> letter < '\t'));
        return head.startsWith("PAR1\u0015") || head.startsWith("PAR1\u0019") ? "parquet" : orc ? "orc" : null;
    }

    Path path() {
        return path;
    }

    /** Opens the lines that follow the first line end at or after one place, up to the first at or after another. */
    InputStream openLines(Configuration conf, long from, long to) throws IOException {
        FSDataInputStream in = open(conf);
        try {
            long start = from == 0 ? 0 : afterLineEnd(in, from);
            long end = afterLineEnd(in, to);
            in.seek(start < end ? start : 0);
            return BoundedInputStream.builder()
                    .setInputStream(in)
                    .setMaxCount(end - start)
                    .get();
        } catch (IOException failed) {
            in.close();
            throw failed;
        }
    }

    private long afterLineEnd(FSDataInputStream file, long from) throws IOException {
        if (from >= size) {
            return size;
        }
        file.seek(from);
        InputStream in = new BufferedInputStream(file);
        long place = from;
        for (int letter = in.read(); letter >= 0; letter = in.read()) {
            place++;
            if (letter == '\n' || letter == '\r') {
                return letter == '\r' && in.read() == '\n' ? place + 1 : place;
            }
        }
        return place;
    }
}
