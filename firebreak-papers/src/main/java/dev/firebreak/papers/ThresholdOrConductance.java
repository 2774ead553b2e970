package dev.firebreak.papers;

import static dev.firebreak.papers.Numbers.column;
import static dev.firebreak.papers.Numbers.grid;
import static dev.firebreak.papers.Numbers.isAbove;
import static dev.firebreak.papers.Numbers.last;
import static dev.firebreak.papers.Numbers.least;
import static dev.firebreak.papers.Numbers.line;
import static dev.firebreak.papers.Numbers.map;
import static dev.firebreak.papers.Numbers.matches;
import static dev.firebreak.papers.Numbers.mean;
import static dev.firebreak.papers.Numbers.most;
import static dev.firebreak.papers.Numbers.rises;
import static dev.firebreak.papers.Wording.list;
import static dev.firebreak.papers.Wording.text;

import dev.firebreak.generate.Generators;
import dev.firebreak.measure.Assessment;
import dev.firebreak.measure.CurvePoint;
import dev.firebreak.measure.Measure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Youssef, Kooij and Scoglio, Table 1 and Figs. 1-4 and 11: what the threshold misses and viral conductance sees. */
final class ThresholdOrConductance {
    private static final List<Integer> DEGREES = List.of(4, 6, 8, 10);

    private record Sample(double radius, double conductance) {
        double meanPrevalence() {
            return conductance / radius;
        }
    }

    private final ExperimentSettings lab;
    private final Chapter out;
    private final int networks;

    private ThresholdOrConductance(ExperimentSettings lab, Chapter out) {
        this.lab = lab;
        this.out = out;
        networks = lab.repeats(30);
    }

    static void run(ExperimentSettings lab, Chapter out) {
        ThresholdOrConductance experiment = new ThresholdOrConductance(lab, out);
        out.method(text(
                "Networks have %,d nodes unless a size is given. Figs. 2 and 11 take %d networks for each degree (paper: 100). The paper gives no degrees for Figs. 1 and 3: Fig. 1 has k = 10 for ER and k = 4 for BA, as its printed VC suggests, and Fig. 3 has BA networks with k = 2 and 4, each beside an ER network with as many links as give it the same ρ.",
                lab.nodes(), experiment.networks));
        experiment.inversion();
        List<List<Sample>> attached = experiment.samples(Family.BARABASI_ALBERT);
        experiment.meanPrevalence(Family.ERDOS_RENYI, "a", experiment.samples(Family.ERDOS_RENYI));
        experiment.meanPrevalence(Family.BARABASI_ALBERT, "b", attached);
        experiment.equalThresholds();
        experiment.tails();
        experiment.conductanceByRadius(experiment.samples(Family.WATTS_STROGATZ), attached);
    }

    private Assessment withCurves(Family family, int degree) {
        return ExperimentSettings.assess(family.draw(lab.nodes(), degree, lab.seed()), Measure.VC, Measure.CURVES);
    }

    private static double conductance(Assessment result) {
        return result.viralConductance().value();
    }

    /** Draws the prevalence against s. */
    static void draw(Plot plot, String label, Assessment result) {
        plot.line(label, column(result.curves(), CurvePoint::s), column(result.curves(), CurvePoint::prevalence));
    }

    private void inversion() {
        Assessment random = withCurves(Family.ERDOS_RENYI, 10);
        Assessment attached = withCurves(Family.BARABASI_ALBERT, 4);
        double[] rates = grid(0.01, 1, 99);
        double[] onRandom = map(rates, rate -> random.disease(rate, 1).prevalence());
        double[] onAttached = map(rates, rate -> attached.disease(rate, 1).prevalence());
        out.plot("fig-1", "Fig. 1: endemic prevalence", "β/δ", "prevalence")
                .logY()
                .line("ER, k = 10", rates, onRandom)
                .line("BA, k = 4", rates, onAttached);
        OptionalDouble crossing = IntStream.range(0, rates.length)
                .filter(point -> onRandom[point] > onAttached[point])
                .mapToDouble(point -> rates[point])
                .findFirst();
        out.claim(
                "Fig. 1",
                "BA has the lower threshold, but the curves cross and ER ends higher",
                text(
                        "Thresholds %.3f (BA) and %.3f (ER); ER is higher from β/δ = %.2f",
                        1 / attached.spectralRadius(), 1 / random.spectralRadius(), crossing.orElse(Double.NaN)),
                attached.spectralRadius() > random.spectralRadius() && last(onRandom) > last(onAttached));
        out.claim(
                "Fig. 1",
                "VC of the ER network: 5.103",
                text("%.3f", conductance(random)),
                matches(conductance(random), 5.103));
        out.claim(
                "Fig. 1",
                "VC of the BA network: 2.887",
                text("%.3f", conductance(attached)),
                matches(conductance(attached), 2.887));
    }

    /** Returns the samples for each of the degrees. */
    private List<List<Sample>> samples(Family family) {
        return DEGREES.stream()
                .map(degree -> lab.sample(networks, seed -> {
                    Assessment result = ExperimentSettings.assess(family.draw(lab.nodes(), degree, seed), Measure.VC);
                    return new Sample(result.spectralRadius(), conductance(result));
                }))
                .toList();
    }

    private void meanPrevalence(Family family, String panel, List<List<Sample>> groups) {
        Plot plot = out.plot(
                "fig-2" + panel, "Fig. 2" + panel + ": mean prevalence of " + family + " networks", "ρ", "VC/ρ");
        scatter(plot, family, groups, Sample::meanPrevalence);
        double[] means = column(groups, group -> mean(group, Sample::meanPrevalence));
        plot.line("means", column(groups, group -> mean(group, Sample::radius)), means);
        double[] correlations = column(
                groups,
                group -> line(column(group, Sample::radius), column(group, Sample::meanPrevalence))
                        .getR());
        out.claim(
                "Fig. 2",
                "Among " + family
                        + " networks of one k, the mean prevalence falls as ρ grows; from k = 4 to 10 it rises",
                "Correlations " + list(2, correlations) + "; means " + list(3, means),
                Arrays.stream(correlations).allMatch(each -> each < 0) && rises(means));
    }

    private static void scatter(Plot plot, Family family, List<List<Sample>> groups, ToDoubleFunction<Sample> value) {
        for (int row = 0; row < groups.size(); row++) {
            plot.points(
                    family.withDegree(DEGREES.get(row)),
                    column(groups.get(row), Sample::radius),
                    column(groups.get(row), value));
        }
    }

    private void equalThresholds() {
        ResultTable table = out.table(
                "table-1",
                "Table 1: networks with equal thresholds",
                "network",
                "mean degree",
                "rho, paper",
                "rho, ours",
                "VC, paper",
                "VC, ours");
        Plot plot = out.plot("fig-3", "Fig. 3: pairs of networks with the same ρ", "δ/β", "prevalence");
        double[] printedRadius = {7.16, 10.98};
        double[] printedRandom = {3.093, 5.097};
        double[] printedAttached = {1.652, 2.672};
        List<Assessment> random =
                Arrays.stream(printedRadius).mapToObj(this::randomWithRadius).toList();
        List<Assessment> attached = Stream.of(2, 4)
                .map(degree -> withCurves(Family.BARABASI_ALBERT, degree))
                .toList();
        List<Assessment> twins = attached.stream()
                .map(each -> randomWithRadius(each.spectralRadius()))
                .toList();
        for (int pair = 0; pair < 2; pair++) {
            row(table, "ER" + (pair + 1), random.get(pair), printedRadius[pair], printedRandom[pair]);
            row(table, "PA" + (pair + 1), attached.get(pair), printedRadius[pair], printedAttached[pair]);
            row(table, "ER at the rho of our PA" + (pair + 1), twins.get(pair), Double.NaN, Double.NaN);
            draw(plot, "ER" + (pair + 1), twins.get(pair));
            draw(plot, "PA" + (pair + 1), attached.get(pair));
        }
        double[] ofRandom = column(random, ThresholdOrConductance::conductance);
        double[] ofAttached = column(attached, ThresholdOrConductance::conductance);
        double[] ofTwins = column(twins, ThresholdOrConductance::conductance);
        double[] radii = column(attached, Assessment::spectralRadius);
        out.numbers("Table 1", "VC of ER networks with ρ = " + list(2, printedRadius), 3, printedRandom, ofRandom);
        out.claim(
                "Table 1",
                "VC of BA networks with those ρ: " + list(3, printedAttached),
                "The two sparsest BA networks already have ρ = " + list(2, radii) + ", and VC " + list(3, ofAttached),
                2,
                pair -> matches(radii[pair], printedRadius[pair]) && matches(ofAttached[pair], printedAttached[pair]));
        out.claim(
                "Fig. 3",
                "At equal ρ, ER has the higher VC",
                "At ρ = " + list(2, radii) + ": VC " + list(2, ofTwins) + " against " + list(2, ofAttached),
                isAbove(ofTwins, ofAttached));
    }

    private static void row(ResultTable table, String name, Assessment ours, double radius, double conductance) {
        table.row(name, ours.network().meanStrength(), radius, ours.spectralRadius(), conductance, conductance(ours));
    }

    /** Bisects on the number of links, as ρ is never below the mean degree. */
    private Assessment randomWithRadius(double radius) {
        long few = 0;
        long many = (long) Math.ceil(radius * lab.nodes() / 2);
        while (many - few > 1) {
            long links = (few + many) / 2;
            if (ExperimentSettings.assess(Generators.erdosRenyi(lab.nodes(), links, lab.seed()), Measure.RADIUS)
                            .spectralRadius()
                    < radius) {
                few = links;
            } else {
                many = links;
            }
        }
        return ExperimentSettings.assess(
                Generators.erdosRenyi(lab.nodes(), many, lab.seed()), Measure.VC, Measure.CURVES);
    }

    private void tails() {
        Plot plot = out.plot("fig-4", "Fig. 4: the long tail of BA networks", "δ/β", "prevalence");
        double[] random = atTwiceTheThreshold(Family.ERDOS_RENYI, plot);
        double[] attached = atTwiceTheThreshold(Family.BARABASI_ALBERT, plot);
        out.claim(
                "Fig. 4",
                "Past its threshold, a disease stays rare on BA but not on ER (k = 6, 8, 12)",
                "At twice the threshold, prevalence " + list(3, attached) + " against " + list(3, random),
                isAbove(random, attached));
    }

    private double[] atTwiceTheThreshold(Family family, Plot plot) {
        List<Double> prevalences = new ArrayList<>();
        for (int degree : List.of(6, 8, 12)) {
            Assessment result = withCurves(family, degree);
            draw(plot, family.withDegree(degree), result);
            prevalences.add(result.disease(2, result.spectralRadius()).prevalence());
        }
        return column(prevalences, each -> each);
    }

    private void conductanceByRadius(List<List<Sample>> smallWorlds, List<List<Sample>> attached) {
        Plot plot = out.plot("fig-11", "Fig. 11: VC against ρ", "ρ", "VC");
        scatter(plot, Family.WATTS_STROGATZ, smallWorlds, Sample::conductance);
        scatter(plot, Family.BARABASI_ALBERT, attached, Sample::conductance);
        double[] steep = column(smallWorlds, group -> mean(group, Sample::meanPrevalence));
        double[] flat = column(attached, group -> mean(group, Sample::meanPrevalence));
        out.claim(
                "Fig. 11",
                "VC/ρ is higher for WS than for BA (k = 4, 6, 8, 10)",
                list(2, steep) + " against " + list(2, flat),
                isAbove(steep, flat));
        int eight = DEGREES.indexOf(8);
        double ratio = least(attached.get(eight), Sample::radius) / most(smallWorlds.get(eight), Sample::radius);
        out.claim(
                "Fig. 11",
                "At k = 8, BA has at least twice the ρ of WS, and at most half its VC/ρ",
                text(
                        "At least %.2f times the ρ, and on average %.2f times the VC/ρ",
                        ratio, flat[eight] / steep[eight]),
                ratio >= 2 && flat[eight] <= steep[eight] / 2);
    }
}
