package dev.firebreak.internal.graph;

import java.util.Arrays;

/** The k-core decomposition of a symmetric pattern (Batagelj and Zaversnik), in linear time. */
public final class CoreDecomposition {
    private CoreDecomposition() {}

    /** Returns for each node the largest k such that it lies in a subnetwork where every node has k neighbours. */
    public static int[] numbers(SparseMatrix matrix) {
        int size = matrix.size();
        int[] degrees = new int[size];
        Arrays.setAll(degrees, matrix::length);
        int[] firstOfDegree = new int[Arrays.stream(degrees).max().orElse(0) + 2];
        for (int degree : degrees) {
            firstOfDegree[degree + 1]++;
        }
        SparseMatrix.accumulate(firstOfDegree);
        int[] next = firstOfDegree.clone();
        int[] order = new int[size];
        int[] position = new int[size];
        for (int node = 0; node < size; node++) {
            position[node] = next[degrees[node]]++;
            order[position[node]] = node;
        }
        for (int place = 0; place < size; place++) {
            int node = order[place];
            for (int entry = matrix.start(node); entry < matrix.end(node); entry++) {
                int neighbour = matrix.column(entry);
                if (degrees[neighbour] > degrees[node]) {
                    int front = firstOfDegree[degrees[neighbour]--]++;
                    int displaced = order[front];
                    order[position[neighbour]] = displaced;
                    position[displaced] = position[neighbour];
                    order[front] = neighbour;
                    position[neighbour] = front;
                }
            }
        }
        return degrees;
    }
}
