package dev.firebreak.internal.unknown;

import static java.util.Objects.requireNonNull;

import dev.firebreak.Execution;
import dev.firebreak.InputException;
import dev.firebreak.internal.graph.SparseMatrix;
import dev.firebreak.internal.numeric.Vectors;
import dev.firebreak.internal.sampling.PreparedNetwork;
import dev.firebreak.internal.scenario.CompiledModel;
import dev.firebreak.internal.scenario.ContactRules;
import dev.firebreak.internal.scenario.Playback;
import dev.firebreak.internal.scenario.SojournTimes;
import dev.firebreak.internal.setting.Setting;
import dev.firebreak.internal.text.Words;
import dev.firebreak.model.Count;
import dev.firebreak.model.FirstCases;
import dev.firebreak.model.Model;
import dev.firebreak.model.Period;
import dev.firebreak.model.Replay;
import dev.firebreak.model.Scenario;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BrentSolver;

/** How many others a first case infects on average, if it alone can infect. All threads may share it. */
public final class SecondaryCases {
    /** Weights within this ratio of each other count by their mean, which is off by about 1e-6. */
    private static final double BIN = 0.004;

    /** The step and the reach of the tanh-sinh rule over the quantiles of a period. */
    private static final double QUANTILE_STEP = 1.0 / 16;

    private static final int QUANTILE_STEPS = 50;

    private final Scenario scenario;
    private final ToDoubleBiFunction<CompiledModel, SojournTimes> reach;

    /** The links of about one weight: how many a first case has on average, and their mean weight. */
    private record Links(double count, double weight) {}

    public SecondaryCases(Scenario scenario, Execution execution) {
        this.scenario = scenario;
        String obstacle = obstacle(scenario);
        if (!obstacle.isEmpty()) {
            throw new InputException(
                    Setting.SECONDARY + " needs " + obstacle + "; give " + Setting.BETA + " or " + Setting.R0);
        }
        PreparedNetwork network = requireNonNull(PreparedNetwork.of(scenario, execution));
        FirstCases first = scenario.firstCases();
        int[] candidates = network.candidates(first.count().exactlyOf(1) == 0 ? FirstCases.random(Count.of(1)) : first);
        Playback playback = network.playback();
        if (playback == null) {
            List<Links> links = links(network.outgoing(), candidates);
            reach = (disease, stays) -> onFixedLinks(links, disease, stays);
        } else {
            reach = new FirstCaseContacts(
                    network.hosts(), playback, candidates, first.names().isEmpty())::reach;
        }
    }

    /** Returns what a scenario lacks for this number, or nothing. */
    public static String obstacle(Scenario scenario) {
        Model model = scenario.model();
        CompiledModel disease =
                new CompiledModel(model.parameters().containsKey("beta") ? model.with("beta", 1) : model);
        if (scenario.network().isEmpty() || scenario.contacts().isPresent()) {
            return "a network and continuous time";
        }
        if (disease.exitRate(0) > 0 || disease.contacts().stream().anyMatch(rule -> !rule.infection())) {
            return "a model in which contacts only infect, and the healthy do not change by themselves";
        }
        BitSet later = disease.reachable(disease.start(), rule -> !rule.byContact());
        boolean hasOneStage = later.stream().filter(disease::isInfectious).allMatch(each -> each == disease.start())
                && disease.spontaneous().stream()
                        .noneMatch(rule -> later.get(rule.from()) && rule.to() == disease.start());
        return scenario.replay().isEmpty() || hasOneStage
                ? ""
                : "on a replay a model whose first cases start in their only infectious stage";
    }

    private static List<Links> links(SparseMatrix outgoing, int[] candidates) {
        Map<Integer, double[]> bins = new HashMap<>();
        for (int host : candidates) {
            for (int entry = outgoing.start(host); entry < outgoing.end(host); entry++) {
                double weight = outgoing.weight(entry);
                double[] bin = bins.computeIfAbsent(
                        weight == 1 ? 0 : (int) Math.rint(StrictMath.log(weight) / BIN), empty -> new double[2]);
                bin[0]++;
                bin[1] += weight;
            }
        }
        return new TreeMap<>(bins)
                .values().stream()
                        .map(bin -> new Links(bin[0] / candidates.length, bin[1] / bin[0]))
                        .toList();
    }

    /** Returns the rate at which a node in a compartment infects the healthy. */
    static double rate(CompiledModel disease, int compartment) {
        return new ContactRules(disease).rate(compartment, 0);
    }

    private static double onFixedLinks(List<Links> links, CompiledModel disease, SojournTimes stays) {
        List<DoubleUnaryOperator> inStay = IntStream.range(0, disease.count())
                .mapToObj(compartment -> chanceInStay(rate(disease, compartment), stays, compartment))
                .toList();
        List<CompiledModel.Rule> moves = disease.spontaneous();
        double sum = 0;
        for (Links bin : links) {
            double[] first = inStay.stream()
                    .mapToDouble(chance -> chance.applyAsDouble(bin.weight))
                    .toArray();
            double[] ever = first;
            // A course can come back to a stage, so the chances of what follows are added until they settle.
            for (double change = 1; change > 1e-14 * ever[disease.start()]; ) {
                double[] next = first.clone();
                for (CompiledModel.Rule move : moves) {
                    next[move.from()] +=
                            (1 - first[move.from()]) * move.rate() / stays.exitRate(move.from()) * ever[move.to()];
                }
                change = Math.abs(Vectors.sum(next) - Vectors.sum(ever));
                ever = next;
            }
            sum += bin.count * ever[disease.start()];
        }
        return sum;
    }

    /** Returns the chance that a link of some weight transmits during a stay. */
    private static DoubleUnaryOperator chanceInStay(double rate, SojournTimes stays, int compartment) {
        Period period = stays.period(compartment);
        if (rate == 0 || period == null) {
            return weight -> rate == 0 ? 0 : 1 / (1 + stays.exitRate(compartment) / (rate * weight));
        }
        double[] lengths = new double[2 * QUANTILE_STEPS + 1];
        double[] chances = new double[lengths.length];
        for (int point = 0; point < lengths.length; point++) {
            double place = (point - QUANTILE_STEPS) * QUANTILE_STEP;
            double level = 1 / (1 + StrictMath.exp(Math.PI * StrictMath.sinh(place)));
            lengths[point] = period.outlasted(level);
            chances[point] = QUANTILE_STEP * Math.PI * StrictMath.cosh(place) * level * (1 - level);
        }
        return weight -> IntStream.range(0, lengths.length)
                .mapToDouble(point -> -chances[point] * StrictMath.expm1(-rate * weight * lengths[point]))
                .sum();
    }

    /** Returns the number at a model's rates. */
    public double mean(Model model) {
        CompiledModel disease = new CompiledModel(model);
        return reach.applyAsDouble(disease, SojournTimes.of(scenario, disease));
    }

    /** Throws unless some β gives so many. */
    void checkReach(Model model, double cases, String where) {
        double most = mean(model.with("beta", Replay.CERTAIN));
        double least = mean(model.with("beta", 1 / Replay.CERTAIN));
        if (cases >= most * (1 - 1e-9) && cases > 0) {
            throw new InputException(Setting.SECONDARY
                    + (Double.isFinite(cases) ? " " + Words.number(cases) : " without an upper bound")
                    + " is out of reach" + where + ": even if every contact infected, a first case would infect only "
                    + Words.number(most, 4) + " others on average; give less");
        }
        if (cases <= least && cases > 0) {
            throw new InputException("at any β above 0 a first case infects " + Words.number(least, 4)
                    + " others or more here, as when it never recovers, so " + Setting.SECONDARY
                    + " stands for no rate; give " + Setting.BETA);
        }
    }

    /** Returns the β that gives so many. */
    public double beta(Model model, double cases) {
        if (!(cases >= 0)) {
            throw new InputException(Setting.SECONDARY + " must be 0 or more, not " + Words.number(cases));
        }
        checkReach(model, cases, "");
        return solve(beta -> mean(model.with("beta", beta)), cases, 1);
    }

    /** Returns where a rising function has some value, searching outward from a guess. */
    static double solve(DoubleUnaryOperator cases, double wanted, double guess) {
        if (wanted == 0) {
            return 0;
        }
        UnivariateFunction excess = logBeta -> cases.applyAsDouble(StrictMath.exp(logBeta)) / wanted - 1;
        double near = StrictMath.log(guess);
        double step = excess.value(near) > 0 ? -0.25 : 0.25;
        while (excess.value(near + step) * step < 0) {
            near += step;
            step *= 2;
            if (Math.abs(near) > 100) {
                return StrictMath.exp(near);
            }
        }
        return StrictMath.exp(new BrentSolver(0, 1e-10, 0)
                .solve(200, excess, Math.min(near, near + step), Math.max(near, near + step)));
    }
}
