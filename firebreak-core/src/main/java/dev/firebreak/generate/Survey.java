package dev.firebreak.generate;

import dev.firebreak.internal.scenario.Hosts;
import dev.firebreak.internal.text.Words;
import dev.firebreak.network.Network;
import dev.firebreak.network.NetworkBuilder;
import java.text.Normalizer;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * The contact network of a survey (Youssef, Kooij and Scoglio, Eqs. 20-21). With μ = (1 + places in common)/(1 + places),
 * the weight between respondents i and j is the mean over the levels x of contact of
 * (1 − (1 − μπ_x)^n_i)·(1 − (1 − μπ_x)^n_j). Nearly all pairs are linked, so time and memory are quadratic.
 */
public final class Survey {
    /** Nearly all pairs are linked, which at this size is 200 million links. */
    private static final int MOST_RESPONDENTS = 20_000;

    private Survey() {}

    /**
     * One person's answers.
     *
     * @param name their name in the network
     * @param places the places that they visit
     * @param contacts their number of contacts n at each level
     */
    public record Respondent(String name, Set<String> places, List<Double> contacts) {}

    /**
     * Builds the network. "places" counts all that anyone visits, and each becomes a node attribute that is yes or no.
     *
     * @param transmission π for each level: the chance that one such contact passes an infection on
     */
    public static Network network(List<Respondent> respondents, List<Double> transmission) {
        Generators.require(
                respondents.size() <= MOST_RESPONDENTS,
                "a survey network links nearly all pairs, so the limit is "
                        + Words.count(MOST_RESPONDENTS, "respondent"));
        Generators.require(
                !transmission.isEmpty() && transmission.stream().allMatch(chance -> chance >= 0 && chance <= 1),
                "each level of contact needs a probability of transmission between 0 and 1");
        Set<String> places = respondents.stream()
                .flatMap(each -> each.places().stream())
                .collect(Collectors.toCollection(TreeSet::new));
        NetworkBuilder builder = Network.builder();
        Set<String> names = new HashSet<>();
        for (int index = 0; index < respondents.size(); index++) {
            Respondent one = respondents.get(index);
            Generators.require(
                    names.add(Normalizer.normalize(one.name(), Normalizer.Form.NFC)),
                    "the respondent " + Words.quote(one.name()) + " is listed twice; keep one row for each");
            Generators.require(
                    one.contacts().size() == transmission.size()
                            && one.contacts().stream().allMatch(count -> count >= 0 && Double.isFinite(count)),
                    "there are probabilities for " + Words.count(transmission.size(), "level") + ", so "
                            + Words.quote(one.name()) + " needs as many counts of 0 or more; it has "
                            + one.contacts().size());
            builder.node(one.name());
            places.forEach(
                    place -> builder.attribute(one.name(), place, one.places().contains(place) ? "yes" : "no"));
            for (Respondent other : respondents.subList(0, index)) {
                double weight = weight(one, other, places.size(), transmission);
                if (weight > 0) {
                    builder.link(other.name(), one.name(), weight);
                }
            }
        }
        return builder.build();
    }

    private static double weight(Respondent one, Respondent other, int places, List<Double> transmission) {
        double closeness = (1.0
                        + (double) one.places().stream()
                                .filter(other.places()::contains)
                                .count())
                / (1 + places);
        double sum = 0;
        for (int level = 0; level < transmission.size(); level++) {
            double chance = closeness * transmission.get(level);
            sum += Hosts.meetingChance(chance, one.contacts().get(level))
                    * Hosts.meetingChance(chance, other.contacts().get(level));
        }
        return sum / transmission.size();
    }
}
