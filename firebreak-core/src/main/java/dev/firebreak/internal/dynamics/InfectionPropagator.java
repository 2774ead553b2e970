package dev.firebreak.internal.dynamics;

import dev.firebreak.internal.numeric.Vectors;
import dev.firebreak.internal.timed.TimedContacts;
import dev.firebreak.internal.timed.TimelineStorage;
import java.util.Arrays;

/**
 * What one cycle of contacts does to a trace of infection (Valdano, Ferreri, Poletto and Colizza 2015), but for its steady decay. For
 * SIS and SIR at instants that is Π(I + c). It is never formed: a product plays the record once.
 */
final class InfectionPropagator extends ReplayedState {
    /** A trace that has grown to this is scaled down by it. One instant cannot take it from here to overflow. */
    private static final double LARGE = 1e200;

    private final EarlyStages.Infection[] infections;
    private final double beginning;
    private final double[] chances;
    private double chancesAmount = Double.NaN;
    private double[] gains = new double[0];
    private double logScale;

    /** Prepares for a cycle that begins at some time, which for a reversed record is below 0. */
    InfectionPropagator(TimedContacts contacts, double beginning, double cycle, EarlyStages stages) {
        super(
                contacts,
                cycle,
                false,
                TimelineStorage.SAME_INSTANT * cycle,
                stages.progress().getData(),
                stages.topRate());
        this.beginning = beginning;
        infections = stages.infections().toArray(EarlyStages.Infection[]::new);
        chances = new double[infections.length];
    }

    /** Multiplies a vector, and returns the logarithm of a factor that the product still lacks. */
    double apply(double[] vector, double[] product) {
        System.arraycopy(vector, 0, values, 0, values.length);
        logScale = 0;
        playCycle(beginning);
        System.arraycopy(values, 0, product, 0, values.length);
        return logScale;
    }

    @Override
    void expose(int source, int place, double amount) {
        if (amount != chancesAmount) {
            chancesAmount = amount;
            for (int way = 0; way < chances.length; way++) {
                chances[way] = -Math.expm1(-infections[way].totalRate() * cycle * amount) * infections[way].share();
            }
        }
        gains = gains.length < involved.size() * width ? Arrays.copyOf(gains, 2 * involved.size() * width) : gains;
        for (int way = 0; way < chances.length; way++) {
            gains[place * width + infections[way].to()] +=
                    chances[way] * values[source * width + infections[way].cause()];
        }
    }

    @Override
    void react() {
        for (int place = 0; place < involved.size(); place++) {
            for (int part = 0; part < width; part++) {
                values[involved.getInt(place) * width + part] += gains[place * width + part];
                gains[place * width + part] = 0;
            }
        }
        keepInRange();
    }

    @Override
    void addContacts(int order, int place, double factor) {
        for (EarlyStages.Infection way : infections) {
            terms[order + 1][place * width + way.to()] +=
                    factor * way.share() * way.totalRate() * pressures[order][place * width + way.cause()];
        }
    }

    @Override
    void takeStep(int count) {
        super.takeStep(count);
        keepInRange();
    }

    private void keepInRange() {
        for (int place = 0; place < involved.size(); place++) {
            for (int part = 0; part < width; part++) {
                if (Math.abs(values[involved.getInt(place) * width + part]) > LARGE) {
                    Vectors.multiply(values, 1 / LARGE);
                    logScale += Math.log(LARGE);
                }
            }
        }
    }
}
