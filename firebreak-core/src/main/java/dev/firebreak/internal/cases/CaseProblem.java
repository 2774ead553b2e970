package dev.firebreak.internal.cases;

import dev.firebreak.Execution;
import dev.firebreak.InputException;
import dev.firebreak.Note;
import dev.firebreak.internal.engine.RunValues;
import dev.firebreak.internal.engine.links.CumulativeLinks;
import dev.firebreak.internal.engine.links.TransmissionGraphs;
import dev.firebreak.internal.graph.NodePartition;
import dev.firebreak.internal.parallel.Workers;
import dev.firebreak.internal.past.Present;
import dev.firebreak.internal.sampling.Streams;
import dev.firebreak.internal.scenario.CompiledModel;
import dev.firebreak.internal.scenario.FirstCaseRounding;
import dev.firebreak.internal.scenario.Hosts;
import dev.firebreak.internal.scenario.Infectivity;
import dev.firebreak.internal.search.RemovableItems;
import dev.firebreak.internal.setting.Setting;
import dev.firebreak.internal.text.Words;
import dev.firebreak.internal.unknown.Unknowns;
import dev.firebreak.model.Model;
import dev.firebreak.model.Scenario;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/** A disease, its first cases and what each case counts for, on a network from which items can be removed. It can travel to a cluster. */
public final class CaseProblem implements Serializable {
    private final RemovableItems items;
    private final Scenario scenario;

    private final double[] values;
    private final int[] entryPoints;
    private final int firstCases;
    private final long seed;
    private transient @Nullable LongFunction<TransmissionGraphs> graphs;

    /** Checks that the outbreak is a random graph. The values are by node. */
    public CaseProblem(RemovableItems items, Scenario scenario, double[] values, long seed) {
        this.items = items;
        this.scenario = Unknowns.atMeans(scenario, Execution.defaults());

        this.values = values;
        this.seed = seed;
        int size = items.network().nodeCount();
        Present present = scenario.present();
        entryPoints = present != null
                ? likelyInfected(present, scenario.model())
                : new Hosts(items.network(), List.of(), NodePartition.identity(size), Workers.SERIAL)
                        .candidates(scenario.firstCases());
        firstCases = present != null
                ? entryPoints.length
                : (int) Math.min(
                        entryPoints.length, scenario.firstCases().count().wholeOf(size));
        infectivity();
    }

    /** Returns the nodes of an outbreak under way that are more likely infected now than not. Rules of thumb take them for its first cases. */
    public static int[] likelyInfected(Present present, Model disease) {
        return present.nodesIn(new CompiledModel(disease)::isInfected, 0.5);
    }

    /** Returns what makes the graph of a draw, by a key for its values. The search and every measurement share it. */
    synchronized LongFunction<TransmissionGraphs> graphs() {
        if (graphs == null) {
            CumulativeLinks links =
                    new CumulativeLinks(items.network().storage().outgoing());
            TransmissionGraphs known = new TransmissionGraphs(links, infectivity());
            Unknowns unknowns = Unknowns.of(scenario, Execution.defaults());
            graphs = unknowns == null
                    ? key -> known
                    : key -> {
                        RunValues own = unknowns.draw(seed, key);
                        return new TransmissionGraphs(
                                links,
                                new Infectivity(own.disease(), own.stays()),
                                items.network().storage().layers().outgoing(),
                                own.layerShares());
                    };
        }
        return graphs;
    }

    /** Returns the outbreak, with the means of any values that are drawn. */
    public Scenario scenario() {
        return scenario;
    }

    /** Returns a note if the first cases had to be rounded. */
    public Optional<Note> rounding() {
        return scenario.present() != null ? Optional.empty() : FirstCaseRounding.note(scenario, firstCases);
    }

    private Infectivity infectivity() {
        return Infectivity.of(scenario)
                .orElseThrow(() -> new InputException(
                        "the search for the fewest cases needs a disease that infects nobody twice, and passes on the same however it was caught, such as SIR or SEIR; for "
                                + Words.quote(scenario.model().name()) + " use " + Setting.OBJECTIVE.is("vc")
                                + ", which simulates its best plans"));
    }

    RemovableItems items() {
        return items;
    }

    double[] values() {
        return values;
    }

    /** Returns the nodes that may be first cases. */
    public int[] entryPoints() {
        return entryPoints;
    }

    /** Returns how many first cases there are, if a plan leaves so many entry points. */
    public int firstCases() {
        return firstCases;
    }

    boolean hasKnownStart() {
        return firstCases == entryPoints.length;
    }

    /** Returns whether there is one first case at random, so that a draw of the whole network can answer for each. */
    boolean hasAnySingleStart() {
        return firstCases == 1 && !hasKnownStart();
    }

    long seed() {
        return seed;
    }

    /** Returns the mean value of the past cases in the draws that plans are measured on, if the outbreak is under way. */
    public OptionalDouble pastValue(long runs) {
        Present present = scenario.present();
        return present == null
                ? OptionalDouble.empty()
                : OptionalDouble.of(present.meanOver(
                        Streams.FRESH_DRAWS.number(0),
                        runs,
                        draw -> Arrays.stream(draw.nodes())
                                .mapToDouble(node -> values[node])
                                .sum()));
    }
}
