package dev.firebreak.model;

import dev.firebreak.InputException;
import dev.firebreak.internal.text.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Puts a {@link Model} together. Each method refuses at once what cannot be right. Not safe to share between threads. */
public final class ModelBuilder {
    private static final Pattern NAME = Pattern.compile("[A-Za-z][A-Za-z0-9_]{0,31}");
    private static final Set<String> RESERVED = Set.of("time", "incidence", "cases", "immune", "name", "bands");
    /** Engines keep a compartment in a byte, and tables for each pair of them. */
    private static final int MOST_COMPARTMENTS = 64;

    private final String name;
    private final List<String> compartments;
    private final Map<String, Double> parameters = new LinkedHashMap<>();
    private final List<Transition> transitions = new ArrayList<>();
    private List<String> infected = List.of();
    private @Nullable String firstCases;

    ModelBuilder(String name, List<String> compartments) {
        this.name = name;
        this.compartments = List.copyOf(compartments);
        if (compartments.size() < 2
                || compartments.size() > MOST_COMPARTMENTS
                || Set.copyOf(compartments).size() < compartments.size()) {
            throw new InputException(
                    "a model needs from 2 to " + MOST_COMPARTMENTS + " compartments, each with its own name");
        }
        for (String compartment : compartments) {
            if (RESERVED.contains(checkName(compartment))) {
                throw new InputException(
                        "results use the name " + Words.quote(compartment) + "; give the compartment another");
            }
        }
    }

    /** Names the compartments whose nodes carry the disease. Entering them from another counts as a case. */
    public ModelBuilder infected(String... names) {
        infected = Arrays.stream(names).map(this::known).distinct().toList();
        if (infected.contains(compartments.get(0))) {
            throw new InputException(
                    "everyone starts in the first compartment, " + compartments.get(0) + ", so it cannot be infected");
        }
        return this;
    }

    /** Names the infected compartment that the first cases start in. By default it is the first that can infect others. */
    public ModelBuilder firstCases(String compartment) {
        firstCases = known(compartment);
        return this;
    }

    /** Gives a parameter its value. */
    public ModelBuilder parameter(String parameter, double value) {
        parameters.put(checkName(parameter), Model.checkRate(parameter, value));
        return this;
    }

    /** Adds a transition, whose parameter must have been given already. */
    public ModelBuilder transition(Transition transition) {
        if (known(transition.from()).equals(known(transition.to()))) {
            throw new InputException(
                    "a transition must lead to another compartment, not from " + transition.from() + " to itself");
        }
        transition.cause().ifPresent(cause -> {
            if (known(cause).equals(compartments.get(0))) {
                throw new InputException(
                        "the first compartment, " + cause + ", cannot cause a transition, as everyone starts in it");
            }
        });
        Model.checkRate("the rate", transition.factor());
        transition.parameters().stream()
                .filter(parameter -> !parameters.containsKey(parameter))
                .findFirst()
                .ifPresent(parameter -> {
                    throw new InputException("the parameter " + Words.quote(parameter)
                            + " has no value; give it one before the transitions that use it");
                });
        transitions.add(transition);
        return this;
    }

    /**
     * Builds the model.
     *
     * @throws InputException if nobody can be infected by contact, or the first cases are not infected
     */
    public Model build() {
        List<Transition> infections = transitions.stream()
                .filter(each ->
                        each.cause().isPresent() && infected.contains(each.to()) && !infected.contains(each.from()))
                .toList();
        if (infections.isEmpty()) {
            throw new InputException(
                    "the model needs its infected compartments named, and a contact transition into one of them from outside");
        }
        for (Transition infection : infections) {
            if (!infected.contains(infection.cause().orElseThrow())) {
                throw new InputException(infection.cause().orElseThrow()
                        + " infects others, so list it among the infected compartments");
            }
        }
        String start =
                firstCases != null ? firstCases : infections.get(0).cause().orElseThrow();
        if (!infected.contains(start)) {
            throw new InputException("the first cases must start in an infected compartment, not in " + start);
        }
        return new Model(
                name, compartments, infected, start, List.copyOf(transitions), new LinkedHashMap<>(parameters));
    }

    private String known(String compartment) {
        if (!compartments.contains(compartment)) {
            throw new InputException("there is no compartment " + Words.quote(compartment) + "; the model has "
                    + String.join(", ", compartments));
        }
        return compartment;
    }

    private static String checkName(String text) {
        if (!NAME.matcher(text).matches()) {
            throw new InputException(Words.quote(text)
                    + " cannot be a name; use a letter and then up to 31 letters, digits or underscores");
        }
        return text;
    }
}
