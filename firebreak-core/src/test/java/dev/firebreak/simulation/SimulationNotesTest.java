package dev.firebreak.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.firebreak.equations.Prediction;
import dev.firebreak.model.Contacts;
import dev.firebreak.model.DegreeDistribution;
import dev.firebreak.model.Model;
import dev.firebreak.model.Scenario;
import dev.firebreak.network.Network;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Every way to simulate says when it runs something other than what was described. */
class SimulationNotesTest {
    private static final String ROUNDED = "Rounded to whole nodes";
    /** One node in 10,000 is a hub, and hubs make up 100 of the mean square degree of 104. */
    private static final DegreeDistribution RARE_HUBS = DegreeDistribution.of(Map.of(2, 9999.0, 1000, 1.0));

    private static List<List<String>> notesOfEveryKind(Scenario scenario) {
        SimulationOptions options = SimulationOptions.seeded(1).withRuns(2).withUntil(3);
        return List.of(
                Simulation.of(scenario, options).notes(),
                QuasiStationary.of(scenario, options).notes(),
                SimulatedDiagram.of(scenario, List.of(0.1, 0.2), options).notes());
    }

    @Test
    void hubsThatRoundingLosesAreReported() {
        Scenario small = Scenario.on(RARE_HUBS, 1000, Model.sis(0.1, 1));
        assertThat(notesOfEveryKind(small))
                .allSatisfy(notes -> assertThat(notes)
                        .anySatisfy(note -> assertThat(note).contains(ROUNDED, "up to 2 ", "of 4,", "have 104.")));
        assertThat(Prediction.of(small).notes()).noneMatch(note -> note.contains(ROUNDED));
    }

    @Test
    void aPopulationThatHoldsItsHubsGetsNoSuchNote() {
        assertThat(notesOfEveryKind(Scenario.on(RARE_HUBS, 10_000, Model.sis(0.1, 1))))
                .allSatisfy(notes -> assertThat(notes).noneMatch(note -> note.contains(ROUNDED)));
    }

    @Test
    void weightsThatPlayNoPartAreReported() {
        Network weighted = Network.builder().link("a", "b", 2).link("b", "c", 5).build();
        assertThat(notesOfEveryKind(Scenario.on(weighted, Model.sis(0.1, 0.5)).inDiscreteTime(Contacts.all(), true)))
                .allSatisfy(notes -> assertThat(notes).anyMatch(note -> note.contains("weights play no part")));
    }
}
