package dev.firebreak.papers;

import static dev.firebreak.papers.Numbers.column;
import static dev.firebreak.papers.Numbers.grid;
import static dev.firebreak.papers.Numbers.last;
import static dev.firebreak.papers.Numbers.least;
import static dev.firebreak.papers.Numbers.map;
import static dev.firebreak.papers.Numbers.matches;
import static dev.firebreak.papers.Numbers.mean;
import static dev.firebreak.papers.Numbers.most;
import static dev.firebreak.papers.Wording.text;

import dev.firebreak.generate.Generators;
import dev.firebreak.generate.Rewiring;
import dev.firebreak.measure.Measure;
import dev.firebreak.network.Network;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.stat.StatUtils;

/** Youssef, Kooij and Scoglio, Table 2 and Figs. 5-6: is half of any network infected at δ/β = k/2? */
final class HalfwayPoint {
    private static final int RING = 20;
    private static final String AXIS = "y(k/2) − ½";

    private final ExperimentSettings lab;
    private final Chapter out;
    private final int networks;
    private final int moves;

    private HalfwayPoint(ExperimentSettings lab, Chapter out) {
        this.lab = lab;
        this.out = out;
        networks = lab.repeats(10);
        moves = lab.repeats(1000);
    }

    static void run(ExperimentSettings lab, Chapter out) {
        HalfwayPoint experiment = new HalfwayPoint(lab, out);
        out.method(text(
                "Fig. 5 has a ring of %d nodes; the paper gives no size. The small networks of Table 2 are measured after each of %,d random moves (paper: 1,000); its 100-node BA network has k = 7.8, the nearest to 7.2 that our growth gives. Its other rows and Fig. 6 average %d networks (paper: 1,000), and 2 at the largest size.",
                RING, experiment.moves, experiment.networks));
        experiment.ring();
        experiment.table();
        experiment.smallWorlds();
        experiment.sizes();
    }

    private static double halfway(Network network) {
        return ExperimentSettings.assess(network, Measure.RADIUS)
                .disease(2, network.meanStrength())
                .prevalence();
    }

    private void claimHalf(String item, String where, List<Double> values) {
        out.claim(
                item,
                "y(k/2) is about ½ " + where,
                text("From %.4f to %.4f", least(values, each -> each), most(values, each -> each)),
                values.stream().allMatch(each -> matches(each, 0.5)));
    }

    private void ring() {
        Plot plot = out.plot("fig-5", "Fig. 5: a ring whose links turn towards one node", "δ/β", "prevalence");
        List<Double> values = new ArrayList<>();
        // The hub has two neighbours from the start.
        int possible = RING - 3;
        for (int turned = 0; turned <= possible; turned++) {
            Network network = Rewiring.towardsHub(Generators.ring(RING, 2), "0", turned);
            values.add(halfway(network));
            if (turned % 4 == 0 || turned == possible) {
                ThresholdOrConductance.draw(
                        plot, turned + " links turned", ExperimentSettings.assess(network, Measure.CURVES));
            }
        }
        claimHalf("Fig. 5", "at every step from a ring towards a star", values);
    }

    private void table() {
        List<Integer> degrees = List.of(8, 12, 16, 20);
        List<Network> small =
                List.of(Generators.regular(100, 10, lab.seed()), Generators.barabasiAlbert(100, 4, lab.seed()));
        List<String> names = Stream.concat(
                        Stream.of("regular, 100 nodes, rewired", "BA, 100 nodes, rewired"),
                        degrees.stream().map(Family.BARABASI_ALBERT::withDegree))
                .toList();
        List<List<Double>> rows = Stream.concat(
                        small.stream().map(this::whileRewiring),
                        degrees.stream()
                                .map(degree -> lab.sample(
                                        networks,
                                        seed -> halfway(Family.BARABASI_ALBERT.draw(lab.nodes(), degree, seed)))))
                .toList();
        double[] printedMeans = {0.499, 0.4849, 0.4885, 0.4883, 0.4881, 0.4881};
        double[] printedVariances = {2.7843e-7, 2.59e-5, 2.34e-5, 2.01e-5, 1.806e-5, 1.8013e-5};
        double[] means = column(rows, row -> mean(row, each -> each));
        double[] variances = column(rows, row -> StatUtils.variance(column(row, each -> each)));
        ResultTable table = out.table(
                "table-2",
                "Table 2: the prevalence at δ/β = k/2",
                "network",
                "mean, paper",
                "mean, ours",
                "variance, paper",
                "variance, ours");
        for (int row = 0; row < rows.size(); row++) {
            table.row(names.get(row), printedMeans[row], means[row], printedVariances[row], variances[row]);
        }
        out.numbers("Table 2", "Means of y(k/2)", 4, printedMeans, means);
        out.numbers(
                "Table 2",
                "Its variances, times 10⁶",
                3,
                map(printedVariances, each -> each * 1e6),
                map(variances, each -> each * 1e6));
    }

    private List<Double> whileRewiring(Network start) {
        Random seeds = new Random(lab.seed());
        return Stream.iterate(start, network -> Rewiring.atRandom(network, 1, seeds.nextLong()))
                .skip(1)
                .limit(moves)
                .map(HalfwayPoint::halfway)
                .toList();
    }

    private void smallWorlds() {
        Plot plot = out.plot("fig-6a", "Fig. 6a: Watts-Strogatz networks", "rewiring probability", AXIS);
        double[] chances = grid(0, 1, 10);
        List<Double> values = new ArrayList<>();
        List<Double> deviations = new ArrayList<>();
        for (int degree : List.of(4, 6)) {
            double[] means = map(
                    chances,
                    chance -> mean(
                            lab.sample(networks, seed -> Generators.wattsStrogatz(lab.nodes(), degree, chance, seed)),
                            HalfwayPoint::halfway));
            plot.line("k = " + degree, chances, map(means, each -> each - 0.5));
            Arrays.stream(means).forEach(values::add);
            deviations.add(Math.abs(last(means) - 0.5));
        }
        claimHalf("Fig. 6", "on WS networks", values);
        out.claim(
                "Fig. 6",
                "It strays further from ½ at k = 4 than at k = 6",
                text("By %.4f against %.4f at p = 1", deviations.get(0), deviations.get(1)),
                deviations.get(0) > deviations.get(1));
    }

    private void sizes() {
        Plot plot = out.plot("fig-6b", "Fig. 6b: Barabási-Albert networks", "nodes", AXIS)
                .logX();
        double[] sizes = IntStream.of(100, 300, 1000, 3000, 10_000, 30_000, 300_000)
                .map(lab::scaled)
                .distinct()
                .asDoubleStream()
                .toArray();
        List<Double> values = new ArrayList<>();
        for (int degree : List.of(4, 6)) {
            double[] means = map(
                    sizes,
                    size -> mean(
                            lab.sample(
                                    size == last(sizes) ? 2 : networks,
                                    seed -> halfway(Family.BARABASI_ALBERT.draw((int) size, degree, seed))),
                            each -> each));
            plot.line("k = " + degree, sizes, map(means, each -> each - 0.5));
            Arrays.stream(means).forEach(values::add);
        }
        claimHalf("Fig. 6", text("on BA networks of %,.0f to %,.0f nodes", sizes[0], last(sizes)), values);
    }
}
