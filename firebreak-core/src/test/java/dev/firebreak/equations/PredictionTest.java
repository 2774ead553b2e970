package dev.firebreak.equations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.firebreak.model.Contacts;
import dev.firebreak.model.Count;
import dev.firebreak.model.DegreeDistribution;
import dev.firebreak.model.Diseases;
import dev.firebreak.model.FirstCases;
import dev.firebreak.model.Mixing;
import dev.firebreak.model.Model;
import dev.firebreak.model.PlainChain;
import dev.firebreak.model.Scenario;
import dev.firebreak.model.Transition;
import dev.firebreak.network.Examples;
import dev.firebreak.network.Network;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealVector;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class PredictionTest {
    private static final FirstCases NODE_ZERO = FirstCases.named(List.of("0"));
    private static final FirstCases FIVE_PERCENT = FirstCases.random(Count.share(0.05));

    private static Prediction predict(Network network, Model model, FirstCases cases, Method method, double until) {
        return Prediction.of(
                Scenario.on(network, model).withFirstCases(cases),
                PredictionOptions.defaults().withMethod(method).withUntil(until));
    }

    @ParameterizedTest
    @CsvSource({"0.9,0.01", "0.1,0.3", "0.25,0.1", "3,1e-9"})
    void homogeneousSisIsLogisticAtEveryTime(double beta, double start) {
        Prediction result = predict(
                Examples.complete(5),
                Model.sis(beta, 1),
                FirstCases.random(Count.share(start)),
                Method.HOMOGENEOUS,
                12);
        for (int point = 0; point < 101; point++) {
            double exact = GrowthFormulas.logistic(beta, 1, 4, start, result.times()[point]);
            assertThat(result.series("I")[point]).isCloseTo(exact, within(1e-7));
            assertThat(result.incidence()[point]).isCloseTo(4 * beta * exact * (1 - exact), within(1e-5 * beta));
        }
    }

    @Test
    void sirAtTwiceTheThresholdHasItsTextbookSizeAndPeak() {
        Prediction result = Prediction.of(
                Scenario.on(DegreeDistribution.of(Map.of(4, 1.0)), 1_000_000_000_000L, Model.sir(0.5, 1)));
        assertThat(result.finalShare("R")).isCloseTo(0.7968121300, within(1e-7));
        assertThat(result.peak().value()).isCloseTo((1 - Math.log(2)) / 2, within(1e-7));
        assertThat(result.reproductionNumber().orElseThrow()).isCloseTo(2, within(1e-12));
    }

    @Test
    void atThePeakInfectionsBalanceRecoveriesAsTheSpectralIdentitySays() {
        Network network = Examples.random(1, 25, 70, false, 0);
        Model model = Model.sir(0.4, 1);
        Prediction atPeak = predict(
                network,
                model,
                FIVE_PERCENT,
                Method.NODE,
                predict(network, model, FIVE_PERCENT, Method.NODE, 20).peak().time());
        Function<String, RealVector> chances = compartment -> new ArrayRealVector(IntStream.range(0, 25)
                .mapToDouble(node -> atPeak.probability(node, compartment))
                .toArray());
        EigenDecompositionSymmetric spectrum =
                new EigenDecompositionSymmetric(MatrixUtils.createRealMatrix(Examples.dense(network)));
        RealVector x = spectrum.getVT().operate(chances.apply("I"));
        RealVector y = spectrum.getVT().operate(chances.apply("R"));
        double left = IntStream.range(0, 25)
                .mapToDouble(node -> (network.degree(node) - 1 / 0.4) * atPeak.probability(node, "I"))
                .sum();
        assertThat(left).isCloseTo(x.dotProduct(spectrum.getD().operate(x.add(y))), within(1e-4));
    }

    @Property(tries = 200, seed = "12")
    void theNodeMethodMatchesAPlainSolverForEveryModel(
            @ForAll long seed,
            @ForAll boolean directed,
            @ForAll @IntRange(max = 6) int which,
            @ForAll @IntRange(max = 3) int decades) {
        Network network = Examples.random(seed, 9, 20, directed, decades);
        Model model = Diseases.all(0.7).get(which);
        List<String> names = model.compartments();
        double[][] weights = Examples.dense(network);
        OrdinaryDifferentialEquation plain = new OrdinaryDifferentialEquation() {
            @Override
            public int getDimension() {
                return 9 * names.size();
            }

            @Override
            public double[] computeDerivatives(double time, double[] state) {
                double[] slopes = new double[state.length];
                for (Transition each : model.transitions()) {
                    for (int node = 0; node < 9; node++) {
                        double pressure = each.cause().isEmpty() ? 1 : 0;
                        for (int other = 0; each.cause().isPresent() && other < 9; other++) {
                            pressure += weights[other][node]
                                    * state[9 * names.indexOf(each.cause().get()) + other];
                        }
                        double flow = model.rate(each) * pressure * state[9 * names.indexOf(each.from()) + node];
                        slopes[9 * names.indexOf(each.from()) + node] -= flow;
                        slopes[9 * names.indexOf(each.to()) + node] += flow;
                    }
                }
                return slopes;
            }
        };
        double[] start = new double[9 * names.size()];
        Arrays.fill(start, 1, 9, 1);
        start[9 * names.indexOf("I")] = 1;
        Prediction result = predict(network, model, NODE_ZERO, Method.NODE, 6);
        ODEState state = new ODEState(0, start);
        for (int point : new int[] {1, 7, 33, 100}) {
            state = new DormandPrince853Integrator(1e-12, 1, 1e-14, 1e-11)
                    .integrate(plain, state, result.times()[point]);
            for (int index = 0; index < names.size(); index++) {
                assertThat(result.series(names.get(index))[point])
                        .isCloseTo(
                                Arrays.stream(state.getPrimaryState(), 9 * index, 9 * index + 9)
                                                .sum()
                                        / 9,
                                within(1e-7));
            }
        }
    }

    /** The trace that reaches the clique is about 1e-22. Its 99 members without a link to the path are alike. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aTraceOverALongPathIgnitesACliqueOnTime(boolean immunity) {
        int gate = 14;
        int alike = 99;
        Network lollipop = Examples.of(gate + 1 + alike, false, links -> {
            for (int node = 1; node <= gate + alike; node++) {
                for (int other = Math.min(gate, node - 1); other < node; other++) {
                    links.add(other, node);
                }
            }
        });
        int kinds = gate + 2;
        OrdinaryDifferentialEquation lumped = new OrdinaryDifferentialEquation() {
            @Override
            public int getDimension() {
                return 2 * kinds;
            }

            @Override
            public double[] computeDerivatives(double time, double[] state) {
                double[] slopes = new double[2 * kinds];
                for (int kind = 0; kind < kinds; kind++) {
                    double pressure = (kind == 0 ? 0 : state[kind - 1])
                            + (kind < gate ? state[kind + 1] : (kind == gate ? alike : alike - 1) * state[gate + 1]);
                    slopes[kind] = 0.05 * (1 - state[kind] - state[kinds + kind]) * pressure - state[kind];
                    slopes[kinds + kind] = immunity ? state[kind] : 0;
                }
                return slopes;
            }
        };
        double[] start = new double[2 * kinds];
        start[0] = 1;
        double[] exact = new DormandPrince853Integrator(1e-14, 0.01, 1e-45, 1e-12)
                .integrate(lumped, new ODEState(0, start), 17)
                .getPrimaryState();
        Prediction result =
                predict(lollipop, immunity ? Model.sir(0.05, 1) : Model.sis(0.05, 1), NODE_ZERO, Method.NODE, 17);
        assertThat(exact[gate + 1]).isBetween(0.05, 0.7);
        assertThat(result.probability(gate + 1, "I")).isCloseTo(exact[gate + 1], within(1e-7));
    }

    @Test
    void aTraceOverAWeakLinkIgnitesAStrongPairOnTime() {
        Network network = Network.builder()
                .directed(true)
                .nodes(3)
                .links(new int[] {0, 1, 2}, new int[] {1, 2, 1}, new double[] {1e-9, 100, 100})
                .build();
        OrdinaryDifferentialEquation pair = new OrdinaryDifferentialEquation() {
            @Override
            public int getDimension() {
                return 2;
            }

            @Override
            public double[] computeDerivatives(double time, double[] infected) {
                return new double[] {
                    (1 - infected[0]) * (1e-9 + 100 * infected[1]), (1 - infected[1]) * 100 * infected[0]
                };
            }
        };
        Prediction result = predict(network, Model.si(1), NODE_ZERO, Method.NODE, 0.26);
        double[] exact = new DormandPrince853Integrator(1e-14, 1, 1e-28, 1e-13)
                .integrate(pair, new ODEState(0, new double[2]), 0.26)
                .getPrimaryState();
        assertThat(exact[0]).isBetween(0.2, 0.8);
        assertThat(result.finalShare("I")).isCloseTo((1 + exact[0] + exact[1]) / 3, within(1e-7));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theExactMethodMatchesThePlainChainForEveryModel(boolean directed) {
        for (Model model : Diseases.all(0.8)) {
            Map<List<Integer>, Double> exact = PlainChain.continuous(Examples.kite(directed), model, 1.5);
            Prediction result = predict(Examples.kite(directed), model, NODE_ZERO, Method.EXACT, 1.5);
            IntStream.range(0, 5)
                    .forEach(node -> assertThat(result.probability(node, "I"))
                            .isCloseTo(
                                    PlainChain.marginal(
                                            exact, node, model.compartments().indexOf("I")),
                                    within(1e-7)));
        }
    }

    @Property(tries = 10, seed = "13")
    void messagePassingIsExactOnTrees(@ForAll long seed, @ForAll boolean named, @ForAll boolean directed) {
        Random random = new Random(seed);
        Network tree = Examples.of(
                7,
                directed,
                links -> IntStream.range(1, 7).forEach(node -> {
                    int parent = random.nextInt(node);
                    links.add(parent, node, 3 * random.nextDouble());
                    if (random.nextBoolean()) {
                        links.add(node, parent, random.nextDouble());
                    }
                }));
        Prediction messages = predict(tree, Model.sir(0.9, 0.7), named ? NODE_ZERO : FIVE_PERCENT, Method.MESSAGE, 5);
        Prediction exact = predict(tree, Model.sir(0.9, 0.7), named ? NODE_ZERO : FIVE_PERCENT, Method.EXACT, 5);
        assertThat(messages.series("I")).containsExactly(exact.series("I"), within(1e-7));
        assertThat(messages.series("S")).containsExactly(exact.series("S"), within(1e-7));
        assertThat(messages.criticalBeta()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void meanFieldBoundsExactSisFromAboveAndPairsComeCloser(boolean directed) {
        double[][] courses = Stream.of(Method.NODE, Method.PAIR, Method.EXACT)
                .map(method -> predict(Examples.kite(directed), Model.sis(0.8, 1), NODE_ZERO, method, 3)
                        .series("I"))
                .toArray(double[][]::new);
        IntStream.range(0, 101)
                .forEach(point -> assertThat(courses[0][point]).isGreaterThanOrEqualTo(courses[2][point] - 1e-7));
        assertThat(Math.abs(courses[1][100] - courses[2][100])).isLessThan(0.7 * (courses[0][100] - courses[2][100]));
    }

    @Test
    void pairsAreExactOnOneLink() {
        Network link = Examples.of(2, true, links -> {
            links.add(0, 1, 2);
            links.add(1, 0, 0.5);
        });
        assertThat(predict(link, Model.sis(1, 1), NODE_ZERO, Method.PAIR, 4).series("I"))
                .containsExactly(
                        predict(link, Model.sis(1, 1), NODE_ZERO, Method.EXACT, 4)
                                .series("I"),
                        within(1e-7));
    }

    @ParameterizedTest
    @EnumSource(names = {"NODE", "PAIR"})
    void hugeWeightsAndHubsAreStiffButSolved(Method method) {
        Network network = Examples.of(
                2001,
                false,
                links -> IntStream.rangeClosed(1, 2000).forEach(leaf -> links.add(0, leaf, leaf == 1 ? 1e9 : 1)));
        Scenario scenario = Scenario.on(network, Model.sis(2, 1)).withFirstCases(NODE_ZERO);
        PredictionOptions options = PredictionOptions.defaults().withMethod(method);
        Prediction result = Prediction.of(scenario, options.withUntil(1000));
        assertThat(result.finalShare("I"))
                .isCloseTo(PhaseDiagram.of(scenario, options).at(2).orElseThrow(), within(1e-7));
        assertThat(result.probability(1, "S")).isBetween(0.0, 1e-6);
    }

    @Test
    void earlySiGrowthWithTheExcessDegreeFollowsXiasEquation() {
        DegreeDistribution degrees = DegreeDistribution.powerLaw(2.5, 2, 50);
        Prediction result = Prediction.of(
                Scenario.on(degrees, 1_000_000_000, Model.si(0.1)),
                PredictionOptions.defaults()
                        .withMethod(Method.DEGREE)
                        .withExcessDegree()
                        .withUntil(5));
        double k = degrees.moment(1);
        assertThat((result.finalShare("I") - 1e-9) * k / (k - 1))
                .isCloseTo(GrowthFormulas.early(0.1, 0, k, degrees.moment(2), 1e-9, 5) - 1e-9, withinPercentage(1e-3));
        assertThat(result.growthRates().xia().orElseThrow())
                .isCloseTo(result.growthRates().degree().orElseThrow(), within(1e-12));
    }

    @Test
    void aMixingTableEqualsTheAlphaThatItSpellsOut() {
        DegreeDistribution degrees = DegreeDistribution.of(Map.of(2, 0.75, 6, 0.25));
        Mixing table = Mixing.table(Map.of(2, Map.of(2, 0.7, 6, 0.3), 6, Map.of(2, 0.3, 6, 0.7)));
        List<Prediction> both = Stream.of(table, Mixing.assortative(0.4))
                .map(mixing -> Prediction.of(
                        Scenario.on(degrees, 1000, Model.sir(0.4, 1)).withMixing(mixing),
                        PredictionOptions.defaults().withUntil(9)))
                .toList();
        assertThat(both.get(0).series("I")).containsExactly(both.get(1).series("I"), within(1e-9));
        assertThat(both.get(0).criticalBeta().orElseThrow())
                .isCloseTo(both.get(1).criticalBeta().orElseThrow(), within(1e-11));
    }

    @Test
    void immuneNodesKeepTheirPlaceAndLoseTheirLinks() {
        for (Method method : EnumSet.range(Method.HOMOGENEOUS, Method.NODE)) {
            Prediction result = Prediction.of(
                    Scenario.on(Examples.complete(6), Model.sis(0.5, 1)).withImmune(List.of("4", "5")),
                    PredictionOptions.defaults().withMethod(method));
            assertThat(result.finalShare("I")).isCloseTo(4.0 / 6 * (1 - 1 / 1.5), within(1e-7));
            assertThat(result.finalShare("immune")).isCloseTo(1 / 3.0, within(1e-15));
            assertThat(result.probability(5, "immune")).isEqualTo(1);
        }
    }

    @ParameterizedTest
    @CsvSource({"1,true", "3,false", "Infinity,true"})
    void theFirstDiscreteStepIsExactForEveryModel(double contacts, boolean reinfection) {
        for (Model model : Diseases.all(0.8)) {
            Map<List<Integer>, Double> exact =
                    PlainChain.discrete(Examples.kite(false), model, contacts, reinfection, 1);
            Prediction result = Prediction.of(
                    Scenario.on(Examples.kite(false), model)
                            .withFirstCases(NODE_ZERO)
                            .inDiscreteTime(Contacts.perStep(contacts), reinfection),
                    PredictionOptions.defaults().withUntil(1));
            IntStream.range(0, 5)
                    .forEach(node -> assertThat(result.probability(node, "I"))
                            .isCloseTo(
                                    PlainChain.marginal(
                                            exact, node, model.compartments().indexOf("I")),
                                    within(1e-14)));
        }
    }

    @Test
    void senselessCombinationsSayWhatToUseInstead() {
        assertThatThrownBy(() -> predict(Examples.ring(5), Model.sis(1, 1), NODE_ZERO, Method.MESSAGE, 1))
                .hasMessageContaining("'method' = pair");
        assertThatThrownBy(() -> predict(Examples.kite(false), Model.sis(1, 1), NODE_ZERO, Method.DEGREE, 1))
                .hasMessageContaining("'method' = node");
        assertThatThrownBy(() -> predict(Examples.ring(100), Model.sis(1, 1), NODE_ZERO, Method.EXACT, 1))
                .hasMessageContaining("at most 21 nodes")
                .hasMessageContaining("Simulation");
    }
}
