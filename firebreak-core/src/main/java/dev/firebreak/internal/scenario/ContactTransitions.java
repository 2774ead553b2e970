package dev.firebreak.internal.scenario;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * The contact transitions between one pair of compartments. In a discrete step a node first tries its compartment's
 * channels in order, and only if none fires its spontaneous transitions, of which it takes at most one.
 *
 * @param causes the transitions, which differ in their cause
 */
public record ContactTransitions(int from, int to, boolean infection, List<CompiledModel.Rule> causes) {
    public static List<ContactTransitions> of(CompiledModel disease) {
        Map<List<Integer>, List<CompiledModel.Rule>> grouped = disease.contacts().stream()
                .collect(Collectors.groupingBy(
                        rule -> List.of(rule.from(), rule.to()), LinkedHashMap::new, Collectors.toList()));
        return grouped.values().stream()
                .map(group -> new ContactTransitions(
                        group.get(0).from(), group.get(0).to(), group.get(0).infection(), group))
                .toList();
    }

    /** Returns the chance that one meeting with a node in a compartment fires the channel. */
    public double chance(int compartment) {
        return causes.stream()
                .filter(rule -> rule.cause() == compartment)
                .mapToDouble(CompiledModel.Rule::rate)
                .sum();
    }
}
