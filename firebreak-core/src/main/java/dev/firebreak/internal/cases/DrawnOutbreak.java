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
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
record DrawnOutbreak(int[] nodes, SparseMatrix links, int[] guards, int starts, long seed) {
    int size() {
        return nodes.length + links.entries();
    }
}
