package dev.firebreak.internal.inference;

import static org.assertj.core.api.Assertions.assertThat;

import dev.firebreak.Execution;
import dev.firebreak.internal.random.RandomStream;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Each move alone must leave the exact posterior as it is. One move cannot reach every history, so it starts from exact draws, and whatever is
 * measured must have the same mean after it as before.
 */
class MovesTest {
    private static final int DRAWS = Integer.getInteger("draws", 1_200);
    private static final int REPEATS = 6;

    /** About 2,000 means are compared, and a normal one passes this bound with a chance of 6e-7. */
    private static final double STANDARD_ERRORS = 5;

    private static Map<String, BiFunction<History, RandomStream, Runnable>> moves() {
        Map<String, BiFunction<History, RandomStream, Runnable>> moves = new LinkedHashMap<>();
        for (CourseMoves.Kind kind : CourseMoves.Kind.values()) {
            moves.put("course " + kind, (history, dice) -> new CourseMoves(history, EnumSet.of(kind), dice)::sweep);
        }
        for (LuckMoves.Kind kind : LuckMoves.Kind.values()) {
            moves.put(
                    "luck " + kind,
                    (history, dice) -> () ->
                            new LuckMoves(history, EnumSet.of(kind), dice).sweep(kind == LuckMoves.Kind.CASE ? 4 : 64));
        }
        moves.put("early", (history, dice) -> () -> {
            if (!history.problem.isOpen) {
                new CourseMoves(history, EnumSet.allOf(CourseMoves.Kind.class), dice).sweepBefore(2.5, 2);
            }
        });
        moves.put("source", (history, dice) -> times(8, new SourceMoves(history, new int[] {0, 2, 3}, dice)::move));
        moves.put("route", (history, dice) -> times(120, new RouteMoves(history, dice)::move));
        moves.put("values", (history, dice) -> new ValueMoves(history, dice)::sweep);
        return moves;
    }

    private static Runnable times(int count, Runnable move) {
        return () -> IntStream.range(0, count).forEach(time -> move.run());
    }

    private static Map<String, Double> measures(History history) {
        Map<String, Double> measures = new TreeMap<>(Map.of(
                "start", history.start(), "cases", (double) history.cases().size()));
        IntStream.range(0, history.values().numbers.length)
                .forEach(place ->
                        measures.put(history.problem.disease.names().get(place), history.values().numbers[place]));
        for (int host = 0; host < history.problem.size(); host++) {
            Course course = history.course(host);
            String name = history.problem.name(host);
            double end = history.problem.now + 1;
            measures.put(name + " first", host == history.source() ? 1.0 : 0);
            measures.put(name + " infected", course == null ? end : course.infected());
            measures.put(name + " infectious", course == null ? end : Math.min(end, course.infectious()));
            measures.put(name + " recovered", course == null ? end : Math.min(end, course.recovered()));
        }
        return measures;
    }

    /** Returns whether an outbreak has anything for a move to change. */
    private static boolean applies(String move, Problem problem) {
        boolean hasFreeLatent = problem.usual.latent != null && !problem.usual.latent.isFixed();
        return switch (move) {
            case "course INFECTION", "course PERIODS" -> hasFreeLatent;
            case "course RECOVERY" ->
                !problem.usual.infectious.isFixed() && problem.usual.infectious.mean() < Limits.OPEN;
            case "luck SOURCE", "luck VALUES" -> problem.hasFirstCase;
            case "luck ELSEWHERE" -> problem.isOpen;
            case "early" -> !problem.isOpen;
            default -> true;
        };
    }

    @ParameterizedTest
    @EnumSource(SmallOutbreak.class)
    void everyMoveKeepsThePosterior(SmallOutbreak outbreak) {
        Problem problem = new Problem(outbreak.scenario(), outbreak.seen(), Execution.defaults());
        PlainOutbreaks plain = new PlainOutbreaks(problem.scenario(), outbreak.seen(), 1);
        List<History.Saved> exact =
                Stream.generate(() -> plain.drawFitting(problem)).limit(DRAWS).toList();
        SoftAssertions softly = new SoftAssertions();
        moves().forEach((name, move) -> {
            Map<String, DoubleArrayList> changes = new TreeMap<>();
            RandomStream dice = new RandomStream(2, 0);
            int moved = 0;
            for (History.Saved draw : applies(name, problem) ? exact : List.<History.Saved>of()) {
                History history = new History(problem, draw);
                Map<String, Double> before = measures(history);
                times(REPEATS, move.apply(history, dice)).run();
                Map<String, Double> after = measures(history);
                after.forEach((measure, value) -> changes.computeIfAbsent(measure, absent -> new DoubleArrayList())
                        .add(value - before.get(measure)));
                moved += after.equals(before) ? 0 : 1;
                hasRightHazards(history, name);
            }
            softly.assertThat(50 * moved > DRAWS)
                    .as("%s changes one history in fifty", name)
                    .isEqualTo(applies(name, problem));
            changes.forEach((measure, change) -> softly.assertThat(
                            Math.abs(change.doubleStream().sum()))
                    .as("%s: %s", name, measure)
                    .isLessThanOrEqualTo(STANDARD_ERRORS
                            * Math.sqrt(change.doubleStream()
                                    .map(each -> each * each)
                                    .sum())));
        });
        softly.assertAll();
    }

    private static void hasRightHazards(History history, String move) {
        History fresh = new History(history.problem, history.save());
        for (History.Case each : history.cases()) {
            History.Case twin = fresh.caseOf(each.host);
            assertThat(!twin.isOrphan() && twin.causes == each.causes && Math.abs(twin.hazard - each.hazard) < 1e-9)
                    .as(move)
                    .isTrue();
        }
    }
}
