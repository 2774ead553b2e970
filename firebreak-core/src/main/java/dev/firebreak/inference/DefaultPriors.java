package dev.firebreak.inference;

import dev.firebreak.Execution;
import dev.firebreak.InputException;
import dev.firebreak.internal.graph.SparseMatrix;
import dev.firebreak.internal.inference.KnownSoFar;
import dev.firebreak.internal.inference.Problem;
import dev.firebreak.internal.numeric.SpectralRadius;
import dev.firebreak.internal.parallel.Workers;
import dev.firebreak.internal.setting.Setting;
import dev.firebreak.model.Observations;
import dev.firebreak.model.Period;
import dev.firebreak.model.Prior;
import dev.firebreak.model.Scenario;
import dev.firebreak.model.TimeRange;
import dev.firebreak.network.Network;
import java.util.Arrays;
import java.util.List;

/**
 * Wide priors for rates of which nothing is known.
 *
 * @since 0.3.0
 */
public final class DefaultPriors {
    /** An exponential prior with this mean leaves room for all but the most contagious diseases. */
    private static final double R0 = 5;

    private DefaultPriors() {}

    /**
     * Returns a scenario in which β has an exponential prior, or each layer's has. Its mean would give those links alone an R0 of 5, at the mean
     * infectious period. Where nobody recovers, the time since the start stands in for that period.
     */
    public static Scenario forInfection(Scenario scenario, Observations seen, Execution execution) {
        Network network = scenario.network()
                .orElseThrow(() -> new InputException("cases can be fitted only on a network; give one"));
        double period = Problem.infectiousTime(scenario, seen, execution);
        List<SparseMatrix> layers = network.storage().layers().outgoing();
        if (layers.size() < 2) {
            return scenario.withPrior(
                    network.layerNames().isEmpty()
                            ? "beta"
                            : "beta_" + network.layerNames().get(0),
                    prior(network.storage().outgoing(), network, period, execution));
        }
        Scenario fitted = scenario;
        for (int layer = 0; layer < layers.size(); layer++) {
            fitted = fitted.withPrior(
                    "beta_" + network.layerNames().get(layer), prior(layers.get(layer), network, period, execution));
        }
        return fitted;
    }

    /** Links on which no chain comes back have no R0, and the mean weight of a node that has any stands in for their radius. */
    private static Prior prior(SparseMatrix links, Network network, double period, Execution execution) {
        double radius = SpectralRadius.radius(links, !network.isDirected(), Workers.of(execution));
        double scale = radius > 0
                ? radius
                : Arrays.stream(links.sums()).filter(sum -> sum > 0).average().orElse(1);
        return Prior.distributedAs(Period.exponential(R0 / (scale * period)));
    }

    /**
     * Returns a scenario in which δ has an exponential prior, whose mean is 1 over the mean time from onset to recovery in the list.
     *
     * @throws InputException if no case has both
     */
    public static Scenario forRecovery(Scenario scenario, Observations seen) {
        double delay = seen.onsetDelay().map(Period::mean).orElse(0.0);
        boolean hasLatent = scenario.model().infected().size() > 1;
        double[] stays = KnownSoFar.of(seen).cases().stream()
                .mapToDouble(row -> {
                    TimeRange begin =
                            row.onset().equals(TimeRange.UNKNOWN) && !hasLatent ? row.infected() : row.onset();
                    // Two times in the same day or step lie a third of it apart on average.
                    return begin.equals(row.recovered())
                            ? (begin.to() - begin.from()) / 3 + delay
                            : (row.recovered().from() + row.recovered().to() - begin.from() - begin.to()) / 2
                                    + (begin.equals(row.onset()) ? delay : 0);
                })
                .filter(Double::isFinite)
                .toArray();
        double mean = Arrays.stream(stays).average().orElse(0);
        if (!(mean > 0)) {
            throw new InputException("nothing says how long a case is infectious; give " + Setting.DELTA + " or "
                    + Setting.INFECTIOUS_PERIOD + ", or a list with onsets and recoveries");
        }
        return scenario.withModel(scenario.model().with("delta", 1 / mean))
                .withPrior("delta", Prior.distributedAs(Period.exponential(1 / mean)));
    }
}
