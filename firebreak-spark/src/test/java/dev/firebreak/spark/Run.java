package dev.firebreak.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.firebreak.cli.internal.Backend;
import dev.firebreak.cli.internal.command.CommandRunner;
import java.io.ByteArrayOutputStream;

/** What a command printed, and its exit status. */
record Run(int status, String out, String err) {
    static Run locally(String... arguments) {
        return on(null, arguments);
    }

    static Run onSpark(String... arguments) {
        try (SparkBackend backend = new SparkBackend(() -> LocalCluster.SPARK)) {
            return on(backend, arguments);
        }
    }

    static Run on(Backend backend, String... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = CommandRunner.run(arguments, out, err, backend);
        return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
    }
}
