package dev.firebreak.spark.internal.tasks;

import static java.util.Objects.requireNonNull;

import dev.firebreak.ConvergenceException;
import dev.firebreak.InputException;
import dev.firebreak.internal.cluster.Cluster;
import dev.firebreak.network.Network;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.Supplier;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;

/**
 * Runs each task in a Spark partition of its own. Results come back only through {@code collect}, which keeps one
 * attempt for each partition, so a task that is retried or raced is never counted twice. Each network is broadcast once.
 */
public final class SparkCluster implements Cluster {
    private final Supplier<SparkSession> spark;
    /** Spark frees a broadcast once nothing refers to it, so it lasts as long as its network. */
    private final Map<Network, Broadcast<SerializedValue<Network>>> broadcasts =
            Collections.synchronizedMap(new WeakHashMap<>());

    private record Call<I, T>(Task<I, T> task, I input) implements Serializable {}

    /** A failure that the input causes comes back as a result, since another attempt would only repeat it. */
    private record Answer<T>(@Nullable T value, @Nullable RuntimeException failure) implements Serializable {}

    /** Stands for a network, both ways, by its place among those of a call. */
    private record NetworkNumber(int index) implements Serializable {}

    private static final class Order<I, T> implements Serializable {
        private static final long serialVersionUID = 1L;

        private final SerializedValue<Call<I, T>> call;
        private final ArrayList<Broadcast<SerializedValue<Network>>> networks;

        Order(SerializedValue<Call<I, T>> call, List<Broadcast<SerializedValue<Network>>> networks) {
            this.call = call;
            this.networks = new ArrayList<>(networks);
        }

        SerializedValue<Answer<T>> run() {
            List<Network> known =
                    networks.stream().map(network -> network.value().open()).toList();
            Call<I, T> own = call.open(object -> resolve(object, known));
            Answer<T> answer;
            try {
                answer = new Answer<>(own.task().run(own.input()), null);
            } catch (InputException | ConvergenceException refused) {
                answer = new Answer<>(null, refused);
            }
            return new SerializedValue<>(
                    answer,
                    object -> object instanceof Network network && known.contains(network)
                            ? new NetworkNumber(known.indexOf(network))
                            : object);
        }
    }

    /** The session is asked for only when there is work. */
    public SparkCluster(Supplier<SparkSession> spark) {
        this.spark = spark;
    }

    @Override
    public int slots() {
        return SparkJobs.explained(() -> new WorkSizes(spark.get()).slots());
    }

    @Override
    public <I, T> List<T> map(List<I> inputs, Task<I, T> task) {
        return inputs.isEmpty() ? List.of() : SparkJobs.explained(() -> run(inputs, task));
    }

    private <I, T> List<T> run(List<I> inputs, Task<I, T> task) {
        JavaSparkContext context = JavaSparkContext.fromSparkContext(spark.get().sparkContext());
        List<List<Network>> networks = new ArrayList<>();
        List<Order<I, T>> orders = new ArrayList<>();
        for (I input : inputs) {
            List<Network> own = new ArrayList<>();
            SerializedValue<Call<I, T>> call =
                    new SerializedValue<>(new Call<>(task, input), object -> number(object, own));
            networks.add(own);
            orders.add(new Order<>(
                    call,
                    own.stream()
                            .map(network -> broadcasts.computeIfAbsent(
                                    network, first -> context.broadcast(new SerializedValue<>(first))))
                            .toList()));
        }
        List<SerializedValue<Answer<T>>> answers =
                context.parallelize(orders, orders.size()).map(Order::run).collect();
        List<T> results = new ArrayList<>();
        for (int index = 0; index < answers.size(); index++) {
            List<Network> own = networks.get(index);
            Answer<T> answer = answers.get(index).open(object -> resolve(object, own));
            if (answer.failure() != null) {
                throw answer.failure();
            }
            results.add(requireNonNull(answer.value()));
        }
        return Collections.unmodifiableList(results);
    }

    private static Object number(Object object, List<Network> networks) {
        if (!(object instanceof Network network)) {
            return object;
        }
        networks.add(network);
        return new NetworkNumber(networks.size() - 1);
    }

    private static Object resolve(Object object, List<Network> networks) {
        return object instanceof NetworkNumber number ? networks.get(number.index()) : object;
    }
}
