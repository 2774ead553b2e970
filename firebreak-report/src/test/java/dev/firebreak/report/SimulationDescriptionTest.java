package dev.firebreak.report;

import static dev.firebreak.report.Told.row;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.firebreak.generate.Generators;
import dev.firebreak.internal.text.Words;
import dev.firebreak.model.Contacts;
import dev.firebreak.model.Count;
import dev.firebreak.model.FirstCases;
import dev.firebreak.model.Model;
import dev.firebreak.model.Period;
import dev.firebreak.model.Scenario;
import dev.firebreak.response.Action;
import dev.firebreak.response.Response;
import dev.firebreak.response.Rule;
import dev.firebreak.response.Trigger;
import dev.firebreak.response.Whom;
import dev.firebreak.simulation.Simulation;
import dev.firebreak.simulation.SimulationOptions;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SimulationDescriptionTest {
    /** In discrete time with both chances 1, the infection moves down the path by one node in each step. */
    private static final Scenario WAVE = Scenario.on(
                    Sketch.withRoles("a-b b-c c-d e", "nurse a b c", "patient d e"), Model.sir(1, 1))
            .inDiscreteTime(Contacts.all(), true)
            .withFirstCases(Sketch.from("a"));

    private static final SimulationOptions FOUR_RUNS =
            SimulationOptions.seeded(7).withRuns(4).withMajor(Count.of(2));

    /** An outbreak fills the piece of its first case, so it has 1, 2, 3 or 4 cases, with the chances 0.1 to 0.4. */
    private static final Scenario PIECES = Scenario.on(Sketch.network("a b-c d-e e-f g-h h-i i-j"), Sketch.CERTAIN);

    private static Told told(Scenario scenario, SimulationOptions options) {
        return Told.onPage(Reports.of(Simulation.of(scenario, options)));
    }

    @Test
    void aCertainOutbreakIsToldWithItsSizeAndDuration() {
        Told told = told(WAVE, FOUR_RUNS);
        assertThat(told.finding())
                .isEqualTo(
                        "A major outbreak occurred in 100% of the runs, and then reached 4 of the 5 nodes on average.");
        assertThat(told.lead())
                .contains(
                        "more than 2 nodes beyond the first cases",
                        "Model: SIR, beta = 1, delta = 1.",
                        "First cases: 'a'.",
                        "contacts in a step: all.")
                .doesNotContain("Degree classes", "Immune", "tries");
        assertThat(told.numbers())
                .containsExactly(
                        "Chance of a major outbreak: 100%",
                        "Size of a major outbreak: 4", "Size over all runs: 4", "Mean duration: 4");
        // Four of four: the interval starts at the p with p^4 = 0.025.
        assertThat(told.number("Chance of a major outbreak").meaning())
                .isEqualTo("95% interval: 39.8% to 100%, from 4 runs.");
        assertThat(told.number("Mean duration").meaning()).isEqualTo("In steps.");
        told.hasQuantities(
                "",
                "runs",
                4,
                "seed",
                7,
                "final/S",
                0.2,
                "final/R",
                0.8,
                "final_error/R",
                0,
                "duration/mean",
                4,
                "final_sizes/nodes",
                row(4),
                "final_sizes/runs",
                row(4));
        told.hasQuantities(
                "major_outbreaks/",
                "count",
                4,
                "probability_interval",
                row(Math.pow(0.025, 0.25), 1),
                "mean_size_interval",
                row(0.8, 0.8),
                "more_than",
                2);
        assertThat(told.report().seed()).hasValue(7);
    }

    @Test
    void theCourseTheRisksAndTheGroupsFollowTheWave() {
        Told told = told(WAVE, FOUR_RUNS.withNodeRisks().withGroups("role"));
        told.hasQuantities(
                "series/",
                "time",
                row(0, 1, 2, 3, 4),
                "I",
                row(0.2, 0.2, 0.2, 0.2, 0),
                "cases",
                row(0.2, 0.4, 0.6, 0.8, 0.8),
                "incidence",
                row(0, 0.2, 0.2, 0.2, 0));
        told.saves(
                "nodes",
                row("a", 1, 0, 0),
                row("b", 1, 0, 1),
                row("c", 1, 0, 2),
                row("d", 1, 0, 3),
                row("e", 0, 0, null));
        told.saves("final_sizes", row(4, 0.8, 4));
        told.saves("groups", row("nurse", 3, 3, 0), row("patient", 2, 1, 0));
        told.hasQuantities("groups/1/", "name", "patient", "cases", 1);
        told.shows("Cases in each role", row("nurse", 3, 3, 0, 100), row("patient", 2, 1, 0, 50));
        told.draws(
                "How does an outbreak unfold?", "Recovered (R)", row(0, 0), row(1, 1), row(2, 2), row(3, 3), row(4, 4));
        Told.inSummary(told.report())
                .shows(
                        "Mean numbers of nodes, over all runs",
                        row(0, 4, 1, 0),
                        row(1, 3, 1, 1),
                        row(2, 2, 1, 2),
                        row(3, 1, 1, 3),
                        row(4, 1, 0, 4));
    }

    @Test
    void runsThatWereStoppedAreNotPassedOffAsFinished() {
        Told told = told(WAVE, FOUR_RUNS.withUntil(2));
        assertThat(told.finding())
                .isEqualTo(
                        "No run counts as a major outbreak; they infected 3 of the 5 nodes on average, and the largest 3 by the time that the runs were stopped.");
        assertThat(told.number("Mean duration").meaning()).endsWith("Still going at the end: 4 runs.");
        assertThat(told.number("Chance of a major outbreak").meaning()).contains("0% to 60.2%");
        told.hasQuantities(
                "", "duration/unfinished_runs", 4, "major_outbreaks/mean_size_interval", null, "major_series", null);
    }

    @Test
    void majorOutbreaksAreKeptApartFromTheOthers() {
        Simulation runs = Simulation.of(PIECES, Sketch.runs(100).withMajor(Count.of(1)));
        long threes = runs.finalSizes().get(3L);
        long fours = runs.finalSizes().get(4L);
        long major = threes + fours;
        double shareOfFours = (double) fours / (double) major;
        Told told = Told.onPage(Reports.of(runs));
        assertThat(told.finding())
                .contains(
                        "in " + major + "% of the runs",
                        "reached " + Words.number(3 + shareOfFours, 2) + " of the 10 nodes");
        assertThat(told.number("Size of a major outbreak").meaning())
                .endsWith("error: " + Words.number(Sketch.errorOfShare(shareOfFours, (int) major), 2) + ".");
        assertThat(told.caption("How does a major outbreak unfold?"))
                .contains("Means over " + major + " major outbreaks, without");
        String sizes = "How large do major outbreaks get?";
        told.draws(sizes, "Runs", row(1, 1, 0), row(2, 2, 0), row(3, 3, 1 - shareOfFours), row(4, 4, shareOfFours));
        assertThat(told.caption(sizes))
                .isEqualTo("The sizes of " + major + " runs, among 10 nodes. Not drawn: " + (100 - major)
                        + " runs that infected at most 2 nodes.");
        assertThat(last(told.points("How does a major outbreak unfold?", "Recovered (R)"))[1])
                .isCloseTo(3 + shareOfFours, within(1e-12));
        assertThat(last(told.points("The mean course", "Recovered (R)"))[1])
                .isCloseTo(10 * runs.meanSize(), within(1e-12));
    }

    @Test
    void theBandsAndTheSavedPercentilesAreThoseOfTheSizes() {
        // The chances add up to 0.1, 0.3 and 0.6, each over five standard errors from any percentile shown.
        Told told = told(PIECES, Sketch.runs(2500).withUntil(2).withPoints(2).withMajor(Count.of(9)));
        told.hasQuantities(
                "series/R_q",
                "05",
                row(0, 0.1),
                "25",
                row(0, 0.2),
                "50",
                row(0, 0.3),
                "75",
                row(0, 0.4),
                "95",
                row(0, 0.4));
        told.draws("Recovered (R)", "90% of runs", row(0, 0, 0), row(2, 1, 4));
        told.draws("Recovered (R)", "50% of runs", row(0, 0, 0), row(2, 2, 4));
        told.draws("Recovered (R)", "Median", row(0, 0), row(2, 3));
        assertThat(told.finding()).endsWith("and the largest 4.");
    }

    @Test
    void aBarOfManySizesSaysHowManyItCovers() {
        Told told = told(
                Scenario.on(Generators.star(120), Sketch.CERTAIN),
                Sketch.runs(2).withFinalOnly());
        String sizes = "How large do outbreaks get?";
        assertThat(told.caption(sizes)).isEqualTo("The sizes of 2 runs, among 120 nodes; each bar covers 3 sizes.");
        assertThat(last(told.points(sizes, "Runs"))).containsExactly(118, 120, 1);
        assertThat(told.report().tables()).extracting(Table::name).containsExactly("final_sizes");
    }

    @Test
    void siIsToldByTheTimeToHalfOfTheNodes() {
        Scenario si = WAVE.withModel(Model.si(1));
        assertThat(told(si, FOUR_RUNS).finding())
                .isEqualTo("In the median run, half of the nodes are infected after 2 steps.");
        assertThat(told(si, FOUR_RUNS.withUntil(1)).finding())
                .contains("fewer than half of the nodes are infected after 1 step");
        assertThat(told(si.withFirstCases(Sketch.from("a", "b", "c")), FOUR_RUNS)
                        .finding())
                .contains("from the start");
    }

    @Test
    void aRateThatAPeriodReplacesIsNotGivenAsIfItCounted() {
        Told told = told(PIECES, Sketch.runs(2));
        assertThat(told.lead()).contains("Model: SIR, beta = 50.", "The time in I is " + Period.fixed(1) + ".");
        told.hasQuantities(
                "model/",
                "parameters",
                Map.of("beta", 50.0),
                "periods/I",
                Period.fixed(1).toString());
    }

    @Test
    void theStartAndTheKindOfProcessAreSaid() {
        SimulationOptions two = Sketch.runs(2);
        assertThat(told(PIECES, two).lead()).contains("at random from all nodes.");
        assertThat(told(PIECES.withImmune(List.of("a", "b")), two).lead())
                .contains("from those not immune. Immune: 2 nodes.");
        assertThat(told(PIECES.withFirstCases(FirstCases.ofDegree(2, Count.of(1))), two)
                        .lead())
                .contains("from the nodes of degree 2.");
        assertThat(told(PIECES.withFirstCases(FirstCases.among(List.of("a", "b", "c"), Count.of(2))), two)
                        .lead())
                .contains("from the 3 chosen nodes.");
        assertThat(told(PIECES, FOUR_RUNS.withAnnealedNetwork()).lead()).contains("Degree classes are simulated");
        Scenario oneTry = WAVE.inDiscreteTime(Contacts.perStep(1), false);
        assertThat(told(oneTry, FOUR_RUNS).lead())
                .contains("contacts in a step: 1, no reinfection.", "Each link is drawn on its own");
        assertThat(told(oneTry, FOUR_RUNS.withExactContacts()).lead()).contains("exactly as many tries");
    }

    @Test
    void aResponseIsToldWithItsCasesAndCosts() {
        Response vaccine = Response.named("vaccine")
                .with(Rule.when(new Trigger.At(0), new Action.Vaccinate())
                        .withWhom(new Whom.Listed(List.of("a", "j"))));
        Told told = told(PIECES.withFirstCases(Sketch.from("g")), Sketch.runs(3).withResponse(vaccine));
        assertThat(told.lead())
                .contains("Response: “vaccine”.", "With it there are 3 cases on average, and it takes 2 doses.");
        told.hasQuantities("response/", "cases", 3, "cases_error", 0, "doses", 2, "tests", 0);
    }

    private static double[] last(List<double[]> points) {
        return points.get(points.size() - 1);
    }
}
