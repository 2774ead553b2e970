package dev.firebreak.internal.dynamics;

import dev.firebreak.internal.scenario.CompiledModel;
import java.util.BitSet;

/** Watches the units whose chance of infection is below what the equations follow, to tell when that may have mattered. */
public final class FaintTraces {
    /** A trace has become a wave once it shows in the results. */
    private static final double VISIBLE = 1e-7;

    /**
     * From named first cases nearly every trace starts at 0, and soon leaves the faint range. A wave was timed from a faint
     * trace only if that lasted for this part of the way to it.
     */
    private static final double LASTING = 0.05;

    private final OutbreakDynamics dynamics;
    private final boolean hasTroughs;

    /** For each unit, when it was last faint; 0 once it has been visible since. */
    private final double[] lastFaint;

    private final BitSet touched = new BitSet();
    private final BitSet followed = new BitSet();
    private boolean watching = true;
    private double firstDoubtfulWave = Double.NaN;

    FaintTraces(CompiledModel disease, OutbreakDynamics dynamics, int units) {
        this.dynamics = dynamics;
        hasTroughs = TraceFloor.hasTroughs(disease);
        lastFaint = new double[units];
    }

    /** Looks at the equations after a step. It costs nothing once no trace is faint or can become so. */
    void observe(double time) {
        if (!watching) {
            return;
        }
        watching = hasTroughs;
        double least = dynamics.leastTrace();
        for (int unit = 0; unit < lastFaint.length; unit++) {
            double trace = dynamics.trace(unit);
            if (trace < least) {
                lastFaint[unit] = time;
                touched.set(unit, touched.get(unit) || trace > 0);
            } else {
                followed.set(unit);
                if (trace > VISIBLE) {
                    if (lastFaint[unit] >= LASTING * time && Double.isNaN(firstDoubtfulWave)) {
                        firstDoubtfulWave = time;
                    }
                    lastFaint[unit] = 0;
                }
            }
            watching |= lastFaint[unit] > 0;
        }
    }

    /** Returns when the first wave showed that grew from a faint trace, or NaN if none did. */
    public double firstDoubtfulWave() {
        return firstDoubtfulWave;
    }

    /** Returns whether the infection has reached some unit only as a faint trace. */
    public boolean hasUnfollowed() {
        return touched.stream().anyMatch(unit -> !followed.get(unit));
    }
}
