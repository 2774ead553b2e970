package dev.firebreak.model;

import dev.firebreak.InputException;
import dev.firebreak.internal.text.Words;
import java.io.Serializable;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A disease as data: compartments, and transitions between them at rates that are named parameters. Every node starts in
 * the first compartment. In discrete time the rates are probabilities for one step. Immutable.
 */
public final class Model implements Serializable {
    private final String name;
    private final List<String> compartments;
    private final List<String> infected;
    private final String firstCases;
    private final List<Transition> transitions;
    private final Map<String, Double> parameters;

    Model(
            String name,
            List<String> compartments,
            List<String> infected,
            String firstCases,
            List<Transition> transitions,
            Map<String, Double> parameters) {
        this.name = name;
        this.compartments = compartments;
        this.infected = infected;
        this.firstCases = firstCases;
        this.transitions = transitions;
        this.parameters = Collections.unmodifiableMap(parameters);
    }

    /** Starts a model of your own with these compartments. */
    public static ModelBuilder builder(String name, String... compartments) {
        return new ModelBuilder(name, List.of(compartments));
    }

    /** Returns SI: infection at β for each unit of weight to an infected neighbour, and no recovery. */
    public static Model si(double beta) {
        return infecting("SI", beta, "S", "I").build();
    }

    /** Returns SIS: recovery at δ makes a node susceptible again. */
    public static Model sis(double beta, double delta) {
        return recovering(infecting("SIS", beta, "S", "I"), "S", delta).build();
    }

    /** Returns SIR: recovery at δ gives lasting immunity. */
    public static Model sir(double beta, double delta) {
        return recovering(infecting("SIR", beta, "S", "I", "R"), "R", delta).build();
    }

    /** Returns SIRS: immunity is lost at ω. */
    public static Model sirs(double beta, double delta, double omega) {
        return recovering(infecting("SIRS", beta, "S", "I", "R"), "R", delta)
                .parameter("omega", omega)
                .transition(Transition.spontaneous("R", "S", "omega"))
                .build();
    }

    /** Returns SEIR: an exposed node becomes infectious at σ. The first cases are already infectious. */
    public static Model seir(double beta, double delta, double sigma) {
        return recovering(infecting("SEIR", beta, "S", "E", "I", "R"), "R", delta)
                .infected("E", "I")
                .parameter("sigma", sigma)
                .transition(Transition.spontaneous("E", "I", "sigma"))
                .build();
    }

    /** Returns Maki and Thompson's rumour: a spreader stops at δ for each contact who has already heard it. */
    public static Model rumor(double beta, double delta) {
        return infecting("rumor", beta, "S", "I", "R")
                .parameter("delta", delta)
                .transition(Transition.contact("I", "R", "I", "delta"))
                .transition(Transition.contact("I", "R", "R", "delta"))
                .build();
    }

    private static ModelBuilder infecting(String name, double beta, String... compartments) {
        return builder(name, compartments)
                .infected("I")
                .parameter("beta", beta)
                .transition(Transition.contact("S", compartments[1], "I", "beta"));
    }

    private static ModelBuilder recovering(ModelBuilder builder, String into, double delta) {
        return builder.parameter("delta", delta).transition(Transition.spontaneous("I", into, "delta"));
    }

    static double checkRate(String what, double rate) {
        if (!(rate >= 0 && rate < Double.POSITIVE_INFINITY)) {
            throw new InputException(what + " must be a finite number of 0 or more, not " + Words.number(rate));
        }
        return rate;
    }

    /** Returns a copy with another value for one of its parameters. */
    public Model with(String parameter, double value) {
        if (!parameters.containsKey(parameter)) {
            throw new InputException("the model " + Words.quote(name) + " has no parameter " + Words.quote(parameter)
                    + "; it has " + Words.quoteSome(parameters.keySet()));
        }
        Map<String, Double> changed = new LinkedHashMap<>(parameters);
        changed.put(parameter, checkRate(parameter, value));
        return new Model(name, compartments, infected, firstCases, transitions, changed);
    }

    /** Returns a copy whose exponential stays have the means of some periods. */
    Model withMeanStays(Map<String, Period> periods) {
        List<Transition> scaled = transitions.stream()
                .map(each -> {
                    Period period = each.cause().isEmpty() ? periods.get(each.from()) : null;
                    double exitRate = transitions.stream()
                            .filter(other ->
                                    other.cause().isEmpty() && other.from().equals(each.from()))
                            .mapToDouble(this::rate)
                            .sum();
                    return period == null || exitRate == 0 ? each : each.times(1 / (exitRate * period.mean()));
                })
                .toList();
        return new Model(name, compartments, infected, firstCases, scaled, parameters);
    }

    /** Returns its name. */
    public String name() {
        return name;
    }

    /** Returns the compartments. */
    public List<String> compartments() {
        return compartments;
    }

    /** Returns the compartments whose nodes carry the disease, infectious yet or not. */
    public List<String> infected() {
        return infected;
    }

    /** Returns the infected compartments whose nodes can infect others. */
    public List<String> infectious() {
        return infected.stream()
                .filter(compartment -> transitions.stream()
                        .anyMatch(each -> each.cause().equals(Optional.of(compartment))
                                && infected.contains(each.to())
                                && !infected.contains(each.from())))
                .toList();
    }

    /** Returns the compartment that the first cases start in. */
    public String firstCases() {
        return firstCases;
    }

    /** Returns the transitions. */
    public List<Transition> transitions() {
        return transitions;
    }

    /** Returns the parameters and their values. */
    public Map<String, Double> parameters() {
        return parameters;
    }

    /** Returns the rate of one of its transitions. */
    public double rate(Transition transition) {
        double rate = transition.factor();
        for (String parameter : transition.parameters()) {
            rate *= parameters.getOrDefault(parameter, 1.0);
        }
        return rate;
    }

    @Override
    public String toString() {
        return parameters.entrySet().stream()
                .map(each -> each.getKey() + " = " + Words.number(each.getValue()))
                .collect(Collectors.joining(", ", name + " (", ")"));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Model that
                && name.equals(that.name)
                && compartments.equals(that.compartments)
                && infected.equals(that.infected)
                && firstCases.equals(that.firstCases)
                && transitions.equals(that.transitions)
                && parameters.equals(that.parameters);
    }

    @Override
    public int hashCode() {
        return Objects.hash(name, compartments, infected, firstCases, transitions, parameters);
    }
}
