package dev.firebreak.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.firebreak.generate.Generators;
import dev.firebreak.model.Contacts;
import dev.firebreak.model.Count;
import dev.firebreak.model.DegreeDistribution;
import dev.firebreak.model.Diseases;
import dev.firebreak.model.ExactProcess;
import dev.firebreak.model.FirstCases;
import dev.firebreak.model.Model;
import dev.firebreak.model.Scenario;
import dev.firebreak.network.Examples;
import dev.firebreak.network.Network;
import dev.firebreak.network.NetworkBuilder;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SimulatedSweepTest {
    @ParameterizedTest
    @CsvSource({"0.01,0.095347486755", "0,0.090909090909"})
    void certainRecoveryDoesNotLeaveEveryoneInfected(double beta, double eigenvector) {
        QuasiStationary state = QuasiStationary.of(
                Scenario.on(Examples.complete(11), Model.sis(beta, 1)).inDiscreteTime(Contacts.all(), false),
                SimulationOptions.seeded(1).withRuns(16).withUntil(3000));
        assertThat(state.prevalence())
                .isCloseTo(eigenvector, within(6.5 * state.error().orElseThrow() + 1e-9));
    }

    @Test
    void aStateThatIsStillChangingSaysSo() {
        Scenario scenario = Scenario.on(DegreeDistribution.of(Map.of(4, 1.0)), 20_000, Model.sis(0.25, 1));
        assertThat(QuasiStationary.of(scenario, SimulationOptions.seeded(1).withUntil(10))
                        .notes())
                .anyMatch(note -> note.contains("still changing"));
        assertThat(QuasiStationary.of(
                                scenario.withModel(Model.sis(0.5, 1)),
                                SimulationOptions.seeded(1).withUntil(30))
                        .notes())
                .isEmpty();
    }

    @Test
    void runsThatWereStoppedAreReported() {
        assertThat(SimulatedDiagram.of(
                                Scenario.on(Examples.ring(50), Model.sir(1, 0.1)),
                                List.of(1.0),
                                SimulationOptions.seeded(1).withUntil(2))
                        .notes())
                .anyMatch(note -> note.contains("still had cases at time 2"));
    }

    /** The deviation of 30 values is good to 13%, so a factor of 2 is more than five of its errors. */
    @Test
    void theThresholdVariesOverSeedsAsItsErrorSays() {
        Scenario scenario = Scenario.on(Generators.regular(300, 4, 1), Model.sir(0, 1));
        List<Double> betas =
                IntStream.rangeClosed(2, 16).mapToObj(step -> step * 0.06).toList();
        List<SimulatedSweep> sweeps = LongStream.range(0, 30)
                .mapToObj(seed -> SimulatedSweep.of(
                        scenario, betas, SimulationOptions.seeded(seed).withMajor(Count.of(30))))
                .filter(sweep -> sweep.criticalBetaError().isPresent())
                .toList();
        double[] thresholds = sweeps.stream()
                .mapToDouble(sweep -> sweep.diagram().criticalBeta().orElseThrow())
                .toArray();
        double mean = Arrays.stream(thresholds).average().orElseThrow();
        double spread = Math.sqrt(Arrays.stream(thresholds)
                .map(each -> Math.pow(each - mean, 2))
                .average()
                .orElseThrow());
        assertThat(sweeps.stream()
                        .mapToDouble(sweep -> sweep.criticalBetaError().orElseThrow())
                        .average()
                        .orElseThrow())
                .isBetween(spread / 2, spread * 2);
    }

    @Test
    void degreeClassesCountANodeOnceHoweverOftenItIsInfected() {
        // Four nodes of degree 4 in one class infect each other at β a pair, as on a clique.
        int runs = 20_000;
        Simulation classes = Simulation.of(
                Scenario.on(DegreeDistribution.of(Map.of(4, 1.0)), 4, Model.sis(0.5, 1)),
                SimulationOptions.seeded(1).withRuns(runs).withUntil(4));
        ExactProcess exact =
                new ExactProcess(Scenario.on(Examples.complete(4), Diseases.remembering(Model.sis(0.5, 1))), false);
        assertThat(classes.meanSize())
                .isCloseTo(
                        exact.mean(exact.at(4), name -> name.endsWith("2"), count -> count / 4),
                        within(5 * 0.375 / Math.sqrt(runs)));
    }

    @Test
    void theEndemicStateIsThatWithinReachOfTheFirstCases() {
        NetworkBuilder parts = Network.builder().link("x", "y");
        IntStream.range(0, 8)
                .forEach(node -> IntStream.range(0, node).forEach(other -> parts.link("k" + node, "k" + other)));
        QuasiStationary state = QuasiStationary.of(
                Scenario.on(parts.build(), Model.sis(1, 1)).withFirstCases(FirstCases.named(List.of("x"))),
                SimulationOptions.seeded(1).withRuns(16).withUntil(1000));
        // For one link with β = δ, both ends are infected with the chance √2 − 1.
        assertThat(state.prevalence())
                .isCloseTo(Math.sqrt(2) / 10, within(6.5 * state.error().orElseThrow()));
        assertThat(state.notes()).anyMatch(note -> note.contains("only 2 nodes"));
    }

    @Test
    void nothingIsEndemicWithoutACycle() {
        NetworkBuilder tree = Network.builder().directed(true);
        IntStream.range(1, 40).forEach(node -> tree.link("n" + (node - 1) / 2, "n" + node));
        Scenario scenario = Scenario.on(tree.build(), Model.sis(1, 1));
        QuasiStationary certain =
                QuasiStationary.of(scenario.inDiscreteTime(Contacts.all(), false), SimulationOptions.seeded(1));
        assertThat(certain.prevalence()).isZero();
        SimulatedDiagram diagram = SimulatedDiagram.of(
                scenario,
                List.of(0.5, 1.0, 2.0, 4.0, 50.0),
                SimulationOptions.seeded(1).withUntil(100));
        assertThat(diagram.criticalBeta()).isEmpty();
        assertThat(diagram.notes()).anyMatch(note -> note.contains("no cycle"));
    }
}
