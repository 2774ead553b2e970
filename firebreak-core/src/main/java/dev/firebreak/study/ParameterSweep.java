package dev.firebreak.study;

import dev.firebreak.Annotated;
import dev.firebreak.InputException;
import dev.firebreak.Note;
import dev.firebreak.internal.scenario.PeriodRates;
import dev.firebreak.internal.text.Words;
import dev.firebreak.model.Scenario;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;

/**
 * A {@link Sweep} repeated on several networks, or for each value of a parameter other than β, or both.
 *
 * <pre>{@code
 * ParameterSweep byRecovery = ParameterSweep.of(flu, "delta", Sweep.range(0.1, 1, 10), SweepOptions.defaults());
 * }</pre>
 *
 * @since 0.3.0
 */
public final class ParameterSweep implements Annotated {
    private final String parameter;
    private final List<Part> parts = new ArrayList<>();

    /**
     * One of the sweeps.
     *
     * @param network what its network is called; empty if it has no name
     * @param value that of the parameter; empty if only β varies
     * @param sweep the result
     */
    public record Part(String network, OptionalDouble value, Sweep sweep) {}

    private ParameterSweep(
            Map<String, Scenario> scenarios,
            String parameter,
            List<Double> values,
            Function<Scenario, SweepOptions> options) {
        this.parameter = parameter;
        if (scenarios.isEmpty() || values.isEmpty() != parameter.equals("beta")) {
            throw new InputException(
                    "a sweep needs a scenario, and values for its parameter; those of beta go in its options");
        }
        scenarios.forEach((name, scenario) -> {
            if (PeriodRates.replaced(scenario.model(), scenario.periods().keySet())
                    .contains(parameter)) {
                throw new InputException("a period stands in for " + Words.quote(parameter)
                        + ", so its values would change nothing; leave the period out");
            }
            if (values.isEmpty()) {
                parts.add(new Part(name, OptionalDouble.empty(), Sweep.of(scenario, options.apply(scenario))));
            }
            for (double value : values) {
                Scenario own = scenario.withModel(scenario.model().with(parameter, value));
                parts.add(new Part(name, OptionalDouble.of(value), Sweep.of(own, options.apply(own))));
            }
        });
    }

    /** Varies a parameter of the model, at the rates of the options, or else at the scenario's own β. */
    public static ParameterSweep of(Scenario scenario, String parameter, List<Double> values, SweepOptions options) {
        return of(
                Map.of("", scenario),
                parameter,
                values,
                own -> options.betas().isEmpty()
                        ? options.withBetas(List.of(own.model().parameters().getOrDefault("beta", 1.0)))
                        : options);
    }

    /**
     * Does so for each of some named scenarios, in the order of the map.
     *
     * @param parameter "beta", with no values, to vary only the scenario
     * @param options those for a scenario with the parameter set, whose rates may thus keep a reproduction number fixed
     */
    public static ParameterSweep of(
            Map<String, Scenario> scenarios,
            String parameter,
            List<Double> values,
            Function<Scenario, SweepOptions> options) {
        return new ParameterSweep(scenarios, parameter, values, options);
    }

    /** Returns the name of what varies. */
    public String parameter() {
        return parameter;
    }

    /** Returns the sweeps: for each network, one for each value. */
    public List<Part> parts() {
        return Collections.unmodifiableList(parts);
    }

    /** Returns what was assumed, and why any value is empty. */
    @Override
    public List<Note> codedNotes() {
        return parts.stream()
                .flatMap(part -> part.sweep.codedNotes().stream()
                        .filter(note ->
                                part.sweep.betas().size() > 1 || !note.code().endsWith("-threshold"))
                        .map(note -> part.network.isEmpty() ? note : note.about(part.network)))
                .distinct()
                .toList();
    }

    @Override
    public String toString() {
        return Words.count(parts.size(), "sweep") + " by " + parameter;
    }
}
