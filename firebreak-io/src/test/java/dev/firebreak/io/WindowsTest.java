package dev.firebreak.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.within;

import dev.firebreak.internal.timed.TimedContacts;
import dev.firebreak.network.Network;
import dev.firebreak.network.Timeline;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A window chooses contacts, and changes nothing about how they are read. */
class WindowsTest {
    private static final ReadOptions TIMED = ReadOptions.defaults().withTimes();

    /** Returns by pair the amount of contact between two times. */
    private static Map<String, Double> amounts(Network network, double from, double to) {
        TimedContacts all = network.storage().timeline().contacts();
        Map<String, Double> amounts = new TreeMap<>();
        for (int record = 0; record < all.size(); record++) {
            double start = all.start(record);
            double end = all.end(record);
            double instant = start >= from && start <= to ? 1 : 0;
            double part = all.isSpell(record) ? (Math.min(end, to) - Math.max(start, from)) / (end - start) : instant;
            Stream<String> ends = Stream.of(network.name(all.source(record)), network.name(all.target(record)));
            if (part > 0) {
                amounts.merge(
                        (all.isOneWay() ? ends : ends.sorted()).toList().toString(),
                        part * all.amount(record),
                        Double::sum);
            }
        }
        return amounts;
    }

    /** Rows that are all listed both ways, or all but one, which may lie outside the window. */
    private static String table(Random random, boolean spells) {
        List<String> rows = new ArrayList<>(List.of("a,b,4,%s1,home".formatted(spells ? "5," : "")));
        int mirrored = random.nextInt(3);
        if (mirrored > 0) {
            rows.add(rows.get(0).replace("a,b", "b,a"));
        }
        for (int row = 0; row < 8; row++) {
            int start = random.nextInt(10);
            String rest = start + (spells ? "," + (start + 1 + random.nextInt(4)) : "") + "," + (1 + random.nextInt(3))
                    + (random.nextBoolean() ? ",home" : ",work");
            char one = (char) ('a' + random.nextInt(2));
            char other = (char) ('c' + random.nextInt(2));
            rows.add(one + "," + other + "," + rest);
            if (mirrored == 2 || (mirrored == 1 && row > 0)) {
                rows.add(other + "," + one + "," + rest);
            }
        }
        Collections.shuffle(rows, random);
        return "source,target," + (spells ? "start,end" : "time") + ",weight,place\n" + String.join("\n", rows);
    }

    @Test
    void aWindowLeavesTheDoseOfEachContactInsideIt() {
        for (int seed = 0; seed < 300; seed++) {
            Random random = new Random(seed);
            String table = table(random, seed % 2 == 0);
            ReadOptions options = random.nextBoolean() ? TIMED.withLayer("place") : TIMED;
            options = random.nextInt(4) == 0 ? options.withDirected(true) : options;
            int from = random.nextInt(5);
            int to = 5 + random.nextInt(5);
            Network network = Reading.read(table, options);
            Timeline clock = network.timeline().orElseThrow();
            Map<String, Double> whole = amounts(network, clock.parse("" + from), clock.parse("" + to));
            Map<String, Double> cut =
                    amounts(Reading.read(table, options.withFrom("" + from).withTo("" + to)), -1, 99);
            assertThat(cut).as("%s from %d to %d", table, from, to).containsOnlyKeys(whole.keySet());
            whole.forEach((pair, amount) -> assertThat(cut.get(pair))
                    .as("%s from %d to %d", table, from, to)
                    .isCloseTo(amount, within(1e-12)));
        }
    }

    @Test
    void rowsMirrorEachOtherOnlyWithinALayer() {
        String acrossLayers = "source,target,time,place\na,b,1,home\nb,a,1,work";
        assertThat(amounts(Reading.read(acrossLayers, TIMED.withLayer("place")), 0, 2))
                .containsExactly(entry("[a, b]", 2.0));
        assertThat(amounts(Reading.read(acrossLayers.replace("work", "home"), TIMED.withLayer("place")), 0, 2))
                .containsExactly(entry("[a, b]", 1.0));
    }
}
