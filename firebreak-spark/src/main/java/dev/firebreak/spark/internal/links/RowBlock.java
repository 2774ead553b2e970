package dev.firebreak.spark.internal.links;

import dev.firebreak.internal.graph.SparseMatrix;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Some rows of a matrix, compressed as in {@link SparseMatrix}, whose columns are the nodes of the whole. */
final class RowBlock implements Serializable {
    private static final long serialVersionUID = 1L;

    private final int[] offsets;
    private final int[] columns;
    private final double @Nullable [] weights;

    RowBlock(SparseMatrix rows) {
        offsets = rows.offsets();
        columns = rows.columns();
        weights = rows.weights();
    }

    SparseMatrix rows() {
        return new SparseMatrix(offsets, columns, weights);
    }

    /**
     * Multiplies by several vectors at once. They lie side by side, node after node, as do the products, so that one
     * fetch from memory serves them all. Each product is summed in the same order whatever stands beside it.
     */
    double[] multiply(double[] vectors, int width, double scale) {
        double[] products = new double[(offsets.length - 1) * width];
        for (int row = 0; row + 1 < offsets.length; row++) {
            int lane = 0;
            for (; lane + 4 <= width; lane += 4) {
                multiplyFour(row, vectors, width, lane, scale, products);
            }
            for (; lane < width; lane++) {
                double sum = 0;
                for (int entry = offsets[row]; entry < offsets[row + 1]; entry++) {
                    sum += (weights == null ? scale : scale * weights[entry]) * vectors[columns[entry] * width + lane];
                }
                products[row * width + lane] = sum;
            }
        }
        return products;
    }

    private void multiplyFour(int row, double[] vectors, int width, int lane, double scale, double[] products) {
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        for (int entry = offsets[row]; entry < offsets[row + 1]; entry++) {
            double weight = weights == null ? scale : scale * weights[entry];
            int at = columns[entry] * width + lane;
            first += weight * vectors[at];
            second += weight * vectors[at + 1];
            third += weight * vectors[at + 2];
            fourth += weight * vectors[at + 3];
        }
        int at = row * width + lane;
        products[at] = first;
        products[at + 1] = second;
        products[at + 2] = third;
        products[at + 3] = fourth;
    }

    /** Returns for each row the highest value of its node and of its columns in the same group. The first row is that node's. */
    int[] highest(int first, int[] values, int @Nullable [] groups) {
        int[] highest = Arrays.copyOfRange(values, first, first + offsets.length - 1);
        for (int row = 0; row < highest.length; row++) {
            for (int entry = offsets[row]; entry < offsets[row + 1]; entry++) {
                if (groups == null || groups[columns[entry]] == groups[first + row]) {
                    highest[row] = Math.max(highest[row], values[columns[entry]]);
                }
            }
        }
        return highest;
    }

    /** Returns the rows of some nodes, with only the links inside each node's group, and the columns renumbered. */
    RowBlock select(int first, int[] nodes, GroupSelection selection) {
        int[] starts = new int[nodes.length + 1];
        IntArrayList kept = new IntArrayList();
        DoubleArrayList values = new DoubleArrayList();
        for (int index = 0; index < nodes.length; index++) {
            int row = nodes[index] - first;
            for (int entry = offsets[row]; entry < offsets[row + 1]; entry++) {
                if (selection.keeps(nodes[index], columns[entry])) {
                    kept.add(selection.position(columns[entry]));
                    if (weights != null) {
                        values.add(weights[entry]);
                    }
                }
            }
            starts[index + 1] = kept.size();
        }
        return new RowBlock(
                new SparseMatrix(starts, kept.toIntArray(), weights == null ? null : values.toDoubleArray()));
    }

    /** Returns the rows of some blocks, one below the other. */
    static SparseMatrix stack(List<RowBlock> blocks) {
        IntArrayList starts = IntArrayList.of(0);
        IntArrayList columns = new IntArrayList();
        DoubleArrayList weights = new DoubleArrayList();
        boolean weighted = blocks.stream().anyMatch(block -> block.weights != null);
        for (RowBlock block : blocks) {
            SparseMatrix rows = block.rows();
            for (int row = 0; row < rows.size(); row++) {
                starts.add(columns.size() + rows.end(row));
            }
            columns.addElements(columns.size(), block.columns);
            for (int entry = 0; weighted && entry < rows.entries(); entry++) {
                weights.add(rows.weight(entry));
            }
        }
        return new SparseMatrix(starts.toIntArray(), columns.toIntArray(), weighted ? weights.toDoubleArray() : null);
    }
}
