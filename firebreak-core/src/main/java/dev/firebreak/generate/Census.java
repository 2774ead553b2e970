package dev.firebreak.generate;

import dev.firebreak.Execution;
import dev.firebreak.InputException;
import dev.firebreak.Note;
import dev.firebreak.internal.build.LayeredRecords;
import dev.firebreak.internal.build.LinkMerger;
import dev.firebreak.internal.build.NameTable;
import dev.firebreak.internal.build.NetworkStorage;
import dev.firebreak.internal.build.SizeLimits;
import dev.firebreak.internal.parallel.Workers;
import dev.firebreak.internal.random.SeededGenerators;
import dev.firebreak.internal.text.NumberedText;
import dev.firebreak.internal.text.Words;
import dev.firebreak.network.Network;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a population that has no network: its age groups, its households, and who meets whom in each setting. Immutable.
 *
 * <pre>{@code
 * Network town = Census.of(ages, households).withContacts("school", survey).withPlaces("school", 25).network(10_000, 1);
 * }</pre>
 *
 * @since 0.3.0
 */
public final class Census {
    static final String HOME = "home";

    private final Map<String, Double> ages;
    private final Map<Integer, Double> households;
    private final Map<String, double[][]> contacts;
    private final Map<String, Integer> places;

    private Census(
            Map<String, Double> ages,
            Map<Integer, Double> households,
            Map<String, double[][]> contacts,
            Map<String, Integer> places) {
        this.ages = ages;
        this.households = households;
        this.contacts = contacts;
        this.places = places;
    }

    /**
     * Returns a census whose only contacts are those at home.
     *
     * @param ages the count or share of people in each group
     * @param households the count or share of households of each size
     */
    public static Census of(Map<String, Double> ages, Map<Integer, Double> households) {
        checkShares("age groups", ages.values());
        checkShares("households", households.values());
        if (households.keySet().stream().anyMatch(size -> size < 1)) {
            throw new InputException("a household has at least 1 member; leave the size 0 out");
        }
        Map<String, Double> sorted = new LinkedHashMap<>();
        NumberedText.sorted(ages.keySet().stream()).forEach(group -> sorted.put(group, ages.getOrDefault(group, 0.0)));
        return new Census(sorted, new TreeMap<>(households), Map.of(), Map.of());
    }

    private static void checkShares(String what, Collection<Double> shares) {
        if (shares.stream().anyMatch(share -> !(share >= 0 && Double.isFinite(share)))
                || shares.stream().noneMatch(share -> share > 0)) {
            throw new InputException("the " + what + " need counts or shares of 0 or more, and one above 0");
        }
    }

    /**
     * Returns a copy with one more layer. For "home" the contacts only guide who lives with whom.
     *
     * @param matrix for each group, the mean daily contacts of one of its people with each group
     */
    public Census withContacts(String layer, Map<String, Map<String, Double>> matrix) {
        if (layer.isBlank()
                || layer.matches("(?i)age|household|id|label|name")
                || (layer.equalsIgnoreCase(HOME) && !layer.equals(HOME))) {
            throw new InputException(
                    "a layer cannot be called " + Words.quote(layer) + "; give it a name such as home, school or work");
        }
        List<String> groups = List.copyOf(ages.keySet());
        Stream.concat(Stream.of(matrix.keySet()), matrix.values().stream().map(Map::keySet))
                .filter(names -> !names.equals(ages.keySet()))
                .findFirst()
                .ifPresent(names -> {
                    throw new InputException("the contacts of " + Words.quote(layer) + " are among the groups "
                            + Words.quoteSome(NumberedText.sorted(names.stream())) + ", but the age groups are "
                            + Words.quoteSome(groups) + "; give both the same groups");
                });
        double[][] means = groups.stream()
                .map(row -> groups.stream()
                        .mapToDouble(
                                column -> matrix.getOrDefault(row, Map.of()).getOrDefault(column, 0.0))
                        .toArray())
                .toArray(double[][]::new);
        checkShares(
                "contacts of " + Words.quote(layer),
                Arrays.stream(means).flatMapToDouble(Arrays::stream).boxed().toList());
        Map<String, double[][]> more = new TreeMap<>(contacts);
        more.put(layer, means);
        return new Census(ages, households, more, places);
    }

    /** Returns a copy in which a layer's links lie inside places of about this size, as far as its contacts allow. */
    public Census withPlaces(String layer, int size) {
        if (layer.equals(HOME) || !contacts.containsKey(layer)) {
            throw new InputException(
                    layer.equals(HOME)
                            ? "the places of 'home' are the households; leave it out"
                            : "places need a layer with contacts, and " + Words.quote(layer)
                                    + " has none; give those too");
        }
        if (size < 2) {
            throw new InputException("a place holds at least 2 people, not " + size);
        }
        Map<String, Integer> more = new TreeMap<>(places);
        more.put(layer, size);
        return new Census(ages, households, contacts, more);
    }

    /** Draws a synthetic population, with a layer for each setting and the attributes "age", "household" and one for each layer with places. Its notes say how well it fits. */
    public Network network(int people, long seed) {
        if (people < 1) {
            throw new InputException("a population needs at least 1 node, not " + people);
        }
        SizeLimits.checkNodes(people);
        int[] sizes = Households.apportion(
                people, ages.values().stream().mapToDouble(share -> share).toArray());
        List<String> groups = List.copyOf(ages.keySet());
        Map<String, ContactTotals> totals = new TreeMap<>();
        contacts.forEach((layer, means) -> totals.put(layer, new ContactTotals(means, sizes)));
        SizeLimits.checkLinks((long)
                totals.values().stream().mapToDouble(ContactTotals::links).sum());
        List<Note> notes = new ArrayList<>();
        totals.forEach((layer, own) -> notes.add(own.note(layer)));

        Households homes = new Households(households, sizes, totals.get(HOME), SeededGenerators.of(seed));
        LayeredRecords links = new LayeredRecords(false);
        homes.link(links.records(links.number(HOME)));
        notes.add(homes.note());
        Map<String, @Nullable String[]> attributes = new LinkedHashMap<>();
        attributes.put(
                "age", Arrays.stream(homes.groups()).mapToObj(groups::get).toArray(String[]::new));
        attributes.put("household", homes.names());
        totals.remove(HOME);
        totals.forEach((name, own) -> {
            // Luck goes by name, so that one more layer changes no other.
            MixingLayer layer =
                    new MixingLayer(name, own, groups, homes.groups(), SeededGenerators.of(seed, name.hashCode()));
            Integer size = places.get(name);
            if (size != null) {
                attributes.put(name, layer.fillPlaces(size));
            }
            layer.link(links.records(links.number(name))).ifPresent(notes::add);
        });
        LayeredRecords.Summed summed =
                links.sum(people, LinkMerger.Reading.UNDIRECTED, Workers.of(Execution.defaults()));
        return new Network(NetworkStorage.of(
                        NameTable.numbered(0, people),
                        new LinkMerger.Merged(summed.links().outgoing(), false, notes),
                        attributes)
                .withLayers(summed.layers().toBeWritten()));
    }
}
