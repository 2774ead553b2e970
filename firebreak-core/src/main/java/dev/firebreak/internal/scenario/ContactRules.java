package dev.firebreak.internal.scenario;

import dev.firebreak.internal.numeric.Vectors;
import java.util.Arrays;

/** A model's contact transitions, looked up by the compartments of the two nodes that meet. */
public final class ContactRules {
    private final CompiledModel.Rule[][][] acting;
    private final double[][] rates;
    private final double[] topRates;

    public ContactRules(CompiledModel disease) {
        this(disease, true);
    }

    /** Looks them up with or without those that infect, which a vaccine stops. */
    public ContactRules(CompiledModel disease, boolean withInfections) {
        int count = disease.count();
        acting = new CompiledModel.Rule[count][count][];
        rates = new double[count][count];
        CompiledModel.Rule[] none = {};
        Arrays.stream(acting).forEach(row -> Arrays.fill(row, none));
        for (CompiledModel.Rule rule : disease.all()) {
            if (rule.byContact() && (withInfections || !rule.infection())) {
                CompiledModel.Rule[] known = acting[rule.cause()][rule.from()];
                acting[rule.cause()][rule.from()] = Arrays.copyOf(known, known.length + 1);
                acting[rule.cause()][rule.from()][known.length] = rule;
                rates[rule.cause()][rule.from()] += rule.rate();
            }
        }
        topRates = Arrays.stream(rates).mapToDouble(Vectors::max).toArray();
    }

    /** Returns the transitions that a node in one compartment causes in a node in another. */
    public CompiledModel.Rule[] acting(int cause, int from) {
        return acting[cause][from];
    }

    /** Returns their total rate. */
    public double rate(int cause, int from) {
        return rates[cause][from];
    }

    /** Returns the highest total rate at which a node in a compartment acts on any other. */
    public double topRate(int cause) {
        return topRates[cause];
    }
}
