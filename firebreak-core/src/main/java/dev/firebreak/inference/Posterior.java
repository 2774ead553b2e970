package dev.firebreak.inference;

import dev.firebreak.Annotated;
import dev.firebreak.InputException;
import dev.firebreak.Internal;
import dev.firebreak.Note;
import dev.firebreak.internal.inference.Fit;
import dev.firebreak.internal.inference.Histories;
import dev.firebreak.internal.inference.KnownSoFar;
import dev.firebreak.internal.inference.MaximumLikelihood;
import dev.firebreak.internal.inference.Monitors;
import dev.firebreak.internal.inference.NodeTally;
import dev.firebreak.internal.inference.Problem;
import dev.firebreak.internal.parallel.Lazy;
import dev.firebreak.internal.scenario.Hosts;
import dev.firebreak.internal.text.Words;
import dev.firebreak.model.Observations;
import dev.firebreak.model.Scenario;
import dev.firebreak.model.TestResult;
import dev.firebreak.network.Network;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What an outbreak under way tells of its rates, its unseen cases and its source: the exact posterior of the process that a simulation runs, for
 * SI, SIR and SEIR. It is drawn by Markov chains, so check that they {@link #converged}. A seed gives the same result on any number of threads.
 *
 * <pre>{@code
 * Scenario flu = Scenario.on(ward, Model.sir(1, 0.25)).withPrior("beta", Prior.range(0, 0.2));
 * Posterior fitted = Posterior.of(flu, LineLists.of(flu).withCases(Path.of("cases.csv")).read(), InferenceOptions.seeded(1));
 * Simulation ahead = Simulation.of(fitted.fromNow(), SimulationOptions.seeded(1));
 * }</pre>
 *
 * @since 0.3.0
 */
@SuppressWarnings("InvalidBlockTag") // these tags keep the Javadoc tool off internal records, on which it crashes
public final class Posterior implements Annotated {
    private final Problem problem;
    private final InferenceOptions options;
    private final Fit fit;
    private final Network network;
    private final List<Transmission> transmissions = new ArrayList<>();
    private final Map<Integer, Transmission> likeliest = new HashMap<>();
    private final Map<String, FittedValue> summaries = new ConcurrentHashMap<>();
    private final List<Note> notes;
    private final Supplier<Optional<LikelihoodFit>> maximumLikelihood;

    private Posterior(Problem problem, InferenceOptions options) {
        this.problem = problem;
        this.options = options;
        fit = new Fit(problem, options.seed(), options.draws(), options.patience(), options.execution());
        Hosts hosts = problem.hosts();
        network = hosts.network();
        fit.nodes().forEachLink((source, target, chance) -> {
            Transmission link =
                    new Transmission(network.name(hosts.node(source)), network.name(hosts.node(target)), chance);
            transmissions.add(link);
            likeliest.merge(target, link, (one, other) -> other.chance() > one.chance() ? other : one);
        });
        transmissions.sort(Comparator.comparingDouble(link -> -link.chance()));
        notes = new PosteriorNotes(fit, options).all();
        maximumLikelihood = new Lazy<>(() -> MaximumLikelihood.of(fit).map(LikelihoodFit::of));
    }

    /**
     * Fits a scenario's {@linkplain Scenario#withPrior priors} to what was seen. It has one first case, or none.
     *
     * @throws InputException if the scenario cannot be fitted, or no history fits what was seen
     */
    public static Posterior of(Scenario scenario, Observations seen, InferenceOptions options) {
        return new Posterior(new Problem(scenario, seen, options.execution()), options);
    }

    /** Returns what was fitted, with its priors. */
    public Scenario scenario() {
        return problem.scenario();
    }

    /** Returns what was seen. */
    public Observations observations() {
        return problem.observations();
    }

    /** Returns how it was fitted. */
    public InferenceOptions options() {
        return options;
    }

    /** Returns where knowledge ends. */
    public double now() {
        return problem.known().now();
    }

    /** Returns whether the chains agree, and have made the draws that were asked for. If not, nothing else here can be trusted. */
    public boolean converged() {
        return fit.converged();
    }

    /** Returns the least effective draws of the parameters, the cases, their times, and whether the likeliest source is the source. */
    public double effectiveDraws() {
        return fit.effectiveDraws();
    }

    /** Returns each uncertain value, with β if that follows from them, and "start" for when the outbreak began. */
    public List<FittedValue> parameters() {
        return fit.parameters().stream().map(this::value).toList();
    }

    private FittedValue value(String name) {
        return summaries.computeIfAbsent(name, key -> FittedValue.of(key, fit.draws(key), fit.diagnostics(key)));
    }

    /** Returns how many nodes have been infected. */
    public FittedValue cases() {
        return value(Monitors.CASES);
    }

    /** Returns how many of those are neither listed nor ever tested positive. */
    public FittedValue unseenCases() {
        return value(Monitors.UNSEEN);
    }

    /** Returns how many are infected now, infectious or not yet. */
    public FittedValue infectedNow() {
        return value(Monitors.INFECTED_NOW);
    }

    /** Returns the draws of a parameter or a count by its name, for each chain in their order. */
    public double[][] draws(String name) {
        List<String> known = Stream.concat(
                        fit.parameters().stream(), Stream.of(Monitors.CASES, Monitors.UNSEEN, Monitors.INFECTED_NOW))
                .toList();
        if (!known.contains(name)) {
            throw new InputException(
                    "nothing called " + Words.quote(name) + " was drawn; " + Words.advice(name, known));
        }
        return fit.draws(name);
    }

    /** Returns what is likely of a node of the network. */
    public NodeChances node(int node) {
        int host = problem.hosts().host(node);
        NodeTally tally = fit.nodes();
        Optional<Transmission> link = Optional.ofNullable(likeliest.get(host));
        return new NodeChances(
                network.name(node),
                tally.chance(host, NodeTally.State.EVER),
                tally.chance(host, NodeTally.State.INFECTED),
                tally.chance(host, NodeTally.State.INFECTIOUS),
                tally.chance(host, NodeTally.State.SOURCE),
                tally.chance(host, NodeTally.State.FROM_ELSEWHERE),
                tally.chance(host, NodeTally.State.DETECTABLE),
                link.map(Transmission::source),
                link.map(Transmission::chance).orElse(0.0));
    }

    /** Returns the nodes that may have been the first case, the likeliest first. */
    public List<NodeChances> sources() {
        return ranked(host -> true, NodeChances::source);
    }

    /** Returns whom to test next: the nodes that are present, not listed and never positive, by their chance of being detectable. */
    public List<NodeChances> testNext() {
        return ranked(problem::isWorthTesting, NodeChances::detectable);
    }

    private List<NodeChances> ranked(IntPredicate hosts, ToDoubleFunction<NodeChances> chance) {
        return Arrays.stream(fit.nodes().hosts())
                .filter(hosts)
                .mapToObj(host -> node(problem.hosts().node(host)))
                .filter(each -> chance.applyAsDouble(each) > 0)
                .sorted(Comparator.comparingDouble(chance).reversed().thenComparing(NodeChances::name))
                .toList();
    }

    /** Returns who may have infected whom, the likeliest first. */
    public List<Transmission> transmissions() {
        return Collections.unmodifiableList(transmissions);
    }

    /** Returns the likeliest rates of infection, if the list is complete and every infection and recovery in it is exact. */
    public Optional<LikelihoodFit> maximumLikelihood() {
        return maximumLikelihood.get();
    }

    /**
     * Returns the outbreak from now on, for a simulation, a comparison of responses or the objective of cases. Each run starts from one draw, with
     * its values and its periods under way. Now is time 0, and counts of cases include the past ones.
     */
    public Scenario fromNow() {
        return scenario()
                .goingOnFrom(new Histories(fit)
                        .present(
                                evidence(),
                                effectiveDraws(),
                                notes.stream()
                                        .filter(PosteriorNotes::bearsOnForecast)
                                        .toList()));
    }

    /** Returns what was seen up to now, in a few words. */
    @Internal
    public String evidence() {
        KnownSoFar known = problem.known();
        long positive = known.tests().stream().filter(TestResult::positive).count();
        return Stream.of(
                        observations().cases().isEmpty()
                                ? ""
                                : Words.count(known.cases().size(), "listed case"),
                        known.tests().isEmpty() && observations().cases().isPresent()
                                ? ""
                                : Words.count(known.tests().size(), "test") + " (" + Words.whole(positive)
                                        + " positive)")
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" and "));
    }

    /**
     * Returns the chains, for a report.
     *
     * @hidden
     */
    @Internal
    public Fit fit() {
        return fit;
    }

    /** Returns what was assumed, and why the result may not be trusted. */
    @Override
    public List<Note> codedNotes() {
        return notes;
    }

    @Override
    public String toString() {
        return Words.number(cases().mean(), 3) + " cases from " + evidence() + (converged() ? "" : ", not converged");
    }
}
