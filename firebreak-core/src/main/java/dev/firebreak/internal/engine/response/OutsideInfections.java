package dev.firebreak.internal.engine.response;

import dev.firebreak.internal.random.KeyedStream;
import dev.firebreak.internal.random.RandomStream;
import dev.firebreak.internal.scenario.Attendance;
import dev.firebreak.model.Model;
import org.jspecify.annotations.Nullable;

/** Infection from outside, as one Poisson process of tries at random hosts, each of which is kept with the ratio of its true rate to the highest. Runs with one key meet the same tries. */
public final class OutsideInfections {
    private final HostStates hosts;
    private final Effects effects;
    private final @Nullable Attendance attendance;
    private final double boost;
    private final int entered;
    private final KeyedStream luck = new KeyedStream();
    private RandomStream dice = luck.of(0);
    private double rate;

    public OutsideInfections(PreparedResponse shared, HostStates hosts, Effects effects, double rate) {
        this.hosts = hosts;
        this.effects = effects;
        this.rate = rate;
        attendance = shared.attendance();
        boost = shared.boost();
        Model model = shared.disease().model();
        entered = model.transitions().stream()
                .filter(each -> each.cause().isPresent()
                        && each.from().equals(model.compartments().get(0))
                        && model.infected().contains(each.to()))
                .mapToInt(each -> model.compartments().indexOf(each.to()))
                .findFirst()
                .orElse(shared.disease().start());
    }

    public void setRate(double forEachHost) {
        rate = forEachHost;
    }

    public void start(long key) {
        dice = luck.of(key);
    }

    /** Draws the time until the next try, which is infinite for none. */
    public double gap() {
        return rate == 0 ? Double.POSITIVE_INFINITY : dice.exponential() / (rate * boost * hosts.size());
    }

    /** Makes a try, and returns the host that it infects, or -1. */
    public int target(double time) {
        int host = dice.below(hosts.size());
        double needed = boost * dice.uniform();
        boolean isOpen = hosts.compartment(host) == 0
                && !hosts.is(host, HostStates.CLOSED)
                && (attendance == null || attendance.isPresent(host, time));
        return isOpen && needed < effects.factorFromOutside(host, time) ? host : -1;
    }

    /** Returns the compartment that the model's first infection by contact leads to. */
    public int entered() {
        return entered;
    }
}
