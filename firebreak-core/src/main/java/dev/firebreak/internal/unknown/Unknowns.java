package dev.firebreak.internal.unknown;

import dev.firebreak.Execution;
import dev.firebreak.InputException;
import dev.firebreak.internal.engine.RunValues;
import dev.firebreak.internal.numeric.Vectors;
import dev.firebreak.internal.past.Present;
import dev.firebreak.internal.random.KeyedStream;
import dev.firebreak.internal.setting.Setting;
import dev.firebreak.internal.text.Words;
import dev.firebreak.model.Model;
import dev.firebreak.model.Prior;
import dev.firebreak.model.Replay;
import dev.firebreak.model.Scenario;
import dev.firebreak.network.Network;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A scenario's priors made ready: it draws their values, and works out the rates that follow. All threads share it. */
public final class Unknowns implements RunValues.Source {
    /** A mean over the priors takes about so many points. */
    private static final int POINTS = 4_096;

    /** A prior without bounds is checked at these quantiles. */
    private static final double RARE = 1e-9;

    private static final List<String> FOR_BETA = List.of("beta", "r0", "secondary", "chance");

    private final Scenario scenario;
    private final List<String> names;
    private final List<Prior> priors;
    private final int[] uncertain;

    /** The places of the model's own parameters, but for β. */
    private final int[] parameters;

    /** The place of each layer's rate; none if the layers are alike. */
    private final int[] layers;

    private final double exposure;
    private final ToDoubleFunction<double[]> beta;

    /** The draws of a fit, which stand in for the priors, and those of each value in order. */
    private final @Nullable Present present;

    private final double[][] fitted;

    private Unknowns(Scenario scenario, Execution execution) {
        this.scenario = scenario;
        names = List.copyOf(scenario.priors().keySet());
        priors = List.copyOf(scenario.priors().values());
        uncertain = places(place -> !priors.get(place).isExact());
        parameters = places(
                place -> isParameter(names.get(place)) && !names.get(place).equals("beta"));
        int[] rates = places(place -> isRate(names.get(place)));
        layers = Arrays.stream(rates).allMatch(place -> FOR_BETA.contains(names.get(place)))
                ? new int[0]
                : layerPlaces(rates);
        check(rates);
        exposure = Arrays.stream(rates).anyMatch(this::isChance) ? scenario.exposureOfChance() : Double.NaN;
        Present state = scenario.present();
        present = state;
        fitted = state == null
                ? new double[0][]
                : IntStream.range(0, names.size())
                        .mapToObj(place -> state.draws().stream()
                                .mapToDouble(draw -> draw.values()[place])
                                .sorted()
                                .toArray())
                        .toArray(double[][]::new);
        beta = rates.length == 0 || state != null
                ? values -> Double.NaN
                : layers.length > 0 ? values -> Vectors.max(layerRates(values)) : derivation(rates[0], execution);
        if (scenario.contacts().isPresent()) {
            corners().forEach(this::at);
        }
    }

    /** Returns null for a scenario whose runs all have the same values and first cases. */
    public static @Nullable Unknowns of(Scenario scenario, Execution execution) {
        return scenario.priors().isEmpty() && scenario.present() == null ? null : new Unknowns(scenario, execution);
    }

    private int[] places(IntPredicate test) {
        return IntStream.range(0, names.size()).filter(test).toArray();
    }

    private boolean isParameter(String name) {
        return scenario.model().parameters().containsKey(name);
    }

    private boolean isRate(String name) {
        return name.equals("beta")
                || (!isParameter(name)
                        && (FOR_BETA.contains(name) || name.startsWith("beta_") || name.startsWith("chance_")));
    }

    private boolean isChance(int place) {
        return names.get(place).startsWith("chance") && isRate(names.get(place));
    }

    private int[] layerPlaces(int[] rates) {
        List<String> known = scenario.network().map(Network::layerNames).orElse(List.of());
        if (known.isEmpty()) {
            throw new InputException(
                    "the rates are for layers, and the links have none; say which column holds them with "
                            + Setting.LAYER + ", or give one rate");
        }
        int[] found = new int[known.size()];
        Arrays.fill(found, -1);
        for (int place : rates) {
            String layer = names.get(place).substring(names.get(place).indexOf('_') + 1);
            if (!known.contains(layer)) {
                throw new InputException("there is no layer " + Words.quote(layer) + "; " + Words.advice(layer, known));
            }
            found[known.indexOf(layer)] = place;
        }
        List<String> missing =
                known.stream().filter(layer -> found[known.indexOf(layer)] < 0).toList();
        if (!missing.isEmpty()) {
            throw new InputException(
                    "every layer needs a rate; give one for " + Words.quoteSome(missing) + " too, which may be 0");
        }
        return found;
    }

    private void check(int[] rates) {
        if (rates.length > Math.max(1, layers.length)) {
            throw new InputException(
                    Words.quoteSome(Arrays.stream(rates).mapToObj(names::get).toList())
                            + " each give the infection rate; give one of them");
        }
        for (int place = 0; place < names.size(); place++) {
            String name = names.get(place);
            boolean isImported = name.equals("imported") && !isParameter(name);
            if (!isImported && !name.equals("outside")) {
                // This refuses a name that the model lacks.
                scenario.model().with(isRate(name) ? "beta" : name, 1);
            }
            if ((isImported || isChance(place)) && priors.get(place).quantile(1) > 1) {
                throw new InputException(Words.quote(name)
                        + " is a chance, so it takes a number or a range within 0..1, and not " + priors.get(place));
            }
            if (isChance(place) && layers.length > 0 && priors.get(place).mean() == 1) {
                throw new InputException(
                        "a chance of 1 stands for no finite rate; give a layer a smaller one, such as 0.999");
            }
        }
    }

    private double rate(int place, double value) {
        return !isChance(place) ? value : value == 1 ? Replay.CERTAIN : -StrictMath.log1p(-value) / exposure;
    }

    private double[] layerRates(double[] values) {
        return Arrays.stream(layers)
                .mapToDouble(place -> rate(place, values[place]))
                .toArray();
    }

    private ToDoubleFunction<double[]> derivation(int place, Execution execution) {
        int[] inputs = Arrays.stream(parameters)
                .filter(each -> !priors.get(each).isExact())
                .toArray();
        Model usual = model(means()).with("beta", 1);
        Function<double[], Model> modelAt = point -> {
            Model model = usual;
            for (int input = 0; input < inputs.length; input++) {
                model = model.with(names.get(inputs[input]), point[input]);
            }
            return model;
        };
        UnaryOperator<double[]> pointOf = values ->
                Arrays.stream(inputs).mapToDouble(input -> values[input]).toArray();
        if (names.get(place).equals("r0")) {
            ToDoubleFunction<Model> critical = CriticalBeta.atAnyRates(scenario.withModel(usual), execution);
            LogGrid grid = new LogGrid(point -> critical.applyAsDouble(modelAt.apply(point)));
            return values -> values[place] * grid.at(pointOf.apply(values));
        }
        if (!names.get(place).equals("secondary")) {
            return values -> rate(place, values[place]);
        }
        SecondaryCases cases = new SecondaryCases(scenario, execution);
        corners()
                .forEach(corner -> cases.checkReach(
                        model(corner),
                        priors.get(place).quantile(1),
                        Arrays.stream(inputs)
                                .mapToObj(input -> " at " + names.get(input) + " = " + Words.number(corner[input], 3))
                                .collect(Collectors.joining(" and"))));
        double guess = cases.beta(usual, priors.get(place).mean());
        LogGrid grid = new LogGrid(point -> cases.mean(modelAt.apply(point).with("beta", point[inputs.length])));
        return values -> {
            double[] point = Arrays.copyOf(pointOf.apply(values), inputs.length + 1);
            return inputs.length == 0 && priors.get(place).isExact()
                    ? guess
                    : SecondaryCases.solve(
                            rate -> {
                                point[inputs.length] = rate;
                                return grid.at(point);
                            },
                            values[place],
                            guess);
        };
    }

    /** Returns the values with each uncertain one at either end, in every combination; of very many, those of the first few. */
    private Stream<double[]> corners() {
        return IntStream.range(0, 1 << Math.min(uncertain.length, 6)).mapToObj(bits -> {
            double[] values = means();
            for (int each = 0; each < uncertain.length; each++) {
                values[uncertain[each]] =
                        priors.get(uncertain[each]).quantile((bits >> each & 1) == 0 ? 1 - RARE : RARE);
            }
            return values;
        });
    }

    /** Returns the names of all priors, in the order of their values. */
    public List<String> names() {
        return names;
    }

    public double[] means() {
        return priors.stream().mapToDouble(Prior::mean).toArray();
    }

    private Model model(double[] values) {
        Model model = scenario.model();
        for (int place : parameters) {
            model = model.with(names.get(place), values[place]);
        }
        return model;
    }

    private Scenario with(Scenario base, double[] values, double rate) {
        int outside = isParameter("outside") ? -1 : names.indexOf("outside");
        int imported = isParameter("imported") ? -1 : names.indexOf("imported");
        Scenario own = base.withModel(
                Double.isNaN(rate) ? model(values) : model(values).with("beta", rate));
        own = outside < 0 ? own : own.withOutside(values[outside]);
        return imported < 0 ? own : own.withImported(values[imported]);
    }

    /** Returns a scenario with the means of the values in place of its own. Where the layers differ, β is that of the highest. */
    public Scenario atMeans(Scenario base) {
        Present state = present;
        return state == null
                ? with(base, means(), meanOf(beta))
                : with(
                        base,
                        IntStream.range(0, names.size())
                                .mapToDouble(state::mean)
                                .toArray(),
                        IntStream.range(0, state.draws().get(0).rates().length)
                                .mapToDouble(state::meanRate)
                                .max()
                                .orElseThrow());
    }

    /** Returns the same for any scenario. */
    public static Scenario atMeans(Scenario scenario, Execution execution) {
        Unknowns unknowns = of(scenario, execution);
        return unknowns == null ? scenario : unknowns.atMeans(scenario);
    }

    /** Averages over evenly spaced quantiles, scaled to the priors' means, so that a product of values comes out exactly. */
    private double meanOf(ToDoubleFunction<double[]> function) {
        int[] varied = Arrays.stream(uncertain)
                .filter(place -> isParameter(names.get(place)) || isRate(names.get(place)))
                .toArray();
        int side = varied.length == 0 || names.contains("beta") ? 1 : (int) Math.pow(POINTS + 0.5, 1.0 / varied.length);
        double[][] points = new double[varied.length][];
        for (int each = 0; each < varied.length; each++) {
            Prior prior = priors.get(varied[each]);
            points[each] = side == 1
                    ? new double[] {prior.mean()}
                    : IntStream.range(0, side)
                            .mapToDouble(point -> prior.quantile((point + 0.5) / side))
                            .toArray();
            Vectors.multiply(points[each], prior.mean() * side / Vectors.sum(points[each]));
        }
        return IntStream.range(0, (int) Math.pow(side, varied.length))
                .mapToDouble(index -> {
                    double[] values = means();
                    for (int each = 0, rest = index; each < varied.length; each++, rest /= side) {
                        values[varied[each]] = points[each][rest % side];
                    }
                    return function.applyAsDouble(values);
                })
                .average()
                .orElseThrow();
    }

    /** Returns the β of each layer at some values, or the one β if the layers are alike. */
    public double[] rates(double[] values) {
        double top = layers.length > 0 ? 0 : beta.applyAsDouble(values);
        return layers.length > 0
                ? layerRates(values)
                : new double[] {
                    Double.isNaN(top) ? scenario.model().parameters().getOrDefault("beta", 1.0) : top
                };
    }

    /** Returns a run's rates at some values. */
    public RunValues at(double[] values) {
        return at(values, new int[0]);
    }

    public RunValues at(double[] values, int[] quarters) {
        return at(values, beta.applyAsDouble(values), layerRates(values), quarters);
    }

    private RunValues at(double[] values, double top, double[] rates, int[] quarters) {
        double[] shares = rates.length < 2
                ? null
                : Arrays.stream(rates).map(rate -> top == 0 ? 0 : rate / top).toArray();
        return RunValues.of(with(scenario, values, top), shares, quarters);
    }

    private RunValues from(Present.Draw draw) {
        int[] quarters = Arrays.stream(uncertain)
                .map(place -> (int) IntStream.range(1, 4)
                        .filter(quarter -> draw.values()[place] >= quantile(names.get(place), quarter / 4.0))
                        .count())
                .toArray();
        return at(draw.values(), Vectors.max(draw.rates()), draw.rates(), quarters)
                .from(draw);
    }

    @Override
    public RunValues draw(long seed, long run) {
        if (present != null) {
            return from(present.draw(run));
        }
        double[] values = means();
        int[] quarters = new int[uncertain.length];
        for (int each = 0; each < uncertain.length; each++) {
            // Luck goes by name, so the order of the priors changes nothing. No level is 0, where a rate would vanish.
            double level = Math.max(
                    0x1p-52,
                    KeyedStream.uniform(KeyedStream.key(
                            KeyedStream.key(seed, names.get(uncertain[each]).hashCode()), run)));
            values[uncertain[each]] =
                    Math.max(Double.MIN_NORMAL, priors.get(uncertain[each]).quantile(level));
            quarters[each] = (int) (4 * level);
        }
        return at(values, quarters);
    }

    @Override
    public List<String> uncertain() {
        return Arrays.stream(uncertain).mapToObj(names::get).toList();
    }

    @Override
    public double quantile(String name, double probability) {
        int place = names.indexOf(name);
        return present == null
                ? priors.get(place).quantile(probability)
                : fitted[place][Math.min(fitted[place].length - 1, (int) (probability * fitted[place].length))];
    }
}
