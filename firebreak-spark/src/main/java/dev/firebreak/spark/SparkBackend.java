package dev.firebreak.spark;

import dev.firebreak.cli.internal.Backend;
import dev.firebreak.internal.cluster.Cluster;
import dev.firebreak.internal.remote.RemoteNetwork;
import dev.firebreak.internal.text.Words;
import dev.firebreak.io.NetworkFile;
import dev.firebreak.io.Networks;
import dev.firebreak.io.ReadOptions;
import dev.firebreak.io.internal.text.FileFault;
import dev.firebreak.spark.internal.links.ClusterNetwork;
import dev.firebreak.spark.internal.read.HadoopFile;
import dev.firebreak.spark.internal.read.LinkTable;
import dev.firebreak.spark.internal.tasks.SparkCluster;
import dev.firebreak.spark.internal.tasks.SparkJobs;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.sql.SparkSession;

/** Runs one command on Spark. */
final class SparkBackend implements Backend, AutoCloseable {
    private final Supplier<SparkSession> spark;
    private final Cluster cluster;
    private final List<ClusterNetwork> networks = new ArrayList<>();

    /** The session is asked for only when there is work, so that help and mistakes in the options are answered at once. */
    SparkBackend(Supplier<SparkSession> spark) {
        this.spark = () -> SparkJobs.explained(spark);
        cluster = new SparkCluster(this.spark);
    }

    @Override
    public Cluster cluster() {
        return cluster;
    }

    @Override
    public List<Path> localParts(String path) {
        Configuration conf = spark.get().sparkContext().hadoopConfiguration();
        boolean local = HadoopFile.isLocal(path, conf);
        if ((!local && !path.startsWith("file:"))
                || (local && Files.exists(Path.of(path)) && !Files.isDirectory(Path.of(path)))) {
            return List.of();
        }
        return HadoopFile.find(path, conf).stream()
                .map(file -> Path.of(file.pathOnly()))
                .toList();
    }

    @Override
    public NetworkFile load(String path, ReadOptions options) {
        Configuration conf = spark.get().sparkContext().hadoopConfiguration();
        if (HadoopFile.isLocal(path, conf)) {
            return Networks.load(Path.of(path), options);
        }
        List<HadoopFile> files = HadoopFile.find(path, conf);
        if (files.size() > 1) {
            throw new FileFault("this is " + Words.count(files.size(), "file")
                            + ", and only 'assess' joins several; give one network file")
                    .in(path);
        }
        try (InputStream in = FileFault.naming(path, () -> files.get(0).openUnpacked(conf))) {
            return Networks.load(in, path, options);
        } catch (IOException failed) {
            throw new UncheckedIOException("cannot close " + Words.printable(path), failed);
        }
    }

    @Override
    public RemoteNetwork spread(String path, ReadOptions options) {
        SparkSession session = spark.get();
        ClusterNetwork network = ClusterNetwork.of(session, () -> LinkTable.at(session, path, options));
        networks.add(network);
        return network;
    }

    @Override
    public void close() {
        networks.forEach(ClusterNetwork::close);
    }
}
