package dev.firebreak.measure;

import static java.util.stream.Collectors.joining;

import dev.firebreak.internal.text.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** Several networks ranked by viral conductance, and the pairs that the epidemic threshold would rank the other way. */
public final class Comparison {
    private final List<Entry> entries;
    private final List<Entry> ranking;

    /**
     * One network in the ranking.
     *
     * @param name what the caller calls it
     * @param assessment its measures
     */
    public record Entry(String name, Assessment assessment) {}

    /**
     * Two networks on which the measures disagree by more than their errors.
     *
     * @param higherConductance the one that viral conductance calls more vulnerable
     * @param lowerThreshold the one that the threshold 1/ρ calls more vulnerable
     */
    public record Reversal(String higherConductance, String lowerThreshold) {}

    private Comparison(List<Entry> entries) {
        this.entries = entries;
        ranking = entries.stream()
                .sorted(Comparator.comparingDouble(
                        entry -> -entry.assessment().viralConductance().value()))
                .toList();
    }

    /** Ranks assessments that include viral conductance. Ties keep the map's order. */
    public static Comparison of(Map<String, Assessment> assessments) {
        return new Comparison(assessments.entrySet().stream()
                .map(named -> new Entry(named.getKey(), named.getValue()))
                .toList());
    }

    /** Returns the networks in the order given. */
    public List<Entry> entries() {
        return entries;
    }

    /** Returns the networks, most vulnerable first. */
    public List<Entry> ranking() {
        return ranking;
    }

    /** Returns the pairs that the threshold ranks the other way. */
    public List<Reversal> reversals() {
        List<Reversal> reversals = new ArrayList<>();
        for (int first = 0; first < ranking.size(); first++) {
            for (Entry lower : ranking.subList(first + 1, ranking.size())) {
                Assessment one = ranking.get(first).assessment();
                Assessment other = lower.assessment();
                double lead = one.viralConductance().value()
                        - other.viralConductance().value();
                if (lead
                                > one.viralConductance().error()
                                        + other.viralConductance().error()
                        && other.spectralRadius() > one.spectralRadius() * (1 + 1e-9)) {
                    reversals.add(new Reversal(ranking.get(first).name(), lower.name()));
                }
            }
        }
        return reversals;
    }

    @Override
    public String toString() {
        return ranking.stream()
                .map(entry -> entry.name() + " "
                        + Words.number(entry.assessment().viralConductance().value()))
                .collect(joining(", ", "viral conductance: ", ""));
    }
}
