package dev.firebreak.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.firebreak.Note;
import dev.firebreak.internal.note.Notes;
import dev.firebreak.internal.text.Words;
import dev.firebreak.model.Count;
import dev.firebreak.model.FirstCases;
import dev.firebreak.model.Model;
import dev.firebreak.model.Scenario;
import dev.firebreak.network.Examples;
import dev.firebreak.network.Network;
import dev.firebreak.network.NetworkBuilder;
import dev.firebreak.response.Action;
import dev.firebreak.response.Response;
import dev.firebreak.response.Rule;
import dev.firebreak.response.Trigger;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The disease is certain to fill the piece of its first case, so the sizes of the pieces are those of the outbreaks. */
class MajorCutNotesTest {
    private static final SimulationOptions RUNS =
            SimulationOptions.seeded(7).withRuns(200).withFinalOnly();

    /** Returns stars of some sizes, filled up with lone nodes. The hubs are called hub0, hub1 and so on. */
    private static Scenario pieces(int nodes, int... sizes) {
        NetworkBuilder network = Network.builder();
        for (int piece = 0; piece < sizes.length; piece++) {
            for (int leaf = 1; leaf < sizes[piece]; leaf++) {
                network.link("hub" + piece, piece + "." + leaf);
            }
        }
        IntStream.range(Arrays.stream(sizes).sum(), nodes).forEach(node -> network.node("lone" + node));
        return Scenario.on(network.build(), Model.sir(1e9, 1));
    }

    private static List<String> codes(Simulation runs) {
        return runs.codedNotes().stream().map(Note::code).toList();
    }

    @ParameterizedTest
    @CsvSource({"100,9", "2000,20"})
    void whereNothingLiesBetweenTheModesTheCutIsItsLeast(int nodes, double cut) {
        Simulation runs = Simulation.of(pieces(nodes, nodes / 2), RUNS);
        assertThat(runs.majorAbove()).isEqualTo(cut);
        assertThat(runs.majorOutbreaks().meanSize()).hasValue(0.5);
        assertThat(codes(runs)).containsExactly("no-clock");
    }

    @Test
    void theCutLiesAboveWhatManySmallOutbreaksAddUpTo() {
        // Each of 50 first cases infects at most its partner.
        Scenario pairs = pieces(1000, IntStream.generate(() -> 2).limit(500).toArray())
                .withFirstCases(FirstCases.random(Count.of(50)));
        Simulation runs = Simulation.of(pairs, RUNS);
        assertThat(runs.majorAbove()).isBetween(50.0, 60.0);
        assertThat(runs.majorOutbreaks().count()).isZero();
        assertThat(codes(runs)).contains("no-take-off");
        assertThat(String.join(" ", runs.notes()))
                .contains("the first cases infect " + Words.number(1000 * runs.meanSize() - 50, 3) + " more nodes");
        assertThat(String.join(
                        " ",
                        Simulation.of(pairs.withFirstCases(FirstCases.random(Count.of(1))), RUNS)
                                .notes()))
                .contains("hardly ever take off")
                .doesNotContain("Together");
    }

    @Test
    void severalFirstCasesAreMajorJustIfOneOfThemTakesOff() {
        // Five small outbreaks add up to 15 new cases, and the large piece gives at least 95.
        int[] sizes = IntStream.concat(
                        IntStream.of(100), IntStream.generate(() -> 4).limit(225))
                .toArray();
        Simulation runs = Simulation.of(pieces(1000, sizes).withFirstCases(FirstCases.random(Count.of(5))), RUNS);
        assertThat(runs.majorAbove()).isBetween(15.0, 94.0);
        assertThat(runs.majorOutbreaks().count())
                .isEqualTo(runs.finalSizes().tailMap(100L).values().stream()
                        .mapToLong(count -> count)
                        .sum());
    }

    @Test
    void runsOnBothSidesOfTheCutMakeItUnclear() {
        // The window around a cut of 20 runs from 14.1 to 28.3 new cases.
        SimulationOptions twenty = RUNS.withMajor(Count.of(20));
        for (int near : new int[] {16, 29}) {
            Simulation runs = Simulation.of(pieces(200, near, 100), twenty);
            assertThat(String.join(" ", runs.notes()))
                    .contains(Words.number((double) runs.finalSizes().get((long) near) / 2)
                            + "% of the runs lie near it");
        }
        assertThat(codes(Simulation.of(pieces(200, 15, 30, 100), twenty))).doesNotContain("major-cut-unclear");
        // Outbreaks that infect everyone are never near the cut.
        assertThat(codes(Simulation.of(pieces(25, 25), twenty)))
                .contains("all-runs-major")
                .doesNotContain("major-cut-unclear");
    }

    @Test
    void aComparisonNamesTheScenariosWhoseCutIsUnclear() {
        Response closure = Response.named("closure").with(Rule.when(new Trigger.At(0), new Action.Isolate()));
        ResponseComparison compared = ResponseComparison.of(
                pieces(40, 20).withModel(Model.sir(100, 1)),
                List.of(closure),
                RUNS.withRuns(30).withMajor(Count.of(20)));
        assertThat(String.join(" ", compared.notes())).contains("Under 'no response', many runs lie near the cut");
        assertThat(compared.notes()).doesNotHaveDuplicates();
    }

    @Test
    void aTakeOffThatTheRunsMissedIsPointedOut() {
        // Half of the first cases take off, but none has had the time.
        Simulation runs = Simulation.of(pieces(100, 50), RUNS.withUntil(1e-15));
        assertThat(String.join(" ", runs.notes()))
                .containsPattern("None of these runs was major.* about (4|5)\\d% took off");
    }

    @Test
    void aNetworkTooSmallForAMajorOutbreakSaysSo() {
        assertThat(String.join(" ", Simulation.of(pieces(10, 10), RUNS).notes()))
                .contains("No outbreak can count as major here, as that takes more than 9 new cases");
        assertThat(Simulation.of(pieces(11, 11), RUNS).majorOutbreaks().probability())
                .isEqualTo(1);
    }

    @Test
    void aFewRunsHaveTheCutAndTheMajorCourseOfMany() {
        Scenario scenario = Scenario.on(Examples.complete(300), Model.sir(2 / 299.0, 1));
        SimulationOptions options = SimulationOptions.seeded(1);
        Simulation few = Simulation.of(scenario, options.withRuns(9));
        Simulation all = Simulation.of(scenario, options.withRuns(60));
        assertThat(few.majorAbove()).isEqualTo(all.majorAbove());
        assertThat(few.amongMajorOutbreaks().orElseThrow().runs())
                .isEqualTo(few.majorOutbreaks().count())
                .isLessThan(9);
        Simulation merged =
                few.merge(Simulation.of(scenario, options.withFirstRun(9).withRuns(51)));
        assertThat(merged.amongMajorOutbreaks().orElseThrow().series("I"))
                .isEqualTo(all.amongMajorOutbreaks().orElseThrow().series("I"));
    }

    @Test
    void aSweepOfFewRunsSaysThatItsCutsAreRough() {
        Scenario scenario = Scenario.on(Examples.complete(300), Model.sir(1, 1));
        Function<SimulationOptions, List<Note>> notes =
                options -> SimulatedSweep.of(scenario, List.of(0.01), options).codedNotes();
        SimulationOptions few = SimulationOptions.seeded(1).withRuns(19);
        assertThat(notes.apply(few)).extracting(Note::code).contains("major-cut-rough");
        assertThat(Notes.joined(notes.apply(few.withRuns(20)), notes.apply(few.withMajor(Count.of(30)))))
                .extracting(Note::code)
                .doesNotContain("major-cut-rough");
    }
}
