package dev.firebreak.internal.scenario;

import dev.firebreak.Note;
import dev.firebreak.internal.text.NumberedText;
import dev.firebreak.internal.text.Words;
import dev.firebreak.network.Network;
import java.text.Normalizer;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Warns where a choice passes over what is most likely the same thing in another spelling, as role=nurse does over Nurse. */
public final class OtherSpellings {
    private OtherSpellings() {}

    /** Checks a choice among the values of an attribute. */
    public static Optional<Note> ofValues(Network network, String attribute, Collection<String> chosen) {
        Set<String> values = values(network, attribute);
        List<String> unread = chosen.stream().noneMatch(each -> NumberedText.isRange(each) && !values.contains(each))
                ? List.of()
                : values.stream()
                        .filter(value -> !value.isEmpty() && !chosen.contains(value) && !NumberedText.isNumbered(value))
                        .toList();
        return unread.isEmpty()
                ? among(values, chosen, "nodes whose " + Words.quote(attribute) + " is ")
                : Optional.of(Note.warning(
                        "values-not-numbers",
                        "The range passes over the nodes whose " + Words.quote(attribute) + " is "
                                + Words.quoteSome(unread)
                                + ", as that is no number. If they belong, name those values too."));
    }

    /** Checks a choice among the layers. */
    public static Optional<Note> ofLayers(Network network, Collection<String> chosen) {
        return chosen.isEmpty()
                ? Optional.empty()
                : among(new TreeSet<>(network.layerNames()), chosen, "links in the layer ");
    }

    /** Checks an attribute whose values divide the nodes into groups. */
    public static Optional<Note> ofGroups(Network network, String attribute) {
        Map<String, String> first = new HashMap<>();
        for (String value : values(network, attribute)) {
            String other = first.putIfAbsent(plain(value), value);
            if (other != null) {
                return Optional.of(Note.warning(
                        "values-differ-in-case",
                        "Values of " + Words.quote(attribute) + " such as " + Words.quote(other) + " and "
                                + Words.quote(value) + " are different groups. If they are one, spell them alike."));
            }
        }
        return Optional.empty();
    }

    private static Set<String> values(Network network, String attribute) {
        return IntStream.range(0, network.nodeCount())
                .mapToObj(node -> network.attribute(attribute, node).orElse(""))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private static Optional<Note> among(Set<String> values, Collection<String> chosen, String what) {
        Set<String> exact = chosen.stream()
                .map(value -> Normalizer.normalize(value, Normalizer.Form.NFC))
                .collect(Collectors.toSet());
        Set<String> alike = chosen.stream().map(OtherSpellings::plain).collect(Collectors.toSet());
        List<String> passedOver = values.stream()
                .filter(value -> !exact.contains(value) && alike.contains(plain(value)))
                .toList();
        return passedOver.isEmpty()
                ? Optional.empty()
                : Optional.of(Note.warning(
                        "values-differ-in-case",
                        "Choosing " + Words.quoteSome(chosen) + " passes over the " + what + Words.quoteSome(passedOver)
                                + ". If that is the same, name both, or spell them alike."));
    }

    /** Leaves out letter case, accents and the spaces around a text. */
    private static String plain(String value) {
        String bare = Normalizer.isNormalized(value, Normalizer.Form.NFKD)
                ? value
                : Normalizer.normalize(value, Normalizer.Form.NFKD).replaceAll("\\p{M}", "");
        return bare.strip().toLowerCase(Locale.ROOT);
    }
}
