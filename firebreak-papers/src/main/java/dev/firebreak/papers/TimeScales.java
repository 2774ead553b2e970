package dev.firebreak.papers;

import static dev.firebreak.papers.Numbers.isAbove;
import static dev.firebreak.papers.Numbers.largestGap;
import static dev.firebreak.papers.Numbers.line;
import static dev.firebreak.papers.Numbers.map;
import static dev.firebreak.papers.Numbers.matches;
import static dev.firebreak.papers.Wording.list;
import static dev.firebreak.papers.Wording.text;

import dev.firebreak.equations.GrowthFormulas;
import dev.firebreak.equations.GrowthRates;
import dev.firebreak.equations.Method;
import dev.firebreak.equations.Prediction;
import dev.firebreak.equations.PredictionOptions;
import dev.firebreak.model.Count;
import dev.firebreak.model.FirstCases;
import dev.firebreak.model.Model;
import dev.firebreak.model.Scenario;
import dev.firebreak.network.Structure;
import dev.firebreak.simulation.Simulation;
import java.util.OptionalDouble;
import java.util.function.Function;

/** Xia et al., Eqs. 4, 12 and 16: their time scales of early growth, against simulation and against our equations. */
final class TimeScales {
    private static final double BETA = 0.001;
    private static final int DEGREE = 16;
    /** Growth is measured while the mean prevalence lies between these: from twice its start to ten times. */
    private static final double FIT_FROM = 0.002;

    private static final double FIT_TO = 0.01;

    private final ExperimentSettings lab;
    private final Chapter out;
    private final int runs;
    private final ResultTable table;

    private TimeScales(ExperimentSettings lab, Chapter out) {
        this.lab = lab;
        this.out = out;
        runs = lab.repeats(2000);
        table = out.table(
                "time-scales",
                "Time scales of early growth, β = 0.001, k = 16",
                "network",
                "gamma",
                "simulated",
                "excess degree, fitted alike",
                "Eq. 4",
                "Eq. 12",
                "excess degree",
                "degree",
                "node");
    }

    static void run(ExperimentSettings lab, Chapter out) {
        TimeScales experiment = new TimeScales(lab, out);
        out.method(text(
                "Time scales are fitted to the mean of %,d runs in continuous time on one network, while the prevalence grows from 0.2%% to 1%%.",
                experiment.runs));
        double[] slow = experiment.measure(Family.WATTS_STROGATZ, "Eq. 4", GrowthRates::homogeneous);
        double[] fast = experiment.measure(Family.BARABASI_ALBERT, "Eq. 12", GrowthRates::xia);
        out.claim(
                "Time scales",
                "They are shorter on BA than on WS",
                "Simulated: " + list(1, fast) + " against " + list(1, slow),
                isAbove(slow, fast));
        experiment.logistic();
        experiment.withoutRecovery();
    }

    private Scenario scenario(Family family, Model model, double firstShare) {
        return Scenario.on(family.draw(lab.nodes(), DEGREE, lab.seed()), model)
                .withFirstCases(FirstCases.random(Count.share(firstShare)));
    }

    /** Returns the simulated time scale at each γ. */
    private double[] measure(Family family, String equation, Function<GrowthRates, OptionalDouble> theirs) {
        double[] gammas = {0, 0.001, 0.01};
        double[] simulated = new double[gammas.length];
        double[] printed = new double[gammas.length];
        PredictionOptions options =
                PredictionOptions.defaults().withMethod(Method.DEGREE).withUntil(1);
        for (int row = 0; row < gammas.length; row++) {
            Scenario scenario = scenario(family, Model.sis(BETA, gammas[row]), 0.001);
            GrowthRates rates = Prediction.of(scenario, options).growthRates();
            GrowthRates excess =
                    Prediction.of(scenario, options.withExcessDegree()).growthRates();
            double end = 3.5 * scale(excess.degree());
            Simulation real = Simulation.of(scenario, lab.runs(runs).withUntil(end));
            Prediction solved =
                    Prediction.of(scenario, options.withExcessDegree().withUntil(end));
            simulated[row] = fit(real.times(), real.series("I"));
            printed[row] = scale(theirs.apply(rates));
            table.row(
                    family.toString(),
                    gammas[row],
                    simulated[row],
                    fit(solved.times(), solved.series("I")),
                    scale(rates.homogeneous()),
                    scale(rates.xia()),
                    scale(excess.degree()),
                    scale(rates.degree()),
                    scale(rates.node()));
        }
        out.claim(
                "Time scales",
                equation + " on " + family + " at γ = 0, 0.001, 0.01: " + list(1, printed),
                "Simulated: " + list(1, simulated),
                gammas.length,
                row -> matches(simulated[row], printed[row]));
        return simulated;
    }

    private static double scale(OptionalDouble rate) {
        return 1 / rate.orElseThrow();
    }

    private static double fit(double[] times, double[] prevalence) {
        return 1
                / line(
                                times,
                                map(
                                        prevalence,
                                        share -> share >= FIT_FROM && share <= FIT_TO ? Math.log(share) : Double.NaN))
                        .getSlope();
    }

    private void logistic() {
        Prediction course = Prediction.of(
                scenario(Family.WATTS_STROGATZ, Model.sis(BETA, 0.001), 0.001),
                PredictionOptions.defaults().withMethod(Method.HOMOGENEOUS).withUntil(2000));
        double gap = largestGap(
                course.series("I"),
                map(course.times(), time -> GrowthFormulas.logistic(BETA, 0.001, DEGREE, 0.001, time)));
        out.claim(
                "Eq. 4",
                "It solves the homogeneous equation",
                text("It is within %.0e of our solution", gap),
                gap < 1e-6);
    }

    /** Starts from so few cases that our equations stay linear for the three time scales compared. */
    private void withoutRecovery() {
        double first = 1e-7;
        Scenario scenario = scenario(Family.BARABASI_ALBERT, Model.si(BETA), first);
        Structure structure = Structure.of(scenario.network().orElseThrow());
        double degree = structure.meanDegree();
        double theirRate = GrowthFormulas.xiaGrowthRate(BETA, 0, degree, structure.meanSquareDegree());
        Prediction ours = Prediction.of(
                scenario,
                PredictionOptions.defaults()
                        .withMethod(Method.DEGREE)
                        .withExcessDegree()
                        .withUntil(3 / theirRate));
        double ourRate = ours.growthRates().degree().orElseThrow();
        out.claim(
                "Eq. 16",
                text("Without recovery, the time scale on BA is ⟨k⟩/(β(⟨k²⟩ − ⟨k⟩)) = %.2f", 1 / theirRate),
                text("%.2f by the degree method with the excess degree", 1 / ourRate),
                Math.abs(theirRate / ourRate - 1) < 1e-9);
        double ratio =
                (GrowthFormulas.early(BETA, 0, degree, structure.meanSquareDegree(), first, 3 / theirRate) - first)
                        / (ours.finalShare("I") - first);
        out.claim(
                "Eq. 16",
                "It gives the early prevalence of SI",
                text(
                        "Its new cases are %.4f times those of that method; k/(k − 1) is %.4f",
                        ratio, degree / (degree - 1)),
                matches(ratio, 1));
    }
}
