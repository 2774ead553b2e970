package dev.firebreak.internal.inference;

import dev.firebreak.internal.numeric.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** The likelihood of a history's infections as a function of the rates: one for each layer, and last that of the outside. It is concave in them. */
final class InfectionLikelihood {
    /** For each rate, the exposure that was escaped. */
    private final double[] exposures;

    /** For each case by contact, what each rate is multiplied by in its hazard. */
    private final List<double[]> intensities = new ArrayList<>();

    private final BitSet atInstant = new BitSet();

    InfectionLikelihood(History history) {
        Problem problem = history.problem;
        int outside = history.values().rates.length;
        exposures = new double[outside + 1];
        exposures[outside] = problem.timePresent(history.start());
        for (History.Case each : history.cases()) {
            Course course = each.course;
            HostLinks links = problem.links.from(each.host);
            history.steps += links.size();
            for (int link = links.first; course.from() < course.until() && link < links.end; link++) {
                exposures[links.layer(link)] += links.exposure(
                        link, course.from(), Math.min(course.until(), history.escapedUntil(links.other(link))));
            }
            if (history.values().outside > 0) {
                exposures[outside] -= problem.links.outside(each.host).exposure(0, course.infected(), problem.now);
            }
            if (course.origin().isContact()) {
                double[] own = new double[outside + 1];
                own[outside] = history.openness(each);
                history.forEachCause(
                        each,
                        (source, from, link) ->
                                own[from.layer(link)] += from.intensity(link, course.infected(), course.isAtInstant()));
                atInstant.set(intensities.size(), course.isAtInstant());
                intensities.add(own);
            }
        }
        exposures[outside] = Math.max(0, exposures[outside]);
    }

    /** Returns the rates of some values, in the order that is used here. */
    static double[] rates(Values values) {
        double[] rates = Arrays.copyOf(values.rates, values.rates.length + 1);
        rates[values.rates.length] = values.outside;
        return rates;
    }

    int cases() {
        return intensities.size();
    }

    double exposure(int rate) {
        return exposures[rate];
    }

    double logAt(double[] rates) {
        double sum = -Vectors.dot(rates, exposures);
        double product = 1;
        for (int index = 0; index < intensities.size(); index++) {
            double hazard = Vectors.dot(rates, intensities.get(index));
            product *= atInstant.get(index) ? Logs.chance(hazard) : hazard;
            // A logarithm is taken only before the product could leave the range of a double.
            if (!(product > 1e-100 && product < 1e100)) {
                sum += Logs.log(product);
                product = 1;
            }
        }
        return sum + Logs.log(product);
    }

    /** Fills in the gradient of the logarithm, and its Hessian with the sign turned. */
    void differentiate(double[] rates, double[] gradient, double[][] curvature) {
        Arrays.setAll(gradient, rate -> -exposures[rate]);
        Arrays.stream(curvature).forEach(row -> Arrays.fill(row, 0));
        for (int index = 0; index < intensities.size(); index++) {
            double[] own = intensities.get(index);
            double hazard = Vectors.dot(rates, own);
            double slope = atInstant.get(index) ? 1 / StrictMath.expm1(hazard) : 1 / hazard;
            double bend = atInstant.get(index) ? slope * (1 + slope) : slope * slope;
            Vectors.add(gradient, slope, own);
            for (int rate = 0; rate < own.length; rate++) {
                Vectors.add(curvature[rate], bend * own[rate], own);
            }
        }
    }
}
