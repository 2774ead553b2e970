package dev.firebreak.internal.dynamics;

import dev.firebreak.internal.graph.SparseMatrix;
import dev.firebreak.internal.numeric.SpectralRadius;
import dev.firebreak.internal.parallel.Workers;
import dev.firebreak.internal.scenario.CompiledModel;
import dev.firebreak.internal.scenario.ContactRules;
import dev.firebreak.internal.scenario.Linearization;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

/**
 * A model while cases are rare, cut down to the compartments through which one case leads to the next.
 *
 * @param progress the rates at which cases move among them, with {@code decay} added to the diagonal
 * @param decay the rate at which a trace fades without contacts, which is taken out so that numbers stay in range
 */
record EarlyStages(RealMatrix progress, double decay, List<Infection> infections) {
    /** A way to a new case: a record gives {@code share} times the chance 1 − exp(−dose), where the dose goes by {@code totalRate}. */
    record Infection(int to, int cause, double share, double totalRate) {}

    static EarlyStages of(CompiledModel model) {
        CompiledModel disease = model.asSeeded();
        double[] healthy = new Linearization(disease).diseaseFree();
        List<CompiledModel.Rule> infecting = disease.contacts().stream()
                .filter(rule -> rule.infection() && healthy[rule.from()] > 0)
                .toList();
        Predicate<CompiledModel.Rule> progressing = rule -> !rule.byContact() && disease.isInfected(rule.to());
        List<Integer> stages = IntStream.range(0, disease.count())
                .filter(stage -> infecting.stream()
                                .anyMatch(rule -> disease.reachable(rule.to(), progressing)
                                        .get(stage))
                        && infecting.stream()
                                .anyMatch(rule ->
                                        disease.reachable(stage, progressing).get(rule.cause())))
                .boxed()
                .toList();
        double fastest = stages.stream().mapToDouble(disease::exitRate).max().orElse(0);
        double[][] progress = new double[stages.size()][stages.size()];
        IntStream.range(0, stages.size())
                .forEach(stage -> progress[stage][stage] = fastest - disease.exitRate(stages.get(stage)));
        disease.spontaneous().stream()
                .filter(rule -> stages.contains(rule.from()) && stages.contains(rule.to()))
                .forEach(rule -> progress[stages.indexOf(rule.to())][stages.indexOf(rule.from())] += rule.rate());
        double radius = stages.isEmpty() ? 0 : SpectralRadius.radius(SparseMatrix.of(progress), false, Workers.SERIAL);
        IntStream.range(0, stages.size()).forEach(stage -> progress[stage][stage] -= radius);
        ContactRules lookup = new ContactRules(disease);
        return new EarlyStages(
                MatrixUtils.createRealMatrix(stages.isEmpty() ? new double[1][1] : progress),
                fastest - radius,
                infecting.stream()
                        .filter(rule -> stages.contains(rule.to()) && stages.contains(rule.cause()))
                        .map(rule -> new Infection(
                                stages.indexOf(rule.to()),
                                stages.indexOf(rule.cause()),
                                healthy[rule.from()] * rule.rate() / lookup.rate(rule.cause(), rule.from()),
                                lookup.rate(rule.cause(), rule.from())))
                        .toList());
    }

    /** Returns the stages that a reversed record needs for the transposed propagator. */
    EarlyStages transposed() {
        return new EarlyStages(
                progress.transpose(),
                decay,
                infections.stream()
                        .map(each -> new Infection(each.cause(), each.to(), each.share(), each.totalRate()))
                        .toList());
    }

    double topRate() {
        return infections.stream()
                .mapToDouble(each -> each.share() * each.totalRate())
                .sum();
    }
}
