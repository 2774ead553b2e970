package dev.firebreak.network;

import dev.firebreak.Annotated;
import dev.firebreak.Execution;
import dev.firebreak.Note;
import dev.firebreak.internal.graph.Components;
import dev.firebreak.internal.graph.DegreeClasses;
import dev.firebreak.internal.graph.NodePartition;
import dev.firebreak.internal.graph.SparseMatrix;
import dev.firebreak.internal.graph.Triangles;
import dev.firebreak.internal.parallel.Workers;
import dev.firebreak.internal.text.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** Degree statistics, correlations and components. All count neighbours: weights and direction are ignored. */
public final class Structure implements Annotated {
    private final List<DegreeClass> classes = new ArrayList<>();
    private final double meanDegree;
    private final double meanSquareDegree;
    private final OptionalDouble assortativity;
    private final OptionalDouble clustering;
    private final int components;
    private final int largestComponent;
    private final List<Note> notes = new ArrayList<>();

    private Structure(Network network, Workers workers) {
        SparseMatrix pattern = network.storage().neighbours();
        DegreeClasses degrees = new DegreeClasses(pattern);
        SparseMatrix ends = degrees.linkEnds(workers);
        double[] degreeOfClass =
                IntStream.range(0, degrees.count()).mapToDouble(degrees::degree).toArray();
        double pathsOfTwo = 0;
        for (int index = 0; index < degrees.count(); index++) {
            int degree = degrees.degree(index);
            classes.add(new DegreeClass(
                    degree, degrees.nodes(index), ratio(ends.dot(index, degreeOfClass), ends.sum(index))));
            pathsOfTwo += degrees.nodes(index) * (degree * (degree - 1.0) / 2);
        }
        meanDegree = degrees.moment(1);
        meanSquareDegree = degrees.moment(2);
        assortativity = correlation(ends, degreeOfClass);
        clustering = ratio(3.0 * Triangles.count(pattern, workers), pathsOfTwo);
        NodePartition parts = Components.connected(pattern, NodePartition.identity(pattern.size()));
        components = parts.count();
        largestComponent = IntStream.range(0, components).map(parts::size).max().orElse(0);
        if (network.isDirected()) {
            notes.add(Note.remark(
                    "direction-ignored", "Degrees, clustering and components ignore the direction of links."));
        }
        if (meanDegree == 0) {
            notes.add(Note.remark(
                    "no-links", "Heterogeneity, assortativity and clustering are undefined, as there are no links."));
            return;
        }
        if (assortativity.isEmpty()) {
            notes.add(Note.remark(
                    "no-assortativity", "Assortativity is undefined, as all linked nodes have the same degree."));
        }
        if (clustering.isEmpty()) {
            notes.add(Note.remark("no-clustering", "Clustering is undefined, as no node has two neighbours."));
        }
    }

    /** Measures a network. */
    public static Structure of(Network network) {
        return of(network, Execution.defaults());
    }

    /** Measures a network, on the given threads. */
    public static Structure of(Network network, Execution execution) {
        execution.progress().report("Measuring the structure", Double.NaN);
        return new Structure(network, Workers.of(execution));
    }

    private OptionalDouble correlation(SparseMatrix ends, double[] degreeOfClass) {
        if (classes.stream().filter(each -> each.degree() > 0).count() < 2) {
            return OptionalDouble.empty();
        }
        double[] centred = Arrays.stream(degreeOfClass)
                .map(degree -> degree - meanSquareDegree / meanDegree)
                .toArray();
        double covariance = 0;
        double variance = 0;
        for (int index = 0; index < centred.length; index++) {
            covariance += centred[index] * ends.dot(index, centred);
            variance += centred[index] * centred[index] * ends.sum(index);
        }
        return OptionalDouble.of(Math.max(-1, Math.min(1, covariance / variance)));
    }

    private static OptionalDouble ratio(double above, double below) {
        return below == 0 ? OptionalDouble.empty() : OptionalDouble.of(above / below);
    }

    /** Returns ⟨k⟩, over all nodes. */
    public double meanDegree() {
        return meanDegree;
    }

    /** Returns ⟨k²⟩, over all nodes. */
    public double meanSquareDegree() {
        return meanSquareDegree;
    }

    /** Returns the largest degree. */
    public int maxDegree() {
        return classes.get(classes.size() - 1).degree();
    }

    /** Returns ⟨k²⟩/⟨k⟩, the mean degree at the end of a link; empty without links. */
    public OptionalDouble heterogeneity() {
        return ratio(meanSquareDegree, meanDegree);
    }

    /** Returns Pearson's correlation of the degrees at the two ends of a link; empty if they never vary. */
    public OptionalDouble assortativity() {
        return assortativity;
    }

    /** Returns the global clustering coefficient, the share of two-link paths that close; empty if there are none. */
    public OptionalDouble clustering() {
        return clustering;
    }

    /** Returns the number of connected components, of which each isolated node is one. */
    public int components() {
        return components;
    }

    /** Returns the number of nodes in the largest component. */
    public int largestComponent() {
        return largestComponent;
    }

    /** Returns the number of nodes without a link. */
    public int isolated() {
        return classes.get(0).degree() == 0 ? classes.get(0).nodes() : 0;
    }

    /** Returns the degree distribution: one class for each degree that occurs, lowest first. */
    public List<DegreeClass> degreeClasses() {
        return Collections.unmodifiableList(classes);
    }

    /** Returns why any value is empty. */
    @Override
    public List<Note> codedNotes() {
        return Collections.unmodifiableList(notes);
    }

    @Override
    public String toString() {
        return "mean degree " + Words.number(meanDegree, 4) + ", largest " + Words.whole(maxDegree()) + ", "
                + Words.count(components, "component");
    }
}
