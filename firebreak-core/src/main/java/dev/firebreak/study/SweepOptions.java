package dev.firebreak.study;

import dev.firebreak.Execution;
import dev.firebreak.InputException;
import dev.firebreak.equations.Method;
import dev.firebreak.equations.PhaseDiagram;
import dev.firebreak.equations.PredictionOptions;
import dev.firebreak.internal.setting.Setting;
import dev.firebreak.model.Contacts;
import dev.firebreak.model.Scenario;
import dev.firebreak.simulation.SimulationOptions;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which methods a {@link Sweep} compares, and at which rates. Immutable. */
public final class SweepOptions {
    private List<Double> betas = List.of();
    private List<Method> methods = List.of();
    private List<Contacts> contacts = List.of();
    private @Nullable SimulationOptions simulation;
    private boolean excessDegree;
    private boolean secondOrder;
    private Execution execution = Execution.defaults();

    private SweepOptions() {}

    /** Returns the scenario's usual method of equations, at 21 rates from 0 to a few times the threshold. */
    public static SweepOptions defaults() {
        return new SweepOptions();
    }

    /** Returns a copy with these infection rates. */
    public SweepOptions withBetas(List<Double> rates) {
        if (rates.isEmpty()) {
            throw new InputException("a sweep needs at least one infection rate");
        }
        return copy(options -> options.betas = List.copyOf(rates));
    }

    /** Returns a copy with these methods of equations. */
    public SweepOptions withMethods(Method... chosen) {
        return copy(options -> options.methods = Stream.of(chosen).distinct().toList());
    }

    /** Returns a copy that simulates each rate. It then solves equations only by the methods that are named. */
    public SweepOptions withSimulation(SimulationOptions runs) {
        return copy(options -> options.simulation = runs);
    }

    /** Returns a copy that repeats the sweep in discrete time for each of these contacts in a step. */
    public SweepOptions withContacts(List<Contacts> perStep) {
        return copy(options -> options.contacts = List.copyOf(perStep));
    }

    /** Returns a copy with {@link PredictionOptions#withExcessDegree} for those of the methods that have it. */
    public SweepOptions withExcessDegree() {
        return copy(options -> options.excessDegree = true);
    }

    /** Returns a copy with {@link PredictionOptions#withSecondOrder} for those of the methods that have it. */
    public SweepOptions withSecondOrder() {
        return copy(options -> options.secondOrder = true);
    }

    /** Returns a copy whose equations run this way. A simulation has its own execution. */
    public SweepOptions withExecution(Execution how) {
        return copy(options -> options.execution = how);
    }

    private SweepOptions copy(Consumer<SweepOptions> change) {
        SweepOptions copy = new SweepOptions();
        copy.betas = betas;
        copy.methods = methods;
        copy.contacts = contacts;
        copy.simulation = simulation;
        copy.excessDegree = excessDegree;
        copy.secondOrder = secondOrder;
        copy.execution = execution;
        change.accept(copy);
        return copy;
    }

    List<Double> betas() {
        return betas;
    }

    List<Contacts> contacts() {
        return contacts;
    }

    Optional<SimulationOptions> simulation() {
        return Optional.ofNullable(simulation);
    }

    PredictionOptions plainEquations() {
        return PredictionOptions.defaults().withExecution(execution);
    }

    /** Prepares each method. Beside one that takes a variant or the mixing, the others go without; alone, they refuse it. */
    List<PhaseDiagram> diagrams(Scenario scenario) {
        if (methods.isEmpty()) {
            if (simulation != null && (excessDegree || secondOrder)) {
                throw new InputException((excessDegree ? Setting.EXCESS_DEGREE : Setting.SECOND_ORDER)
                        + " changes equations, and this sweep only simulates; add " + Setting.METHOD.is("degree")
                        + ", or leave it out");
            }
            return simulation != null
                    ? List.of()
                    : List.of(PhaseDiagram.of(scenario, equations(excessDegree, secondOrder)));
        }

        Predicate<Method> hasExcess = method -> method == Method.DEGREE || method == Method.CORRELATED;
        Predicate<Method> hasExpansion = method -> !method.followsLinks();
        return methods.stream()
                .map(method -> PhaseDiagram.of(
                        gets(method, Method.CORRELATED::equals) ? scenario : scenario.withoutMixing(),
                        equations(excessDegree && gets(method, hasExcess), secondOrder && gets(method, hasExpansion))
                                .withMethod(method)))
                .toList();
    }

    private boolean gets(Method method, Predicate<Method> takesIt) {
        return takesIt.test(method) || methods.stream().noneMatch(takesIt);
    }

    private PredictionOptions equations(boolean withExcess, boolean expanded) {
        PredictionOptions options = withExcess ? plainEquations().withExcessDegree() : plainEquations();
        return expanded ? options.withSecondOrder() : options;
    }

    /** The execution is left out, as it changes no result. */
    private List<@Nullable Object> values() {
        return Arrays.asList(betas, methods, contacts, simulation, excessDegree, secondOrder);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SweepOptions that && values().equals(that.values());
    }

    @Override
    public int hashCode() {
        return values().hashCode();
    }
}
