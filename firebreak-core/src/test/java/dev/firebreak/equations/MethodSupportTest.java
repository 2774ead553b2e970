package dev.firebreak.equations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.firebreak.InputException;
import dev.firebreak.internal.past.Calendar;
import dev.firebreak.internal.past.Present;
import dev.firebreak.internal.scenario.CompiledModel;
import dev.firebreak.internal.scenario.Feature;
import dev.firebreak.internal.timed.FileClock;
import dev.firebreak.model.Contacts;
import dev.firebreak.model.Count;
import dev.firebreak.model.DegreeDistribution;
import dev.firebreak.model.FirstCases;
import dev.firebreak.model.Mixing;
import dev.firebreak.model.Model;
import dev.firebreak.model.Period;
import dev.firebreak.model.Prior;
import dev.firebreak.model.Replay;
import dev.firebreak.model.Scenario;
import dev.firebreak.network.Examples;
import dev.firebreak.network.Network;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class MethodSupportTest {
    private static final Scenario PLAIN = Scenario.on(Examples.ring(5), Model.si(0.3));

    /** For each field of a scenario, the ways of setting it that an engine or a method could overlook. */
    private static final Map<String, List<Scenario>> VARIANTS = Map.ofEntries(
            Map.entry(
                    "network",
                    List.of(
                            Scenario.on(Examples.kite(false), PLAIN.model()),
                            Scenario.on(Examples.kite(true), PLAIN.model()))),
            Map.entry("degrees", List.of(Scenario.on(DegreeDistribution.poisson(2), 50, PLAIN.model()))),
            Map.entry(
                    "firstCases",
                    List.of(
                            PLAIN.withFirstCases(FirstCases.named(List.of("0"))),
                            PLAIN.withFirstCases(FirstCases.ofDegree(2, Count.of(1))))),
            Map.entry("periods", List.of(PLAIN.withModel(Model.sis(0.3, 1)).withPeriod("I", Period.fixed(1)))),
            Map.entry("immune", List.of(PLAIN.withImmune(List.of("1")))),
            Map.entry("mixing", List.of(PLAIN.withMixing(Mixing.assortative(0.5)))),
            Map.entry(
                    "contacts",
                    List.of(
                            PLAIN.inDiscreteTime(Contacts.all(), true),
                            PLAIN.inDiscreteTime(Contacts.perStep(1), true))),
            Map.entry(
                    "replay",
                    List.of(Scenario.on(
                                    Network.builder()
                                            .contact("a", "b", 0, 1)
                                            .contact("b", "c", 1, 1)
                                            .build(),
                                    PLAIN.model())
                            .withReplay(Replay.repeated().withStart(0.5)))),
            Map.entry("imported", List.of(PLAIN.withImported(0.1))),
            Map.entry(
                    "present",
                    List.of(PLAIN.goingOnFrom(new Present(
                            List.of(),
                            0,
                            0,
                            new Calendar(FileClock.PLAIN_NUMBERS, 0),
                            new BitSet(),
                            new BitSet(),
                            "",
                            0,
                            List.of())))),
            Map.entry("outside", List.of(PLAIN.withOutside(0.1))),
            Map.entry("priors", List.of(PLAIN.withPrior("beta", Prior.range(0.1, 1)))),
            Map.entry("reinfection", List.of(PLAIN.inDiscreteTime(Contacts.all(), false))));

    @Test
    void everyFieldOfAScenarioShowsAsAFeature() {
        assertThat(Stream.of(Scenario.class.getDeclaredFields())
                        .filter(field -> !Modifier.isStatic(field.getModifiers()))
                        .map(Field::getName)
                        .filter(name ->
                                !Set.of("size", "model", "exposureOfChance").contains(name)))
                .as("a new field needs a Feature, and a variant here")
                .containsExactlyInAnyOrderElementsOf(VARIANTS.keySet());
        assertThat(Stream.concat(Stream.of(PLAIN), VARIANTS.values().stream().flatMap(List::stream))
                        .map(Feature::of))
                .doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @EnumSource(Method.class)
    void aMethodSolvesWhatItDeclaresAndRefusesTheRest(Method method) {
        PredictionOptions options =
                PredictionOptions.defaults().withMethod(method).withUntil(3);
        for (Scenario scenario :
                VARIANTS.values().stream().flatMap(List::stream).toList()) {
            if (MethodSupport.features(method).containsAll(Feature.of(scenario))) {
                Prediction result = Prediction.of(scenario, options);
                assertThat(result.finalShare("I")).isGreaterThan(result.series("I")[0]);
            } else {
                assertThatThrownBy(() -> Prediction.of(scenario, options)).isInstanceOf(InputException.class);
            }
        }
    }

    @Test
    void aFeatureThatNobodyListedIsRefused() {
        assertThatThrownBy(() -> MethodSupport.check(
                        Method.NODE, EnumSet.of(Feature.MEAN_STEPS), new CompiledModel(PLAIN.model())))
                .hasMessage("the node method does not support mean steps; leave that out");
    }
}
