package dev.firebreak.generate;

import dev.firebreak.Note;
import dev.firebreak.internal.build.LinkRecords;
import dev.firebreak.internal.build.SizeLimits;
import dev.firebreak.internal.numeric.Vectors;
import dev.firebreak.internal.text.Words;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;
import org.jspecify.annotations.Nullable;

/** Puts people in households, as neighbours in number, and exchanges them until the ages at home mix as a survey says. */
final class Households {
    /** Exchanges tried for each person; more hardly improve the fit. */
    private static final int TRIES = 12;
    /** A small population costs nothing to fit well. */
    private static final long LEAST_TRIES = 200_000;

    private static final double POOR_FIT = 0.2;

    private final int[] groups;
    private final int[] homes;
    private final IntArrayList starts = IntArrayList.of(0);
    private final @Nullable ContactTotals survey;
    /** For each pair of groups, the contacts at home less those wanted. */
    private final double[][] excess;

    private final double[][] wanted;
    private final long contacts;

    Households(
            Map<Integer, Double> shares,
            int[] groupSizes,
            @Nullable ContactTotals survey,
            UniformRandomProvider random) {
        this.survey = survey;
        groups = IntStream.range(0, groupSizes.length)
                .flatMap(group -> IntStream.range(0, groupSizes[group]).map(person -> group))
                .toArray();
        ArraySampler.shuffle(random, groups);
        homes = new int[groups.length];
        long pairs = 0;
        for (int size : ArraySampler.shuffle(random, sizes(shares, groups.length))) {
            int start = starts.topInt();
            Arrays.fill(homes, start, start + size, starts.size() - 1);
            starts.add(start + size);
            pairs += LinkSet.pairs(size);
        }
        SizeLimits.checkLinks(pairs);
        contacts = 2 * pairs;
        excess = new double[groupSizes.length][groupSizes.length];
        wanted = new double[groupSizes.length][groupSizes.length];
        if (survey != null && survey.links() > 0) {
            fit(survey, random);
        }
    }

    /** Shares out a total by the largest remainders. */
    static int[] apportion(int total, double[] weights) {
        double each = total / Vectors.sum(weights);
        int[] parts =
                Arrays.stream(weights).mapToInt(weight -> (int) (weight * each)).toArray();
        IntStream.range(0, parts.length)
                .boxed()
                .sorted(Comparator.comparingDouble(part -> parts[part] - weights[part] * each))
                .limit(total - Arrays.stream(parts).sum())
                .toList()
                .forEach(part -> parts[part]++);
        return parts;
    }

    /** Those who are left over fill the largest sizes that they can, and the last few share one household. */
    private static int[] sizes(Map<Integer, Double> shares, int people) {
        double members = shares.entrySet().stream()
                .mapToDouble(each -> each.getKey() * each.getValue())
                .sum();
        IntArrayList sizes = new IntArrayList();
        shares.forEach((size, share) ->
                IntStream.range(0, (int) (people * share / members)).forEach(home -> sizes.add((int) size)));
        for (int left = people - sizes.intStream().sum(); left > 0; left -= sizes.topInt()) {
            int most = left;
            sizes.add(shares.entrySet().stream()
                    .filter(each -> each.getValue() > 0 && each.getKey() <= most)
                    .mapToInt(Map.Entry::getKey)
                    .max()
                    .orElse(left));
        }
        return sizes.toIntArray();
    }

    private void fit(ContactTotals totals, UniformRandomProvider random) {
        for (int one = 0; one < wanted.length; one++) {
            for (int other = 0; other < wanted.length; other++) {
                wanted[one][other] = totals.between(one, other) * (double) contacts / (2 * totals.links());
                excess[one][other] = -wanted[one][other];
            }
        }
        for (int person = 0; person < groups.length; person++) {
            for (int other = starts.getInt(homes[person]); other < person; other++) {
                count(groups[person], groups[other], 1);
            }
        }
        for (long tries = Math.max(LEAST_TRIES, (long) TRIES * groups.length); tries > 0; tries--) {
            int one = random.nextInt(groups.length);
            int other = random.nextInt(groups.length);
            if (groups[one] != groups[other] && exchange(one, other) > 0) {
                exchange(one, other);
            }
        }
    }

    /** Returns how much the misfit grew. */
    private double exchange(int one, int other) {
        int group = groups[one];
        double first = replace(one, groups[other]);
        return first + replace(other, group);
    }

    private double replace(int person, int group) {
        double growth = 0;
        for (int other = starts.getInt(homes[person]); other < starts.getInt(homes[person] + 1); other++) {
            if (other != person) {
                growth += count(groups[person], groups[other], -1) + count(group, groups[other], 1);
            }
        }
        groups[person] = group;
        return growth;
    }

    /** The misfit is Pearson's χ². */
    private double count(int one, int other, int change) {
        double before = excess[one][other];
        excess[one][other] += change;
        excess[other][one] += change;
        return (one == other ? 1 : 2)
                * (excess[one][other] * excess[one][other] - before * before)
                / (wanted[one][other] + 1);
    }

    /** Returns each person's age group. */
    int[] groups() {
        return groups;
    }

    String[] names() {
        return Arrays.stream(homes).mapToObj(home -> Integer.toString(home + 1)).toArray(String[]::new);
    }

    void link(LinkRecords records) {
        for (int person = 0; person < groups.length; person++) {
            for (int other = starts.getInt(homes[person]); other < person; other++) {
                records.add(other, person, LinkRecords.NO_WEIGHT, LinkRecords.Kind.EDGE);
            }
        }
    }

    Note note() {
        if (survey == null) {
            return Note.remark(
                    "homes-at-random",
                    "Households mix the ages at random, so children may live without adults; the contacts of the layer 'home' would guide them.");
        }
        double misplaced = Arrays.stream(excess)
                        .flatMapToDouble(Arrays::stream)
                        .map(Math::abs)
                        .sum()
                / (2.0 * (double) Math.max(1, contacts));
        String text = "The households give " + Words.number((double) contacts / groups.length, 3)
                + " contacts at home for each person, where the matrix has "
                + Words.number(2 * survey.links() / groups.length, 3) + ". Of those, " + Words.percent(misplaced)
                + " are between other ages than it says.";
        return misplaced > POOR_FIT
                ? Note.warning(
                        "homes-fit-poorly",
                        text + " Check that the ages, the households and the matrix are of one population.")
                : Note.remark("homes-fitted", text);
    }
}
