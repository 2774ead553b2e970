package dev.firebreak.protection;

import static java.util.stream.Collectors.joining;

import dev.firebreak.InputException;
import dev.firebreak.internal.sampling.Moments;
import dev.firebreak.internal.setting.Setting;
import dev.firebreak.internal.text.Words;
import dev.firebreak.measure.Estimate;
import dev.firebreak.model.FirstCases;
import dev.firebreak.model.Model;
import dev.firebreak.model.Scenario;
import dev.firebreak.network.Network;
import dev.firebreak.simulation.Simulation;
import dev.firebreak.simulation.SimulationOptions;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Plans put to the test in simulated outbreaks. A case is a node that is ever infected. Random first cases are drawn from
 * the nodes that are not immune, so every outbreak does start. Errors are standard errors.
 */
public final class Trial {
    private final Simulation unprotected;
    private final Estimate cases;
    private final List<Result> results;

    /**
     * What one plan did.
     *
     * @param plan the plan
     * @param simulation the runs with it
     * @param cases the mean number of cases in them
     * @param averted how many fewer that is than without it
     */
    public record Result(Plan plan, Simulation simulation, Estimate cases, Estimate averted) {}

    private Trial(Simulation unprotected, Estimate cases, List<Result> results) {
        this.unprotected = unprotected;
        this.cases = cases;
        this.results = results;
    }

    /**
     * Simulates a disease with each of some plans for one network, and without any.
     *
     * @throws InputException if there is no plan or only one run, or a plan immunizes too many for the first cases
     */
    public static Trial of(List<Plan> plans, Model disease, FirstCases firstCases, SimulationOptions options) {
        return of(plans, Scenario.on(network(plans), disease).withFirstCases(firstCases), options);
    }

    private static Network network(List<Plan> plans) {
        if (plans.stream().map(plan -> plan.items().network()).distinct().count() != 1) {
            throw new InputException("a trial needs at least one plan, and all for the same network");
        }
        return plans.get(0).items().network();
    }

    /**
     * Simulates a scenario with each of some plans for its network, and without any.
     *
     * @throws InputException for the same reasons, or if a plan cuts links and the scenario is replayed
     * @since 0.3.0
     */
    public static Trial of(List<Plan> plans, Scenario scenario, SimulationOptions options) {
        Network network = network(plans);
        if (!scenario.network().equals(Optional.of(network))) {
            throw new InputException("the plans are for another network than the scenario; put the scenario on theirs");
        }
        if (scenario.replay().isPresent()
                && plans.stream().anyMatch(plan -> !plan.items().areNodes())) {
            throw new InputException("links are cut from the summed contacts, which cannot be replayed; leave "
                    + Setting.REPLAY + " out");
        }
        List<Simulation> runs = plans.stream()
                .map(plan -> Simulation.of(under(plan, scenario), options.withFirstRun(0)))
                .toList();
        // These runs share no random numbers with the others, so the two errors of a difference are independent.
        Simulation unprotected =
                Simulation.of(scenario, options.withFirstRun(runs.get(0).runs()));
        Estimate without = cases(unprotected, network);
        List<Result> results = IntStream.range(0, plans.size())
                .mapToObj(index -> {
                    Estimate with = cases(runs.get(index), network);
                    return new Result(
                            plans.get(index), runs.get(index), with, Moments.unpairedDifference(without, with));
                })
                .toList();
        return new Trial(unprotected, without, results);
    }

    private static Scenario under(Plan plan, Scenario scenario) {
        return plan.items().areNodes()
                ? scenario.withImmune(Stream.concat(scenario.immune().stream(), plan.nodes().stream())
                        .toList())
                : scenario.onNetwork(plan.remainingNetwork());
    }

    private static Estimate cases(Simulation runs, Network network) {
        double error = runs.meanSizeError()
                .orElseThrow(() -> new InputException("one run gives the cases averted no error; ask for at least 2"));
        return new Estimate(runs.meanSize() * network.nodeCount(), error * network.nodeCount());
    }

    /** Returns the runs without a plan. */
    public Simulation unprotected() {
        return unprotected;
    }

    /** Returns the mean number of cases without a plan. */
    public Estimate unprotectedCases() {
        return cases;
    }

    /** Returns what each plan did, in the order given. */
    public List<Result> results() {
        return results;
    }

    @Override
    public String toString() {
        return results.stream()
                .map(each -> Words.number(each.cases().value(), 4) + " with "
                        + Words.key(each.plan().strategy()))
                .collect(joining(", ", "mean cases: " + Words.number(cases.value(), 4) + " without a plan, ", ""));
    }
}
