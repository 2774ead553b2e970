package dev.firebreak.internal.steady;

import dev.firebreak.ConvergenceException;
import dev.firebreak.Progress;
import dev.firebreak.internal.graph.SparseMatrix;
import dev.firebreak.internal.numeric.AdaptiveQuadrature;
import dev.firebreak.internal.numeric.ClenshawCurtisRule;
import dev.firebreak.internal.numeric.LogarithmicScale;
import dev.firebreak.internal.numeric.Vectors;
import dev.firebreak.internal.parallel.RangeSplit;
import dev.firebreak.internal.text.Words;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Integrates each link's term w[i][j]·v_i·z_j and each node's v_j over s, for one part. The terms jump wherever a
 * community ignites, so panels are split, from left to right, until every node's sum is accurate on its own.
 *
 * <p>The terms add up to −s·y′(s), whose integral over a panel follows from y alone. Each panel is scaled to that
 * total, so only the way it is divided must be resolved, even where the terms are unbounded.
 */
final class ShareIntegral {
    private static final ClenshawCurtisRule RULE = ClenshawCurtisRule.ofDegree(8);
    /** The terms are 0/0 at a kink, so an end there is sampled this part of the panel inside. */
    private static final double INSET = 2e-4;

    /** Points stay further from a kink than the error of the radius that places it. */
    private static final double LEAST_INSET = 3e-10;
    /** A narrower panel could not hold its points apart by that much. */
    private static final double NARROWEST = 3e-8;
    /** A share below this part of the mean share is held to the accuracy of one that size. */
    private static final double SMALL = 0.1;

    /** In the scale's logarithms. Wider panels are nearly always split, and their points lost. */
    private static final double WIDEST_FIRST_PANEL = 0.6;
    /** A panel twice as wide has some dozen times the error, so it is tried only after one that used less than this part of what it may. */
    private static final double ROOM_TO_WIDEN = 1.0 / 16;
    /** A kink that nobody knows of may lie this near, as a part of s, or as near as a panel is wide if that is more. */
    private static final double HIDDEN_KINK = 0.01;
    /** A panel's width counts for no more than this. */
    private static final double FARTHEST_KINK = 0.25;

    private final IndependentPart part;
    private final SparseMatrix matrix;

    private final RangeSplit blocks;

    private final double[] statesByNode;
    private final LogarithmicScale axis;
    private final SteadySolver solver;
    private final Progress progress;
    private final double panelTolerance;
    private final double[] entryShares;
    private final double[] exposure;
    private final double[] nodeShares;
    private final double[] shareErrors;
    private double leastMeanShare;
    /** A wider panel is split untried, judging by the last one. */
    private double widest = WIDEST_FIRST_PANEL / 2;

    /** The solution at one s, and each node's term there: half the sum over its links. */
    private static final class Sample {
        final double s;
        final double[] state;
        final double[] adjoint;
        final double[] terms;

        Sample(double s, double[] state, double[] adjoint) {
            this.s = s;
            this.state = state;
            this.adjoint = adjoint;
            this.terms = new double[state.length];
        }
    }

    private ShareIntegral(IndependentPart part, double panelTolerance, Progress progress) {
        this.part = part;
        this.panelTolerance = panelTolerance;
        this.progress = progress;
        matrix = part.incoming();
        blocks = part.rows();
        statesByNode = new double[Math.multiplyExact(part.size(), RULE.degree() + 1)];
        axis = part.axis();
        solver = part.solver(InfectionCurve.ENDEMIC);
        entryShares = new double[matrix.entries()];
        exposure = new double[part.size()];
        nodeShares = new double[part.size()];
        shareErrors = new double[part.size()];
    }

    static ShareIntegral of(IndependentPart part, double tolerance, Progress progress) {
        for (double panelTolerance = tolerance / 2; panelTolerance > tolerance / 1000; panelTolerance /= 4) {
            ShareIntegral integral = new ShareIntegral(part, panelTolerance, progress);
            double from = 0;
            Sample atFrom = integral.sample(0, HIDDEN_KINK);
            for (double to : AdaptiveQuadrature.narrowed(
                    part.axis(), AdaptiveQuadrature.firstEnds(part.kinks()), WIDEST_FIRST_PANEL)) {
                Sample atTo = integral.sampleEnd(to);
                integral.integrate(from, atFrom, to, atTo);
                from = to;
                atFrom = atTo;
            }
            if (integral.isWithin(tolerance)) {
                return integral;
            }
        }
        throw new ConvergenceException(
                "the shares of a component of " + Words.count(part.size(), "node") + " did not reach their accuracy");
    }

    /** Returns for each entry of the part's matrix its share of the integral of Σv. */
    double[] entryShares() {
        return entryShares;
    }

    double[] exposure() {
        return exposure;
    }

    private boolean isWithin(double tolerance) {
        double small = SMALL * Vectors.sum(nodeShares) / nodeShares.length;
        return IntStream.range(0, nodeShares.length)
                .allMatch(node -> shareErrors[node] <= tolerance * Math.max(small, nodeShares[node]));
    }

    private boolean isKink(double s) {
        return Arrays.binarySearch(part.kinks(), s) >= 0;
    }

    private void integrate(double from, Sample atFrom, double to, Sample atTo) {
        progress.report("Sharing out viral conductance", axis.position(from) / axis.position(part.radius()));
        double split = AdaptiveQuadrature.splitPoint(axis, part.kinks(), from, to);
        boolean isHopeless = axis.width(from, to) > 1.01 * widest && isHalving(from, split, to);
        Sample middle = isHopeless ? sampleEnd(split) : tryPanel(from, atFrom, to, atTo);

        if (middle != null) {
            Sample atSplit = middle.s == split ? middle : sampleEnd(split);
            integrate(from, atFrom, split, atSplit);
            integrate(split, atSplit, to, atTo);
        }
    }

    /** Known kinks set the widths of the panels beside them, which then say nothing of the next. */
    private boolean isHalving(double from, double split, double to) {
        return !isKink(from) && !isKink(split) && to - from > 4 * NARROWEST * to;
    }

    /** Adds the panel and returns null if it is accurate enough, or else returns its middle sample. */
    private @Nullable Sample tryPanel(double from, Sample atFrom, double to, Sample atTo) {
        int last = RULE.degree();
        double inset = Math.min(0.03, Math.max(INSET, LEAST_INSET * to / (to - from)));
        // A kink any nearer fails the panel. Its middle then ends two narrower ones.
        double clearance = Vectors.clamp((to - from) / to, HIDDEN_KINK, FARTHEST_KINK);
        Sample[] samples = new Sample[last + 1];
        double[] stretches = new double[last + 1];
        double[] totalStates = new double[last + 1];
        double[] totalTerms = new double[last + 1];
        for (int point = 0; point <= last; point++) {
            double s = axis.between(from, to, RULE.point(point));
            Sample atEnd = point == 0 ? atFrom : atTo;
            double room = 2 * point == last ? HIDDEN_KINK : clearance;
            Sample exact = point == 0 || point == last ? atEnd : sample(s, room);
            boolean atKink = (point == 0 || point == last) && isKink(s);
            samples[point] =
                    atKink ? sample(axis.between(from, to, point == 0 ? inset : 1 - inset), HIDDEN_KINK) : exact;
            stretches[point] = axis.width(from, to) * axis.stretch(s);
            totalStates[point] = stretches[point] * Vectors.sum(exact.state);
            totalTerms[point] = stretches[point] * Vectors.sum(samples[point].terms);
            leastMeanShare = Math.max(leastMeanShare, s * Vectors.sum(exact.state) / part.size());
        }
        double mass = Math.max(
                0, from * Vectors.sum(atFrom.state) - to * Vectors.sum(atTo.state) + RULE.integral(totalStates));
        double plainMass = RULE.integral(totalTerms);
        double correction = plainMass > 0 ? mass / plainMass : 0;
        double[] shares = new double[part.size()];
        double[] errors = new double[part.size()];
        double[] areas = new double[part.size()];
        boolean mustAccept = to - from < NARROWEST * to;
        double small = SMALL * leastMeanShare;
        double excess = blocks.max((first, end) -> {
            double[] heights = new double[last + 1];
            double worst = 0;
            for (int node = first; node < end; node++) {
                for (int point = 0; point <= last; point++) {
                    heights[point] = correction * stretches[point] * samples[point].terms[node];
                }
                shares[node] = RULE.integral(heights);
                Vectors.add(heights, plainMass > 0 ? -shares[node] / plainMass : 0, totalTerms);
                errors[node] = RULE.error(heights);
                for (int point = 0; point <= last; point++) {
                    heights[point] = stretches[point]
                            * (point == 0 ? atFrom : point == last ? atTo : samples[point]).state[node];
                }
                areas[node] = RULE.integral(heights);

                double used = Math.max(
                                errors[node] / Math.max(small, nodeShares[node] + shares[node]),
                                RULE.error(heights) / Math.max(small, exposure[node] + areas[node]))
                        / panelTolerance;
                worst = used > worst ? used : worst;
                if (worst > 1 && !mustAccept) {
                    break;
                }
            }
            return worst;
        });
        if (excess > 1 && !mustAccept) {
            return samples[last / 2];
        }
        widest = axis.width(from, to) * (excess < ROOM_TO_WIDEN ? 2 : 1);

        Vectors.add(nodeShares, 1, shares);
        Vectors.add(shareErrors, 1, errors);
        Vectors.add(exposure, 1, areas);
        addEntries(
                samples,
                IntStream.rangeClosed(0, last)
                        .mapToDouble(point -> correction * stretches[point] * RULE.weight(point))
                        .toArray());
        return null;
    }

    /** Each node's states lie side by side, so that one visit to memory serves all the points. */
    private void addEntries(Sample[] samples, double[] weights) {
        int points = samples.length;
        blocks.forEach((from, to) -> {
            for (int node = from; node < to; node++) {
                for (int point = 0; point < points; point++) {
                    statesByNode[node * points + point] = samples[point].state[node];
                }
            }
        });
        blocks.forEach((from, to) -> {
            double[] adjoints = new double[points];
            for (int row = from; row < to; row++) {
                for (int point = 0; point < points; point++) {
                    adjoints[point] = weights[point] * samples[point].adjoint[row];
                }
                for (int entry = matrix.start(row); entry < matrix.end(row); entry++) {
                    double sum = 0;
                    for (int point = 0, first = matrix.column(entry) * points; point < points; point++) {
                        sum += adjoints[point] * statesByNode[first + point];
                    }
                    entryShares[entry] += matrix.weight(entry) * sum;
                }
            }
        });
    }

    /** Returns the sample at a panel's end. At a kink only its state is used. */
    private Sample sampleEnd(double s) {
        return isKink(s) ? new Sample(s, state(s, HIDDEN_KINK), new double[0]) : sample(s, HIDDEN_KINK);
    }

    /** Solves as exactly as is needed if no unknown kink lies within the clearance, a part of s. */
    private Sample sample(double s, double clearance) {
        double[] state = state(s, clearance);
        Sample sample = new Sample(s, state, new double[state.length]);
        if (s == 0 || !IndependentPart.isBelow(s, part.radius())) {
            return sample;
        }
        double[] influence = solver.influence(2 * panelTolerance * clearance);
        blocks.forEach((from, to) -> {
            for (int node = from; node < to; node++) {
                double value = state[node];
                sample.adjoint[node] = value == 0 ? 0 : InfectionCurve.ENDEMIC.slope(value, s) * influence[node];
                // The equations give both sums over the links, so they need no product: z·(A·v) and v·(Aᵀ·z).
                sample.terms[node] = value * ((1 - value) * influence[node] + (influence[node] - 1)) / 2;
            }
        });
        return sample;
    }

    private double[] state(double s, double clearance) {
        if (s == 0 || !IndependentPart.isBelow(s, part.radius())) {
            return Vectors.filled(part.size(), s == 0 ? 1 : 0);
        }
        // The terms divide by the distance to the next kink, so the state must be far more exact than that.
        int above = Arrays.binarySearch(part.kinks(), Math.nextUp(s));
        double margin = part.kinks()[above >= 0 ? above : -above - 1] / s - 1;
        double precision = 1e-2 * panelTolerance * Math.min(margin, clearance);
        solver.solve(s, precision / Math.sqrt(part.size()), Math.max(1e-13, precision));
        return solver.state().clone();
    }
}
