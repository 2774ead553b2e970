package dev.firebreak.internal.cases;

import dev.firebreak.internal.graph.SparseMatrix;

/**
 * One draw of the links that would transmit, among the nodes that an outbreak can reach. Those are numbered anew, as places.
 *
 * @param nodes the node at each place
 * @param links the links between places
 * @param guards for each link, the item whose removal stops it
 * @param starts how many of the first places are first cases, in order, or spares for those that a plan immunizes
 * @param seed for any estimates of what its nodes reach
 * @param isUnderWay whether the starts have been infected already
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
record DrawnOutbreak(int[] nodes, SparseMatrix links, int[] guards, int starts, long seed, boolean isUnderWay) {
    DrawnOutbreak(int[] nodes, SparseMatrix links, int[] guards, int starts, long seed) {
        this(nodes, links, guards, starts, seed, false);
    }

    DrawnOutbreak underWay() {
        return new DrawnOutbreak(nodes, links, guards, starts, seed, true);
    }

    /** Returns whether immunizing the node at a place does anything. */
    boolean canImmunize(int place) {
        return !isUnderWay || place >= starts;
    }

    int size() {
        return nodes.length + links.entries();
    }
}
