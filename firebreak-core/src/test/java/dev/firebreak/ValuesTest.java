package dev.firebreak;

import static org.assertj.core.api.Assertions.assertThat;

import dev.firebreak.equations.Method;
import dev.firebreak.equations.PredictionOptions;
import dev.firebreak.measure.Assessment;
import dev.firebreak.measure.AssessmentOptions;
import dev.firebreak.measure.Measure;
import dev.firebreak.model.Contacts;
import dev.firebreak.model.Count;
import dev.firebreak.model.DegreeDistribution;
import dev.firebreak.model.FirstCases;
import dev.firebreak.model.Mixing;
import dev.firebreak.model.Model;
import dev.firebreak.model.Period;
import dev.firebreak.model.Scenario;
import dev.firebreak.network.Examples;
import dev.firebreak.network.Network;
import dev.firebreak.network.Structure;
import dev.firebreak.protection.ProtectionOptions;
import dev.firebreak.simulation.Simulation;
import dev.firebreak.simulation.SimulationOptions;
import dev.firebreak.study.Sweep;
import dev.firebreak.study.SweepOptions;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Values can be compared, printed, and sent to another process by Java's own serialization. */
@SuppressWarnings("deprecation") // periods given the released way must still hold
class ValuesTest {
    private static Scenario scenario() {
        return Scenario.on(Examples.kite(true), Model.seir(0.5, 1, 2))
                .withFirstCases(FirstCases.ofDegree(2, Count.of(1)))
                .withImmune(List.of("4"));
    }

    static List<Object> values() {
        return List.of(
                Examples.kite(false),
                scenario(),
                Scenario.on(DegreeDistribution.poisson(3), 10, Model.rumor(1, 1))
                        .withMixing(Mixing.assortative(0.1))
                        .inDiscreteTime(Contacts.perStep(2), false),
                SimulationOptions.seeded(1).withPeriod("I", Period.gamma(2, 3)).withMajor(Count.share(0.1)),
                PredictionOptions.defaults().withMethod(Method.PAIR),
                AssessmentOptions.defaults().withMeasures(Measure.VC),
                Assessment.of(Examples.ring(4)).viralConductance(),
                Note.warning("code", "Text."));
    }

    private static Object sent(Object value) throws IOException, ClassNotFoundException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(value);
        }
        return new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    }

    @ParameterizedTest
    @MethodSource("values")
    void aCopyEqualsItsOriginal(Object value) throws IOException, ClassNotFoundException {
        assertThat(sent(value)).isNotSameAs(value).isEqualTo(value).hasSameHashCodeAs(value);
    }

    @Test
    void valuesThatDifferAreNotEqual() {
        assertThat(List.of(
                        Examples.kite(false),
                        Examples.kite(true),
                        Examples.ring(5),
                        SimulationOptions.seeded(1),
                        SimulationOptions.seeded(1).withRuns(3),
                        PredictionOptions.defaults(),
                        PredictionOptions.defaults().withPoints(3),
                        AssessmentOptions.defaults(),
                        AssessmentOptions.defaults().withTolerance(0.1),
                        ProtectionOptions.seeded(1),
                        ProtectionOptions.seeded(1).withEffort(2),
                        SweepOptions.defaults(),
                        SweepOptions.defaults().withExcessDegree()))
                .doesNotHaveDuplicates();
    }

    @Test
    void resultsSayWhatTheyFound() {
        assertThat(Assessment.of(Examples.ring(4)))
                .hasToString("spectral radius 2, viral conductance 1, SIR vulnerability 1.38629");
        assertThat(Structure.of(Examples.ring(4))).hasToString("mean degree 2, largest 2, 1 component");
        Scenario certain = Scenario.on(Examples.ring(4), Model.si(1));
        assertThat(Simulation.of(certain, SimulationOptions.seeded(1)))
                .hasToString("100 runs of SI (beta = 1): 100% infected on average");
        assertThat(Sweep.of(certain.withModel(Model.sis(0, 1)), SweepOptions.defaults()))
                .hasToString("critical beta: node 0.5");
    }

    @Test
    void linksCanBeWalkedFromEitherEnd() {
        List<String> seen = new ArrayList<>();
        Network.LinkVisitor visitor = (source, target, weight) -> seen.add(source + ">" + target + " " + weight);
        Examples.kite(true).forEachLinkFrom(2, visitor);
        Examples.kite(true).forEachLinkTo(1, visitor);
        assertThat(seen).containsExactly("2>0 0.5", "2>3 1.0", "0>1 1.0", "4>1 1.0");
    }
}
