package dev.firebreak.equations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.firebreak.generate.Generators;
import dev.firebreak.measure.Assessment;
import dev.firebreak.measure.ClosedForms;
import dev.firebreak.model.Contacts;
import dev.firebreak.model.Count;
import dev.firebreak.model.Diseases;
import dev.firebreak.model.FirstCases;
import dev.firebreak.model.Model;
import dev.firebreak.model.Scenario;
import dev.firebreak.network.Examples;
import dev.firebreak.network.Network;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PhaseDiagramTest {
    private static final Network NETWORK = Examples.random(3, 40, 110, false, 0);

    private static PhaseDiagram diagram(Scenario scenario, Method method) {
        return PhaseDiagram.of(scenario, PredictionOptions.defaults().withMethod(method));
    }

    @ParameterizedTest
    @EnumSource(names = "EXACT", mode = EnumSource.Mode.EXCLUDE)
    void fixedPointsAreWhereTheEquationsEndUp(Method method) {
        List<Model> models = method == Method.MESSAGE
                ? List.of(Model.sir(0.5, 0.6))
                : method == Method.PAIR ? List.of(Model.sis(0.5, 0.6)) : Diseases.all(0.5);
        for (Model model : models) {
            Scenario scenario = Scenario.on(NETWORK, model).withFirstCases(FirstCases.random(Count.share(1e-11)));
            Prediction longRun =
                    Prediction.of(scenario, PredictionOptions.defaults().withMethod(method));
            double expected =
                    PhaseDiagram.showsPrevalence(model) ? longRun.finalShare("I") : 1 - longRun.finalShare("S");
            assertThat(diagram(scenario, method).at(0.5).orElseThrow())
                    .as(model.name())
                    .isCloseTo(expected, within(2e-7));
        }
    }

    @Test
    void theNodeMethodAgreesWithTheAssessmentAndTheBipartiteClosedForm() {
        assertThat(diagram(Scenario.on(NETWORK, Model.sir(0, 2)), Method.NODE)
                        .at(0.7)
                        .orElseThrow())
                .isCloseTo(Assessment.of(NETWORK).disease(0.7, 2).finalSize(), within(1e-8));
        for (Method method : List.of(Method.CORRELATED, Method.NODE)) {
            assertThat(diagram(Scenario.on(Examples.bipartite(3, 11), Model.sis(0, 1)), method)
                            .at(0.4)
                            .orElseThrow())
                    .isCloseTo(ClosedForms.bipartitePrevalence(3, 11, 2.5), within(1e-8));
        }
    }

    @Property(tries = 60, seed = "14")
    void everyMethodTakesOffAtItsOwnThreshold(
            @ForAll long seed, @ForAll @IntRange(max = 5) int which, @ForAll boolean directed) {
        Network network = Examples.random(seed, 14, 60, directed, 0.5);
        Method method = List.of(Method.MESSAGE, Method.PAIR, Method.NODE, Method.NODE, Method.NODE, Method.NODE)
                .get(which);
        Model model = List.of(
                        Model.sir(0, 0.3),
                        Model.sis(0, 0.3),
                        Diseases.vaccination(0),
                        Model.sirs(0, 0.3, 0.1),
                        Model.sis(0, 0.1),
                        Model.sis(0, 0.1))
                .get(which);
        Scenario scenario = which < 4
                ? Scenario.on(network, model)
                : Scenario.on(network, model).inDiscreteTime(Contacts.perStep(2), which == 4);
        PhaseDiagram diagram = diagram(scenario, method);
        double critical = diagram.criticalBeta().orElseThrow();
        // Just above a threshold the branch is a straight line, which must point back at it.
        double near = diagram.at(critical * 1.0002).orElseThrow();
        assertThat(diagram.at(critical * 1.0004).orElseThrow() / near).isCloseTo(2, within(0.05));
        assertThat(diagram.at(critical * 0.9999)).hasValue(0);
    }

    @Test
    void thresholdsOnARegularNetworkHaveClosedForms() {
        Network network = Examples.complete(6);
        assertThat(diagram(Scenario.on(network, Model.sis(0, 1)), Method.PAIR)
                        .criticalBeta()
                        .orElseThrow())
                .isCloseTo(1 / 4.0, within(1e-10));
        Network doubled = Examples.of(
                6, false, links -> network.forEachLink((source, target, weight) -> links.add(source, target, 2)));
        assertThat(diagram(Scenario.on(doubled, Model.sir(0, 1)), Method.MESSAGE)
                        .criticalBeta()
                        .orElseThrow())
                .isCloseTo(1 / 6.0, within(1e-10));
        assertThat(diagram(Scenario.on(network, Diseases.vaccination(0)), Method.NODE)
                        .criticalBeta()
                        .orElseThrow())
                .isCloseTo(0.6 / 5 / (0.4 + 0.6 * 0.25), within(1e-12));
    }

    @ParameterizedTest
    @EnumSource(names = {"HOMOGENEOUS", "DEGREE", "CORRELATED", "NODE"})
    void theContactProcessIsCriticalWhereBetaEqualsDelta(Method method) {
        assertThat(diagram(Scenario.on(NETWORK, Model.sis(0, 0.37)).inDiscreteTime(Contacts.perStep(1), true), method)
                        .criticalBeta()
                        .orElseThrow())
                .isCloseTo(0.37, within(1e-10));
    }

    @Test
    void aDiscreteMapThatCyclesStillHasItsFixedPoint() {
        double prevalence = diagram(
                        Scenario.on(Examples.complete(60), Model.sis(0, 1)).inDiscreteTime(Contacts.all(), false),
                        Method.NODE)
                .at(1)
                .orElseThrow();
        assertThat(prevalence).isCloseTo(0.5, within(1e-12));
    }

    @Test
    void theSecondOrderExpansionSolvesThePapersEquationAndMeetsTheFullOneAtTheThreshold() {
        PredictionOptions second = PredictionOptions.defaults().withSecondOrder();
        Scenario regular = Scenario.on(Examples.complete(7), Model.sis(0, 0.5)).inDiscreteTime(Contacts.all(), true);
        assertThat(PhaseDiagram.of(regular, second.withMethod(Method.HOMOGENEOUS))
                        .at(0.1)
                        .orElseThrow())
                .isCloseTo((0.6 - 0.5) / (0.6 * 0.5 + 0.01 * 15), within(1e-9));
        Scenario uneven = Scenario.on(NETWORK, Model.sis(0, 0.5)).inDiscreteTime(Contacts.perStep(3), true);
        PhaseDiagram full = diagram(uneven, Method.CORRELATED);
        double beta = 1.001 * full.criticalBeta().orElseThrow();
        assertThat(PhaseDiagram.of(uneven, second.withMethod(Method.CORRELATED))
                        .at(beta)
                        .orElseThrow())
                .isCloseTo(full.at(beta).orElseThrow(), withinPercentage(0.5));
    }

    @Test
    void roundingNeverTakesAShareAboveOne() {
        for (int nodes : new int[] {9, 11, 500, 1000}) {
            Scenario certain =
                    Scenario.on(Generators.ring(nodes, 4), Model.sis(1, 1)).inDiscreteTime(Contacts.all(), true);
            assertThat(PhaseDiagram.of(certain, PredictionOptions.defaults())
                            .at(1)
                            .orElseThrow())
                    .isBetween(1 - 1e-7, 1.0);
        }
    }
}
