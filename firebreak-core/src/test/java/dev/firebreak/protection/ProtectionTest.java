package dev.firebreak.protection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.firebreak.Execution;
import dev.firebreak.InputException;
import dev.firebreak.internal.search.Budget;
import dev.firebreak.internal.search.RemovableItems;
import dev.firebreak.internal.search.RuleOfThumb;
import dev.firebreak.internal.search.RulesOfThumb;
import dev.firebreak.measure.Assessment;
import dev.firebreak.measure.Shares;
import dev.firebreak.model.Count;
import dev.firebreak.model.FirstCases;
import dev.firebreak.model.Model;
import dev.firebreak.network.Examples;
import dev.firebreak.network.Network;
import dev.firebreak.simulation.SimulationOptions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;
import org.junit.jupiter.api.Test;

class ProtectionTest {
    private static final ProtectionOptions OPTIONS = ProtectionOptions.seeded(1);
    private static final ProtectionOptions LINKS = OPTIONS.withRemoval(Removal.LINKS);

    /** A clique of 0 to 4, and a hub 5 with the leaves 6 to 11. */
    private static final Network CLIQUE_AND_STAR = Examples.of(12, false, links -> {
        IntStream.range(0, 5).forEach(node -> IntStream.range(0, node).forEach(other -> links.add(other, node)));
        IntStream.range(6, 12).forEach(leaf -> links.add(5, leaf));
    });

    @Test
    void eachRuleOfThumbLooksAtItsOwnSign() {
        assertThat(Plain.plan(CLIQUE_AND_STAR, 1, Strategy.DEGREE, OPTIONS).nodes())
                .containsExactly("5");
        assertThat(Plain.plan(CLIQUE_AND_STAR, 5, Strategy.CORE, OPTIONS).nodes())
                .containsExactly("0", "1", "2", "3", "4");
        assertThat(Plain.plan(CLIQUE_AND_STAR, 6, Strategy.EIGENVECTOR, OPTIONS).nodes())
                .endsWith("5");
        assertThat(Plain.plan(Examples.path(5), 2, Strategy.DEGREE, OPTIONS).nodes())
                .containsExactly("1", "2");
        assertThat(Plain.plan(Examples.path(5), 2, Strategy.ADAPTIVE_DEGREE, OPTIONS)
                        .nodes())
                .containsExactly("1", "3");
        assertThat(Plain.plan(Examples.kite(false), 1, Strategy.WEIGHT, LINKS).links())
                .containsExactly(new Link("3", "4"));
        assertThat(Plain.plan(Examples.path(4), 1, Strategy.DEGREE, LINKS).links())
                .containsExactly(new Link("1", "2"));
        assertThat(Plain.plan(Examples.path(6), 1, Strategy.EIGENVECTOR, LINKS).links())
                .containsExactly(new Link("2", "3"));
    }

    @Test
    void aDirectedEigenvectorIgnoresWhatOnlyFeedsOrLeavesTheCycle() {
        Network network = Examples.of(4, true, links -> {
            links.add(0, 1, 9);
            links.add(1, 2);
            links.add(2, 1);
            links.add(1, 3, 9);
        });
        assertThat(Plain.plan(network, 2, Strategy.EIGENVECTOR, OPTIONS).nodes())
                .containsExactlyInAnyOrder("1", "2");
    }

    @Test
    void netShieldFollowsThePublishedScore() {
        Network network = Examples.random(4, 30, 120, false, 0.5);
        double[][] weights = Examples.dense(network);
        EigenDecompositionSymmetric eigen = new EigenDecompositionSymmetric(MatrixUtils.createRealMatrix(weights));
        double[] vector = eigen.getEigenvector(0).toArray();
        List<Integer> taken = new ArrayList<>();
        while (taken.size() < 8) {
            taken.add(IntStream.range(0, 30)
                    .boxed()
                    .filter(node -> !taken.contains(node))
                    .max(Comparator.comparingDouble(node -> 2 * eigen.getEigenvalue(0) * vector[node] * vector[node]
                            - 2
                                    * vector[node]
                                    * taken.stream()
                                            .mapToDouble(other -> weights[node][other] * vector[other])
                                            .sum()))
                    .orElseThrow());
        }
        assertThat(Plain.plan(network, 8, Strategy.NETSHIELD, OPTIONS).nodes())
                .isEqualTo(taken.stream().map(network::name).toList());
    }

    @Test
    void theShareStrategyCutsTheLargestShares() {
        Network network = Examples.random(4, 20, 60, true, 0.5);
        Shares shares = Assessment.of(network).shares();
        assertThat(Plain.plan(network, 4, Strategy.SHARE, LINKS).links())
                .isEqualTo(Plain.links(network).stream()
                        .sorted(Comparator.comparingDouble(
                                link -> -shares.link(network.node(link.source()), network.node(link.target()))))
                        .limit(4)
                        .toList());
    }

    @Test
    void anAcquaintanceIsTheHubAsOftenAsALeafIsAsked() {
        BitSet all = new BitSet();
        all.set(0, 5);
        RemovableItems star = new RemovableItems(Examples.bipartite(1, 4), true, all);
        double hubs = IntStream.range(0, 100)
                .boxed()
                .flatMap(seed -> new RulesOfThumb(star, Budget.ofCount(1), new int[0], seed, Execution.defaults())
                        .plans(RuleOfThumb.ACQUAINTANCE, Budget.ofCount(1), 20).stream())
                .mapToInt(plan -> plan[0] == 0 ? 1 : 0)
                .average()
                .orElseThrow();
        assertThat(hubs).isCloseTo(0.8, within(4 * Math.sqrt(0.8 * 0.2 / 2000)));
    }

    @Test
    void randomPlansReportTheirMeanAndSpread() {
        // A star of four leaves is left with radius 0 or √3, so the mean fixes the deviation.
        Plan plan = Plain.plan(Examples.bipartite(1, 4), 1, Strategy.RANDOM, OPTIONS);
        Plan.Draws draws = plan.draws().orElseThrow();
        double missed = plan.after().spectralRadius() / Math.sqrt(3);
        assertThat(missed).isStrictlyBetween(0.5, 1.0);
        assertThat(draws.deviation().spectralRadius())
                .isCloseTo(Math.sqrt(3 * missed * (1 - missed) * draws.count() / (draws.count() - 1)), within(1e-9));
        assertThat(draws.listed().spectralRadius()).isCloseTo(Math.sqrt(3), within(1e-9));
    }

    @Test
    void immuneNodesKeepTheirPlaceAlongTheCurve() {
        Protection result = Protection.of(Examples.complete(8), Count.of(3), OPTIONS.withStrategies(Strategy.DEGREE));
        assertThat(result.curve(result.best()))
                .hasSize(4)
                .allSatisfy(step -> assertThat(step.value())
                        .isCloseTo((7 - step.removed()) / 2.0 * (8 - step.removed()) / 8, within(1e-5)));
        assertThat(result.best().after().sirVulnerability()).isCloseTo(4 * Math.log(2) * 5 / 8, within(1e-5));
        assertThat(result.best().remainingNetwork()).hasToString("8 nodes, 10 links, undirected, unweighted");
    }

    @Test
    void noStrategyTouchesWhatIsExcluded() {
        List<String> spared = List.of("0", "5");
        for (Removal removal : Removal.values()) {
            Protection result = Protection.of(
                    CLIQUE_AND_STAR, Count.of(2), OPTIONS.withRemoval(removal).withExcluded(spared));
            assertThat(result.candidates()).isEqualTo(removal == Removal.NODES ? 10 : 6);
            assertThat(result.plans()).hasSize(removal == Removal.NODES ? 8 : 6).allSatisfy(plan -> {
                assertThat(plan.nodes()).doesNotContainAnyElementsOf(spared);
                assertThat(plan.links())
                        .noneMatch(link -> spared.contains(link.source()) || spared.contains(link.target()));
            });
        }
    }

    @Test
    void budgetsAtTheEdges() {
        Protection none = Protection.of(CLIQUE_AND_STAR, Count.of(0), OPTIONS);
        assertThat(none.plans()).allSatisfy(plan -> assertThat(plan.after()).isEqualTo(none.before()));
        assertThat(Protection.of(CLIQUE_AND_STAR, Count.share(1), LINKS).plans())
                .allSatisfy(plan -> assertThat(plan.after()).isEqualTo(new Vulnerability(0, 0, 0)));
        assertThatThrownBy(() -> Protection.of(CLIQUE_AND_STAR, Count.of(13), OPTIONS))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("only 12");
    }

    @Test
    void anOwnPlanIsScoredAsGivenAndUnequalTermsAreNoted() {
        Protection result = Protection.of(
                Examples.path(4),
                Count.of(1),
                LINKS.withStrategies(Strategy.OPTIMIZE)
                        .withOwnLinks(Arrays.asList(new Link("2", "1"), new Link("1", "2"), new Link("0", "1"))));
        assertThat(result.best().strategy()).isEqualTo(Strategy.OWN);
        assertThat(result.best().after().viralConductance()).isCloseTo(0.25, within(1e-6));
        assertThat(result.notes()).singleElement().asString().contains("2 links and the others 1");
        assertThatThrownBy(() ->
                        Protection.of(Examples.path(4), Count.of(1), LINKS.withOwnLinks(List.of(new Link("0", "2")))))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("has none");
    }

    @Test
    void aTrialFindsTheCasesAvertedOnOneLink() {
        // The second node is infected with probability β/(β + δ) = 3/4, unless it is immune or cut off.
        for (ProtectionOptions options : List.of(OPTIONS, LINKS)) {
            Plan plan = Plain.plan(Examples.path(2), 1, Strategy.OPTIMIZE, options);
            Trial.Result result = Trial.of(
                            List.of(plan),
                            Model.sir(3, 1),
                            FirstCases.random(Count.of(1)),
                            SimulationOptions.seeded(1).withRuns(4000))
                    .results()
                    .get(0);
            double error = Math.sqrt(0.75 * 0.25 / 4000);
            assertThat(result.cases().value()).isEqualTo(1);
            assertThat(result.averted().value()).isCloseTo(0.75, within(4 * error));
            assertThat(result.averted().error()).isCloseTo(error, within(0.1 * error));
        }
    }
}
