package dev.firebreak.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.firebreak.measure.Estimate;
import dev.firebreak.model.Contacts;
import dev.firebreak.model.Count;
import dev.firebreak.model.FirstCases;
import dev.firebreak.model.Model;
import dev.firebreak.model.Period;
import dev.firebreak.model.Scenario;
import dev.firebreak.network.Network;
import dev.firebreak.network.NetworkBuilder;
import dev.firebreak.response.Action;
import dev.firebreak.response.Response;
import dev.firebreak.response.Rule;
import dev.firebreak.response.Trigger;
import dev.firebreak.response.Whom;
import dev.firebreak.simulation.ResponseComparison.Outcome;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Means, errors and intervals, against the textbook's formulas on the same runs. */
@SuppressWarnings("deprecation") // periods given the released way must still hold
class ErrorsAndIntervalsTest {
    /** In a case's one unit of time, a link of weight 1 fails to pass this on with the chance e^-50. */
    private static final Model CERTAIN = Model.sir(50, 1);

    /** An outbreak starts at the hub and has 5 cases, or at x and has 2. */
    private static final Scenario TWO_STARS = Scenario.on(
                    Network.builder()
                            .link("hub", "a")
                            .link("hub", "b")
                            .link("hub", "c")
                            .link("hub", "d")
                            .link("x", "y")
                            .attribute("a", "ward", "east")
                            .attribute("b", "ward", "east")
                            .attribute("y", "ward", "west")
                            .build(),
                    CERTAIN)
            .withFirstCases(FirstCases.among(List.of("hub", "x"), Count.of(1)));

    private static final double EXACT = 1e-9;

    private static SimulationOptions runs(int count) {
        return SimulationOptions.seeded(7).withRuns(count).withPeriod("I", Period.fixed(1));
    }

    private static Response vaccine(String... nodes) {
        return Response.named(String.join("", nodes))
                .with(Rule.when(new Trigger.At(0), new Action.Vaccinate()).withWhom(new Whom.Listed(List.of(nodes))));
    }

    private static double shareFromHub(Simulation runs, long size) {
        double share = (double) runs.finalSizes().get(size) / (double) runs.runs();
        assertThat(share).isLessThan(1);
        return share;
    }

    private static double errorOfShare(double share, long runs) {
        return Math.sqrt(share * (1 - share) / (double) (runs - 1));
    }

    private static void assertMean(MeanCount found, double value, double error) {
        assertThat(found.value()).isCloseTo(value, within(EXACT));
        assertThat(found.error().orElseThrow()).isCloseTo(error, within(EXACT));
    }

    /** The factors are the 97.5% points of Student's t, from tables. */
    @ParameterizedTest
    @CsvSource({"2,12.7062", "3,4.3027", "10,2.2622", "101,1.9840"})
    void aMarginIsThatOfStudentsNinetyFivePercentInterval(int count, double student) {
        Simulation runs = IntStream.range(0, 40)
                .mapToObj(first ->
                        Simulation.of(TWO_STARS, runs(count).withFirstRun(first).withMajor(Count.of(0))))
                .filter(each -> each.finalSizes().size() == 2)
                .findFirst()
                .orElseThrow();
        double share = shareFromHub(runs, 5);
        double error = 3 * errorOfShare(share, count);
        assertMean(runs.totalCases(), 2 + 3 * share, error);
        assertThat(runs.totalCases().margin().orElseThrow()).isCloseTo(student * error, withinPercentage(0.01));
        MajorOutbreaks all = runs.majorOutbreaks();
        double size = (2 + 3 * share) / 7;
        double margin = student * error / 7;
        assertThat(all.sizeError().orElseThrow()).isCloseTo(error / 7, within(EXACT));
        assertThat(all.sizeInterval().get(0)).isCloseTo(Math.max(0, size - margin), within(1e-4));
        assertThat(all.sizeInterval().get(1)).isCloseTo(Math.min(1, size + margin), within(1e-4));
    }

    @Test
    void oneRunHasNoErrorAndDiffersFromNothing() {
        Simulation one = Simulation.of(TWO_STARS, runs(1).withMajor(Count.of(0)));
        assertThat(one.totalCases().error()).isEmpty();
        assertThat(one.totalCases().margin()).isEmpty();
        assertThat(one.totalCases().differsFromZero()).isFalse();
        assertThat(one.majorOutbreaks().sizeInterval()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"3,2,true", "-3,2,true", "2,2,false", "-1.5,2,false", "0,0,false"})
    void aMeanDiffersFromZeroOnlyBeyondItsMargin(double value, double margin, boolean differs) {
        assertThat(new MeanCount(value, OptionalDouble.of(margin / 2), OptionalDouble.of(margin)).differsFromZero())
                .isEqualTo(differs);
    }

    @Test
    void eachEndOfTheChancesIntervalLeavesABinomialTailOfOneInForty() {
        MajorOutbreaks major =
                Simulation.of(TWO_STARS, runs(20).withMajor(Count.of(1))).majorOutbreaks();
        int count = (int) major.count();
        assertThat(count).isBetween(1, 19);
        assertThat(major.probability()).isEqualTo(count / 20.0);
        assertThat(1 - atMost(count - 1, 20, major.probabilityLow())).isCloseTo(0.025, within(EXACT));
        assertThat(atMost(count, 20, major.probabilityHigh())).isCloseTo(0.025, within(EXACT));
    }

    private static double atMost(int successes, int trials, double chance) {
        double sum = 0;
        double term = Math.pow(1 - chance, trials);
        for (int count = 0; count <= successes; count++) {
            sum += term;
            term *= (trials - count) / (count + 1.0) * chance / (1 - chance);
        }
        return sum;
    }

    @Test
    void aQuantileLiesBetweenTheTwoNearestRuns() {
        Simulation runs = Simulation.of(TWO_STARS, runs(11).withUntil(3).withPoints(2));
        // The runs have the ranks 0 to 10, and the small ones come first.
        long lastSmall = runs.finalSizes().get(2L) - 1;
        assertThat(DoubleStream.of(0, (double) lastSmall, (double) lastSmall + 0.25, (double) lastSmall + 1, 10)
                        .map(rank -> 7 * runs.quantile("R", rank / 10)[1])
                        .toArray())
                .containsExactly(new double[] {2, 2, 2.75, 5, 5}, within(EXACT));
    }

    @Test
    void differencesAreTakenRunByRunInEitherOrderAndInEachGroup() {
        ResponseComparison compared = ResponseComparison.of(
                TWO_STARS,
                List.of(vaccine("a", "b", "c"), vaccine("y")),
                runs(300).withGroups("ward"));
        Outcome none = compared.outcomes().get(0);
        Outcome leaves = compared.outcomes().get(1);
        Outcome other = compared.outcomes().get(2);
        double share = shareFromHub(none.simulation(), 5);
        double error = errorOfShare(share, 300);
        assertMean(none.averted(), 0, 0);
        assertMean(leaves.averted(), 3 * share, 3 * error);
        assertMean(other.averted(), 1 - share, error);
        // From the hub the one has 3 cases fewer than the other, and from x 1 more.
        assertMean(compared.excess(leaves, other), 1 - 4 * share, 4 * error);
        assertMean(compared.excess(other, leaves), 4 * share - 1, 4 * error);
        assertThat(compared.unpairedError(other).orElseThrow()).isCloseTo(5 * error, within(EXACT));
        assertThat(leaves.avertedByGroup()).extracting(CaseGroup::name).containsExactly("", "east", "west");
        assertMean(leaves.avertedByGroup().get(1).cases(), 2 * share, 2 * error);
        assertMean(leaves.avertedByGroup().get(2).cases(), 0, 0);
        assertMean(other.avertedByGroup().get(2).cases(), 1 - share, error);
        assertMean(other.simulation().groups().get(1).cases(), 2 * share, 2 * error);
    }

    @Test
    void costsRisksAndDurationsAreMeansOverAllPartsOfTheRuns() {
        // The hub is isolated for 2 units of time once it is infected, too late to spare its leaves.
        Response response = vaccine("d")
                .with(Rule.when(new Trigger.At(0), new Action.Detect())
                        .withWhom(new Whom.Listed(List.of("hub", "a", "b"))))
                .with(Rule.when(new Trigger.Detected(), new Action.Isolate())
                        .withDelay(Period.fixed(0.9))
                        .withSpan(Period.fixed(2)));
        SimulationOptions options = runs(30).withResponse(response)
                .withUntil(4)
                .withNodeRisks()
                .withGroups("ward")
                .withMajor(Count.of(1));
        Simulation runs = Simulation.of(TWO_STARS, options)
                .merge(Simulation.of(TWO_STARS, options.withFirstRun(30).withRuns(20)));
        double share = shareFromHub(runs, 4);
        ResponseCosts costs = runs.costs().orElseThrow();
        assertThat(new double[] {
                    costs.detections(),
                    costs.tests(),
                    costs.doses(),
                    costs.isolatedTime(),
                    runs.meanPeakNodes().orElseThrow(),
                    runs.risk(0)
                })
                .containsExactly(new double[] {share, 3, 1, 2 * share, 2 + 2 * share, share}, within(EXACT));
        assertMean(runs.groups().get(1).cases(), 2 * share, 2 * errorOfShare(share, 50));
        assertThat(runs.amongMajorOutbreaks().orElseThrow().totalCases().value())
                .isEqualTo(4);
    }

    @Test
    void theTimesAreThoseThatAListenerHears() {
        Scenario link = Scenario.on(Network.builder().link("a", "b").build(), Model.sir(0.7, 1))
                .withFirstCases(FirstCases.named(List.of("a")));
        List<Double> heard = Collections.synchronizedList(new ArrayList<>());
        SimulationOptions options = runs(200).withNodeRisks().withListener((run, time, source, target) -> {
            if (target == 1) {
                heard.add(time);
            }
        });
        Simulation runs = Simulation.of(link, options);
        double sum = heard.stream().mapToDouble(time -> time).sum();
        assertThat(runs.risk(1)).isEqualTo(heard.size() / 200.0);
        assertThat(runs.meanInfectionTime(1).orElseThrow()).isCloseTo(sum / heard.size(), within(EXACT));
        assertThat(runs.meanDuration().orElseThrow()).isCloseTo(1 + sum / 200, within(EXACT));
        assertThat(runs.cases())
                .containsExactly(
                        Arrays.stream(runs.times())
                                .map(now -> (200.0
                                                + (double) heard.stream()
                                                        .filter(time -> time <= now)
                                                        .count())
                                        / 400)
                                .toArray(),
                        within(EXACT));
        assertThat(runs.unfinishedRuns()).isZero();
        // At time 1.25 the second case is still ill if it began after 0.25.
        assertThat(Simulation.of(link, runs(200).withUntil(1.25).withListener((run, time, source, target) -> {}))
                        .unfinishedRuns())
                .isEqualTo(heard.stream().filter(time -> time > 0.25).count());
    }

    @Test
    void runsOfVeryDifferentLengthsShareOneCourse() {
        // The runs from the head of the path last 300 steps, and those from its last but one node 2.
        NetworkBuilder path = Network.builder().directed(true);
        IntStream.range(1, 300).forEach(node -> path.link("n" + (node - 1), "n" + node));
        Simulation runs = Simulation.of(
                Scenario.on(path.build(), Model.sir(1, 1))
                        .inDiscreteTime(Contacts.all(), true)
                        .withFirstCases(FirstCases.among(List.of("n0", "n298"), Count.of(1))),
                SimulationOptions.seeded(7).withRuns(20).withPoints(11).withMajor(Count.of(9)));
        double share = shareFromHub(runs, 300);
        assertThat(runs.times()[runs.times().length - 1]).isGreaterThanOrEqualTo(300);
        assertThat(runs.series("R"))
                .containsExactly(
                        Arrays.stream(runs.times())
                                .map(time -> (share * Math.min(time, 300) + (1 - share) * Math.min(time, 2)) / 300)
                                .toArray(),
                        within(EXACT));
    }

    @Test
    void theErrorOfAReachHoldsWhereItsSquarePassesThirtyTwoBits() {
        // With the chance 1/2 the source infects the hub, and through it 70,000 more.
        NetworkBuilder fan = Network.builder()
                .directed(true)
                .link("source", "hub", Math.log(2) / 50)
                .attribute("source", "kind", "source");
        IntStream.range(0, 70_000).forEach(leaf -> fan.link("hub", "leaf" + leaf));
        Spreaders result = Spreaders.of(
                Scenario.on(fan.build(), CERTAIN),
                runs(12).withMajor(Count.of(100)).withGroups("kind"));
        double share = result.node(0).majorProbability();
        double error = errorOfShare(share, 12);
        assertThat(share).isStrictlyBetween(0.0, 1.0);
        assertEstimate(result.node(0).reach(), 1 + 70_001 * share, 70_001 * error);
        assertEstimate(result.node(1).risk(), (1 + share) / 70_002, error / 70_002);
        assertEstimate(result.meanReach(), (140_002 + 70_001 * share) / 70_002, 70_001 * error / 70_002);
        assertEstimate(result.groups().get(0).reach(), 1 + 70_001 * share, 70_001 * error);
        assertEstimate(result.groups().get(1).risk(), (140_001 + 70_001 * share) / 70_001 / 70_002, error / 70_002);
    }

    private static void assertEstimate(Estimate found, double value, double error) {
        assertThat(found.value()).isCloseTo(value, withinPercentage(1e-7));
        assertThat(found.error()).isCloseTo(error, withinPercentage(1e-7));
    }
}
