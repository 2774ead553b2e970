package dev.firebreak.internal.inference;

import static java.util.Objects.requireNonNull;

import dev.firebreak.internal.inference.CourseLaw.Weighted;
import dev.firebreak.internal.random.RandomStream;
import dev.firebreak.model.TimeRange;
import java.util.BitSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Moves one host's times given all the others (Gibson and Renshaw 1998; O'Neill and Roberts 1999). A sweep visits the cases and their neighbours.
 * Any other host stays as it is, unless it is one of the few for which an infection from elsewhere is drawn.
 */
final class CourseMoves {
    /** The ways to move a host, which a test takes one by one. */
    enum Kind {
        /** Its whole course, or none. */
        WHOLE,
        /** Its whole course, with an infection near the present one. */
        NEARBY,
        INFECTION,
        /** What follows its infection. */
        PERIODS,
        RECOVERY
    }

    private final History history;
    private final Problem problem;
    private final RandomStream dice;
    private final CourseProposals proposals;
    private final Set<Kind> kinds;

    private final BitSet early = new BitSet();

    private int host;
    private Limits limits = Limits.NONE;

    CourseMoves(History history, Set<Kind> kinds, RandomStream dice) {
        this.history = history;
        this.kinds = kinds;
        this.dice = dice;
        problem = history.problem;
        proposals = new CourseProposals(history, dice);
    }

    void sweep() {
        Values values = history.values();
        double farDose = values.outside * (problem.span() + problem.tolerance) - values.logNotImported;
        double farChance = Logs.chance(farDose);
        double far = gap(farDose);
        for (int next = 0; ; next++) {
            int near = history.nextNear(next);
            // The hosts before the next near one are proposed as cases with at most the far chance, and the gaps
            // between such are geometric.
            boolean isFar = next + far < near;
            far = isFar ? far : far - (near - next);
            next = isFar ? next + (int) far : near;
            if (next >= problem.size()) {
                return;
            }
            visit(next, isFar ? farChance * dice.uniform() : dice.uniform(), Limits.OPEN);
            far = isFar ? gap(farDose) : far;
        }
    }

    /**
     * Sweeps so many times over the infections before some time. The few early cases decide the source, and move slowest. A host that is infected
     * from elsewhere could leave them and never be found again, so this is for outbreaks without such.
     */
    void sweepBefore(double time, int sweeps) {
        early.clear();
        history.steps += history.cases().size() / 2;
        history.cases().stream().filter(each -> each.course.infected() < time).forEach(each -> markEarly(each.host));
        for (int sweep = 0; sweep < sweeps; sweep++) {
            history.steps += problem.size() / 256;
            for (int next = early.nextSetBit(0); next >= 0; next = early.nextSetBit(next + 1)) {
                Course before = history.course(next);
                if (before == null || before.infected() < time) {
                    visit(next, dice.uniform(), time);
                }
                if (before == null && history.course(next) != null) {
                    markEarly(next);
                }
            }
        }
    }

    private void markEarly(int each) {
        early.set(each);
        HostLinks links = problem.links.from(each);
        for (int link = links.first; link < links.end; link++) {
            early.set(links.other(link));
        }
    }

    private double gap(double dose) {
        return dose == 0 ? Limits.OPEN : Math.floor(dice.exponential() / dose);
    }

    /** Moves a host, with its infection kept before some time. It is proposed as a case if a number from 0 up to 1 is low enough. */
    void visit(int visited, double luck, double before) {
        host = visited;
        Course course = history.course(host);
        HostEvidence seen = problem.evidence.of(host);
        Limits own = before < Limits.OPEN ? seen.limits.infected(-Limits.OPEN, before) : seen.limits;
        proposals.pressure.gather(host);
        if (course == null && !seen.isSureCase() && !proposals.mayBeCase(host, own, luck)) {
            return;
        }
        proposals.gatherTargets(host);
        limits = proposals.targets.narrow(own);
        if (kinds.contains(Kind.WHOLE)) {
            course = whole(course, limits, !proposals.targets.needHost(), luck);
        }
        if (course != null) {
            course = parts(course);
        }
        history.set(host, course);
    }

    private Course parts(Course whole) {
        Course course = whole;
        // A latent period lets the parts move alone, which is cheaper.
        if (kinds.contains(Kind.NEARBY) && (history.values().latent == null || dice.below(4) == 0)) {
            TimeRange cell = proposals.cellAround(course.infected());
            course = requireNonNull(whole(course, limits.infected(cell.from(), cell.to()), false, 0));
        }
        Stay latent = history.values().latent(course.origin());
        if (latent != null && !latent.isFixed()) {
            course = kinds.contains(Kind.INFECTION) ? infection(course, latent) : course;
            course = kinds.contains(Kind.PERIODS) ? periods(course) : course;
        }
        return kinds.contains(Kind.RECOVERY)
                        && course.infectious() < Limits.OPEN
                        && history.values().infectious.mean() < Limits.OPEN
                        && !history.values().infectious.isFixed()
                ? recovery(course)
                : course;
    }

    private @Nullable Course whole(@Nullable Course course, Limits within, boolean mayEscape, double luck) {
        if (course != null && course.origin() == Course.Origin.FIRST_CASE) {
            proposals.confineFirst(
                    problem.isOpen
                            ? within.infected(-Limits.OPEN, history.earliestBut(host) + problem.tolerance / 2)
                            : within);
            Weighted drawn = proposals.drawFirst();
            return Logs.accepts(drawn.logWeight(), proposals.logWeightOfFirst(course), dice) ? drawn.course() : course;
        }
        proposals.confine(within, mayEscape);
        Weighted drawn = proposals.draw(luck);
        return drawn.logWeight() > Logs.IMPOSSIBLE && Logs.accepts(drawn.logWeight(), proposals.logWeight(course), dice)
                ? drawn.course()
                : course;
    }

    private Course infection(Course course, Stay latent) {
        Limits before = limits.infected(-Limits.OPEN, course.infectious());
        if (dice.below(2) == 0) {
            TimeRange cell = proposals.cellAround(course.infected());
            before = before.infected(cell.from(), cell.to());
        }
        Pressure pressure = proposals.pressure;
        if (pressure.confine(before, false) == Logs.IMPOSSIBLE) {
            return course;
        }
        double time = pressure.draw(dice);
        Course moved = problem.course(host, pressure.origin(), time, course.infectious(), course.recovered());
        return Logs.accepts(logOfInfection(moved, latent), logOfInfection(course, latent), dice) ? moved : course;
    }

    private double logOfInfection(Course course, Stay latent) {
        double pressure = proposals.pressure.logWeight(course);
        return pressure == Logs.IMPOSSIBLE
                ? pressure
                : CourseLaw.logLatent(course, latent, problem.now)
                        + problem.evidence.of(host).logChance(course, history.values());
    }

    private Course periods(Course course) {
        Values values = history.values();
        Limits within = limits;
        // With a delay the limits say little of when a listed case became infectious.
        if (values.onsetDelay != null && dice.below(2) == 0) {
            if (course.infectious() == Limits.OPEN) {
                return course;
            }
            TimeRange cell = proposals.cellAround(course.infectious());
            within = limits.infectious(cell.from(), Math.min(problem.now, cell.to()));
        }
        return chosen(
                course,
                proposals.law.logWeight(host, course, within, values),
                proposals.law.at(
                        host, course.origin(), course.infected(), within, values, dice.uniform(), dice.uniform()));
    }

    private Course recovery(Course course) {
        Values values = history.values();
        return chosen(
                course,
                proposals.law.logWeightFromInfectious(host, course, limits, values),
                proposals.law.from(
                        host, course.origin(), course.infected(), course.infectious(), limits, values, dice.uniform()));
    }

    private Course chosen(Course course, double logWeight, Weighted drawn) {
        Course other = drawn.course();
        return other != null
                        && drawn.logWeight() > Logs.IMPOSSIBLE
                        && Logs.accepts(
                                drawn.logWeight() + proposals.targets.logFactor(other),
                                logWeight + proposals.targets.logFactor(course),
                                dice)
                ? other
                : course;
    }
}
