package dev.firebreak.spark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.Function;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.apache.spark.scheduler.TaskInfo;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** One cluster for all tests: two executor processes on 127.0.0.1, started from the tests' own class path. */
final class LocalCluster implements BeforeEachCallback {
    static final SparkSession SPARK = start();
    static final JavaSparkContext CONTEXT = JavaSparkContext.fromSparkContext(SPARK.sparkContext());
    private static final List<TaskInfo> TASKS = Collections.synchronizedList(new ArrayList<>());

    static {
        SPARK.sparkContext().addSparkListener(new SparkListener() {
            @Override
            public void onTaskEnd(SparkListenerTaskEnd event) {
                TASKS.add(event.taskInfo());
            }
        });
    }

    /** A lambda would load the outer class on the executor, and start a cluster there. */
    private static final class ProcessId implements Function<Integer, Long> {
        @Override
        public Long call(Integer any) {
            return ProcessHandle.current().pid();
        }
    }

    private static SparkSession start() {
        try {
            Path home = Path.of(System.getenv("SPARK_HOME"));
            Files.createDirectories(home.resolve("jars"));
            Files.writeString(home.resolve("RELEASE"), "");
        } catch (IOException failed) {
            throw new UncheckedIOException(failed);
        }
        return SparkSession.builder()
                .master("local-cluster[2,1,1024]")
                .appName("tests")
                .config("spark.executor.extraClassPath", System.getProperty("java.class.path"))
                .config(
                        "spark.executor.extraJavaOptions",
                        "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Dlog4j2.configurationFile="
                                + System.getProperty("log4j2.configurationFile"))
                .config("spark.sql.warehouse.dir", System.getenv("SPARK_HOME") + "/warehouse")
                .config("spark.locality.wait", "0")
                .getOrCreate();
    }

    /** Waits until both executors take work, puts the settings back, and forgets the tasks so far. */
    @Override
    public void beforeEach(ExtensionContext test) throws InterruptedException, TimeoutException {
        test.getRoot().getStore(ExtensionContext.Namespace.GLOBAL).getOrComputeIfAbsent(LocalCluster.class, key ->
                (AutoCloseable) SPARK::stop);
        while (Set.copyOf(CONTEXT.parallelize(List.of(0, 1), 2)
                                .map(new ProcessId())
                                .collect())
                        .size()
                < 2) {
            Thread.sleep(200);
        }
        Stream.of("blockLinks", "sliceBytes", "valuesPerPass")
                .forEach(key -> SPARK.conf().unset("spark.firebreak." + key));
        tasks();
        TASKS.clear();
    }

    static void set(String key, long value) {
        SPARK.conf().set("spark.firebreak." + key, value);
    }

    /** Kills executors without warning. Spark starts new ones. */
    static void kill(int count) {
        List<ProcessHandle> executors = ProcessHandle.current()
                .children()
                .filter(child -> child.info().command().orElse("").contains("java"))
                .toList();
        for (ProcessHandle executor : executors.subList(0, count)) {
            executor.destroyForcibly();
            executor.onExit().join();
        }
    }

    /** Returns the attempts at tasks that have ended during this test. */
    static List<TaskInfo> tasks() throws TimeoutException {
        SPARK.sparkContext().listenerBus().waitUntilEmpty();
        return List.copyOf(TASKS);
    }
}
