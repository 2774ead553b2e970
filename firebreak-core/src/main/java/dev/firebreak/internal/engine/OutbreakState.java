package dev.firebreak.internal.engine;

import dev.firebreak.InputException;
import dev.firebreak.internal.past.Present;
import dev.firebreak.internal.scenario.Hosts;
import dev.firebreak.internal.text.Words;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * An outbreak that is under way.
 *
 * @param phase the time into the cycle of replayed contacts; 0 on fixed links
 * @param configuration {@link Engine#entry} for each host outside compartment 0
 * @param ages for each of those, how long it has been in its compartment
 * @param past null unless the state was fitted to what was seen
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record OutbreakState(
        double phase,
        long[] configuration,
        double[] ages,
        @Nullable Past past) {
    /**
     * What is known of those hosts, all of which have been cases.
     *
     * @param longest how long each one's stay can be in all
     * @param seen the places of those that are listed or were positive
     * @param isolated the places of those that stay shut off
     */
    public record Past(double[] longest, BitSet seen, BitSet isolated) {}

    public OutbreakState(double phase, long[] configuration, double[] ages) {
        this(phase, configuration, ages, null);
    }

    /** Returns a draw of where an outbreak stands. */
    static OutbreakState of(Present present, Present.Draw draw, Hosts hosts) {
        long[] configuration = new long[draw.nodes().length];
        Past past = new Past(draw.longest(), new BitSet(), new BitSet());
        for (int place = 0; place < configuration.length; place++) {
            int node = draw.nodes()[place];
            if (hosts.host(node) < 0) {
                throw new InputException(
                        Words.quote(hosts.network().name(node))
                                + " may have been infected already, so it cannot be immune from the start; protect it from now on with a rule that vaccinates");
            }
            configuration[place] = Engine.entry(hosts.host(node), draw.compartments()[place]);
            past.seen.set(place, present.seen().get(node));
            past.isolated.set(place, present.isolated().get(node));
        }
        return new OutbreakState(present.phase(), configuration, draw.ages(), past);
    }
}
