package dev.firebreak.cli;

import dev.firebreak.cli.internal.command.CommandRunner;
import java.io.FileDescriptor;
import java.io.FileOutputStream;

/** The entry point of the command line. */
public final class Main {
    private Main() {}

    /** Runs a command and exits with its status. */
    public static void main(String[] arguments) {
        System.exit(CommandRunner.run(
                arguments, new FileOutputStream(FileDescriptor.out), new FileOutputStream(FileDescriptor.err), null));
    }
}
