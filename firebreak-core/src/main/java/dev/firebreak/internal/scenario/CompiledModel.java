package dev.firebreak.internal.scenario;

import dev.firebreak.InputException;
import dev.firebreak.internal.text.Words;
import dev.firebreak.model.Model;
import dev.firebreak.model.Transition;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** A model with numbered compartments and plain rates. Transitions of rate 0 are left out. */
public final class CompiledModel {
    public static final int NO_CAUSE = -1;

    private final Model model;
    private final boolean[] infected;
    private final boolean[] infectious;
    private final List<Rule> all;

    /** For each compartment, the one of the model that it is, or is a copy of. */
    private final int[] origins;

    /** One transition. It is an infection if it leads into the infected compartments from outside. */
    public record Rule(int from, int to, int cause, double rate, boolean infection) {
        public boolean byContact() {
            return cause != NO_CAUSE;
        }
    }

    public CompiledModel(Model model) {
        this.model = model;
        List<String> names = model.compartments();
        infected = new boolean[names.size()];
        infectious = new boolean[names.size()];
        model.infected().forEach(name -> infected[names.indexOf(name)] = true);
        List<Rule> rules = new ArrayList<>();
        for (Transition each : model.transitions()) {
            int from = names.indexOf(each.from());
            int to = names.indexOf(each.to());
            Rule rule = new Rule(
                    from,
                    to,
                    each.cause().map(names::indexOf).orElse(NO_CAUSE),
                    model.rate(each),
                    infected[to] && !infected[from]);
            if (rule.infection() && rule.byContact()) {
                infectious[rule.cause()] = true;
            }
            if (rule.rate() > 0) {
                rules.add(rule);
            }
        }
        all = List.copyOf(rules);
        origins = IntStream.range(0, names.size()).toArray();
    }

    /** Returns the same compartments with other transitions, and with some more counted as infected. */
    CompiledModel with(Predicate<Rule> kept, BitSet alsoInfected) {
        IntPredicate carries = compartment -> infected[compartment] || alsoInfected.get(compartment);
        CompiledModel changed = new CompiledModel(
                this,
                origins,
                all.stream()
                        .filter(kept)
                        .map(rule -> new Rule(
                                rule.from(),
                                rule.to(),
                                rule.cause(),
                                rule.rate(),
                                carries.test(rule.to()) && !carries.test(rule.from())))
                        .toList());
        alsoInfected.stream().forEach(compartment -> changed.infected[compartment] = true);
        return changed;
    }

    private CompiledModel(CompiledModel plain, int[] origins, List<Rule> all) {
        model = plain.model;
        this.origins = origins;
        this.all = List.copyOf(all);
        infected = new boolean[origins.length];
        infectious = new boolean[origins.length];
        for (int compartment = 0; compartment < origins.length; compartment++) {
            infected[compartment] = plain.infected[origins[compartment]];
            infectious[compartment] = plain.infectious[origins[compartment]];
        }
    }

    /**
     * Returns the same disease, with those who have been infected kept apart from those who have not, so that nodes can be
     * counted and not only cases. A compartment that holds both kinds gets a copy for the former, after the model's own.
     */
    public CompiledModel withNaiveApart() {
        BitSet naive = naive();
        BitSet mixed = new BitSet();
        IntStream.range(0, count()).filter(this::isInfected).forEach(compartment -> mixed.or(reachable(compartment)));
        mixed.and(naive);
        int[] split =
                IntStream.concat(IntStream.range(0, count()), mixed.stream()).toArray();
        IntUnaryOperator copy = compartment ->
                mixed.get(compartment) ? count() + mixed.get(0, compartment).cardinality() : compartment;
        IntFunction<int[]> both = compartment -> compartment != NO_CAUSE && mixed.get(compartment)
                ? new int[] {compartment, copy.applyAsInt(compartment)}
                : new int[] {compartment};
        List<Rule> rules = new ArrayList<>();
        for (Rule rule : all) {
            for (int from : both.apply(rule.from())) {
                for (int cause : both.apply(rule.cause())) {
                    int to = naive.get(from) ? rule.to() : copy.applyAsInt(rule.to());
                    rules.add(new Rule(from, to, cause, rule.rate(), rule.infection()));
                }
            }
        }
        return new CompiledModel(this, split, rules);
    }

    /** Returns the disease without the transitions that its first cases can never set going, such as those of a second strain. */
    public CompiledModel asSeeded() {
        BitSet occupied = occupied();
        return with(
                rule -> occupied.get(origin(rule.from())) && (!rule.byContact() || occupied.get(origin(rule.cause()))),
                new BitSet());
    }

    /** Returns the model's compartments that a node can ever be in. */
    BitSet occupied() {
        BitSet occupied = entered(new BitSet());
        occupied.set(0);
        return occupied;
    }

    /** Returns those that a node can enter at some β, as a first case too, if nodes are also put into some. */
    BitSet entered(BitSet destinations) {
        return Seeding.entered(
                model,
                destinations,
                each -> model.rate(each) > 0 || each.parameters().contains("beta"));
    }

    /** Returns the compartments that a node can be in before its first infection. */
    public BitSet naive() {
        return reachable(0, rule -> !rule.infection());
    }

    /** Returns the model's compartment that this one is, or is a copy of. */
    public int origin(int compartment) {
        return origins[compartment];
    }

    public Model model() {
        return model;
    }

    public int count() {
        return infected.length;
    }

    /** Returns the compartment of the first cases. Everyone else starts in compartment 0. */
    public int start() {
        return model.compartments().indexOf(model.firstCases());
    }

    public boolean isInfected(int compartment) {
        return infected[compartment];
    }

    public boolean isInfectious(int compartment) {
        return infectious[compartment];
    }

    public List<Rule> all() {
        return all;
    }

    public List<Rule> spontaneous() {
        return all.stream().filter(rule -> !rule.byContact()).toList();
    }

    public List<Rule> contacts() {
        return all.stream().filter(Rule::byContact).toList();
    }

    /** Returns the compartments that cause some transition, rising. */
    public int[] causes() {
        return contacts().stream().mapToInt(Rule::cause).distinct().sorted().toArray();
    }

    /** Returns the total rate at which a node leaves a compartment by itself. */
    public double exitRate(int compartment) {
        return spontaneous().stream()
                .filter(rule -> rule.from() == compartment)
                .mapToDouble(Rule::rate)
                .sum();
    }

    /** Returns the sum of the shares in the infected compartments. */
    public double infected(double[] shares) {
        return IntStream.range(0, count())
                .filter(this::isInfected)
                .mapToDouble(compartment -> shares[compartment])
                .sum();
    }

    /** Returns the sum of the shares in the compartments that infect others: the prevalence. */
    public double prevalence(double[] shares) {
        return IntStream.range(0, count())
                .filter(this::isInfectious)
                .mapToDouble(compartment -> shares[compartment])
                .sum();
    }

    /** Returns the compartments that a node can come to from one, that one included. */
    public BitSet reachable(int from) {
        return reachable(from, rule -> true);
    }

    public BitSet reachable(int from, Predicate<Rule> usable) {
        BitSet seen = new BitSet();
        seen.set(from);
        for (int round = 1; round < count(); round++) {
            all.stream()
                    .filter(rule -> seen.get(rule.from()) && usable.test(rule))
                    .forEach(rule -> seen.set(rule.to()));
        }
        return seen;
    }

    /** Returns whether a node can be infected more than once. */
    public boolean reinfects() {
        return canBeInfected(start()) || all.stream().anyMatch(rule -> rule.infection() && canBeInfected(rule.to()));
    }

    /** Returns whether an infection may still lie ahead of a node in a compartment. */
    boolean canBeInfected(int compartment) {
        BitSet ahead = reachable(compartment);
        return all.stream().anyMatch(rule -> rule.infection() && ahead.get(rule.from()));
    }

    /** Returns whether cases can arise without a contact, so that the disease never dies out for good. */
    public boolean hasSpontaneousCases() {
        return spontaneous().stream().anyMatch(Rule::infection);
    }

    /** Returns whether transitions can go on for ever. */
    public boolean hasCycle() {
        return all.stream().anyMatch(rule -> reachable(rule.to()).get(rule.from()));
    }

    /** Returns whether they can do so in a node that meets nobody. */
    public boolean cyclesWithoutContact() {
        return spontaneous().stream()
                .anyMatch(rule ->
                        reachable(rule.to(), other -> !other.byContact()).get(rule.from()));
    }

    /** Returns whether every node can always come back to compartment 0, so that the disease can be endemic. */
    public boolean isRecurrent() {
        return reinfects()
                && reachable(0).stream()
                        .allMatch(compartment -> reachable(compartment).get(0));
    }

    /** Returns whether this is SIS, whatever its names, or SI as its case δ = 0. */
    public boolean isSis() {
        return count() == 2 && isSimple(0);
    }

    /** Returns whether this is SIR, whatever its names, or SI as its case δ = 0. */
    public boolean isSir() {
        return start() == 1 && count() <= 3 && (count() == 2 || !infected[2]) && isSimple(2);
    }

    private boolean isSimple(int recovered) {
        return all.stream()
                .allMatch(rule -> rule.byContact()
                        ? (rule.from() == 0 && rule.to() == 1 && rule.cause() == 1)
                        : (rule.from() == 1 && rule.to() == recovered));
    }

    /** Returns β of SIS or SIR. */
    public double beta() {
        return contacts().stream().mapToDouble(Rule::rate).sum();
    }

    /** Returns δ of SIS or SIR. */
    public double delta() {
        return exitRate(1);
    }

    /** Throws unless the rates can be probabilities for one step. */
    public void checkProbabilities() {
        for (Transition each : model.transitions()) {
            int from = model.compartments().indexOf(each.from());
            double chance = each.cause().isEmpty()
                    ? exitRate(from)
                    : contacts().stream()
                            .filter(rule -> rule.from() == from
                                    && model.compartments()
                                            .get(rule.cause())
                                            .equals(each.cause().get()))
                            .mapToDouble(Rule::rate)
                            .sum();
            if (chance > 1 + 1e-12) {
                throw new InputException("in discrete time rates are probabilities, but "
                        + each.parameter().orElse("the model") + " makes that of leaving " + each.from() + " "
                        + Words.number(chance) + "; it must be at most 1");
            }
        }
    }
}
