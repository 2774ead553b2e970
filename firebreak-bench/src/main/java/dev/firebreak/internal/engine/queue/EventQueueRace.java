package dev.firebreak.internal.engine.queue;

import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The event queue against its own four-way heap and the JDK's: a million times, the first of so many pending events is replaced by a later one. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 5, time = 1)
public class EventQueueRace {
    private static final int EVENTS = 1_000_000;

    @Param({"100", "200000"})
    public int pending;

    private final double[] waits = new SplittableRandom(1)
            .doubles(EVENTS)
            .map(draw -> -Math.log(1 - draw))
            .toArray();

    private record Event(double time, long what) {}

    @Benchmark
    public double radixHeap() {
        EventQueue queue = new EventQueue(batch -> {});
        for (int event = 0; event < pending; event++) {
            queue.add(waits[event], event);
        }
        double now = 0;
        for (int event = 0; event < EVENTS && !queue.isEmpty(); event++) {
            now = queue.firstTime();
            queue.add(now + waits[event], queue.remove());
        }
        return now;
    }

    @Benchmark
    public double fourWayHeap() {
        EventHeap heap = new EventHeap();
        for (int event = 0; event < pending; event++) {
            heap.add(waits[event], event);
        }
        double now = 0;
        for (double wait : waits) {
            now = heap.firstTime();
            heap.add(now + wait, heap.remove());
        }
        return now;
    }

    @Benchmark
    public double priorityQueue() {
        PriorityQueue<Event> queue = new PriorityQueue<>(Comparator.comparingDouble(Event::time));
        for (int event = 0; event < pending; event++) {
            queue.add(new Event(waits[event], event));
        }
        double now = 0;
        for (double wait : waits) {
            Event first = queue.remove();
            now = first.time();
            queue.add(new Event(now + wait, first.what()));
        }
        return now;
    }
}
