package dev.firebreak.measure;

import static java.util.Objects.requireNonNull;

import dev.firebreak.Annotated;
import dev.firebreak.ConvergenceException;
import dev.firebreak.Execution;
import dev.firebreak.InputException;
import dev.firebreak.Internal;
import dev.firebreak.Note;
import dev.firebreak.internal.cluster.Cluster;
import dev.firebreak.internal.note.Notes;
import dev.firebreak.internal.numeric.AdaptiveQuadrature;
import dev.firebreak.internal.numeric.LogarithmicScale;
import dev.firebreak.internal.numeric.SpectralRadius;
import dev.firebreak.internal.parallel.Workers;
import dev.firebreak.internal.remote.RemoteNetwork;
import dev.firebreak.internal.setting.Setting;
import dev.firebreak.internal.steady.InfectionCurve;
import dev.firebreak.internal.steady.MeanStates;
import dev.firebreak.internal.steady.SteadyStates;
import dev.firebreak.internal.text.Words;
import dev.firebreak.network.Network;
import dev.firebreak.network.NetworkOutline;
import dev.firebreak.network.Structure;
import dev.firebreak.network.WorstFirstCase;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * How vulnerable a network is to an epidemic, under the node equations of Youssef, Kooij and Scoglio.
 *
 * <pre>{@code
 * Assessment result = Assessment.of(network);
 * double vc = result.viralConductance().value();
 * }</pre>
 *
 * <p>Everything is computed by {@code of}. Asking for a measure that was left out throws {@link IllegalStateException};
 * {@link #measures()} says which are there.
 */
public final class Assessment implements Annotated, Serializable {
    /** Shares take longer than all the rest, which above this is no longer seconds. */
    private static final int MOST_LINKS_FOR_SHARES = 1_000_000;

    /** Each heavy link that ignites by itself adds points to the shares' integral. */
    private static final int MOST_WEIGHTED_LINKS_FOR_SHARES = 300_000;

    private static final int CURVE_POINTS = 101;
    /** Shares are scaled to VC, which must then be more exact than they are. */
    private static final double LOOSEST_FOR_SHARES = 1e-4;

    private final @Nullable Network network;
    private final transient @Nullable RemoteNetwork remote;
    private final NetworkOutline outline;
    private final AssessmentOptions options;
    private final Set<Measure> measures = EnumSet.of(Measure.RADIUS);
    private final List<Note> notes = new ArrayList<>();
    private final double radius;
    private @Nullable Thresholds thresholds;
    private @Nullable ViralConductance viralConductance;
    private @Nullable Estimate sirVulnerability;
    private @Nullable Shares shares;
    private @Nullable List<CurvePoint> curves;

    private Assessment(
            @Nullable Network network, @Nullable RemoteNetwork remote, AssessmentOptions options, double radius) {
        this.network = network;
        this.remote = remote;
        this.outline =
                remote != null ? remote.outline() : requireNonNull(network).outline();
        this.options = options;
        this.radius = radius;
    }

    /** Assesses a network with {@link AssessmentOptions#defaults()}. */
    public static Assessment of(Network network) {
        return of(network, AssessmentOptions.defaults());
    }

    /**
     * Assesses a network.
     *
     * @throws ConvergenceException if a solver cannot reach the accuracy asked
     */
    public static Assessment of(Network network, AssessmentOptions options) {
        int mostLinks = network.isWeighted() ? MOST_WEIGHTED_LINKS_FOR_SHARES : MOST_LINKS_FOR_SHARES;
        Measure lastUsual = network.linkCount() <= mostLinks ? Measure.SHARES : Measure.PSI;
        Set<Measure> wanted = EnumSet.range(Measure.RADIUS, options.withUsual() ? lastUsual : Measure.RADIUS);
        wanted.addAll(options.measures());
        Execution execution = options.execution();
        execution.progress().report("Finding the spectral radius", Double.NaN);
        boolean needsStates = !EnumSet.of(Measure.RADIUS, Measure.THRESHOLDS).containsAll(wanted);
        SteadyStates states = needsStates ? states(network, execution) : null;
        double radius = states == null
                ? SpectralRadius.radius(network.storage().incoming(), !network.isDirected(), Workers.of(execution))
                : states.radius();
        Assessment result = new Assessment(network, null, options, radius);
        result.measures.addAll(wanted);
        if (wanted.contains(Measure.THRESHOLDS)) {
            execution.progress().report("Finding the thresholds", Double.NaN);
            result.thresholds = new Thresholds(network, radius, Workers.of(execution));
            result.notes.addAll(result.thresholds.notes());
        }
        if (states != null) {
            result.integrate(states, options.tolerance());
        }
        if (states != null && wanted.contains(Measure.SHARES)) {
            result.share(states, options.measures().contains(Measure.SHARES));
        }
        if (options.withUsual() && !wanted.contains(Measure.SHARES)) {
            result.notes.add(Note.remark(
                    "shares-left-out",
                    "The nodes' shares are left out by default above "
                            + Words.count(mostLinks, network.isWeighted() ? "weighted link" : "link")
                            + ", as they take far longer than the rest; ask for them with "
                            + Setting.MEASURES.is("shares") + "."));
        }
        return result;
    }

    /** Assesses several networks: one after another, or side by side if the options' execution has a cluster. */
    public static List<Assessment> ofEach(List<Network> networks, AssessmentOptions options) {
        Cluster cluster = options.execution().cluster();
        return cluster == null
                ? networks.stream().map(network -> of(network, options)).toList()
                : cluster.map(networks, network -> of(network, options));
    }

    /** Assesses a network whose links stay on a cluster, and which is read only once the options are found to suit that. */
    @Internal
    public static Assessment ofRemote(Supplier<RemoteNetwork> source, AssessmentOptions options) {
        options.checkRemote();
        RemoteNetwork network = source.get();
        options.execution().progress().report("Finding the spectral radius", Double.NaN);
        MeanStates states = network.states(options.execution());
        Assessment result = new Assessment(null, network, options, states.radius());
        result.measures.addAll(options.measures());
        if (options.withUsual()) {
            result.measures.addAll(EnumSet.of(Measure.VC, Measure.PSI));
            result.notes.add(
                    Note.remark(
                            "cluster-leaves-out",
                            "The other thresholds and the nodes' shares are left out on Spark, as they need all links in one process."));
        }
        result.integrate(states, options.tolerance());
        return result;
    }

    private static SteadyStates states(Network network, Execution execution) {
        return new SteadyStates(network.storage().incoming(), !network.isDirected(), execution);
    }

    private void integrate(MeanStates states, double tolerance) {
        boolean withShares = measures.contains(Measure.SHARES);
        if (withShares || measures.contains(Measure.VC)) {
            measures.add(Measure.VC);
            AdaptiveQuadrature.Value area = states.area(
                    InfectionCurve.ENDEMIC,
                    withShares ? Math.min(tolerance, LOOSEST_FOR_SHARES) : tolerance,
                    "Integrating viral conductance");
            viralConductance =
                    new ViralConductance(area.value(), area.error(), meanPrevalence(area.value()), heuristic());
        }
        if (measures.contains(Measure.PSI)) {
            AdaptiveQuadrature.Value area =
                    states.area(InfectionCurve.FINAL_SIZE, tolerance, "Integrating SIR vulnerability");
            sirVulnerability = new Estimate(area.value(), area.error());
        }
        if (measures.contains(Measure.CURVES)) {
            LogarithmicScale axis = new LogarithmicScale(Math.min(radius, outline.meanStrength()));
            curves = points(
                    states,
                    radius == 0
                            ? new double[1]
                            : IntStream.range(0, CURVE_POINTS)
                                    .mapToDouble(point -> axis.between(0, radius, point / (CURVE_POINTS - 1.0)))
                                    .toArray());
        }
    }

    /** Shares that came only by default are dropped if they fail, so that the other measures are not lost with them. */
    private void share(SteadyStates states, boolean required) {
        try {
            shares = new Shares(network(), states, viralConductance().value());
        } catch (ConvergenceException failed) {
            if (required) {
                throw failed;
            }
            measures.remove(Measure.SHARES);
            notes.add(Note.remark(
                    "shares-failed", "The nodes' shares are left out: " + failed.getMessage(Notes.UNNAMED) + "."));
        }
    }

    private OptionalDouble meanPrevalence(double area) {
        if (radius > 0) {
            return OptionalDouble.of(area / radius);
        }
        notes.add(Note.remark(
                "no-mean-prevalence", "The mean prevalence is undefined, as no disease can persist in this network."));
        return OptionalDouble.empty();
    }

    private Optional<Heuristic> heuristic() {
        if (!outline.weighted() && !outline.directed()) {
            return Optional.of(Heuristic.of(outline, remote != null ? remote::degree : network()::degree, radius));
        }
        notes.add(Note.remark(
                "no-heuristic", "The heuristic and the bounds apply only to unweighted, undirected networks."));
        return Optional.empty();
    }

    private static List<CurvePoint> points(MeanStates states, double[] cureRatios) {
        double[] prevalence = states.means(InfectionCurve.ENDEMIC, cureRatios);
        double[] finalSize = states.means(InfectionCurve.FINAL_SIZE, cureRatios);
        return IntStream.range(0, cureRatios.length)
                .mapToObj(point -> new CurvePoint(cureRatios[point], prevalence[point], finalSize[point]))
                .toList();
    }

    /**
     * Returns the network that was assessed.
     *
     * @throws IllegalStateException if its links are on a cluster
     */
    public Network network() {
        if (network == null) {
            throw new IllegalStateException("this network's links are on a cluster, so there is no Network to return");
        }
        return network;
    }

    /** Returns the network's size, kind and notes, wherever its links are. */
    @Internal
    public NetworkOutline outline() {
        // A cluster takes equal networks for one, so an outline made there may have the notes of another.
        return network == null
                ? outline
                : new NetworkOutline(
                        outline.nodes(),
                        outline.links(),
                        outline.directed(),
                        outline.weighted(),
                        outline.meanStrength(),
                        network.codedNotes());
    }

    /** Returns this assessment if it has all of some measures, and otherwise makes it again with them. */
    public Assessment including(Measure... wanted) {
        if (measures.containsAll(List.of(wanted))) {
            return this;
        }
        AssessmentOptions more = options.withExtraMeasures(wanted);
        return remote != null ? ofRemote(() -> requireNonNull(remote), more) : of(network(), more);
    }

    /** Measures the network's structure, on the same threads; empty if its links are on a cluster. */
    @Internal
    public Optional<Structure> structure() {
        return Optional.ofNullable(network).map(links -> Structure.of(links, options.execution()));
    }

    /** Finds the worst first case of a directed network; empty if it is undirected, or its links are on a cluster. */
    @Internal
    public Optional<WorstFirstCase> worstFirstCase() {
        return Optional.ofNullable(network).filter(Network::isDirected).map(WorstFirstCase::of);
    }

    /** Returns the measures that were computed. */
    public Set<Measure> measures() {
        return Collections.unmodifiableSet(measures);
    }

    /** Returns ρ, the largest eigenvalue of the weight matrix, to 1e-10 relative. */
    public double spectralRadius() {
        return radius;
    }

    /** Returns a critical β/δ. It is empty, with a note, if it does not exist or does not apply. */
    public OptionalDouble threshold(Threshold kind) {
        return computed(thresholds, Measure.THRESHOLDS).get(kind);
    }

    /** Returns viral conductance, the measure for diseases that can be caught again. */
    public ViralConductance viralConductance() {
        return computed(viralConductance, Measure.VC);
    }

    /** Returns Ψ (Youssef and Scoglio), the area under the SIR final size over all cure ratios s = δ/β. */
    public Estimate sirVulnerability() {
        return computed(sirVulnerability, Measure.PSI);
    }

    /** Returns who contributes how much to viral conductance. */
    public Shares shares() {
        return computed(shares, Measure.SHARES);
    }

    /** Returns both curves at 101 values of s from 0 to ρ, closer together where s is small. */
    public List<CurvePoint> curves() {
        return computed(curves, Measure.CURVES);
    }

    /** Solves for one disease, with infection rate β for each unit of weight and recovery rate δ. */
    public CurvePoint disease(double beta, double delta) {
        if (!(beta > 0 && delta >= 0 && Double.isFinite(beta) && Double.isFinite(delta / beta))) {
            throw new InputException("beta must be above 0 and delta at least 0, not " + Words.number(beta) + " and "
                    + Words.number(delta));
        }
        MeanStates states =
                remote != null ? remote.states(options.execution()) : states(network(), options.execution());
        return points(states, new double[] {delta / beta}).get(0);
    }

    private static <T> T computed(@Nullable T value, Measure measure) {
        if (value == null) {
            throw new IllegalStateException(
                    measure + " was not computed; ask for it with AssessmentOptions.withMeasures");
        }
        return value;
    }

    /** Returns why any value is empty or left out. */
    @Override
    public List<Note> codedNotes() {
        return Collections.unmodifiableList(notes);
    }

    @Override
    public String toString() {
        return "spectral radius " + Words.number(radius)
                + (viralConductance == null ? "" : ", viral conductance " + Words.number(viralConductance.value()))
                + (sirVulnerability == null ? "" : ", SIR vulnerability " + Words.number(sirVulnerability.value()));
    }
}
