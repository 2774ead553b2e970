package dev.firebreak.papers;

import static dev.firebreak.papers.Numbers.column;
import static dev.firebreak.papers.Numbers.grid;
import static dev.firebreak.papers.Numbers.largestGap;
import static dev.firebreak.papers.Numbers.line;
import static dev.firebreak.papers.Numbers.map;
import static dev.firebreak.papers.Numbers.matches;
import static dev.firebreak.papers.Wording.list;
import static dev.firebreak.papers.Wording.plain;
import static dev.firebreak.papers.Wording.text;

import dev.firebreak.equations.PhaseDiagram;
import dev.firebreak.equations.Prediction;
import dev.firebreak.equations.PredictionOptions;
import dev.firebreak.generate.Generators;
import dev.firebreak.model.Contacts;
import dev.firebreak.model.Count;
import dev.firebreak.model.DegreeDistribution;
import dev.firebreak.model.FirstCases;
import dev.firebreak.model.Model;
import dev.firebreak.model.Scenario;
import dev.firebreak.network.Network;
import dev.firebreak.simulation.InfectionListener;
import dev.firebreak.simulation.Simulation;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.stat.regression.SimpleRegression;

/** Gómez et al., Figs. 1, 3 and 4: their equations against simulation, for the reactive process with μ = 1. */
final class DiscreteDiagrams {
    private static final double[] BETAS = {0.02, 0.04, 0.06, 0.08, 0.1, 0.12, 0.15, 0.2, 0.3, 0.5, 0.7, 1};
    private static final int STEPS = 200;
    /** Equations and simulation agree if they differ by no more than this share of the nodes. */
    private static final double AGREEMENT = 0.02;

    private final ExperimentSettings lab;
    private final Chapter out;

    private DiscreteDiagrams(ExperimentSettings lab, Chapter out) {
        this.lab = lab;
        this.out = out;
    }

    static void run(ExperimentSettings lab, Chapter out) {
        DiscreteDiagrams experiment = new DiscreteDiagrams(lab, out);
        out.method(text(
                "One configuration network for each curve, with degrees from 3 to √N; the paper gives no limits. Runs start with 5%% infected, take %d steps and are averaged over the second half. A point has %d runs at %,d nodes (paper: 100), %d at the smallest size and %d at the largest. The inset has %d runs.",
                STEPS,
                experiment.runs(lab.nodes()),
                lab.nodes(),
                experiment.runs(lab.scaled(500)),
                experiment.runs(lab.scaled(100_000)),
                lab.repeats(100)));
        experiment.compare(
                1, "γ = 2.7", List.of(2.7), gamma -> "γ = 2.7", gamma -> experiment.network(gamma, lab.nodes()));
        experiment.singleNodes();
        experiment.compare(
                3,
                "γ = 2.3, 2.7, 3, 3.5",
                List.of(2.3, 2.7, 3.0, 3.5),
                gamma -> "γ = " + plain(gamma),
                gamma -> experiment.network(gamma, lab.nodes()));
        List<Integer> sizes = Stream.of(500, 1000, 10_000, 100_000)
                .map(lab::scaled)
                .distinct()
                .toList();
        experiment.compare(
                4,
                "N = " + list(0, column(sizes, size -> size)) + " (the paper excepts the smallest)",
                sizes,
                size -> "N = " + size,
                size -> experiment.network(2.7, size));
    }

    private int runs(int nodes) {
        return lab.repeats((int) Math.min(100, 10L * lab.nodes() / nodes));
    }

    private Network network(double gamma, int nodes) {
        return Generators.configuration(
                DegreeDistribution.powerLaw(gamma, 3, (int) Math.sqrt(nodes)), nodes, lab.seed());
    }

    private static Scenario scenario(Network network, double beta) {
        return Scenario.on(network, Model.sis(beta, 1))
                .inDiscreteTime(Contacts.all(), true)
                .withFirstCases(FirstCases.random(Count.share(0.05)));
    }

    private <T> void compare(
            int figure, String which, List<T> settings, Function<T, String> label, Function<T, Network> draw) {
        Plot plot = out.plot(
                "fig-" + figure, "Fig. " + figure + ": equations (lines) and simulation (points)", "β", "prevalence");
        double[] smooth = grid(0.01, 1, 99);
        List<Double> gaps = new ArrayList<>();
        for (T setting : settings) {
            Network network = draw.apply(setting);
            PhaseDiagram equations = PhaseDiagram.of(scenario(network, 1), PredictionOptions.defaults());
            DoubleUnaryOperator solved = beta -> equations.at(beta).orElseThrow();
            double[] simulated = map(BETAS, beta -> simulate(network, beta));
            plot.line(label.apply(setting), smooth, map(smooth, solved)).points(label.apply(setting), BETAS, simulated);
            gaps.add(largestGap(map(BETAS, solved), simulated));
        }
        out.claim(
                "Fig. " + figure,
                "The equations match simulation at every β, for " + which,
                "The prevalence differs by at most " + list(3, column(gaps, gap -> gap)),
                gaps.size(),
                row -> gaps.get(row) <= AGREEMENT);
    }

    private double simulate(Network network, double beta) {
        double[] course = Simulation.of(
                        scenario(network, beta),
                        lab.runs(runs(network.nodeCount())).withUntil(STEPS).withPoints(STEPS + 1))
                .series("I");
        return StatUtils.mean(course, STEPS / 2 + 1, STEPS / 2);
    }

    private void singleNodes() {
        Network network = network(2.7, lab.nodes());
        Scenario scenario = scenario(network, 0.1);
        int runs = lab.repeats(100);
        double[] simulated = new double[network.nodeCount()];
        // With μ = 1 every case lasts one step, so a node's infections count its infected steps.
        InfectionListener counter =
                (run, time, source, target) -> simulated[target] += time > STEPS / 2.0 ? 2.0 / STEPS / runs : 0;
        Simulation.of(scenario, lab.runs(runs).withUntil(STEPS).withListener(counter));
        Prediction equations = Prediction.of(scenario);
        double[] solved = IntStream.range(0, simulated.length)
                .mapToDouble(node -> equations.probability(node, "I"))
                .toArray();
        double[] diagonal = {0, StatUtils.max(solved)};
        out.plot(
                        "fig-1-inset",
                        "Fig. 1, inset: each node's chance of being infected, β = 0.1",
                        "equations",
                        "simulation")
                .points("nodes", solved, simulated)
                .line("equal", diagonal, diagonal);
        SimpleRegression fit = line(solved, simulated);
        out.claim(
                "Fig. 1",
                "They also match node by node, at β = 0.1",
                text("Correlation %.3f; simulation is %.2f times the equations", fit.getR(), fit.getSlope()),
                matches(fit.getR(), 1) && matches(fit.getSlope(), 1));
    }
}
