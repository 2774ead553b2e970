package dev.firebreak.simulation;

import static java.util.Objects.requireNonNull;

import dev.firebreak.Annotated;
import dev.firebreak.InputException;
import dev.firebreak.Internal;
import dev.firebreak.Note;
import dev.firebreak.internal.numeric.Vectors;
import dev.firebreak.internal.parallel.Lazy;
import dev.firebreak.internal.runs.ReachSampler;
import dev.firebreak.internal.runs.ReachStatistics;
import dev.firebreak.internal.sampling.MonteCarlo;
import dev.firebreak.internal.sampling.Sampler;
import dev.firebreak.internal.scenario.Feature;
import dev.firebreak.internal.scenario.HostGroups;
import dev.firebreak.internal.scenario.Hosts;
import dev.firebreak.internal.scenario.Infectivity;
import dev.firebreak.internal.setting.Setting;
import dev.firebreak.internal.setting.Work;
import dev.firebreak.internal.text.Words;
import dev.firebreak.measure.Estimate;
import dev.firebreak.model.Count;
import dev.firebreak.model.FirstCases;
import dev.firebreak.model.Scenario;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Every node's part in the real outbreak: how many it infects as the first case, and how likely it is to be infected. Errors are
 * standard errors, and results are the same to the last bit on any number of threads.
 *
 * <pre>{@code
 * Spreaders ranked = Spreaders.of(Scenario.on(ward, Model.sir(0.05, 0.25)), SimulationOptions.seeded(1));
 * String worst = ranked.topNodes(1).get(0).name();
 * }</pre>
 *
 * <p>Where nobody is infected twice, one draw of the links that transmit answers for all first cases at once. With a replay, a
 * response, an end, discrete time or another kind of model, a draw is one simulated outbreak from each node in turn. Where nodes come and go and the start is random,
 * a node's outbreak starts while it is present.
 */
public final class Spreaders implements Annotated {
    private static final int USUAL_DRAWS = 1_000;

    /** Simulating from each node takes time with the square of their number, so larger networks get a tenth of the draws. */
    private static final int MOST_NODES_FOR_MANY_RUNS = 1_000;

    /** Beyond this even those take days, which nobody should meet unasked. */
    private static final int MOST_NODES_SIMULATED = 20_000;

    private final Experiment experiment;
    private final Hosts hosts;
    private final ReachStatistics statistics;
    private final boolean simulated;
    private final double majorAbove;
    private final Lazy<ReachRanks> ranks;

    /**
     * One node. All its values are 0 if it is immune.
     *
     * @param name its name
     * @param reach the mean number of nodes ever infected when it is the first case, itself included
     * @param majorProbability the chance that this outbreak is a major one
     * @param risk its chance of being infected when one node at random is the first case
     */
    public record Node(String name, Estimate reach, double majorProbability, Estimate risk) {}

    /**
     * The nodes with one value of an attribute.
     *
     * @param name the value, or the empty text for the nodes that have none
     * @param nodes how many they are, with those that are immune
     * @param reach their mean reach
     * @param risk their mean risk
     */
    public record Group(String name, long nodes, Estimate reach, Estimate risk) {}

    /**
     * The ranks that a node may truly have, where 1 is the largest reach.
     *
     * @param best one more than the number of nodes that clearly reach more
     * @param worst the number of nodes that do not clearly reach fewer
     * @since 0.3.0
     */
    public record Ranks(int best, int worst) {}

    private Spreaders(Experiment experiment) {
        this.experiment = experiment;
        hosts = requireNonNull(experiment.setup(0).hosts());
        SimulationOptions options = experiment.options();
        simulated = infectivity(experiment).isEmpty();
        if (simulated && options.runs().isEmpty() && hosts.size() > MOST_NODES_SIMULATED) {
            throw new InputException("in this scenario each of the " + Words.count(hosts.size(), "node")
                    + " needs outbreaks of its own, which may take days; say how many with " + Setting.RUNS
                    + ", or use a model in which nobody is infected twice, with no " + Setting.REPLAY + ", "
                    + Setting.RESPONSE + " or " + Setting.UNTIL);
        }
        boolean costly = simulated
                && (hosts.size() > MOST_NODES_FOR_MANY_RUNS
                        || experiment.setup(0).disease().hasCycle());
        long draws = options.runsOr(costly ? USUAL_DRAWS / 10 : USUAL_DRAWS);
        majorAbove = experiment.majorCut(MajorCut.FULL_PILOT).newCases();
        double majorSize = majorAbove + 1;
        Sampler.Source<ReachStatistics> sampler = () -> new ReachSampler(
                experiment.setup(0),
                infectivity(experiment).isPresent(),
                experiment.groups(),
                experiment.end(),
                majorSize,
                experiment.options().seed());
        statistics = new MonteCarlo(options.execution(), "Drawing outbreaks").tally(sampler, options.firstRun(), draws);
        ranks = new Lazy<>(() -> new ReachRanks(hosts.network().nodeCount(), this::reach));
    }

    /**
     * Draws outbreaks from every node. Unless the options give the runs there are 1,000 draws, or 100 if they are simulated and the
     * disease can recur or the network has more than 1,000 nodes.
     *
     * @throws InputException if the scenario has no network or chooses first cases, or there is only one run
     */
    public static Spreaders of(Scenario scenario, SimulationOptions options) {
        if (scenario.network().isEmpty() || options.isAnnealed()) {
            throw new InputException(
                    "degree classes have no single nodes to rank; give a network, without " + Setting.ANNEALED);
        }
        if (!scenario.firstCases().equals(FirstCases.random(Count.of(1))) || options.listener() != null) {
            throw new InputException(
                    "each node in turn is the only first case here; leave the first cases and any listener out, or use "
                            + Work.SIMULATE);
        }
        if (scenario.present() != null) {
            throw new InputException(Feature.UNDER_WAY.unsupportedBy("a ranking of first cases"));
        }
        if (!Collections.disjoint(Feature.of(scenario), Set.of(Feature.IMPORTED_CASES, Feature.OUTSIDE_INFECTIONS))) {
            throw new InputException("each node in turn is the only first case here; leave " + Setting.IMPORTED
                    + " and " + Setting.OUTSIDE + " out, or use " + Work.SIMULATE);
        }
        if (options.runsOr(USUAL_DRAWS) < 2) {
            throw new InputException(Setting.RUNS + " must be at least 2, so that the ranking has errors");
        }
        return new Spreaders(new Experiment(
                scenario, options.withFinalOnly(), options.response().stream().toList()));
    }

    private static Optional<Infectivity> infectivity(Experiment experiment) {
        return Infectivity.of(experiment.wholeScenario())
                .filter(found -> experiment.responses().isEmpty() && Double.isNaN(experiment.end()));
    }

    /** Returns the network and the disease. */
    public Scenario scenario() {
        return experiment.scenario();
    }

    /** Returns how the outbreaks were drawn. */
    public SimulationOptions options() {
        return experiment.options();
    }

    /** Returns the number of draws, each of which holds an outbreak from every node. */
    public long runs() {
        return statistics.draws();
    }

    /** Returns whether each node's outbreaks were simulated on their own, and not read from random graphs that all share. */
    public boolean isSimulated() {
        return simulated;
    }

    /** Returns the values of a node, by its number in the network. */
    public Node node(int node) {
        int host = hosts.host(node);
        String name = hosts.network().name(node);
        return host < 0
                ? new Node(name, new Estimate(0, 0), 0, new Estimate(0, 0))
                : new Node(name, statistics.reach(host), statistics.majorProbability(host), statistics.risk(host));
    }

    private Estimate reach(int node) {
        return hosts.host(node) < 0 ? new Estimate(0, 0) : statistics.reach(hosts.host(node));
    }

    /** Returns each node's reach, by its number. */
    @Internal
    public double[] reaches() {
        return IntStream.range(0, hosts.network().nodeCount())
                .mapToDouble(node -> hosts.host(node) < 0 ? 0 : statistics.meanReach(hosts.host(node)))
                .toArray();
    }

    /**
     * Returns the ranks that a node may truly have. Two nodes are told apart if their reaches, give or take two standard errors each, do
     * not overlap. That is cautious, as nodes that share draws err in the same direction.
     *
     * @since 0.3.0
     */
    public Ranks possibleRanks(int node) {
        return ranks.get().of(reach(node));
    }

    /**
     * Returns the ranks after which there is a clear gap: every node up to there is told apart from all the rest.
     *
     * @since 0.3.0
     */
    public List<Integer> clearGaps() {
        return ranks.get().clearGaps();
    }

    /**
     * Returns what the first nodes of a ranking reach. The shares need an assessment, which can take seconds. They are empty above
     * 300,000 links, where no disease can persist, and if the solver fails.
     *
     * @since 0.3.0
     */
    public Optional<RivalRanking> rival(RivalRanking.Basis basis) {
        return RivalRanking.of(basis, hosts.network(), reaches(), options().execution());
    }

    /** Returns the nodes with the largest reach, largest first. */
    public List<Node> topNodes(int count) {
        return Arrays.stream(Vectors.falling(reaches()))
                .limit(count)
                .mapToObj(this::node)
                .toList();
    }

    /** Returns the mean reach of the nodes that are not immune, and are present at the start. It is also the sum of all risks, within its error where a note says that sizes were estimated. */
    public Estimate meanReach() {
        return statistics.meanReach();
    }

    /** Returns the groups, largest reach first; none without {@link SimulationOptions#withGroups}. */
    public List<Group> groups() {
        HostGroups groups = experiment.groups();
        return groups == null
                ? List.of()
                : IntStream.range(0, groups.names().size())
                        .mapToObj(group -> new Group(
                                groups.names().get(group),
                                groups.nodes(group),
                                statistics.groupReach(group, groups.nodes(group)),
                                statistics.groupRisk(group, groups.nodes(group))))
                        .sorted(Comparator.comparingDouble(
                                group -> -group.reach().value()))
                        .toList();
    }

    /** Returns the number of nodes, beyond the first case, that a major outbreak infects more than, as in {@link Simulation#majorAbove}. */
    public double majorAbove() {
        return majorAbove;
    }

    /** Returns what was assumed. */
    @Override
    public List<Note> codedNotes() {
        List<Note> notes = new ArrayList<>(experiment.assumptions(0));
        if (majorAbove() >= hosts.size() - 1) {
            notes.add(MajorCut.unreachable(majorAbove()));
        }
        int absent = hosts.size() - statistics.sources();
        if (absent > 0 && scenario().replay().orElseThrow().start().isPresent()) {
            notes.add(Note.warning(
                    "spreaders-absent",
                    Words.whole(absent) + " of the " + Words.count(hosts.size(), "node")
                            + " are absent at the start. Their reach is that of a case "
                            + "that begins while they are away, which is mostly 1, and risks and the mean reach take first cases from the others alone. "
                            + "To start each node's outbreaks while it is present, give " + Setting.START.is("random")
                            + "."));
        }
        if (statistics.hasEstimates()) {
            notes.add(
                    Note.remark(
                            "reach-estimated",
                            "Counting every large outbreak exactly would take too long on this network, so some sizes were estimated without bias. The errors include that. An outbreak within about a fifth of the major size may be counted on the wrong side of it."));
        }
        return notes;
    }

    @Override
    public String toString() {
        return topNodes(3).stream()
                .map(node -> Words.quote(node.name()) + " "
                        + Words.number(node.reach().value(), 3))
                .collect(Collectors.joining(", ", "largest reach: ", ""));
    }
}
