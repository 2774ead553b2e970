package dev.firebreak.report;

import static dev.firebreak.report.Told.row;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.firebreak.model.Count;
import dev.firebreak.model.FirstCases;
import dev.firebreak.model.Period;
import dev.firebreak.model.Scenario;
import dev.firebreak.response.Action;
import dev.firebreak.response.Response;
import dev.firebreak.response.Rule;
import dev.firebreak.response.Trigger;
import dev.firebreak.response.Whom;
import dev.firebreak.simulation.ResponseComparison;
import dev.firebreak.simulation.SimulationOptions;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** A hub infects its four leaves for certain, so each leaf that is vaccinated is one case averted. Two more nodes have no link. */
@SuppressWarnings("deprecation") // periods given the released way must still hold
class ResponsesDescriptionTest {
    private static final Scenario FROM_HUB = Scenario.on(
                    Sketch.withRoles("hub-a hub-b hub-c hub-d x y", "nurse hub x y", "patient a b c d"), Sketch.CERTAIN)
            .withFirstCases(Sketch.from("hub"));

    /** Half of these outbreaks start at a lone node, where no response changes anything. */
    private static final Scenario HALF_OF_THE_TIME =
            FROM_HUB.withFirstCases(FirstCases.among(List.of("hub", "x"), Count.of(1)));

    private static final SimulationOptions RUNS = Sketch.runs(10).withMajor(Count.of(2));

    /** The 97.5% point of Student's t with 9 degrees of freedom, from tables. */
    private static final double STUDENT = 2.2622;

    private static Rule atStart(Action action, String... nodes) {
        return Rule.when(new Trigger.At(0), action).withWhom(new Whom.Listed(List.of(nodes)));
    }

    private static Response vaccine(String name, String... nodes) {
        return Response.named(name).with(atStart(new Action.Vaccinate(), nodes));
    }

    private static Told told(Scenario scenario, SimulationOptions options, Response... responses) {
        return Told.onPage(Reports.of(ResponseComparison.of(scenario, List.of(responses), options)));
    }

    @Test
    void theBestResponseIsNamedWithWhatItAvertsAndCosts() {
        Told told = told(FROM_HUB, RUNS, vaccine("one", "a"), vaccine("three", "a", "b", "c"));
        assertThat(told.finding()).isEqualTo("“three” works best. It averts 3 of 5 cases among 7 nodes, for 3 doses.");
        assertThat(told.lead()).isEmpty();
        assertThat(told.trust()).doesNotContain("The runs are paired");
        assertThat(told.numbers())
                .containsExactly(
                        "Cases with no response: 5",
                        "Cases averted: 3",
                        "Chance of a major outbreak: 0%",
                        "Infectious at the peak: 2");
        assertThat(told.number("Chance of a major outbreak").meaning())
                .isEqualTo("With “three”, against 100% with no response.");
        assertThat(told.number("Infectious at the peak").meaning())
                .isEqualTo("With “three”, against 5 with no response.");
        told.shows(
                "Cases",
                row("no response", 5, 0, "", 1, 5),
                row("one", 4, 1, "1.0 to 1.0", 1, 4),
                row("three", 2, 3, "3.0 to 3.0", 0, 2));
        assertThat(told.caption("Cases")).contains("over 10 runs", "more than 2 nodes beyond");
        assertThat(told.caption("If it takes off")).endsWith("There was none with “three”.");
        assertThat(told.titles()).contains("Vaccine").doesNotContain("Tests", "Isolation");
        assertThat(told.report().seed()).hasValue(7);
    }

    @Test
    void thePairingIsToldAsTheRatioOfTheErrors() {
        // With X for a start at the hub, no response has 1 + 4X cases, and k doses avert kX. The ratio is k / √(4² + (4
        // − k)²).
        assertThat(told(HALF_OF_THE_TIME, RUNS, vaccine("one", "a")).trust())
                .contains("is thus 20% of what separate runs would give");
        assertThat(told(
                                HALF_OF_THE_TIME,
                                RUNS,
                                vaccine("two", "a", "b"),
                                vaccine("three", "a", "b", "c"),
                                vaccine("idle", "y"))
                        .trust())
                .contains("is thus 45% to 73% of what separate runs would give");
    }

    @Test
    void errorsAndIntervalsAreThoseOfTheDifferencesRunByRun() {
        Told told = told(HALF_OF_THE_TIME, RUNS.withGroups("role"), vaccine("three", "a", "b", "c"));
        double share = (double) told.quantity("scenarios/0/major_probability");
        double error = Sketch.errorOfShare(share, 10);
        double margin = 3 * STUDENT * error;
        assertThat(share).isBetween(0.2, 0.8);
        told.saves(
                "scenarios",
                row("no response", 1 + 4 * share, 4 * error, 0, 0, 0, share, 1 + 4 * share, 0, 0, 0, 0, 0, 0),
                row(
                        "three",
                        1 + share,
                        error,
                        3 * share,
                        3 * error,
                        Math.sqrt(17) * error,
                        0,
                        1 + share,
                        0,
                        0,
                        3,
                        0,
                        0,
                        0));
        String interval = String.format(Locale.ROOT, "%.1f to %.1f", 3 * share - margin, 3 * share + margin);
        assertThat(told.number("Cases averted").meaning()).isEqualTo("With “three”. 95% interval: " + interval + ".");
        told.hasBars("How many cases does each response avert?", "Cases averted", row("three", 3 * share, margin));
        told.draws("Vaccine", "three", row(3, 3 * share, margin));
        told.shows(
                "Cases in each role",
                row("no response", "nurse", 3, 1, 0, ""),
                row("no response", "patient", 4, 4 * share, 0, ""),
                row("three", "nurse", 3, 1, 0, "0.0 to 0.0"),
                row("three", "patient", 4, share, 3 * share, interval));
        told.hasQuantities(
                "scenarios/1/groups/1/", "name", "patient", "cases_error", error, "averted_error", 3 * error);
    }

    @Test
    void groupsAreDrawnInTheOrderOfTheirNames() {
        told(FROM_HUB, RUNS.withGroups("role"), vaccine("two", "a", "b"))
                .hasBars(
                        "Who is spared, in each role?",
                        "two",
                        row("nurse (1 case)", 0, 0),
                        row("patient (4 cases)", 2, 0));
    }

    @Test
    void responsesThatDoEquallyWellAreNotRanked() {
        Told told = told(
                FROM_HUB,
                RUNS,
                vaccine("ab", "a", "b"),
                vaccine("cd", "c", "d"),
                vaccine("a", "a"),
                vaccine("b", "b"),
                vaccine("x", "x"),
                vaccine("y", "y"));
        assertThat(told.finding())
                .isEqualTo("“ab” averts 2 of 5 cases among 7 nodes, for 2 doses. The runs cannot tell it from “cd”.");
        assertThat(told.lead())
                .isEqualTo("The runs cannot tell “x” and “y” from no response. Too close to call: “a” against “b”.");
        told.hasQuantities("scenarios/", "0/not_told_from", row("x", "y"), "1/not_told_from", row("cd"));
    }

    @Test
    void aResponseThatHarmsOrDoesNothingIsNotPraised() {
        Response harmful = Response.named("party").with(atStart(new Action.Move("I"), "x", "y"));
        Told alone = told(FROM_HUB, RUNS.withUntil(5), harmful);
        assertThat(alone.finding()).isEqualTo("“party” raises the 5 cases to expect among 7 nodes.");
        assertThat(alone.lead()).contains("“party” makes it worse, by 2 cases.", "not all that “party” would take");
        assertThat(told(FROM_HUB, RUNS, vaccine("idle", "x")).finding())
                .startsWith("“idle” does not clearly lower the 5 cases");
        assertThat(told(FROM_HUB, RUNS.withUntil(5), vaccine("idle", "x"), harmful)
                        .finding())
                .startsWith("No response clearly lowers the 5 cases");
    }

    @Test
    void aSureGainIsNotDeniedBecauseALargerOneIsUnsure() {
        // Wherever the outbreak starts, "sure" averts 1 case. The other averts 4 or none, so in one run of each kind 2
        // ± 25.
        Scenario twoStars = Scenario.on(Sketch.network("hub-a hub-b hub-c hub-d x-y"), Sketch.CERTAIN)
                .withFirstCases(HALF_OF_THE_TIME.firstCases());
        List<Response> responses = List.of(vaccine("gamble", "a", "b", "c", "d"), vaccine("sure", "a", "y"));
        ResponseComparison oneOfEach = IntStream.range(0, 40)
                .mapToObj(seed -> ResponseComparison.of(
                        twoStars,
                        responses,
                        SimulationOptions.seeded(seed).withRuns(2).withPeriod("I", Period.fixed(1))))
                .filter(compared -> compared.outcomes().get(1).averted().value() == 2)
                .findFirst()
                .orElseThrow();
        assertThat(Reports.of(oneOfEach).finding())
                .isEqualTo(
                        "Only “sure” clearly lowers the 3.5 cases to expect among 7 nodes. “gamble” had fewer in these runs, but that may be chance.");
    }

    @Test
    void oneRunGivesNoVerdict() {
        Told told = told(FROM_HUB, RUNS.withRuns(1), vaccine("one", "a"));
        assertThat(told.finding())
                .isEqualTo("One run cannot show what works. It had 5 cases with no response, and 4 with “one”.");
        assertThat(told.lead()).isEmpty();
        assertThat(told.number("Cases averted").meaning()).endsWith("interval: none.");
        assertThat(told.noteCodes()).contains("single-run");
    }

    @Test
    void casesThatMayOnlyBePutOffAreSaidToBe() {
        assertThat(told(FROM_HUB, RUNS.withUntil(0.5), vaccine("one", "a")).finding())
                .isEqualTo("“one” averts 1 of 5 cases by time 0.5 among 7 nodes, for 1 dose.");
        assertThat(told(FROM_HUB, RUNS.withUntil(0.5), vaccine("one", "a")).lead())
                .startsWith("With “one”, 100% of the runs still had cases");
        assertThat(told(FROM_HUB, RUNS.withUntil(5), vaccine("one", "a")).finding())
                .doesNotContain("by time");
    }

    @Test
    void eachKindOfCostIsCountedInTheReadersWords() {
        Response everything = Response.named("all")
                .with(atStart(new Action.Isolate(), "a", "b").withSpan(Period.fixed(6.25)))
                .with(Rule.when(new Trigger.At(0), new Action.Detect()))
                .with(atStart(new Action.Vaccinate(), "c", "x", "y"))
                .with(atStart(new Action.Scale(0, Action.Side.IN), "d"));
        Told told = Told.onPage(Reports.of(
                ResponseComparison.of(FROM_HUB, List.of(everything, vaccine("one", "a")), RUNS.withUntil(6)),
                ResponseView.defaults().withNodeWord("person").inDays()));
        assertThat(told.finding())
                .isEqualTo(
                        "“all” works best. It averts 4 of 5 cases among 7 people, for 12 person-days in isolation, 7 tests and 3 doses, and other costs.");
        told.shows("Costs", row("all", 12, 7, 1, 3), row("one", 0, 0, 0, 1));
        told.hasQuantities("scenarios/1/", "isolated_time", 12, "tests", 7, "detections", 1, "doses", 3);
        told.draws("Isolation", "all", row(12, 4, 0));
        told.draws("Tests", "all", row(7, 4, 0));
        assertThat(told.caption("Tests")).endsWith("Only “all” has this cost.");
        assertThat(told.caption("Vaccine")).isEqualTo("Higher and further left is better.");
    }

    @Test
    void coursesAndRisksAreGivenForEachScenario() {
        Scenario pair = Scenario.on(Sketch.network("a-b"), Sketch.CERTAIN).withFirstCases(Sketch.from("a"));
        Told told = told(
                pair,
                Sketch.runs(10)
                        .withMajor(Count.of(0))
                        .withUntil(0.8)
                        .withPoints(2)
                        .withNodeRisks(),
                vaccine("b", "b"));
        told.saves(
                "series",
                row("no response", 0, 0.5, 0.5, 0, 0.5, 0),
                row("no response", 0.8, 0, 1, 0, 1, 0.5 / 0.8),
                row("b", 0, 0.5, 0.5, 0, 0.5, 0),
                row("b", 0.8, 0.5, 0.5, 0, 0.5, 0));
        told.draws("Cases so far", "no response", row(0, 1), row(0.8, 2));
        told.draws("Cases so far", "b", row(0, 1), row(0.8, 1));
        told.draws("If it takes off", "no response", row(0, 1), row(0.8, 2));
        assertThat(told.report().table("nodes").rows().map(cells -> cells.subList(0, 4)))
                .containsExactly(
                        row("no response", "a", 1.0, 0.0),
                        row("no response", "b", 1.0, 0.0),
                        row("b", "a", 1.0, 0.0),
                        row("b", "b", 0.0, 0.0));
    }

    static Stream<Arguments> rules() {
        Rule isolation = Rule.when(new Trigger.Enters("I"), new Action.Isolate());
        Rule tracing = Rule.when(new Trigger.Detected(), new Action.Detect());
        return Stream.of(
                arguments(isolation, "When any node becomes infectious, isolate that node for good."),
                arguments(
                        isolation
                                .withDelay(Period.exponential(2))
                                .withSpan(Period.fixed(1))
                                .withChance(0.8),
                        "When any node becomes infectious, wait 2 time units on average and then isolate that node for 1 time unit (this happens 80% of the time)."),
                arguments(
                        isolation.withWhom(new Whom.Same("role")).withWindow(1, 3),
                        "When any node becomes infectious from time 1 until time 3, isolate all nodes with the same role for good."),
                arguments(
                        tracing.withWhom(new Whom.Contacts(1)).withEfficacy(0.7),
                        "When any node is detected, test that node's contacts (a test finds 70% of the infected)."),
                arguments(
                        tracing.withWhom(new Whom.Contacts(2)).withChance(0.6),
                        "When any node is detected, test that node's contacts and the contacts of those (60% take part)."),
                arguments(
                        tracing.withWhom(new Whom.Contacts(3)),
                        "When any node is detected, test that node's contacts within 3 links."),
                arguments(
                        Rule.when(new Trigger.Every(7), new Action.Detect()).withCount(Count.of(2)),
                        "Every 7 time units, test up to 2 of the nodes, at random."),
                arguments(
                        Rule.when(new Trigger.Cases(3), new Action.Scale(0.25, Action.Side.OUT)),
                        "At case number 3, cut transmission from all nodes by 75% for good."),
                arguments(
                        Rule.when(new Trigger.Detections(2), new Action.Scale(2, Action.Side.BOTH))
                                .withSpan(Period.fixed(3)),
                        "At detection number 2, multiply transmission to and from all nodes by 2 for 3 time units."),
                arguments(
                        atStart(new Action.Scale(0, Action.Side.IN), "a", "b"),
                        "At the start, stop transmission to “a” and “b” for good."),
                arguments(
                        atStart(new Action.Move("R"), "a", "b", "c", "d", "x"),
                        "At the start, make a list of 5 nodes recovered."),
                arguments(
                        Rule.when(new Trigger.At(2), new Action.Vaccinate())
                                .withWhom(new Whom.Group("role", List.of("nurse")))
                                .withCompartments(List.of("S"))
                                .withEfficacy(0.9),
                        "At time 2, vaccinate the nodes whose role is “nurse” (it acts only on those that are susceptible; it works on 90%)."),
                arguments(
                        Rule.when(new Trigger.At(2), new Action.Vaccinate()).withWhom(new Whom.InCompartment("S")),
                        "At time 2, vaccinate the nodes that are susceptible."));
    }

    @ParameterizedTest
    @MethodSource("rules")
    void aRuleIsToldAsItWasGiven(Rule rule, String sentence) {
        Response testing = Response.named("rule")
                .with(Rule.when(new Trigger.At(0), new Action.Detect()))
                .with(rule);
        told(FROM_HUB, RUNS.withRuns(2).withFinalOnly(), testing)
                .shows("The responses in words", row("rule", "At the start, test all nodes. " + sentence));
    }
}
