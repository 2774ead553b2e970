package dev.firebreak.internal.dynamics;

import dev.firebreak.internal.scenario.CompiledModel;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * Decides when an outbreak has settled: nothing has moved for the last fifth of the time, infection is steady or gone, and
 * no trace of it, too small to show in the totals, is growing anywhere.
 */
final class SettlingCriterion {
    /** The last fifth is looked at, at uneven points so that a cycle cannot pass for rest. */
    private static final double LOOKED_BACK = 0.8;

    /** The accuracy that is promised for a course. */
    private static final double STILL = 1e-7;

    /** Traces are watched only once the totals are this calm, as that takes a pass over all units. */
    private static final double CALM = 1e-3;

    /** A trace grows if it gains this part of itself in a fifth of the time, which is far above its error. */
    private static final double GROWING = 0.01;

    private final CompiledModel disease;
    private final OutbreakDynamics dynamics;
    private final int units;
    private double mostInfected;

    /** Each unit's highest trace since the totals became calm. In discrete time a trace may come and go from step to step. */
    private double @Nullable [] highest;

    private double lastLook;

    SettlingCriterion(CompiledModel disease, OutbreakDynamics dynamics, int units) {
        this.disease = disease;
        this.dynamics = dynamics;
        this.units = units;
        mostInfected = disease.infected(dynamics.startTotals());
    }

    /** Returns the infected share below which relative accuracy no longer matters, as it cannot grow back . */
    static double leastInfected(CompiledModel disease, double atStart) {
        return disease.reinfects() ? 1e-100 : 1e-3 * atStart;
    }

    /** Returns times in the last fifth, at uneven distances, as a wave may be back at the level of any one of them. */
    static DoubleStream lookedBack(double end) {
        return DoubleStream.of(LOOKED_BACK, 0.873, 0.961).map(part -> part * end);
    }

    /** Looks at a course that has just taken a step, and returns whether it is at rest since each of some earlier times. */
    boolean hasSettled(TimeCourse course, double... earlierTimes) {
        double[] now = course.totals(course.end());
        double infected = disease.infected(now);
        mostInfected = Math.max(mostInfected, infected);
        double moved = 0;
        boolean steady = true;
        for (double time : earlierTimes) {
            double[] earlier = course.totals(time);
            for (int compartment = 0; compartment < disease.count(); compartment++) {
                moved = Math.max(moved, Math.abs(now[compartment] - earlier[compartment]));
            }
            steady &= Math.abs(infected - disease.infected(earlier)) < 1e-5 * infected;
        }
        if (moved >= CALM) {
            highest = null;
            return false;
        }
        return !mayBeGrowing(course.end()) && moved < STILL && (steady || infected < STILL * mostInfected);
    }

    private boolean mayBeGrowing(double time) {
        boolean growing = highest == null;
        double[] before = highest == null ? new double[units] : highest;
        double allowed = 1 + GROWING * (time - lastLook) / ((1 - LOOKED_BACK) * time);
        double least = dynamics.leastTrace();
        for (int unit = 0; unit < units; unit++) {
            double trace = dynamics.trace(unit);
            growing |= trace >= least && trace > allowed * before[unit];
            before[unit] = Math.max(before[unit], trace);
        }
        highest = before;
        lastLook = time;
        return growing;
    }
}
