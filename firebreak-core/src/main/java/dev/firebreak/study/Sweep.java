package dev.firebreak.study;

import static java.util.stream.Collectors.joining;

import dev.firebreak.Annotated;
import dev.firebreak.InputException;
import dev.firebreak.Note;
import dev.firebreak.equations.PhaseDiagram;
import dev.firebreak.internal.scenario.Linearization;
import dev.firebreak.internal.setting.Setting;
import dev.firebreak.internal.text.Words;
import dev.firebreak.model.Contacts;
import dev.firebreak.model.Count;
import dev.firebreak.model.FirstCases;
import dev.firebreak.model.Scenario;
import dev.firebreak.network.Network;
import dev.firebreak.simulation.SimulatedSweep;
import dev.firebreak.simulation.SimulationOptions;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The phase diagram of a scenario by several methods side by side, the real process among them.
 *
 * <pre>{@code
 * Sweep sweep = Sweep.of(scenario, SweepOptions.defaults().withMethods(Method.NODE).withSimulation(SimulationOptions.seeded(1)));
 * }</pre>
 */
public final class Sweep implements Annotated {
    private static final int USUAL_POINTS = 21;

    /** At four times its threshold a disease reaches most nodes. The real threshold lies above that of the equations. */
    private static final int THRESHOLDS_FOR_EQUATIONS = 4;

    private static final int THRESHOLDS_FOR_SIMULATION = 6;

    private final Scenario scenario;
    private final SweepOptions options;
    private final List<Double> betas;
    private final List<SweepCurve> curves = new ArrayList<>();
    private final Set<Note> notes = new LinkedHashSet<>();

    private Sweep(Scenario scenario, SweepOptions options) {
        this.scenario = scenario;
        this.options = options;
        Scenario whole =
                options.simulation().map(runs -> runs.complete(scenario)).orElse(scenario);
        List<Scenario> cases = options.contacts().isEmpty()
                ? List.of(whole)
                : options.contacts().stream()
                        .map(each -> whole.inDiscreteTime(each, scenario.reinfection()))
                        .toList();
        List<List<PhaseDiagram>> diagrams =
                cases.stream().map(options::diagrams).toList();
        betas = options.betas().isEmpty() ? usualRange(cases, diagrams.get(0)) : options.betas();
        if (!diagrams.get(0).isEmpty() && !scenario.firstCases().equals(FirstCases.random(Count.of(1)))) {
            notes.add(
                    Note.remark(
                            "first-cases-unused",
                            "In a sweep the equations start from a vanishing share of all nodes, so the first cases that were given play no part in them."));
        }
        for (int index = 0; index < cases.size(); index++) {
            Scenario each = cases.get(index);
            Contacts contacts = cases.size() > 1 ? each.contacts().orElseThrow() : null;
            diagrams.get(index).forEach(diagram -> solve(contacts, diagram));
            options.simulation().ifPresent(runs -> add(contacts, SimulatedSweep.of(each, betas, runs)));
        }
    }

    /**
     * Sweeps a scenario, whose own β plays no part.
     *
     * @throws InputException if a method does not suit it
     */
    public static Sweep of(Scenario scenario, SweepOptions options) {
        return new Sweep(scenario, options);
    }

    /** Returns so many evenly spaced rates, at least two, rounded so that 0.3 is not 0.30000000000000004. */
    public static List<Double> range(double from, double to, int count) {
        if (count < 2) {
            throw new InputException("a range needs at least 2 rates, not " + count);
        }
        return IntStream.range(0, count)
                .mapToObj(index -> Double.valueOf(Words.number(from + (to - from) * index / (count - 1), 14)))
                .toList();
    }

    /** Returns rates from 0 to a few times the highest threshold, or else that of an even network. */
    private List<Double> usualRange(List<Scenario> cases, List<PhaseDiagram> diagrams) {
        Scenario first = cases.get(0).withMeanPeriods().withoutReplay();
        List<PhaseDiagram> known =
                diagrams.isEmpty() ? List.of(PhaseDiagram.of(first, options.plainEquations())) : diagrams;
        double meanStrength = scenario.network()
                .map(Network::meanStrength)
                .orElseGet(() -> scenario.degrees().orElseThrow().moment(1));
        double even = Linearization.criticalBeta(first.model(), meanStrength);
        double byStrength = meanStrength > 0 ? 1 / meanStrength : 1;
        double threshold = known.stream()
                .flatMapToDouble(diagram -> diagram.criticalBeta().stream())
                .filter(value -> value > 0)
                .max()
                .orElse(even > 0 ? even : byStrength);
        double top = Double.parseDouble(Words.number(
                (diagrams.isEmpty() ? THRESHOLDS_FOR_SIMULATION : THRESHOLDS_FOR_EQUATIONS) * threshold, 1));
        double topChance = cases.size() > 1 ? 1 : Math.min(1, top);
        return range(0, first.contacts().isEmpty() ? top : topChance, USUAL_POINTS);
    }

    private void solve(@Nullable Contacts contacts, PhaseDiagram diagram) {
        curves.add(new SweepCurve(contacts, diagram, betas));
        notes.addAll(diagram.codedNotes());
        if (diagram.criticalBeta().isEmpty()) {
            notes.add(Note.remark(
                    "no-threshold", "The " + Words.key(diagram.method()) + " method has no threshold here."));
        }
    }

    private void add(@Nullable Contacts contacts, SimulatedSweep sweep) {
        curves.add(new SweepCurve(contacts, sweep));
        notes.addAll(sweep.codedNotes());
        notes.add(
                sweep.diagram().criticalBeta().isEmpty()
                        ? Note.remark(
                                "no-threshold",
                                "The simulation shows no threshold within this range of " + Setting.BETA + ".")
                        : Note.remark(
                                "simulated-threshold",
                                "The simulated threshold is the listed rate at which the fluctuations peak, which on a finite network is only near the true one. "
                                        + (sweep.criticalBetaError().isPresent()
                                                ? "Its error covers luck and the spacing of the list; more "
                                                        + Setting.RUNS + " and closer rates narrow it."
                                                : "Too few runs give it no error.")));
        if (sweep.diagram().points().stream().anyMatch(point -> point.error().isEmpty())) {
            notes.add(
                    Note.remark(
                            "few-major-outbreaks",
                            "Where fewer than two runs count, the simulation has no error; with no major outbreak its value is 0."));
        }
    }

    /** Returns what was swept. */
    public Scenario scenario() {
        return scenario;
    }

    /** Returns how it was simulated, if it was. */
    public Optional<SimulationOptions> simulationOptions() {
        return options.simulation();
    }

    /** Returns whether the values are endemic prevalences, rather than final sizes. */
    public boolean showsPrevalence() {
        return PhaseDiagram.showsPrevalence(scenario.model());
    }

    /** Returns the infection rates. */
    public List<Double> betas() {
        return betas;
    }

    /** Returns the curves: for each number of contacts the methods in their order, and then the simulation. */
    public List<SweepCurve> curves() {
        return Collections.unmodifiableList(curves);
    }

    /** Returns what was assumed, and why any value is empty. */
    @Override
    public List<Note> codedNotes() {
        return List.copyOf(notes);
    }

    @Override
    public String toString() {
        return curves.stream()
                .map(curve -> curve + " " + Words.number(curve.criticalBeta(), 4))
                .collect(joining(", ", "critical beta: ", ""));
    }
}
