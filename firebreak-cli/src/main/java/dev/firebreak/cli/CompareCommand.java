package dev.firebreak.cli;

import static java.util.Objects.requireNonNull;

import dev.firebreak.InputException;
import dev.firebreak.internal.text.Words;
import dev.firebreak.measure.Assessment;
import dev.firebreak.measure.AssessmentOptions;
import dev.firebreak.measure.ClosedForms;
import dev.firebreak.measure.Comparison;
import dev.firebreak.measure.Measure;
import dev.firebreak.network.Network;
import dev.firebreak.network.WorstFirstCase;
import dev.firebreak.report.internal.results.ComparePage;
import dev.firebreak.report.internal.results.Verdicts;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Ranks several networks by viral conductance. */
@Command(
        description = "Rank several networks by how vulnerable they are.",
        footer = {
            "%n--csv holds the ranking. The reading options apply to every file.",
            "%nExample:",
            "  firebreak compare examples/ward.csv examples/ward-cohorts.csv"
        })
final class CompareCommand extends ReportingCommand {
    private static final int MOST_REVERSALS = 8;

    @Parameters(paramLabel = "NETWORK", arity = "2..*", description = "Two or more network files.")
    List<String> files = new ArrayList<>();

    @Mixin
    MeasureOptions measuring = new MeasureOptions();

    @Mixin
    ReadingOptions reading = new ReadingOptions();

    @Override
    Outcome run(Job job) {
        AssessmentOptions options = measuring.options(
                html == null ? EnumSet.of(Measure.VC) : EnumSet.of(Measure.VC, Measure.PSI, Measure.CURVES), job);
        // Every file is read first, so that a bad one is found before the long work.
        Map<String, Network> networks = new LinkedHashMap<>();
        for (String file : files) {
            if (networks.containsKey(file)) {
                throw new InputException(Words.quote(file) + " is given twice; name each network once");
            }
            networks.put(file, reading.load(file, job).network());
        }
        Map<String, Assessment> results = new LinkedHashMap<>();
        for (Assessment result : Assessment.ofEach(List.copyOf(networks.values()), options)) {
            results.put(files.get(results.size()), result);
        }
        Comparison comparison = Comparison.of(results);
        Map<String, WorstFirstCase> worst = new LinkedHashMap<>();
        networks.forEach((file, network) -> {
            if (network.isDirected()) {
                worst.put(file, WorstFirstCase.of(network));
            }
        });
        List<String> oneWay = worst.entrySet().stream()
                .map(each -> each.getKey()
                        + " has one-way links, down which an outbreak can run unseen by this ranking. "
                        + Verdicts.worstCase(
                                each.getValue(),
                                requireNonNull(networks.get(each.getKey())).nodeCount()))
                .toList();
        List<String> notes = new ArrayList<>();
        networks.forEach((file, network) -> job.warnOf(
                network.warnings().stream().map(note -> file + ": " + note).toList()));
        results.forEach((file, result) -> notes(result).forEach(note -> notes.add(file + ": " + note)));
        if (networks.values().stream().anyMatch(Network::isWeighted)) {
            notes.add(
                    "VC is in the units of the link weights, so the ranking holds only if all the networks use the same unit.");
        }
        JsonObject json = JsonObject.of(
                        "networks",
                        comparison.ranking().stream()
                                .map(entry -> JsonObject.of("name", entry.name())
                                        .put(
                                                "network",
                                                Outcome.describe(
                                                        entry.assessment().network()))
                                        .put("notes", notes(entry.assessment()))
                                        .putAll(measuring.json(entry.assessment(), worst.get(entry.name()))))
                                .toList())
                .put(
                        "reversals",
                        comparison.reversals().stream()
                                .map(pair -> JsonObject.of("higher_conductance", pair.higherConductance())
                                        .put("lower_threshold", pair.lowerThreshold()))
                                .toList());
        return new Outcome(
                Outcome.describe(comparison.ranking().get(0).assessment().network()),
                notes,
                json,
                () -> summary(comparison, oneWay),
                table(comparison),
                () -> ComparePage.of(comparison).lead(String.join(" ", oneWay)));
    }

    private static List<String> notes(Assessment result) {
        return Outcome.joined(result.network().notes(), result.notes());
    }

    private static OptionalDouble psi(Assessment result) {
        return result.measures().contains(Measure.PSI)
                ? OptionalDouble.of(result.sirVulnerability().value())
                : OptionalDouble.empty();
    }

    private static Table table(Comparison comparison) {
        return Table.of(
                "name,nodes,links,viral_conductance,viral_conductance_error,sir_vulnerability,spectral_radius",
                row -> comparison.ranking().forEach(entry -> {
                    Assessment result = entry.assessment();
                    row.accept(List.of(
                            entry.name(),
                            result.network().nodeCount(),
                            result.network().linkCount(),
                            result.viralConductance().value(),
                            result.viralConductance().error(),
                            psi(result),
                            result.spectralRadius()));
                }));
    }

    private static Summary summary(Comparison comparison, List<String> oneWay) {
        Summary summary = new Summary()
                .heading("Most vulnerable first")
                .table(
                        "lrrrrrr",
                        List.of("network", "nodes", "links", "VC", "VC / even", "Ψ", "threshold"),
                        comparison.ranking().stream().map(entry -> {
                            Assessment result = entry.assessment();
                            Network network = result.network();
                            double vc = result.viralConductance().value();
                            return List.of(
                                    entry.name(),
                                    Words.whole(network.nodeCount()),
                                    Words.whole(network.linkCount()),
                                    Words.number(vc, 5),
                                    network.linkCount() == 0
                                            ? ""
                                            : Words.number(
                                                    vc / ClosedForms.regularViralConductance(network.meanStrength()),
                                                    3),
                                    psi(result).isPresent() ? Summary.number(psi(result)) : "",
                                    result.spectralRadius() > 0
                                            ? Words.number(1 / result.spectralRadius(), 4)
                                            : "none");
                        }));
        if (!oneWay.isEmpty()) {
            oneWay.forEach(summary.heading("One-way links")::paragraph);
        }
        summary.heading("What the columns mean")
                .paragraph(
                        "Viral conductance (VC) is the share of nodes that stays infected, summed over every strength of disease; Ψ is the same for the reach of one outbreak. "
                                + "'VC / even' compares it with an evenly connected network of the same density. "
                                + Verdicts.BELOW_THRESHOLD);
        List<Comparison.Reversal> reversals = comparison.reversals();
        if (reversals.isEmpty()) {
            return summary.heading("The threshold ranks no pair the other way.");
        }
        summary.heading("The threshold alone would rank " + Words.count(reversals.size(), "pair") + " the other way");
        reversals.stream()
                .limit(MOST_REVERSALS)
                .forEach(pair -> summary.paragraph("Weaker diseases survive in " + pair.lowerThreshold()
                        + ", but over all diseases more of " + pair.higherConductance() + " is infected."));
        return summary;
    }
}
