package dev.firebreak.internal.inference;

import dev.firebreak.internal.random.RandomStream;
import java.util.ArrayList;
import java.util.List;

/**
 * What the rest of a history does to one host: the law of its infection by its neighbours, the outside and its arrival. Its weights are relative
 * to the host's escaping all of them until now. One serves one chain.
 */
final class Pressure {
    private final History history;
    private final Problem problem;
    private final List<Threat> threats = new ArrayList<>();
    private int count;
    private int host;

    private double from;
    private double to;
    private double dose;
    private double arrival;
    private double logOfContact;
    private double logOfImport;

    private Course.Origin origin = Course.Origin.IN_TIME;

    /** A link while its source is infectious. */
    private static final class Threat {
        HostLinks links;
        int link;
        double rate;
        double from;
        double until;
        double doseInWindow;

        Threat(HostLinks links) {
            this.links = links;
        }

        double dose(double begin, double end) {
            return rate * links.exposure(link, Math.max(from, begin), Math.min(until, end));
        }
    }

    Pressure(History history) {
        this.history = history;
        problem = history.problem;
    }

    /** Turns to a host. What is found holds until another host changes. */
    void gather(int target) {
        host = target;
        count = 0;
        Values values = history.values();
        HostLinks links = problem.links.to(host);
        history.steps += links.size();
        for (int link = links.first; link < links.end; link++) {
            Course source = history.course(links.other(link));
            if (source != null && source.from() < source.until()) {
                add(links, link, values.rates[links.layer(link)], source.from(), source.until());
            }
        }
        if (values.outside > 0) {
            add(problem.links.outside(host), 0, values.outside, problem.start.from(), problem.now);
        }
    }

    private void add(HostLinks links, int link, double rate, double begin, double until) {
        if (count == threats.size()) {
            threats.add(new Threat(links));
        }
        Threat threat = threats.get(count++);
        threat.links = links;
        threat.link = link;
        threat.rate = rate;
        threat.from = begin;
        threat.until = until;
    }

    /** Returns the dose from some time until now. */
    double doseAfter(double time) {
        double sum = 0;
        for (int index = 0; index < count; index++) {
            sum += threats.get(index).dose(time, problem.now);
        }
        history.steps += count;
        return sum;
    }

    /** Keeps the infection within limits, and returns the logarithm of the odds of that against none. */
    double confine(Limits limits, boolean mayBeImported) {
        Values values = history.values();
        from = Math.max(limits.earliest(values.latent), history.start() - problem.tolerance / 2);
        to = Math.min(limits.latest(values.latent), problem.exposedUntil(host));
        dose = 0;
        for (int index = 0; index < count; index++) {
            Threat threat = threats.get(index);
            threat.doseInWindow = threat.dose(from, to);
            dose += threat.doseInWindow;
        }
        history.steps += count;
        logOfContact = dose == 0
                ? Logs.IMPOSSIBLE
                : Logs.log(Logs.chance(dose)) + dose + (to < problem.now ? doseAfter(to) : 0);
        arrival = mayBeImported ? problem.arrival(host, history.start()) : Double.NaN;
        logOfImport = arrival >= limits.earliest(null) && arrival < limits.latest(null)
                ? values.logImportOdds + doseAfter(arrival - problem.tolerance / 2)
                : Logs.IMPOSSIBLE;
        if (hasChoice()) {
            double larger = Math.max(logOfContact, logOfImport);
            return larger + Logs.log(1 + Logs.exp(-Math.abs(logOfContact - logOfImport)));
        }
        return Math.max(logOfContact, logOfImport);
    }

    private boolean hasChoice() {
        return dose > 0 && logOfImport > Logs.IMPOSSIBLE;
    }

    /** Draws a time of infection within the limits, whose {@link #origin} follows. An import, if possible too, is tried half of the time. */
    double draw(RandomStream dice) {
        if (dose == 0 || (hasChoice() && dice.below(2) == 0)) {
            origin = Course.Origin.IMPORTED;
            return arrival;
        }
        // The doses are laid end to end. At least one link transmits, and those after the first that does are free.
        double left = Math.min(Math.nextDown(dose), Logs.dose(dice.uniform() * Logs.chance(dose)));
        double earliest = Limits.OPEN;
        for (int index = 0; index < count; index++) {
            Threat threat = threats.get(index);
            if (left < threat.doseInWindow) {
                double time = threat.links.timeOf(threat.link, Math.max(from, threat.from), left / threat.rate);
                if (time < earliest) {
                    earliest = time;
                    origin = threat.links.origin(threat.link, time);
                }
                left = dice.exponential();
            } else {
                left -= threat.doseInWindow;
            }
        }
        return earliest;
    }

    Course.Origin origin() {
        return origin;
    }

    /** Returns the logarithm of an infection's density over that of its being drawn. */
    double logWeight(Course course) {
        double choice = hasChoice() ? Logs.log(2) : 0;
        if (course.origin() == Course.Origin.IMPORTED) {
            return logOfImport + choice;
        }
        return course.infected() >= from && course.infected() < to && isCaused(course)
                ? logOfContact + choice
                : Logs.IMPOSSIBLE;
    }

    private boolean isCaused(Course course) {
        double time = course.infected();
        for (int index = 0; index < count; index++) {
            Threat threat = threats.get(index);
            if (threat.from < time
                    && time < threat.until
                    && threat.rate * threat.links.intensity(threat.link, time, course.isAtInstant()) > 0) {
                return true;
            }
        }
        return false;
    }
}
