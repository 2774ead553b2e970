package dev.firebreak.internal.engine.response;

import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.Arrays;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class PeakTest {
    @Property(tries = 100, seed = "1")
    void isTheMostThatAnyBeginningFindsUnderWay(@ForAll long seed, @ForAll boolean ties) {
        SplittableRandom random = new SplittableRandom(seed);
        double spread = random.nextInt(4) * 5;
        double[] beginnings = random.doubles(random.nextInt(600))
                .map(draw -> ties ? Math.floor(spread * draw) : spread * draw * draw)
                .toArray();
        double[] ends = Arrays.stream(beginnings)
                .skip(3)
                .map(time -> time + (ties ? 1 + random.nextInt(2) : random.nextDouble()))
                .toArray();
        long plain = Arrays.stream(beginnings)
                .mapToLong(now -> Arrays.stream(beginnings)
                                .filter(time -> time <= now)
                                .count()
                        - Arrays.stream(ends).filter(time -> time <= now).count())
                .max()
                .orElse(0);
        assertThat(Peak.of(DoubleArrayList.wrap(beginnings), DoubleArrayList.wrap(ends)))
                .isEqualTo(plain);
    }
}
