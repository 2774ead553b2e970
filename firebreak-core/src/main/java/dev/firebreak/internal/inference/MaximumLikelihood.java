package dev.firebreak.internal.inference;

import dev.firebreak.internal.numeric.Vectors;
import dev.firebreak.model.ListedCase;
import dev.firebreak.model.Replay;
import dev.firebreak.model.TimeRange;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.SingularValueDecomposition;

/**
 * The likeliest infection rates of an outbreak whose times are all known, with 95% profile intervals, as twinSIR finds them (Höhle 2009). The
 * logarithm of the likelihood is concave, and Newton's method climbs it, holding at 0 the rates that would go below.
 */
public final class MaximumLikelihood {
    /** Half the 95% quantile of chi-squared with one degree of freedom. */
    private static final double DROP = 1.920729410347062;

    private static final int MOST_ROUNDS = 200;

    /** So many infections for each that was seen stand for a rate without bound. */
    private static final double ENDLESS = 1e6;

    private final InfectionLikelihood likelihood;
    private final List<String> names = new ArrayList<>();
    private final IntArrayList free = new IntArrayList();
    private final double[] best;

    private MaximumLikelihood(Fit fit) {
        Problem problem = fit.problem();
        History history = new History(problem, fit.histories().get(0));
        List.copyOf(history.cases()).stream()
                .filter(each -> !problem.evidence.of(each.host).isListed)
                .forEach(each -> history.set(each.host, null));
        history.cases().stream()
                .min(Comparator.comparingDouble(each -> each.course.infected()))
                .ifPresent(first -> history.set(
                        first.host,
                        problem.course(
                                first.host,
                                Course.Origin.FIRST_CASE,
                                first.course.infected(),
                                first.course.infectious(),
                                first.course.recovered())));
        likelihood = new InfectionLikelihood(history);
        best = InfectionLikelihood.rates(problem.usual);
        List<String> layers = problem.hosts.network().layerNames();
        for (int rate = 0; rate < best.length; rate++) {
            String suffix =
                    best.length > 2 || (layers.size() == 1 && !fit.parameters().contains("beta"))
                            ? "_" + layers.get(Math.min(rate, layers.size() - 1))
                            : "";
            String name = rate == best.length - 1 ? "outside" : "beta" + suffix;
            if (fit.parameters().contains(name)
                    || (rate < best.length - 1 && fit.parameters().contains("chance" + suffix))) {
                names.add(name);
                free.add(rate);
                best[rate] = likelihood.exposure(rate) > 0
                        ? (likelihood.cases() + 1.0) / best.length / likelihood.exposure(rate)
                        : Replay.CERTAIN;
            }
        }
        climb(best, -1);
    }

    /** Returns it if the list is complete, every infection and recovery is exact, and some rate of infection is uncertain. */
    public static Optional<MaximumLikelihood> of(Fit fit) {
        Problem problem = fit.problem();
        boolean recovers = problem.usual.infectious.mean() < Limits.OPEN;
        Predicate<ListedCase> isExact = row -> {
            boolean hasOnset = row.onset().isExact() && problem.usual.onsetDelay == null;
            return (problem.usual.latent == null
                            ? hasOnset || row.infected().isExact()
                            : hasOnset && row.infected().isExact())
                    && (!recovers
                            || row.recovered().isExact()
                            || KnownSoFar.isCensored(row.recovered(), problem.known.now()));
        };
        // The first case of a disease with a latent period has none, and so needs no time of infection.
        Optional<ListedCase> first = problem.known.cases().stream()
                .min(Comparator.comparingDouble(row -> row.onset().from()));
        boolean isComplete = problem.usual.reported == 1
                && problem.known.cases().size() > 1
                && problem.known.cases().stream()
                        .map(row -> first.get().equals(row)
                                        && problem.hasFirstCase
                                        && row.infected().equals(TimeRange.UNKNOWN)
                                        && problem.usual.onsetDelay == null
                                ? new ListedCase(row.name(), row.onset(), row.onset(), row.recovered(), row.isolated())
                                : row)
                        .allMatch(isExact);
        return isComplete
                ? Optional.of(new MaximumLikelihood(fit)).filter(found -> !found.names.isEmpty())
                : Optional.empty();
    }

    /** Climbs in all free rates but one, and returns the logarithm of the likelihood there. A rate that nobody escaped stays as good as infinite. */
    private double climb(double[] rates, int held) {
        double[] gradient = new double[rates.length];
        double[][] curvature = new double[rates.length][rates.length];
        double height = likelihood.logAt(rates);
        for (int round = 0; round < MOST_ROUNDS && height > Logs.IMPOSSIBLE; round++) {
            likelihood.differentiate(rates, gradient, curvature);
            int[] moving = free.intStream()
                    .filter(rate ->
                            rate != held && likelihood.exposure(rate) > 0 && (rates[rate] > 0 || gradient[rate] > 0))
                    .toArray();
            double[] step = newtonStep(moving, gradient, curvature);
            double gain = 0;
            for (double length = 1; gain <= 0 && length > 1e-12; length /= 2) {
                double[] tried = rates.clone();
                for (int index = 0; index < moving.length; index++) {
                    tried[moving[index]] = Math.max(0, rates[moving[index]] + length * step[index]);
                }
                gain = likelihood.logAt(tried) - height;
                if (gain > 0) {
                    System.arraycopy(tried, 0, rates, 0, rates.length);
                    height += gain;
                }
            }
            if (!(gain > 1e-13)) {
                break;
            }
        }
        return height;
    }

    /** Rates are measured in the infections that they would cause, and a slight damping serves where the cases cannot tell two apart. */
    private double[] newtonStep(int[] moving, double[] gradient, double[][] curvature) {
        if (moving.length == 0) {
            return new double[0];
        }
        double[] scales =
                Arrays.stream(moving).mapToDouble(likelihood::exposure).toArray();
        double[][] matrix = new double[moving.length][moving.length];
        double[] slopes = new double[moving.length];
        for (int row = 0; row < moving.length; row++) {
            slopes[row] = gradient[moving[row]] / scales[row];
            for (int column = 0; column < moving.length; column++) {
                matrix[row][column] = curvature[moving[row]][moving[column]] / scales[row] / scales[column];
            }
            matrix[row][row] += 1e-6 / (likelihood.cases() + 1);
        }
        double[] step = new SingularValueDecomposition(new Array2DRowRealMatrix(matrix, false))
                .getSolver()
                .solve(new ArrayRealVector(slopes, false))
                .toArray();
        Arrays.setAll(step, index -> step[index] / scales[index]);
        return step;
    }

    public double logLikelihood() {
        return likelihood.logAt(best);
    }

    public List<String> names() {
        return names;
    }

    /** Returns a rate with the ends of its interval, by its place among the names. All are NaN if nobody escaped it, so that it has no maximum. */
    public double[] estimate(int place) {
        int rate = free.getInt(place);
        if (likelihood.exposure(rate) == 0) {
            return Vectors.filled(3, Double.NaN);
        }
        double level = logLikelihood() - DROP;
        double unit = 1 / likelihood.exposure(rate);
        DoubleUnaryOperator above = value -> {
            double[] rates = best.clone();
            free.forEach(
                    (int each) -> rates[each] += likelihood.exposure(each) > 0 ? 0.1 / likelihood.exposure(each) : 0);
            rates[rate] = value;
            return Math.max(-DROP, climb(rates, rate) - level);
        };
        double far = 2 * best[rate] + unit;
        while (above.applyAsDouble(far) > 0 && far < ENDLESS * unit * (likelihood.cases() + 1)) {
            far *= 2;
        }
        BrentSolver solver = new BrentSolver(1e-9, 1e-12 * unit);
        return new double[] {
            best[rate],
            above.applyAsDouble(0) >= 0 ? 0 : solver.solve(MOST_ROUNDS, above::applyAsDouble, 0, best[rate]),
            above.applyAsDouble(far) > 0
                    ? Double.POSITIVE_INFINITY
                    : solver.solve(MOST_ROUNDS, above::applyAsDouble, best[rate], far)
        };
    }
}
