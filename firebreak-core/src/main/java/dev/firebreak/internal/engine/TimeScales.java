package dev.firebreak.internal.engine;

import dev.firebreak.internal.numeric.Vectors;
import dev.firebreak.internal.sampling.PreparedNetwork;
import dev.firebreak.internal.scenario.CompiledModel;
import dev.firebreak.internal.scenario.CompiledResponse;
import dev.firebreak.internal.scenario.Playback;
import dev.firebreak.internal.scenario.SojournTimes;
import dev.firebreak.internal.scenario.Termination;
import dev.firebreak.internal.text.Words;
import org.jspecify.annotations.Nullable;

/** How long things take in a scenario. Grids, steps and the end of runs are chosen by these. */
public final class TimeScales {
    /** Long enough for a disease well above its threshold to become endemic. */
    private static final int STAYS_TO_HORIZON = 30;

    private final CompiledModel disease;
    private final boolean discrete;
    private final @Nullable Playback playback;
    private final double slow;
    private final double fast;
    private final double ofCase;

    /** Degree classes have no network. */
    TimeScales(CompiledModel disease, SojournTimes stays, boolean discrete, @Nullable PreparedNetwork network) {
        this.disease = disease;
        this.discrete = discrete;
        playback = network == null ? null : network.playback();
        double rate = disease.beta() * (network == null ? 1 : network.meanStrength());
        // However large the doses, a replayed outbreak must wait for its contacts.
        double wait = playback == null
                ? 0
                : playback.cycle() / (1 + playback.recorded().size());
        double contactTime = Math.max(rate > 0 ? 1 / rate : 1, wait);
        slow = stays.means().max().orElse(contactTime);
        fast = stays.means().reduce(contactTime, Math::min);
        ofCase = Math.min(stays.mean(disease.start()), slow);
    }

    public boolean isDiscrete() {
        return discrete;
    }

    /** Returns the longest mean stay, or failing that the time in which a contact acts. */
    public double slow() {
        return slow;
    }

    /** Returns the shortest of the mean stays and the time in which a contact acts. */
    public double fast() {
        return fast;
    }

    /** Returns the mean stay in the compartment of the first cases, or the slow time if they never leave it by themselves. */
    public double ofCase() {
        return ofCase;
    }

    /** Returns a grid of so many points up to an end, or for runs that end by themselves if that is NaN. */
    public TimeGrid grid(double end, int points) {
        return Double.isNaN(end) ? TimeGrid.open(fast, points, discrete) : TimeGrid.until(end, points, discrete);
    }

    /** Returns an end for runs that may never end by themselves, or NaN if they do. */
    double horizon(@Nullable CompiledResponse response) {
        double moveDelay = response == null ? Double.NaN : response.cycleDelay();
        boolean movesCycle = !Double.isNaN(moveDelay);
        boolean contactsEnd = playback != null && playback.contactsEnd() && !disease.cyclesWithoutContact();
        if (!movesCycle && (contactsEnd || Termination.endsByItself(disease))) {
            return Double.NaN;
        }
        double stays =
                Double.parseDouble(Words.number(STAYS_TO_HORIZON * Math.max(slow, movesCycle ? moveDelay : 0), 2));
        double horizon = Math.max(stays, playback == null ? 0 : playback.cycle());
        return discrete ? Vectors.clamp(Math.ceil(horizon), 100, 1_000_000) : horizon;
    }
}
