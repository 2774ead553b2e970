package dev.firebreak.internal.dynamics;

import dev.firebreak.internal.graph.SparseMatrix;
import dev.firebreak.internal.numeric.SpectralRadius;
import dev.firebreak.internal.parallel.Workers;
import dev.firebreak.internal.scenario.Background;
import dev.firebreak.internal.scenario.CompiledModel;
import dev.firebreak.internal.scenario.Linearization;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The state in which a {@link Background} comes to rest, unit by unit, and the reproduction number of a disease that arrives then:
 * the spectral radius of the next-generation matrix over units and infected compartments (van den Driessche and Watmough 2002).
 */
final class DiseaseFreeState {
    private final SparseMatrix contacts;

    /** By compartment and unit. */
    private final double[][] shares;

    private final double[][] pressures;

    /** Takes the matrix whose row j holds the units that press on j. */
    DiseaseFreeState(SparseMatrix contacts, double[][] shares) {
        this.contacts = contacts;
        this.shares = shares;
        pressures = Arrays.stream(shares)
                .map(share -> IntStream.range(0, share.length)
                        .mapToDouble(unit -> contacts.dot(unit, share))
                        .toArray())
                .toArray(double[][]::new);
    }

    /** Returns R0, which is infinite if a case can stay infectious for ever. */
    double reproduction(CompiledModel disease, Workers workers) {
        List<CompiledModel.Rule> infections = disease.contacts().stream()
                .filter(CompiledModel.Rule::infection)
                .toList();
        int[] entries =
                infections.stream().mapToInt(CompiledModel.Rule::to).distinct().toArray();
        int kinds = entries.length;
        if (kinds == 0) {
            return 0;
        }
        double[][][] stays = stays(disease, entries);
        int[] offsets = new int[contacts.size() * kinds + 1];
        IntArrayList columns = new IntArrayList();
        DoubleArrayList cases = new DoubleArrayList();
        for (int row = 0; row < offsets.length - 1; row++) {
            int unit = row / kinds;
            for (int link = contacts.start(unit); link < contacts.end(unit); link++) {
                for (int kind = 0; kind < kinds; kind++) {
                    double caused = 0;
                    for (CompiledModel.Rule rule : infections) {
                        if (rule.to() == entries[row % kinds] && shares[rule.from()][unit] > 0) {
                            caused += rule.rate()
                                    * shares[rule.from()][unit]
                                    * stays[contacts.column(link)][kind][rule.cause()];
                        }
                    }
                    if (Double.isInfinite(caused)) {
                        return caused;
                    }
                    if (caused > 0) {
                        columns.add(contacts.column(link) * kinds + kind);
                        cases.add(caused * contacts.weight(link));
                    }
                }
            }
            offsets[row + 1] = columns.size();
        }
        return SpectralRadius.radius(
                new SparseMatrix(offsets, columns.toIntArray(), cases.toDoubleArray()), false, workers);
    }

    /** Returns by unit and entry how long a case is in each compartment. Units differ only if healthy neighbours move a case on. */
    private double[][][] stays(CompiledModel disease, int[] entries) {
        List<CompiledModel.Rule> progress = disease.all().stream()
                .filter(rule ->
                        disease.isInfected(rule.from()) && !(rule.byContact() && disease.isInfected(rule.cause())))
                .toList();
        boolean differ = progress.stream().anyMatch(CompiledModel.Rule::byContact);
        double[][][] stays = new double[contacts.size()][][];
        for (int unit = 0; unit < stays.length; unit++) {
            double[][] rates = new double[disease.count()][disease.count()];
            for (CompiledModel.Rule rule : progress) {
                rates[rule.from()][rule.to()] += rule.rate() * (rule.byContact() ? pressures[rule.cause()][unit] : 1);
            }
            stays[unit] = differ || unit == 0
                    ? Arrays.stream(entries)
                            .mapToObj(entry -> Linearization.stays(rates, entry, disease::isInfected))
                            .toArray(double[][]::new)
                    : stays[0];
        }
        return stays;
    }
}
