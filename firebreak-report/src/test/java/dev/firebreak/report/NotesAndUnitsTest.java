package dev.firebreak.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.firebreak.Annotated;
import dev.firebreak.equations.Prediction;
import dev.firebreak.io.Networks;
import dev.firebreak.io.ReadOptions;
import dev.firebreak.measure.Assessment;
import dev.firebreak.measure.TimedAssessment;
import dev.firebreak.model.Count;
import dev.firebreak.model.Model;
import dev.firebreak.model.Period;
import dev.firebreak.model.Replay;
import dev.firebreak.model.Scenario;
import dev.firebreak.model.Transition;
import dev.firebreak.network.Network;
import dev.firebreak.protection.CaseObjective;
import dev.firebreak.protection.Protection;
import dev.firebreak.protection.ProtectionOptions;
import dev.firebreak.protection.Strategy;
import dev.firebreak.response.Response;
import dev.firebreak.simulation.ResponseComparison;
import dev.firebreak.simulation.Simulation;
import dev.firebreak.simulation.SimulationOptions;
import dev.firebreak.simulation.Spreaders;
import dev.firebreak.study.DiseaseStudy;
import dev.firebreak.study.Sweep;
import dev.firebreak.study.SweepOptions;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** What every description owes its reader: the result's own notes, and numbers in the units that it names. */
class NotesAndUnitsTest {
    private static final SimulationOptions RUNS = SimulationOptions.seeded(1).withRuns(20);
    private static final Network SPELL =
            Network.builder().spell("a", "b", 0, 2, 1).build();
    private static final Model STRAINS = Model.builder("strains", "S", "A", "B", "R")
            .infected("A", "B")
            .parameter("beta", 1)
            .transition(Transition.contact("S", "A", "A", "beta"))
            .transition(Transition.contact("S", "B", "B", "beta"))
            .transition(Transition.spontaneous("A", "R", "beta"))
            .build();

    private static <T extends Annotated> Arguments told(T result, Function<T, Report> report) {
        return Arguments.of(result, report.apply(result));
    }

    static Stream<Arguments> results() {
        Network network = Sketch.network("a-b b-c c-a c-d");
        Scenario strains = Scenario.on(network, STRAINS);
        ProtectionOptions random = ProtectionOptions.seeded(1).withStrategies(Strategy.RANDOM);
        Protection plans = Protection.of(network, Count.of(1), random);
        return Stream.of(
                told(Simulation.of(strains, RUNS), Reports::of),
                told(Spreaders.of(strains, RUNS), Reports::of),
                told(ResponseComparison.of(strains, List.of(Response.named("none")), RUNS), Reports::of),
                told(Prediction.of(strains), Reports::of),
                told(Sweep.of(strains, SweepOptions.defaults().withBetas(List.of(1.0))), Reports::of),
                told(plans, Reports::of),
                told(DiseaseStudy.of(plans, strains, RUNS), Reports::of),
                told(
                        Protection.of(
                                network,
                                Count.of(1),
                                random.withCaseObjective(CaseObjective.of(strains.withModel(Model.sir(1, 1))))),
                        Reports::of),
                told(
                        TimedAssessment.of(SPELL, 1),
                        timed -> Reports.of(Assessment.of(SPELL), timed, AssessmentView.defaults())));
    }

    @ParameterizedTest
    @MethodSource("results")
    void noNoteOfAResultIsLost(Annotated result, Report report) {
        assertThat(result.codedNotes()).isNotEmpty();
        assertThat(report.codedNotes()).containsAll(result.codedNotes());
    }

    /** A spell that is always on is a fixed link, here of weight 2. */
    @Test
    void theOrderOfContactsIsJudgedAgainstTheThresholdOfTheirSum() {
        assertThat(Told.onPage(Reports.of(
                                Assessment.of(SPELL), TimedAssessment.of(SPELL, 1), AssessmentView.defaults()))
                        .lead())
                .contains("0.5")
                .doesNotContain("above", "below", "times");
    }

    /** In a cycle of one day, β = 24 ln 2 gives an hour of contact the chance of one half. */
    @Test
    void aSpellsChanceIsThatOfAnHour() throws IOException {
        byte[] table = "source,target,start,end\na,b,2024-03-01 08:00,2024-03-01 09:00\n".getBytes(UTF_8);
        Network shift = Networks.load(
                        new ByteArrayInputStream(table),
                        "shift",
                        ReadOptions.defaults().withTimes())
                .network();
        Scenario scenario = Scenario.on(shift, Model.sir(24 * Math.log(2), 1)).withReplay(Replay.repeated());
        assertThat(Told.onPage(Reports.of(Simulation.of(scenario, RUNS))).lead())
                .contains("50% for an hour", "in days");
        Sweep sweep = Sweep.of(scenario, SweepOptions.defaults().withBetas(List.of(Math.log(4))));
        Told.onPage(Reports.of(sweep)).hasQuantities("rows/0/", "chance", 0.75);
    }

    @Test
    void aStudyNamesItsPeriodsAndNotTheRatesThatTheyReplace() {
        Network network = Sketch.network("a-b b-c c-a");
        Scenario scenario = Scenario.on(network, Model.sir(0.25, 1)).withPeriod("I", Period.fixed(5));
        Told told = Told.onPage(Reports.of(
                DiseaseStudy.of(Protection.of(network, Count.of(1), ProtectionOptions.seeded(1)), scenario, RUNS)));
        assertThat(told.lead()).contains("The time in I is fixed at 5").doesNotContain("delta");
    }
}
