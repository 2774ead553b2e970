package dev.firebreak.io.internal.text;

import static java.util.Objects.requireNonNull;

import dev.firebreak.InputException;
import dev.firebreak.internal.note.Notes;
import dev.firebreak.internal.text.Words;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;

/** What is wrong with a file, and on which line. {@link #in} adds the file's name for the user. */
public final class FileFault extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final long line;

    /** A fault of the whole file. */
    public FileFault(String message) {
        this(0, message);
    }

    public FileFault(long line, String message) {
        super(message);
        // A table without rows has its first one past the last line.
        this.line = line == Long.MAX_VALUE ? 0 : line;
    }

    /** Returns the same fault further down, for a line that was counted within a chunk. */
    public FileFault below(long lines) {
        return new FileFault(line == 0 ? 0 : line + lines, String.valueOf(getMessage()));
    }

    /** Returns the message with its line. */
    public String located() {
        return (line > 0 ? "on line " + line + ", " : "") + getMessage();
    }

    public InputException in(String file) {
        return new InputException(
                Words.printable(file) + (line > 0 ? ", line " + line : "") + ": " + getMessage(), this);
    }

    /** Work on a file. */
    @FunctionalInterface
    public interface Reading<T> {
        T run() throws IOException;
    }

    /** Runs work on a file, and turns whatever is wrong with the file into one message that names it. */
    public static <T> T naming(String file, Reading<T> work) {
        try {
            return work.run();
        } catch (FileFault fault) {
            throw fault.in(file);
        } catch (InputException refused) {
            throw new FileFault(refused.getMessage(Notes.UNNAMED)).in(file);
        } catch (UncheckedIOException failed) {
            throw of(requireNonNull(failed.getCause())).in(file);
        } catch (IOException failed) {
            throw of(failed).in(file);
        }
    }

    private static FileFault of(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return new FileFault("there is no such file; check the name and the folder");
        }
        if (failure instanceof AccessDeniedException) {
            return new FileFault("permission to read it is denied");
        }
        String detail = failure.getMessage() == null ? "it ends too soon" : Words.printable(failure.getMessage());
        return new FileFault("the file is damaged or truncated (" + detail + "); download or save it again");
    }
}
