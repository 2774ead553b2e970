package dev.firebreak.protection;

import dev.firebreak.internal.search.RemovableItems;
import dev.firebreak.internal.text.Words;
import dev.firebreak.network.Network;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** What one strategy would remove, in order of priority, and how vulnerable that leaves the network. Immutable. */
public final class Plan {
    private final RemovableItems items;
    private final Strategy strategy;
    private final int[] removed;
    private final OptionalDouble cost;
    private final Vulnerability after;
    private final @Nullable Draws draws;

    /**
     * How a random strategy varies. Its plan lists the draw that came closest to the mean.
     *
     * @param count how many plans were drawn
     * @param deviation the standard deviation of each measure over them
     * @param listed the measures after the one that is listed
     */
    public record Draws(int count, Vulnerability deviation, Vulnerability listed) {}

    Plan(
            RemovableItems items,
            Strategy strategy,
            int[] removed,
            OptionalDouble cost,
            Vulnerability after,
            @Nullable Draws draws) {
        this.cost = cost;
        this.items = items;
        this.strategy = strategy;
        this.removed = removed;
        this.after = after;
        this.draws = draws;
    }

    /** Returns how the plan was chosen. */
    public Strategy strategy() {
        return strategy;
    }

    /** Returns how many nodes or links it removes. */
    public int size() {
        return removed.length;
    }

    /** Returns the sum of its nodes' costs, if they have any. */
    public OptionalDouble cost() {
        return cost;
    }

    /** Returns the names of the nodes to immunize; none if the plan cuts links. */
    public List<String> nodes() {
        return items.areNodes()
                ? Arrays.stream(removed).mapToObj(items.network()::name).toList()
                : List.of();
    }

    /** Returns the links to cut; none if the plan immunizes nodes. */
    public List<Link> links() {
        return items.areNodes()
                ? List.of()
                : Arrays.stream(removed)
                        .mapToObj(link -> new Link(
                                items.network().name(items.source(link)),
                                items.network().name(items.target(link))))
                        .toList();
    }

    /** Returns the measures once the plan is carried out. For a random strategy they are means over its draws. */
    public Vulnerability after() {
        return after;
    }

    /** Returns the spread, if the strategy is random. */
    public Optional<Draws> draws() {
        return Optional.ofNullable(draws);
    }

    /** Returns the network that the plan leaves: all nodes, without the links that are lost. */
    public Network remainingNetwork() {
        return items.networkWithout(removed);
    }

    int[] removed() {
        return removed;
    }

    RemovableItems items() {
        return items;
    }

    @Override
    public String toString() {
        return Words.key(strategy) + " removes " + Words.count(size(), items.noun()) + " and leaves " + after;
    }

    private List<@Nullable Object> values() {
        return Arrays.asList(items.network(), strategy, nodes(), links(), cost, after, draws);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Plan that && values().equals(that.values());
    }

    @Override
    public int hashCode() {
        return values().hashCode();
    }
}
