package dev.firebreak.equations;

import dev.firebreak.Annotated;
import dev.firebreak.InputException;
import dev.firebreak.Note;
import dev.firebreak.internal.dynamics.MethodEquations;
import dev.firebreak.internal.dynamics.OutbreakDynamics;
import dev.firebreak.internal.dynamics.TimeCourse;
import dev.firebreak.internal.numeric.Probabilities;
import dev.firebreak.internal.numeric.Vectors;
import dev.firebreak.internal.scenario.Compartments;
import dev.firebreak.internal.scenario.CompiledModel;
import dev.firebreak.internal.scenario.Hosts;
import dev.firebreak.internal.scenario.ReportingTimes;
import dev.firebreak.internal.setting.Setting;
import dev.firebreak.internal.text.Words;
import dev.firebreak.model.Replay;
import dev.firebreak.model.Scenario;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The course of an outbreak under one method's equations, as shares of all nodes, each good to 1e-7.
 *
 * <pre>{@code
 * Prediction course = Prediction.of(Scenario.on(ward, Model.sir(0.05, 0.25)));
 * double reached = course.finalShare("R");
 * }</pre>
 */
public final class Prediction implements Annotated {
    private final Scenario scenario;
    private final Method method;
    private final double[] times;
    private final double[][] totals;
    private final double[] incidence;
    private final Peak peak;
    private final GrowthRates growthRates;
    private final double criticalBeta;
    private final double criticalBetaWithinReach;
    private final double doublingTime;
    private final @Nullable Hosts hosts;
    private final double hostShare;
    /** By time, compartment and host; only the last time unless all were asked for. */
    private final List<double[][]> probabilities = new ArrayList<>();

    private final List<Note> notes = new ArrayList<>();

    /**
     * The highest prevalence, which counts the compartments that infect others.
     *
     * @param time when it is reached; the end if the prevalence only levels off
     * @param value its share of all nodes
     */
    public record Peak(double time, double value) {}

    private Prediction(Scenario scenario, PredictionOptions options) {
        this.scenario = scenario;
        MethodSetup setup = new MethodSetup(scenario, options);
        CompiledModel disease = new CompiledModel(scenario.model());
        method = setup.method();
        hosts = setup.hosts();
        hostShare = setup.hostShare();
        boolean discrete = scenario.contacts().isPresent();
        MethodEquations equations = setup.equations();
        MethodEquations.Solved solved = Double.isNaN(options.until()) ? equations.settle(disease) : null;
        if (solved != null && !solved.course().isComplete()) {
            notes.add(Note.remark(
                    "not-settled",
                    "The outbreak had not settled by time "
                            + Words.number(solved.course().end()) + ", where the course ends; give " + Setting.UNTIL
                            + " to choose the end."));
        }
        times = ReportingTimes.grid(
                solved == null ? options.until() : solved.course().end(), options.points(), discrete);
        if (solved == null || options.nodeCourses() || !equations.keepsWholeCourse()) {
            boolean stopsOften = options.nodeCourses() || !equations.keepsWholeCourse();
            solved = equations.follow(
                    disease,
                    stopsOften ? times : new double[] {options.until()},
                    options.nodeCourses() ? this::keepProbabilities : dynamics -> {});
        }
        if (!options.nodeCourses()) {
            keepProbabilities(solved.dynamics());
        }
        TimeCourse course = solved.course();
        totals = Arrays.stream(times).mapToObj(course::totals).toArray(double[][]::new);
        incidence = Arrays.stream(times)
                .map(time -> hostShare * course.incidence(time))
                .toArray();
        double peakTime = course.peakTime();
        peak = new Peak(peakTime, hostShare * Probabilities.trimmed(course.peak(disease)));
        options.execution().progress().report("Finding the threshold", Double.NaN);
        criticalBeta = equations.criticalBeta(scenario.model());
        notes.addAll(equations.notes());
        growthRates = setup.growthRates(notes);
        if (!(criticalBeta > 0)) {
            notes.add(Note.remark(
                    "no-reproduction-number",
                    criticalBeta == 0
                            ? "Any infection rate above 0 starts an outbreak here, so there is no reproduction number."
                            : "This method has no threshold in beta here, and so no reproduction number."
                                    + (scenario.replay().isPresent()
                                            ? " On a replay that is also so where a disease cannot persist even if every contact infects."
                                            : "")));
        }
        if (criticalBeta > 0
                && (!method.hasReproductionNumber() || scenario.replay().isPresent())) {
            notes.add(
                    Note.remark(
                            "reproduction-number-is-ratio",
                            (scenario.replay().isPresent() ? "On a replay" : "For this method")
                                    + " the reproduction number is beta over the critical beta, and not the number of cases that one case causes."));
        }
        MethodSetup reached = setup.withinReach();
        criticalBetaWithinReach =
                reached == setup ? criticalBeta : reached.equations().criticalBeta(scenario.model());
        noteReach(setup, reached);
        double growth = 0;
        if (scenario.replay().map(Replay::repeats).orElse(true)) {
            boolean isKnown = scenario.replay().isPresent() && reached == setup;
            growth = (isKnown ? growthRates.node() : reached.growthRate()).orElse(0);
        }
        boolean doubles = growth > 0 && disease.infected(course.totals(peakTime)) >= 2 * disease.infected(totals[0]);
        doublingTime = doubles ? Math.log(2) / growth : Double.NaN;
        notes.addAll(CourseWarnings.of(
                course,
                disease,
                setup.hostCount(),
                Double.isNaN(options.until())
                        && scenario.model().parameters().getOrDefault("beta", 0.0) > criticalBetaWithinReach));
    }

    private void noteReach(MethodSetup setup, MethodSetup reached) {
        if (isHeldBack()) {
            notes.add(Note.remark(
                    "limited-reach",
                    "The first cases can reach only " + Words.count((long) reached.hostCount(), "node")
                            + ", themselves included. The threshold, the reproduction number and the growth rates are those of the whole network; within reach "
                            + (Double.isNaN(criticalBetaWithinReach)
                                    ? "there is no threshold."
                                    : "the critical beta is " + Words.number(criticalBetaWithinReach, 4) + ".")));
        }

        int beyond = !method.followsLinks() && hosts != null
                ? setup.beyondReach(hosts).size()
                : 0;
        if (beyond > 0) {
            notes.add(Note.remark(
                    "reach-ignored",
                    "No chain of links leads from the first cases to " + Words.count(beyond, "node")
                            + ", but this method ignores who is linked to whom, and may count them in; use "
                            + Setting.METHOD.is("node") + "."));
        }
    }

    private boolean isHeldBack() {
        return criticalBeta >= 0 && !(criticalBetaWithinReach <= criticalBeta * (1 + 1e-6));
    }

    /** Predicts with {@link PredictionOptions#defaults()}. */
    public static Prediction of(Scenario scenario) {
        return of(scenario, PredictionOptions.defaults());
    }

    /**
     * Predicts an outbreak.
     *
     * @throws InputException if the method does not suit the scenario; the message says what to use instead
     */
    public static Prediction of(Scenario scenario, PredictionOptions options) {
        return new Prediction(scenario, options);
    }

    private void keepProbabilities(OutbreakDynamics dynamics) {
        int count = hosts == null ? 0 : hosts.size();
        probabilities.add(IntStream.range(0, scenario.model().compartments().size())
                .mapToObj(compartment -> IntStream.range(0, count)
                        .mapToDouble(host -> Probabilities.trimmed(dynamics.probability(host, compartment)))
                        .toArray())
                .toArray(double[][]::new));
    }

    /** Returns what was predicted. */
    public Scenario scenario() {
        return scenario;
    }

    /** Returns the method that was used. */
    public Method method() {
        return method;
    }

    /** Returns the model's compartments, and then "immune" if any node is. */
    public List<String> compartments() {
        return Compartments.shown(scenario);
    }

    /** Returns the times, from 0 to the end. */
    public double[] times() {
        return times.clone();
    }

    /** Returns a compartment's share of all nodes at each time. */
    public double[] series(String compartment) {
        int index = Compartments.index(scenario, compartment);
        return Arrays.stream(totals)
                .mapToDouble(each ->
                        index == each.length - 1 ? 1 - hostShare : hostShare * Probabilities.trimmed(each[index]))
                .toArray();
    }

    /** Returns a compartment's share at the end. */
    public double finalShare(String compartment) {
        return series(compartment)[times.length - 1];
    }

    /** Returns the rate of new cases at each time; in discrete time those of the step that ends then, and on a replay their mean rate since the time before. */
    public double[] incidence() {
        return incidence.clone();
    }

    /** Returns the cases up to each time, the first ones included. A node counts each time that it is infected. */
    public double[] cases() {
        return Arrays.stream(totals)
                .mapToDouble(each -> hostShare * each[each.length - 1])
                .toArray();
    }

    /** Returns the peak, found as a root and not on the grid of times. */
    public Peak peak() {
        return peak;
    }

    /** Returns the early growth rates. */
    public GrowthRates growthRates() {
        return growthRates;
    }

    /** Returns the β above which this method lets the disease take hold, at the model's other rates; empty if there is none. */
    public OptionalDouble criticalBeta() {
        return Vectors.optional(criticalBeta);
    }

    /** Returns the critical β of the part of the network that the first cases can reach; empty if it has none. */
    public OptionalDouble criticalBetaWithinReach() {
        return Vectors.optional(isHeldBack() ? criticalBetaWithinReach : criticalBeta);
    }

    /**
     * Returns the time in which cases double while they are few, in the part of the network that the first cases can reach.
     * It is empty unless the method has a growth rate above 0 there, and the infected do double in this course.
     */
    public OptionalDouble doublingTime() {
        return Vectors.optional(doublingTime);
    }

    /**
     * Returns β over the critical β. For the mean-field methods that is their R0. For message passing and pairs it only tells
     * how far β is from the threshold, and may be more than any node has contacts.
     */
    public OptionalDouble reproductionNumber() {
        return criticalBeta > 0
                ? OptionalDouble.of(scenario.model().parameters().getOrDefault("beta", 0.0) / criticalBeta)
                : OptionalDouble.empty();
    }

    /** Returns the chance that a node of the network is in a compartment at the end. */
    public double probability(int node, String compartment) {
        return probabilityIn(probabilities.get(probabilities.size() - 1), node, compartment);
    }

    /** Returns whether {@link #nodeCourse} can be asked. */
    public boolean hasNodeCourses() {
        return hosts != null && probabilities.size() == times.length;
    }

    /** Returns that chance at each time, if {@link PredictionOptions#withNodeCourses()} was given. */
    public double[] nodeCourse(int node, String compartment) {
        if (probabilities.size() < times.length) {
            throw new IllegalStateException(
                    "the nodes' courses were not kept; ask for them with PredictionOptions.withNodeCourses");
        }
        return probabilities.stream()
                .mapToDouble(table -> probabilityIn(table, node, compartment))
                .toArray();
    }

    private double probabilityIn(double[][] table, int node, String compartment) {
        if (hosts == null) {
            throw new InputException("without a network there are no nodes to give probabilities for");
        }
        int index = Compartments.index(scenario, compartment);
        boolean immune = hosts.host(node) < 0;
        return index == table.length ? (immune ? 1 : 0) : immune ? 0 : table[index][hosts.host(node)];
    }

    /** Returns what was assumed, and why any value is empty. */
    @Override
    public List<Note> codedNotes() {
        return Collections.unmodifiableList(notes);
    }

    @Override
    public String toString() {
        return scenario.model() + " by the " + Words.key(method) + " method: peak " + Words.percent(peak.value())
                + " at time " + Words.number(peak.time(), 4);
    }
}
