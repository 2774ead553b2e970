package dev.firebreak.internal.graph;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;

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

    /** Returns the links of the 2-core, which is what is left when leaves are taken away again and again. */
    public static SparseMatrix withoutTrees(SparseMatrix matrix) {
        int[] degrees = new int[matrix.size()];
        Arrays.setAll(degrees, matrix::length);
        IntArrayList leaves =
                IntArrayList.toList(IntStream.range(0, degrees.length).filter(node -> degrees[node] == 1));
        for (int place = 0; place < leaves.size(); place++) {
            int leaf = leaves.getInt(place);
            for (int entry = matrix.start(leaf); entry < matrix.end(leaf); entry++) {
                if (--degrees[matrix.column(entry)] == 1) {
                    leaves.add(matrix.column(entry));
                }
            }
        }
        return leaves.isEmpty()
                ? matrix
                : matrix.filtered((row, entry) -> degrees[row] >= 2 && degrees[matrix.column(entry)] >= 2);
    }
}
