package dev.firebreak.internal.dynamics;

import dev.firebreak.Execution;
import dev.firebreak.internal.parallel.Workers;
import dev.firebreak.internal.scenario.CompiledModel;
import dev.firebreak.internal.scenario.Hosts;
import dev.firebreak.internal.steady.NonBacktracking;
import dev.firebreak.model.Model;
import java.util.HashMap;
import java.util.Map;

/** The methods that follow links: message passing for SIR, and the pair mean field for SIS. */
public final class LinkBasedEquations extends MethodEquations {
    private final Hosts hosts;
    private final LinkedPairs pairs;
    private final boolean messages;
    private final Map<Double, Double> criticalByDelta = new HashMap<>();

    public LinkBasedEquations(Hosts hosts, boolean messages, double[] seeds, Execution execution) {
        super(seeds, hosts.incoming().scales(), execution);
        this.hosts = hosts;
        this.messages = messages;
        pairs = new LinkedPairs(hosts.incoming(), Workers.of(execution));
    }

    @Override
    OutbreakDynamics start(CompiledModel disease, double[] firstCases) {
        return messages
                ? new MessagePassing(disease, pairs, firstCases)
                : new PairMeanFieldDynamics(disease, pairs, firstCases);
    }

    @Override
    public double criticalBeta(Model model) {
        if (!model.parameters().containsKey("beta")) {
            return Double.NaN;
        }
        double fixed = new CompiledModel(model.with("beta", 0)).beta();
        CompiledModel disease = new CompiledModel(model.with("beta", 1));
        return Math.max(0, criticalRate(disease.delta()) - fixed) / (disease.beta() - fixed);
    }

    private double criticalRate(double delta) {
        return criticalByDelta.computeIfAbsent(delta, rate -> {
            if (messages && hosts.isSymmetric() && hosts.incoming().weights() == null) {
                double excess = NonBacktracking.radiusAboveOne(hosts.incoming(), Workers.of(execution()));
                return excess > 0 ? rate / excess : Double.NaN;
            }
            return messages
                    ? MessagePassing.criticalBeta(pairs, rate, hosts.radius())
                    : PairMeanFieldDynamics.criticalBeta(pairs, rate, hosts.radius());
        });
    }

    @Override
    public double longRun(CompiledModel disease) {
        if (!(disease.beta() > criticalRate(disease.delta()))) {
            return 0;
        }
        double[] nobody = new double[units()];
        if (messages) {
            return new MessagePassing(disease, pairs, nobody).finalSize();
        }
        return disease.delta() == 0
                ? longRunByIntegration(disease)
                : new PairMeanFieldDynamics(disease, pairs, nobody).prevalence();
    }
}
