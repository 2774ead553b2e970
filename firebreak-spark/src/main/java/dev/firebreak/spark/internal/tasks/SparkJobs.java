package dev.firebreak.spark.internal.tasks;

import dev.firebreak.ConvergenceException;
import dev.firebreak.Execution;
import dev.firebreak.InputException;
import dev.firebreak.internal.text.Words;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.spark.SparkThrowable;
import org.apache.spark.TaskContext;

/** What every Spark job of Firebreak shares: its threads, and failures that read as they do on one machine. */
public final class SparkJobs {
    private SparkJobs() {}

    /** Returns the threads that Spark gave this task, or all of them on the driver. */
    public static Execution localExecution() {
        TaskContext task = TaskContext.get();
        return task == null
                ? Execution.defaults()
                : Execution.defaults().withThreads(Math.max(1, task.cpuAmount().intValue()));
    }

    /** Runs work that calls Spark, whose exceptions are checked though undeclared, and throws what lies behind a failure. */
    public static <T> T explained(Supplier<T> work) {
        try {
            return work.get();
        } catch (Exception failure) {
            throw explain(failure);
        }
    }

    private static RuntimeException explain(Exception failure) {
        List<Throwable> chain = Stream.<Throwable>iterate(failure, Objects::nonNull, Throwable::getCause)
                .limit(20)
                .toList();
        for (Throwable cause : chain) {
            if (cause instanceof InputException || cause instanceof ConvergenceException) {
                return (RuntimeException) cause;
            }
        }
        if (failure instanceof RuntimeException unchecked && !(failure instanceof SparkThrowable)) {
            return unchecked;
        }
        Throwable root = chain.get(chain.size() - 1);
        String mend = root instanceof OutOfMemoryError
                ? "; give the executors more with --executor-memory, or lower " + WorkSizes.BLOCK_LINKS
                : "; --debug shows more";
        String reason =
                String.valueOf(root.getMessage()).lines().findFirst().orElse("").replaceFirst("[.\\s]+$", "");
        return new UncheckedIOException("Spark failed: " + Words.printable(reason) + mend, new IOException(failure));
    }
}
