package dev.firebreak.report.internal.content;

import dev.firebreak.Note;
import dev.firebreak.internal.text.Words;
import dev.firebreak.internal.timed.TimelineStorage;
import dev.firebreak.model.Scenario;
import dev.firebreak.network.Network;
import dev.firebreak.network.NetworkOutline;
import java.util.List;

/**
 * What a result is about.
 *
 * @param words its size and kind in a few words
 * @param quantities the same under stable keys
 * @param notes what was assumed while it was read
 */
public record Population(String words, JsonObject quantities, List<Note> notes) {
    public static Population of(NetworkOutline network) {
        return new Population(
                network.toString(),
                quantities(network.nodes(), network.links(), network.directed(), network.weighted()),
                network.notes());
    }

    /** Describes a network whose contacts are taken in their order, without the note that says otherwise, and those with some codes. */
    public static Population inOrder(Network network, String... beside) {
        Population summed = of(network.outline());
        return new Population(
                summed.words,
                summed.quantities,
                summed.notes.stream()
                        .filter(note -> !note.code().equals(TimelineStorage.ORDER_DROPPED)
                                && !List.of(beside).contains(note.code()))
                        .toList());
    }

    public static Population of(Scenario scenario) {
        if (scenario.network().isPresent()) {
            return scenario.replay().isPresent()
                    ? inOrder(scenario.network().get(), "repeats-merged", "contacts-counted")
                    : of(scenario.network().get().outline());
        }
        double meanDegree = scenario.degrees().orElseThrow().moment(1);
        return new Population(
                Words.count(scenario.size(), "node") + ", mean degree " + Words.number(meanDegree, 4),
                quantities(scenario.size(), Math.round((double) scenario.size() * meanDegree / 2), false, false),
                List.of());
    }

    private static JsonObject quantities(long nodes, long links, boolean directed, boolean weighted) {
        return JsonObject.of("nodes", nodes)
                .put("links", links)
                .put("directed", directed)
                .put("weighted", weighted);
    }
}
