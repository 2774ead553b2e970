package dev.firebreak.internal.cases;

import dev.firebreak.internal.engine.links.TransmissionGraphs;
import dev.firebreak.internal.graph.Condensation;
import dev.firebreak.internal.graph.NodePartition;
import dev.firebreak.internal.graph.SparseMatrix;
import dev.firebreak.internal.past.Present;
import dev.firebreak.internal.random.RandomStream;
import dev.firebreak.internal.sampling.Streams;
import dev.firebreak.internal.search.RemovableItems;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.Arrays;
import java.util.function.LongFunction;

/** Draws the outbreaks of a problem, and counts the cases that a plan leaves in one. Draw i depends only on the seed and i. */
final class OutbreakDraws {
    private final CaseProblem problem;
    private final RemovableItems items;
    private final LongFunction<TransmissionGraphs> graphsOfDraw;
    private final int[] allNodes;

    OutbreakDraws(CaseProblem problem) {
        this.problem = problem;
        items = problem.items();
        graphsOfDraw = problem.graphs();
        allNodes = NodePartition.identity(items.network().nodeCount());
    }

    CaseProblem problem() {
        return problem;
    }

    /** Returns the room that one thread needs for {@link #draw}. */
    int[] scratch() {
        return new int[allNodes.length];
    }

    /** Draws an outbreak, with so many spares if the first cases are several at random. */
    DrawnOutbreak draw(Streams streams, long index, int spares, int[] scratch) {
        RandomStream dice = streams.of(problem.seed(), index);
        TransmissionGraphs graphs = graphsOfDraw.apply(streams.number(index));
        Present present = problem.scenario().present();
        if (present != null) {
            Present.Draw state = present.draw(streams.number(index));
            IntArrayList reached = new IntArrayList(state.nodes());
            SparseMatrix links = graphs.from(reached, scratch, dice, state, present.isolated());
            return guarded(reached.toIntArray(), links, state.nodes().length, false, 0)
                    .underWay();
        }
        if (problem.hasAnySingleStart()) {
            return guarded(allNodes, graphs.whole(dice), 0, false, dice.stream().nextLong());
        }
        int[] entryPoints = problem.entryPoints();
        IntArrayList nodes = problem.hasKnownStart() ? new IntArrayList(entryPoints) : new IntArrayList();
        IntOpenHashSet chosen = new IntOpenHashSet();
        while (nodes.size()
                < Math.min(entryPoints.length, (long) problem.firstCases() + (items.areNodes() ? spares : 0))) {
            int node = entryPoints[dice.below(entryPoints.length)];
            if (chosen.add(node)) {
                nodes.add(node);
            }
        }
        int starts = nodes.size();
        SparseMatrix links = graphs.from(nodes, scratch, dice);
        return guarded(nodes.toIntArray(), links, starts, false, 0);
    }

    /** Returns a draw with its links turned round. */
    DrawnOutbreak reversed(DrawnOutbreak draw) {
        return guarded(draw.nodes(), draw.links().transposed(), 0, true, draw.seed());
    }

    private DrawnOutbreak guarded(int[] nodes, SparseMatrix links, int starts, boolean reversed, long seed) {
        int[] guards = new int[links.entries()];
        for (int place = 0; place < nodes.length; place++) {
            for (int entry = links.start(place); entry < links.end(place); entry++) {
                int other = nodes[links.column(entry)];
                guards[entry] = reversed && !items.areNodes()
                        ? items.between(other, nodes[place])
                        : items.between(nodes[place], other);
            }
        }
        return new DrawnOutbreak(nodes, links, guards, starts, seed);
    }

    /** Returns the value of the cases in a draw; with one first case at random, its mean over all that may be that one. */
    double cases(DrawnOutbreak draw, boolean[] removed, OutbreakWalk walk) {
        if (!problem.hasAnySingleStart()) {
            return walk.begin(draw, removed, problem.values())
                    .fromFirstCases(problem.firstCases())
                    .value();
        }
        Condensation condensed =
                new Condensation(draw.links().filtered((place, entry) -> !removed[draw.guards()[entry]]));
        double[] reached = condensed
                .descendants(problem.values(), new RandomStream(draw.seed(), 0))
                .values();
        double sum = 0;
        int count = 0;
        for (int node : problem.entryPoints()) {
            if (!(items.areNodes() && removed[node])) {
                sum += reached[condensed.component(node)];
                count++;
            }
        }
        walk.addWork(10L * draw.size());
        return count == 0 ? 0 : sum / count;
    }

    boolean[] marks(int[] plan) {
        boolean[] removed = new boolean[items.count()];
        Arrays.stream(plan).forEach(item -> removed[item] = true);
        return removed;
    }
}
