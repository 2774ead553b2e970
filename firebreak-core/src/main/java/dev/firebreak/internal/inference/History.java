package dev.firebreak.internal.inference;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Who was infected when, with the values of the unknowns: the state of one chain. It keeps each case's hazard at its infection, so that a change
 * of one host costs as much as its links. While a move is under way it may hold orphans, which are cases that nothing could have infected.
 */
final class History {
    /** An infected host. */
    static final class Case {
        final int host;
        Course course;

        /** The rate at which it was being infected just then, or the dose of that instant. */
        double hazard;

        /** How many links make up the hazard. A sum alone would not come back to exactly 0. */
        int causes;

        private int place;

        private Case(int host, Course course) {
            this.host = host;
            this.course = course;
        }

        boolean isOrphan() {
            return causes == 0 && course.origin().isContact();
        }
    }

    /** A history without its caches, which can travel to a cluster. The source is -1 if there is no first case. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Saved(double[] numbers, double start, int source, int[] hosts, Course[] courses) implements Serializable {}

    final Problem problem;
    private final @Nullable Case[] byHost;
    private final List<Case> cases = new ArrayList<>();

    /** The hosts that were observed, or have been cases or next to one. Nothing but the outside can reach the others. */
    private final BitSet near = new BitSet();

    private Values values;
    private double start;
    private int source = -1;

    /** How many links have been looked at. */
    long steps;

    History(Problem problem, Saved saved) {
        this.problem = problem;
        byHost = new Case[problem.size()];
        values = problem.values(saved.numbers);
        restore(saved);
    }

    void restore(Saved saved) {
        cases.forEach(each -> byHost[each.host] = null);
        cases.clear();
        near.clear();
        Arrays.stream(problem.evidence.observed()).forEach(near::set);
        start = saved.start;
        source = saved.source;
        for (int index = 0; index < saved.hosts.length; index++) {
            add(saved.hosts[index], saved.courses[index]);
        }
        setValues(Arrays.equals(saved.numbers, values.numbers) ? values : problem.values(saved.numbers));
    }

    Saved save() {
        return new Saved(
                values.numbers,
                start,
                source,
                cases.stream().mapToInt(each -> each.host).toArray(),
                cases.stream().map(each -> each.course).toArray(Course[]::new));
    }

    Values values() {
        return values;
    }

    void setValues(Values others) {
        values = others;
        cases.forEach(this::findHazard);
    }

    double start() {
        return start;
    }

    /** Moves the start of an outbreak without a first case. */
    void setStart(double time) {
        start = time;
    }

    int source() {
        return source;
    }

    List<Case> cases() {
        return cases;
    }

    @Nullable
    Case caseOf(int host) {
        return byHost[host];
    }

    @Nullable
    Course course(int host) {
        Case found = byHost[host];
        return found == null ? null : found.course;
    }

    /** Returns the first host from some number on that is near the outbreak, or the number of hosts. */
    int nextNear(int from) {
        int found = near.nextSetBit(from);
        return found < 0 ? byHost.length : found;
    }

    /** Gives a host another course, or none. */
    @SuppressWarnings("ReferenceEquality") // a move that is turned down hands back the same object
    void set(int host, @Nullable Course course) {
        Case own = byHost[host];
        Course old = own == null ? null : own.course;
        if (old == course) {
            return;
        }
        if (course == null) {
            remove(requireNonNull(own));
        } else {
            own = own == null ? add(host, course) : own;
            own.course = course;
            if (old == null || old.infected() != course.infected() || old.origin() != course.origin()) {
                findHazard(own);
            }
            if (course.origin() == Course.Origin.FIRST_CASE) {
                source = host;
                start = course.infected();
            }
        }
        if (old == null || course == null || old.from() != course.from() || old.until() != course.until()) {
            tellTargets(host, old, course);
        }
    }

    private Case add(int host, Course course) {
        Case added = new Case(host, course);
        added.place = cases.size();
        cases.add(added);
        byHost[host] = added;
        near.set(host);
        HostLinks links = problem.links.from(host);
        for (int link = links.first; link < links.end; link++) {
            near.set(links.other(link));
        }
        return added;
    }

    private void remove(Case gone) {
        Case last = cases.remove(cases.size() - 1);
        if (last.host != gone.host) {
            last.place = gone.place;
            cases.set(gone.place, last);
        }
        byHost[gone.host] = null;
    }

    private void tellTargets(int host, @Nullable Course old, @Nullable Course course) {
        HostLinks links = problem.links.from(host);
        steps += links.size();
        for (int link = links.first; link < links.end; link++) {
            Case target = byHost[links.other(link)];
            if (target != null) {
                double time = target.course.infected();
                int change = (course != null && course.infectsAt(time) ? 1 : 0)
                        - (old != null && old.infectsAt(time) ? 1 : 0);
                double hazard = change == 0 ? 0 : hazard(links, link, target.course);
                if (hazard > 0) {
                    target.causes += change;
                    target.hazard = target.causes == 0 ? 0 : target.hazard + change * hazard;
                    if (change < 0 && target.causes > 0 && isLostInRounding(target.hazard, hazard)) {
                        findHazard(target);
                    }
                }
            }
        }
    }

    /** Returns whether what is left of a sum is too small beside what was taken from it to be trusted. */
    static boolean isLostInRounding(double left, double taken) {
        return left < 1e-9 * taken;
    }

    /** Returns what a link adds to the hazard of its target, if its source is infectious then. */
    double hazard(HostLinks links, int link, Course target) {
        return target.origin().isContact()
                ? values.rates[links.layer(link)] * links.intensity(link, target.infected(), target.isAtInstant())
                : 0;
    }

    /** Returns 1 if the outside could have infected a case, and otherwise 0. */
    int openness(Case target) {
        return values.outside > 0
                        && target.course.origin() == Course.Origin.IN_TIME
                        && problem.links.outside(target.host).intensity(0, target.course.infected(), false) > 0
                ? 1
                : 0;
    }

    /** Hears of a link that could have infected a case. */
    interface Cause {
        void through(int source, HostLinks links, int link);
    }

    /** Visits the links from the hosts that were infectious when a case was infected by contact. */
    void forEachCause(Case target, Cause visitor) {
        HostLinks links = problem.links.to(target.host);
        steps += links.size();
        for (int link = links.first; target.course.origin().isContact() && link < links.end; link++) {
            Case other = byHost[links.other(link)];
            if (other != null && other.course.infectsAt(target.course.infected())) {
                visitor.through(other.host, links, link);
            }
        }
    }

    private void findHazard(Case target) {
        target.hazard = values.outside * openness(target);
        target.causes = target.hazard > 0 ? 1 : 0;
        forEachCause(target, (other, links, link) -> {
            double hazard = hazard(links, link, target.course);
            target.hazard += hazard;
            target.causes += hazard > 0 ? 1 : 0;
        });
    }

    /** Returns a case's hazard without one host's links. */
    double hazardWithout(Case target, int host) {
        double[] sum = {values.outside * openness(target)};
        forEachCause(target, (other, links, link) -> sum[0] += other == host ? 0 : hazard(links, link, target.course));
        return sum[0];
    }

    /** Returns up to when a host has escaped its contacts. */
    double escapedUntil(int host) {
        Case found = byHost[host];
        return found == null ? problem.now : found.course.escapedUntil();
    }

    /** Returns the earliest infection of any host but one. */
    double earliestBut(int host) {
        double earliest = Limits.OPEN;
        for (Case each : cases) {
            earliest = each.host == host ? earliest : Math.min(earliest, each.course.infected());
        }
        steps += cases.size() / 4;
        return earliest;
    }
}
