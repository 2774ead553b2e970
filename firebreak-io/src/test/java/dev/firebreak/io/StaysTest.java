package dev.firebreak.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.firebreak.network.Network;
import dev.firebreak.network.Timeline;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Stays against a join of every pair of rows, in steps of one unit of time. */
class StaysTest {
    private static final int LENGTH = 24;
    private static final int PEOPLE = 9;

    private record Stay(int person, String ward, String room, int start, int end) {
        boolean covers(int time) {
            return start <= time && time < end;
        }

        String row() {
            return "p" + person + "," + ward + "," + room + "," + start + "," + end;
        }
    }

    private static List<Stay> stays(long seed) {
        Random random = new Random(seed);
        return Stream.generate(() -> {
                    int start = random.nextInt(LENGTH - 1);
                    String ward = List.of("x", "x", "y", "").get(random.nextInt(4));
                    return new Stay(
                            random.nextInt(PEOPLE),
                            ward,
                            ward.isEmpty() ? "" : ward + random.nextInt(2),
                            start,
                            start + 1 + random.nextInt(Math.min(9, LENGTH - start)));
                })
                .limit(40)
                .toList();
    }

    private static Network read(List<Stay> stays, ReadOptions options) {
        String table =
                stays.stream().map(Stay::row).collect(Collectors.joining("\n", "patient,ward,room,in,out\n", "\n"));
        return Networks.load(new ByteArrayInputStream(table.getBytes(StandardCharsets.UTF_8)), "stays", options)
                .network();
    }

    private static ReadOptions inRooms(ContactRate rate) {
        return ReadOptions.defaults()
                .withColumns("node=patient", "place=ward", "place=room", "start=in", "end=out")
                .withContactRate(rate);
    }

    private static Map<String, Double> joined(List<Stay> stays, ContactRate rate, int from, int to) {
        Map<String, Double> weights = new TreeMap<>();
        for (int time = from; time < to; time++) {
            Map<String, Set<Integer>> there = new HashMap<>();
            for (Stay stay : stays) {
                if (stay.covers(time) && !stay.ward().isEmpty()) {
                    Stream.of(stay.ward(), stay.room())
                            .forEach(place -> there.computeIfAbsent(place, empty -> new TreeSet<>())
                                    .add(stay.person()));
                }
            }
            for (Set<Integer> people : there.values()) {
                double weight = rate == ContactRate.DENSITY ? 1 : 1.0 / (people.size() - 1);
                people.forEach(one -> people.stream()
                        .filter(other -> one < other)
                        .forEach(other -> weights.merge("p" + one + " p" + other, weight, Double::sum)));
            }
        }
        return weights;
    }

    private static void assertLinks(Network network, Map<String, Double> expected) {
        Map<String, Double> found = new TreeMap<>();
        network.forEachLink((source, target, weight) -> found.put(
                Stream.of(network.name(source), network.name(target)).sorted().collect(Collectors.joining(" ")),
                weight));
        assertThat(found.keySet()).isEqualTo(expected.keySet());
        expected.forEach((pair, weight) -> assertThat(found.get(pair)).as(pair).isCloseTo(weight, within(1e-9)));
    }

    @ParameterizedTest
    @EnumSource(ContactRate.class)
    void aLinkWeighsTheTimeThatTwoShared(ContactRate rate) {
        for (long seed = 0; seed < 25; seed++) {
            List<Stay> stays = new ArrayList<>(stays(seed));
            Map<String, Double> expected = joined(stays, rate, 0, LENGTH);
            assertLinks(read(stays, inRooms(rate)), expected);
            Collections.reverse(stays);
            assertLinks(read(stays, inRooms(rate).withTimes()), expected);
        }
    }

    @ParameterizedTest
    @EnumSource(ContactRate.class)
    void aWindowCutsTheStays(ContactRate rate) {
        for (long seed = 0; seed < 25; seed++) {
            ReadOptions window = inRooms(rate).withFrom("5").withTo("17");
            assertLinks(read(stays(seed), window.withTimes()), joined(stays(seed), rate, 5, 17));
            assertLinks(read(stays(seed), window), joined(stays(seed), rate, 5, 17));
        }
    }

    @Test
    void aNodeIsPresentDuringItsStaysAlsoWithoutAPlace() {
        for (long seed = 0; seed < 25; seed++) {
            List<Stay> stays = stays(seed);
            Network network = read(stays, inRooms(ContactRate.DENSITY).withTimes());
            Timeline timeline = network.timeline().orElseThrow();
            for (int time = 0; time < LENGTH; time++) {
                for (Stay one : stays) {
                    int now = time;
                    assertThat(timeline.isPresent(
                                    network.node("p" + one.person()), timeline.parse(Integer.toString(time))))
                            .isEqualTo(
                                    stays.stream().anyMatch(stay -> stay.person() == one.person() && stay.covers(now)));
                }
            }
        }
    }

    @Test
    void rowsThatAreLeftOutLeaveTheirNodes() {
        List<Stay> stays = stays(1);
        Network network =
                read(stays, inRooms(ContactRate.DENSITY).withRowsWhere("ward=y").withRowsWhere("in>=3"));
        assertLinks(
                network,
                joined(
                        stays.stream()
                                .filter(stay -> stay.ward().equals("y") && stay.start() >= 3)
                                .toList(),
                        ContactRate.DENSITY,
                        0,
                        LENGTH));
        assertThat(network.nodeCount())
                .isEqualTo(stays.stream().map(Stay::person).distinct().count());
    }

    @Test
    void transfersLeadFromPlaceToPlaceWithinTheGap() {
        List<Stay> stays = List.of(
                new Stay(1, "x", "", 0, 2),
                new Stay(1, "y", "", 3, 5),
                new Stay(1, "z", "", 8, 9),
                new Stay(2, "x", "", 1, 4),
                new Stay(2, "y", "", 4, 6));
        Network wards = read(stays, ReadOptions.defaults().withTransfers(1));
        List<String> links = new ArrayList<>();
        wards.forEachLink((source, target, weight) -> links.add(wards.name(source) + wards.name(target) + weight));
        assertThat(links).containsExactly("xy2.0");
        assertThat(read(stays, ReadOptions.defaults().withTransfers(3)).linkCount())
                .isEqualTo(2);
    }

    @Test
    void aHugePlaceIsRefusedByName() {
        List<Stay> crowd = IntStream.range(0, 25_000)
                .mapToObj(person -> new Stay(person, "stadium", "", 0, 1))
                .toList();
        assertThatThrownBy(() -> read(crowd, ReadOptions.defaults()))
                .hasMessageContainingAll("312,487,500", "'stadium'");
    }
}
