package dev.firebreak.internal.scenario;

import dev.firebreak.InputException;
import dev.firebreak.internal.graph.SparseMatrix;
import dev.firebreak.internal.numeric.SpectralRadius;
import dev.firebreak.internal.numeric.Vectors;
import dev.firebreak.internal.parallel.Workers;
import dev.firebreak.internal.text.Words;
import dev.firebreak.internal.timed.TimelineStorage;
import dev.firebreak.model.Contacts;
import dev.firebreak.model.FirstCases;
import dev.firebreak.model.Replay;
import dev.firebreak.network.Network;
import dev.firebreak.network.Timeline;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The nodes of a network that are not immune, numbered anew, with the links among them. */
public final class Hosts {
    private final Network network;
    private final int[] nodes;
    private final int[] places;
    private final SparseMatrix incoming;
    private final Workers workers;

    /** Numbers the hosts as they come in an order of all nodes. */
    public Hosts(Network network, List<String> immune, int[] order, Workers workers) {
        this.network = network;
        this.workers = workers;
        places = new int[network.nodeCount()];
        immune.forEach(name -> places[network.node(name)] = -1);
        nodes = immune.isEmpty()
                ? order
                : Arrays.stream(order).filter(node -> places[node] == 0).toArray();
        if (nodes.length == 0) {
            throw new InputException("every node is immune, so nobody can be a first case; leave some out");
        }
        for (int place = 0; place < nodes.length; place++) {
            places[nodes[place]] = place;
        }
        incoming = network.storage().incoming().among(nodes, workers);
    }

    public Network network() {
        return network;
    }

    public int size() {
        return nodes.length;
    }

    /** Returns a host's number in the network. */
    public int node(int host) {
        return nodes[host];
    }

    /** Returns the host that a node of the network is, or -1 if it is immune. */
    public int host(int node) {
        return places[node];
    }

    public boolean isSymmetric() {
        return !network.isDirected();
    }

    /** Returns the matrix whose row j holds those who can infect j. */
    public SparseMatrix incoming() {
        return incoming;
    }

    /** Returns the matrix whose row i holds those whom i can infect. */
    public SparseMatrix outgoing() {
        return isSymmetric() ? incoming : incoming.transposed();
    }

    /** Returns that matrix for each layer, or alone if the links have none. */
    public List<SparseMatrix> outgoingByLayer() {
        List<SparseMatrix> layers = network.storage().layers().outgoing();
        return layers.size() < 2
                ? List.of(outgoing())
                : layers.stream().map(layer -> layer.among(nodes, workers)).toList();
    }

    public double meanStrength() {
        return Vectors.sum(incoming.sums()) / size();
    }

    public double radius() {
        return SpectralRadius.radius(incoming, isSymmetric(), workers);
    }

    /** Returns the chance r[i][j] that i meets j in a discrete step, in rows by i. */
    public SparseMatrix meetings(Contacts contacts) {
        SparseMatrix outgoing = outgoing();
        if (contacts.common().orElse(0) == Double.POSITIVE_INFINITY) {
            return outgoing.withWeights(null);
        }
        double[] strengths = outgoing.sums();
        double[] tries = tries(contacts);
        return outgoing.reweighted(
                (host, entry) -> meetingChance(outgoing.weight(entry) / strengths[host], tries[host]));
    }

    /** Returns how many contacts each host makes in a step, infinite for all. */
    public double[] tries(Contacts contacts) {
        return Arrays.stream(nodes)
                .mapToDouble(node -> contacts.of(network, node))
                .toArray();
    }

    /** Returns 1 − (1 − share)^tries. */
    public static double meetingChance(double share, double tries) {
        return tries == 0 ? 0 : -StrictMath.expm1(tries * StrictMath.log1p(-Math.min(1, share)));
    }

    /** Returns the hosts that may be first cases, and throws if they are fewer than are wanted. */
    public int[] candidates(FirstCases cases) {
        for (String name : cases.names()) {
            if (places[network.node(name)] < 0) {
                throw new InputException("the node " + Words.quote(name)
                        + " is both immune and a first case; take it off one of the lists");
            }
        }
        int[] candidates = !cases.candidates().isEmpty()
                ? cases.candidates().stream()
                        .mapToInt(name -> places[network.node(name)])
                        .filter(host -> host >= 0)
                        .distinct()
                        .toArray()
                : cases.names().isEmpty()
                        ? IntStream.range(0, size())
                                .filter(host -> cases.degree().isEmpty()
                                        || network.degree(nodes[host])
                                                == cases.degree().getAsInt())
                                .toArray()
                        : cases.names().stream()
                                .mapToInt(name -> places[network.node(name)])
                                .distinct()
                                .toArray();
        if (cases.names().isEmpty()) {
            checkEnough(
                    cases,
                    network.nodeCount(),
                    candidates.length,
                    IntStream.of(nodes).map(network::degree));
        }
        return candidates;
    }

    /** Returns the same, but on a replay only those that are present at its start, unless they are named or each run has its own start. */
    public int[] candidates(FirstCases cases, @Nullable Replay replay) {
        int[] all = candidates(cases);
        if (replay == null || replay.start().isEmpty() || !cases.names().isEmpty()) {
            return all;
        }
        TimelineStorage.playable(network.storage().timeline());
        Timeline timeline = network.timeline().orElseThrow();
        double start = Math.max(0, replay.start().getAsDouble());
        int[] present = Arrays.stream(all)
                .filter(host -> timeline.isPresent(nodes[host], start))
                .toArray();
        double wanted = cases.count().exactlyOf(network.nodeCount());
        if (wanted > present.length * (1 + 1e-12)) {
            throw new InputException("the first cases are to be " + Words.number(wanted) + ", but at the start, "
                    + timeline.shown(start) + ", "
                    + (present.length == 0 ? "nobody" : "only " + Words.whole(present.length)) + " who could be one "
                    + (present.length > 1 ? "are" : "is")
                    + " present; " + (present.length == 0 ? "" : "ask for fewer, or ") + "give another time, such as "
                    + PresenceNotes.betterStart(network));
        }
        return present;
    }

    /** Returns how many first cases there are among so many candidates, not rounded. */
    public double caseCount(FirstCases cases, int candidates) {
        return Math.min(candidates, cases.count().exactlyOf(network.nodeCount()));
    }

    static void checkEnough(FirstCases cases, long size, double candidates, IntStream degrees) {
        if (cases.count().exactlyOf(size) <= candidates * (1 + 1e-12)) {
            return;
        }
        String wanted =
                "the first cases are to be " + Words.number(cases.count().exactlyOf(size)) + ", but ";
        if (cases.degree().isEmpty()) {
            throw new InputException(wanted + "only " + Words.number(candidates, 12)
                    + (cases.candidates().isEmpty() ? " nodes" : " of the nodes to draw them from")
                    + " can be infected; ask for fewer");
        }
        int degree = cases.degree().getAsInt();
        int nearest = degrees.filter(other -> other != degree)
                .boxed()
                .min(Comparator.comparingInt(other -> Math.abs(other - degree)))
                .orElse(degree);
        throw new InputException(wanted + Words.number(candidates) + " nodes have degree " + degree
                + "; ask for fewer, or for another degree such as " + nearest);
    }
}
