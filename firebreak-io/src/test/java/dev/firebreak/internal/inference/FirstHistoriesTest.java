package dev.firebreak.internal.inference;

import static org.assertj.core.api.Assertions.assertThat;

import dev.firebreak.Execution;
import dev.firebreak.internal.random.RandomStream;
import dev.firebreak.model.ListedCase;
import dev.firebreak.model.Observations;
import dev.firebreak.model.Prior;
import dev.firebreak.model.Scenario;
import dev.firebreak.model.TestResult;
import dev.firebreak.model.TimeRange;
import dev.firebreak.network.Network;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What really happened is possible, however exactly it was seen. */
class FirstHistoriesTest {
    private static final int OUTBREAKS = Integer.getInteger("outbreaks", 100);

    @ParameterizedTest
    @EnumSource(SmallOutbreak.class)
    void aHistoryIsFoundForWhatHappened(SmallOutbreak kind) {
        Scenario scenario = kind.scenario();
        Network network = scenario.network().orElseThrow();
        double now = kind.seen().now().orElseThrow();
        Random random = new Random(1);
        SoftAssertions softly = new SoftAssertions();
        for (int number = 0; number < OUTBREAKS; number++) {
            Observations terms = Observations.ofCases(List.of())
                    .withReported(Prior.exactly(random.nextBoolean() ? 1 : 0.5))
                    .withStart(kind.seen().start().orElseThrow())
                    .withNow(now);
            PlainOutbreaks plain = new PlainOutbreaks(scenario, terms, number);
            PlainOutbreaks.Outbreak truth = plain.draw();
            DoubleFunction<TimeRange> noted = time -> switch (time < now ? random.nextInt(3) : 0) {
                case 0 -> TimeRange.UNKNOWN;
                case 1 -> TimeRange.exactly(time);
                default -> new TimeRange(Math.floor(time), Math.floor(time) + 1);
            };
            List<ListedCase> list = new ArrayList<>();
            truth.lives().forEach((node, life) -> {
                double onset = plain.listing(truth, life);
                if (!Double.isNaN(onset)) {
                    list.add(new ListedCase(
                            network.name(node),
                            noted.apply(onset),
                            noted.apply(life.infected()),
                            noted.apply(life.recovered()),
                            Double.POSITIVE_INFINITY));
                }
            });
            List<TestResult> tests = Stream.generate(() -> {
                        int node = random.nextInt(network.nodeCount());
                        double time = now * random.nextDouble();
                        return new TestResult(network.name(node), time, plain.isPositive(truth, node, time));
                    })
                    .limit(random.nextInt(10))
                    .toList();
            Problem problem = new Problem(
                    scenario,
                    Observations.ofCases(list)
                            .withTests(tests)
                            .withReported(terms.reported())
                            .withStart(terms.start().orElseThrow())
                            .withNow(now),
                    Execution.defaults());
            RandomStream dice = new RandomStream(number, 0);
            softly.assertThatCode(() -> {
                        FirstHistories.check(problem);
                        assertThat(new FirstHistories(problem, dice)
                                        .find(random.nextBoolean())
                                        .cases())
                                .hasSizeGreaterThanOrEqualTo(list.size())
                                .noneMatch(History.Case::isOrphan);
                    })
                    .as("outbreak %d: %s %s", number, truth.lives(), list)
                    .doesNotThrowAnyException();
        }
        softly.assertAll();
    }
}
