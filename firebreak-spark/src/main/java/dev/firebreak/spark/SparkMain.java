package dev.firebreak.spark;

import dev.firebreak.cli.internal.command.CommandRunner;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import org.apache.spark.SparkConf;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;

/** The entry point for {@code spark-submit}: the ordinary commands, with the ordinary options. */
public final class SparkMain {
    private @Nullable SparkSession session;

    private SparkMain() {}

    /** Runs a command, and exits with its status if it fails. */
    public static void main(String[] arguments) {
        int status = new SparkMain().run(arguments);
        // In cluster mode, YARN may take any explicit exit for a failure.
        if (status != 0) {
            System.exit(status);
        }
    }

    private int run(String[] arguments) {
        try (SparkBackend backend = new SparkBackend(this::session)) {
            return CommandRunner.run(
                    arguments,
                    new FileOutputStream(FileDescriptor.out),
                    new FileOutputStream(FileDescriptor.err),
                    backend);
        } finally {
            if (session != null) {
                session.stop();
            }
        }
    }

    private SparkSession session() {
        if (session == null) {
            SparkConf conf = new SparkConf()
                    .setIfMissing("spark.app.name", "Firebreak")
                    // A pass returns several numbers for each node, which on a large network passes the usual 1 GB.
                    .setIfMissing("spark.driver.maxResultSize", "0");
            session = SparkSession.builder().config(conf).getOrCreate();
        }
        return session;
    }
}
