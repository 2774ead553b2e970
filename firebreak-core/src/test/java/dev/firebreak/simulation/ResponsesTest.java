package dev.firebreak.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.firebreak.Execution;
import dev.firebreak.model.Count;
import dev.firebreak.model.FirstCases;
import dev.firebreak.model.Model;
import dev.firebreak.model.Period;
import dev.firebreak.model.Scenario;
import dev.firebreak.network.Examples;
import dev.firebreak.network.Network;
import dev.firebreak.response.Action;
import dev.firebreak.response.Response;
import dev.firebreak.response.Rule;
import dev.firebreak.response.Trigger;
import dev.firebreak.response.Whom;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Responses against an exact chain and closed forms. Bounds are five standard errors, or five times the most that one can be. */
@SuppressWarnings("deprecation") // periods given the released way must still hold
class ResponsesTest {
    private static final int RUNS = 60_000;
    private static final SimulationOptions OPTIONS =
            SimulationOptions.seeded(5).withRuns(RUNS).withFinalOnly();
    private static final Trigger ILL = new Trigger.Enters("I");
    private static final Trigger DETECTED = new Trigger.Detected();
    private static final Action ISOLATE = new Action.Isolate();
    private static final Action HALVE = new Action.Scale(0.5, Action.Side.BOTH);

    private static Response of(Rule... rules) {
        Response response = Response.named("some rules");
        for (Rule rule : rules) {
            response = response.with(rule);
        }
        return response;
    }

    private static Scenario from0(Network network, Model model) {
        return Scenario.on(network, model).withFirstCases(FirstCases.named(List.of("0")));
    }

    private static void assertCases(Simulation runs, double exact) {
        assertThat(runs.totalCases().value())
                .isCloseTo(exact, within(5 * runs.totalCases().error().orElseThrow() + 1e-12));
    }

    /** What lies between 0 and some bound has a standard deviation of at most half of that. */
    private static void assertMean(double found, double exact, double bound) {
        assertThat(found).isCloseTo(exact, within(2.5 * bound / Math.sqrt(RUNS)));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.3, 2.5})
    void tracingOnDirectedLayersFollowsItsExactChain(double factor) {
        TracingChain chain = new TracingChain(factor);
        TracingChain.Means exact = chain.until(2);
        Simulation runs = Simulation.of(chain.scenario(), OPTIONS.withUntil(2).withResponse(chain.response()));
        ResponseCosts costs = runs.costs().orElseThrow();
        assertCases(runs, exact.cases());
        assertMean(costs.detections(), exact.detections(), TracingChain.NODES);
        assertMean(costs.tests(), exact.tests(), TracingChain.NODES);
        assertMean(costs.doses(), exact.doses(), TracingChain.NODES);
        assertMean(costs.isolatedTime(), exact.isolatedTime(), 2 * TracingChain.NODES);
    }

    /** Rules for one link with β = 0.8 and δ = 0.5, and the factor that they give it in [0, 1), in [1, 2) and after. */
    static List<Arguments> schedules() {
        Period one = Period.fixed(1);
        Rule at1 = Rule.when(new Trigger.At(1), HALVE);
        return List.of(
                Arguments.of(of(Rule.when(ILL, ISOLATE).withDelay(one)), new double[] {1, 0, 0}),
                Arguments.of(of(Rule.when(ILL, ISOLATE).withDelay(one).withSpan(one)), new double[] {1, 0, 1}),
                Arguments.of(of(at1), new double[] {1, 0.25, 0.25}),
                Arguments.of(of(at1, at1.withSpan(one)), new double[] {1, 0.0625, 0.25}),
                Arguments.of(
                        of(Rule.when(new Trigger.At(0), new Action.Scale(3, Action.Side.OUT))
                                .withSpan(one)),
                        new double[] {3, 1, 1}),
                Arguments.of(
                        of(Rule.when(new Trigger.Every(0.5), HALVE)
                                .withWindow(0, 1.5)
                                .withSpan(one)),
                        new double[] {0.25, 0.25, 1}),
                Arguments.of(
                        of(Rule.when(new Trigger.Cases(1), new Action.Vaccinate())
                                .withSpan(Period.fixed(2))),
                        new double[] {0, 0, 1}),
                Arguments.of(
                        of(Rule.when(ILL, new Action.Move("R")).withDelay(Period.fixed(2))), new double[] {1, 1, 0}),
                Arguments.of(
                        of(Rule.when(ILL, new Action.Scale(40, Action.Side.IN))
                                .withWhom(new Whom.Contacts(1))
                                .withDelay(one)
                                .withSpan(one)),
                        new double[] {1, 40, 1}));
    }

    @ParameterizedTest
    @MethodSource("schedules")
    void fixedSpansGiveTheClosedFormOfOneLink(Response response, double[] factors) {
        double infects = 0;
        double open = 1;
        for (int stretch = 0; stretch < 3; stretch++) {
            double rate = 0.8 * factors[stretch];
            double lasts = stretch < 2 ? Math.exp(-rate - 0.5) : 0;
            infects += open * rate / (rate + 0.5) * (1 - lasts);
            open *= lasts;
        }
        assertCases(
                Simulation.of(from0(Examples.path(2), Model.sir(0.8, 0.5)), OPTIONS.withResponse(response)),
                1 + infects);
    }

    @Test
    void isolationAfterAFixedTimeShortensAFixedPeriodAlongAPath() {
        double passes = 1 - Math.exp(-0.9 * 1.5);
        Simulation runs = Simulation.of(
                from0(Examples.path(4), Model.seir(0.9, 1, 2)),
                OPTIONS.withPeriod("I", Period.fixed(4))
                        .withResponse(of(Rule.when(ILL, ISOLATE).withDelay(Period.fixed(1.5)))));
        assertCases(runs, 1 + passes + passes * passes + passes * passes * passes);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3})
    void theEngineForIsolationAloneAgreesWithTheGeneralOne(int variant) {
        Response own = of(
                Rule.when(new Trigger.Enters("E"), new Action.Detect())
                        .withDelay(Period.exponential(0.8))
                        .withChance(0.5)
                        .withEfficacy(0.7),
                Rule.when(ILL, new Action.Detect()).withDelay(Period.fixed(1)).withWindow(0, 2.5),
                Rule.when(ILL, ISOLATE)
                        .withDelay(Period.gamma(0.6, 2))
                        .withSpan(Period.fixed(0.3))
                        .withCompartments(List.of("I")),
                Rule.when(DETECTED, ISOLATE)
                        .withDelay(Period.fixed(0.1))
                        .withSpan(Period.exponential(0.5))
                        .withChance(0.8),
                Rule.when(new Trigger.Enters("R"), new Action.Detect()).withCompartments(List.of("R")));
        Scenario scenario = from0(Examples.kite(variant == 1), Model.seir(1.1, 0.6, 2));
        SimulationOptions options = variant % 2 == 0 ? OPTIONS.withUntil(2) : OPTIONS;
        options = variant < 2 ? options : options.withPeriod("I", Period.fixed(1));
        Simulation tuned = Simulation.of(scenario, options.withResponse(own));
        Simulation general = Simulation.of(
                scenario,
                options.withResponse(own.with(Rule.when(new Trigger.At(0), new Action.Scale(1, Action.Side.IN)))));
        ResponseCosts costs = general.costs().orElseThrow();
        assertThat(tuned.costs()).isNotEqualTo(general.costs());
        // A difference has twice the variance, and a case has up to three tests.
        assertMean(tuned.totalCases().value(), general.totalCases().value(), 1.5 * 4);
        assertMean(tuned.meanPeakNodes().orElseThrow(), general.meanPeakNodes().orElseThrow(), 1.5 * 4);
        assertMean((double) tuned.unfinishedRuns() / RUNS, (double) general.unfinishedRuns() / RUNS, 1.5);
        assertMean(tuned.costs().orElseThrow().detections(), costs.detections(), 1.5 * 5);
        assertMean(tuned.costs().orElseThrow().tests(), costs.tests(), 1.5 * 15);
        assertMean(tuned.costs().orElseThrow().isolatedTime(), costs.isolatedTime(), 1.5 * 5);
    }

    @Test
    void aCampaignFollowsItsListAndOverlappingIsolationsCountOnce() {
        Response response = of(
                Rule.when(new Trigger.Every(1), new Action.Vaccinate())
                        .withWhom(new Whom.Listed(List.of("3", "2", "1")))
                        .withCount(Count.of(1))
                        .withWindow(1, 3),
                Rule.when(new Trigger.At(0), ISOLATE)
                        .withWhom(new Whom.Listed(List.of("0")))
                        .withSpan(Period.fixed(3)),
                Rule.when(new Trigger.At(2), ISOLATE)
                        .withWhom(new Whom.Listed(List.of("0", "1")))
                        .withSpan(Period.fixed(2)));
        Simulation runs = Simulation.of(
                from0(Examples.complete(4), Model.si(1e6)),
                OPTIONS.withRuns(5).withUntil(6).withNodeRisks().withResponse(response));
        assertThat(IntStream.range(0, 4).mapToObj(runs::risk)).containsExactly(1.0, 1.0, 0.0, 0.0);
        assertThat(runs.costs()).contains(new ResponseCosts(0, 0, 2, 6));
    }

    @Test
    void pairedRunsAvertNothingWithRulesThatDoNothingAndNarrowTheError() {
        Scenario scenario = Scenario.on(Examples.lattice(8), Model.sir(1.2, 1));
        Response idle = Response.named("tests alone")
                .with(Rule.when(ILL, new Action.Detect()).withChance(0.5));
        Response late = of(Rule.when(ILL, ISOLATE).withDelay(Period.fixed(2.5)));
        ResponseComparison compared = ResponseComparison.of(scenario, List.of(idle, late), OPTIONS.withRuns(2_000));
        assertThat(compared.outcomes().get(1).averted().value()).isZero();
        assertThat(compared.outcomes().get(1).averted().error()).hasValue(0);
        ResponseComparison.Outcome outcome = compared.outcomes().get(2);
        assertThat(outcome.averted().value()).isPositive();
        assertThat(outcome.averted().error().orElseThrow())
                .isLessThan(compared.unpairedError(outcome).orElseThrow() / 2);
        assertThat(compared.excess(outcome, compared.outcomes().get(0)).value())
                .isEqualTo(-outcome.averted().value());
        ResponseComparison.Outcome foreign = ResponseComparison.of(scenario, List.of(late), OPTIONS.withRuns(2))
                .outcomes()
                .get(1);
        assertThatThrownBy(() -> compared.excess(foreign, foreign)).hasMessageContaining("another comparison");
    }

    @Test
    void theMajorOutbreaksAreThoseAboveTheCut() {
        Simulation runs = Simulation.of(
                Scenario.on(Examples.complete(60), Model.sir(0.05, 1)),
                SimulationOptions.seeded(2).withRuns(300));
        Simulation major = runs.amongMajorOutbreaks().orElseThrow();
        assertThat(major.runs()).isEqualTo(runs.majorOutbreaks().count()).isBetween(1L, 299L);
        assertThat(major.cases()[major.times().length - 1])
                .isCloseTo(runs.majorOutbreaks().meanSize().orElseThrow(), within(1e-12));
        assertThat(major.times()).isEqualTo(runs.times());
    }

    @Test
    void aRunThatFollowsOthersOnItsThreadIsNoDifferent() {
        TracingChain chain = new TracingChain(30);
        Response response = chain.response()
                .with(Rule.when(new Trigger.Every(0.3), new Action.Detect()).withCount(Count.of(2)))
                .with(Rule.when(DETECTED, new Action.Move("S"))
                        .withWhom(new Whom.InCompartment("R"))
                        .withCount(Count.of(1)));
        SimulationOptions options = OPTIONS.withUntil(4)
                .withResponse(response)
                .withExecution(Execution.defaults().withThreads(1));
        Simulation whole = Simulation.of(chain.scenario(), options.withRuns(60));
        Simulation pieces = IntStream.range(0, 60)
                .mapToObj(run ->
                        Simulation.of(chain.scenario(), options.withRuns(1).withFirstRun(run)))
                .reduce(Simulation::merge)
                .orElseThrow();
        assertThat(pieces.totalCases()).isEqualTo(whole.totalCases());
        assertThat(pieces.costs()).isEqualTo(whole.costs());
    }

    @Test
    void onlyContactsAreTracedBackWhicheverIsSetFirst() {
        Rule tracing =
                Rule.when(DETECTED, ISOLATE).withWhom(new Whom.Contacts(1)).withLookBack(2);
        assertThatThrownBy(() -> tracing.withWhom(new Whom.Everyone())).hasMessageContaining("'within'");
    }
}
