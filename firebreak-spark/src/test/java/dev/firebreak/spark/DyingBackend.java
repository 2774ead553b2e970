package dev.firebreak.spark;

import dev.firebreak.cli.internal.Backend;
import dev.firebreak.internal.cluster.Cluster;
import dev.firebreak.internal.remote.RemoteNetwork;
import dev.firebreak.io.NetworkFile;
import dev.firebreak.io.ReadOptions;
import java.io.File;
import java.nio.file.Path;
import java.util.List;

/** Spark, but the first executor to finish a task dies before it can hand in the result. The marker folder says that one has. */
record DyingBackend(Backend spark, File marker) implements Backend, Cluster {
    @Override
    public Cluster cluster() {
        return this;
    }

    @Override
    public int slots() {
        return spark.cluster().slots();
    }

    @Override
    public <I, T> List<T> map(List<I> inputs, Task<I, T> task) {
        File once = marker;
        return spark.cluster().map(inputs, input -> {
            T result = task.run(input);
            if (once.mkdir()) {
                Runtime.getRuntime().halt(137);
            }
            return result;
        });
    }

    @Override
    public List<Path> localParts(String path) {
        return spark.localParts(path);
    }

    @Override
    public NetworkFile load(String path, ReadOptions options) {
        return spark.load(path, options);
    }

    @Override
    public RemoteNetwork spread(String path, ReadOptions options) {
        return spark.spread(path, options);
    }
}
