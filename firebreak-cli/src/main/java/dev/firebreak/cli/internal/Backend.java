package dev.firebreak.cli.internal;

import dev.firebreak.internal.cluster.Cluster;
import dev.firebreak.internal.remote.RemoteNetwork;
import dev.firebreak.io.NetworkFile;
import dev.firebreak.io.ReadOptions;
import java.nio.file.Path;
import java.util.List;

/** A cluster and its file systems, on which the same commands run with the same options. */
public interface Backend {
    /** Returns what takes independent runs, points and networks. */
    Cluster cluster();

    /** Returns the files of this machine that a name, a folder or a pattern stands for. */
    List<Path> localParts(String path);

    /** Reads a network into this process, from any of the cluster's file systems. */
    NetworkFile load(String path, ReadOptions options);

    /** Reads a network onto the cluster, where it stays until the command ends. */
    RemoteNetwork spread(String path, ReadOptions options);
}
