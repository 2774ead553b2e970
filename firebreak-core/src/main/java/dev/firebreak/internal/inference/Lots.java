package dev.firebreak.internal.inference;

import static java.util.Objects.requireNonNull;

import dev.firebreak.internal.engine.queue.EventHeap;
import dev.firebreak.internal.inference.CourseLaw.Weighted;
import dev.firebreak.internal.random.RandomStream;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An outbreak as a function of luck that does not depend on it (Sellke 1983): for each link the dose at which it transmits, and for each host its
 * periods and its first infection from elsewhere. When some luck changes, only the hosts whose infection moves are played again, in time order.
 * Changes can be undone. One serves one chain.
 */
final class Lots {
    /** One host's luck. Its arrays are never written to once it is in use. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Luck(double[] doses, double latent, double infectious, double elsewhere, Course.Origin originElsewhere) {
        Luck withElsewhere(double time, Course.Origin origin) {
            return new Luck(doses, latent, infectious, time, origin);
        }

        Luck withDoses(double[] others) {
            return new Luck(others, latent, infectious, elsewhere, originElsewhere);
        }
    }

    /**
     * What came of a host's luck.
     *
     * @param logWeight that of its course under its {@link CourseLaw}, or of its evidence if it has none
     * @param passes when each of its links would transmit if it stayed infectious
     */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Lot(int host, Luck luck, @Nullable Course course, double logWeight, double[] passes) {
        double passes(int place) {
            return course != null && passes[place] < course.until() ? passes[place] : Limits.OPEN;
        }
    }

    private static final double[] NO_PASSES = new double[0];

    private final History history;
    private final Problem problem;
    private final CourseLaw law;
    private final RandomStream dice;
    private final @Nullable Lot[] lots;
    private final IntArrayList drawn = new IntArrayList();

    /** The hosts to look at again, by their time since the earliest start. */
    private final EventHeap due = new EventHeap();

    private final DoubleArrayList dueTimes = new DoubleArrayList();
    private final List<Lot> replaced = new ArrayList<>();
    private final BitSet isReplaced = new BitSet();

    private Values values;
    private int source;
    private double start;

    /** Whether the changes so far contradict the evidence. */
    private boolean fails;

    Lots(History history, RandomStream dice) {
        this.history = history;
        this.dice = dice;
        problem = history.problem;
        law = new CourseLaw(history);
        lots = new Lot[problem.size()];
        values = history.values();
    }

    /** Draws luck that gives the history as it stands. */
    void explain() {
        drawn.forEach((int host) -> lots[host] = null);
        drawn.clear();
        begin(history.values(), history.source(), history.start());
        for (History.Case each : history.cases()) {
            drawn.add(each.host);
            lots[each.host] = escapes(each);
        }
        for (History.Case each : history.cases()) {
            if (each.course.origin().isContact()) {
                chooseInfector(each);
            }
        }
    }

    /** Returns the lot of a case whose links have all failed so far. */
    private Lot escapes(History.Case each) {
        Course course = each.course;
        HostLinks links = problem.links.from(each.host);
        double[] doses = new double[links.size()];
        for (int link = links.first; link < links.end; link++) {
            doses[link - links.first] = dice.exponential()
                    + values.rates[links.layer(link)]
                            * links.exposure(
                                    link,
                                    course.from(),
                                    Math.min(course.until(), history.escapedUntil(links.other(link))));
        }
        double logWeight = law.logWeight(each.host, course, problem.evidence.of(each.host).limits, values);
        Luck luck = new Luck(
                doses,
                law.latentLuck(course, values, dice),
                law.infectiousLuck(course, dice),
                Limits.OPEN,
                Course.Origin.IN_TIME);
        if (course.origin() == Course.Origin.IMPORTED) {
            luck = luck.withElsewhere(course.infected(), course.origin());
        } else if (problem.isOpen) {
            boolean arrives = course.origin() == Course.Origin.FIRST_CASE
                    && !Double.isNaN(problem.arrival(each.host, start))
                    && dice.uniform() < values.imported;
            luck = arrives
                    ? luck.withElsewhere(problem.arrival(each.host, start), Course.Origin.IMPORTED)
                    : fromOutside(each.host, luck, course.infected(), dice.exponential());
        }
        return new Lot(each.host, luck, course, logWeight, passes(each.host, course, doses));
    }

    /** Returns luck in which the outside infects a host once it has given some dose, if that is in time. */
    Luck fromOutside(int host, Luck luck, double from, double dose) {
        double time =
                values.outside == 0 ? Limits.OPEN : problem.links.outside(host).timeOf(0, from, dose / values.outside);
        return luck.withElsewhere(time < problem.exposedUntil(host) ? time : Limits.OPEN, Course.Origin.IN_TIME);
    }

    /** The hazards are laid end to end. At an instant, the links before the one that transmits have failed, and those after it are free. */
    private void chooseInfector(History.Case target) {
        Course course = target.course;
        double[] left = {
            course.isAtInstant()
                    ? Logs.dose(dice.uniform() * Logs.chance(target.hazard))
                    : dice.uniform() * target.hazard
        };
        int[] met = {0};
        history.forEachCause(target, (other, incoming, back) -> {
            double hazard = history.hazard(incoming, back, course);
            if (hazard > 0 && left[0] >= 0) {
                // Rounding must not carry the choice past the last cause.
                boolean transmits = ++met[0] == target.causes || left[0] < hazard;
                if (transmits || course.isAtInstant()) {
                    settle(
                            other,
                            target,
                            incoming.layer(back),
                            course.isAtInstant() ? Math.min(left[0], hazard) : 0,
                            transmits);
                }
                left[0] = transmits ? -1 : left[0] - hazard;
            }
        });
        if (left[0] >= 0) {
            Lot own = lot(target.host);
            lots[target.host] = new Lot(
                    own.host,
                    own.luck.withElsewhere(course.infected(), course.origin()),
                    course,
                    own.logWeight,
                    own.passes);
        }
    }

    private void settle(int host, History.Case target, int layer, double doseOfInstant, boolean transmits) {
        Lot own = lot(host);
        Course course = requireNonNull(own.course);
        HostLinks links = problem.links.from(host);
        int link = links.find(target.host, layer);
        int place = link - links.first;
        double rate = values.rates[layer];
        own.luck.doses[place] = doseOfInstant
                + (transmits
                        ? rate * links.exposure(link, course.from(), target.course.escapedUntil())
                        : own.luck.doses[place]);
        own.passes[place] =
                transmits ? target.course.infected() : links.timeOf(link, course.from(), own.luck.doses[place] / rate);
    }

    private double[] passes(int host, Course course, double[] doses) {
        HostLinks links = problem.links.from(host);
        double[] times = new double[doses.length];
        history.steps += 2L * doses.length;
        for (int link = links.first; link < links.end; link++) {
            times[link - links.first] = course.from() < problem.now
                    ? links.timeOf(link, course.from(), doses[link - links.first] / values.rates[links.layer(link)])
                    : Limits.OPEN;
        }
        return times;
    }

    /** Returns a host's lot. The luck of one that has never been a case is drawn when it is first needed. */
    Lot lot(int host) {
        Lot found = lots[host];
        if (found == null) {
            double[] doses = new double[problem.links.from(host).size()];
            Arrays.setAll(doses, place -> dice.exponential());
            found = escaped(host, new Luck(doses, dice.uniform(), dice.uniform(), Limits.OPEN, Course.Origin.IN_TIME));
            lots[host] = found;
            drawn.add(host);
        }
        return found;
    }

    private Lot escaped(int host, Luck luck) {
        return new Lot(host, luck, null, problem.evidence.of(host).logChance(null, values), NO_PASSES);
    }

    /** Returns the hosts whose luck has been drawn, among which are all cases. */
    IntList hosts() {
        return drawn;
    }

    /** Sets what the next changes are played with. */
    void begin(Values others, int first, double time) {
        values = others;
        source = first;
        start = time;
    }

    /** Gives a host other luck, and puts what follows from that on the agenda. */
    void change(int host, Luck luck) {
        Lot old = lot(host);
        Course course = old.course;
        if (course == null || luck.elsewhere != old.luck.elsewhere) {
            replace(new Lot(host, luck, course, old.logWeight, old.passes));
            schedule(host, problem.start.from());
            return;
        }
        Weighted next = new Weighted(course, old.logWeight);
        Limits limits = problem.evidence.of(host).limits;
        if (luck.latent != old.luck.latent && values.latent(course.origin()) != null) {
            next = law.at(host, course.origin(), course.infected(), limits, values, luck.latent, luck.infectious);
        } else if (luck.infectious != old.luck.infectious) {
            next = law.from(
                            host,
                            course.origin(),
                            course.infected(),
                            course.infectious(),
                            limits,
                            values,
                            luck.infectious)
                    .times(law.logWeightOfLatent(host, course, limits, values));
        }
        Course other = next.course();
        if (other == null || next.logWeight() == Logs.IMPOSSIBLE) {
            fails = true;
            return;
        }
        double[] passes = passes(host, other, luck.doses);
        // A time that rounding alone had moved would set all that follows it moving.
        for (int place = 0; other.from() == course.from() && place < passes.length; place++) {
            passes[place] = luck.doses[place] == old.luck.doses[place] ? old.passes[place] : passes[place];
        }
        replace(new Lot(host, luck, other, next.logWeight(), passes));
    }

    /** Takes a host's course away, to be found anew with some luck. */
    void unsettle(int host, Luck luck) {
        replace(escaped(host, luck));
        schedule(host, problem.start.from());
    }

    private void replace(Lot next) {
        Lot old = lot(next.host);
        if (!isReplaced.get(next.host)) {
            isReplaced.set(next.host);
            replaced.add(old);
        }
        lots[next.host] = next;
        HostLinks links = problem.links.from(next.host);
        history.steps += links.size();
        for (int link = links.first; link < links.end; link++) {
            double before = old.passes(link - links.first);
            double after = next.passes(link - links.first);
            if (before != after) {
                Lot target = lots[links.other(link)];
                double infected = target == null || target.course == null ? Limits.OPEN : target.course.infected();
                if (after < infected || before == infected) {
                    schedule(links.other(link), Math.min(after, infected));
                }
            }
        }
    }

    private void schedule(int host, double time) {
        if (time < problem.now) {
            due.add(Math.max(0, time - problem.start.from()), (long) dueTimes.size() << 32 | host);
            dueTimes.add(time);
        }
    }

    /** Plays the agenda, and returns the change in the logarithm of the weights. It gives up once more than so many hosts have changed. */
    double play(int mostHosts) {
        while (!due.isEmpty() && !fails && replaced.size() <= mostHosts) {
            long event = due.remove();
            review((int) event, dueTimes.getDouble((int) (event >> 32)));
        }
        double sum = fails || replaced.size() > mostHosts ? Logs.IMPOSSIBLE : 0;
        for (Lot old : replaced) {
            sum += lot(old.host).logWeight - old.logWeight;
        }
        return sum;
    }

    /** All infections before this time are settled. */
    private void review(int host, double time) {
        Lot own = lots[host];
        Course course = own == null ? null : own.course;
        if (course != null && course.infected() < time) {
            return;
        }
        double earliest = host == source ? start : own == null ? Limits.OPEN : own.luck.elsewhere;
        Course.Origin origin = host == source
                ? Course.Origin.FIRST_CASE
                : own == null ? Course.Origin.IN_TIME : own.luck.originElsewhere;
        HostLinks links = problem.links.to(host);
        history.steps += 10 + links.size();
        for (int link = links.first; host != source && link < links.end; link++) {
            Lot other = lots[links.other(link)];
            if (other != null && other.course != null && other.course.from() < earliest) {
                HostLinks back = problem.links.from(other.host);
                double passed = other.passes(back.find(host, links.layer(link)) - back.first);
                if (passed < earliest && passed < problem.exposedUntil(host)) {
                    earliest = passed;
                    origin = links.origin(link, passed);
                }
            }
        }
        if (course != null && course.infected() == earliest) {
            return;
        }
        if (earliest <= time) {
            infect(host, origin, earliest);
            return;
        }
        if (course != null && course.infected() > time) {
            schedule(host, Math.min(earliest, course.infected()));
            return;
        }
        if (course != null) {
            replace(escaped(host, lot(host).luck));
        }
        double deadline = problem.evidence.of(host).limits.infectedTo();
        fails |= deadline <= time;
        schedule(host, Math.min(earliest, deadline));
    }

    private void infect(int host, Course.Origin origin, double time) {
        Luck luck = lot(host).luck;
        Weighted found =
                law.at(host, origin, time, problem.evidence.of(host).limits, values, luck.latent, luck.infectious);
        Course course = found.course();
        if (course == null || found.logWeight() == Logs.IMPOSSIBLE) {
            fails = true;
            return;
        }
        replace(new Lot(host, luck, course, found.logWeight(), passes(host, course, luck.doses)));
    }

    /** Returns the lots that the changes so far have replaced. */
    List<Lot> replaced() {
        return replaced;
    }

    /** Keeps the changes, or undoes them. */
    void finish(boolean keeps) {
        for (Lot old : replaced) {
            isReplaced.clear(old.host);
            lots[old.host] = keeps ? lots[old.host] : old;
        }
        replaced.clear();
        due.clear();
        dueTimes.clear();
        fails = false;
    }
}
