package dev.firebreak.internal.engine.links;

import dev.firebreak.internal.graph.SparseMatrix;
import dev.firebreak.internal.past.Present;
import dev.firebreak.internal.random.RandomStream;
import dev.firebreak.internal.scenario.Infectivity;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Draws the links that would transmit if their source were infected. An outbreak infects just what its first cases reach along them
 * (Kenah and Robins 2007). A draw costs as much as the nodes and links that it holds. All threads may share one instance.
 */
public final class TransmissionGraphs {
    private final CumulativeLinks links;
    private final Infectivity infectivity;
    private final List<SparseMatrix> layers;
    private final double @Nullable [] layerShares;

    public TransmissionGraphs(CumulativeLinks links, Infectivity infectivity) {
        this(links, infectivity, List.of(), null);
    }

    /** The same where each of the layers that add up to the links has only a share of the infectivity. */
    public TransmissionGraphs(
            CumulativeLinks links,
            Infectivity infectivity,
            List<SparseMatrix> layers,
            double @Nullable [] layerShares) {
        this.links = links;
        this.infectivity = infectivity;
        this.layers = layers;
        this.layerShares = layerShares;
    }

    /** Draws the links of all nodes. */
    public SparseMatrix whole(RandomStream dice) {
        int size = links.rows().size();
        DoubleSupplier infectivities = infectivity.sampler(dice);
        int[] offsets = new int[size + 1];
        IntArrayList targets = new IntArrayList(2 * Math.min(size, links.rows().entries() / 2));
        for (int node = 0; node < size; node++) {
            addTargets(node, infectivities.getAsDouble(), dice, targets);
            offsets[node + 1] = targets.size();
        }
        return new SparseMatrix(offsets, targets.elements(), null);
    }

    /**
     * Draws the links of those nodes alone that some first ones reach, and numbers the nodes as they are met.
     *
     * @param nodes the first ones, to which the others are added
     * @param places room for a number for each node of the network, with any content
     */
    public SparseMatrix from(IntArrayList nodes, int[] places, RandomStream dice) {
        DoubleSupplier infectivities = infectivity.sampler(dice);
        return from(nodes, places, dice, place -> infectivities.getAsDouble());
    }

    /** The same where the first nodes are those of an outbreak under way, which pass on only what they have left. */
    public SparseMatrix from(IntArrayList nodes, int[] places, RandomStream dice, Present.Draw state, BitSet isolated) {
        DoubleSupplier infectivities = infectivity.sampler(dice);
        return from(nodes, places, dice, place -> {
            if (place >= state.nodes().length) {
                return infectivities.getAsDouble();
            }
            return isolated.get(state.nodes()[place])
                    ? 0
                    : infectivity.left(
                            state.compartments()[place],
                            state.ages()[place],
                            state.longest()[place],
                            infectivities,
                            dice);
        });
    }

    private SparseMatrix from(IntArrayList nodes, int[] places, RandomStream dice, IntToDoubleFunction infectivities) {
        IntArrayList offsets = IntArrayList.of(0);
        IntArrayList targets = new IntArrayList();
        for (int place = 0; place < nodes.size(); place++) {
            places[nodes.getInt(place)] = place;
        }
        for (int place = 0; place < nodes.size(); place++) {
            addTargets(nodes.getInt(place), infectivities.applyAsDouble(place), dice, targets);
            for (int entry = offsets.getInt(place); entry < targets.size(); entry++) {
                int target = targets.getInt(entry);
                if (places[target] >= nodes.size() || nodes.getInt(places[target]) != target) {
                    places[target] = nodes.size();
                    nodes.add(target);
                }
                targets.set(entry, places[target]);
            }
            offsets.add(targets.size());
        }
        return new SparseMatrix(offsets.toIntArray(), targets.toIntArray(), null);
    }

    private void addTargets(int node, double total, RandomStream dice, IntArrayList targets) {
        SparseMatrix rows = links.rows();
        if (total == 0) {
            return;
        }
        double spacing = 1 / total;
        for (int entry = links.nextHit(node, rows.start(node), spacing, dice);
                entry < rows.end(node);
                entry = links.nextHit(node, entry + 1, spacing, dice)) {
            if (layerShares == null || dice.uniform() < keptChance(node, entry, total, layerShares)) {
                targets.add(rows.column(entry));
            }
        }
    }

    /** Returns the chance that a link transmits at its layers' own rates, given that it would at the highest. */
    private double keptChance(int node, int entry, double total, double[] shares) {
        double weight = 0;
        for (int layer = 0; layer < shares.length; layer++) {
            int own = layers.get(layer).find(node, links.rows().column(entry));
            weight += own < 0 ? 0 : shares[layer] * layers.get(layer).weight(own);
        }
        return weight == 0
                ? 0
                : StrictMath.expm1(-total * weight)
                        / StrictMath.expm1(-total * links.rows().weight(entry));
    }
}
