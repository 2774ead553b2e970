package dev.firebreak.cli.internal.job;

import dev.firebreak.InputException;
import dev.firebreak.internal.text.Words;
import dev.firebreak.io.internal.write.OutputFile;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where a command writes: files and standard output. No output may land on an input, or on another output. */
public final class Outputs {
    private static final Path STANDARD_OUTPUT = Path.of("/dev/stdout");
    private static final Path STANDARD_ERROR = Path.of("/dev/stderr");

    private final Console console;
    private final boolean printsJson;
    private final List<Path> inputs = new ArrayList<>();
    private final List<Path> outputs = new ArrayList<>();
    private boolean takesStandardOutput;

    public Outputs(Console console, boolean printsJson) {
        this.console = console;
        this.printsJson = printsJson;
    }

    /** Returns whether a name stands for a stream, and so says nothing of the format. */
    static boolean isStream(Path file) {
        return isDash(file) || OutputFile.descriptor(file).isPresent();
    }

    private static boolean isDash(Path file) {
        return file.toString().equals("-");
    }

    /** Returns whether an output was given as -, so that nothing else may be printed there. */
    public boolean takesStandardOutput() {
        return takesStandardOutput;
    }

    /** Declares an input: a file, or a folder of them. */
    void protect(Path input) {
        inputs.add(input);
        outputs.forEach(output -> checkApart(output, input, "an input"));
    }

    /** Declares an output, and checks that it can be written. */
    void declare(Path file) {
        if (isDash(file)) {
            if (printsJson || takesStandardOutput) {
                throw new InputException("only one output can go to standard output, and "
                        + (printsJson ? "--json does" : "- is given twice") + "; give the other a file's name");
            }
            takesStandardOutput = true;
            // The shell may have sent standard output to an input.
            if (Files.isRegularFile(STANDARD_OUTPUT)) {
                keepApart(STANDARD_OUTPUT);
            }
            return;
        }
        if (stream(file) == null) {
            OutputFile.check(file);
        } else if (OutputFile.isPacked(file)) {
            throw new InputException("cannot write " + Words.printable(file.toString())
                    + ": this command's own output is sent there too; choose another name");
        }
        keepApart(file);
    }

    private void keepApart(Path file) {
        inputs.forEach(input -> checkApart(file, input, "an input"));
        outputs.forEach(output -> checkApart(file, output, "another output"));
        outputs.add(file);
    }

    void write(Path file, OutputFile.Content content) {
        PrintWriter stream = stream(file);
        if (stream == null) {
            OutputFile.write(file, content);
            return;
        }
        try {
            content.writeTo(stream);
            stream.flush();
        } catch (IOException failed) {
            throw new UncheckedIOException(failed);
        }
    }

    /** Returns the standard stream that leads to this file, if one does. Replacing the file would lose what it holds and what follows. */
    private @Nullable PrintWriter stream(Path file) {
        int descriptor = isDash(file) ? 1 : OutputFile.descriptor(file).orElse(standardStream(file));
        return descriptor == 1 ? console.out() : descriptor == 2 ? console.err() : null;
    }

    private static boolean isSameFile(Path one, Path other) {
        try {
            return Files.isRegularFile(one) && Files.exists(other) && Files.isSameFile(one, other);
        } catch (IOException failed) {
            throw cannotLook(one, failed);
        }
    }

    private static void checkApart(Path output, Path other, String role) {
        try {
            boolean inFolder = Files.isDirectory(other) && place(output).startsWith(other.toRealPath());
            boolean same = (Files.exists(output) && Files.exists(other))
                    ? isSameFile(output, other)
                    : place(output).equals(place(other));
            if (same || inFolder) {
                throw new InputException("cannot write " + Words.printable(output.toString())
                        + (same
                                ? ": it is also " + role + "; choose another name"
                                : ": it lies in a folder that is read as input; choose a place outside it"));
            }
        } catch (IOException failed) {
            throw cannotLook(output, failed);
        }
    }

    private static UncheckedIOException cannotLook(Path file, IOException failed) {
        return new UncheckedIOException(
                "cannot look at " + Words.printable(file.toString()) + ": " + failed.getMessage(), failed);
    }

    private static Path place(Path file) throws IOException {
        Path folder = file.toAbsolutePath().getParent();
        return folder != null && Files.isDirectory(folder) ? folder.toRealPath().resolve(file.getFileName()) : file;
    }

    /** Returns the descriptor of the standard stream that goes to this file, or 0. */
    private static int standardStream(Path file) {
        if (isSameFile(file, STANDARD_OUTPUT)) {
            return 1;
        }
        return isSameFile(file, STANDARD_ERROR) ? 2 : 0;
    }
}
