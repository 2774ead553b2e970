package dev.firebreak.protection;

import dev.firebreak.internal.sampling.Moments;
import java.util.List;

/** What the draws of a random strategy leave, measure by measure. */
final class DrawStatistics {
    private DrawStatistics() {}

    static Vulnerability mean(List<Vulnerability> results) {
        return Vulnerability.from(measure -> moments(results, measure).mean(0));
    }

    static Vulnerability deviation(List<Vulnerability> results) {
        return Vulnerability.from(measure -> moments(results, measure).standardError(0) * Math.sqrt(results.size()));
    }

    private static Moments moments(List<Vulnerability> results, Objective measure) {
        return Moments.of(results.stream().mapToDouble(each -> each.of(measure)).toArray());
    }
}
