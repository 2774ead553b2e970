package dev.firebreak.measure;

import dev.firebreak.Note;
import dev.firebreak.internal.graph.DegreeClasses;
import dev.firebreak.internal.graph.SparseMatrix;
import dev.firebreak.internal.numeric.SpectralRadius;
import dev.firebreak.internal.parallel.Workers;
import dev.firebreak.internal.steady.NonBacktracking;
import dev.firebreak.internal.text.Words;
import dev.firebreak.network.Network;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;

/** Computes the thresholds that exist for a network, and says why the others do not. */
final class Thresholds implements Serializable {
    private final Map<Threshold, Double> values = new EnumMap<>(Threshold.class);
    private final List<Note> notes = new ArrayList<>();

    Thresholds(Network network, double radius, Workers workers) {
        if (network.linkCount() == 0) {
            notes.add(Note.remark("no-links", "No threshold exists: without links, nothing spreads."));
            return;
        }
        putInverse(
                Threshold.NODE,
                radius,
                "the network has no directed cycle, so no disease can persist, though one outbreak can still be large");
        values.put(Threshold.HOMOGENEOUS, 1 / network.meanStrength());
        if (network.isDirected() || network.isWeighted()) {
            notes.add(
                    Note.remark(
                            "thresholds-not-applicable",
                            "The degree, correlated and non-backtracking thresholds apply only to unweighted, undirected networks."));
            return;
        }
        DegreeClasses classes = new DegreeClasses(network.storage().outgoing());
        double endDegree = classes.moment(2) / classes.moment(1);
        SparseMatrix ends = classes.linkEnds(workers);
        String noSecondNeighbour = "no node has two neighbours that could pass an infection on";
        values.put(Threshold.DEGREE_SIS, 1 / endDegree);
        putInverse(Threshold.DEGREE_SIR, endDegree - 1, noSecondNeighbour);
        values.put(Threshold.CORRELATED_SIS, 1 / correlatedRadius(classes, ends, 0, workers));
        putInverse(Threshold.CORRELATED_SIR, correlatedRadius(classes, ends, 1, workers), noSecondNeighbour);
        putInverse(
                Threshold.NON_BACKTRACKING,
                NonBacktracking.radiusAboveOne(network.storage().outgoing(), workers),
                "no component has more than one cycle");
    }

    /** Returns the radius of k·P(k′|k)·(k′ − spent)/k′, through the symmetric matrix that is similar to it. */
    private static double correlatedRadius(DegreeClasses classes, SparseMatrix ends, int spent, Workers workers) {
        IntToDoubleFunction scale =
                index -> Math.sqrt((1 - (double) spent / classes.degree(index)) / classes.nodes(index));
        return SpectralRadius.radius(
                ends.reweighted((row, entry) ->
                        ends.weight(entry) * (scale.applyAsDouble(row) * scale.applyAsDouble(ends.column(entry)))),
                true,
                workers);
    }

    private void putInverse(Threshold threshold, double growth, String whyAbsent) {
        if (growth > 0) {
            values.put(threshold, 1 / growth);
        } else {
            notes.add(Note.remark(
                    "no-threshold", "The " + Words.key(threshold) + " threshold does not exist: " + whyAbsent + "."));
        }
    }

    OptionalDouble get(Threshold threshold) {
        Double value = values.get(threshold);
        return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    List<Note> notes() {
        return notes;
    }
}
