package dev.firebreak.internal.dynamics;

import dev.firebreak.internal.numeric.Operator;
import dev.firebreak.internal.ode.NonStiffSystem;
import dev.firebreak.internal.parallel.RangeSplit;
import dev.firebreak.internal.scenario.CompiledModel;
import dev.firebreak.internal.steady.InfectionCurve;

/**
 * The node equations of SIR and SI, in the time X_j = ∫ I_j dt that each node is expected to have been infected:
 *
 * <pre>X_j′ = I_j = 1 − S_j(0)·exp(−β·h_j(X)) − δ·X_j</pre>
 *
 * <p>That is one unknown a node, and the hubs no longer make it stiff, since their fast fall is in the exponential. An
 * evaluation costs one product.
 */
final class SirNodeDynamics implements OutbreakDynamics, NonStiffSystem {
    /** Steps cannot be much longer than a stay, so for a course of more stays than this the general method is faster. */
    static final double MOST_STAYS = 300;

    /** Errors in the infected share count relatively, but by this much less than those that grow with the outbreak. */
    private static final double TAIL_WEIGHT = 0.01;
    /** The infected are the cases less the recovered, so below this part of the cases they drown in rounding. */
    private static final double LEAST_OF_CASES = 1e-7;

    private final CompiledModel disease;
    private final Operator contacts;
    private final double[] seeds;
    private final double beta;
    private final double delta;
    private final double[] startTotals;
    private double[] exposure = new double[0];
    private double[] infected = new double[0];

    SirNodeDynamics(CompiledModel disease, Operator contacts, double[] seeds) {
        this.disease = disease;
        this.contacts = contacts;
        this.seeds = seeds;
        beta = disease.beta();
        delta = disease.delta();
        startTotals = OutbreakDynamics.startTotals(disease, contacts.blocks().total(seeds) / seeds.length);
    }

    @Override
    public RangeSplit blocks() {
        return contacts.blocks();
    }

    @Override
    public double[] startTotals() {
        return startTotals;
    }

    @Override
    public double probability(int host, int compartment) {
        double recovered = delta * exposure[host];
        return compartment == 0 ? 1 - infected[host] - recovered : compartment == 1 ? infected[host] : recovered;
    }

    @Override
    public double trace(int host) {
        return infected[host] + delta * exposure[host];
    }

    @Override
    public double[] evaluate(double[] position, double[] slopes) {
        exposure = position;
        infected = slopes;
        double[] sums = contacts.apply(position, slopes, 2, this::respond);
        double newCases = sums[0] / seeds.length;
        double recovered = delta * sums[1] / seeds.length;
        return disease.count() == 2
                ? new double[] {-newCases, newCases, newCases}
                : new double[] {-newCases, newCases - recovered, recovered, newCases};
    }

    /** Turns the pressures into the chances of being infected. */
    private void respond(int from, int to, double[] sums) {
        double newCases = 0;
        double time = 0;
        for (int node = from; node < to; node++) {
            double caught = (1 - seeds[node]) * InfectionCurve.FINAL_SIZE.value(beta * infected[node], 1);
            infected[node] = seeds[node] + caught - delta * exposure[node];
            newCases += caught;
            time += exposure[node];
        }
        sums[0] = newCases;
        sums[1] = time;
    }

    /** Errors count relatively at each node, as {@link OutbreakDynamics#relative} explains. */
    @Override
    public double weigh(double[] error, double time) {
        double[] totals = blocks().sums(4, (from, to, sums) -> {
            double squares = 0;
            double wrong = 0;
            double mass = 0;
            double spent = 0;
            for (int node = from; node < to; node++) {
                double relative = error[node] / (Math.abs(exposure[node]) + LEAST_TRACE * time);
                squares += relative * relative;
                wrong += Math.abs(error[node]);
                mass += Math.abs(infected[node]);
                spent += exposure[node];
            }
            sums[0] = squares;
            sums[1] = wrong;
            sums[2] = mass;
            sums[3] = spent;
        });
        return Math.max(
                Math.sqrt(totals[0] / seeds.length),
                TAIL_WEIGHT * delta * totals[1] / Math.max(totals[2], LEAST_OF_CASES * delta * totals[3]));
    }
}
