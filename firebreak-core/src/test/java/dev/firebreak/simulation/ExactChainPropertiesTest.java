package dev.firebreak.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.firebreak.equations.Method;
import dev.firebreak.equations.PhaseDiagram;
import dev.firebreak.equations.Prediction;
import dev.firebreak.equations.PredictionOptions;
import dev.firebreak.model.Contacts;
import dev.firebreak.model.Count;
import dev.firebreak.model.Diseases;
import dev.firebreak.model.ExactProcess;
import dev.firebreak.model.FirstCases;
import dev.firebreak.model.Model;
import dev.firebreak.model.Scenario;
import dev.firebreak.network.Examples;
import dev.firebreak.network.Network;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Stream;
import net.jqwik.api.Assume;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.Tag;

/**
 * Simulation, sweep and the equations against the exact chain, on random small networks, models and options, in both kinds of
 * time. Means of counts must lie within Bernstein's bound for one false alarm in ten million.
 */
@Tag("slow")
class ExactChainPropertiesTest {
    private static final int RUNS = 6_000;
    private static final double LOG_FALSE_ALARM = Math.log(2e7);

    /** A random problem. */
    private record Problem(Scenario scenario, boolean exactContacts, double beta) {
        static Problem of(Random random, Network network, boolean discrete, Predicate<Model> suits) {
            double beta = discrete ? random.nextDouble(0.05, 1) : random.nextDouble(0.05, 2);
            List<Model> models = Stream.concat(
                            Diseases.all(beta).stream(),
                            Stream.of(Diseases.mortal(beta), Diseases.twice(beta), Model.sis(beta, 1)))
                    .filter(suits)
                    .toList();
            Scenario scenario = Scenario.on(network, models.get(random.nextInt(models.size())));
            scenario = random.nextBoolean() ? scenario.withFirstCases(FirstCases.named(List.of("0"))) : scenario;
            int tries = random.nextInt(3);
            boolean exact = discrete && tries > 0 && (tries == 1 || network.nodeCount() < 4) && random.nextBoolean();
            Contacts contacts = tries == 0 ? Contacts.all() : Contacts.perStep(exact ? tries : tries * 0.9);
            return new Problem(
                    discrete ? scenario.inDiscreteTime(contacts, random.nextBoolean()) : scenario, exact, beta);
        }

        /** On any network, also one in pieces, and at times with an immune node. */
        static Problem any(long seed, boolean discrete, Predicate<Model> suits) {
            Random random = new Random(seed);
            Network network = Examples.random(
                    seed, 3 + random.nextInt(2), 3 + random.nextInt(12), random.nextBoolean(), random.nextInt(2) * 0.5);
            Problem problem = of(random, network, discrete, suits);
            return random.nextInt(4) > 0
                    ? problem
                    : new Problem(problem.scenario.withImmune(List.of("2")), problem.exactContacts, problem.beta);
        }

        SimulationOptions options(long seed) {
            SimulationOptions options =
                    SimulationOptions.seeded(seed).withRuns(RUNS).withPoints(3).withMajor(Count.of(0));
            return exactContacts ? options.withExactContacts() : options;
        }

        ExactProcess remembering() {
            return new ExactProcess(scenario.withModel(Diseases.remembering(scenario.model())), exactContacts);
        }

        double nodes() {
            return (double) scenario.size();
        }

        @Override
        public String toString() {
            return scenario.model() + " on "
                    + Arrays.deepToString(Examples.dense(scenario.network().orElseThrow())) + ", contacts "
                    + scenario.contacts() + (exactContacts ? " exactly" : "");
        }
    }

    private static double bound(double variance, double range, double samples) {
        return Math.sqrt(2 * Math.max(0, variance) * LOG_FALSE_ALARM / samples)
                + 2 * range * LOG_FALSE_ALARM / (3 * samples);
    }

    private static void assertMean(
            Problem problem, double share, ExactProcess exact, double[] distribution, Predicate<String> compartments) {
        double mean = exact.mean(distribution, compartments, count -> count);
        double variance = exact.mean(distribution, compartments, count -> Math.pow(count - mean, 2));
        assertThat(share * problem.nodes())
                .as("%s", problem)
                .isCloseTo(mean, within(bound(variance, problem.nodes(), RUNS)));
    }

    @Property(tries = 120, seed = "5", edgeCases = EdgeCasesMode.NONE, shrinking = ShrinkingMode.OFF)
    void aSimulationHasTheExactMeans(@ForAll long seed, @ForAll boolean discrete) {
        Problem problem = Problem.any(seed, discrete, model -> true);
        double until = discrete ? 3 : 1.5;
        Simulation runs =
                Simulation.of(problem.scenario(), problem.options(seed).withUntil(until));
        ExactProcess exact = problem.remembering();
        double[] distribution = exact.at(until);
        assertMean(problem, runs.meanSize(), exact, distribution, Diseases::wasInfected);
        for (String compartment : problem.scenario().model().infected()) {
            assertMean(
                    problem, runs.finalShare(compartment), exact, distribution, name -> name.equals(compartment + "2"));
        }
    }

    @Property(tries = 80, seed = "6", edgeCases = EdgeCasesMode.NONE, shrinking = ShrinkingMode.OFF)
    void aSimulatedSweepHasTheExactSizeOfMajorOutbreaks(@ForAll long seed, @ForAll boolean discrete) {
        Problem problem = Problem.any(seed, discrete, model -> !PhaseDiagram.showsPrevalence(model));
        SimulatedDiagram diagram =
                SimulatedDiagram.of(problem.scenario(), List.of(problem.beta()), problem.options(seed));
        ExactProcess exact = problem.remembering();
        double[] end = exact.atEnd();
        double chance = exact.mean(end, Diseases::wasInfected, count -> count > 1 ? 1 : 0);
        double size = chance == 0 ? 0 : exact.mean(end, Diseases::wasInfected, count -> count > 1 ? count : 0) / chance;
        double variance = chance == 0
                ? 0
                : exact.mean(end, Diseases::wasInfected, count -> count > 1 ? Math.pow(count - size, 2) : 0) / chance;
        assertThat(diagram.points().get(0).value() * problem.nodes())
                .as("%s", problem)
                .isCloseTo(
                        size, within(chance == 0 ? 0 : bound(variance, problem.nodes() - 2, chance * RUNS / 2) + 1e-9));
        assertThat(diagram.notes()).noneMatch(note -> note.contains("still had cases"));
    }

    /** The bound is Student's for 16 runs and one false alarm in 100,000, with 0.5% for the finite history. */
    @Property(tries = 30, seed = "7", edgeCases = EdgeCasesMode.NONE, shrinking = ShrinkingMode.OFF)
    void aSimulatedSweepHasTheExactQuasiStationaryPrevalence(@ForAll long seed, @ForAll boolean discrete) {
        Random random = new Random(seed);
        // A triangle with a tail holds one quasi-stationary state, in which no two sets of cases can keep apart.
        Network network = Examples.of(
                4,
                false,
                links -> Stream.of(new int[] {0, 1}, new int[] {1, 2}, new int[] {2, 0}, new int[] {2, 3})
                        .forEach(ends -> links.add(ends[0], ends[1], random.nextDouble(0.3, 1.5))));
        Problem problem = Problem.of(random, network, discrete, PhaseDiagram::showsPrevalence);
        SimulatedDiagram.Point point = SimulatedDiagram.of(
                        problem.scenario(),
                        List.of(problem.beta()),
                        problem.options(seed).withRuns(16).withUntil(4_500))
                .points()
                .get(0);
        ExactProcess exact = new ExactProcess(problem.scenario(), problem.exactContacts());
        double prevalence = exact.mean(exact.quasiStationary(), "I"::equals, count -> count / 4);
        assertThat(point.value())
                .as("%s", problem)
                .isCloseTo(prevalence, within(6.5 * point.error().orElseThrow() + 0.005 * prevalence));
    }

    @Property(tries = 100, seed = "8", edgeCases = EdgeCasesMode.NONE, shrinking = ShrinkingMode.OFF)
    void theEquationsAreExactWhereTheyClaimToBe(@ForAll long seed, @ForAll boolean discrete) {
        Problem problem = Problem.any(seed, discrete, model -> true);
        Scenario scenario = problem.scenario().withFirstCases(FirstCases.named(List.of("0")));
        // From known first cases, the nodes are independent for one step.
        double until = discrete ? 1 : 2;
        ExactProcess exact = new ExactProcess(scenario, false);
        double[] distribution = exact.at(until);
        PredictionOptions options = PredictionOptions.defaults().withUntil(until);
        Prediction course = Prediction.of(scenario, options.withMethod(discrete ? Method.NODE : Method.EXACT));
        for (String compartment : scenario.model().infected()) {
            assertThat(course.finalShare(compartment) * problem.nodes())
                    .as("%s", problem)
                    .isCloseTo(exact.mean(distribution, compartment::equals, count -> count), within(1e-6));
        }
        if (!discrete && List.of("SI", "SIS", "SIR").contains(scenario.model().name())) {
            assertThat(Prediction.of(scenario, options).finalShare("S"))
                    .as("the node method overstates %s", problem)
                    .isLessThan(course.finalShare("S") + 1e-6);
        }
    }

    @Property(tries = 60, seed = "9", edgeCases = EdgeCasesMode.NONE, shrinking = ShrinkingMode.OFF)
    void aSweepOfTheEquationsEndsWhereTheirCourseDoes(@ForAll long seed, @ForAll boolean discrete) {
        Problem problem = Problem.any(seed, discrete, model -> true);
        // Where no fixed point is known a sweep starts from this share of those who are not immune.
        Scenario scenario = problem.scenario()
                .withFirstCases(FirstCases.random(
                        Count.share(1e-10 * (1 - problem.scenario().immune().size() / problem.nodes()))));
        PhaseDiagram diagram = PhaseDiagram.of(scenario, PredictionOptions.defaults());
        Prediction course = Prediction.of(scenario.withModel(Diseases.remembering(scenario.model())));
        Assume.that(course.notes().stream().noneMatch(note -> note.contains("not settled")));
        double end = course.compartments().stream()
                .filter(PhaseDiagram.showsPrevalence(scenario.model()) ? "I2"::equals : Diseases::wasInfected)
                .mapToDouble(course::finalShare)
                .sum();
        assertThat(diagram.at(problem.beta()).orElseThrow()).as("%s", problem).isCloseTo(end, within(1e-5));
    }
}
