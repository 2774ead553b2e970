package dev.firebreak.protection;

import dev.firebreak.measure.Assessment;
import dev.firebreak.measure.AssessmentOptions;
import dev.firebreak.measure.Measure;
import dev.firebreak.model.Count;
import dev.firebreak.network.Examples;
import dev.firebreak.network.Network;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;

/** Scores plans the slow way: by building what is left, link by link, and assessing it. */
final class Plain {
    private Plain() {}

    static Plan plan(Network network, int budget, Strategy strategy, ProtectionOptions options) {
        return Protection.of(network, Count.of(budget), options.withStrategies(strategy))
                .best();
    }

    static List<Link> links(Network network) {
        List<Link> links = new ArrayList<>();
        network.forEachLink(
                (source, target, weight) -> links.add(new Link(network.name(source), network.name(target))));
        return links;
    }

    static double value(Network network, Objective objective, Plan plan) {
        List<Link> links = links(network);
        return plan.links().isEmpty()
                ? value(network, objective, Removal.NODES, node -> plan.nodes().contains(network.name(node)))
                : value(network, objective, Removal.LINKS, link -> plan.links().contains(links.get(link)));
    }

    static double value(Network network, Objective objective, Removal removal, IntPredicate gone) {
        int[] link = {0};
        Network left = Examples.of(
                network.nodeCount(),
                network.isDirected(),
                links -> network.forEachLink((source, target, weight) -> {
                    if (removal == Removal.NODES ? (!gone.test(source) && !gone.test(target)) : !gone.test(link[0]++)) {
                        links.add(source, target, weight);
                    }
                }));
        AssessmentOptions options = AssessmentOptions.defaults();
        return switch (objective) {
            case VC ->
                Assessment.of(left, options.withMeasures(Measure.VC))
                        .viralConductance()
                        .value();
            case PSI ->
                Assessment.of(left, options.withMeasures(Measure.PSI))
                        .sirVulnerability()
                        .value();
            case THRESHOLD ->
                Assessment.of(left, options.withMeasures(Measure.RADIUS)).spectralRadius();
        };
    }

    /** Returns the lowest objective over all plans of a size. */
    static double least(Network network, Objective objective, Removal removal, int budget) {
        int items = removal == Removal.NODES ? network.nodeCount() : network.linkCount();
        double least = Double.POSITIVE_INFINITY;
        for (int bits = 0; bits < 1 << items; bits++) {
            int chosen = bits;
            if (Integer.bitCount(chosen) == budget) {
                least = Math.min(least, value(network, objective, removal, item -> (chosen >> item & 1) == 1));
            }
        }
        return least;
    }
}
