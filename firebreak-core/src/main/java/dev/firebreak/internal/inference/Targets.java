package dev.firebreak.internal.inference;

import java.util.ArrayList;
import java.util.List;

/** What one host does to the rest of a history: the contacts that its neighbours escaped, and its part in their infections. One serves one chain. */
final class Targets {
    /** What an orphan takes from the logarithm of the density. It bars any move that leaves one, and lets a move of two hosts pass through one. */
    static final double ORPHAN_COST = 1e9;

    private final History history;
    private HostLinks links;
    private double[] escapedUntil = new double[16];

    /** The neighbours that the host could have infected. */
    private final List<Child> children = new ArrayList<>();

    private int childCount;
    private int dependants;
    private double firstOrphan;
    private double lastOrphan;

    private static final class Child {
        Course course;
        double ownHazard;
        double otherHazard;
        double logGain;

        Child(Course course) {
            this.course = course;
        }

        double logGain() {
            if (Double.isNaN(logGain)) {
                double with = course.infection(otherHazard + ownHazard);
                logGain = otherHazard == 0
                        ? Logs.log(with) + ORPHAN_COST
                        : Logs.log(with / course.infection(otherHazard));
            }
            return logGain;
        }
    }

    Targets(History history) {
        this.history = history;
        links = history.problem.links.from(0);
    }

    /** Turns to a host. What is found holds until any host changes. */
    void gather(int host) {
        links = history.problem.links.from(host);
        history.steps += links.size();
        escapedUntil = escapedUntil.length < links.size() ? new double[2 * links.size()] : escapedUntil;
        childCount = 0;
        dependants = 0;
        firstOrphan = Limits.OPEN;
        lastOrphan = -Limits.OPEN;
        Course own = history.course(host);
        double hazard = 0;
        int causes = 0;
        for (int link = links.first; link < links.end; link++) {
            History.Case target = history.caseOf(links.other(link));
            escapedUntil[link - links.first] = target == null ? history.problem.now : target.course.escapedUntil();
            if (target != null) {
                double ofLayer = history.hazard(links, link, target.course);
                hazard += ofLayer;
                causes += ofLayer > 0 ? 1 : 0;
                if (causes > 0 && (link + 1 == links.end || links.other(link + 1) != target.host)) {
                    boolean isCause = own != null && own.infectsAt(target.course.infected());
                    dependants += isCause && target.causes - history.openness(target) == causes ? 1 : 0;
                    addChild(target, hazard, isCause ? otherHazard(host, target, hazard, causes) : target.hazard);
                    hazard = 0;
                    causes = 0;
                }
            }
        }
    }

    private double otherHazard(int host, History.Case target, double hazard, int causes) {
        if (target.causes == causes) {
            return 0;
        }
        return History.isLostInRounding(target.hazard - hazard, hazard)
                ? history.hazardWithout(target, host)
                : target.hazard - hazard;
    }

    private void addChild(History.Case target, double ownHazard, double otherHazard) {
        if (childCount == children.size()) {
            children.add(new Child(target.course));
        }
        Child child = children.get(childCount++);
        child.course = target.course;
        child.ownHazard = ownHazard;
        child.otherHazard = otherHazard;
        child.logGain = Double.NaN;
        if (otherHazard == 0) {
            firstOrphan = Math.min(firstOrphan, target.course.infected());
            lastOrphan = Math.max(lastOrphan, target.course.infected());
        }
    }

    /** Returns whether some neighbour has no other cause. */
    boolean needHost() {
        return firstOrphan < Limits.OPEN;
    }

    /** Returns how many cases no other host could have infected. */
    int dependants() {
        return dependants;
    }

    /** Returns the first infection of such a neighbour, or infinity. */
    double firstOrphan() {
        return firstOrphan;
    }

    /** Returns limits within which the host is infectious for all such neighbours. */
    Limits narrow(Limits limits) {
        double lead = history.problem.tolerance / 2;
        return !needHost()
                ? limits
                : limits.infectious(-Limits.OPEN, Math.min(history.problem.now, firstOrphan + lead))
                        .recovered(Math.min(history.problem.now, lastOrphan + lead), Limits.OPEN)
                        .before(history.values().infectious);
    }

    /** Returns the logarithm of what a course of the host multiplies the density of the others by. */
    double logFactor(Course course) {
        if (!(course.from() < course.until())) {
            return 0;
        }
        double[] rates = history.values().rates;
        double sum = 0;
        for (int link = links.first; link < links.end; link++) {
            sum -= rates[links.layer(link)]
                    * links.exposure(link, course.from(), Math.min(course.until(), escapedUntil[link - links.first]));
        }
        for (int index = 0; index < childCount; index++) {
            Child child = children.get(index);
            sum += course.infectsAt(child.course.infected()) ? child.logGain() : 0;
        }
        history.steps += links.size();
        return sum;
    }
}
