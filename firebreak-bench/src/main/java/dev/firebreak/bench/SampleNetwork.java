package dev.firebreak.bench;

import static java.util.Objects.requireNonNull;

import dev.firebreak.network.Network;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The network that a benchmark runs on. */
@State(Scope.Benchmark)
public class SampleNetwork {
    @Param("SCALE_FREE")
    public Shape shape = Shape.SCALE_FREE;

    @Param("1000000")
    public int nodes;

    private @Nullable Network network;

    @Setup
    public void build() {
        network = shape.build(nodes);
    }

    Network network() {
        return requireNonNull(network);
    }
}
