package dev.firebreak.internal.graph;

import dev.firebreak.internal.parallel.Workers;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** The nodes of a symmetric pattern grouped by degree, lowest first. Only degrees that occur have a class. */
public final class DegreeClasses {
    private final SparseMatrix pattern;
    private final int[] degrees;
    private final NodePartition classes;

    public DegreeClasses(SparseMatrix pattern) {
        this.pattern = pattern;
        BitSet present = new BitSet();
        for (int node = 0; node < pattern.size(); node++) {
            present.set(pattern.length(node));
        }
        degrees = present.stream().toArray();
        int[] classOfDegree = new int[present.length()];
        for (int index = 0; index < degrees.length; index++) {
            classOfDegree[degrees[index]] = index;
        }
        int[] labels = new int[pattern.size()];
        Arrays.setAll(labels, node -> classOfDegree[pattern.length(node)]);
        classes = new NodePartition(labels, degrees.length, NodePartition.identity(pattern.size()));
    }

    public int count() {
        return degrees.length;
    }

    public int degree(int index) {
        return degrees[index];
    }

    public int nodes(int index) {
        return classes.size(index);
    }

    public int classOf(int node) {
        return classes.label(node);
    }

    /** Returns the mean over all nodes of the degree to some power. */
    public double moment(int power) {
        double sum = 0;
        for (int index = 0; index < count(); index++) {
            sum += nodes(index) * Math.pow(degrees[index], power);
        }
        return sum / pattern.size();
    }

    /** Returns the symmetric matrix that counts the link ends in one class whose other end is in another. */
    public SparseMatrix linkEnds(Workers workers) {
        List<int[]> tallies = workers.map(count(), this::linkEndsOf);
        int[] offsets = new int[count() + 1];
        IntArrayList columns = new IntArrayList();
        DoubleArrayList counts = new DoubleArrayList();
        for (int index = 0; index < count(); index++) {
            int[] tally = tallies.get(index);
            for (int place = 0; place < tally.length; place += 2) {
                columns.add(tally[place]);
                counts.add(tally[place + 1]);
            }
            offsets[index + 1] = columns.size();
        }
        return new SparseMatrix(offsets, columns.toIntArray(), counts.toDoubleArray());
    }

    /** Returns, in turn, each class that this one has links to and how many. */
    private int[] linkEndsOf(int index) {
        int[] tally = new int[count()];
        for (int node : classes.members(index)) {
            for (int entry = pattern.start(node); entry < pattern.end(node); entry++) {
                tally[classOf(pattern.column(entry))]++;
            }
        }
        IntArrayList found = new IntArrayList();
        for (int other = 0; other < tally.length; other++) {
            if (tally[other] > 0) {
                found.add(other);
                found.add(tally[other]);
            }
        }
        return found.toIntArray();
    }
}
