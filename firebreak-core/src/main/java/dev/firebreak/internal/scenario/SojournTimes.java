package dev.firebreak.internal.scenario;

import static java.util.Objects.requireNonNull;

import dev.firebreak.InputException;
import dev.firebreak.internal.random.RandomStream;
import dev.firebreak.model.Period;
import dev.firebreak.model.Scenario;
import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** How long a node stays in each compartment before it leaves by itself, and where it then goes. */
public final class SojournTimes {
    private final CompiledModel disease;
    private final Map<Integer, Period> periods;
    private final CompiledModel.Rule[][] exits;
    private final double[] exitRates;

    SojournTimes(CompiledModel disease, Map<Integer, Period> periods) {
        this.disease = disease;
        this.periods = periods;
        exits = IntStream.range(0, disease.count())
                .mapToObj(from -> disease.spontaneous().stream()
                        .filter(rule -> rule.from() == from)
                        .toArray(CompiledModel.Rule[]::new))
                .toArray(CompiledModel.Rule[][]::new);
        exitRates = IntStream.range(0, disease.count())
                .mapToDouble(disease::exitRate)
                .toArray();
    }

    /** Returns the stays of a scenario's model. */
    public static SojournTimes of(Scenario scenario, CompiledModel disease) {
        Map<Integer, Period> numbered = new HashMap<>();
        scenario.periods().forEach((compartment, period) -> {
            int index = Compartments.index(scenario, compartment);
            if (disease.exitRate(index) == 0) {
                throw new InputException(
                        "nodes never leave " + compartment
                                + " by themselves in this model, so it has no period; leave the period out, or give that rate a value above 0");
            }
            numbered.put(index, period);
        });
        return new SojournTimes(disease, numbered);
    }

    public double exitRate(int compartment) {
        return exitRates[compartment];
    }

    /** Returns the mean stay, which is infinite if there is no way out. */
    public double mean(int compartment) {
        return periods.containsKey(compartment)
                ? requireNonNull(periods.get(compartment)).mean()
                : 1 / exitRates[compartment];
    }

    /** Returns the finite mean stays. */
    public DoubleStream means() {
        return IntStream.range(0, disease.count()).mapToDouble(this::mean).filter(Double::isFinite);
    }

    public DoubleSupplier sampler(int compartment, RandomStream dice) {
        Period period = periods.get(compartment);
        double mean = mean(compartment);
        return period != null
                ? period.sampler(dice.stream())
                : Double.isInfinite(mean) ? () -> mean : () -> mean * dice.exponential();
    }

    /** Draws the rest of a stay that has lasted for some time, and is known to be shorter than another, by inverting its survival function. One that is overdue ends at once. */
    public double remaining(int compartment, double age, double longest, RandomStream dice) {
        Period period = periods.get(compartment);
        boolean isBounded = longest < Double.POSITIVE_INFINITY;
        if (period == null) {
            return !isBounded
                    ? sampler(compartment, dice).getAsDouble()
                    : -mean(compartment)
                            * StrictMath.log1p(dice.uniform()
                                    * StrictMath.expm1(-exitRates[compartment] * Math.max(0, longest - age)));
        }
        double beyond = isBounded ? period.survival(longest) : 0;
        double level = beyond + (period.survival(age) - beyond) * (1 - dice.uniform());
        return level == 0 ? 0 : Math.max(0, period.outlasted(level) - age);
    }

    /** Returns the stay's own distribution, or null if it is exponential at the model's rate. */
    public @Nullable Period period(int compartment) {
        return periods.get(compartment);
    }

    /** Draws where a node goes when it leaves a compartment by itself. */
    int next(int compartment, RandomStream dice) {
        return exit(compartment, exits[compartment].length > 1 ? exitRates[compartment] * dice.uniform() : 0)
                .to();
    }

    /** Returns the transition that covers a position from 0 up to the compartment's exit rate. */
    public CompiledModel.Rule exit(int compartment, double position) {
        return pick(exits[compartment], position);
    }

    /** Returns the rule that covers a position along the rules' rates; the last, if rounding overshoots. */
    public static CompiledModel.Rule pick(CompiledModel.Rule[] choices, double position) {
        int index = 0;
        for (double left = position - choices[0].rate();
                left >= 0 && index + 1 < choices.length;
                left -= choices[index].rate()) {
            index++;
        }
        return choices[index];
    }
}
