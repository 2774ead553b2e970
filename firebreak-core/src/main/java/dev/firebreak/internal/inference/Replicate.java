package dev.firebreak.internal.inference;

import dev.firebreak.internal.random.RandomStream;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.PriorityQueue;

/** An outbreak of the fitted model that heeds no evidence, and is seen as the real one was: by the list, and by the same tests. */
final class Replicate {
    /** One that has so many times the cases of the history, and a thousand more, is far enough from the real one, and is cut short. */
    private static final int MOST_TIMES = 10;

    private final Problem problem;
    private final Values values;
    private final RandomStream dice;
    private final Map<Integer, Course> courses = new LinkedHashMap<>();
    private final PriorityQueue<Infection> due = new PriorityQueue<>(Comparator.comparingDouble(Infection::time));

    private record Infection(int host, double time, Course.Origin origin) {}

    Replicate(Problem problem, History.Saved history, RandomStream dice) {
        this.problem = problem;
        this.dice = dice;
        values = problem.values(history.numbers());
        if (history.source() >= 0) {
            infect(new Infection(history.source(), history.start(), Course.Origin.FIRST_CASE));
        }
        for (int host = 0; problem.isOpen && host < problem.size(); host++) {
            double arrival = problem.arrival(host, history.start());
            if (!Double.isNaN(arrival) && dice.uniform() < values.imported) {
                due.add(new Infection(host, arrival, Course.Origin.IMPORTED));
            }
            expose(host, problem.links.outside(host), 0, values.outside, history.start(), problem.now);
        }
        while (!due.isEmpty() && courses.size() < MOST_TIMES * history.hosts().length + 1_000) {
            Infection next = due.remove();
            if (!courses.containsKey(next.host)) {
                infect(next);
            }
        }
    }

    private void infect(Infection infection) {
        Stay latent = values.latent(infection.origin);
        double onset = latent == null ? infection.time : latent.end(infection.time, dice.exponential());
        Course course = problem.course(
                infection.host,
                infection.origin,
                infection.time,
                onset,
                values.infectious.end(onset, dice.exponential()));
        courses.put(infection.host, course);
        HostLinks links = problem.links.from(infection.host);
        for (int link = links.first; link < links.end; link++) {
            expose(links.other(link), links, link, values.rates[links.layer(link)], course.from(), course.until());
        }
    }

    private void expose(int host, HostLinks links, int link, double rate, double from, double until) {
        double time = rate > 0 && from < until ? links.timeOf(link, from, dice.exponential() / rate) : Limits.OPEN;
        if (time < Math.min(until, problem.exposedUntil(host))) {
            due.add(new Infection(host, time, links.origin(link, time)));
        }
    }

    /** Returns when each of its seen cases came to be seen, in order. */
    double[] sightings() {
        Map<Integer, Double> seen = new HashMap<>();
        courses.forEach((host, course) -> {
            double onset = values.onsetDelay == null
                    ? course.infectious()
                    : values.onsetDelay.end(course.infectious(), dice.exponential());
            if (onset < problem.now && dice.uniform() < values.reported) {
                seen.put(host, onset);
            }
        });
        for (int host : problem.evidence.observed()) {
            HostEvidence tested = problem.evidence.of(host);
            for (int test = 0; test < tested.tests(); test++) {
                Course course = courses.get(host);
                int stage = course == null ? HostEvidence.SUSCEPTIBLE : course.stageAt(tested.testTime(test));
                if (dice.uniform() < Logs.exp(values.logPositive[stage])) {
                    seen.merge(host, tested.testTime(test), Math::min);
                }
            }
        }
        return seen.values().stream().mapToDouble(time -> time).sorted().toArray();
    }
}
