package dev.firebreak.internal.inference;

import dev.firebreak.InputException;
import dev.firebreak.internal.scenario.Hosts;
import dev.firebreak.internal.setting.Setting;
import dev.firebreak.internal.text.Words;
import dev.firebreak.model.ListedCase;
import dev.firebreak.model.TestResult;
import dev.firebreak.model.TimeRange;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What was seen, host by host. An exact time becomes a range that is narrower than the tolerance, so that instants, spells and fixed periods need
 * no case of their own. The ends of other ranges move a little earlier, and tests a little later, which keeps both off the instants of contact.
 */
final class Evidence {
    private final double tolerance;
    private final Values usual;

    private final HostEvidence[] byHost;
    private final int[] observed;
    private final List<HostEvidence> ofImmune = new ArrayList<>();

    /** The values are any within the priors. */
    Evidence(Hosts hosts, KnownSoFar known, Values usual, double tolerance) {
        this.tolerance = tolerance;
        this.usual = usual;

        byHost = new HostEvidence[hosts.size()];
        Arrays.fill(byHost, gathered(null, List.of()));
        Map<String, ListedCase> rows = known.cases().stream().collect(Collectors.toMap(ListedCase::name, row -> row));
        Map<String, List<TestResult>> tests = known.tests().stream()
                .sorted(Comparator.comparingDouble(TestResult::time).thenComparing(TestResult::positive))
                .map(test -> new TestResult(test.name(), test.time() + tolerance / 2, test.positive()))
                .collect(Collectors.groupingBy(TestResult::name));
        for (String name : Stream.concat(rows.keySet().stream(), tests.keySet().stream())
                .distinct()
                .sorted()
                .toList()) {
            HostEvidence own = gathered(rows.get(name), tests.getOrDefault(name, List.of()));
            int host = hosts.host(hosts.network().node(name));
            if (host >= 0) {
                byHost[host] = own;
            } else if (own.isSureCase()) {
                throw new InputException(Words.quote(name) + " is both immune and "
                        + (own.isListed ? "a listed case" : "positive in a test without errors") + "; take it off "
                        + Setting.IMMUNE_NODES);
            } else {
                ofImmune.add(own);
            }
        }
        observed = IntStream.range(0, byHost.length)
                .filter(host -> byHost[host].isListed || byHost[host].tests() > 0)
                .toArray();
    }

    private double from(TimeRange range) {
        return range.from() - (range.isExact() ? tolerance / 4 : tolerance);
    }

    private double to(TimeRange range) {
        return range.isExact() ? range.to() + tolerance / 4 : range.to() - tolerance;
    }

    private HostEvidence gathered(@Nullable ListedCase row, List<TestResult> tests) {
        double now = usual.now;
        Stay delay = usual.onsetDelay;
        double shortest = delay == null ? 0 : delay.least();
        double longest = delay == null ? 0 : delay.most();
        TimeRange onset = row == null ? TimeRange.UNKNOWN : row.onset();
        double onsetTo = Math.min(now, to(onset));
        Limits limits = Limits.NONE;
        if (row != null) {
            limits = limits.infected(from(row.infected()), to(row.infected()))
                    .infectious(from(onset) - longest, onsetTo - shortest)
                    .recovered(Math.min(now, from(row.recovered())), to(row.recovered()));
        } else if (usual.reported == 1) {
            limits = limits.infectious(now - longest, Limits.OPEN);
        }
        // What one test rules out can settle another, as a negative after a positive does. A limit that is missed only
        // costs time.
        for (int round = 0; round < 3; round++) {
            for (TestResult test : tests) {
                limits = narrowed(limits, test);
            }
            limits = limits.before(usual.infectious);
            limits = limits.infected(-Limits.OPEN, limits.infectiousTo());
        }
        return new HostEvidence(
                row != null, limits, from(onset), onsetTo, row == null ? Limits.OPEN : row.isolated(), tests);
    }

    /** A test without errors rules some stages out. The first and the last of those that are left bound the times. */
    private Limits narrowed(Limits limits, TestResult test) {
        double time = test.time();
        double[] logChances = test.positive() ? usual.logPositive : usual.logNegative;
        boolean susceptible = logChances[HostEvidence.SUSCEPTIBLE] > Logs.IMPOSSIBLE && limits.infectedTo() > time;
        boolean latent = logChances[HostEvidence.LATENT] > Logs.IMPOSSIBLE
                && usual.latent != null
                && limits.infectedFrom() < time
                && limits.infectiousTo() > time;
        boolean infectious = logChances[HostEvidence.INFECTIOUS] > Logs.IMPOSSIBLE
                && limits.infectiousFrom() < time
                && limits.recoveredTo() > time;
        boolean recovered = logChances[HostEvidence.RECOVERED] > Logs.IMPOSSIBLE
                && usual.infectious.mean() < Limits.OPEN
                && Math.max(limits.infectiousFrom(), limits.recoveredFrom()) < time;
        return limits.infected(
                        latent || infectious || recovered ? -Limits.OPEN : time, susceptible ? Limits.OPEN : time)
                .infectious(infectious || recovered ? -Limits.OPEN : time, susceptible || latent ? Limits.OPEN : time)
                .recovered(recovered ? -Limits.OPEN : time, susceptible || latent || infectious ? Limits.OPEN : time);
    }

    HostEvidence of(int host) {
        return byHost[host];
    }

    /** Returns the hosts that are listed or were tested, in order. */
    int[] observed() {
        return observed;
    }

    /** Returns the logarithm of the chance of the immune nodes' tests, which tell only of the specificity. */
    double logOfImmune(Values values) {
        return ofImmune.stream().mapToDouble(own -> own.logChance(null, values)).sum();
    }
}
