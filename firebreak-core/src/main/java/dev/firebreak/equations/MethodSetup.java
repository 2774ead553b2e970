package dev.firebreak.equations;

import static java.util.Objects.requireNonNull;

import dev.firebreak.Execution;
import dev.firebreak.Note;
import dev.firebreak.internal.dynamics.LinkBasedEquations;
import dev.firebreak.internal.dynamics.MarkovChainEquations;
import dev.firebreak.internal.dynamics.MeanFieldEquations;
import dev.firebreak.internal.dynamics.MethodEquations;
import dev.firebreak.internal.dynamics.ReplayEquations;
import dev.firebreak.internal.graph.Components;
import dev.firebreak.internal.graph.Descendants;
import dev.firebreak.internal.graph.NodePartition;
import dev.firebreak.internal.numeric.SparseOperator;
import dev.firebreak.internal.numeric.Vectors;
import dev.firebreak.internal.parallel.Workers;
import dev.firebreak.internal.scenario.ClassPopulation;
import dev.firebreak.internal.scenario.CompiledModel;
import dev.firebreak.internal.scenario.Feature;
import dev.firebreak.internal.scenario.Hosts;
import dev.firebreak.internal.scenario.Linearization;
import dev.firebreak.internal.scenario.PresenceNotes;
import dev.firebreak.internal.scenario.ReportingTimes;
import dev.firebreak.internal.scenario.Seeding;
import dev.firebreak.model.FirstCases;
import dev.firebreak.model.Mixing;
import dev.firebreak.model.Scenario;
import dev.firebreak.network.Network;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks that a method suits a scenario, and sets up its equations. */
final class MethodSetup {
    private final Scenario scenario;
    private final PredictionOptions options;
    private final Method method;
    private final @Nullable Hosts hosts;
    private final MethodEquations equations;

    MethodSetup(Scenario scenario, PredictionOptions options) {
        this.scenario = scenario;
        this.options = options;
        method = options.method(scenario);
        CompiledModel disease = new CompiledModel(scenario.model());
        check(disease);
        hosts = scenario.network()
                .map(network -> new Hosts(
                        network,
                        scenario.immune(),
                        scenario.replay().isPresent()
                                ? NodePartition.identity(network.nodeCount())
                                : orderForProducts(network),
                        Workers.of(options.execution())))
                .orElse(null);
        equations = switch (method) {
            case HOMOGENEOUS, DEGREE, CORRELATED -> field(method, options.excessDegree());
            case NODE ->
                scenario.replay().isEmpty()
                        ? field(method, false)
                        : new ReplayEquations(
                                        requireNonNull(hosts),
                                        scenario.replay().get(),
                                        seeds(hosts),
                                        options.execution())
                                .noting(disease);
            case MESSAGE, PAIR ->
                new LinkBasedEquations(
                        requireNonNull(hosts), method == Method.MESSAGE, seeds(hosts), options.execution());
            case EXACT -> new MarkovChainEquations(disease, requireNonNull(hosts), seeds(hosts), options.execution());
        };
        equations.notes().addAll(ReportingTimes.notes(scenario));
        equations.notes().addAll(PresenceNotes.of(scenario));
        Seeding.warning(scenario.model(), List.of()).ifPresent(equations.notes()::add);
    }

    private static int[] orderForProducts(Network network) {
        return network.isDirected()
                ? Components.byFallingLength(network.storage().incoming())
                : SparseOperator.bestOrder(network.storage().incoming());
    }

    private void check(CompiledModel disease) {
        if (scenario.contacts().isPresent()) {
            disease.checkProbabilities();
        }
        Set<Feature> asked = Feature.of(scenario);
        Feature.EXCESS_DEGREE.addIf(options.excessDegree(), asked);
        Feature.SECOND_ORDER.addIf(options.secondOrder(), asked);
        MethodSupport.check(method, asked, disease);
        scenario.replay().ifPresent(replay -> MethodSupport.checkReplay(replay, asked, disease));
    }

    private MeanFieldEquations field(Method level, boolean excessDegree) {
        Execution execution = options.execution();
        if (level == Method.NODE) {
            return MeanFieldEquations.onNodes(scenario, requireNonNull(hosts), seeds(hosts), execution);
        }
        Optional<Mixing> mixing = level == Method.CORRELATED ? scenario.mixing() : Optional.of(Mixing.assortative(0));
        FirstCases cases = scenario.firstCases();
        double count = hosts == null
                ? cases.count().exactlyOf(scenario.size())
                : hosts.caseCount(cases, hosts.candidates(cases).length);
        ClassPopulation classes = hosts == null
                ? ClassPopulation.of(scenario, mixing.orElse(Mixing.assortative(0)), false)
                : level == Method.HOMOGENEOUS ? null : ClassPopulation.of(hosts, cases, mixing);
        if (classes == null || level == Method.HOMOGENEOUS) {
            classes = ClassPopulation.homogeneous(meanContacts(), hostCount());
        }
        return MeanFieldEquations.onClasses(scenario, classes, count, excessDegree, options.secondOrder(), execution);
    }

    private double meanContacts() {
        if (hosts == null) {
            return scenario.degrees().orElseThrow().moment(1);
        }
        return scenario.contacts().isPresent()
                ? (double) hosts.incoming().entries() / hosts.size()
                : hosts.meanStrength();
    }

    private double[] seeds(Hosts among) {
        int[] candidates =
                among.candidates(scenario.firstCases(), scenario.replay().orElse(null));
        double[] seeds = new double[among.size()];
        for (int host : candidates) {
            seeds[host] = among.caseCount(scenario.firstCases(), candidates.length) / candidates.length;
        }
        return seeds;
    }

    Method method() {
        return method;
    }

    MethodEquations equations() {
        return equations;
    }

    @Nullable
    Hosts hosts() {
        return hosts;
    }

    double hostCount() {
        return hosts == null ? (double) scenario.size() : hosts.size();
    }

    /** Returns the share of all nodes that are not immune. */
    double hostShare() {
        return hostCount() / (double) scenario.size();
    }

    /** Returns the method on the part of the network that the first cases can reach, or this one if that is all of it. */
    MethodSetup withinReach() {
        if (hosts == null
                || !EnumSet.of(Method.NODE, Method.MESSAGE, Method.PAIR).contains(method)) {
            return this;
        }
        List<String> beyond = beyondReach(hosts);
        return beyond.isEmpty()
                ? this
                : new MethodSetup(
                        scenario.withImmune(Stream.concat(scenario.immune().stream(), beyond.stream())
                                .toList()),
                        options);
    }

    /** Returns the names of the hosts that no chain of links from a possible first case leads to. */
    List<String> beyondReach(Hosts among) {
        int[] candidates = among.candidates(scenario.firstCases());
        if (candidates.length == among.size() || new CompiledModel(scenario.model()).hasSpontaneousCases()) {
            return List.of();
        }
        BitSet beyond = Descendants.of(among.outgoing(), candidates);
        beyond.flip(0, among.size());
        return beyond.stream()
                .mapToObj(host -> among.network().name(among.node(host)))
                .toList();
    }

    /** Returns this method's own early growth rate, if it has one. */
    OptionalDouble growthRate() {
        if (equations instanceof ReplayEquations replayed) {
            return Vectors.optional(replayed.growthRate(new CompiledModel(scenario.model())));
        }
        Linearization early = new Linearization(new CompiledModel(scenario.model()));
        return early.applies() && equations instanceof MeanFieldEquations field
                ? growthRate(early, field)
                : OptionalDouble.empty();
    }

    private OptionalDouble growthRate(Linearization early, MeanFieldEquations field) {
        double growth = early.growthRate(field.radius());
        double rate = scenario.contacts().isPresent() ? Math.log1p(growth) : growth;
        return Double.isFinite(rate) ? OptionalDouble.of(rate) : OptionalDouble.empty();
    }

    /** Returns the early growth rates at each level, and adds a note for those that do not apply. */
    GrowthRates growthRates(List<Note> notes) {
        if (scenario.replay().isPresent()) {
            notes.add(
                    Note.remark(
                            "growth-rates-missing",
                            "Only the growth rate 'node' applies to a replay. Like the threshold, it is that of the record repeated, on average over a cycle."));
            return new GrowthRates(
                    OptionalDouble.empty(), OptionalDouble.empty(), growthRate(), OptionalDouble.empty());
        }
        CompiledModel disease = new CompiledModel(scenario.model());
        Linearization early = new Linearization(disease);
        boolean discrete = scenario.contacts().isPresent();
        boolean common = early.applies()
                && scenario.contacts()
                        .map(contacts -> contacts.common().isPresent())
                        .orElse(true);
        boolean classes = common
                && (hosts == null
                        || !(hosts.network().isWeighted() || hosts.network().isDirected()));
        Function<Method, OptionalDouble> rate = level -> growthRate(
                early,
                level == method
                        ? (MeanFieldEquations) equations
                        : field(level, level == Method.DEGREE && options.excessDegree()));
        OptionalDouble none = OptionalDouble.empty();
        boolean xia = classes
                && !discrete
                && disease.model().infected().size() == 1
                && disease.exitRate(0) == 0
                && meanContacts() > 0;
        double beta = early.growthRate(1) + disease.exitRate(disease.start());
        GrowthRates rates = new GrowthRates(
                common ? rate.apply(Method.HOMOGENEOUS) : none,
                classes ? rate.apply(Method.DEGREE) : none,
                early.applies() && hosts != null ? rate.apply(Method.NODE) : none,
                xia
                        ? OptionalDouble.of(GrowthFormulas.xiaGrowthRate(
                                beta,
                                disease.exitRate(disease.start()),
                                meanContacts(),
                                meanContacts() * field(Method.DEGREE, false).radius()))
                        : none);
        if (Stream.of(rates.homogeneous(), rates.degree(), rates.node(), rates.xia())
                .anyMatch(OptionalDouble::isEmpty)) {
            notes.add(
                    Note.remark(
                            "growth-rates-missing",
                            "Some growth rates do not apply: 'degree' and 'xia' need unweighted, undirected links, 'xia' also continuous time and one infected compartment, and 'node' a network."));
        }
        return rates;
    }
}
