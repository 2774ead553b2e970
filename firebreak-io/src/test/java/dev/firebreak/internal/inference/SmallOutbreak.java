package dev.firebreak.internal.inference;

import dev.firebreak.io.Networks;
import dev.firebreak.io.ReadOptions;
import dev.firebreak.model.FirstCases;
import dev.firebreak.model.ListedCase;
import dev.firebreak.model.Model;
import dev.firebreak.model.Observations;
import dev.firebreak.model.Period;
import dev.firebreak.model.Prior;
import dev.firebreak.model.Replay;
import dev.firebreak.model.Scenario;
import dev.firebreak.model.TestResult;
import dev.firebreak.model.TimeRange;
import dev.firebreak.network.Network;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Outbreaks on six nodes, which between them have every feature of a fit. */
enum SmallOutbreak {
    LIST,
    PERIODS_AND_DELAY,
    FIXED_PERIODS_ON_INSTANTS,
    TESTS_ON_ONE_WAY_INSTANTS,
    LAYERS_AND_OUTSIDE,
    STAYS_AND_IMPORTS,
    NO_FIRST_CASE;

    static final String LINKS = "source,target,weight\na,b,1\na,c,2\nb,c,1\nc,d,1\nd,e,2\nd,f,0.5\nb,e,1\n";
    private static final String INSTANTS =
            "time,source,target,weight\n0,a,b,1\n0,b,c,1\n1,c,a,2\n1,c,d,1\n1,b,d,1\n2,d,e,2\n2,e,b,1\n0,d,f,1\n2,f,a,1\n1,e,f,1\n";
    private static final String LAYERS =
            "source,target,weight,layer\na,b,1,home\nb,c,1,home\na,c,1,home\nd,e,1,home\na,b,1,work\nc,d,2,work\nb,f,1,work\n";
    private static final String STAYS =
            "patient,ward,in,out\na,X,0,4\nb,X,1,3\nb,Y,3,9\nc,X,0,7\nd,Y,0,5\ne,Y,4.5,10\nf,X,2,10\n";
    private static final double NEVER = Double.POSITIVE_INFINITY;

    static Network read(String text, ReadOptions options) {
        return Networks.load(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), "test", options)
                .network();
    }

    Scenario scenario() {
        ReadOptions plain = ReadOptions.defaults();
        return switch (this) {
            case LIST ->
                Scenario.on(read(LINKS, plain), Model.sir(1, 1))
                        .withPrior("beta", Prior.range(0.1, 1))
                        .withPrior("delta", Prior.distributedAs(Period.gamma(0.4, 3)));
            case PERIODS_AND_DELAY ->
                Scenario.on(read(LINKS, plain), Model.seir(1, 1, 1))
                        .withPeriod("I", Period.gamma(2, 2.5))
                        .withPrior("beta", Prior.range(0.2, 1))
                        .withPrior("sigma", Prior.range(0.5, 2));
            case FIXED_PERIODS_ON_INSTANTS ->
                Scenario.on(read(INSTANTS, plain.withTimes()), Model.seir(1, 1, 1))
                        .withReplay(Replay.repeated())
                        .withPeriod("E", Period.fixed(1))
                        .withPeriod("I", Period.fixed(3))
                        .withPrior("beta", Prior.range(0.05, 0.4));
            case TESTS_ON_ONE_WAY_INSTANTS ->
                Scenario.on(read(INSTANTS, plain.withTimes().withDirected(true)), Model.sir(1, 0.25))
                        .withReplay(Replay.repeated())
                        .withPrior("beta", Prior.range(0.1, 0.8));
            case LAYERS_AND_OUTSIDE ->
                Scenario.on(read(LAYERS, plain.withLayer("layer")), Model.seir(1, 0.4, 2))
                        .withPrior("beta_home", Prior.range(0, 1))
                        .withPrior("beta_work", Prior.range(0, 0.5))
                        .withPrior("outside", Prior.range(0, 0.1));
            case STAYS_AND_IMPORTS ->
                Scenario.on(read(STAYS, plain.withTimes()), Model.seir(1, 0.3, 1))
                        .withReplay(Replay.once())
                        .withOutside(0.02)
                        .withPrior("beta", Prior.range(0.01, 0.1))
                        .withPrior("imported", Prior.range(0.05, 0.4));
            case NO_FIRST_CASE ->
                Scenario.on(read(LINKS, plain), Model.si(0.2))
                        .withFirstCases(FirstCases.none())
                        .withPrior("outside", Prior.range(0, 0.2));
        };
    }

    Observations seen() {
        return switch (this) {
            case LIST ->
                Observations.ofCases(List.of(
                                listed("a", 1, 3),
                                new ListedCase("d", TimeRange.UNKNOWN, TimeRange.UNKNOWN, new TimeRange(2, 6), 3.5)))
                        .withReported(Prior.range(0.2, 0.8))
                        .withStart(new TimeRange(0, 3))
                        .withNow(4);
            case PERIODS_AND_DELAY ->
                Observations.ofCases(List.of(listed("d", 2, 5)))
                        .withReported(Prior.exactly(0.4))
                        .withOnsetDelay(Period.gamma(1, 2))
                        .withTests(List.of(new TestResult("b", 3.5, false)))
                        .withStart(new TimeRange(0, 2))
                        .withNow(5);
            case FIXED_PERIODS_ON_INSTANTS ->
                Observations.ofCases(List.of(listed("e", 2, 5)))
                        .withReported(Prior.exactly(0.3))
                        .withStart(new TimeRange(0, 4))
                        .withNow(6);
            case TESTS_ON_ONE_WAY_INSTANTS ->
                Observations.ofTests(List.of(
                                new TestResult("d", 3, false),
                                new TestResult("d", 5.5, true),
                                new TestResult("f", 6.5, true),
                                new TestResult("a", 6.5, false)))
                        .withSensitivity(Prior.range(0.6, 1))
                        .withSpecificity(Prior.exactly(0.9))
                        .withStart(TimeRange.exactly(0))
                        .withNow(7);
            case LAYERS_AND_OUTSIDE ->
                Observations.ofCases(List.of(listed("a", 0, 2), listed("e", 1, 4)))
                        .withReported(Prior.exactly(0.5))
                        .withStart(new TimeRange(0, 2))
                        .withNow(4);
            case STAYS_AND_IMPORTS ->
                Observations.ofCases(List.of(listed("e", 4, 7)))
                        .withReported(Prior.exactly(0.4))
                        .withTests(List.of(new TestResult("f", 6, true)))
                        .withDetected(List.of("I", "R"))
                        .withSpecificity(Prior.range(0.8, 1))
                        .withStart(new TimeRange(0, 3))
                        .withNow(7.5);
            case NO_FIRST_CASE ->
                Observations.ofCases(List.of(
                                new ListedCase("d", new TimeRange(2, 4), TimeRange.UNKNOWN, TimeRange.UNKNOWN, NEVER)))
                        .withReported(Prior.exactly(0.4))
                        .withStart(new TimeRange(0, 3))
                        .withNow(4);
        };
    }

    private static ListedCase listed(String name, double from, double to) {
        return ListedCase.of(name, new TimeRange(from, to));
    }
}
