package dev.firebreak.report.internal.results;

import dev.firebreak.inference.FittedValue;
import dev.firebreak.inference.LikelihoodFit;
import dev.firebreak.inference.NodeChances;
import dev.firebreak.inference.Posterior;
import dev.firebreak.inference.Transmission;
import dev.firebreak.internal.inference.Diagnostics;
import dev.firebreak.internal.inference.Monitors;
import dev.firebreak.internal.past.Calendar;
import dev.firebreak.internal.text.Words;
import dev.firebreak.model.Prior;
import dev.firebreak.model.TimeRange;
import dev.firebreak.network.Network;
import dev.firebreak.report.internal.content.DataTable;
import dev.firebreak.report.internal.content.DataTable.Format;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The tables of a fitted outbreak. */
final class PosteriorTables {
    private final Posterior result;
    private final Calendar calendar;
    private final Network network;

    private record Draw(int chain, int iteration) {}

    PosteriorTables(Posterior result) {
        this.result = result;
        calendar = result.fit().problem().calendar();
        network = result.scenario().network().orElseThrow();
    }

    /** Returns a number for programs. The start is in the files' numbers, or in days before now. */
    double saved(String name, double value) {
        if (!name.equals(Monitors.START)) {
            return value;
        }
        return calendar.hasNumbers() ? calendar.ticks(value) : result.now() - value;
    }

    String shown(String name, double value) {
        return name.equals(Monitors.START) ? calendar.rough(value) : Words.number(value, 3);
    }

    String interval(FittedValue value) {
        return shown(value.name(), value.low()) + " to " + shown(value.name(), value.high());
    }

    private String prior(FittedValue value) {
        TimeRange start = result.fit().problem().start();
        Prior prior = result.fit().problem().prior(value.name());
        if (value.name().equals(Monitors.START)) {
            return calendar.rough(start.from()) + " to " + calendar.rough(Math.nextDown(start.to() - 1e-9));
        }
        return prior == null ? "follows from the others" : prior.toString();
    }

    DataTable<FittedValue> parameters() {
        return new DataTable<>("parameters", "What was fitted", result.parameters())
                .column("name", "Value", Format.TEXT, FittedValue::name)
                .saved("mean", value -> saved(value.name(), value.mean()))
                .saved(
                        "sd",
                        value -> value.standardDeviation()
                                * (value.name().equals(Monitors.START) && calendar.hasNumbers()
                                        ? calendar.clock().ticksInAUnit()
                                        : 1))
                .saved("median", value -> saved(value.name(), value.median()))
                .saved("low", value -> Math.min(saved(value.name(), value.low()), saved(value.name(), value.high())))
                .saved("high", value -> Math.max(saved(value.name(), value.low()), saved(value.name(), value.high())))
                .saved("effective_draws", FittedValue::effectiveDraws)
                .saved("r_hat", FittedValue::rHat)
                .shown("Median", Format.TEXT, value -> shown(value.name(), value.median()))
                .shown("95% interval", Format.TEXT, this::interval)
                .shown("Prior", Format.TEXT, this::prior)
                .wide();
    }

    /** Returns all nodes, with those first that are likeliest to be infected now, and then to have been. */
    DataTable<NodeChances> nodes() {
        return new DataTable<>(
                        "nodes",
                        "Nodes",
                        network.nodeCount(),
                        () -> IntStream.range(0, network.nodeCount())
                                .mapToObj(result::node)
                                .sorted(Comparator.comparingDouble(NodeChances::infected)
                                        .thenComparingDouble(NodeChances::ever)
                                        .reversed()))
                .saved("name", NodeChances::name)
                .saved("ever", NodeChances::ever)
                .saved("infected", NodeChances::infected)
                .saved("infectious", NodeChances::infectious)
                .saved("source", NodeChances::source)
                .saved("outside", NodeChances::outside)
                .saved("infector", NodeChances::infector)
                .saved("infector_chance", NodeChances::infectorChance);
    }

    DataTable<NodeChances> testNext(int most) {
        return new DataTable<>(
                        "test_next",
                        "Whom to test next",
                        result.testNext().stream().limit(most).toList())
                .column("name", "Node", Format.TEXT, NodeChances::name)
                .column("chance", "Detectable now", Format.SHARE_BAR, NodeChances::detectable)
                .shown("Infectious now", Format.SHARE, NodeChances::infectious)
                .caption(
                        "Those who are present, not listed and never positive, by the chance of being in a stage that a test detects.");
    }

    DataTable<NodeChances> sources(int most) {
        return new DataTable<>(
                        "sources",
                        "Who may have been first",
                        result.sources().stream().limit(most).toList())
                .column("name", "Node", Format.TEXT, NodeChances::name)
                .column("chance", "Chance", Format.SHARE_BAR, NodeChances::source)
                .caption(
                        "The first case caught it elsewhere. Being first is no fault, and holds only among these contacts.");
    }

    DataTable<Transmission> links() {
        return new DataTable<>("links", "Who infected whom", result.transmissions())
                .saved("source", Transmission::source)
                .saved("target", Transmission::target)
                .saved("chance", Transmission::chance);
    }

    List<FittedValue> valuesAndCounts() {
        return Stream.concat(
                        result.parameters().stream(),
                        Stream.of(result.cases(), result.unseenCases(), result.infectedNow()))
                .toList();
    }

    DataTable<?> draws() {
        double[][] cases = result.draws(Monitors.CASES);
        DataTable<Draw> table = new DataTable<>(
                        "draws",
                        "Draws",
                        (long) cases.length * cases[0].length,
                        () -> IntStream.range(0, cases.length)
                                .boxed()
                                .flatMap(chain -> IntStream.range(0, cases[0].length)
                                        .mapToObj(iteration -> new Draw(chain, iteration))))
                .saved("chain", draw -> draw.chain + 1)
                .saved("iteration", draw -> draw.iteration + 1);
        for (String name : Stream.concat(
                        result.fit().parameters().stream(),
                        Stream.of(Monitors.CASES, Monitors.UNSEEN, Monitors.INFECTED_NOW))
                .toList()) {
            double[][] own = result.draws(name);
            table.saved(name, draw -> saved(name, own[draw.chain][draw.iteration]));
        }
        return table;
    }

    DataTable<LikelihoodFit.Rate> likeliest(LikelihoodFit fit) {
        return new DataTable<>("maximum_likelihood", "The likeliest rates, without priors", fit.rates())
                .column("name", "Rate", Format.TEXT, LikelihoodFit.Rate::name)
                .column("value", "Likeliest", Format.NUMBER, LikelihoodFit.Rate::value)
                .column("low", "From", Format.NUMBER, LikelihoodFit.Rate::low)
                .column("high", "To", Format.NUMBER, LikelihoodFit.Rate::high)
                .caption("With 95% profile intervals. The log-likelihood is " + Words.number(fit.logLikelihood(), 7)
                        + ".");
    }

    DataTable<Map.Entry<String, Diagnostics>> diagnostics() {
        return new DataTable<>(
                        "diagnostics",
                        "Do the chains agree?",
                        List.copyOf(result.fit().deciding().entrySet()))
                .column("name", "On", Format.TEXT, Map.Entry::getKey)
                .column(
                        "effective_draws",
                        "Effective draws",
                        Format.ROUGH,
                        each -> each.getValue().effectiveDraws())
                .column("r_hat", "R-hat", Format.NUMBER, each -> each.getValue().rHat())
                .caption("To pass, each needs " + Words.count(result.options().draws(), "draw")
                        + " and an R-hat of at most "
                        + Words.number(result.fit().largestRHat(), 3) + ".");
    }
}
