package dev.firebreak.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.firebreak.Execution;
import dev.firebreak.model.ExactProcess;
import dev.firebreak.model.FirstCases;
import dev.firebreak.model.Model;
import dev.firebreak.model.Period;
import dev.firebreak.model.PlainReplay;
import dev.firebreak.model.Replay;
import dev.firebreak.model.Scenario;
import dev.firebreak.network.Network;
import dev.firebreak.network.NetworkBuilder;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Statistical bounds are five standard errors. */
@SuppressWarnings("deprecation") // periods given the released way must still hold
class ReplayedRunsTest {
    private static final SimulationOptions FEW = SimulationOptions.seeded(1).withRuns(5);

    /** SIR has its tuned engine, and SIRS with lasting immunity is the same disease on the general one. */
    private static List<Model> bothEngines(double beta) {
        return List.of(Model.sir(beta, 1), Model.sirs(beta, 1, 1e-12));
    }

    private static Scenario from(String first, Network network, Model model, Replay replay) {
        return Scenario.on(network, model)
                .withFirstCases(FirstCases.named(List.of(first)))
                .withReplay(replay);
    }

    @Test
    void timesThatDifferByRoundingAreOneInstant() {
        Network network = Network.builder()
                .directed(true)
                .contact("z", "a", 0, 1)
                .contact("a", "b", 0.1, 1)
                .contact("b", "c", 0.1 + 1e-13, 1)
                .contact("b", "d", 0.2, 1)
                .contact("b", "e", 0.3, 1)
                .build();
        for (Model model : bothEngines(Replay.CERTAIN)) {
            // The stay of b ends at 0.1 + 0.2, which is a little past 0.3.
            Simulation runs = Simulation.of(
                    from("a", network, model, Replay.once()),
                    FEW.withPeriod("I", Period.fixed(0.2))
                            .withUntil(0.3)
                            .withPoints(4)
                            .withNodeRisks());
            assertThat(Stream.of("b", "c", "d", "e").map(name -> runs.risk(network.node(name))))
                    .containsExactly(1.0, 0.0, 1.0, 0.0);
            assertThat(runs.cases()).containsExactly(new double[] {1 / 6.0, 2 / 6.0, 3 / 6.0, 3 / 6.0}, within(1e-12));
        }
    }

    @Test
    void aLatentPeriodThatEndsAtAnInstantInfectsAtIt() {
        Network network = Network.builder()
                .contact("a", "b", 0.1, 1)
                .contact("b", "c", 0.3, 1)
                .build();
        Simulation runs = Simulation.of(
                from("a", network, Model.seir(Replay.CERTAIN, 1e-9, 1), Replay.once()),
                FEW.withPeriod("E", Period.fixed(0.2)));
        assertThat(runs.meanSize()).isEqualTo(1);
    }

    @Test
    void certainInfectionRunsThroughSpellsThatOverlapButNotThoseThatTouch() {
        Network network = Network.builder()
                .spell("c", "d", 0, 1, 1)
                .spell("b", "c", 0.5, 3, 1)
                .spell("a", "b", 1, 2, 1)
                .build();
        for (Model model : List.of(Model.si(Replay.CERTAIN), Model.sis(Replay.CERTAIN, 1e-9))) {
            assertThat(Simulation.of(from("a", network, model, Replay.once()), FEW.withUntil(10))
                            .meanSize())
                    .isEqualTo(0.75);
        }
    }

    @Test
    void sourcesAtOneInstantShareTheChanceByTheirDoses() {
        Network network = Network.builder()
                .directed(true)
                .contact("a", "c", 0, 1)
                .contact("b", "c", 0, 3)
                .build();
        for (Model model : bothEngines(1)) {
            long[] bySource = new long[3];
            Simulation.of(
                    Scenario.on(network, model)
                            .withFirstCases(FirstCases.named(List.of("a", "b")))
                            .withReplay(Replay.once()),
                    SimulationOptions.seeded(2)
                            .withRuns(20_000)
                            .withUntil(1)
                            .withListener((run, time, source, target) ->
                                    bySource[Math.max(0, source)] += source < 0 ? 0 : 1));
            assertThat((double) bySource[network.node("a")] / 20_000)
                    .isCloseTo(-Math.expm1(-4) / 4, within(5 * Math.sqrt(0.25 * 0.75 / 20_000)));
        }
    }

    @Test
    void aRandomStartIsEvenOverTheCycle() {
        Network pair = Network.builder().contact("a", "b", 0, 1).build();
        for (Model model : bothEngines(Replay.CERTAIN)) {
            Simulation runs = Simulation.of(
                    from("a", pair, model, Replay.repeated().withCycle(4).withRandomStart()),
                    SimulationOptions.seeded(3).withRuns(20_000).withUntil(5).withPeriod("I", Period.fixed(1)));
            assertThat(2 * runs.meanSize() - 1).isCloseTo(0.25, within(5 * Math.sqrt(0.25 * 0.75 / 20_000)));
        }
    }

    @Test
    void longWeightedRecordsAreSkippedThroughRightly() {
        SplittableRandom random = new SplittableRandom(4);
        NetworkBuilder builder = Network.builder();
        IntStream.range(0, 9_000)
                .forEach(time -> builder.contact(
                        "hub", "leaf" + time / 3_000, time, random.nextDouble(1, 2 + time / 3_000 * 3)));
        Network star = builder.build();
        double beta = 1e-8;
        Simulation runs = Simulation.of(
                from("hub", star, Model.si(beta), Replay.once()),
                SimulationOptions.seeded(5).withRuns(20_000).withNodeRisks());
        for (int leaf = 1; leaf <= 3; leaf++) {
            assertThat(runs.risk(leaf))
                    .isCloseTo(-Math.expm1(-beta * 9_000 * star.weight(0, leaf)), within(5 * 0.5 / Math.sqrt(20_000)));
        }
    }

    @Test
    void aShortCycleGivesTheStaticOutbreakAndEndemicState() {
        PlainReplay record = PlainReplay.random(1, 5, 12, false, true);
        Network network = record.network(1);
        double delta = 1e-4;
        Scenario replayed = from(
                        "0", network, Model.sis(1.5 * delta / network.meanStrength(), delta), Replay.repeated())
                .withImmune(List.of("3"));
        ExactProcess exact = new ExactProcess(replayed.withoutReplay(), false);
        Simulation runs = Simulation.of(
                replayed, SimulationOptions.seeded(6).withRuns(20_000).withUntil(2 / delta));
        assertThat(5 * runs.finalShare("I"))
                .isCloseTo(
                        exact.mean(exact.at(2 / delta), "I"::equals, count -> count),
                        within(25 * runs.finalError("I").orElseThrow()));
        QuasiStationary state = QuasiStationary.of(
                replayed, SimulationOptions.seeded(7).withRuns(16).withUntil(2_000 / delta));
        assertThat(5 * state.prevalence())
                .isCloseTo(
                        exact.mean(exact.quasiStationary(), "I"::equals, count -> count),
                        within(25 * state.error().orElseThrow()));
    }

    @Test
    void theEndemicStateOfALongCycleIsItsMeanOverThePhases() {
        // Just after the contact both are infected, if either survived. Given survival to the time t, the mean count is
        // 2/(2 − exp(−t)).
        Scenario pair = from(
                "a",
                Network.builder().contact("a", "b", 0, 1).build(),
                Model.sis(Replay.CERTAIN, 1),
                Replay.repeated().withCycle(2));
        QuasiStationary state = QuasiStationary.of(
                pair, SimulationOptions.seeded(8).withRuns(32).withUntil(3_000));
        assertThat(state.prevalence())
                .isCloseTo(
                        Math.log(2 * Math.exp(2) - 1) / 4,
                        within(5 * state.error().orElseThrow()));
    }

    @Test
    void threadsChangeNothing() {
        for (Model model : bothEngines(0.4)) {
            Scenario scenario = Scenario.on(
                            PlainReplay.random(1, 30, 200, false, true).network(1), model)
                    .withReplay(Replay.repeated().withRandomStart());
            SimulationOptions options =
                    SimulationOptions.seeded(9).withRuns(500).withUntil(9);
            Simulation one = Simulation.of(
                    scenario, options.withExecution(Execution.defaults().withThreads(1)));
            Simulation three = Simulation.of(
                    scenario, options.withExecution(Execution.defaults().withThreads(3)));
            assertThat(three.series("I")).isEqualTo(one.series("I"));
            assertThat(three.meanDuration()).isEqualTo(one.meanDuration());
        }
    }
}
