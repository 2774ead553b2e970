package dev.firebreak.internal.inference;

import dev.firebreak.internal.random.RandomStream;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;

/** Moves each unknown value given the history, by slice sampling on its logarithm (Neal 2003), which needs no tuning. */
final class ValueMoves {
    /** A slice is sought over so many steps of a factor of e. */
    private static final int MOST_STEPS = 20;

    /** After so many shrinkings the slice is the present value, up to rounding. */
    private static final int MOST_SHRINKINGS = 100;

    private final History history;
    private final Problem problem;
    private final RandomStream dice;
    private final int[] uncertain;

    ValueMoves(History history, RandomStream dice) {
        this.history = history;
        this.dice = dice;
        problem = history.problem;
        uncertain = problem.disease.uncertain();
    }

    void sweep() {
        if (uncertain.length == 0) {
            return;
        }
        InfectionLikelihood infections = new InfectionLikelihood(history);
        long imported = history.cases().stream()
                .filter(each -> each.course.origin() == Course.Origin.IMPORTED)
                .count();
        double[] numbers = history.values().numbers.clone();
        for (int place : uncertain) {
            ToDoubleFunction<Values> likelihood = problem.disease.isOfSeeing(place)
                    ? this::logSeen
                    : values -> infections.logAt(InfectionLikelihood.rates(values))
                            + (problem.disease.isOfStays(place) ? logStays(values) : 0)
                            + (imported == 0 ? 0 : (double) imported * values.logImportOdds)
                            + values.logNotImported * problem.arrivals(history.start(), history.source());
            numbers[place] = slice(numbers[place], number -> {
                double prior = problem.disease.prior(place).logDensity(number);
                numbers[place] = number;
                history.steps += 50 + history.cases().size() / 2;
                return prior > Logs.IMPOSSIBLE
                        ? prior + Logs.log(number) + likelihood.applyAsDouble(problem.values(numbers))
                        : Logs.IMPOSSIBLE;
            });
        }
        history.setValues(problem.values(numbers));
    }

    private double logSeen(Values values) {
        double sum = problem.evidence.logOfImmune(values);
        for (History.Case each : history.cases()) {
            sum += problem.evidence.of(each.host).logChance(each.course, values);
        }
        for (int host : problem.evidence.observed()) {
            sum += history.course(host) == null ? problem.evidence.of(host).logChance(null, values) : 0;
        }
        history.steps += problem.evidence.observed().length;
        return sum;
    }

    /** Only exponential stays have unknown rates. */
    private double logStays(Values values) {
        double sum = 0;
        for (History.Case each : history.cases()) {
            Course course = each.course;
            Stay latent = values.latent(course.origin());
            sum += latent == null || !latent.isExponential() ? 0 : CourseLaw.logLatent(course, latent, problem.now);
            if (course.infectious() < Limits.OPEN && values.infectious.isExponential()) {
                sum += course.recovered() < Limits.OPEN
                        ? values.infectious.logDensity(course.infectious(), course.recovered())
                        : values.infectious.logChance(
                                course.infectious(),
                                problem.now,
                                problem.evidence.of(each.host).limits.recoveredTo());
            }
        }
        history.steps += 2L * history.cases().size();
        return sum;
    }

    private double slice(double current, DoubleUnaryOperator logDensity) {
        double level = logDensity.applyAsDouble(current) - dice.exponential();
        DoublePredicate isInside = shift -> logDensity.applyAsDouble(current * Logs.exp(shift)) > level;
        double low = -dice.uniform();
        double high = low + 1;
        int down = dice.below(MOST_STEPS);
        for (int step = 0; step < down && isInside.test(low); step++) {
            low--;
        }
        for (int step = down + 1; step < MOST_STEPS && isInside.test(high); step++) {
            high++;
        }
        for (int shrinking = 0; shrinking < MOST_SHRINKINGS; shrinking++) {
            double shift = low + dice.uniform() * (high - low);
            if (isInside.test(shift)) {
                return current * Logs.exp(shift);
            }
            low = shift < 0 ? shift : low;
            high = shift < 0 ? high : shift;
        }
        return current;
    }
}
