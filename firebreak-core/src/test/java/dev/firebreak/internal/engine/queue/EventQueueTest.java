package dev.firebreak.internal.engine.queue;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.PriorityQueue;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class EventQueueTest {
    @Property(tries = 40, seed = "3")
    void eventsLeaveInTheOrderOfAPlainQueueAtAnyScale(@ForAll long seed, @ForAll boolean ties) {
        SplittableRandom random = new SplittableRandom(seed);
        EventQueue queue = new EventQueue(due -> {});
        for (int run = 0; run < 2; run++) {
            queue.clear();
            PriorityQueue<Double> plain = new PriorityQueue<>();
            double scale = Math.pow(10, random.nextInt(-100, 100));
            double now = 0;
            for (int step = 0; step < 12_000; step++) {
                for (int added = step < 4_000 ? 3 : step % 2; added > 0; added--) {
                    double time = now + scale * (ties ? random.nextInt(3) : Math.exp(10 * random.nextDouble()));
                    queue.add(time, Double.doubleToLongBits(time));
                    plain.add(time);
                }
                assertThat(queue.isEmpty()).isFalse();
                now = plain.remove();
                assertThat(queue.firstTime()).isEqualTo(now);
                assertThat(Double.longBitsToDouble(queue.remove())).isEqualTo(now);
            }
        }
    }
}
