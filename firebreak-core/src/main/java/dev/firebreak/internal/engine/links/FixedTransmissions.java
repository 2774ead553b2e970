package dev.firebreak.internal.engine.links;

import dev.firebreak.InputException;
import dev.firebreak.internal.graph.SparseMatrix;
import dev.firebreak.internal.random.RandomStream;
import dev.firebreak.internal.scenario.Hosts;
import java.util.List;

/** Links that are always there, each a Poisson process. A pair that is in several layers has a link in each. */
public final class FixedTransmissions implements Transmissions {
    private final CumulativeLinks links;
    private final SparseMatrix rows;
    private final int layerBits;
    private final LinkPrefetcher lookahead;

    /** What all threads share. A column holds the target, and in its lowest bits the layer. */
    public record Shared(CumulativeLinks links, int layerBits) {
        public static Shared of(Hosts hosts) {
            List<SparseMatrix> layers = hosts.outgoingByLayer();
            if (layers.size() == 1) {
                return new Shared(new CumulativeLinks(layers.get(0)), 0);
            }
            int bits = Integer.SIZE - Integer.numberOfLeadingZeros(layers.size() - 1);
            long entries = layers.stream().mapToLong(SparseMatrix::entries).sum();
            if (Math.max((long) hosts.size() << bits, entries) >= Integer.MAX_VALUE) {
                throw new InputException(
                        "the network is too large for " + layers.size() + " layers; join some of them");
            }
            int[] offsets = new int[hosts.size() + 1];
            int[] columns = new int[(int) entries];
            double[] weights =
                    layers.stream().allMatch(layer -> layer.weights() == null) ? null : new double[columns.length];
            for (int host = 0, next = 0; host < hosts.size(); offsets[++host] = next) {
                for (int layer = 0; layer < layers.size(); layer++) {
                    SparseMatrix own = layers.get(layer);
                    for (int entry = own.start(host); entry < own.end(host); entry++, next++) {
                        columns[next] = own.column(entry) << bits | layer;
                        if (weights != null) {
                            weights[next] = own.weight(entry);
                        }
                    }
                }
            }
            return new Shared(new CumulativeLinks(new SparseMatrix(offsets, columns, weights)), bits);
        }
    }

    public FixedTransmissions(Shared shared) {
        links = shared.links();
        rows = links.rows();
        layerBits = shared.layerBits();
        lookahead = new LinkPrefetcher(rows);
    }

    @Override
    public double start(RandomStream dice) {
        return 0;
    }

    @Override
    public double tolerance() {
        return 0;
    }

    @Override
    public void drawFirst(
            int node, double from, double played, double to, double rate, RandomStream dice, Listener listener) {
        double stay = to - from;
        double spacing = 1 / (rate * stay);
        for (int entry = rows.start(node); entry < rows.end(node); entry++) {
            double time;
            if (spacing == 0) {
                time = drawNext(entry, from, played, rate, dice);
            } else {
                // Along the links laid end to end, transmissions are a Poisson process. Where one falls on a link also
                // tells when it comes.
                double gap = spacing * dice.exponential();
                double origin = links.before(node, entry);
                entry = links.at(node, entry, origin + gap);
                if (entry == rows.end(node)) {
                    return;
                }
                time = from + stay * Math.max(0, gap - (links.before(node, entry) - origin)) / rows.weight(entry);
            }
            listener.transmits(node, entry, rows.column(entry) >>> layerBits, time);
        }
    }

    @Override
    public double drawNext(int link, double from, double played, double rate, RandomStream dice) {
        return from + dice.exponential() / (rate * rows.weight(link));
    }

    @Override
    public double order() {
        return 0;
    }

    @Override
    public double instantDose(int link) {
        return 0;
    }

    @Override
    public double firings(int link, double span) {
        return rows.weight(link) * span;
    }

    @Override
    public int layer(int link) {
        return layerBits == 0 ? 0 : rows.column(link) & ((1 << layerBits) - 1);
    }

    @Override
    public void prefetch(int node, int loaded) {
        lookahead.fetch(node, loaded);
    }
}
