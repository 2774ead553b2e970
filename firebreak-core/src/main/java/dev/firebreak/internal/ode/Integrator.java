package dev.firebreak.internal.ode;

import dev.firebreak.ConvergenceException;
import dev.firebreak.internal.setting.Setting;
import dev.firebreak.internal.setting.Work;
import dev.firebreak.internal.text.Words;

/** Moves a system of differential equations through time, with steps of its own choice. */
public interface Integrator {
    double time();

    /** Takes one step that ends at the limit or before it. */
    StepInterpolant step(double limit);

    /** Returns the failure of an integrator that has run out of steps. */
    static ConvergenceException stuckAt(double time) {
        return new ConvergenceException("the equations could not be followed past time " + Words.number(time)
                + ", as happens when rates or weights differ by many powers of ten; cap the largest, give a shorter "
                + Setting.UNTIL + ", or use " + Work.SIMULATE);
    }
}
