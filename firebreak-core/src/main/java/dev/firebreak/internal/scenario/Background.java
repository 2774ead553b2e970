package dev.firebreak.internal.scenario;

import java.util.BitSet;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * What goes on by contact among the healthy, such as awareness of the disease. Where it lasts without the disease, the disease
 * meets another population than that of the start, and has another threshold.
 *
 * @param model the model without its infections, in which the compartments that carry the background count as infected
 * @param startsByItself whether it needs no case to set it going
 */
public record Background(CompiledModel model, boolean startsByItself) {
    /** Returns a model's background, if it has one. */
    public static Optional<Background> of(CompiledModel model) {
        CompiledModel seeded = model.asSeeded();
        Predicate<CompiledModel.Rule> whileHealthy = rule -> !rule.byContact() && !seeded.isInfected(rule.to());
        BitSet atStart = seeded.reachable(0, whileHealthy);
        BitSet causes = new BitSet();
        seeded.contacts().stream()
                .filter(rule ->
                        !seeded.isInfected(rule.cause()) && !seeded.isInfected(rule.from()) && !rule.infection())
                .forEach(rule -> causes.set(rule.cause()));
        boolean startsByItself = seeded.contacts().stream().anyMatch(rule -> atStart.get(rule.cause()));
        if (causes.isEmpty() && !startsByItself) {
            return Optional.empty();
        }
        BitSet carriers = new BitSet();
        IntStream.range(0, seeded.count())
                .filter(compartment -> !seeded.isInfected(compartment)
                        && !atStart.get(compartment)
                        && seeded.reachable(compartment, whileHealthy).intersects(causes))
                .forEach(carriers::set);
        return Optional.of(new Background(seeded.with(rule -> !rule.infection(), carriers), startsByItself));
    }

    /** Returns whether it goes on without the disease, on contacts whose matrix has some spectral radius. */
    public boolean lastsAt(double radius) {
        return startsByItself || radius * new Linearization(model).reproduction() > 1;
    }
}
