package dev.firebreak.generate;

import dev.firebreak.InputException;
import dev.firebreak.Note;
import dev.firebreak.internal.build.LinkRecords;
import dev.firebreak.internal.numeric.Vectors;
import dev.firebreak.internal.text.Words;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.GuideTableDiscreteSampler;
import org.jspecify.annotations.Nullable;

/** Draws the links of one setting between age groups, inside places if it has any. */
final class MixingLayer {
    /** The last free pairs of a place take long to find at random. */
    private static final double FULLEST = 0.98;

    private static final double MOSTLY_INSIDE = 0.8;

    private final String name;
    private final ContactTotals totals;
    private final List<String> groupNames;
    private final UniformRandomProvider random;
    private final int people;
    /** Each group's people, at random. Those who have a place come first, in the order of the places. */
    private final int[][] members;
    /** For each group, where each place begins among its members, and where the last ends. */
    private final IntArrayList[] starts;

    private final int[] places;
    private final LongOpenHashSet taken = new LongOpenHashSet();

    MixingLayer(
            String name, ContactTotals totals, List<String> groupNames, int[] groups, UniformRandomProvider random) {
        this.name = name;
        this.totals = totals;
        this.groupNames = groupNames;
        this.random = random;
        people = groups.length;
        places = new int[people];
        members = IntStream.range(0, totals.groups())
                .mapToObj(group -> ArraySampler.shuffle(
                        random,
                        IntStream.range(0, people)
                                .filter(person -> groups[person] == group)
                                .toArray()))
                .toArray(int[][]::new);
        starts = IntStream.range(0, totals.groups())
                .mapToObj(group -> IntArrayList.of(0))
                .toArray(IntArrayList[]::new);
    }

    /**
     * Fills places, and returns each person's. All of the group with the most contacts take part, and of the others so many that they have as many each: all pupils, but only some adults as teachers. A place is filled from the groups that its first member meets.
     */
    @Nullable
    String[] fillPlaces(int size) {
        double[] means = IntStream.range(0, members.length)
                .mapToDouble(group -> totals.of(group) / Math.max(1, members[group].length))
                .toArray();
        double usual = Math.min(Vectors.max(means), FULLEST * (size - 1));
        double[] joining = IntStream.range(0, members.length)
                .mapToDouble(group -> means[group] == 0
                        ? 0
                        : Math.min(members[group].length, Math.ceil(totals.of(group) / usual - 1e-9)))
                .toArray();
        double[] left = joining.clone();
        int total = (int) Vectors.sum(joining);
        int count = (int) Math.max(1, Math.round((double) total / size));
        int[] used = new int[members.length];
        double[] weights = new double[members.length];
        for (int place = 0; place < count && total > 0; place++) {
            int lead = pick(left);
            for (long seat = (long) total * place / count; seat < total * (place + 1L) / count; seat++) {
                Arrays.setAll(
                        weights,
                        group -> left[group] == 0 ? 0 : totals.between(lead, group) * left[group] / joining[group]);
                int group = pick(Vectors.sum(weights) > 0 ? weights : left);
                left[group]--;
                places[members[group][used[group]++]] = place + 1;
            }
            for (int group = 0; group < members.length; group++) {
                starts[group].add(used[group]);
            }
        }
        return Arrays.stream(places)
                .mapToObj(place -> place == 0 ? null : Integer.toString(place))
                .toArray(String[]::new);
    }

    private int pick(double[] weights) {
        double rest = random.nextDouble() * Vectors.sum(weights);
        int chosen = 0;
        for (int group = 0; group < weights.length && rest >= 0; group++) {
            chosen = weights[group] > 0 ? group : chosen;
            rest -= weights[group];
        }
        return chosen;
    }

    /** Draws the links, and says how many lie inside places if there are any. */
    Optional<Note> link(LinkRecords records) {
        long all = 0;
        long inside = 0;
        for (int one = 0; one < members.length; one++) {
            for (int other = one; other < members.length; other++) {
                long links = totals.links(one, other);
                if (links > pairs(one, other, members[one].length, members[other].length)) {
                    throw new InputException(
                            "the layer " + Words.quote(name) + " needs " + Words.count(links, "link") + " between "
                                    + Words.quote(groupNames.get(one)) + " and " + Words.quote(groupNames.get(other))
                                    + ", who are too few for that; ask for more nodes, and check that the matrix holds contacts for each person, not totals");
                }
                taken.clear();
                taken.trim((int) links);
                linkInside(one, other, links, records);
                inside += taken.size();
                inside += linkAnywhere(one, other, links, records);
                all += links;
            }
        }
        if (starts[0].size() == 1 || all == 0) {
            return Optional.empty();
        }
        double share = (double) inside / (double) all;
        String text = "In " + Words.quote(name) + ", "
                + Words.count(
                        Arrays.stream(starts).mapToLong(IntArrayList::topInt).sum(), "node") + " have one of "
                + Words.count(starts[0].size() - 1, "place") + ", and " + Words.percent(share)
                + " of the links lie inside those.";
        return Optional.of(
                share < MOSTLY_INSIDE
                        ? Note.warning("places-too-small", text + " The others did not fit; give larger places.")
                        : Note.remark("places-filled", text));
    }

    private static long pairs(int one, int other, int ofOne, int ofOther) {
        return one == other ? LinkSet.pairs(ofOne) : (long) ofOne * ofOther;
    }

    private int inPlace(int group, int place) {
        return starts[group].getInt(place + 1) - starts[group].getInt(place);
    }

    private int anyIn(int group, int place) {
        return members[group][starts[group].getInt(place) + random.nextInt(inPlace(group, place))];
    }

    private void linkInside(int one, int other, long links, LinkRecords records) {
        double[] room = IntStream.range(0, starts[one].size() - 1)
                .mapToDouble(place -> (double) pairs(one, other, inPlace(one, place), inPlace(other, place)))
                .toArray();
        long fitting = Math.min(links, (long) Math.ceil(FULLEST * Vectors.sum(room)));
        if (fitting > 0) {
            DiscreteSampler anyPlace = GuideTableDiscreteSampler.of(random, room);
            while (taken.size() < fitting) {
                int place = anyPlace.sample();
                if (room[place] > 0) {
                    add(anyIn(one, place), anyIn(other, place), records);
                }
            }
        }
    }

    /** Links those who have a place while they have room, and otherwise anyone. Returns how many links fell inside a place. */
    private long linkAnywhere(int one, int other, long links, LinkRecords records) {
        boolean hasRoom = links <= pairs(one, other, starts[one].topInt(), starts[other].topInt());
        long inside = 0;
        while (taken.size() < links) {
            int source = members[one][random.nextInt(hasRoom ? starts[one].topInt() : members[one].length)];
            int target = members[other][random.nextInt(hasRoom ? starts[other].topInt() : members[other].length)];
            inside += add(source, target, records) && places[source] > 0 && places[source] == places[target] ? 1 : 0;
        }
        return inside;
    }

    private boolean add(int one, int other, LinkRecords records) {
        boolean isNew = one != other && taken.add((long) Math.min(one, other) << 32 | Math.max(one, other));
        if (isNew) {
            records.add(Math.min(one, other), Math.max(one, other), LinkRecords.NO_WEIGHT, LinkRecords.Kind.EDGE);
        }
        return isNew;
    }
}
