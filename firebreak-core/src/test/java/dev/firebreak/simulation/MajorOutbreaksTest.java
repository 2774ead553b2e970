package dev.firebreak.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.firebreak.generate.Generators;
import dev.firebreak.model.Contacts;
import dev.firebreak.model.Count;
import dev.firebreak.model.DegreeDistribution;
import dev.firebreak.model.FirstCases;
import dev.firebreak.model.Model;
import dev.firebreak.model.Scenario;
import dev.firebreak.network.Examples;
import dev.firebreak.network.Network;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** On a random network of degree 4, a link passes SIR on with the chance T = β/(β + 1), and the threshold is T = 1/3. */
class MajorOutbreaksTest {
    private static final Network REGULAR = Generators.regular(2000, 4, 1);

    private static Simulation simulate(Scenario scenario, int firstCases, int runs, long seed) {
        return Simulation.of(
                scenario.withFirstCases(FirstCases.random(Count.of(firstCases))),
                SimulationOptions.seeded(seed).withRuns(runs).withFinalOnly());
    }

    @Test
    void minorOutbreaksNearTheThresholdStayOutOfTheMajorOnes() {
        double passed = 0.8 / 1.8;
        double spared = DoubleStream.iterate(0, link -> 1 - passed + passed * Math.pow(link, 3))
                .skip(1000)
                .findFirst()
                .orElseThrow();
        Simulation runs = simulate(Scenario.on(REGULAR, Model.sir(0.8, 1)), 1, 6000, 1);
        // The network's finite size takes off some 0.002, and five standard errors are 0.003. A cut at 1% gives 0.017
        // less.
        assertThat(runs.majorOutbreaks().meanSize().orElseThrow()).isCloseTo(1 - Math.pow(spared, 4), within(0.005));
        assertThat(runs.notes()).noneMatch(note -> note.contains("separate modes"));
        assertThat(simulate(Scenario.on(REGULAR, Model.sir(0.8, 1)), 1, 3, 2).majorAbove())
                .isEqualTo(runs.majorAbove());
    }

    @ParameterizedTest
    @CsvSource({"0.1,1", "0.1,100", "0.35,1", "0.35,10", "0.35,400"})
    void belowTheThresholdNoNumberOfFirstCasesMakesAMajorOutbreak(double beta, int firstCases) {
        for (Scenario scenario : List.of(
                Scenario.on(REGULAR, Model.sir(beta, 1)),
                Scenario.on(REGULAR, Model.seir(beta, 1, 2)),
                Scenario.on(REGULAR, Model.sis(beta / 2, 1)),
                Scenario.on(REGULAR, Model.sir(beta / (beta + 1), 1)).inDiscreteTime(Contacts.all(), true),
                Scenario.on(DegreeDistribution.of(Map.of(4, 1.0)), 2000, Model.sir(beta / 2, 1)))) {
            Simulation runs = simulate(scenario, firstCases, 300, 1);
            assertThat(runs.majorOutbreaks().probability())
                    .as("%s", scenario.model())
                    .isLessThan(0.02);
            assertThat(runs.notes()).anyMatch(note -> note.contains("no two separate modes"));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {40, 1000})
    void aboveItManyFirstCasesAlwaysDo(int firstCases) {
        assertThat(simulate(Scenario.on(REGULAR, Model.sir(0.8, 1)), firstCases, 50, 1)
                        .majorOutbreaks()
                        .probability())
                .isEqualTo(1);
    }

    @Test
    void theCutStaysAtOnePercentWhereMinorOutbreaksAreSmallAndAtWhatWasAskedFor() {
        assertThat(simulate(Scenario.on(REGULAR, Model.sir(20, 1)), 1, 5, 1).majorAbove())
                .isEqualTo(20);
        Simulation given = Simulation.of(
                Scenario.on(REGULAR, Model.sir(0.1, 1)).withFirstCases(FirstCases.random(Count.of(100))),
                SimulationOptions.seeded(1).withMajor(Count.of(5)));
        assertThat(given.majorAbove()).isEqualTo(5);
        assertThat(given.majorOutbreaks().probability()).isEqualTo(1);
    }

    @Test
    void anEpidemicInASmallerComponentIsMajorToo() {
        Network cliques = Examples.of(
                460,
                false,
                links -> IntStream.range(0, 460)
                        .forEach(node ->
                                IntStream.range(node < 60 ? 0 : 60, node).forEach(other -> links.add(other, node))));
        assertThat(simulate(Scenario.on(cliques, Model.sir(1, 1)), 1, 5, 1).majorAbove())
                .isLessThan(50);
    }

    @Test
    void anOutbreakDownAOneWayTreeIsMajor() {
        Network tree = Examples.of(
                106,
                true,
                links -> IntStream.range(1, 106).forEach(node -> links.add(node <= 5 ? 0 : 1 + node % 5, node)));
        Simulation runs = Simulation.of(
                Scenario.on(tree, Model.sir(10, 1)).withFirstCases(FirstCases.named(List.of("0"))),
                SimulationOptions.seeded(1));
        assertThat(runs.majorOutbreaks().probability()).isGreaterThan(0.8);
    }
}
