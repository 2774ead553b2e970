package dev.firebreak.cli.internal.job;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class WorkClockTest {
    private final AtomicLong now = new AtomicLong();
    private final WorkClock clock = new WorkClock("Reading", now::get);

    private void at(int seconds, String task, double done) {
        now.set(seconds * 1_000L);
        clock.report(task, done);
    }

    @Test
    void theTimeLeftFollowsFromThePresentTaskAlone() {
        at(100, "Drawing", 0);
        at(101, "Drawing", 0.01);
        assertThat(clock.status()).isEqualTo("Drawing: 1% (101 s)");
        at(104, "Drawing", 0.02);
        assertThat(clock.status()).isEqualTo("Drawing: 2% (104 s, about 3 min left)");
        assertThat(clock.longWait()).contains("Drawing will take about 3 min more.");
        at(130, "Drawing", 0.5);
        assertThat(clock.status()).isEqualTo("Drawing: 50% (130 s, about 30 s left)");
        assertThat(clock.longWait()).isEmpty();
    }

    @Test
    void aTaskThatBeginsAgainIsTimedAnew() {
        at(0, "Drawing", 0);
        at(500, "Drawing", 0.99);
        at(501, "Drawing", 0);
        at(511, "Drawing", 0.001);
        assertThat(clock.status()).endsWith("about 3 h left)");
    }

    @Test
    void workOfUnknownLengthGetsNoEstimate() {
        at(0, "Drawing", 0);
        at(10, "Drawing", 0.01);
        at(20, "Writing", Double.NaN);
        at(90, "Writing", Double.NaN);
        assertThat(clock.status()).isEqualTo("Writing (90 s)");
        assertThat(clock.longWait()).isEmpty();
    }
}
